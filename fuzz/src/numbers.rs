//! `lit-common`'s number readers and its tower.

use lit_common::kit::number::{digits, float};
use lit_common::{BigInt, Int, Number, Rational};

use crate::property;

/// Any bytes: floats are what `std` reads, integers what num-bigint does, and comparison is exact.
pub fn readers(data: &[u8]) {
    decimal(data);
    if let Some((mantissa, exponent)) = property::arbitrary::<(u64, i16)>(data) {
        let exponent = i32::from(exponent % 400);
        assert_eq!(
            Ok(float::nearest_scaled(mantissa, exponent)),
            format!("{mantissa}e{exponent}").parse()
        );
    }
    if let [radix, digits @ ..] = data {
        integer(digits, *radix);
    }
    if let Some((a, b)) = property::arbitrary::<(Number, Number)>(data) {
        comparison(&a, &b);
        // Its nearest double is where a number is hardest to tell from another.
        comparison(&a, &a.to_complex().into());
    }
}

/// The front of `data`, as digits, a point, digits and an exponent.
fn decimal(data: &[u8]) {
    let text = &*String::from_utf8_lossy(data);
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = split_digits(rest.strip_prefix('.').unwrap_or_default());
    let (sign, rest) =
        rest.strip_prefix("e-").map_or((1, rest.trim_start_matches('e')), |r| (-1, r));
    let exponent = sign * float::exponent(split_digits(rest).0).min(50_000);
    let expected = format!("0{whole}.{fraction}e{exponent}").parse();
    assert_eq!(Ok(float::nearest(whole, fraction, exponent)), expected);
    if !whole.is_empty() {
        let int = Int::from_ascii(whole, 10).unwrap();
        assert_eq!((Ok(int.to_f64()), Ok(int.into())), (whole.parse(), whole.parse::<BigInt>()));
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    let len = text.bytes().take_while(u8::is_ascii_digit).count();
    assert_eq!((digits::count(text.as_bytes()), digits::append(text.as_bytes(), 0).1), (len, len));
    text.split_at(len)
}

fn integer(digits: &[u8], radix: u8) {
    let int = Int::from_digits(digits, radix);
    let expected = digits.iter().fold(BigInt::ZERO, |sum, &digit| sum * radix + digit);
    assert_eq!(*int.to_bigint(), expected);
    assert_eq!((-&int).to_string(), (-&expected).to_string());
    if (2..=36).contains(&radix) {
        assert_eq!(
            Int::from_ascii(&expected.to_str_radix(radix.into()), radix).as_ref(),
            Some(&int)
        );
    }
    if let Some(written) = int.to_digits(radix) {
        assert_eq!(written, expected.magnitude().to_radix_be(radix.into()));
    }
}

/// Finite real numbers compare as their cross products do.
fn comparison(a: &Number, b: &Number) {
    assert_eq!(a.cmp(b), b.cmp(a).reverse());
    assert_eq!(&a.clone().narrow(), a);
    if let (Some((a_above, a_below)), Some((b_above, b_below))) = (fraction(a), fraction(b)) {
        assert_eq!(a.cmp(b), (a_above * b_below).cmp(&(b_above * a_below)), "{a} and {b}");
    }
}

fn fraction(number: &Number) -> Option<(BigInt, BigInt)> {
    let halves =
        |ratio: &Rational| (ratio.numerator().clone().into(), ratio.denominator().clone().into());
    match number {
        Number::Int(int) => Some((int.clone().into(), 1.into())),
        Number::Rational(ratio) => (!ratio.is_infinite()).then(|| halves(ratio)),
        inexact => {
            let float = inexact.to_f64().filter(|float| float.is_finite())?;
            // No double has more places than this, and `std` writes each of them exactly.
            let digits = format!("{float:.1074}").replace('.', "");
            Some((digits.parse().unwrap(), BigInt::from(10).pow(1074)))
        }
    }
}

#[test]
fn seeded() {
    crate::seeded::run("common_numbers", readers);
}
