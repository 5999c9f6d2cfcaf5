//! The one writer, which `Display`, serde and conversions drive.

use alloc::vec::Vec;
use core::fmt::{self, Formatter};

use lit_common::kit::number::Decimal;
use lit_common::kit::write::string::{common_escape, quoted};
use lit_common::kit::write::{
    Chunked, Collection, Emit, Output, Printer, Spacing, Special, Written, displayed, no_literal,
    number,
};

use crate::convert::{exact_number, inexact};
use crate::grammar::is_name;
use crate::value::whole;
use crate::{Compound, Type, Value};

pub(crate) const FORMAT: &str = "Conduct";

const TWO_TO_THE_53: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
/// From here up no integer type of 64 bits can be meant, so a number has its round digits and no point.
const TWO_TO_THE_64: f64 = u64::MAX as f64;

/// Writes Conduct. Like `lit_common::kit`, it is no part of the stable interface.
#[doc(hidden)]
#[derive(Debug)]
pub struct Writer<O = Vec<u8>>(pub Printer<O>);

impl<O: Output> Writer<O> {
    #[doc(hidden)]
    pub fn new(out: O, is_pretty: bool) -> Self {
        Self(Printer::new(out, Spacing::pretty_if(is_pretty)))
    }

    fn value(&mut self, value: &Value) -> Written {
        match value {
            Value::Nil => self.null(),
            Value::Bool(truth) => self.bool(*truth),
            Value::Number(number) => self.number(*number),
            Value::String(text) => self.string(text),
            Value::Array(items) => {
                self.open(Collection::Sequence)?;
                items.iter().try_for_each(|item| self.item().and_then(|()| self.value(item)))?;
                self.close(Collection::Sequence)
            }
            Value::Compound(compound) => self.compound(compound),
            Value::Type(definition) => self.definition(definition),
        }
    }

    fn compound(&mut self, compound: &Compound) -> Written {
        self.open(Collection::Map)?;
        for (key, value) in compound {
            self.key(Collection::Map, key)?;
            self.value(value)?;
        }
        self.close(Collection::Map)
    }

    /// `num?` is written in quotes, since conduct-tk reads it only so.
    fn definition(&mut self, definition: &Type) -> Written {
        self.0.open("type {")?;
        for (key, name) in definition.iter() {
            self.key(Collection::Map, key)?;
            self.name(name)?;
        }
        self.0.close("}")
    }

    /// A `Value` does not know how its number was spelt, so a whole one has no point.
    #[inline]
    fn number(&mut self, number: f64) -> Written {
        let integer = number as i64;
        if number.abs() < TWO_TO_THE_53 && (integer as f64).to_bits() == number.to_bits() {
            number::signed(&mut self.0.out, integer)
        } else if number.abs() < TWO_TO_THE_53 {
            number::positional(&mut self.0.out, number, false)
        } else {
            self.large_number(number)
        }
    }

    /// It has its own digits, which an integer type can read, unless it is round.
    #[cold]
    fn large_number(&mut self, number: f64) -> Written {
        if number.is_nan() {
            self.0.put("NaN")
        } else if number.abs() < TWO_TO_THE_64 || (whole(number).is_some() && !is_round(number)) {
            write!(self.0.out, "{number:.0}")
        } else {
            self.float(number)
        }
    }

    #[inline(always)]
    fn name(&mut self, text: &str) -> Written {
        if is_name(text) { self.0.put(text) } else { self.string(text) }
    }
}

/// Whether so few digits read back as `number` that someone may have written just those, as in 10²³.
fn is_round(number: f64) -> bool {
    Decimal::of(number).is_some_and(|decimal| decimal.digit_count() <= f64::DIGITS as usize)
}

impl<O: Output> Emit for Writer<O> {
    fn format(&self) -> &'static str {
        FORMAT
    }

    fn null(&mut self) -> Written {
        self.0.put("nil")
    }

    #[inline]
    fn bool(&mut self, truth: bool) -> Written {
        if truth { self.0.put("true") } else { self.0.put("false") }
    }

    #[inline]
    fn integer(&mut self, integer: i64) -> Written {
        if integer.unsigned_abs() > 1 << f64::MANTISSA_DIGITS {
            Value::try_from(integer)?;
        }
        number::signed(&mut self.0.out, integer)
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        exact_number(digits).ok_or_else(|| inexact(digits))?;
        self.0.put(digits)
    }

    /// There are no exponents, and the only literal for infinity is a decimal that overflows.
    #[inline]
    fn float(&mut self, float: f64) -> Written {
        match float {
            // The shortest digits of such a number would be padded with zeros.
            _ if (TWO_TO_THE_53..TWO_TO_THE_64).contains(&float.abs()) => {
                write!(self.0.out, "{float:.1}")
            }
            _ if float.is_finite() => {
                number::positional(&mut self.0.out, float, float.abs() < TWO_TO_THE_64)
            }
            f64::INFINITY => write!(self.0.out, "1{:0309}", 0),
            f64::NEG_INFINITY => write!(self.0.out, "-1{:0309}", 0),
            _ => Err(no_literal(FORMAT, "NaN")),
        }
    }

    #[inline]
    fn string(&mut self, text: &str) -> Written {
        quoted(&mut self.0.out, text, common_escape)
    }

    #[inline]
    fn open(&mut self, collection: Collection) -> Written {
        if collection == Collection::Set {
            self.0.warn("Conduct has no sets, so each is written as an array");
        }
        self.0.open(if collection.has_keys() { "{" } else { "[" })
    }

    #[inline]
    fn item(&mut self) -> Written {
        self.0.item()
    }

    #[inline(always)]
    fn key(&mut self, _: Collection, key: &str) -> Written {
        self.0.item()?;
        self.name(key)?;
        self.0.put(": ")
    }

    #[inline]
    fn close(&mut self, collection: Collection) -> Written {
        self.0.close(if collection.has_keys() { "}" } else { "]" })
    }

    fn special(&mut self, special: Special<'_>) -> Written {
        match special {
            Special::Native { format: FORMAT, literal, .. } => write!(self.0.out, "{literal}"),
            _ => Err(special.refusal(FORMAT)),
        }
    }
}

/// On one line for `{}`, and laid out for `{:#}`.
fn display(
    f: &mut Formatter<'_>,
    write: impl FnOnce(&mut Writer<Chunked<'_>>) -> Written,
) -> fmt::Result {
    let is_pretty = f.alternate();
    displayed(f, |out| {
        let mut writer = Writer::new(out, is_pretty);
        write(&mut writer).map(|()| writer.0.out)
    })
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        display(f, |writer| writer.value(self))
    }
}

impl fmt::Display for Compound {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        display(f, |writer| writer.compound(self))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        display(f, |writer| writer.definition(self))
    }
}
