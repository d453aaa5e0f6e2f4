//! The ways to draw a series of points.

use anyhow::Result;
use plotters::{coord::types::RangedCoordf64, prelude::*};

use super::{FONT, Heat};

/// More bars than this would be under a pixel wide, so each shows the highest of several points.
const MAX_BARS: usize = 1024;
const STRIP_HEIGHT: i32 = 5;
const FAINT: RGBColor = RGBColor(190, 190, 190);

pub enum Mark {
    Line,
    /// A thin line through many points. Where it is at minus infinity it breaks, and a strip at the foot says so.
    Trace,
    /// Pale bars from the foot, behind the rest.
    Bars,
    /// Dots, with this label beside each. Those with no label are faint.
    Dots(String),
    /// Colours between the series' two points, which are corners.
    Heat(Heat),
}

pub fn is_finite(point: &(f64, f64)) -> bool {
    point.0.is_finite() && point.1.is_finite()
}

/// Returns the colour that the marks took.
pub fn draw<B: DrawingBackend<ErrorType: 'static>>(
    area: &DrawingArea<B, Cartesian2d<RangedCoordf64, RangedCoordf64>>,
    points: &[(f64, f64)],
    mark: &Mark,
    colour: RGBColor,
) -> Result<RGBColor> {
    let (x_range, foot) = (area.get_x_range(), area.get_y_range().start);
    let half_step = points.get(1).map_or(0.5, |second| (second.0 - points[0].0) / 2.0);
    let span = |run: &[(f64, f64)]| {
        (
            (run[0].0 - half_step).max(x_range.start),
            (run[run.len() - 1].0 + half_step).min(x_range.end),
        )
    };
    let pale = |level: u8| level / 2 + 128;
    let colour = match mark {
        Mark::Bars => RGBColor(pale(colour.0), pale(colour.1), pale(colour.2)),
        Mark::Dots(label) if label.is_empty() => FAINT,
        _ => colour,
    };
    let finite: Vec<_> = points.iter().copied().filter(is_finite).collect();
    match mark {
        // The joins of one thick path would overshoot.
        Mark::Line => finite
            .windows(2)
            .try_for_each(|pair| area.draw(&PathElement::new(pair, colour.stroke_width(2))))?,
        Mark::Trace => {
            for run in points.chunk_by(|a, b| is_finite(a) == is_finite(b)) {
                match run {
                    [first, ..] if !is_finite(first) => {
                        let (left, right) = span(run);
                        let width = area.map_coordinate(&(right, foot)).0 - area.map_coordinate(&(left, foot)).0;
                        let strip = Rectangle::new([(0, -STRIP_HEIGHT), (width.max(1), 0)], BLACK.filled());
                        area.draw(&(EmptyElement::at((left, foot)) + strip))
                    }
                    [only] => area.draw(&Circle::new(*only, 2, colour.filled())),
                    _ => area.draw(&PathElement::new(run, colour)),
                }?;
            }
        }
        Mark::Bars => {
            for run in points.chunks(points.len().div_ceil(MAX_BARS).max(1)) {
                let ((left, right), top) = (span(run), run.iter().map(|point| point.1).fold(foot, f64::max));
                let [corner, far] = [(left, top), (right, foot)].map(|point| area.map_coordinate(&point));
                let bar = Rectangle::new([(0, 0), ((far.0 - corner.0).max(1), far.1 - corner.1)], colour.filled());
                if top > foot {
                    area.draw(&(EmptyElement::at((left, top)) + bar))?;
                }
            }
        }
        Mark::Heat(heat) => heat.draw(area, points[0], points[1])?,
        Mark::Dots(label) => {
            for point in finite {
                let dot = EmptyElement::at(point) + Circle::new((0, 0), 5, colour.filled());
                area.draw(&(dot + Text::new(label.clone(), (8, -16), (FONT, 14))))?;
            }
        }
    }
    Ok(colour)
}
