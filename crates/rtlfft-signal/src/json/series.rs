//! Collects the elements of one JSON array as samples.

use serde_json::Value;

use crate::ReadOptions;
use crate::columns::{self, Column, Selection};
use crate::error::{FileError, Place, quoted};
use crate::source::Sample;
use crate::spool::Spool;
use crate::text::number::{self, Mark, Number};

/// What the elements are. The first one decides.
enum Shape {
    Numbers,
    Rows { selection: Selection, width: usize },
    Records { re: String, im: Option<String> },
}

pub(super) struct Series {
    pub name: String,
    pub is_complex: bool,
    /// Whether the elements are rows or records, which hold their own columns.
    pub is_table: bool,
    /// Whether any element looked like a sample.
    pub has_numbers: bool,
    pub notices: Vec<String>,
    /// An error is kept, not raised, since the array may turn out not to be the signal.
    pub samples: Result<Spool, FileError>,
    shape: Option<Shape>,
}

impl Series {
    pub fn new(name: String) -> Self {
        let samples = Ok(Spool::new());
        Self {
            name,
            is_complex: false,
            is_table: false,
            has_numbers: false,
            notices: Vec::new(),
            samples,
            shape: None,
        }
    }

    pub fn push(&mut self, element: &Value, place: Place, options: &ReadOptions) {
        self.has_numbers = self.has_numbers || holds_number(element);
        if self.samples.is_err() {
            return;
        }
        let sample = self
            .sample(element, options)
            .map_err(|error| FileError::at(place, error));
        if let Ok(spool) = &mut self.samples {
            spool.is_complex = self.is_complex;
            if let Err(error) = sample.and_then(|sample| spool.push(sample)) {
                self.samples = Err(error);
            }
        }
    }

    fn sample(&mut self, element: &Value, options: &ReadOptions) -> Result<Sample, FileError> {
        let shape = match &mut self.shape {
            Some(shape) => shape,
            unknown => {
                self.is_table = element.is_array() || element.is_object();
                unknown.insert(Shape::of(element, options, &mut self.notices)?)
            }
        };
        let (re, im) = match (shape, element) {
            (Shape::Numbers, _) => (element, None),
            (Shape::Rows { selection, width }, Value::Array(row)) if row.len() == *width => {
                (&row[selection.re], selection.im.map(|im| &row[im]))
            }
            (Shape::Records { re, im }, Value::Object(record)) => {
                let field = |key| {
                    record
                        .get(key)
                        .ok_or_else(|| FileError::new(format!("{} is missing", quoted(key))))
                };
                (field(re)?, im.as_deref().map(field).transpose()?)
            }
            _ => {
                return Err(FileError::new(format!(
                    "{} is not shaped like the first sample",
                    quoted(&element.to_string())
                )));
            }
        };
        let re = to_number(re)?;
        self.is_complex |= re.is_complex || im.is_some();
        match im.map(to_number).transpose()? {
            None => Ok(re.value),
            Some(im) if re.is_complex || im.is_complex => Err(FileError::new("a component is itself complex")),
            Some(im) => Ok(Sample::new(re.value.re, im.value.re)),
        }
    }
}

impl Shape {
    fn of(first: &Value, options: &ReadOptions, notices: &mut Vec<String>) -> Result<Self, FileError> {
        // A null stands for a number, which must be reported and not passed over.
        let column = |name, value: &Value| {
            let number = to_number(value);
            Column::new(
                name,
                value.is_null() || number.is_ok(),
                number.is_ok_and(|number| number.is_complex),
            )
        };
        Ok(match first {
            Value::Array(row) => {
                let columns: Vec<_> = row
                    .iter()
                    .map(|value| Column {
                        is_numeric: true,
                        ..column(None, value)
                    })
                    .collect();
                Self::Rows {
                    selection: columns::select(&columns, options, notices)?,
                    width: row.len(),
                }
            }
            Value::Object(record) => {
                let columns: Vec<_> = record
                    .iter()
                    .map(|(key, value)| column(Some(key.clone()), value))
                    .collect();
                let Selection { re, im } = columns::select(&columns, options, notices)?;
                let key = |index: usize| columns[index].name.clone().unwrap_or_default();
                Self::Records {
                    re: key(re),
                    im: im.map(key),
                }
            }
            _ => Self::Numbers,
        })
    }
}

pub(super) fn to_number(value: &Value) -> Result<Number, FileError> {
    match (value.as_f64(), value.as_str()) {
        (Some(value), _) => Ok(Number::real(value)),
        // JSON has no thousands marks, so a comma outside a pair is a decimal one in disguise.
        (_, Some(text)) if text.contains(',') && !text.starts_with('(') => Err(FileError::new(format!(
            "{} has a comma; JSON numbers take a decimal point only",
            quoted(text)
        ))),
        (_, Some(text)) => number::finite(text.trim(), Mark::Point).map_err(FileError::new),
        _ => Err(FileError::new(format!(
            "{} is not a number",
            quoted(&value.to_string())
        ))),
    }
}

fn holds_number(element: &Value) -> bool {
    match element {
        Value::Array(row) => row.iter().any(holds_number),
        Value::Object(record) => record.values().any(holds_number),
        _ => to_number(element).is_ok(),
    }
}
