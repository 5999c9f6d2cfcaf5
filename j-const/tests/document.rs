//! The examples and rules of J's guide to constants.

use std::f64::consts::{E, PI};

use j_const::{Complex, Numbers, Type, Value, parse, scan};

/// Each text has this type, is written so, and reads back from that.
#[track_caller]
fn assert_constants(datatype: Type, cases: &[(&str, &str)]) {
    for &(text, printed) in cases {
        let value = parse(text).unwrap();
        assert_eq!((value.datatype(), value.to_string().as_str()), (datatype, printed), "{text}");
        assert_eq!(parse(printed), Ok(value), "{text}, printed");
    }
}

#[track_caller]
fn assert_near(text: &str, expected: impl Into<Value>) {
    let (value, expected) = (parse(text).unwrap(), expected.into());
    assert!(
        value.datatype() == expected.datatype() && value.tolerant_eq(&expected),
        "{text}: {value}"
    );
}

#[test]
fn r_between_integers_is_exact() {
    assert_constants(Type::Rational, &[("1r3", "1r3"), ("1r7", "1r7"), ("_2r_6 2", "1r3 2r1")]);
}

#[test]
fn r_beside_a_point_or_a_higher_level_is_a_float() {
    assert_eq!(parse("1.1r3.3").unwrap(), 1.1 / 3.3);
    assert_eq!(parse("1r7p0").unwrap(), 1.0 / 7.0);
    assert_constants(Type::Floating, &[("1r2 1e2", "0.5 100.0"), ("1r2 _.", "0.5 _.")]);
}

#[test]
fn p_and_x_multiply_by_a_power_of_pi_or_e() {
    assert_eq!(parse("1p1").unwrap(), PI);
    assert_eq!(parse("1x1").unwrap(), E);
    assert_near("2r3p1", 2.0 / 3.0 * PI);
    assert_near("180p_1", 180.0 / PI);
    assert_near("1r180p1", PI / 180.0);
    assert_near("0j2p1", Complex::new(0.0, 2.0 * PI));
    assert_near("12x14", 12.0 * 14_f64.exp());
    assert_near("12p14", 12.0 * PI.powi(14));
    assert_near("1p0.5", PI.sqrt());
}

#[test]
fn j_ad_and_ar_are_complex() {
    assert_constants(Type::Complex, &[("12j14", "12j14"), ("1j1", "1j1"), ("0j15", "0j15")]);
    assert_constants(Type::Complex, &[("2ad90 2ad180 2ad_90 2ad360", "0j2 _2j0 0j_2 2j0")]);
    assert_near("2ad45", Complex::new(2_f64.sqrt(), 2_f64.sqrt()));
    assert_near("1ar1", Complex::new(1_f64.cos(), 1_f64.sin()));
}

#[test]
fn infinities_are_floating_or_extended() {
    assert_constants(Type::Floating, &[("_", "_"), ("__", "__"), ("_.", "_."), ("1e400", "_")]);
    assert_constants(Type::Extended, &[("_r1", "1r0"), ("1r0", "1r0"), ("1x __", "1x _1r0")]);
    assert_constants(Type::Extended, &[("0r0", "0x"), ("1r_", "0x"), ("_r_2", "_1r0")]);
}

#[test]
fn zero_times_infinity_is_zero() {
    assert_constants(Type::Boolean, &[("0p_", "0"), ("_x__", "0")]);
    assert_constants(Type::Complex, &[("_ad90", "0j_"), ("0j1p_", "0j_")]);
}

#[test]
fn based_digits_are_always_worth_0_to_35() {
    assert_constants(
        Type::Integer,
        &[
            ("2b10101010", "170"),
            ("16baa", "170"),
            ("16bffff", "65535"),
            ("2b1010 2b2020", "10 20"),
            ("16bzyxwv", "2442015"),
            ("16b000x", "33"),
            ("2b100 100", "4 100"),
            ("100bzz _2b111 2b_101", "3535 3 _5"),
        ],
    );
    assert_constants(Type::Floating, &[("2b.1 16b_f.8 1r2b11", "0.5 _15.5 1.5")]);
}

#[test]
fn a_based_word_is_exact_only_among_its_like() {
    assert_eq!(parse("16b123456789abcdef 2b11").unwrap()[0], 0x123_4567_89AB_CDEF_i64);
    assert_eq!(parse("16b123456789abcdef 3").unwrap()[0], 0x123_4567_89AB_CDF0_i64);
}

#[test]
fn every_level_may_stand_in_one_word() {
    assert_near(
        "7e1p_2j3e_2b_9j3x1e8",
        Complex::new(-1_476_731.009_308_407, -294_906.852_108_391_93),
    );
}

#[test]
fn a_constant_has_the_simplest_type_whatever_its_spelling() {
    for text in ["1", "1.0", "1j0", "1p0", "1e0", "1x0", "16b1"] {
        assert_constants(Type::Boolean, &[(text, "1")]);
    }
    assert_constants(Type::Boolean, &[("1 0 1 0 1 0", "1 0 1 0 1 0")]);
    assert_constants(Type::Extended, &[("1r1", "1x"), ("1x", "1x"), ("1r1 1x", "1x 1x")]);
    assert_constants(Type::Complex, &[("1j1 1j0", "1j1 1j0")]);
}

#[test]
fn only_extended_integers_go_beyond_64_bits() {
    assert_constants(Type::Floating, &[("18446744073709551616", "1.8446744073709552e19")]);
    assert_constants(Type::Floating, &[("1.84467e19", "1.84467e19")]);
    assert_constants(Type::Extended, &[("18446744073709551616x", "18446744073709551616x")]);
}

#[test]
fn some_mixtures_are_ill_formed() {
    for text in ["1x0j1p1", "1j1 1x", "16bffff 1x", "16bFFFF", "1x 2.5", "1r2x", "_x", "_1ad90"] {
        assert!(parse(text).is_err(), "{text}");
    }
}

#[test]
fn just_past_the_largest_integer_is_that_integer_or_tolerantly_equal_to_it() {
    let largest = parse("16b7fffffffffffffff").unwrap();
    assert_eq!(largest, i64::MAX);
    assert_eq!(parse("16b8000000000000000").as_ref(), Ok(&largest));
    assert!(parse("16b800000000000ffff").unwrap().tolerant_eq(&largest));
    assert!(!parse("16b80000000000fffff").unwrap().tolerant_eq(&largest));
}

#[test]
fn numbers_drops_thousands_separators() {
    for (text, printed) in [
        ("1,234.56", "1234.56"),
        ("1,000.25", "1000.25"),
        ("1,000,123", "1000123"),
        ("3.14159,26535,89793", "3.141592653589793"),
        ("1,234 5,678.9", "1234.0 5678.9"),
        ("2b1000,1000,1000,1000", "34952"),
    ] {
        assert_eq!(Numbers::with_default(&false).parse(text).unwrap().to_string(), printed);
    }
}

#[test]
fn a_sentence_gives_its_constants() {
    for (sentence, constants) in [
        ("_>10^1000x", "_|10|1000x"),
        ("1r0>10^1000x", "1r0|10|1000x"),
        ("_1 = ^ 1p1 * 0j1", "_1|3.141592653589793|0j1"),
        ("0j15\":0\".'3.14159,26535,89793'", "0j15|0"),
        ("12 j. 14", "12|14"),
        ("12 * 14 ^~ o. 1", "12|14|1"),
        ("16^16+0x", "16|16|0x"),
        ("(,. ' is '&,\"1)&:>/  <@:>\"1", "1|1"),
        ("baseN =. #.~&:>/  @:  ,&(<10)  @:  digits", "10"),
    ] {
        let found: Vec<_> = scan(sentence).map(|token| token.value.unwrap().to_string()).collect();
        assert_eq!(found.join("|"), constants, "{sentence}");
    }
}
