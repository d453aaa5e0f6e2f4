//! Walks a JSON document without holding it, and gathers its arrays and its sample rate.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::cursor::Cursor;
use super::series::{Series, to_number};
use crate::ReadOptions;

const MAX_ARRAYS: usize = 256;
const RATE_KEYS: [&str; 6] = ["samplerate", "samplingrate", "sampleratehz", "samprate", "rate", "fs"];

pub(super) struct Document<'a> {
    pub cursor: &'a Cursor,
    pub options: &'a ReadOptions,
    pub series: Vec<Series>,
    pub sample_rate: Option<f64>,
}

/// A value outside any array, with the key that it is under.
pub(super) struct Member<'d, 'a> {
    pub document: &'d mut Document<'a>,
    pub key: String,
}

impl Member<'_, '_> {
    fn scalar<E>(self, value: Value) -> Result<(), E> {
        let key = self.key.replace(['_', '-', ' '], "");
        if RATE_KEYS.iter().any(|known| known.eq_ignore_ascii_case(&key)) {
            self.document.sample_rate = to_number(&value).ok().map(|number| number.value.re);
        }
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Member<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.document.cursor.start_value();
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Member<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("any JSON value")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        let Document {
            cursor,
            options,
            series: all,
            ..
        } = self.document;
        if all.len() == MAX_ARRAYS {
            return Err(de::Error::custom(format!(
                "the file passes the limit of {MAX_ARRAYS} named arrays"
            )));
        }
        // Only the start of a name is ever shown or asked for.
        let mut series = Series::new(self.key.chars().take(256).collect());
        while let Some(element) = elements.next_element::<Value>()? {
            series.push(&element, cursor.place(), options);
            cursor.start_value();
        }
        all.push(series);
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        drop(self.key);
        while let Some(key) = members.next_key()? {
            members.next_value_seed(Member {
                document: self.document,
                key,
            })?;
        }
        Ok(())
    }

    fn visit_f64<E>(self, value: f64) -> Result<(), E> {
        self.scalar(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<(), E> {
        self.scalar(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<(), E> {
        self.scalar(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Result<(), E> {
        self.scalar(value.into())
    }

    fn visit_bool<E>(self, _: bool) -> Result<(), E> {
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }
}
