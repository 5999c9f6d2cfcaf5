//! How a value comes about.

use jelly_lit::{Dictionary, Options, explain};
use snapbox::{assert_data_eq, str};

#[test]
fn each_part_and_each_default_has_a_line() {
    assert_data_eq!(
        explain("[-.ȷı,⁽żż],-,“ab“c’,“a").unwrap().to_string(),
        str![[r#"
[             opens a list
  -.ȷı        complex number: -500.0+1.0i
    -.ȷ       real part: -500.0, multiplier × 10^exponent in floating point
      -.      multiplier: -0.5, with 0 before the point and 5 after it by default
      (none)  exponent: 3, by default
    (none)    imaginary part: 1, by default
  ⁽żż         two-digit number: -100
    żż        the base-250 digits [250, 250] make 62750, which is over 31500, so 62850 is taken away
]             closes it
-             number: -1, as `-` alone is by default
“ab“c’        base-250 number: [24599, 100]
  “ab         piece 1: 24599
    ab        the base-250 digits [98, 99]
  “c          piece 2: 100
    c         the base-250 digits [100]
“a            string left open, in which a lone character is no list: 'a'
,             a comma outside all brackets makes a list too

value: [[-500.0+1.0i, -100], -1, [24599, 100], 'a']
bytes: 22
"#]]
    );
}

#[test]
fn each_word_of_a_compressed_string_has_a_line() {
    let options = Options::new().dictionary(Dictionary::stand_in());
    let literal = options.shortest(&"Abcdef, face!".into()).unwrap();
    assert_data_eq!(
        options.explain(literal.as_str()).unwrap().to_string(),
        str![[r#"
“¢¬.N÷Ŀç»  compressed string: "Abcdef, face!"
  ¢¬.N÷Ŀç  in base 250: 496278579987524
             "Abcdef": long word 5349, with the case of its first letter swapped
             ',': character
             " face": short word 8668, after a space
             '!': character

value: "Abcdef, face!"
bytes: 9
"#]]
    );
}

#[test]
fn the_byte_count_leaves_out_what_is_dropped() {
    let explanation = explain("“A\u{323}\r\n”").unwrap();
    assert_eq!((explanation.byte_count(), explanation.value()), (4, &"Ạ\n".into()));
}

#[test]
fn deep_nesting_does_not_widen_every_line() {
    let text = format!("{}1{}", "[".repeat(128), "]".repeat(128));
    assert!(explain(&text).unwrap().to_string().lines().rev().skip(2).all(|line| line.len() < 60));
}
