//! Counts the frames that go in for each that comes out: a spectrometer's group, or a transpose's matrix.

use rtlfft_cosim::Frame;
use rtlfft_hdl::internal::Shape;

use crate::text::plural;

pub struct Group {
    batch: u32,
    /// What messages call it, its result, and the option that sets its size.
    words: [&'static str; 3],
    frames: u32,
    size: u32,
    was_ever_whole: bool,
}

impl Group {
    pub fn new(shape: Shape) -> Self {
        Self {
            batch: shape.batch as u32,
            words: match shape.takes_matrices() {
                true => ["matrix", "output", "--rows"],
                false => ["group", "spectrum", "--average"],
            },
            frames: 0,
            size: 1,
            was_ever_whole: false,
        }
    }

    /// A group's first frame sets its size.
    fn size_with(&self, frame: &Frame) -> u32 {
        if self.frames == 0 {
            self.batch << frame.log2_frames
        } else {
            self.size
        }
    }

    pub fn ends_with(&self, frame: &Frame) -> bool {
        self.frames + 1 == self.size_with(frame)
    }

    pub fn add(&mut self, frame: &Frame) {
        self.size = self.size_with(frame);
        self.frames = (self.frames + 1) % self.size;
        self.was_ever_whole |= self.frames == 0;
    }

    /// What to say if the input ends here, and has given no result at all.
    pub fn refusal(&self) -> Option<String> {
        let Self {
            words: [name, _, option],
            frames,
            size,
            ..
        } = self;
        (!self.was_ever_whole)
            .then(|| format!("a {name} needs {size} frames, and the input has {frames}; {option} sets that number"))
    }

    /// What to say if the input ends here, and its last frames give no result.
    pub fn notice(&self) -> Option<String> {
        let ([name, result, _], frames) = (self.words, plural(self.frames.into(), "frame"));
        (self.frames > 0).then(|| format!("the last {frames} of a {name} of {} gave no {result}", self.size))
    }
}
