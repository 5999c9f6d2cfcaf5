//! A type that uses all of serde's data model, and every way to tag an enum.

#![expect(missing_docs, reason = "each item is named for what it exercises")]

use std::collections::BTreeMap;

use arbitrary::{Arbitrary, Result, Unstructured};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub enum Everything {
    Unit,
    Newtype(Box<Self>),
    Tuple(Scalars, Containers),
    Struct { r#type: Untagged, r#in: Option<Flattened> },
    EmptyTuple(),
    EmptyStruct {},
    Internal(Internal),
    Adjacent(Adjacent),
    Untagged(Untagged),
    Flattened(Flattened),
    Json(Json),
    Many(Vec<Self>),
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct Scalars {
    truth: bool,
    narrow: (i8, i16, i32, u8, u16, u32),
    wide: Wide,
    #[arbitrary(with = |u: &mut Unstructured| Ok(i128::from(u.arbitrary::<i32>()?) << 90))]
    signed: i128,
    #[arbitrary(with = |u: &mut Unstructured| Ok(u128::from(u.arbitrary::<u32>()?) << 96))]
    unsigned: u128,
    single: f32,
    double: Float,
    character: char,
    text: String,
    #[serde(with = "serde_bytes")]
    bytes: Vec<u8>,
    unit: ((), UnitStruct),
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct Containers {
    empty: Option<EmptyStruct>,
    options: Vec<Option<Vec<bool>>>,
    by_text: BTreeMap<String, TupleStruct>,
    by_integer: BTreeMap<i16, [String; 2]>,
    by_truth: BTreeMap<bool, char>,
    by_variant: BTreeMap<Colour, Wide>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    skipped: Vec<u8>,
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct UnitStruct;

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct EmptyStruct {}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct TupleStruct(bool, String);

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Arbitrary, Serialize, Deserialize)]
pub enum Colour {
    Red,
    #[serde(rename = "dark green")]
    Green,
}

/// Each of the values that serde must read before it knows their types.
#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct Buffered {
    truth: bool,
    text: String,
    list: Vec<u8>,
    map: BTreeMap<String, bool>,
    option: Option<String>,
    wide: Wide,
    float: Float,
    empty: Option<EmptyStruct>,
    colour: Colour,
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
#[serde(tag = "kind")]
pub enum Internal {
    Unit,
    Newtype(Buffered),
    Struct { json: Json, untagged: Untagged },
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
#[serde(tag = "t", content = "c")]
pub enum Adjacent {
    Unit,
    Text(String),
    Tuple(Vec<u8>, bool),
    Struct { buffered: Buffered },
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Untagged {
    Null,
    Truth(bool),
    Wide(Wide),
    Float(Float),
    Text(String),
    List(Vec<Self>),
    Map(BTreeMap<String, Self>),
}

#[derive(Debug, PartialEq, Arbitrary, Serialize, Deserialize)]
pub struct Flattened {
    id: u8,
    #[serde(flatten)]
    buffered: Option<Buffered>,
    #[serde(flatten)]
    tagged: Adjacent,
}

/// An integer that a double holds, of any size up to 64 bits.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Wide(u64);

impl<'a> Arbitrary<'a> for Wide {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Self(u64::from(u.arbitrary::<u16>()?) << u.int_in_range(0..=48)?))
    }
}

/// Most often a float that is whole or has few digits.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Float(f64);

impl<'a> Arbitrary<'a> for Float {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let scale = *u.choose(&[1.0, 0.25, 1e-7, 1e14, 1e16, 1e20, 1e300])?;
        Ok(Self(if u.ratio(1, 8)? {
            u.arbitrary()?
        } else {
            f64::from(u.arbitrary::<i16>()?) * scale
        }))
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Json(pub Value);

impl<'a> Arbitrary<'a> for Json {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let signed = -i64::from(u.arbitrary::<u16>()?) << u.int_in_range(0..=47)?;
        Ok(Self(json!([u.arbitrary::<Untagged>()?, signed, "", [], {}, false, null])))
    }
}

/// `count` values, always the same. Their bytes are mostly small, so that much is empty.
pub fn values<T: for<'a> Arbitrary<'a>>(count: usize) -> impl Iterator<Item = T> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..count).filter_map(move |_| {
        let bytes: Vec<u8> = (0..300).map(|_| rng.u8(..) >> (rng.u8(..4) / 3 * 6)).collect();
        Unstructured::new(&bytes).arbitrary().ok()
    })
}
