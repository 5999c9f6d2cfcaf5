//! Accessors, conversions, printing and serde.

use jelly_lit::{Complex, Value, parse};

#[test]
fn a_value_compares_with_the_primitive_it_holds() {
    assert_eq!(Value::from(7_u8), 7);
    assert_ne!(Value::from(7), 7.0);
    assert_ne!(Value::from('a'), "a");
    assert_eq!((Value::from(7).as_f64(), Value::from(7.0).as_i64()), (Some(7.0), None));
    assert_eq!(Value::from(7).as_complex(), Some(Complex::new(7.0, 0.0)));
}

#[test]
fn a_string_is_a_list_of_characters_however_it_is_held() {
    let spelled_out = Value::List(vec!['a'.into(), 'ż'.into()]);
    assert_eq!(spelled_out, Value::from("aż"));
    assert_eq!(spelled_out.to_string(), "“aż”");
    assert_eq!(Value::String(String::new()), Value::List(Vec::new()));
    assert_eq!((&Value::from("aż")[1], Value::from("aż").get(2)), (&spelled_out[1], None));
}

#[test]
fn a_value_prints_plainly() {
    let value = parse("-,.,ȷ,100.0,ȷ-9,ı.,”¶,⁾“a,[”»],“a“’").unwrap();
    assert_eq!(value.to_string(), "[-1,.5,1000,100.0,ȷ-9,0ı.5,”¶,⁾“a,[”»],[98,0]]");
}

#[test]
fn what_has_no_literal_prints_as_text_that_is_refused() {
    for value in ["é".into(), "¶".into(), '\r'.into(), Value::from(Complex::new(0.0, f64::NAN))] {
        assert!(parse(&value.to_string()).is_err(), "{value:?}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn a_value_serializes_as_what_it_holds() {
    let json = serde_json::to_string(&parse("1,.,2ı,”a,⁾ab,“”").unwrap()).unwrap();
    assert_eq!(json, r#"[1,0.5,{"re":2.0,"im":1.0},"a","ab",[]]"#);
}
