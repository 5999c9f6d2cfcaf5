//! The examples and rules of arr.ai's page on literals.

use arrai_lit::{Complex, Int, Options, Value, parse};

#[track_caller]
fn assert_values<V: Into<Value>>(cases: impl IntoIterator<Item = (&'static str, V)>) {
    for (text, expected) in cases {
        let expected = expected.into();
        assert_eq!(parse(text).as_ref(), Ok(&expected), "{text}");
        assert_eq!(parse(&expected.to_string()).as_ref(), Ok(&expected), "{text}, printed");
        assert_eq!(parse(&format!("{expected:#}")), Ok(expected), "{text}, laid out");
    }
}

fn dict<K: Into<Value>, V: Into<Value>>(entries: impl IntoIterator<Item = (K, V)>) -> Value {
    Value::dict(entries).unwrap()
}

#[test]
fn numbers_are_integers_doubles_or_complex() {
    assert_values([("0", 0), ("1", 1), ("-2", -2), ("007", 7), ("-0", 0)]);
    assert_values([
        ("3.45e-6", 3.45e-6),
        ("1.", 1.0),
        ("1.e2", 100.0),
        ("1E+5", 1e5),
        ("1e-400", 0.0),
    ]);
    assert_values([("7+8.9i", Complex::new(7.0, 8.9)), ("7-0x10i", Complex::new(7.0, -16.0))]);
    assert_values([("1+0i", 1)]);
    let big = "9969216677189303386214405760200";
    assert_values([(big, big.parse::<Int>().unwrap())]);
    assert_ne!(parse("9007199254740993"), parse("9007199254740993.0"));
}

#[test]
fn a_number_has_four_radixes_and_may_be_spaced() {
    assert_values(["123", "0x7b", "0o173", "0b 111 1011"].map(|text| (text, 123)));
    assert_values([("12 345 678", 12_345_678), ("0x dead beef", 0xDEAD_BEEF_i64)]);
    assert_values([("1 234.5", 1234.5)]);
    assert_values([("cond {0xf < 0x1 f: 0xa}", 10), ("[0xa] count", 1)]);
}

#[test]
fn tuples_have_any_names() {
    let inner = Value::tuple([("a", Value::from(())), ("b", 2.into())]);
    assert_values([
        ("()", Value::from(())),
        ("(a:1)", Value::tuple([("a", 1)])),
        ("('t.m.o.l.': 42)", Value::tuple([("t.m.o.l.", 42)])),
        (
            "(x: (a: (), b: 2), y: -3i)",
            Value::tuple([("x", inner), ("y", Complex::new(0.0, -3.0).into())]),
        ),
        ("(a: 1, true: 0, '': 0, a: 2,)", Value::tuple([("", 0), ("a", 2), ("true", 0)])),
    ]);
}

#[test]
fn an_attribute_takes_the_name_that_its_value_ends_in() {
    assert_values([
        ("let x = 1; let y = 2; (:x, :y)", Value::tuple([("x", 1), ("y", 2)])),
        (
            "let x = 1; let a = (b: (z: 3)); (y: 2) -> (:x, :.y, :a.b.z)",
            Value::tuple([("x", 1), ("y", 2), ("z", 3)]),
        ),
    ]);
}

#[test]
fn sets_hold_any_values_once() {
    let row = |a, b| Value::tuple([("a", a), ("b", b)]);
    assert_values([
        ("{}", Value::Empty),
        ("{1, 2, 3}", Value::set([3, 2, 1])),
        ("{(a:1, b:2), (a:4, b:7)}", Value::set([row(1, 2), row(4, 7)])),
        ("{2, {}, (c:4)}", Value::set([2.into(), Value::Empty, Value::tuple([("c", 4)])])),
        ("{1, 1.0, 1+0i}", Value::set([1])),
    ]);
}

#[test]
fn booleans_are_sets() {
    assert_values([("false", Value::set::<Value>([])), ("true", Value::set([()]))]);
    assert_values([("false = {}", true), ("true = {()}", true)]);
}

#[test]
fn only_zero_and_the_empty_tuple_and_set_are_false() {
    let is_truthy = |text| parse(text).unwrap().is_truthy();
    assert!(!["0", "-0.0", "0i", "()", "{}", "''", "[]"].into_iter().any(is_truthy));
    assert!(
        ["-1", "1e-300", "1i", "(a: 0)", "{0}", "{{}}", "' '", "[0]"].into_iter().all(is_truthy)
    );
}

#[test]
fn a_character_is_its_code() {
    assert_values([("%a", 97), ("%A", 65), (r"%\n", 10), (r"%\t", 9), ("%🙂", 128_578)]);
    assert_values([("%泗", 27863), ("%#", 35), ("% ", 32), (r"%\\", 92)]);
}

#[test]
fn a_relation_may_have_a_heading() {
    let row = |id: i32, name: &str, balance: f64| {
        Value::tuple([
            ("acctid", Value::from(id)),
            ("descr", name.into()),
            ("balance", balance.into()),
        ])
    };
    let accounts =
        Value::set([row(1, "ACME Corp", 123_456_789.01), row(2, "Francis Jones", 4567.23)]);
    let tuples = r#"{
        (acctid: 1, descr: "ACME Corp", balance: 123456789.01),
        (acctid: 2, descr: "Francis Jones", balance: 4567.23),
    }"#;
    let table = r#"{|acctid, descr          , balance     |
        (     1, "ACME Corp"    , 123456789.01),
        (     2, "Francis Jones", 4567.23     ),
    }"#;
    assert_values([(tuples, accounts.clone()), (table, accounts)]);
    assert_values([("{|a, a| # last wins\n (1, 2)}", Value::set([Value::tuple([("a", 2)])]))]);
    assert_values([("{|a|}", false)]);
}

#[test]
fn strings_have_three_quotes() {
    assert_values(
        [r#""abc""#, "'abc'", "`abc`", "{|@, @char| (0, 97), (1, 98), (2, 99)}"]
            .map(|text| (text, "abc")),
    );
    assert_values([
        ("`Let's escape some ``backquotes``!`", "Let's escape some `backquotes`!"),
        (r"`a\n`", r"a\n"),
        (r#""\a\b\e\f\n\r\t\v\\\'\"\i""#, "\x07\x08\x1B\x0C\n\r\t\x0B\\'\""),
        (r"'\x41B\xe9\u20AC5\U0001F642\1018\0\777'", "ABé€5🙂A8\0\u{1FF}"),
        ("'a\n# b'", "a\n# b"),
    ]);
}

#[test]
fn expression_strings_have_three_quotes() {
    assert_values([r#"$"abc""#, "$'abc'", "$`abc`"].map(|text| (text, "abc")));
}

#[test]
fn the_template_writes_two_functions() {
    let template = r#"
let lib = (
   functions: [
      (name: "square", params: ["x"], expr: "x ^ 2"),
      (name: "sum", params: ["x", "y"], expr: "x + y"),
   ]
);
$`${lib.functions >> $`
   function ${.name}(${.params::, }) {
      return ${.expr}
   }
`::\i:\n}`"#;
    let square = "function square(x) {\n   return x ^ 2\n}\n";
    let sum = "function sum(x, y) {\n   return x + y\n}\n";
    assert_eq!(parse(template), Ok(format!("{square}{sum}").into()));
    let documented = Options::new().keep_last_newline(true).parse(template);
    assert_eq!(documented, Ok(format!("{square}\n{sum}\n").into()));
}

#[test]
fn bytes_take_numbers_and_strings() {
    assert_values([
        (r#"<<"hello", 10>>"#, Value::bytes("hello\n")),
        (r#"<<"hello\n">>"#, Value::bytes("hello\n")),
        ("<<97, 98, 99>>", Value::bytes("abc")),
        (r#"<<"abc">>"#, Value::bytes("abc")),
        (r#"<<("abc" >> . + 1)>>"#, Value::bytes("bcd")),
        (r#"<<"bcd">>"#, Value::bytes("bcd")),
        ("let n = 0; <<'é', %a, n, '',>>", Value::bytes("éa\0")),
        ("{|@, @byte| (1, 255)}", Value::bytes([255]).shifted(1).unwrap()),
    ]);
}

#[test]
fn arrays_have_holes_and_offsets() {
    let sparse = Value::sparse_array([Some(1), Some(2), None, Some(3)]);
    assert_values([
        ("[1, 2, [3, 4]]", Value::from([Value::from(1), 2.into(), [3, 4].into()])),
        ("[1, 2, , 3]", sparse.clone()),
        ("{|@, @item| (0, 1), (1, 2), (3, 3)}", sparse),
        (r"2\[1, 2]", Value::sparse_array([None, None, Some(1), Some(2)])),
        ("[1, 2, 3, ]", [1, 2, 3].into()),
        ("[1, 2, 3]", [1, 2, 3].into()),
        (r"-5\(2\(3\[1,,]))", [1].into()),
    ]);
    assert!(parse("[, , 1, 2]").is_err());
}

#[test]
fn dictionaries_have_any_keys() {
    let nested = Value::set([1.into(), [2, 3].into(), dict([("b", 4)])]);
    let key = Value::tuple([("a", Value::from([3])), ("b", Value::set([5, 6]))]);
    assert_values([
        (r#"{"a": 1}"#, dict([("a", 1)])),
        (r#"{1: "a"}"#, dict([(1, "a")])),
        ("{|@, @value| (1, 'a')}", dict([(1, "a")])),
        (r#"{(a: 1): {1, [2, 3], {"b": 4}}}"#, dict([(Value::tuple([("a", 1)]), nested)])),
        (
            r#"{"x": "red", [1, 2]: "green", (a: [3], b: {5, 6}): "blue",}"#,
            dict([("x".into(), "red"), ([1, 2].into(), "green"), (key, "blue")]),
        ),
    ]);
}

#[test]
fn a_dictionary_of_tuples_may_have_comments() {
    let car = |make: &str, model: &str, year: i32| {
        Value::tuple([("make", Value::from(make)), ("model", model.into()), ("year", year.into())])
    };
    let text = r#"# Map
    {
       "ILVME-23": (        # Tuple
          make:  "Porsche",
          model: "911",
          year:  1964,
       ),
       "ZUM-888": (         # Tuple
          make:  "Bugatti",
          model: "Veyron",
          year:  2005,
       ),
    }"#;
    let cars =
        [("ILVME-23", car("Porsche", "911", 1964)), ("ZUM-888", car("Bugatti", "Veyron", 2005))];
    assert_values([(text, dict(cars))]);
}

#[test]
fn tuples_and_dictionaries_convert() {
    assert_values([
        ("//dict((a: 1))", dict([("a", 1)])),
        ("//tuple({'a': 1})", Value::tuple([("a", 1)])),
    ]);
    assert_values([("//dict(())", Value::Empty), ("//tuple({})", ().into())]);
}
