//! Accessors, conversions and compounds.

use conduct_lit::{Compound, Value, parse};

#[test]
fn a_number_is_an_integer_only_if_whole_and_in_range() {
    let read = |number: f64| (Value::from(number).as_i64(), Value::from(number).as_u64());
    assert_eq!(read(-3.0), (Some(-3), None));
    assert_eq!(read(0.5), (None, None));
    assert_eq!(read(2_f64.powi(63)), (None, Some(1 << 63)));
    assert_eq!(read(2_f64.powi(64)), (None, None));
}

#[test]
fn an_integer_converts_only_if_a_double_equals_it() {
    assert_eq!(Value::try_from(1_u64 << 60).unwrap().as_u64(), Some(1 << 60));
    assert!(Value::try_from((1_i64 << 53) + 1).is_err());
    assert!(Value::try_from(i64::MAX).is_err() && Value::try_from(i128::MAX).is_err());
}

#[test]
fn a_value_can_be_changed_in_place() {
    let mut value = parse("{a: [1, 2], b: 3}").unwrap();
    let taken = value.get_mut("a").and_then(|a| a.get_mut(1)).map(Value::take);
    value.as_compound_mut().unwrap().insert("c", taken);
    assert_eq!(value.to_string(), "{a: [1, nil], b: 3, c: 2}");
    assert_eq!((value.get("z"), value.get(0)), (None, None));
}

#[test]
fn a_compound_of_any_size_acts_as_an_ordered_list_of_pairs() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut compound, mut model) = (Compound::new(), Vec::<(String, Value)>::new());
    for step in 0..5000 {
        let key = rng.u8(..40).to_string();
        let place = model.iter().position(|(known, _)| *known == key);
        assert_eq!(compound.get(&key), place.map(|place| &model[place].1));
        match (rng.bool(), place) {
            (true, _) => {
                assert_eq!(compound.remove(&key), place.map(|place| model.remove(place).1));
            }
            (false, Some(place)) => {
                let old = std::mem::replace(&mut model[place].1, step.into());
                assert_eq!(compound.insert(&key, step), Some(old));
            }
            (false, None) => {
                assert_eq!(compound.insert(&key, step), None);
                model.push((key, step.into()));
            }
        }
    }
    assert_eq!(compound.into_iter().collect::<Vec<_>>(), model);
}

#[test]
fn the_alternate_form_has_an_item_to_a_line() {
    let value = parse("{a: [1, {}], t: type {b: num?}}").unwrap();
    assert_eq!(
        format!("{value:#}"),
        "{\n  a: [\n    1,\n    {}\n  ],\n  t: type {\n    b: \"num?\"\n  }\n}"
    );
}

#[test]
fn a_round_number_is_written_with_its_round_digits() {
    assert_eq!(Value::from(1e23).to_string(), format!("1{:023}", 0));
    assert_eq!(Value::from(-2.5e100).to_string(), format!("-25{:099}", 0));
    assert_eq!(Value::from(2_f64.powi(100)).to_string(), (1_u128 << 100).to_string());
}
