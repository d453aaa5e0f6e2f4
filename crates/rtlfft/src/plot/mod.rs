//! Draws stacked charts as SVG or PNG.

mod heat;
mod marks;

pub use heat::Heat;
pub use marks::Mark;

use std::{
    io::Write,
    ops::Range,
    path::{Path, PathBuf},
};

use anyhow::{Result, anyhow, bail};
use plotters::{coord::Shift, prelude::*};
use rtlfft_signal::OutputFile;

const SIZE: (u32, u32) = (1100, 720);
const FONT: &str = "sans-serif";
/// Colours that stay apart for colour-blind readers.
const COLOURS: [RGBColor; 6] = [
    RGBColor(230, 159, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(70, 70, 70),
];

pub struct Axis {
    label: String,
    /// Values are plotted as powers of this base.
    log_base: Option<f64>,
}

impl Axis {
    pub fn linear(label: &str) -> Self {
        Self {
            label: label.to_owned(),
            log_base: None,
        }
    }

    pub fn log(label: &str, base: f64) -> Self {
        Self {
            label: label.to_owned(),
            log_base: Some(base),
        }
    }

    fn place(&self, value: f64) -> f64 {
        self.log_base.map_or(value, |base| value.log(base))
    }

    fn tick(&self, place: f64) -> String {
        let value = match self.log_base {
            Some(_) if (place - place.round()).abs() > 1e-9 => return String::new(),
            Some(base) => base.powf(place),
            None => place,
        };
        format!("{}", (value * 1e3).round() / 1e3 + 0.0)
    }

    fn range(&self, places: impl Iterator<Item = f64>, margin: f64) -> Range<f64> {
        let (low, high) = places
            .filter(|place| place.is_finite())
            .fold((f64::MAX, f64::MIN), |(low, high), place| {
                (low.min(place), high.max(place))
            });
        match high - low {
            ..0.0 => 0.0..1.0,
            0.0 => low - 1.0..high + 1.0,
            span => low - margin * span..high + margin * span,
        }
    }
}

pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
    pub mark: Mark,
}

impl Series {
    /// The strip's name in the key, if there is a strip.
    fn zeros_name(&self) -> Option<String> {
        let has_strip = matches!(self.mark, Mark::Trace) && !self.points.iter().all(marks::is_finite);
        has_strip.then(|| format!("{} is 0", self.name))
    }
}

pub struct Panel {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

/// A picture to be. It is created before the work, so that a bad path is refused at once.
pub struct PlotFile {
    file: OutputFile,
    svg: bool,
}

impl PlotFile {
    pub fn create(path: &Path, inputs: &[PathBuf]) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if extension != "svg" && extension != "png" {
            bail!("{}: a plot's name must end in .svg or .png", path.display());
        }
        Ok(Self {
            file: OutputFile::create(path, inputs)?,
            svg: extension == "svg",
        })
    }

    pub fn draw(mut self, title: &str, panels: &[Panel]) -> Result<()> {
        plotters::style::register_font(FONT, FontStyle::Normal, dejavu::sans::regular())
            .map_err(|_| anyhow!("bad font"))?;
        // The title may hold a file's name, and XML has no way to write a control character.
        let title = title.replace(char::is_control, " ");
        if self.svg {
            let mut text = String::new();
            draw(
                &SVGBackend::with_string(&mut text, SIZE).into_drawing_area(),
                &title,
                panels,
            )?;
            // SVG's own joins are mitred, and reach past the data.
            self.file
                .write_all(text.replacen("<svg ", "<svg stroke-linejoin=\"round\" ", 1).as_bytes())?;
        } else {
            let mut pixels = vec![0; 3 * (SIZE.0 * SIZE.1) as usize];
            draw(
                &BitMapBackend::with_buffer(&mut pixels, SIZE).into_drawing_area(),
                &title,
                panels,
            )?;
            let mut encoder = png::Encoder::new(&mut self.file, SIZE.0, SIZE.1);
            encoder.set_color(png::ColorType::Rgb);
            encoder.write_header()?.write_image_data(&pixels)?;
        }
        Ok(self.file.commit()?)
    }
}

fn draw<B: DrawingBackend<ErrorType: 'static>>(
    page: &DrawingArea<B, Shift>,
    title: &str,
    panels: &[Panel],
) -> Result<()> {
    page.fill(&WHITE)?;
    let title_size = (1650 / title.chars().count().max(1) as u32).clamp(11, 20);
    let body = page.margin(10, 0, 0, 0).titled(title, (FONT, title_size))?;
    // Of two panels, the upper one is the subject, unless there is a heat map.
    let is_heat = |panel: &Panel| panel.series.iter().any(|series| matches!(series.mark, Mark::Heat(_)));
    let has_heat = panels.iter().any(is_heat);
    let upper = if has_heat { 45 } else { 62 };
    let areas = if panels.len() == 2 {
        <[_; 2]>::from(body.split_vertically(upper.percent())).to_vec()
    } else {
        vec![body]
    };
    // The key stands beside each chart, where it hides no data.
    let all_series = || panels.iter().flat_map(|panel| &panel.series);
    let longest_name = all_series().flat_map(|series| series.zeros_name().into_iter().chain([series.name.clone()]));
    let longest_name = longest_name.map(|name| name.len()).max().unwrap_or(0);
    let key_width = (40 + 7 * longest_name.max(if has_heat { 10 } else { 0 }) as u32).min(SIZE.0 / 2);

    for (area, panel) in areas.iter().zip(panels) {
        let placed = |series: &Series| -> Vec<_> {
            series
                .points
                .iter()
                .map(|&(x, y)| (panel.x.place(x), panel.y.place(y)))
                .collect()
        };
        let all: Vec<_> = panel.series.iter().flat_map(placed).collect();
        let has_dots = panel.series.iter().any(|series| matches!(series.mark, Mark::Dots(_)));
        let x_range = panel
            .x
            .range(all.iter().map(|point| point.0), if has_dots { 0.08 } else { 0.01 });
        let y_range = panel
            .y
            .range(all.iter().map(|point| point.1), if is_heat(panel) { 0.0 } else { 0.08 });

        let (area, key) = area.split_horizontally(SIZE.0 - key_width);
        let mut builder = ChartBuilder::on(&area);
        builder
            .margin(10)
            .margin_right(30)
            .x_label_area_size(45)
            .y_label_area_size(85);
        let mut chart = builder.build_cartesian_2d(x_range, y_range)?;
        chart
            .configure_mesh()
            .x_desc(&panel.x.label)
            .y_desc(&panel.y.label)
            .x_label_formatter(&|place| panel.x.tick(*place))
            .y_label_formatter(&|place| panel.y.tick(*place))
            .label_style((FONT, 15))
            .y_labels(if all.iter().any(marks::is_finite) { 8 } else { 0 })
            .max_light_lines(0)
            .bold_line_style(RGBColor(225, 225, 225))
            .draw()?;

        let mut entries = Vec::new();
        for series in &panel.series {
            // A name has one colour on the whole page.
            let colour = COLOURS[all_series().position(|other| other.name == series.name).unwrap_or(0) % COLOURS.len()];
            let colour = marks::draw(chart.plotting_area(), &placed(series), &series.mark, colour)?;
            match &series.mark {
                Mark::Heat(heat) => entries.extend(heat.scale(&series.name)),
                _ => entries.push((series.name.clone(), colour)),
            }
            entries.extend(series.zeros_name().map(|name| (name, BLACK)));
        }
        for (row, (name, colour)) in (0..).zip(entries) {
            let top = 14 + 20 * row;
            key.draw(&Rectangle::new([(0, top + 3), (16, top + 9)], colour.filled()))?;
            key.draw(&Text::new(name, (22, top), (FONT, 15)))?;
        }
    }
    Ok(page.present()?)
}
