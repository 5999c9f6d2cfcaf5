//! Accessors, conversions, equality, printing and serde.

use j_const::{Complex, Data, Edition, ErrorKind, Int, Rational, Value, parse};
use snapbox::{assert_data_eq, str};

#[test]
fn an_atom_compares_with_a_primitive_by_value() {
    for text in ["1", "1x"] {
        let one = parse(text).unwrap();
        assert!(one == 1 && one == 1.0 && one == true, "{text}");
        assert_eq!((one.as_bool(), one.as_i64(), one.as_f64()), (Some(true), Some(1), Some(1.0)));
    }
    assert_eq!(parse("1 1").unwrap().as_i64(), None);
    assert_eq!(parse("0j1").unwrap().as_f64(), None);
}

#[test]
fn values_are_equal_by_type_shape_and_atoms() {
    assert_ne!(Value::from(2), Value::from(2.0));
    assert_ne!(Value::from(2), Value::from([2]));
    assert_eq!(parse("_. 1j_."), parse("_. 1j_."));
}

#[test]
fn tolerance_is_relative_and_only_for_floats() {
    for (a, b, is_equal) in [
        ("1", "1.00000000000005", true),
        ("1", "1.00000000000006", false),
        ("1e300", "1.00000000000005e300", true),
        ("0", "1e_300", false),
        ("_ 2", "1r0 2", true),
        ("_", "1e308", false),
        ("_.", "_.", false),
        ("1j1e_14", "1", true),
        ("1.5e308j1.5e308", "1.5e308j1e308", false),
        ("2 2", "2", false),
        ("100000000000000001", "100000000000000000x", false),
    ] {
        assert_eq!(parse(a).unwrap().tolerant_eq(&parse(b).unwrap()), is_equal, "{a} and {b}");
    }
}

#[test]
fn indexing_gives_atoms_row_after_row() {
    let table = Value::new(&[2, 3], Data::Integer((1..=6).collect())).unwrap();
    assert!(table[4] == 5 && table[[1, 0]] == 4 && table.get(6).is_none());
}

#[test]
fn a_shape_must_hold_its_atoms() {
    let kind = |shape: &[usize]| Value::new(shape, Data::Integer(vec![7; 4])).unwrap_err().kind();
    assert_eq!([kind(&[]), kind(&[usize::MAX, 2])], [ErrorKind::OutOfRange; 2]);
    assert_eq!(kind(&[1, 2, 2]), ErrorKind::Unsupported);
}

#[test]
fn what_has_no_constant_is_written_as_a_sentence() {
    let table = Value::new(&[2, 2], Data::Floating(vec![1.0, -250.5, 1e-7, 4.0])).unwrap();
    for (value, sentence) in [
        (&Value::from([5]), ",5"),
        (&Value::from(Vec::<f64>::new()), "0$0.0"),
        (&table, "2 2$1.0 _250.5 1e_7 4.0"),
    ] {
        assert_eq!(value.to_string(), sentence);
        assert!(!value.is_constant_in(Edition::J9) && parse(sentence).is_err());
    }
    assert_data_eq!(
        format!("{table:#}"),
        str![[r#"
".;._2 (0 : 0)
  1.0 _250.5
 1e_7    4.0
)
"#]]
    );
}

#[test]
fn each_rust_number_becomes_its_type() {
    let third = Rational::new(1.into(), 3.into());
    let values: [Value; 6] =
        [true.into(), 1_u8.into(), Int::ONE.into(), third.into(), 1_f32.into(), Complex::I.into()];
    assert_eq!(values.map(|value| value.to_string()), ["1", "01", "1x", "1r3", "1.0", "0j1"]);
}

#[cfg(feature = "serde")]
#[test]
fn a_value_serializes_as_numbers_in_its_shape() {
    let json = |value: &Value| serde_json::to_string(value).unwrap();
    assert_eq!(json(&Value::new(&[2, 1], Data::Boolean(vec![true, false])).unwrap()), "[[1],[0]]");
    for (text, expected) in [
        ("0.5", "0.5"),
        ("18446744073709551616x 1", "[18446744073709551616,1]"),
        ("1r3", r#"{"numerator":1,"denominator":3}"#),
        ("1j2", r#"{"re":1.0,"im":2.0}"#),
    ] {
        assert_eq!(json(&parse(text).unwrap()), expected);
    }
}
