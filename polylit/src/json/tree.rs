//! The writer whose output is a [`Json`] tree, for the dialects that must see a whole value first.

use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Collection, Emit, Special, Written, no_literal};
use lit_common::{Error, ErrorKind, Limit};

use super::{Json, NonFinite, number, stream};

/// A tagged value takes up to three levels of JSON for each of its own, and as many for a leaf.
const LEVELS_PER_LEVEL: usize = 3;

/// Reads a text that is one JSON value. A fault of syntax has a span, and any other a path.
pub(crate) fn read(text: &str, limits: &Limits) -> Result<Json, Error> {
    let levels = limits.max(Limit::Nesting).saturating_add(2).saturating_mul(LEVELS_PER_LEVEL);
    let mut tree = Tree::new("JSON", Objects::Data);
    match stream(text, NonFinite::Tagged, &limits.with(Limit::Nesting, levels), &mut tree) {
        Err(error) if error.kind() == ErrorKind::Limit(Limit::Nesting) => {
            Err(limits.exceeded(Limit::Nesting))
        }
        read => read.map(|()| tree.finish()),
    }
}

/// What the objects of a tree stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Objects {
    /// Themselves.
    Data,
    /// Nothing. An object of the source is refused, as it is for the next two.
    None,
    /// Complex numbers, in the form of plain JSON.
    Complex,
    /// Rationals too.
    Numbers,
}

pub(crate) struct Tree {
    /// The format that the tree is for.
    format: &'static str,
    objects: Objects,
    /// The collections that are open, and then the finished value.
    stack: Vec<Json>,
    pub(crate) has_sets: bool,
}

impl Tree {
    pub(crate) fn new(format: &'static str, objects: Objects) -> Self {
        Self { format, objects, stack: Vec::new(), has_sets: false }
    }

    pub(crate) fn finish(mut self) -> Json {
        self.stack.pop().unwrap_or(Json::Null)
    }

    #[expect(clippy::unnecessary_wraps, reason = "it ends each event")]
    fn add(&mut self, json: Json) -> Written {
        match self.stack.last_mut() {
            Some(Json::Array(items)) => items.push(json),
            Some(Json::Object(fields)) => {
                if let Some((_, value)) = fields.last_mut() {
                    *value = json;
                }
            }
            _ => self.stack.push(json),
        }
        Ok(())
    }

    fn pair(&mut self, names: [&str; 2], parts: [Json; 2]) -> Written {
        self.add(Json::Object(names.into_iter().map(String::from).zip(parts).collect()))
    }
}

impl Emit for Tree {
    fn format(&self) -> &'static str {
        self.format
    }

    fn null(&mut self) -> Written {
        self.add(Json::Null)
    }

    fn bool(&mut self, truth: bool) -> Written {
        self.add(Json::Bool(truth))
    }

    fn integer(&mut self, integer: i64) -> Written {
        self.add(Json::Integer(integer.into()))
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.add(integer(digits))
    }

    fn float(&mut self, float: f64) -> Written {
        self.add(Json::Float(float))
    }

    fn string(&mut self, text: &str) -> Written {
        self.add(Json::String(text.into()))
    }

    fn open(&mut self, collection: Collection) -> Written {
        if collection.has_keys() && self.objects != Objects::Data {
            return Err(no_literal(self.format, "a value with keys"));
        }
        self.has_sets |= collection == Collection::Set;
        self.stack.push(if collection.has_keys() {
            Json::Object(Vec::new())
        } else {
            Json::Array(Vec::new())
        });
        Ok(())
    }

    fn item(&mut self) -> Written {
        Ok(())
    }

    fn key(&mut self, _: Collection, key: &str) -> Written {
        if let Some(Json::Object(fields)) = self.stack.last_mut() {
            fields.push((key.into(), Json::Null));
        }
        Ok(())
    }

    fn close(&mut self, _: Collection) -> Written {
        let whole = self.stack.pop().unwrap_or(Json::Null);
        self.add(whole)
    }

    fn special(&mut self, special: Special<'_>) -> Written {
        match (special, self.objects) {
            (Special::Complex(re, im), Objects::Complex | Objects::Numbers) => {
                self.pair(["re", "im"], [re, im].map(Json::Float))
            }
            (Special::Rational(above, below), Objects::Numbers) => {
                self.pair(["numerator", "denominator"], [above, below].map(integer))
            }
            _ => Err(special.refusal(self.format)),
        }
    }
}

fn integer(digits: &str) -> Json {
    Json::Integer(number::integer(digits).unwrap_or_default())
}
