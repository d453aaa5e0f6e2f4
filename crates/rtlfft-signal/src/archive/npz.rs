//! NumPy's `.npz`: a zip archive of `.npy` files.

use std::io::{BufReader, Read};

use zip::ZipArchive;

use super::variables::{self, MAX_VARIABLES, Variable};
use super::{check_unpacked, unpack};
use crate::ReadOptions;
use crate::binary::{self, npy};
use crate::error::FileError;
use crate::input::Input;
use crate::source::Source;

pub(crate) const SIGNATURE: &[u8] = b"PK\x03\x04";
const HEADER_BYTES: u64 = 4096;

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let damaged = |error| FileError::new(format!("can't read the zip archive: {error}"));
    let mut archive = ZipArchive::new(BufReader::new(input.into_file()?)).map_err(damaged)?;
    if archive.len() > MAX_VARIABLES {
        return Err(FileError::new(format!(
            "the archive passes the limit of {MAX_VARIABLES} arrays"
        )));
    }

    let (mut members, mut variables, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        if let Some(name) = String::from_utf8_lossy(member.name_raw())
            .strip_suffix(".npy")
            .map(str::to_owned)
        {
            let mut header = Vec::new();
            member.take(HEADER_BYTES).read_to_end(&mut header)?;
            members.push(index);
            variables.push(Variable {
                name,
                elements: npy::elements(header),
            });
        } else if member.is_file() {
            others.push(String::from_utf8_lossy(member.name_raw()).into_owned());
        }
    }
    if variables.is_empty() {
        return Err(FileError::new(
            "this zip archive holds no .npy file; unzip it first, or if it is an .xlsx, save the samples as CSV",
        ));
    }

    if !others.is_empty() {
        notices.push(format!(
            "reading only its .npy files, and not {}",
            variables::list(others.iter().map(String::as_str))
        ));
    }

    variables::open(&variables, options, notices, |index, options, notices| {
        let member = archive.by_index(members[index]).map_err(damaged)?;
        check_unpacked(member.size())?;
        let mut input = Input::from_file(unpack(member)?)?;
        let layout = npy::read_layout(&mut input, options, notices)?;
        binary::open(input, layout, options, notices)
    })
}
