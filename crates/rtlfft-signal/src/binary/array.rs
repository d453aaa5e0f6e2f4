//! Tells time from channels in an array with several axes.

use super::{Layout, Segment};
use crate::ReadOptions;

impl Layout {
    /// The layout of an array of such samples. In Fortran order its first axis changes fastest.
    pub fn of_array(
        self,
        shape: &[u64],
        is_fortran_order: bool,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Result<Self, String> {
        let described = shape.iter().map(u64::to_string).collect::<Vec<_>>().join(" x ");
        let bytes = shape
            .iter()
            .try_fold(self.sample_bytes() as u64, |bytes, &axis| bytes.checked_mul(axis));
        let bytes = bytes.ok_or_else(|| format!("an array of {described} is too large"))?;
        let axes: Vec<u64> = shape.iter().copied().filter(|&axis| axis != 1).collect();
        let (channels, is_planar) = match axes[..] {
            _ if bytes == 0 || options.flatten => (1, false),
            [] | [_] => (1, false),
            [rows, columns] => {
                let (inner, outer) = if is_fortran_order {
                    (rows, columns)
                } else {
                    (columns, rows)
                };
                notices.extend(frames_notice(&described, inner, outer, options));
                // Time runs along the longer axis.
                (rows.min(columns), (rows >= columns) == is_fortran_order)
            }
            _ => {
                return Err(format!(
                    "the array of {described} has more than two axes; --flatten reads it as one signal"
                ));
            }
        };
        let segments = vec![Segment {
            skip: 0,
            len: Some(if is_planar { bytes / channels } else { bytes }),
        }];
        Ok(Self {
            channels: channels.try_into().unwrap_or(usize::MAX),
            is_planar,
            segments,
            ..self
        })
    }
}

/// An axis of the transform's size may well be frames. `inner` is the axis whose samples are stored together.
fn frames_notice(described: &str, inner: u64, outer: u64, options: &ReadOptions) -> Option<String> {
    let points = options
        .framing
        .points
        .filter(|_| options.channel.is_none() && !options.iq)? as u64;
    let suggestion = match (inner == points, outer == points) {
        (true, _) => format!("--flatten reads it as {outer} frames of {points} points"),
        (_, true) => format!("for {inner} frames of {points} points, save it with the frames end to end and one axis"),
        _ => return None,
    };
    Some(format!(
        "the array of {described} is read as {} channels of {} samples; {suggestion}",
        inner.min(outer),
        inner.max(outer)
    ))
}
