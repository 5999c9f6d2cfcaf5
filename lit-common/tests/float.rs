//! Decimal reading against the standard library.

use lit_common::kit::number::{Decimal, digits, float};

fn random_digits(rng: &mut fastrand::Rng, max_len: usize) -> String {
    (0..rng.usize(1..=max_len)).map(|_| rng.digit(10)).collect()
}

#[test]
fn decimals_round_as_the_standard_library_rounds_them() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..200_000 {
        let (whole, fraction) = (random_digits(&mut rng, 12), random_digits(&mut rng, 12));
        let exponent = rng.i64(-345..320);
        let text = format!("{whole}.{fraction}e{exponent}");
        assert_eq!(Ok(float::nearest(&whole, &fraction, exponent)), text.parse(), "{text}");
    }
}

#[test]
fn a_scaled_integer_rounds_as_the_standard_library_rounds_it() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..100_000 {
        let (mantissa, exponent) = (rng.u64(..) >> rng.u32(..64), rng.i32(-345..320));
        let text = format!("{mantissa}e{exponent}");
        assert_eq!(Ok(float::nearest_scaled(mantissa, exponent)), text.parse(), "{text}");
    }
}

#[test]
fn ties_go_to_even_unless_a_later_digit_is_set() {
    let far = format!("{}1", "0".repeat(2000));
    assert_eq!(float::nearest("9007199254740993", "", 0), 9_007_199_254_740_992.0);
    assert_eq!(float::nearest("9007199254740995", "", 0), 9_007_199_254_740_996.0);
    assert_eq!(float::nearest("9007199254740993", &far, 0), 9_007_199_254_740_994.0);
}

#[test]
fn zeros_may_cancel_a_huge_exponent() {
    let zeros = "0".repeat(1_000_000);
    assert_eq!(float::nearest(&format!("1{zeros}"), "", -1_000_000), 1.0);
    assert_eq!(float::nearest("", &format!("{zeros}1"), 1_000_001), 1.0);
    assert_eq!(float::nearest("1", "", float::exponent(&"9".repeat(30))), f64::INFINITY);
    assert_eq!(float::nearest("1", "5", i64::MIN), 0.0);
}

#[test]
fn binary_digits_round_once() {
    assert_eq!(
        float::nearest_in_radix("10000000000000801", 16),
        0x1_0000_0000_0000_0801_u128 as f64
    );
    assert_eq!(float::nearest_in_radix(&"f".repeat(256), 16), f64::INFINITY);
    assert_eq!(float::nearest_binary(1, false, -1074), 5e-324);
    assert_eq!(float::nearest_binary(1 << 63, false, -1075 - 63), 0.0);
    assert_eq!(float::nearest_binary(1 << 63, true, -1075 - 63), 5e-324);
}

#[test]
fn a_run_of_digits_ends_at_any_other_byte() {
    for len in 0..=19 {
        for stop in (0..=255).filter(|byte: &u8| !byte.is_ascii_digit()) {
            let run = &"9876543210987654321"[..len];
            let text = [run.as_bytes(), &[stop], b"12345678"].concat();
            assert_eq!(digits::append(&text, 0), (run.parse().unwrap_or(0), len));
            assert_eq!((digits::count(&text), digits::count(&text[..=len])), (len, len));
        }
    }
}

#[test]
fn shortest_digits_have_no_trailing_zero() {
    for (value, digits, exponent) in
        [(0.0, 0, 0), (-1500.0, 15, 2), (0.1, 1, -1), (5e-324, 5, -324)]
    {
        assert_eq!(Decimal::of(value), Some(Decimal { digits, exponent }));
    }
    assert_eq!(Decimal::of(f64::NAN), None);
}
