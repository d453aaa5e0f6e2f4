//! Files that people are likely to try and that we don't read, each with the way to convert it.

use std::path::Path;

/// Bytes at an offset, and what to say of a file that has them.
#[rustfmt::skip]
const SIGNATURES: &[(usize, &[u8], &str)] = &[
    (0, b"\x1f\x8b\x08", "compressed with gzip; unpack it first, with gunzip"),
    (0, b"\xfd7zXZ\0", "compressed with xz; unpack it first, with unxz"),
    (4, b"1AY&SY", "compressed with bzip2; unpack it first, with bunzip2"),
    (0, b"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first, with unzstd"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive; unpack it first"),
    (0, b"fLaC", "FLAC audio; convert it to WAV"),
    (0, b"OggS", "Ogg audio; convert it to WAV"),
    (0, b"ID3\x03", "MP3 audio; convert it to WAV"),
    (0, b"ID3\x04", "MP3 audio; convert it to WAV"),
    (8, b"AIFFCOMM", "AIFF audio; convert it to WAV"),
    (0, b"\x89HDF\r\n", "an HDF5 file; save its samples as .npy, or from Octave with save -v7"),
    (0, b"Octave-1-", "Octave's binary format; save it again with save -v7"),
    (0, b"\0\0\0\0\0\0\0\x01\x49", FST),
    (0, b"GHDLwave\n", "a GHW waveform; run GHDL with --vcd=FILE"),
    (0, b"WAVEDESC", LECROY),
    (11, b"WAVEDESC", LECROY),
    (0, b"{TYPE:", "a Rohde & Schwarz .wv waveform; convert it to text or to raw I/Q with the ARB Toolbox"),
    (2, b":WFM#00", "a Tektronix .wfm waveform; save it from the oscilloscope as CSV"),
];
/// Those with no signature that we can rely on.
const EXTENSIONS: [(&str, &str); 5] = [
    ("fst", FST),
    ("trc", LECROY),
    ("wlf", "a ModelSim WLF waveform; convert it with wlf2vcd"),
    ("fsdb", "an FSDB waveform; convert it with fsdb2vcd"),
    (
        "wdb",
        "a Vivado waveform database; write a VCD with open_vcd and log_vcd",
    ),
];
const FST: &str = "an FST waveform; convert it with fst2vcd, which comes with GTKWave";
const LECROY: &str = "a LeCroy .trc waveform; save it from the oscilloscope as ASCII or Excel text";

/// What the file is, in words that can follow "this is".
pub(crate) fn by_signature(head: &[u8]) -> Option<&'static str> {
    let has = |&&(offset, signature, _): &&(usize, &[u8], _)| {
        head.get(offset..).is_some_and(|rest| rest.starts_with(signature))
    };
    SIGNATURES.iter().find(has).map(|&(.., words)| words)
}

pub(crate) fn by_extension(path: &Path) -> Option<&'static str> {
    let extension = path.extension()?;
    EXTENSIONS
        .iter()
        .find(|(known, _)| extension.eq_ignore_ascii_case(known))
        .map(|&(_, words)| words)
}
