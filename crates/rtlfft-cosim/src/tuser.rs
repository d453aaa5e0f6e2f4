//! The fields of both `tuser` ports.

use rtlfft_hdl::{Config, internal::Shape};

/// The fields of `s_axis_tuser`, on a frame's first beat.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Request {
    pub inverse: bool,
    pub shift: u32,
    /// 0 stands for the full size.
    pub size: u32,
    pub prefix: u32,
    pub peak_hold: bool,
    pub log2_frames: u32,
}

impl Request {
    /// A field that such a core never reads is 0.
    pub fn from_tuser(config: &Config, tuser: u32) -> Self {
        let shape = Shape::of(config);
        let [of_frame, of_group] =
            [shape.fixed_inverse.is_none(), shape.has_groups].map(|is_read| tuser * u32::from(is_read));
        let (log2_size, top) = (of_frame >> 8 & 31, of_frame >> 16);
        let (size, prefix) = match shape.takes_whole_size {
            true => (top, 0),
            false => (u32::from(log2_size > 0) << log2_size, top),
        };
        Self {
            inverse: shape.fixed_inverse.unwrap_or(of_frame & 1 == 1),
            shift: of_frame >> 3 & 31,
            size,
            prefix,
            peak_hold: of_group & 2 != 0,
            log2_frames: of_group >> 3 & 31,
        }
    }

    pub(crate) fn tuser(self, config: &Config) -> u32 {
        let flags = u32::from(self.inverse) | u32::from(self.peak_hold) << 1;
        let size = match Shape::of(config).takes_whole_size {
            true => self.size << 16,
            false => self.size.checked_ilog2().unwrap_or(0) << 8,
        };
        self.prefix << 16 | size | (self.shift & 31 | self.log2_frames) << 3 | flags
    }
}

/// The fields of `m_axis_tuser`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Sideband {
    pub inverse: bool,
    pub saturated: bool,
    pub bad_frame: bool,
    pub shift: u32,
    pub index: u32,
}

impl Sideband {
    /// Splits one beat's `tuser`.
    pub fn from_tuser(tuser: u32) -> Self {
        let [inverse, saturated, bad_frame] = [0, 1, 2].map(|bit| tuser >> bit & 1 == 1);
        Self {
            inverse,
            saturated,
            bad_frame,
            shift: tuser >> 3 & 31,
            index: tuser >> 8,
        }
    }

    pub(crate) fn tuser(self) -> u32 {
        let flags = u32::from(self.inverse) | u32::from(self.saturated) << 1 | u32::from(self.bad_frame) << 2;
        self.index << 8 | self.shift << 3 | flags
    }
}
