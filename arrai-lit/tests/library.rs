//! `//seq`, `//str` and `//rel.union`.

use arrai_lit::{ErrorKind, Options, Value, parse};

#[track_caller]
fn assert_gives(cases: &[(&str, &str)]) {
    for (expression, literal) in cases {
        assert_eq!(parse(expression), Ok(parse(literal).unwrap()), "{expression}");
    }
}

#[test]
fn functions_are_curried_and_packages_are_tuples() {
    assert_gives(&[
        ("let dashed = //seq.sub(' ', '-'); ['a b', 'c d'] >> dashed(.)", "['a-b', 'c-d']"),
        ("//seq.sub('a')('b')('aa')", "'bb'"),
        ("let (:join, ...) = //seq; join('+', ['a', 'b'])", "'a+b'"),
        ("let text = //str; text.upper('a')", "'A'"),
    ]);
}

#[test]
fn seq_treats_strings_bytes_and_arrays_alike_and_as_std_does() {
    let kinds: [fn(&str) -> Value; 3] =
        [|text| text.into(), |text| Value::bytes(text), |text| text.bytes().collect()];
    let word = |bits: u32| -> String {
        (0..bits.ilog2()).map(|nth| if bits >> nth & 1 == 0 { 'a' } else { 'b' }).collect()
    };
    let all = "[//seq.contains(p, s), //seq.has_prefix(p, s), //seq.has_suffix(p, s),
        //seq.trim_prefix(p, s), //seq.trim_suffix(p, s), //seq.sub(p, x, s), //seq.split(p, s),
        //seq.join(p, [s, x, s]), //seq.concat([p, s]), //seq.repeat(2, s)]";
    for (part, subject) in (2..16).flat_map(|part| (1..64).map(move |it| (word(part), word(it)))) {
        let (p, s) = (part.as_str(), subject.as_str());
        for kind in kinds {
            let expected = Value::from([
                s.contains(p).into(),
                s.starts_with(p).into(),
                s.ends_with(p).into(),
                kind(s.strip_prefix(p).unwrap_or(s)),
                kind(s.strip_suffix(p).unwrap_or(s)),
                kind(&s.replace(p, "x")),
                s.split(p).map(kind).collect(),
                kind(&[s, "x", s].join(p)),
                kind(&[p, s].concat()),
                kind(&s.repeat(2)),
            ]);
            let options = Options::new().bind("p", kind(p)).bind("s", kind(s)).bind("x", kind("x"));
            assert_eq!(options.parse(all), Ok(expected), "{p} in {s}");
        }
    }
}

#[test]
fn the_empty_sequence_occurs_around_each_item() {
    assert_gives(&[
        ("[//seq.split('', 'é🙂'), //seq.split([], [1, 2])]", "[['é', '🙂'], [[1], [2]]]"),
        ("[//seq.split('', ''), //seq.split(',', '')]", "[[], ['']]"),
        ("[//seq.sub('', '-', 'é'), //seq.sub('', '-', '')]", "['-é-', '-']"),
        ("[//seq.contains('', ''), //seq.has_suffix([], [1])]", "[true, true]"),
        ("//seq.join(<<0>>, <<1, 2>>)", "<<1, 0, 2>>"),
    ]);
}

#[test]
fn what_where_leaves_can_be_joined() {
    assert_gives(&[("//seq.join(',', ['', 'a', '', 'b'] where .@item)", "'a,b'")]);
}

#[test]
fn case_changes_one_character_for_one() {
    assert_gives(&[("//str.upper('aßǆᾳı')", "'AßǄᾼI'"), ("//str.lower('AΣ İ')", "'aσ i'")]);
}

#[test]
fn title_case_follows_unicode_words() {
    assert_gives(&[
        (r#"//str.title("it's a dog_cat, hTTP x1y")"#, r#""It's A Dog_cat, HTTP X1y""#),
        ("//str.title('1st a.b a..b a-b _ab')", "'1St A.b A..B A-B _Ab'"),
        ("//str.title('ǆa ßa éa 日本a')", "'ǅa Ssa Éa 日本A'"),
    ]);
}

#[test]
fn repr_and_union() {
    assert_gives(&[
        ("//str.repr(['a', (b: 1e6), {}])", r#""['a', (b: 1E+06), {}]""#),
        ("//rel.union({{1, 2}, {2, 3}, {}})", "{1, 2, 3}"),
        ("//rel.union({{'a': 1}, {'b': 2}})", "{'a': 1, 'b': 2}"),
    ]);
}

#[test]
fn an_argument_of_the_wrong_kind_is_an_error_that_names_the_function() {
    for text in [
        "//seq.contains('a', ['a'])",
        "//seq.has_prefix('a', 1)",
        "//seq.join(',', 'abc')",
        "//seq.concat(['a', [1]])",
        "//seq.split([1], [1, , 2])",
        "//seq.repeat(-1, 'a')",
        "//seq.repeat(1.5, 'a')",
        "//str.upper(1)",
        "//rel.union({1})",
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Type, "{text}");
        assert!(error.message().contains(text.split('(').next().unwrap()), "{error}");
    }
}
