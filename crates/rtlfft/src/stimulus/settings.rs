//! Each frame's settings: from the options' lists, or else from `tuser` in a file of beats.

use rtlfft_cosim::{Error, Frame};
use rtlfft_hdl::{Config, Param, shape::Shape};
use rtlfft_model::Direction;

use super::args::{ShapeArgs, nth};

pub struct Settings {
    pub config: Config,
    pub inverse: bool,
    pub shapes: ShapeArgs,
    /// The parameters that are off, although a frame's `tuser` had their field.
    pub ignored: Vec<Param>,
}

impl Settings {
    /// The size of frame `number`, and the frame with no samples yet.
    pub fn frame(&mut self, number: u64, user: Option<u32>) -> Result<(usize, Frame), Error> {
        let (config, shape) = (&self.config, Shape::of(&self.config));
        let is_inverse = shape.fixed_inverse.unwrap_or(self.inverse || user.is_some_and(|user| user & 1 == 1));
        let mut frame = Frame::new(Vec::new(), if is_inverse { Direction::Inverse } else { Direction::Forward });
        let ShapeArgs { frame_sizes, prefixes, shifts, average, peak_hold } = &self.shapes;
        if shape.gives_powers() {
            let user = user.unwrap_or(0);
            frame.log2_frames = average.map_or(user >> 3 & 0x1f, u32::ilog2);
            frame.peak_hold = *peak_hold || user & 2 != 0;
            return Ok((config.points(), frame));
        }

        let mut field = |is_listed: bool, feature: Param, low: u32, mask: u32| {
            let value = user.filter(|_| !is_listed && shape.is_complex())? >> low & mask;
            if value != 0 && !config.is_on(feature) && !self.ignored.contains(&feature) {
                self.ignored.push(feature);
            }
            config.is_on(feature).then_some(value)
        };
        let strips = config.is_on(Param::StripPrefix) && !is_inverse;
        let log2_size = field(!frame_sizes.is_empty(), Param::RuntimeSize, 8, 0x1f).filter(|&bits| bits > 0);
        let prefix =
            field(!prefixes.is_empty(), if strips { Param::StripPrefix } else { Param::CyclicPrefix }, 16, 0xffff);
        let shift = field(!shifts.is_empty(), Param::RuntimeShift, 3, 0x1f);

        let size = nth(frame_sizes, number).unwrap_or(log2_size.map_or(config.points(), |bits| 1 << bits));
        frame.prefix = nth(prefixes, number).unwrap_or(prefix.unwrap_or(0) as usize);
        frame.shift = nth(shifts, number).or(shift);
        frame.check_settings(config, size)?;
        Ok((size, frame))
    }
}
