//! The fields of `m_axis_tuser`.

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Labels {
    pub inverse: bool,
    pub saturated: bool,
    pub bad_frame: bool,
    pub shift: u32,
    pub index: u32,
}

impl Labels {
    pub fn from_tuser(tuser: u32) -> Self {
        let [inverse, saturated, bad_frame] = [0, 1, 2].map(|bit| tuser >> bit & 1 == 1);
        Self { inverse, saturated, bad_frame, shift: tuser >> 3 & 31, index: tuser >> 8 }
    }

    pub(crate) fn tuser(self) -> u32 {
        let flags = u32::from(self.inverse) | u32::from(self.saturated) << 1 | u32::from(self.bad_frame) << 2;
        self.index << 8 | self.shift << 3 | flags
    }
}
