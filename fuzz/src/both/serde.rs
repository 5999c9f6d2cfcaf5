//! serde, both ways. The functions are generic so that only the serde targets compile the model.

use std::collections::BTreeMap;
use std::fmt::Debug;

use arbitrary::Arbitrary;
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::dialect::{self, Deserializer, Error, ErrorKind, parse};
use super::options;
use crate::property;

/// A type that can be made from any bytes, written and read.
pub trait Model: for<'a> Arbitrary<'a> + Serialize + DeserializeOwned + PartialEq + Debug {}

impl<T: for<'a> Arbitrary<'a> + Serialize + DeserializeOwned + PartialEq + Debug> Model for T {}

/// Any bytes: the `T` that they stand for reads back, and as a text they read the same both ways.
pub fn round_trip_and_fast_path<T: Model>(data: &[u8]) {
    if let Some(value) = property::arbitrary::<T>(data) {
        reads_back(&value);
    }
    let text = &*String::from_utf8_lossy(data);
    _ = read::<T>(text);
    _ = read::<serde_json::Value>(text);
    _ = read::<Vec<Option<(f32, i128, char)>>>(text);
    _ = read::<BTreeMap<String, Option<IgnoredAny>>>(text);
    _ = read::<BTreeMap<i8, Result<bool, Vec<u64>>>>(text);
}

/// `serde_json` is the control: no format can tell `Some(())` from `None`.
fn reads_back<T: Model>(value: &T) {
    let json = serde_json::to_string(value).unwrap();
    if serde_json::from_str::<T>(&json).ok().as_ref() != Some(value) {
        return;
    }
    let text = match dialect::to_string(value) {
        Err(error) if matches!(error.kind(), ErrorKind::Limit(_)) => return,
        text => text.unwrap(),
    };
    assert_eq!(dialect::to_value(value), parse(&text), "{text:?}");
    for text in [text, dialect::to_string_pretty(value).unwrap()] {
        match read::<T>(&text) {
            Err(error) if property::is_over_budget(&error) => {}
            read => assert_eq!(read.as_ref(), Ok(value), "{text:?}"),
        }
    }
}

/// Reads by the fast path, and by a document alone. Printed, so that NaN and the sign of a zero count.
fn read<T: DeserializeOwned + Debug>(text: &str) -> Result<T, Error> {
    let fast = options().deserialize::<T>(text);
    let general = T::deserialize(&mut Deserializer::from(options().document(text)));
    let gist = |read: &Result<T, Error>| format!("{:?}", read.as_ref().map_err(Error::kind));
    assert_eq!(gist(&fast), gist(&general), "{text:?}");
    fast.inspect_err(|error| property::error_is_placed(text, error))
}
