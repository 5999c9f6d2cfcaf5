//! Inputs that would take too long or too much.

use j_const::{Error, ErrorKind, Limit, Numbers, Options, Value, parse};

#[track_caller]
fn assert_over(result: Result<Value, Error>, limit: Limit) {
    assert_eq!(result.err().map(|error| error.kind()), Some(ErrorKind::Limit(limit)));
}

#[test]
fn a_huge_exponent_costs_nothing() {
    for (text, printed) in [("1e999999999", "_"), ("1e_999999999", "0"), ("1p999999999999", "_")] {
        assert_eq!(parse(text).unwrap().to_string(), printed);
    }
}

#[test]
fn digits_are_limited_in_every_form() {
    let options = Options::new().limit(Limit::Digits, 3);
    assert!(options.parse("123 1.23 16bfff").is_ok());
    for text in ["1 1234", "12.34", "1234x", "1r1234", "16bffff", "1j1234"] {
        assert_over(options.parse(text), Limit::Digits);
        assert_over(Numbers::with_default(&0).options(options.clone()).parse(text), Limit::Digits);
    }
    assert_over(parse(&format!("{}x", "9".repeat(2_000_001))), Limit::Digits);
}

#[test]
fn only_the_shorter_half_of_a_rational_is_limited() {
    let (at, over) = ("3".repeat(20_000), "9".repeat(20_001));
    assert_eq!(parse(&format!("{at}{at}r{at}")), parse(&format!("1{}1x", "0".repeat(19_999))));
    assert_over(parse(&format!("{over}r{over}")), Limit::RationalDigits);
}

#[test]
fn filling_a_table_is_charged_before_it_is_allocated() {
    for side in [100_000, 3000] {
        let text = "1 ".repeat(side) + &"\n".repeat(side + 1);
        assert_over(Numbers::with_default(&0).parse(&text), Limit::Memory);
        assert_over(Numbers::with_default(&false).parse(&text), Limit::Memory);
    }
}

#[test]
fn many_places_in_a_base_do_not_overflow() {
    assert!(parse(&format!("2b.{}", "01".repeat(2000))).unwrap().tolerant_eq(&(1.0 / 3.0).into()));
}
