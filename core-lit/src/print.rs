use core::fmt;

use lit_common::kit::write::displayed;
use lit_common::kit::write::string::{common_escape, quoted};

use crate::Value;

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unit => f.write_str("unit"),
            Self::Bool(truth) => write!(f, "{truth}"),
            Self::Int(int) => write!(f, "{int}"),
            Self::Float(float) => write_float(f, *float),
            Self::String(text) => {
                displayed(f, |mut out| quoted(&mut out, text, common_escape).map(|()| out))
            }
        }
    }
}

/// A float needs its point, and cannot have an exponent.
fn write_float(f: &mut fmt::Formatter<'_>, float: f64) -> fmt::Result {
    match float {
        f64::INFINITY => f.write_str("Float::INF"),
        f64::NEG_INFINITY => f.write_str("Float::NEG_INF"),
        _ if float.is_nan() => f.write_str("Float::NAN"),
        _ if float % 1.0 == 0.0 => write!(f, "{float}.0"),
        _ => write!(f, "{float}"),
    }
}
