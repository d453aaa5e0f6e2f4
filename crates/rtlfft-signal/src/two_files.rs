//! Real and imaginary components in two files, as many testbenches keep them.

use std::path::Path;

use crate::decode::Opened;
use crate::error::{FileError, Place};
use crate::source::{Facts, Sample, Source};

/// `name` is that of the file of imaginary components.
pub(crate) fn join(mut re: Opened, im: Result<Opened, FileError>, name: &Path) -> Result<Opened, FileError> {
    let name = name.display().to_string();
    let im = im.map_err(|error| FileError::new(format!("{name}: {error}")))?;
    if re.source.facts().range != im.source.facts().range {
        return Err(FileError::new(format!(
            "its numbers differ in width or type from those of {name}; --bits gives both one width"
        )));
    }
    re.notices
        .extend(im.notices.iter().map(|notice| format!("{name}: {notice}")));
    re.paths.extend(im.paths);
    let source = TwoFiles {
        re: re.source,
        im: im.source,
        name,
        waiting: Vec::new(),
        count: 0,
        block_start: 0,
    };
    Ok(Opened {
        source: Box::new(source),
        can_reopen: re.can_reopen && im.can_reopen,
        ..re
    })
}

struct TwoFiles {
    re: Box<dyn Source>,
    im: Box<dyn Source>,
    name: String,
    /// Imaginary components that have been read before their real ones.
    waiting: Vec<Sample>,
    count: u64,
    block_start: u64,
}

impl Source for TwoFiles {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        self.re.next_block(block, notices)?;
        let name = &self.name;
        while self.waiting.len() < block.len().max(1) {
            let (mut more, mut told) = (Vec::new(), Vec::new());
            self.im
                .next_block(&mut more, &mut told)
                .map_err(|error| FileError::new(format!("{name}: {error}")))?;
            notices.extend(told.iter().map(|notice| format!("{name}: {notice}")));
            if more.is_empty() {
                break;
            }
            self.waiting.extend(more);
        }
        let paired = block.len().min(self.waiting.len());
        (self.block_start, self.count) = (self.count, self.count + paired as u64);
        if self.re.facts().is_complex || self.im.facts().is_complex {
            return Err(FileError::new(format!(
                "it and {name} must each hold one real number for each sample; --columns picks one"
            )));
        } else if paired < block.len() || block.is_empty() && !self.waiting.is_empty() {
            let shorter = if block.is_empty() { "it" } else { name };
            return Err(FileError::new(format!(
                "it and {name} differ in length: {shorter} ends after {} samples",
                self.count
            )));
        }
        block
            .iter_mut()
            .zip(self.waiting.drain(..paired))
            .for_each(|(sample, im)| sample.im = im.re);
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        if imaginary {
            Place::Sample(self.block_start + index as u64)
        } else {
            self.re.place(index, false)
        }
    }

    fn facts(&self) -> Facts {
        Facts {
            is_complex: true,
            extent: None,
            ..self.re.facts()
        }
    }
}
