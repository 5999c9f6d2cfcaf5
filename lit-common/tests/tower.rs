//! The numeric tower against num-bigint and known values.
#![cfg(feature = "tower")]

use std::hash::{BuildHasher, RandomState};

use lit_common::{BigInt, Complex, Int, Number, Rational};

fn ratio(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Rational {
    Rational::new(numerator.into(), denominator.into())
}

#[test]
fn digits_of_any_size_in_any_radix_follow_horner() {
    let mut rng = fastrand::Rng::with_seed(2);
    for radix in [0, 1, 2, 3, 10, 16, 36, 128, 250, 255] {
        for len in (0..70).chain([500, 1100, 2300, 4097]) {
            let random: Vec<u8> = (0..len).map(|_| rng.u8(..)).collect();
            for digits in [random, vec![255; len]] {
                let expected = digits.iter().fold(BigInt::ZERO, |sum, &digit| sum * radix + digit);
                assert_eq!(Int::from_digits(&digits, radix), expected.into(), "{radix}, {len}");
            }
        }
    }
}

#[test]
fn long_integers_are_written_as_num_bigint_writes_them() {
    let mut rng = fastrand::Rng::with_seed(5);
    let bytes: Vec<u8> = (0..70_000).map(|_| rng.u8(..)).collect();
    let random = BigInt::from_signed_bytes_le(&bytes);
    let nines = BigInt::from(10).pow(160_000) - 1;
    for (big, radix) in [(&random, 3), (&random, 250), (&nines, 10), (&(&nines + 1), 10)] {
        let expected = big.magnitude().to_radix_be(radix.into());
        assert!(Int::from(big.clone()).to_digits(radix) == Some(expected), "radix {radix}");
    }
    assert!(Int::from(random.clone()).to_string() == random.to_string());
    assert_eq!(format!("{:>22}", Int::from(i128::from(i64::MIN) - 1)), "  -9223372036854775809");
}

#[test]
fn only_digits_are_digits() {
    for text in ["", "-", "+1", "1_0", "1 ", "--1", "100000000000000000000_0"] {
        assert!(text.parse::<Int>().is_err(), "{text}");
    }
    assert_eq!(Int::from_ascii("fF", 16).unwrap().to_digits(10), Some(vec![2, 5, 5]));
    assert_eq!("-9223372036854775808".parse(), Ok(Int::from(i64::MIN)));
}

#[test]
fn integers_round_to_the_nearest_double() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..3000 {
        let tie = &Int::from(rng.u64(1 << 53..1 << 54) | 1) * &Int::from(2).pow(rng.u32(..980));
        let near = &tie + &rng.i8(-1..=1).into();
        assert_eq!(Ok(near.to_f64()), near.to_string().parse());
    }
}

#[test]
fn rationals_round_to_the_nearest_double() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..3000 {
        let (above, tens) = (rng.i128(..), rng.u32(..380));
        let value = ratio(above, Int::from(10).pow(tens)).to_f64();
        assert_eq!(Ok(value), format!("{above}e-{tens}").parse());
        assert_eq!(Rational::from_f64(value).unwrap().to_f64(), value);
    }
}

#[test]
fn rationals_are_reduced_and_have_two_infinities() {
    let big = Int::from(10).pow(30);
    assert_eq!(ratio(&big * &6.into(), &big * &(-4).into()).to_string(), "-3/2");
    assert_eq!(ratio(i64::MIN, i64::MIN), ratio(1, 1));
    assert_eq!([ratio(-big, 0), ratio(0, 0)], [-Rational::INFINITY, Int::ZERO.into()]);
    assert_eq!(ratio(-5, 0).to_f64(), f64::NEG_INFINITY);
}

#[test]
fn kinds_compare_and_hash_by_exact_value() {
    let rising: [&[Number]; 11] = [
        &[f64::NEG_INFINITY.into(), ratio(-1, 0).into()],
        &[0.into(), (-0.0).into(), Complex::new(0.0, -0.0).into()],
        &[Complex::new(0.0, 1.0).into()],
        &[(1.0 / 3.0).into()],
        &[ratio(1, 3).into()],
        &[0.5.into(), ratio(1, 2).into()],
        &[(1_i64 << 53).into(), 9_007_199_254_740_992.0.into()],
        &[((1_i64 << 53) + 1).into()],
        &[Int::from(10).pow(400).into()],
        &[f64::INFINITY.into(), Rational::INFINITY.into()],
        &[f64::NAN.into(), (-f64::NAN).into()],
    ];
    let ranked =
        || rising.iter().enumerate().flat_map(|(rank, same)| same.iter().map(move |n| (rank, n)));
    let hasher = RandomState::new();
    for (rank, a) in ranked() {
        for (other_rank, b) in ranked() {
            assert_eq!(a.cmp(b), rank.cmp(&other_rank), "{a} and {b}");
            assert!(a != b || hasher.hash_one(a) == hasher.hash_one(b), "{a} and {b}");
        }
    }
}

#[test]
fn narrowing_keeps_the_value() {
    let narrowed = |number: Number| number.narrow().to_string();
    assert_eq!(narrowed(Complex::new(1e20, 0.0).into()), "100000000000000000000");
    assert_eq!(narrowed(Complex::new(0.5, 0.0).into()), "0.5");
    assert_eq!(narrowed(Complex::new(1.0, -2.5).into()), "1.0-2.5i");
    assert_eq!(narrowed(ratio(4, 2).into()), "2");
}
