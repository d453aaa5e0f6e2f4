//! `rtlfft_transpose`.

use num_complex::Complex64;
use rtlfft_hdl::{Config, Param};

use super::{BitExact, CoreModel, Dft, Exact};
use crate::{Sample, Settings, Transformed, area, counts::NONE};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| Box::new(Matrix::<Sample>::new(config)),
    exact: |config| Box::new(Matrix::<Complex64>::new(config)),
    judge: |accuracy, config, results, exact, _| accuracy.add_within(config, results, exact, 0.0),
    as_spectrum: |_, samples| samples,
    counts: |_, _| NONE,
    area: |config, counts| {
        let samples = config.get(Param::Rows) as usize * config.points() * config.channels();
        area::of_block(config, counts, samples as f64 * f64::from(config.get(Param::InWidth)))
    },
};

#[derive(Clone, Debug)]
struct Matrix<T> {
    rows_so_far: Vec<Vec<T>>,
    rows: usize,
    channels: usize,
}

impl<T: Copy> Matrix<T> {
    fn new(config: &Config) -> Self {
        Self {
            rows_so_far: Vec::new(),
            rows: config.get(Param::Rows) as usize,
            channels: config.channels(),
        }
    }

    /// The columns of the matrix that `row` completes, if it completes one.
    fn add(&mut self, row: Vec<T>) -> Vec<T> {
        let columns = (0..row.len()).step_by(self.channels);
        self.rows_so_far.push(row);
        if self.rows_so_far.len() < self.rows {
            return Vec::new();
        }
        let (rows, channels) = (std::mem::take(&mut self.rows_so_far), self.channels);
        let column = |first: usize| rows.iter().flat_map(move |row| &row[first..first + channels]);
        columns.flat_map(column).copied().collect()
    }
}

impl BitExact for Matrix<Sample> {
    fn transform(&mut self, frame: &mut Vec<Sample>, _: Settings) -> Transformed<'_> {
        *frame = self.add(std::mem::take(frame));
        Transformed {
            shift: 0,
            saturated: &[],
        }
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

impl Exact for Matrix<Complex64> {
    fn results(&mut self, values: Vec<Complex64>, _: Settings, _: Dft) -> Vec<Complex64> {
        self.add(values)
    }
}
