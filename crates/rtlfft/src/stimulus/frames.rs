//! Cuts a file or a built-in signal into frames.

use anyhow::{Result, anyhow, bail, ensure};
use rtlfft_cosim::{Frame, internal::as_numpy};
use rtlfft_hdl::{Window, internal::Shape};
use rtlfft_model::Sample;
use rtlfft_signal::internal::next_tuser;

use super::{Source, Stimulus};
use crate::text::plural;

impl Stimulus {
    fn next_frame(&mut self) -> Result<Option<Frame>> {
        let Some(mut frame) = self.cut_frame()? else {
            return self
                .group
                .refusal()
                .map_or(Ok(None), |refusal| bail!("{}: {refusal}", self.name));
        };
        let (size, channels) = (frame.size(self.config()), self.config().channels());
        if self.window != Window::None {
            let port = Shape::of(self.config()).input;
            for (place, sample) in frame.samples.iter_mut().enumerate() {
                *sample = self
                    .windowed
                    .add(port, *sample, self.window.value(place / channels, size));
            }
        }
        self.group.add(&frame);
        self.has_stripped |= frame.stripped(self.config()) > 0;
        self.frames += 1;
        Ok(Some(frame))
    }

    fn cut_frame(&mut self) -> Result<Option<Frame>> {
        if self.frames == self.frame_limit {
            return Ok(None);
        }
        let user = if let Source::File(reader) = &mut self.source {
            next_tuser(reader)?
        } else {
            None
        };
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

        // Only a file of beats is laid out as the port is. Any other is laid out as numpy would.
        let length = if user.is_some() || port.lead.is_some() {
            port.values_in(self.frames, size)
        } else {
            port.unpacked_values(size)
        };
        let stripped = frame.stripped(config);
        reader.read(&mut frame.received_prefix, stripped)?;
        reader.read(&mut frame.samples, length)?;
        match (frame.received_prefix.len() as u64, frame.samples.len()) {
            (0, 0) if self.frames == 0 => bail!("{}: it holds no samples", self.name),
            (_, 0) if self.frames == 0 => bail!("{}: it ends within the first prefix", self.name),
            (0, 0) => return Ok(None),
            (prefix, 0) => {
                self.notices.push(format!(
                    "the input ends with {} of a prefix, and no frame",
                    plural(prefix, "sample")
                ));
                return Ok(None);
            }
            (_, read) if read < length && port.lead.is_some() => {
                let samples = plural(read as u64, "sample");
                ensure!(
                    self.frames > 0,
                    "{}: the first frame needs {length} samples, and the input has {samples}",
                    self.name
                );
                self.notices.push(format!(
                    "the last {samples} did not complete a frame, and gave no output"
                ));
                return Ok(None);
            }
            (_, read) if read < length => {
                let effect = if Shape::of(config).has_groups {
                    ", which lowers a mean; --frames can leave it out"
                } else {
                    ""
                };
                // Otherwise it gives no result, and the group's own notice says so.
                if self.group.ends_with(&frame) {
                    self.notices.push(format!(
                        "the last frame has {} of {length}, and is padded with zeros{effect}",
                        plural(read as u64, "sample")
                    ));
                }
                self.padding = length - read;
                frame.samples.resize(length, Sample::ZERO);
            }
            _ => {}
        }
        if length > port.values_in(self.frames, size) {
            let is_lost = |place: usize| as_numpy::is_real_at(port, place, length) && frame.samples[place].im != 0;
            if (0..length).any(is_lost) && !std::mem::replace(&mut self.has_lost_components, true) {
                self.notices.push(format!(
                    "{}: frame {}: the imaginary components of its first and last bins are ignored; a frame is {length} bins, as from numpy.fft.rfft",
                    self.name, self.frames
                ));
            }
            as_numpy::pack(port, &mut frame.samples);
        }
        ensure!(
            port.components() == 2 || frame.samples.iter().all(|sample| sample.im == 0),
            "{}: frame {} has imaginary components, and this core takes real samples; --columns or --channel may pick some",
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
