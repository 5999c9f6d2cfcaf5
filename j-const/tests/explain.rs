//! The account of a constant's levels and type.

use j_const::{Edition, Options, explain};
use snapbox::{assert_data_eq, str};

#[test]
fn each_level_of_a_word_has_a_line() {
    assert_data_eq!(
        explain("7e1p_2j3e_2b_9j3x1e8").unwrap().to_string(),
        str![[r#"
7e1p_2j3e_2b_9j3x1e8 = _1476731.009308407j_294906.85210839193  (b: the digits 9 19 3 33 1 14 8 in the base below, negated)
  7e1p_2j3e_2 = 7.08830094991524j0.2435214392696402  (p: the first times π to the power of the second)
    7e1 = 70  (e: times 10 to the power 1)
    _2j3e_2 = _2j0.03  (j: a real and an imaginary part)
      _2  (decimal)
      3e_2 = 0.03  (e: times 10 to the power _2)
reading: floats, since a word has `p` in it
type: complex, since `7e1p_2j3e_2b_9j3x1e8` has an imaginary part
value: _1476731.009308407j_294906.85210839193
"#]]
    );
    assert_data_eq!(
        explain("2r6 7x").unwrap().to_string(),
        str![[r#"
2r6 = 1r3  (r: the first divided by the second)
  2  (decimal)
  6  (decimal)
7x = 7  (final x: an extended integer)
reading: exact fractions, since a word has `r` and none needs floats
type: rational, since `2r6` is not whole
value: 1r3 7r1
"#]]
    );
}

#[test]
fn the_type_is_put_down_to_a_word_or_to_the_spelling() {
    let reasons = ["1 0", "1 16bf", "01", "1 2.5", "1.0", "1j0", "1x", "1r1", "1 _"].map(|text| {
        let account = Options::new().edition(Edition::J9).explain(text).unwrap().to_string();
        format!("{text}: {}", account.lines().find_map(|line| line.strip_prefix("type: ")).unwrap())
    });
    assert_data_eq!(
        reasons.join("\n"),
        str![[r#"
1 0: boolean, since every atom is 0 or 1
1 16bf: integer, since `16bf` is neither 0 nor 1
01: integer, since edition 9 narrows no further after a word of two or more characters
1 2.5: floating, since `2.5` is not a whole number that fits 64 bits
1.0: floating, since edition 9 narrows no further after a `.`
1j0: complex, since edition 9 narrows no further after a `j` or an `a`, with no `b` or `p`
1x: extended, since every atom is whole or infinite, and stays exact
1r1: rational, since edition 9 narrows no further after an `r`, or an infinity among extended integers
1 _: floating, since `_` is not a whole number that fits 64 bits
"#]]
    );
}

#[test]
fn two_to_the_63_is_said_to_become_the_largest_integer() {
    let says_so = |text| explain(text).unwrap().to_string().contains("exactly 2^63");
    assert!(says_so("9223372036854775808") && says_so("2 16b8000000000000000"));
    assert!(!says_so("9223372036854775807") && !says_so("9223372036854775808 0.5"));
}
