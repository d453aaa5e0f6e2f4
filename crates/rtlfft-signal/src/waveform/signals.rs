//! The signals that a dump declares, and how a user's name finds them.

use std::collections::HashMap;

use vcd::IdCode;

use crate::error::{FileError, quoted};
use crate::probe_name::bus_width;

/// The names are held in memory.
const MAX_NAME_BYTES: usize = 64 << 20;
/// Of a signal that is read. The widest `tdata` has 1024 lanes of two 56-bit components.
const MAX_BITS: u32 = 1 << 17;
const MAX_LISTED: usize = 8;

#[derive(Clone, PartialEq)]
pub(super) struct Signal {
    /// With its scopes, and without its range.
    pub path: String,
    /// Its variables, from the lowest bits, each with its width. ModelSim declares one for each bit of a net.
    pub pieces: Vec<(IdCode, u32)>,
    pub is_real: bool,
    /// The number of its lowest bit, if it is declared bit by bit.
    lowest: Option<i64>,
}

impl Signal {
    pub fn bits(&self) -> u32 {
        self.pieces.iter().fold(0, |sum, piece| sum.saturating_add(piece.1))
    }

    pub fn leaf(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or_default()
    }
}

/// The signals that one name could mean, from the outermost. A port has its name at each level, with the same values, so the
/// name is ambiguous only if they ever differ.
#[derive(Clone)]
pub(super) struct Named {
    pub signals: Vec<Signal>,
    /// What to say if they do.
    pub ambiguity: String,
}

impl Named {
    pub fn only(signal: &Signal) -> Self {
        Self {
            signals: vec![signal.clone()],
            ambiguity: String::new(),
        }
    }

    pub fn first(&self) -> &Signal {
        &self.signals[0]
    }

    pub fn name(&self) -> &str {
        &self.first().path
    }

    pub fn of_one_bit(self, option: &str) -> Result<Self, FileError> {
        match self.first().bits() {
            1 if !self.first().is_real => Ok(self),
            _ => Err(FileError::new(format!(
                "{} is wider than one bit, so {option} cannot take it",
                quoted(self.name())
            ))),
        }
    }
}

#[derive(Default)]
pub(super) struct Signals {
    pub all: Vec<Signal>,
    scope: String,
    scope_lengths: Vec<usize>,
    /// The nets that are declared bit by bit.
    nets: HashMap<String, usize>,
    name_bytes: usize,
}

impl Signals {
    fn count(&mut self, bytes: usize) -> Result<(), String> {
        self.name_bytes += bytes + size_of::<Signal>();
        if self.name_bytes > MAX_NAME_BYTES {
            return Err(format!(
                "the declarations pass the limit of {} MiB; dump fewer signals",
                MAX_NAME_BYTES >> 20
            ));
        }
        Ok(())
    }

    pub fn enter(&mut self, name: &str) -> Result<(), String> {
        self.scope_lengths.push(self.scope.len());
        self.scope.extend([name, "."]);
        self.count(name.len())
    }

    pub fn leave(&mut self) {
        self.scope.truncate(self.scope_lengths.pop().unwrap_or(0));
    }

    /// A real variable has no `bits`.
    pub fn declare(&mut self, name: &str, bits: Option<u32>, code: IdCode) -> Result<(), String> {
        self.count(self.scope.len() + name.len())?;
        let (stem, index) = name
            .strip_suffix(']')
            .and_then(|name| name.rsplit_once('['))
            .unwrap_or((name, ""));
        let bit = index.parse::<i32>().ok().filter(|_| bits == Some(1)).map(i64::from);
        let path = format!(
            "{}{}",
            self.scope,
            if bit.is_some() || index.contains(':') {
                stem
            } else {
                name
            }
        );
        if let (Some(bit), Some(&net)) = (bit, self.nets.get(&path)) {
            let Signal { pieces, lowest, .. } = &mut self.all[net];
            if *lowest == Some(bit + 1) && pieces.len() < MAX_BITS as usize {
                pieces.insert(0, (code, 1));
                *lowest = Some(bit);
                return Ok(());
            } else if *lowest == Some(bit - pieces.len() as i64) {
                // In a range such as [0:15] the first bit is still the highest.
                pieces.insert(0, (code, 1));
                return Ok(());
            }
        }
        self.nets.extend(bit.map(|_| (path.clone(), self.all.len())));
        self.all.push(Signal {
            path,
            pieces: vec![(code, bits.unwrap_or(64))],
            is_real: bits.is_none(),
            lowest: bit,
        });
        Ok(())
    }

    pub fn at(&self, path: &str) -> Option<&Signal> {
        self.all.iter().find(|signal| signal.path == path)
    }

    /// `name` is a whole path or its end. `option` is where the user gave it.
    pub fn find(&self, name: &str, option: &str) -> Result<Named, FileError> {
        let name = name.trim();
        let stem = name
            .rsplit_once('[')
            .filter(|_| bus_width(name).is_some())
            .map_or(name, |(stem, _)| stem.trim_end());
        let path = stem.trim_start_matches('/').replace('/', ".");
        let ending = format!(".{path}");
        let rules: [&dyn Fn(&str) -> bool; 3] = [
            &|known| known == path,
            &|known| known.ends_with(&ending),
            // VHDL ignores case.
            &|known| format!(".{known}").to_lowercase().ends_with(&ending.to_lowercase()),
        ];
        let matching =
            |rule: &dyn Fn(&str) -> bool| Vec::from_iter(self.all.iter().filter(|signal| rule(&signal.path)));
        let Some(mut found) = rules.into_iter().map(matching).find(|found| !found.is_empty()) else {
            let word = path.rsplit('.').next().unwrap_or_default().to_lowercase();
            let mut alike = matching(&|known| known.to_lowercase().contains(&word));
            if alike.is_empty() {
                alike = matching(&|_| true);
            }
            return Err(FileError::new(format!(
                "{} in {option} is not a signal; the dump has {}",
                quoted(name),
                listed(alike)
            )));
        };
        found.sort_by_key(|signal| signal.path.matches('.').count());
        let ambiguity = format!(
            "{} in {option} matches signals that differ: {}; give more of its path",
            quoted(name),
            listed(found.clone())
        );
        let first = found[0];
        if found
            .iter()
            .any(|other| (other.bits(), other.is_real) != (first.bits(), first.is_real))
        {
            return Err(FileError::new(ambiguity));
        } else if !(1..=MAX_BITS).contains(&first.bits()) {
            return Err(FileError::new(format!(
                "{} must have 1 to {MAX_BITS} bits",
                quoted(name)
            )));
        }
        found.dedup_by(|a, b| a.pieces == b.pieces);
        Ok(Named {
            signals: found.into_iter().cloned().collect(),
            ambiguity,
        })
    }
}

/// The outermost few, with their whole paths.
pub(super) fn listed(mut signals: Vec<&Signal>) -> String {
    signals.sort_by_key(|signal| signal.path.matches('.').count());
    let paths = Vec::from_iter(
        signals
            .iter()
            .take(MAX_LISTED)
            .map(|signal| format!("`{}`", signal.path.replace(char::is_control, " "))),
    );
    match signals.len() {
        0 => "none".to_owned(),
        1..=MAX_LISTED => paths.join(", "),
        count => format!("{} and {} more", paths.join(", "), count - MAX_LISTED),
    }
}
