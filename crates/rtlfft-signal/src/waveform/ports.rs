//! Picks the signals to read: those that the user names, or else a core's AXI4-Stream port.

use super::signals::{Named, Signal, Signals, listed};
use crate::ReadOptions;
use crate::error::{FileError, quoted};
use crate::words::coding::{Coding, Width};
use crate::words::word::MAX_WORD_BITS;

pub(super) struct Selection {
    pub data: Data,
    /// Each of these must have its value on an edge that has a sample.
    pub gates: Vec<(Named, bool)>,
    pub tuser: Option<Named>,
}

pub(super) enum Data {
    /// The signal, or its real and imaginary components.
    Columns(Vec<(Named, Coding)>),
    /// A `tdata`, with components of `bits` that are each padded to whole bytes.
    Beats {
        tdata: Named,
        bits: u32,
        is_complex: bool,
        are_floats: bool,
    },
}

pub(super) fn select(
    signals: &Signals,
    options: &ReadOptions,
    core_width: u32,
    notices: &mut Vec<String>,
) -> Result<Selection, FileError> {
    let port = if options.framing.is_results {
        "m_axis_tdata"
    } else {
        "s_axis_tdata"
    };
    if options.columns.is_none() && !signals.all.iter().any(|signal| signal.leaf() == port) {
        let buses = listed(signals.all.iter().filter(|signal| signal.bits() > 1).collect());
        return Err(FileError::new(format!(
            "the dump has no `{port}`, so pick signals with --columns VALUE or --columns RE,IM; it has {buses}"
        )));
    }
    let find_all = |list: &str, option| {
        list.split(',')
            .map(|name| signals.find(name, option))
            .collect::<Result<Vec<_>, _>>()
    };
    let columns = find_all(options.columns.as_deref().unwrap_or(port), "--columns")?;
    let first = columns[0].clone();
    // The rest of the port is in the same scope.
    let prefix = first.name().strip_suffix("tdata").filter(|_| columns.len() == 1);
    let scope = first.name().strip_suffix(first.first().leaf()).unwrap_or_default();
    let flag = |path: String, level| {
        signals
            .at(&path)
            .filter(|signal| signal.bits() == 1)
            .map(|signal| (Named::only(signal), level))
    };

    let mut gates = Vec::new();
    if let Some(list) = &options.valid {
        for named in find_all(list, "--valid")? {
            gates.push((named.of_one_bit("--valid")?, true));
        }
    } else if let Some(prefix) = prefix {
        gates.extend(
            ["tvalid", "tready"]
                .into_iter()
                .filter_map(|name| flag(format!("{prefix}{name}"), true)),
        );
    }
    let is_valid = |signal: &&Signal| signal.bits() == 1 && signal.leaf().to_lowercase().contains("valid");
    let nearest = signals
        .all
        .iter()
        .filter(is_valid)
        .min_by_key(|signal| !signal.path.starts_with(scope));
    if let Some(valid) = nearest.filter(|_| gates.is_empty()) {
        notices.push(format!(
            "every edge gives a sample; --valid {} keeps only those on which that signal is 1",
            valid.leaf()
        ));
    }
    if prefix.is_some() {
        gates.extend(
            [("rst", false), ("aresetn", true)]
                .into_iter()
                .filter_map(|(name, level)| flag(format!("{scope}{name}"), level)),
        );
    }

    let is_described =
        options.packed.is_some() || options.unsigned || options.float || options.iq || options.offset.is_some();
    if let Some(prefix) = prefix.filter(|_| !is_described && !first.first().is_real) {
        let (bits, is_complex) = (options.bits.unwrap_or(core_width), !options.framing.real_beats);
        let (components, total) = (1 + u32::from(is_complex), first.first().bits());
        let sample_bits = components * bits.next_multiple_of(8);
        if !total.is_multiple_of(sample_bits) {
            return Err(FileError::new(format!(
                "{} has {total} bits, which is no whole number of samples of {components} x {bits} bits; check the core's width, or say --packed and --bits",
                quoted(first.name())
            )));
        }
        notices.push(format!(
            "reading `{}` as a core's port, with {} x {components} x {bits} bits in each beat",
            first.name(),
            total / sample_bits
        ));
        let tuser = signals
            .at(&format!("{prefix}tuser"))
            .filter(|tuser| tuser.bits() == 32)
            .map(Named::only);
        return Ok(Selection {
            data: Data::Beats {
                tdata: first.clone(),
                bits,
                is_complex,
                are_floats: options.framing.floats,
            },
            gates,
            tuser,
        });
    }

    if columns.len() > 2 || columns.len() == 2 && options.packed.is_some() {
        return Err(FileError::new(
            "--columns takes one signal, which --packed may split, or two for the real and imaginary components",
        ));
    }
    let column = |named: Named| {
        let bits = Some(named.first().bits()).filter(|_| !named.first().is_real);
        if bits > Some(MAX_WORD_BITS) {
            return Err(FileError::new(format!(
                "{} passes the limit of {MAX_WORD_BITS} bits in a word",
                quoted(named.name())
            )));
        }
        Ok((named, Coding::new(options, Width::stated(bits), None)?))
    };
    Ok(Selection {
        data: Data::Columns(columns.into_iter().map(column).collect::<Result<_, _>>()?),
        gates,
        tuser: None,
    })
}
