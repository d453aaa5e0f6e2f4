//! Reads a dump's declarations, and then its changes one at a time.

use std::io;

use vcd::{Command, IdCode, Parser, SimulationCommand, Value, VarType};

use super::plain::Plain;
use super::signals::Signals;
use crate::error::{FileError, Place};
use crate::input::Input;
use crate::text::encoding;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Level {
    /// The highest bit comes first, and leading bits may be left out.
    Bits(Vec<Value>),
    Real(f64),
}

pub(super) enum Event {
    Time(u64),
    Change(IdCode, Level),
}

pub(super) struct Dump {
    parser: Parser<Plain>,
    /// What the user should know about the changes so far.
    pub notices: Vec<String>,
    has_gap: bool,
}

impl Dump {
    pub fn open(input: Input) -> Result<(Self, Signals), FileError> {
        let mut dump = Self {
            parser: Parser::new(Plain::new(encoding::decoded(input))),
            notices: Vec::new(),
            has_gap: false,
        };
        let mut signals = Signals::default();
        loop {
            let declared = match dump.next_command()? {
                Some(Command::ScopeDef(_, name)) => signals.enter(&name),
                Some(Command::Upscope) => {
                    signals.leave();
                    Ok(())
                }
                Some(Command::VarDef(kind, bits, code, name, index)) => {
                    let name = index.map_or(name.clone(), |index| format!("{name}{index}"));
                    signals.declare(&name, (kind != VarType::Real).then_some(bits), code)
                }
                Some(Command::Enddefinitions) => return Ok((dump, signals)),
                Some(_) => Ok(()),
                None => Err("no samples: the VCD ends before `$enddefinitions`".to_owned()),
            };
            declared.map_err(|cause| FileError::at(dump.place(), cause))?;
        }
    }

    pub fn place(&self) -> Place {
        Place::Line(self.parser.line())
    }

    fn next_command(&mut self) -> Result<Option<Command>, FileError> {
        match self.parser.next().transpose() {
            // A simulator that is stopped leaves half a line.
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof || self.parser.reader().lacks_end => {
                self.notices.push(format!(
                    "the dump is cut short in {}; reading as far as it goes",
                    self.place()
                ));
                Ok(None)
            }
            next => next.map_err(|error| FileError::new(format!("this VCD is damaged: {error}"))),
        }
    }

    pub fn next_event(&mut self) -> Result<Option<Event>, FileError> {
        while let Some(command) = self.next_command()? {
            return Ok(Some(match command {
                Command::Timestamp(time) => Event::Time(time),
                Command::ChangeScalar(code, bit) => Event::Change(code, Level::Bits(vec![bit])),
                Command::ChangeVector(code, bits) => Event::Change(code, Level::Bits(bits.into())),
                Command::ChangeReal(code, value) => Event::Change(code, Level::Real(value)),
                Command::Begin(SimulationCommand::Dumpoff) if !std::mem::replace(&mut self.has_gap, true) => {
                    self.notices.push(format!(
                        "dumping is turned off in {}, so the samples of that time are missing",
                        self.place()
                    ));
                    continue;
                }
                Command::Enddefinitions => {
                    return Err(FileError::at(self.place(), "a second dump starts here; keep one"));
                }
                _ => continue,
            }));
        }
        Ok(None)
    }
}
