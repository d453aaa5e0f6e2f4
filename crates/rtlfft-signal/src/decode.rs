//! Opens a file of any format as a source of samples.

use std::path::{Path, PathBuf};

use crate::binary::{self, sigmf::Recording};
use crate::error::FileError;
use crate::input::{Input, STDIN};
use crate::pairs::PairedRows;
use crate::source::Source;
use crate::words::coding::Recoded;
use crate::words::{beats, coe, intel_hex, mif, readmem};
use crate::{Format, Packing, ReadOptions, archive, json, text, waveform, writer};

pub(crate) struct Opened {
    pub source: Box<dyn Source>,
    pub format: Format,
    pub paths: Vec<PathBuf>,
    pub notices: Vec<String>,
    pub can_reopen: bool,
}

/// `width` is that of the core whose samples these are.
pub(crate) fn open_path(path: &Path, options: &ReadOptions, width: u32) -> Result<Opened, FileError> {
    let named = options.format.or(Format::from_extension(path));
    let is_archive = path == Path::new(STDIN) || Format::names_archive(path) && path.exists();
    if named != Some(Format::Sigmf) || is_archive {
        let input = Input::open(path, named.is_some_and(|format| format.raw_sample_bytes().is_some()))?;
        return Ok(Opened {
            paths: vec![path.to_owned()],
            ..decode(path, input, options, width)?
        });
    }
    options.refuse(
        &["--columns", "--base", "--valid", "--variable", "--flatten", "--clock"],
        Format::Sigmf,
    )?;
    let mut notices = Vec::new();
    let Recording { data, layout, paths } = Recording::open(path, &mut notices)?;
    let can_reopen = data.len.is_some();
    let source = paired(
        Recoded::wrap(binary::open(data, layout, options, &mut notices)?, options)?,
        options,
    );
    Ok(Opened {
        source,
        format: Format::Sigmf,
        paths,
        notices,
        can_reopen,
    })
}

pub(crate) fn decode(path: &Path, mut input: Input, options: &ReadOptions, width: u32) -> Result<Opened, FileError> {
    let mut format = options.format.map_or_else(|| Format::detect(path, &input.head), Ok)?;
    if (format.is_text() || format == Format::Mat) && archive::octave::looks_like(&input.head) {
        format = Format::Octave;
    }
    if format != Format::Vcd {
        options.refuse(&["--clock"], format)?;
    }
    let unused: &[_] = match format {
        Format::Csv | Format::Mem | Format::Hex => &["--variable", "--flatten"],
        Format::Vcd => &["--base", "--variable", "--flatten"],
        Format::Octave => &[],
        Format::Coe | Format::Mif => &["--columns", "--valid", "--variable", "--flatten"],
        Format::Json => &["--base", "--valid", "--variable", "--flatten"],
        Format::Mat | Format::Npz => &["--columns", "--base", "--valid"],
        Format::Npy => &["--columns", "--base", "--valid", "--variable"],
        Format::Sigmf => &["--columns", "--base", "--valid", "--flatten"],
        _ => &["--columns", "--base", "--valid", "--variable", "--flatten"],
    };
    options.refuse(unused, format)?;

    let (mut notices, can_reopen) = (Vec::from_iter(format.header_notice(&input.head)), input.len.is_some());
    let source = if format.is_text() {
        open_text(input, format, options, width, &mut notices)?
    } else if format == Format::Vcd {
        waveform::open(input, options, width, &mut notices)?
    } else if format == Format::Octave {
        archive::octave::open(input, options, options.is_unscaled().then_some(width), &mut notices)?
    } else {
        let numbers = match format {
            Format::Json => json::open(input, options, &mut notices)?,
            Format::Mat => archive::mat::open(input, options, &mut notices)?,
            Format::Npz => archive::npz::open(input, options, &mut notices)?,
            Format::Sigmf => archive::sigmf::open(input, options, &mut notices)?,
            _ => {
                let layout = binary::read_layout(format, &mut input, options, &mut notices)?.tuned_by(path);
                binary::open(input, layout, options, &mut notices)?
            }
        };
        Recoded::wrap(numbers, options)?
    };
    Ok(Opened {
        source: paired(source, options),
        format,
        paths: Vec::new(),
        notices,
        can_reopen,
    })
}

fn paired(source: Box<dyn Source>, options: &ReadOptions) -> Box<dyn Source> {
    if options.iq && !source.facts().is_complex {
        PairedRows::wrap(source)
    } else {
        source
    }
}

/// A name such as `.hex` or `.txt` says little, so the start of the text decides.
fn open_text(
    input: Input,
    format: Format,
    options: &ReadOptions,
    width: u32,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let start = text::encoding::preview(&input.head).unwrap_or_default();
    let mut options = options.clone();
    if let Some(bits) = writer::declared_bits(&start) {
        options.packed.get_or_insert(Packing::Qi);
        options.bits.get_or_insert(bits);
        options.base = options.base_beside(Some(16))?;
    }
    let (options, core_width) = (&options, options.is_unscaled().then_some(width));
    let is_named_memory = format != Format::Csv;
    let picks_columns = options.columns.is_some() || options.valid.is_some() || options.channel > Some(0);
    let memory = readmem::look(
        &start,
        if is_named_memory {
            16
        } else {
            options.base.unwrap_or(16)
        },
        is_named_memory,
    );
    let is_memory = memory.as_ref().is_some_and(|look| {
        !picks_columns && (look.is_certain || is_named_memory || matches!(options.base, Some(2 | 16)))
    });

    if format == Format::Coe || coe::looks_like(&start) {
        options
            .only_channel()
            .and_then(|()| coe::open(input, options, core_width, notices))
    } else if mif::looks_like(&start) || format == Format::Mif && !(is_memory && start.contains(['0', '1'])) {
        options.only_channel().and_then(|()| mif::open(input, options, notices))
    } else if beats::looks_like(&start) {
        options
            .refuse(&["--columns", "--valid"], Format::Hex)
            .and(options.only_channel())?;
        beats::open(input, options, width)
    } else if intel_hex::looks_like(&start) {
        options
            .refuse(&["--columns", "--valid"], Format::Hex)
            .and(options.only_channel())?;
        intel_hex::open(input, options, core_width, notices)
    } else if start.lines().any(|line| line.starts_with("// format=mti")) {
        Err(FileError::new(
            "this is ModelSim's own memory format; save it with `mem save -format hex`",
        ))
    } else if is_memory && options.base.is_none() && !is_named_memory {
        Err(FileError::new(
            "this is written for $readmemh or $readmemb; say --base 16 or --base 2",
        ))
    } else if is_memory && !(options.base == Some(10) && memory.is_some_and(|look| !look.is_certain)) {
        readmem::open(input, format, options, core_width, notices)
    } else {
        text::open(input, options, core_width, notices)
    }
}
