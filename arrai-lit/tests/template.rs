//! The layout and the formats of expression strings.

use arrai_lit::Options;

#[track_caller]
fn assert_renders(options: Options, cases: &[(&str, &str)]) {
    let options = options.bind("none", "").bind("two", "1\n2");
    for (body, expected) in cases {
        assert_eq!(options.parse(&format!("$\"{body}\"")), Ok((*expected).into()), "{body:?}");
    }
}

#[track_caller]
fn assert_texts(cases: &[(&str, &str)]) {
    assert_renders(Options::new(), cases);
}

#[test]
fn a_dollar_takes_the_next_character_as_text() {
    assert_texts(&[
        ("a$b", "a$b"),
        ("$${1}", "$${1}"),
        ("$$${1}", "$$1"),
        ("^${1}$", "^1$"),
        (r"$\n", "$\n"),
    ]);
    assert_eq!(arrai_lit::parse(r"$`\n``${$'${$`a`}'}`"), Ok(r"\n`a".into()));
}

#[test]
fn the_margin_is_removed_from_lines_that_have_all_of_it() {
    assert_texts(&[
        ("\n  a\n    b\n c\n\n  d", "a\n  b\n c\n\nd"),
        (" a\n b", " a\n b"),
        ("\n\n a", "\n a"),
    ]);
}

#[test]
fn a_blank_last_line_is_dropped_with_its_line_end() {
    assert_texts(&[
        ("a\n \t", "a"),
        ("a\n\n", "a\n"),
        ("a ", "a "),
        (" ", " "),
        ("\n ", ""),
        ("${1} \n\n ", "1"),
    ]);
}

#[test]
fn an_option_keeps_the_last_line_end() {
    let cases = [
        ("a\n  ", "a\n"),
        ("${1}\n ", "1\n"),
        ("${1} ", "1"),
        ("a\n  ${none}\n", "a\n"),
        ("${none}\na\n", "a\n"),
    ];
    assert_renders(Options::new().keep_last_newline(true), &cases);
}

#[test]
fn a_line_with_only_an_empty_result_is_dropped() {
    assert_texts(&[
        ("a\n  ${none}\n${[]::,:!}\nb", "a\nb"),
        ("a\n  ${none}", "a\n"),
        ("a\n  ${none}b\nc ${none}\n${none}${none}\nd", "a\n  b\nc \n\nd"),
    ]);
}

#[test]
fn a_result_is_indented_like_the_latest_one_that_stood_first() {
    assert_texts(&[
        ("a\n  ${two}\nb", "a\n  1\n  2\nb"),
        ("a\n  b ${two}", "a\n  b 1\n2"),
        ("a\n\t${0}\n  b ${two}", "a\n\t0\n  b 1\n\t2"),
        ("a\n  ${[1, 2]::,\\i:\\n}b", "a\n  1,\n  2\n  b"),
    ]);
}

#[test]
fn an_escape_is_never_layout() {
    assert_texts(&[(r"\n a\n", "\n a\n"), ("\n  a\n  \\t${two}", "a\n\t1\n2")]);
}

#[test]
fn a_separator_stands_between_items_and_holes() {
    assert_texts(&[
        ("${[1, , 3]:02d:, :.}", "01, , 03."),
        (r"${[1, 2]::\:\}}", "1:}2"),
        ("${[1, 2]::}", "12"),
        ("${['']::,:!}", ""),
        ("${{|@, @item| (0, 1), (1e15, 2)}::}", "12"),
    ]);
}

#[test]
fn a_number_has_its_shortest_digits() {
    assert_texts(&[
        ("${999999} ${1000000} ${-1234567} ${2.0}", "999999 1E+06 -1.234567E+06 2"),
        ("${0.0001} ${0.00001} ${1e100} ${-0.0}", "0.0001 1E-05 1E+100 0"),
        ("${0.1 + 0.2} ${1/3}", "0.3 0.3333333333333333"),
        ("${0.9999999999999999} ${1.0000000000000002}", "0.9999999999999999 1"),
        ("${-4 % 2} ${0 / -1:.1f} ${1 / -0.0}", "-0 -0.0 +Inf"),
        ("${9007199254740993} ${1/0} ${1-2i}", "9007199254740993 +Inf 1-2i"),
    ]);
}

#[test]
fn any_other_value_is_written_as_arrai_prints_it() {
    assert_texts(&[
        ("${true} ${false} ${<<'hi'>>} ${()}", "true  hi ()"),
        (r#"${(b: 'x\e', 'a b': "'")}"#, r#"('a b': "'", b: 'x\e')"#),
        (
            r"${1\[1, , {}, {2, 1}, {'a': <<1>>}, <<'a'>>]}",
            r"1\[1, , {}, {1, 2}, {'a': <<1>>}, <<'a'>>]",
        ),
        (
            "${{(b: 2, a: 1), (a: 3, b: 4)}} ${{(a: 1), (b: 2)}}",
            "{|a, b| (1, 2), (3, 4)} {(a: 1), (b: 2)}",
        ),
        ("${{('a b': 1)}}", "{|a b| (1)}"),
        ("${{|@, @item| (0, 1), (60, 2)}}", &format!("[1{}2]", ", ".repeat(60))),
    ]);
}

#[test]
fn members_are_written_in_the_order_that_arrai_gives_them() {
    for set in [
        "{1, {}, true, {1}, 'a', <<1>>, [1], {1: 2}, {1, (a: 1)}, {|a| (1), (2)}}",
        "{{|a| (3)}, {|a| (1), (2)}}",
        r"{-1\[7], [1], [1, 2], [1, 5], [1, , 3], [2], 2\[0]}",
        r"{2\'a', 'b'}",
        "{(z: 1), (@: 1, @char: 97), (@: 0, @item: 1), (@: 0, @value: 2), (@: 0, @byte: 3)}",
    ] {
        assert_texts(&[(&format!("${{{set}}}"), set)]);
    }
}

#[test]
fn formats_are_those_of_printf() {
    assert_texts(&[
        ("${-5.7:d}|${7:+d}|${7:4d}|${7:-4d}|${-7:04d}|${7:6.3d}", "-5|+7|   7|7   |-007|   007"),
        ("${255:x}|${-255:#x}|${255:#06x}|${8:#o}|${233:3c}", "ff|-0xff|0x0000ff|010|  é"),
        ("${1:f}|${2.5:.0f}|${-1/3:07.2f}|${2:#.0f}|${-1/0:06f}", "1.000000|2|-000.33|2.|  -Inf"),
        ("${9007199254740993:.1f}|${1e20:d}", "9007199254740993.0|100000000000000000000"),
        (
            "${100:g}|${1234567:g}|${0.00001234:.2g}|${1234:.2g}|${1.5:#g}",
            "100|1.234567e+06|1.2e-05|1.2e+03|1.50000",
        ),
        ("${'éa':4s}|${'éa':-4v}|${'éa':.1s}|${0:t}|${'a':6t}", "  éa|éa  |é|false|  true"),
        ("${0:+#3.0x}|${0:.0d}|${0/0:+f}", "   ||+NaN"),
        (r"${'é':#q}|${'`':#q}|${'\n':#q}", r#"`é`|"`"|"\n""#),
        ("${'é':+#v}|${1:#v}|${1:#s}", r#""é"|"1"|1"#),
        (r"${'\u0301\u200b\u00a0\ue000🙂':q}", "\"\u{301}\\u200b\\u00a0\\ue000🙂\""),
        (r#"${'é"\n\e':q}|${'é':+q}|${'':q}"#, r#""é\"\n\x1b"|"\u00e9"|"""#),
    ]);
}
