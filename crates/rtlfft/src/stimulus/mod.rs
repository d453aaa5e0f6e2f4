//! The input of a run, a file or a built-in signal, and what the user should know about it.

mod args;
mod frames;
mod group;
mod settings;
mod windowed;

pub use args::{ShapeArgs, StimulusArgs, group_size};

use std::path::PathBuf;

use anyhow::{Result, ensure};
use rtlfft_hdl::{Config, Param, Window, internal::Shape};
use rtlfft_model::Signal;
use rtlfft_signal::{ReadOptions, Reader, internal::values_of};
use rtlfft_tools::progress;

use crate::text::plural;
use group::Group;
use settings::Settings;
use windowed::Windowed;

/// A built-in signal runs for this many samples, and for at least `LEAST_FRAMES`.
const BUILT_IN_SAMPLES: u64 = 1 << 15;
const LEAST_FRAMES: u64 = 5;

enum Source {
    File(Box<Reader>),
    BuiltIn { signal: Signal, seed: u64 },
}

pub struct Stimulus {
    source: Source,
    pub name: String,
    settings: Settings,
    /// For a core that has none of its own.
    pub window: Window,
    windowed: Windowed,
    frame_limit: u64,
    frames: u64,
    /// The zeros that filled the last frame.
    pub padding: usize,
    has_stripped: bool,
    has_lost_components: bool,
    group: Group,
    notices: Vec<String>,
}

impl Stimulus {
    pub fn open(args: &StimulusArgs, shapes: &ShapeArgs, config: &Config) -> Result<Self> {
        shapes.check(config)?;
        let (port, inverse) = (Shape::of(config).input, args.shared.inverse);
        let window = if Param::Window.applies_to(config.core()) {
            Window::None
        } else {
            args.shared.window
        };
        ensure!(
            !inverse || Shape::of(config).fixed_inverse != Some(false),
            "the {} core has no --inverse",
            config.core()
        );
        ensure!(
            !inverse || window == Window::None,
            "--window is for samples, and --inverse takes bins"
        );

        let mut notices = Vec::new();
        if shapes.peak_hold && shapes.average.is_none() {
            notices.push(
                "--peak-hold does nothing without --average, which gives the frames that it holds over".to_owned(),
            );
        }

        let strips = config.is_on(Param::StripPrefix) && !inverse;
        let longest_prefix = shapes.prefixes.iter().copied().max().unwrap_or(0);
        if longest_prefix > 0 && !strips && !inverse {
            notices.push("--prefixes adds a prefix to each frame's results; to drop the one that a received frame arrives behind, say --strip-prefix".to_owned());
        }
        let length = |size| port.unpacked_values(size + if strips { longest_prefix } else { 0 });
        let lengths: Vec<_> = shapes.sizes(config).into_iter().map(length).collect();

        let (source, name, frame_limit) = if let Some(path) = &args.input {
            let frame = port
                .lead
                .map_or(port.unpacked_values(config.points()) / config.channels(), |_| {
                    config.points()
                });
            let mut options = args.read_options(frame, &lengths);
            let beyond_a_hop = port.values_in(0, config.points()) - port.values(config.points());
            options.framing.limit = options
                .framing
                .limit
                .map(|limit| limit.saturating_add(beyond_a_hop as u64));
            (options.channels, options.framing.real_beats) = (Some(config.channels()), port.components() == 1);
            options.framing.floats = port.is_float();
            let reader = Reader::open(path, &options, port.width)?;
            if port.is_float() && values_of(&reader).signed_bits() == Some(32) {
                notices.push(format!(
                    "{}: its 32-bit words are read as integers; say --float if each holds a binary32",
                    path.display()
                ));
            }
            (Source::File(reader.into()), path.display().to_string(), u64::MAX)
        } else {
            let signal = args.signal.unwrap_or(Signal::Noise);
            let frames = (BUILT_IN_SAMPLES / (config.points() * config.channels()) as u64).max(LEAST_FRAMES);
            let frames = frames.next_multiple_of(shapes.average.map_or(Shape::of(config).batch as u64, u64::from));
            (
                Source::BuiltIn {
                    signal,
                    seed: args.seed,
                },
                format!("built-in {signal}"),
                frames,
            )
        };
        let mut stimulus = Self::plain(source, name, config);
        (stimulus.settings.inverse, stimulus.settings.shapes) = (inverse, shapes.clone());
        Ok(Self {
            window,
            notices,
            frame_limit: args.frames.unwrap_or(frame_limit),
            ..stimulus
        })
    }

    /// A file that is part of this program.
    pub fn embedded(name: &str, bytes: &'static [u8], config: &Config) -> Result<Self> {
        let mut options = ReadOptions::default();
        options.framing.floats = Shape::of(config).input.is_float();
        let reader = Reader::from_bytes(name, bytes, &options, config.get(Param::InWidth))?;
        Ok(Self::plain(Source::File(reader.into()), name.to_owned(), config))
    }

    fn plain(source: Source, name: String, config: &Config) -> Self {
        Self {
            source,
            name,
            settings: Settings {
                config: config.clone(),
                inverse: false,
                shapes: ShapeArgs::default(),
                ignored: Vec::new(),
            },
            window: Window::None,
            windowed: Windowed::default(),
            frame_limit: u64::MAX,
            frames: 0,
            padding: 0,
            has_stripped: false,
            has_lost_components: false,
            group: Group::new(Shape::of(config)),
            notices: Vec::new(),
        }
    }

    fn config(&self) -> &Config {
        &self.settings.config
    }

    pub fn reader(&self) -> Option<&Reader> {
        match &self.source {
            Source::File(reader) => Some(reader),
            Source::BuiltIn { .. } => None,
        }
    }

    /// The files that no output may replace.
    pub fn paths(&self) -> &[PathBuf] {
        self.reader().map_or(&[], Reader::paths)
    }

    pub fn is_noise(&self) -> bool {
        matches!(self.source, Source::BuiltIn { signal, .. } if signal.is_noise())
    }

    /// The input's value that maps to 2^(IN_WIDTH−1).
    pub fn full_scale(&self) -> f64 {
        self.reader().map_or(self.rail(), Reader::full_scale)
    }

    /// The input over what rounding, clipping and the window's rounding took from it, in dB. There is none if nothing was lost.
    pub fn sqnr_db(&self) -> Option<f64> {
        self.windowed.sqnr_db(self.reader().and_then(Reader::sqnr_db))
    }

    /// The input's value that maps to 1.
    pub fn lsb(&self) -> f64 {
        self.full_scale() / self.rail()
    }

    fn rail(&self) -> f64 {
        2f64.powi(self.config().get(Param::InWidth) as i32 - 1)
    }

    /// About how many samples there will be.
    pub fn length(&self) -> Option<u64> {
        let sizes = &self.settings.shapes.frame_sizes;
        let mean_size = sizes
            .iter()
            .sum::<usize>()
            .checked_div(sizes.len())
            .unwrap_or(self.config().points());
        let samples = mean_size * Shape::of(self.config()).samples() / self.config().points();
        let limit = self.frame_limit.saturating_mul(samples as u64);
        self.reader()
            .map_or(Some(limit), |reader| reader.len_hint().map(|length| length.min(limit)))
    }

    /// Roughly how many full-size frames there will be. Text does not tell its length, so its size in bytes must.
    pub fn frames_to_come(&self) -> Option<u64> {
        const SHORT_ROW_BYTES: u64 = 8;
        let bytes = || {
            self.paths()
                .first()?
                .metadata()
                .ok()
                .filter(|file| file.is_file())
                .map(|file| file.len())
        };
        let samples = self.length().or_else(|| Some(bytes()? / SHORT_ROW_BYTES))?;
        Some((samples / Shape::of(self.config()).samples() as u64).min(self.frame_limit))
    }

    /// Prints what the user should know about the input read so far.
    pub fn tell(&mut self) {
        let read = if let Source::File(reader) = &mut self.source {
            reader.take_notices()
        } else {
            Vec::new()
        };
        read.iter()
            .chain(&self.notices)
            .for_each(|notice| progress::notice(notice));
        self.notices.clear();
    }

    /// The same after the last frame, with the options that the samples suggest.
    pub fn tell_all(&mut self) {
        self.tell();
        for &feature in &self.settings.ignored {
            let other = if feature == Param::CyclicPrefix {
                " or --strip-prefix 1"
            } else {
                ""
            };
            progress::notice(&format!(
                "{}: its tuser has a field that is ignored without {} 1{other}",
                self.name,
                feature.option()
            ));
        }
        let Settings {
            config,
            inverse,
            shapes,
            ..
        } = &self.settings;
        if config.is_on(Param::StripPrefix) && !self.has_stripped && shapes.prefixes.is_empty() && !inverse {
            progress::notice("no prefix was stripped; --prefixes gives their lengths");
        }
        self.group.notice().inspect(|notice| progress::notice(notice));
        let (shape, hop) = (Shape::of(config), config.get(Param::Hop) as usize);
        if shape.overlaps() && shape.input.lead.is_none() && self.reader().is_some() {
            progress::notice(&format!(
                "the sum's last {} stayed inside; more frames, such as zeros, would bring that end out",
                plural((config.points() - hop) as u64, "sample")
            ));
        }
        self.reader()
            .iter()
            .flat_map(|reader| values_of(reader).hints())
            .for_each(|hint| progress::notice(&hint));
    }

    /// Why no run on these frames can pass, if none can.
    pub fn objection(&self) -> Option<String> {
        let cause = match Shape::of(self.config()).input {
            port if port.is_float() => "is below the normal range of a binary32".to_owned(),
            port => format!("rounds to 0 in {} bits; give --full-scale or --bits", port.width),
        };
        self.reader()?
            .is_rounded_away()
            .then(|| format!("{}: it is not silent, but every sample {cause}", self.name))
    }
}
