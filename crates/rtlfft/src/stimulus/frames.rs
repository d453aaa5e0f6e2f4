//! Cuts a file or a built-in signal into frames.

use anyhow::{Result, anyhow, bail, ensure};
use rtlfft_cosim::{Frame, as_numpy};
use rtlfft_hdl::{
    Window,
    shape::{Kind, Shape},
};
use rtlfft_model::Sample;

use super::{Source, Stimulus};
use crate::text::plural;

impl Stimulus {
    fn next_frame(&mut self) -> Result<Option<Frame>> {
        let Some(mut frame) = self.cut_frame()? else {
            let (frames, size) = self.group;
            ensure!(
                self.has_whole_group,
                "{}: --average {size} needs that many frames, and it has {frames}",
                self.name
            );
            return Ok(None);
        };
        let (size, channels) = (frame.size(self.config()), self.config().channels());
        for (place, sample) in frame.samples.iter_mut().enumerate().filter(|_| self.window != Window::None) {
            let weighted =
                |part: i64| (part as f64 * self.window.value(place / channels, size).min(1.0)).round_ties_even() as i64;
            *sample = Sample::new(weighted(sample.re), weighted(sample.im));
        }
        let group_size = if self.group.0 == 0 { 1 << frame.log2_frames } else { self.group.1 };
        self.group = ((self.group.0 + 1) % group_size, group_size);
        self.has_whole_group |= self.group.0 == 0;
        self.has_stripped |= frame.stripped(self.config()) > 0;
        self.frames += 1;
        Ok(Some(frame))
    }

    fn cut_frame(&mut self) -> Result<Option<Frame>> {
        if self.frames == self.frame_limit {
            return Ok(None);
        }
        let user = if let Source::File(reader) = &mut self.source { reader.next_tuser()? } else { None };
        let (size, mut frame) = self
            .settings
            .frame(self.frames, user)
            .map_err(|error| anyhow!("{}: frame {}: {error}", self.name, self.frames))?;
        let (config, port) = (&self.settings.config, Shape::of(&self.settings.config).input);
        let reader = match &mut self.source {
            Source::File(reader) => reader,
            Source::BuiltIn { signal, seed } => {
                frame.samples = signal.frame_for(config, size, *seed, self.frames);
                return Ok(Some(frame));
            }
        };

        // Only a file of beats has bin N/2 where the core does.
        let has_last_bin = port.kind == Kind::PackedBin && user.is_none();
        let (stripped, length) = (frame.stripped(config), port.values(size) + usize::from(has_last_bin));
        reader.read(&mut frame.received_prefix, stripped)?;
        reader.read(&mut frame.samples, length)?;
        match (frame.received_prefix.len() as u64, frame.samples.len()) {
            (0, 0) if self.frames == 0 => bail!("{}: it holds no samples", self.name),
            (_, 0) if self.frames == 0 => bail!("{}: it ends within the first prefix", self.name),
            (0, 0) => return Ok(None),
            (prefix, 0) => {
                self.notices
                    .push(format!("the input ends with {} of a prefix, and no frame", plural(prefix, "sample")));
                return Ok(None);
            }
            (_, read) if read < length => {
                let effect = if Shape::of(config).gives_powers() {
                    ", which lowers a mean; --frames can leave it out"
                } else {
                    ""
                };
                self.notices.push(format!(
                    "the last frame has {} of {length}, and is padded with zeros{effect}",
                    plural(read as u64, "sample")
                ));
                self.padding = length - read;
                frame.samples.resize(length, Sample::ZERO);
            }
            _ => {}
        }
        if has_last_bin {
            let loses_parts = (frame.samples[0].im, frame.samples[length - 1].im) != (0, 0);
            if loses_parts && !std::mem::replace(&mut self.has_lost_parts, true) {
                self.notices.push(format!(
                    "{}: frame {}: the imaginary parts of its first and last bins are ignored; a frame is {length} bins, as from numpy.fft.rfft",
                    self.name, self.frames
                ));
            }
            as_numpy::pack(&mut frame.samples);
        }
        ensure!(
            port.kind != Kind::Real || frame.samples.iter().all(|sample| sample.im == 0),
            "{}: frame {} has imaginary parts, and this core takes real samples; --columns or --channel may pick some",
            self.name,
            self.frames
        );
        Ok(Some(frame))
    }
}

impl Iterator for Stimulus {
    type Item = Result<Frame>;

    fn next(&mut self) -> Option<Result<Frame>> {
        self.next_frame().transpose()
    }
}
