//! Each frame's settings: from the options' lists, or else from `tuser` in a file of beats.

use rtlfft_cosim::{
    Frame,
    internal::{Request, check_settings},
};
use rtlfft_hdl::{Config, ConfigError, Param};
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
    pub fn frame(&mut self, number: u64, user: Option<u32>) -> Result<(usize, Frame), ConfigError> {
        let (config, asked) = (&self.config, Request::from_tuser(&self.config, user.unwrap_or(0)));
        let ShapeArgs {
            frame_sizes,
            prefixes,
            shifts,
            average,
            peak_hold,
        } = &self.shapes;
        let is_inverse = asked.inverse || self.inverse;
        let mut frame = Frame::new(Vec::new(), Direction::inverse_if(is_inverse));
        (frame.log2_frames, frame.peak_hold) = (
            average.map_or(asked.log2_frames, u32::ilog2),
            *peak_hold || asked.peak_hold,
        );

        let mut field = |is_listed: bool, feature: Param, value: u32| {
            user.filter(|_| !is_listed)?;
            if value != 0 && !config.is_on(feature) && !self.ignored.contains(&feature) {
                self.ignored.push(feature);
            }
            config.is_on(feature).then_some(value)
        };
        let strips = config.is_on(Param::StripPrefix) && !is_inverse;
        let size = field(!frame_sizes.is_empty(), Param::RuntimeSize, asked.size).filter(|&size| size > 0);
        let prefix = field(
            !prefixes.is_empty(),
            if strips {
                Param::StripPrefix
            } else {
                Param::CyclicPrefix
            },
            asked.prefix,
        );
        let shift = field(!shifts.is_empty(), Param::RuntimeShift, asked.shift);

        let size = nth(frame_sizes, number).unwrap_or(size.map_or(config.points(), |size| size as usize));
        frame.prefix = nth(prefixes, number).unwrap_or(prefix.unwrap_or(0) as usize);
        frame.shift = nth(shifts, number).or(shift);
        check_settings(&frame, config, size)?;
        Ok((size, frame))
    }
}
