//! The operators, names and functions.

use arrai_lit::{Bindings, ErrorKind, Options, Template, parse};

/// Each expression has the value of the literal beside it.
#[track_caller]
fn assert_gives(cases: &[(&str, &str)]) {
    for (expression, literal) in cases {
        assert_eq!(parse(expression), Ok(parse(literal).unwrap()), "{expression}");
    }
}

#[test]
fn operators_bind_in_the_order_of_the_table() {
    assert_gives(&[
        ("1 + 2 * 3 - 4", "3"),
        ("8 / 4 / 2", "1"),
        ("2 ^ 3 ^ 2", "512"),
        ("-2 ^ 2", "4"),
        ("2 ^ -1", "0.5"),
        ("-[1, 2] count", "-2"),
        ("!-+0", "true"),
        ("1 + 1 = 2 && 0 || 7 -> . + 1", "8"),
        (r"1 + 1 -> . * 2 \ [5]", r"4\[5]"),
        ("1 + let a = 2; a * 3", "7"),
        ("{1} | {2} & {3}", "{1}"),
        ("{1, 2} &~ {1} ~~ {3}", "{2, 3}"),
        ("{1} with 0 || 2", "{1, 2}"),
        ("{1} with 2 <: {2} | {3}", "{1, true}"),
        ("0 && (a: 1) +> (b: 2)", "0"),
        (r"[[5]] >> . >>> \i \x i", "[[0]]"),
        ("{1} with 2 sum . * 2", "6"),
        ("-{2} single", "-2"),
    ]);
}

#[test]
fn integers_are_exact_and_the_rest_is_in_doubles() {
    assert_gives(&[
        ("9223372036854775807 + 1", "9223372036854775808"),
        ("4294967297 * 4294967297", "18446744082299486209"),
        ("9007199254740993 / 1", "9007199254740992"),
        ("[-7 % 3, 7 %-3, -7 // 2]", "[-1, 1, -4]"),
        ("1/0 > 1e308", "true"),
        ("//math.pi // //math.e", "1"),
    ]);
}

#[test]
fn complex_numbers_have_arithmetic() {
    assert_gives(&[
        ("(1+2i) * (3-1i)", "5+5i"),
        ("(5+5i) / (3-1i)", "1+2i"),
        ("1e300i / 1e300i", "1"),
        ("1i ^ 2", "-1"),
        ("1 - 2i * 3", "1-6i"),
    ]);
    let real = parse("1i ^ 1i").unwrap().as_f64().unwrap();
    assert!((real - (-std::f64::consts::FRAC_PI_2).exp()).abs() < 1e-15);
}

#[test]
fn comparisons_chain() {
    assert_gives(&[
        ("[1 < 2 <= 2, 3 > 2 > 2, 1 = 1.0 != 2]", "[true, false, true]"),
        ("['' < 'a', 'a' < 'ab', 'é' >= 'z']", "[true, true, true]"),
        ("[0/0 < 1, 0/0 >= 1]", "[false, false]"),
        ("[[1, 2] < [1, 3], [] < [0], [2] > [1, 5], {1} < {2}]", "[true, true, true, true]"),
        ("[() < (a: 1), (a: 2) < (a: 1, b: 1), (a: 1) <= (b: 0)]", "[true, false, true]"),
        ("9007199254740993 > 9007199254740992.0", "true"),
    ]);
}

#[test]
fn what_is_not_needed_is_not_evaluated() {
    assert_gives(&[
        ("0 && nothing", "0"),
        ("3 || nothing", "3"),
        ("2 < 1 < nothing", "false"),
        ("cond {0: nothing, 1: 2, nothing: 3}", "2"),
        ("cond {(): 1, _: 2}", "2"),
        ("cond {0: 1}", "{}"),
    ]);
}

#[test]
fn joining_takes_sequences_of_one_kind() {
    assert_gives(&[
        ("'a' ++ '' ++ 'é'", "'aé'"),
        ("<<1>> ++ <<2>>", "<<1, 2>>"),
        ("{} ++ [1] ++ [2]", "[1, 2]"),
    ]);
}

#[test]
fn mapping_values_keeps_their_places() {
    assert_gives(&[
        (r"2\[1, , 3] >> . * 2", r"2\[2, , 6]"),
        (r"-1\'ab' >> . + 1", r"-1\'bc'"),
        (r"<<1>> >> \b b + 1", "<<2>>"),
        ("{1: 2} >> [.]", "{1: [2]}"),
        ("'abc' where .@ != 1 >> . + 1", "{|@, @char| (0, %b), (2, %d)}"),
    ]);
}

#[test]
fn other_arrows_see_members() {
    assert_gives(&[
        ("[5, 6] => .@ + .@item", "{5, 7}"),
        ("[1, 2, 3] where .@item > 1", r"1\[2, 3]"),
        ("{1, 3, 2} orderby -.", "[3, 2, 1]"),
        ("{'b', 'ab', 'a'} orderby (.) count", "['a', 'b', 'ab']"),
        ("{1, 2} => (@: . - 1, @char: 96 + .)", "'ab'"),
        ("true => .", "true"),
    ]);
}

#[test]
fn a_call_looks_up() {
    assert_gives(&[
        ("[[1, 2]](0, 1)", "2"),
        (r"(2\'aé')(3)", "233"),
        ("<<7>>(0)", "7"),
        ("{[]: 1}(false)", "1"),
        ("('abc' where .@ != 1)(2)", "%c"),
        ("('a b': (where: 1)).'a b'. where", "1"),
    ]);
}

#[test]
fn functions_close_over_their_names() {
    assert_gives(&[
        (r"(\x \y x - y)(5, 3)", "2"),
        (
            r"let add = \x \y x + y; let inc = add(1); let x = 9; [inc(2), add(3)(4), inc(x)]",
            "[3, 7, 10]",
        ),
        (r"let twice = \f \x f(f(x)); twice(\x x * 3, 2)", "18"),
        ("let a = 1; [let a = a + 1; a, a]", "[2, 1]"),
        (r"[1] >> \x [2] >> x + .", "[[3]]"),
        ("let convert = //dict; convert((a: 1))", "{'a': 1}"),
        ("let count = 1; let rec = 2; count + rec", "3"),
    ]);
}

#[test]
fn a_tuple_may_hold_a_function() {
    assert_gives(&[
        (
            r"let n = 2; let util = (text: (twice: \x x * n), one: 1); util.text.twice(util.one)",
            "2",
        ),
        (r"let (:f, ...rest) = (f: \x x + 1, g: 5); [f(1), rest]", "[2, (g: 5)]"),
        (r"((f: \x x, a: 1) +> (f: \x -x)).f(1)", "-1"),
        (r"(f: \x x) +> (f: 1)", "(f: 1)"),
        (r"(f: \x x, f: 1)", "(f: 1)"),
        (r"((a: 1, b: 2) :> \n \x x * n).b(4)", "8"),
        (r"(f: \x x + 1, g: \x x * 5) :> (.)(2)", "(f: 3, g: 10)"),
        (r"let make = \n (add: \x x + n); [1, 2] >> make(.).add(10)", "[11, 12]"),
        (r"(f: \x x).g?:7", "7"),
    ]);
}

#[test]
fn a_fallback_stands_in_for_what_is_marked_and_missing() {
    assert_gives(&[
        ("[(a: 1).a?:2, (a: 1).b?:2, (a: 0).a? : nothing]", "[1, 2, 0]"),
        ("[{'a': 1}('b')?:2, [5](1)?:2, {}(0)?:2, 'a'('a')?:2]", "[2, 2, 2, 2]"),
        ("[().a?.b.c:1, (a: ()).a?.b?.c:2, (a: (b: 3)).a?.b:4]", "[1, 2, 3]"),
        ("{1: {2: 3}}(9, nothing)?:4", "4"),
        ("(a: 1).a?:2 + 3", "4"),
        ("(a: (b: 1)).a?:(b: 2).b", "1"),
        ("().a?:[1, 2] count", "2"),
        ("[7] >> ().a?:.", "[7]"),
        ("{().a?:1: 2}", "{1: 2}"),
        ("$'${().a?:5:03d} ${().a?:[1, 2]::,}'", "'005 1,2'"),
    ]);
    for text in ["(a: ()).a?.b:1", "().a.b?:1", "(1).a?:2", "(a: 1)('a')?:2"] {
        assert!(parse(text).is_err(), "{text}");
    }
}

#[test]
fn set_operators_see_through_sugar() {
    assert_gives(&[
        ("[{1, 2} | {3}, {1, 2} & {2, 3}, {1, 2} &~ {2}]", "[{1, 2, 3}, {2}, {1}]"),
        (r"[1] | 2\[3]", "[1, , 3]"),
        ("'abc' & 'xbc'", r"1\'bc'"),
        ("{'a': 1} ~~ {'a': 1, 'b': 2}", "{'b': 2}"),
        ("'a' with (@: 1, @char: %b)", "'ab'"),
        ("{(), 1} without 1", "true"),
        ("[1 <: {1}, 1 !<: {}, () <: true, (@: 0, @item: 5) <: [5]]", "[true, true, true, true]"),
        ("[5 <: [5], 0 <: true, (@: 0, @item: %a) <: 'a']", "[false, false, false]"),
        ("'a' single", "(@: 0, @char: 97)"),
    ]);
}

#[test]
fn each_subset_comparison_allows_what_its_signs_say() {
    for signs in ["<", "<=", ">", ">=", "<>", "<>="] {
        for (left, sign) in [("{1}", '<'), ("{1, 2}", '='), ("{1, 2, 3}", '>'), ("{3}", '?')] {
            let holds = signs.contains(sign);
            assert_eq!(parse(&format!("{left} ({signs}) {{1, 2}}")), Ok(holds.into()));
            assert_eq!(parse(&format!("{left}!({signs}){{1, 2}}")), Ok((!holds).into()));
        }
    }
}

#[test]
fn merging_lets_the_right_side_win() {
    assert_gives(&[
        ("(a: 1, b: (c: 2)) +> (b: (d: 3))", "(a: 1, b: (d: 3))"),
        ("{} +> {1: 2, 3: 4} +> {3: 5} +> {}", "{1: 2, 3: 5}"),
        ("['a' + 'b', [1] + [] + [2], (a: 1) + (a: 2)]", "['ab', [1, 2], (a: 2)]"),
    ]);
}

#[test]
fn a_keyed_map_is_given_each_index_or_key() {
    assert_gives(&[
        (r"2\[5, , 7] >>> \i \x i * x", r"2\[10, , 28]"),
        (r"{'a': 'b'} >>> \k \v k ++ v", "{'a': 'ab'}"),
        (r"1\'aa' >>> \i \c c + i", r"1\'bc'"),
        ("(a: 1, b: 2) :> . * 2", "(a: 2, b: 4)"),
    ]);
}

#[test]
fn summaries_work_on_a_key_of_each_member() {
    assert_gives(&[
        ("[[2, 2] sum .@item, {} sum ., {1, 5} max -., {'b', 'a'} min .]", "[4, 0, -1, 'a']"),
        (
            "{|n, v| (1, 5), (2, 5), (3, 9)} rank (up: .v, down: -.v)",
            "{|n, v, up, down| (1, 5, 0, 1), (2, 5, 0, 1), (3, 9, 2, 0)}",
        ),
        (r"3\'ab' rank (:.@)", "'ab'"),
    ]);
}

#[test]
fn a_definition_is_like_a_let_before_the_text() {
    let options =
        Options::new().define("n", "2").unwrap().define("scale", r"\x x * n + m").unwrap();
    let template = options.define("n", "n + 5").unwrap().template("[scale(10), n]").unwrap();
    assert_eq!(template.evaluate(&Bindings::new().bind("m", 1).bind("n", 0)), parse("[21, 7]"));
}

#[test]
fn a_template_that_is_a_function_takes_each_argument() {
    let template = Template::parse(r"\a \[b] a - b").unwrap();
    let one = Bindings::new().argument(5);
    let two = one.clone().argument([3]);
    assert_eq!(template.evaluate(&two), Ok(2.into()));
    for wrong in [one, two.argument(0)] {
        assert_eq!(template.evaluate(&wrong).unwrap_err().kind(), ErrorKind::Type);
    }
}

#[test]
fn the_nearest_binding_wins() {
    let options = Options::new().bind("a", 1).bind("b", 1).bind("c", 1);
    let template = options.template("let c = 3; [a, b, c]").unwrap();
    let bindings = Bindings::from_iter([("b", 2), ("c", 2)]);
    assert_eq!(template.evaluate(&bindings), parse("[1, 2, 3]"));
    assert_eq!(template.evaluate(&Bindings::new()), parse("[1, 1, 3]"));
}

#[test]
fn a_template_finds_an_unknown_name_when_it_is_rendered() {
    let template: Template = "$'\n  ${name}'".parse().unwrap();
    let error = template.render(&Bindings::new()).unwrap_err();
    assert_eq!(
        (error.kind(), error.position().unwrap().to_string()),
        (ErrorKind::UnknownName, "2:5".into())
    );
    let list = Template::parse("[1]").unwrap();
    assert_eq!(list.render(&Bindings::new()).unwrap_err().kind(), ErrorKind::Type);
}

#[test]
fn the_rest_of_the_language_is_named_as_unsupported() {
    for (text, construct) in [
        ("//{./data.arrai}", "an import"),
        ("//[decoder]{./data}", "an import"),
        ("//os.file('a')", "`//os.file`"),
        ("0 && //net.http.get", "`//net.http.get`"),
        ("//math.sin(1)", "`//math.sin`"),
        (r"let rec f = \n f(n); 1", "recursion"),
        ("(rec f: 1)", "recursion"),
        ("(a: 1, rec f: 1)", "recursion"),
        ("{://grammar: text :}", "macro"),
        ("let {|a| (x)} = {(a: 1)}; x", "a relation as a pattern"),
        ("7-%2", "`-%`"),
        ("(a: 1, b +>: (c: 2))", "merge"),
        ("(a: 1) +> (b|: {2})", "merge"),
        ("{1} <&> {2}", "join `<&>`"),
        ("{(a: 1)} nest |a| b", "`nest`"),
        ("1 if 2 else 3", "`if`"),
        ("(a: 1).|a|", "projecting"),
        ("[1, 2](0:1)", "slice"),
        ("^{1}", "`^`"),
        (r"(f: \x x)", "function"),
        (r"[\x x](0)", "function"),
        ("$'${1:e}'", "format `e`"),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unsupported, "{text}: {error}");
        assert!(error.message().contains(construct), "{text}: {error}");
    }
}
