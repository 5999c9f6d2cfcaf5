//! Small inputs that ask for much.

use jelly_lit::{Error, ErrorKind, Limit, Options, Value, literal, parse, scan, shortest};

#[track_caller]
fn assert_over<T>(outcome: Result<T, Error>, limit: Limit) {
    assert_eq!(outcome.err().map(|error| error.kind()), Some(ErrorKind::Limit(limit)));
}

fn nested(depth: usize, atom: &str) -> String {
    format!("{}{atom}{}", "[".repeat(depth), "]".repeat(depth))
}

#[test]
fn deep_nesting_is_refused() {
    let brackets = "[".repeat(1_000_000);
    for text in [&brackets, &format!("1,{brackets}"), &nested(100_000, "1"), &nested(129, "1")] {
        assert_over(parse(text), Limit::Nesting);
    }
    assert_over(literal(&mut brackets.as_str()), Limit::Nesting);
    assert_eq!(scan(&brackets).count(), 0);
    assert_over(scan(&nested(100_000, "1")).next().unwrap().value, Limit::Nesting);
}

#[test]
fn a_list_with_no_brackets_is_a_level_too() {
    assert_over(parse(&(nested(128, "1") + ",1")), Limit::Nesting);
    assert_over(parse(&nested(127, "“a“b‘")), Limit::Nesting);
    assert_over(
        shortest(&(0..129).fold(Value::from(1), |inner, _| [inner].into())),
        Limit::Nesting,
    );
}

#[test]
fn a_value_at_the_limit_fits_a_small_stack() {
    let work = || {
        let value = parse(&nested(128, "“ab”")).unwrap();
        assert_eq!(parse(&value.to_string()), Ok(value.clone()));
        assert_eq!(parse(shortest(&value).unwrap().as_str()), Ok(value));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn digits_count_whether_written_or_implied() {
    assert_over(parse("ȷ999999999"), Limit::Digits);
    assert_over(parse("ȷ99999999999999999999"), Limit::Digits);
    let options = Options::new().limit(Limit::Digits, 4);
    assert!(options.parse("1234,12.34,ȷ,12ȷ2,“abcd’").is_ok());
    for text in ["12345", "12.345", "ȷ4", "12ȷ", "“abcde’"] {
        assert_over(options.parse(text), Limit::Digits);
    }
    assert_eq!(options.shortest(&100_000.into()).unwrap().byte_count(), 5);
    assert_over(options.shortest(&(-100_000).into()), Limit::Digits);
}

#[test]
fn many_large_powers_share_the_memory_limit() {
    assert_over(parse(&"ȷ999999,".repeat(10_000)), Limit::Memory);
    // Three take little room, but about a second to print.
    assert_over(parse(&["ȷ999999"; 3].join(",")), Limit::Memory);
    assert!(parse("ȷ1999999").is_ok());
    let options = Options::new().limit(Limit::Memory, 100_000);
    let outcomes: Vec<_> = options.scan(&"ȷ9999 ".repeat(100)).map(|t| t.value.is_ok()).collect();
    assert!(outcomes[0] && !outcomes[99]);
}

#[test]
fn a_long_piece_is_neither_read_nor_written() {
    assert_over(parse(&format!("“{}»", "a".repeat(20_001))), Limit::CompressedPiece);
    let options = Options::new().dictionary(jelly_lit::Dictionary::stand_in());
    let text = Value::from("abcdef abcdef abcdef");
    assert!(options.shortest(&text).unwrap().as_str().ends_with('»'));
    let plain = options.limit(Limit::CompressedPiece, 5).shortest(&text).unwrap();
    assert_eq!(plain.as_str(), "“abcdef abcdef abcdef”");
}
