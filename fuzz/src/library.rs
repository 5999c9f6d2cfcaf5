//! arr.ai's set operators, patterns and library, each held to `std`.

use std::collections::BTreeSet;

use arrai_lit::{Options, Value};

use crate::property;

/// Any bytes, as three texts and as two values.
pub fn agrees_with_std(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let mut texts = text.splitn(3, ',');
    let [part, new, subject] = [(); 3].map(|()| texts.next().unwrap_or_default());
    sequences(part, new, subject);
    if let Some((a, b)) = property::arbitrary::<(Value, Value)>(data) {
        patterns(&a, &b);
        sets(&a, &b);
    }
}

#[track_caller]
fn assert_gives(options: &Options, cases: impl IntoIterator<Item = (&'static str, Value)>) {
    for (text, expected) in cases {
        assert_eq!(options.parse(text), Ok(expected), "{text} with {options:?}");
    }
}

/// A string, and an array of its characters, behave as a `str` does.
fn sequences(part: &str, new: &str, subject: &str) {
    let kinds: [fn(&str) -> Value; 2] = [|text| text.into(), |text| text.chars().collect()];
    for kind in kinds {
        let options =
            Options::new().bind("p", kind(part)).bind("n", kind(new)).bind("s", kind(subject));
        let pieces = subject.split(part).filter(|piece| !(part.is_empty() && piece.is_empty()));
        assert_gives(
            &options,
            [
                ("//seq.contains(p, s)", subject.contains(part).into()),
                ("//seq.has_prefix(p, s)", subject.starts_with(part).into()),
                ("//seq.has_suffix(p, s)", subject.ends_with(part).into()),
                ("//seq.trim_prefix(p, s)", kind(subject.strip_prefix(part).unwrap_or(subject))),
                ("//seq.trim_suffix(p, s)", kind(subject.strip_suffix(part).unwrap_or(subject))),
                ("//seq.sub(p, n, s)", kind(&subject.replace(part, new))),
                ("//seq.split(p, s)", pieces.map(kind).collect()),
                ("//seq.join(p, //seq.split(p, s))", kind(subject)),
                ("//seq.repeat(2, p) + n", kind(&[part, part, new].concat())),
            ],
        );
    }
    let count = Value::from(subject.chars().count());
    assert_gives(
        &Options::new().bind("s", subject),
        [
            ("//str.upper(s) count", count.clone()),
            ("//str.lower(s) count", count),
            ("//str.title(s) count >= s count", true.into()),
        ],
    );
}

fn patterns(a: &Value, b: &Value) {
    assert_gives(
        &Options::new().bind("a", a.clone()).bind("b", b.clone()),
        [
            ("cond [a, b] {[x, x]: true}", (a == b).into()),
            ("cond a {(b): true}", (a == b).into()),
            ("cond a {(...r): r, {...r}: r, r: r}", a.clone()),
            ("let {(a): x} = {a: b}; x", b.clone()),
            ("{a: 1}(b)?:0", u8::from(a == b).into()),
        ],
    );
}

/// Whatever its sugar, a set behaves as the `BTreeSet` of its members.
fn sets(a: &Value, b: &Value) {
    let members = |value: &Value| value.members().map(BTreeSet::from_iter);
    let (Some(left), Some(right)) = (members(a), members(b)) else { return };
    let both = || left.intersection(&right).cloned();
    assert_gives(
        &Options::new().bind("a", a.clone()).bind("b", b.clone()),
        [
            ("a | b", Value::set(left.union(&right).cloned())),
            ("//rel.union({a, b})", Value::set(left.union(&right).cloned())),
            ("a & b", Value::set(both())),
            ("a where (.) <: b", Value::set(both())),
            ("a & (a | b)", a.clone()),
            ("(a | b) where (.) <: a", a.clone()),
            ("a &~ b", Value::set(left.difference(&right).cloned())),
            ("a ~~ b", Value::set(left.symmetric_difference(&right).cloned())),
            ("a (<=) b", left.is_subset(&right).into()),
            ("a (<=) a | b", true.into()),
            ("a with b without b", Value::set(left.iter().filter(|it| *it != b).cloned())),
        ],
    );
}

#[test]
fn seeded() {
    crate::seeded::run("arrai_library", agrees_with_std);
}
