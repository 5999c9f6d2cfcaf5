//! Input that would cost too much.

use std::hash::{BuildHasher, RandomState};

use arrai_lit::{Bindings, ErrorKind, Limit, Options, Template, Value, parse};

/// Low enough that a debug build reaches them quickly.
fn low_limits() -> Options {
    Options::new()
        .limit(Limit::Steps, 100_000)
        .limit(Limit::Memory, 1 << 20)
        .limit(Limit::Digits, 10_000)
}

#[track_caller]
fn limit_of(options: &Options, text: &str) -> Limit {
    match options.parse(text).map(drop).map_err(|error| error.kind()) {
        Err(ErrorKind::Limit(limit)) => limit,
        other => panic!("{other:?} for {text:.60}"),
    }
}

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

fn lets(first: &str, next: &str, count: usize) -> String {
    format!("let a = {first}; {}a", format!("let a = {next}; ").repeat(count))
}

#[test]
fn deep_nesting_gets_the_limit() {
    on_a_small_stack(|| {
        for opening in [
            "[",
            "{",
            "{0:",
            "(",
            "(a:",
            "<<(",
            "{|a|(",
            "$'${",
            r"\x ",
            "let a = ",
            "cond {",
            "cond ",
            "cond {1} + ",
            "cond 1 {_: ",
            "a.b?:(",
            "a.b?:cond ",
            "let [(",
            r"\(a?: x:",
            r"\{(",
            r"0 -> 0 >>> 0 with 0 || 0 && 0 +> 0 = 0 + 0 & 0 * 0 ^ -a.b?:(a:",
            r"0 -> 0 >>> 0 with 0 || 0 && 0 +> 0 = 0 + 0 & 0 * 0 ^ -a.b?:\{1?: x:",
            "f(",
            "1 + let a = 1; ",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -f(",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -{0:",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -<<(",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -{|a|(",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -(a:",
            "0 -> 0 || 0 && 0 = 0 + 0 * 0 ^ -$'${",
        ] {
            assert_eq!(limit_of(&Options::new(), &opening.repeat(100_000)), Limit::Nesting);
        }
    });
}

#[test]
fn a_value_nested_to_the_limit_fits_a_small_stack() {
    on_a_small_stack(|| {
        for (opening, closing) in
            [("[", "]"), ("{", "}"), ("{0: ", "}"), ("{", ": 0}"), ("(a: ", ")"), (r"1\[", "]")]
        {
            let text = format!("{}false{}", opening.repeat(128), closing.repeat(128));
            let value = parse(&text).unwrap();
            assert_eq!(value.to_string(), text);
            let again = parse(&format!("{value:#}")).unwrap();
            assert_eq!(again, value.clone());
            let hasher = RandomState::new();
            assert_eq!(hasher.hash_one(&again), hasher.hash_one(&value));
            assert!(format!("{value:?}").contains("Empty"));
            assert!(Options::new().bind("a", value).parse("$'${a}'").is_ok());
        }
    });
}

#[cfg(feature = "serde")]
#[test]
fn serde_at_the_nesting_limit_fits_a_small_stack() {
    on_a_small_stack(|| {
        let text = format!("{}1{}", "[{\"a\": ".repeat(64), "}]".repeat(64));
        let json: serde_json::Value = arrai_lit::from_str(&text).unwrap();
        assert_eq!(arrai_lit::to_string(&json), Ok(text));
    });
}

#[test]
fn an_expression_nested_to_the_limit_fits_a_small_stack() {
    on_a_small_stack(|| {
        for (opening, closing) in
            [("$'${[1] >> ", "::}'"), ("0 + -[", "](0)"), ("{1} where cond {_: ", "}")]
        {
            let text = format!("{}1{}", opening.repeat(128 - 1), closing.repeat(128 - 1));
            let template = Template::parse(&text).unwrap();
            assert!(template.clone().evaluate(&Bindings::new()).is_ok(), "{opening}");
        }
        for body in [
            "f(f)",
            "$'${$'${$'${f(f)}'}'}'",
            "[1] >> f(f)",
            "'a' >> f(f)",
            "{1} orderby [f(f)]",
            "{1} where f(f)",
            "'a' ++ ('a' ++ ('a' ++ f(f)))",
            "1 ^ (1 ^ (1 ^ f(f)))",
            "1 < (1 < (1 < f(f)))",
            "f(f(f(f(f))))",
            "[[[f(f)]]]",
            r"[1] >>> \i \x f(f)",
            "(a: 1) :> f(f)",
            "{(a: 1)} rank f(f)",
            "{1} sum f(f)",
            "().a?:(f(f))",
            "cond 1 {(f(f)): 1}",
            "let [[[[(a?: x:f(f))]]]] = [[[[()]]]]; 1",
            "let {1: {(f(f)), ...}} = {1: {2}}; 1",
        ] {
            assert_eq!(
                limit_of(&Options::new(), &format!(r"(\f {body})(\f {body})")),
                Limit::Nesting
            );
        }
    });
}

#[test]
fn a_long_chain_is_not_deep() {
    on_a_small_stack(|| {
        const LONG: usize = 100_000;
        for (text, expected) in [
            ("-".repeat(LONG) + "1", Value::from(1)),
            ("1+".repeat(LONG) + "0", LONG.into()),
            ("1^".repeat(LONG) + "1", 1.into()),
            ("1=".repeat(LONG) + "1", true.into()),
            ("'a'++".repeat(LONG) + "''", "a".repeat(LONG).into()),
            ("0".to_owned() + &"->.+1".repeat(LONG), LONG.into()),
            (lets("0", "a + 1", LONG), LONG.into()),
            (lets(r"\x x", r"\x a", LONG) + &"(0)".repeat(LONG + 1), 0.into()),
        ] {
            assert_eq!(parse(&text), Ok(expected), "{text:.20}");
        }
    });
}

#[test]
fn doubling_gets_the_limit() {
    for (first, next, limit) in [
        ("'ab'", "a ++ a", Limit::Memory),
        ("'ab'", "$'${a}${a}'", Limit::Memory),
        ("'\\n'", "$' ${a}${a}'", Limit::Memory),
        ("<<1>>", "a ++ a", Limit::Memory),
        ("[1]", "a ++ a", Limit::Memory),
        ("1", "[a, a]", Limit::Memory),
        ("1", "(x: a, y: a)", Limit::Memory),
        ("1", "{a: a}", Limit::Memory),
        ("1", "[0, 0] >> a", Limit::Memory),
        ("99", "a * a", Limit::Digits),
        ("'ab'", "a + a", Limit::Memory),
        ("'ab'", "//seq.repeat(2, a)", Limit::Memory),
        ("[1]", "//seq.concat([a, a])", Limit::Memory),
        ("'ab'", "//seq.join(a, ['', '', ''])", Limit::Memory),
        ("'aa'", "//seq.sub('a', a, a)", Limit::Memory),
        ("[1]", "//seq.sub([], a, a)", Limit::Memory),
        ("'a'", "//str.repr([a, a])", Limit::Steps),
        ("{1}", "a with a", Limit::Steps),
        ("()", "a +> (x: a, y: a)", Limit::Memory),
        ("(x: 1, y: 1)", "a :> a", Limit::Memory),
    ] {
        assert_eq!(limit_of(&low_limits(), &lets(first, next, 40)), limit, "{next}");
    }
}

#[test]
fn lets_cannot_build_a_value_deeper_than_the_limit() {
    for next in ["[a]", "(x: a)", "{a}", "[0] >> a", "{0} => a", "{} with a", "(x: 0) :> a"] {
        assert!(parse(&lets("0", next, 128)).is_ok());
        assert_eq!(limit_of(&Options::new(), &lets("0", next, 129)), Limit::Nesting);
    }
}

#[test]
fn tuples_of_functions_cannot_nest_deeper_than_the_limit() {
    assert_eq!(limit_of(&Options::new(), &lets(r"\x x", "(x: a)", 129)), Limit::Nesting);
}

#[test]
fn a_vast_repeat_is_refused_before_it_is_made() {
    for text in ["//seq.repeat(1e12, 'ab')", "//seq.repeat(1e300, [1])", "//seq.repeat(1e9, <<1>>)"]
    {
        assert_eq!(limit_of(&Options::new(), text), Limit::Memory);
    }
    assert_eq!(parse("//seq.repeat(1e300, '')"), Ok(Value::Empty));
}

#[test]
fn bound_data_counts_as_input() {
    let record = |id: usize| Value::tuple([("id", id.into()), ("path", Value::from("get-item"))]);
    let bindings = Bindings::new().bind("rows", (0..5000).map(record).collect::<Value>());
    let template = r"$'${rows >> \(:path, ...r) $'${//seq.split('-', path) >> //str.title(.)::}${r.no?:''}'::,}'";
    // With nothing of its own, the template has only what the data adds to the limits.
    let options = Options::new().limit(Limit::Steps, 0).limit(Limit::Memory, 1 << 16);
    let text = options.template(template).unwrap().render(&bindings).unwrap();
    assert_eq!(text, vec!["GetItem"; 5000].join(","));
}

#[test]
fn nested_work_gets_the_limit() {
    let numbers = format!("{:?}", (0..1000).collect::<Vec<_>>());
    for (body, limit) in [
        ("a >> (a >> (a >> 0))", Limit::Memory),
        ("a >> a = a", Limit::Steps),
        ("a >> //seq.contains([-1], a)", Limit::Steps),
        ("a >> (a & a) count", Limit::Memory),
        ("a >> let [_, ...rest] = a; 0", Limit::Memory),
        (r"let t = \f \x f(f(x)); t(t)(t)(t)(\x x, 0)", Limit::Steps),
    ] {
        assert_eq!(limit_of(&low_limits(), &format!("let a = {numbers}; {body}")), limit, "{body}");
    }
}

#[test]
fn a_vast_index_costs_nothing() {
    assert_eq!(parse("{|@,@item| (0,1), (1e12,2)}(1e12)"), Ok(2.into()));
    assert_eq!(parse(r"1e18\[1]").unwrap().to_string(), r"1000000000000000000\[1]");
}

#[test]
fn a_vast_format_is_refused_before_it_is_written() {
    for embed in [
        "1:999999999d",
        "1:.999999999d",
        "1:.999999999f",
        "1:#.99999999999999999999g",
        "{|@,@item| (0,1), (1e12,2)}::,",
    ] {
        assert_eq!(limit_of(&Options::new(), &format!("$'${{{embed}}}'")), Limit::Memory);
    }
}

#[test]
fn the_tree_of_an_expression_counts_as_memory() {
    for (opening, part, closing) in [
        ("1", "->[.]", ""),
        ("1", "+1*1", ""),
        ("[", "<<x>>,", "]"),
        ("$'", "${1}", "'"),
        ("()", ".a?:()", ""),
        (r"\[", "a,", "] 0"),
    ] {
        let text = format!("{opening}{}{closing}", part.repeat(10_000));
        let error = low_limits().template(&text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit(Limit::Memory), "{part}");
    }
    assert!(low_limits().parse(&format!("[{}]", "[-1, (a: 2)],".repeat(10_000))).is_ok());
}

#[test]
fn a_value_that_is_slow_to_write_counts_for_more() {
    let options = Options::new().limit(Limit::Memory, 1 << 20);
    let (integer, string) = (lets("99", "a * a", 15), lets("'a'", "a ++ a", 17));
    for (value, small, large) in
        [(integer, "[., .]", "[., ., ., ., ., .]"), (string, "[., .]", r"1\(.)")]
    {
        assert!(options.parse(&format!("{value} -> {small}")).is_ok());
        assert_eq!(limit_of(&options, &format!("{value} -> {large}")), Limit::Memory);
    }
}

#[test]
fn a_heading_counts_once_for_each_row() {
    let text = format!("{{|{}| {}}}", "a".repeat(10_000), "(1),".repeat(10_000));
    assert_eq!(limit_of(&Options::new(), &text), Limit::Memory);
}

#[test]
fn digits_count_as_written_and_as_printed() {
    let options = Options::new().limit(Limit::Digits, 5);
    assert!(["-123.45", "12 345", "0xFFFF"].iter().all(|text| options.parse(text).is_ok()));
    for text in ["123456", "123.456", "0b111111", "0xFFFFF", "99999 * 99"] {
        assert_eq!(limit_of(&options, text), Limit::Digits);
    }
}
