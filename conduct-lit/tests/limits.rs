//! Input that would cost too much.

use conduct_lit::{ErrorKind, Limit, Options, parse};

#[test]
fn deep_nesting_gets_the_limit() {
    for opening in ["[", "{a:"] {
        let error = parse(&opening.repeat(1_000_000)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit(Limit::Nesting));
        assert_eq!(error.span().start, 128 * opening.len());
    }
}

#[test]
fn a_value_nested_to_the_limit_fits_a_small_stack() {
    let work = || {
        let text = format!("{}1{}", "[{a: ".repeat(64), "}]".repeat(64));
        let value = parse(&text).unwrap();
        assert_eq!(value.to_string(), text);
        assert_eq!(parse(&format!("{value:#}")).unwrap(), value.clone());
        #[cfg(feature = "serde")]
        assert_eq!(conduct_lit::from_str(&conduct_lit::to_string(&value).unwrap()), Ok(value));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn only_digits_count_toward_their_limit() {
    let options = Options::new().limit(Limit::Digits, 3);
    assert!(["-12.5", "0xFFF"].iter().all(|text| options.parse(text).is_ok()));
    for text in ["12.55", "0b1111"] {
        assert_eq!(options.parse(text).unwrap_err().kind(), ErrorKind::Limit(Limit::Digits));
    }
}
