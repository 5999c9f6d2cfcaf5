//! Accessors, conversions and serde.

use core_lit::Value;

#[test]
fn a_value_compares_with_the_primitive_it_holds() {
    assert_eq!(Value::from(7_u8), 7);
    assert_eq!(Value::from('a'), "a");
    assert_ne!(Value::from(7), 7.0);
    assert_eq!((Value::from(7).as_f64(), Value::from(7.0).as_i64()), (Some(7.0), None));
}

#[cfg(feature = "serde")]
#[test]
fn a_value_serializes_as_what_it_holds() {
    let values: [Value; 5] = [().into(), true.into(), 1.into(), 0.5.into(), "a".into()];
    assert_eq!(serde_json::to_string(&values).unwrap(), r#"[null,true,1,0.5,"a"]"#);
}
