//! One slip gives one error, and later items are still there.

use std::ops::Range;

use fastrand::Rng;
use polylit_properties::text::{Data, Style, pick};

use crate::SYNTAX;
use crate::dialect::{Document, Node};

/// Some bytes of a text, and what a slip puts in their place.
type Slip = (Range<usize>, &'static str);

/// Each way to slip at `node`, by name.
fn slips(node: Node<'_>, text: &str) -> Vec<(&'static str, Slip)> {
    let Range { start, end } = node.span();
    let (first, last) = (start..start + 1, end - 1..end);
    let mut slips = vec![
        ("a bad word", (node.span(), "oops")),
        ("a bad number", (node.span(), "0x")),
        ("a bad escape", (node.span(), r"'a\qb, c'")),
        ("a stray character", (end..end, "~~~ ")),
    ];
    if text[end..].starts_with(',')
        && !text[end + 1..].trim_start().starts_with([']', '}', ')', '#', '/'])
    {
        slips.push(("no comma", (end..end + 1, " ")));
    }
    if let Some(key) = node.key() {
        slips.push(("no colon", (key.span().end..key.span().end + 1, " ")));
        slips.push(("no value", (node.span(), "")));
    }
    match text.as_bytes()[start] {
        b'"' | b'\'' => {
            slips.extend([("no opening quote", (first, "")), ("no closing quote", (last, ""))]);
        }
        b'[' => slips
            .extend([("no closing bracket", (last.clone(), "")), ("a wrong bracket", (last, "}"))]),
        b'{' | b'(' => {
            slips.extend([("no closing bracket", (last, "")), ("no opening bracket", (first, ""))]);
        }
        _ => {}
    }
    slips
}

fn descendants<'d>(node: Node<'d>, found: &mut Vec<Node<'d>>) {
    for item in node.children() {
        found.push(item);
        descendants(item, found);
    }
}

/// After a missing bracket it may be a level too deep, which nothing in the text can tell.
fn has_last(node: Node<'_>) -> bool {
    node.get("last").is_some() || node.children().any(has_last)
}

/// Recovery guesses, so a rare text misleads it: a string may hold commas and brackets.
#[test]
fn nearly_every_slip_gives_one_error_and_leaves_the_last_item() {
    let mut tally = std::collections::BTreeMap::<_, [usize; 3]>::new();
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let first = ("first".into(), Data::collection(&mut rng, &SYNTAX, 3));
        let data = Data::Map(vec![first, ("last".into(), Data::Scalar("42".into()))]);
        let text = Style::any(&mut rng, &SYNTAX).write(&mut rng, &data);
        let (whole, mut nodes) = (Document::parse(&text), Vec::new());
        descendants(whole.root(), &mut nodes);
        nodes.pop();
        for (name, (span, new)) in slips(pick(&mut rng, &nodes), &text) {
            let text = [&text[..span.start], new, &text[span.end..]].concat();
            let document = Document::parse(&text);
            if !document.errors().is_empty() {
                let (is_one, is_kept) = (document.errors().len() == 1, has_last(document.root()));
                let [all, one, kept] = tally.entry(name).or_default();
                (*all, *one, *kept) =
                    (*all + 1, *one + usize::from(is_one), *kept + usize::from(is_kept));
            }
        }
    }
    assert_eq!(tally.len(), 12);
    let mut total = [0; 3];
    for (name, counts @ [all, one, kept]) in tally {
        assert!(one.min(kept) * 100 >= all * 75, "{name}: {counts:?}");
        total = [0, 1, 2].map(|nth| total[nth] + counts[nth]);
    }
    assert!(total[1].min(total[2]) * 100 >= total[0] * 97, "{total:?}");
}

#[test]
fn each_common_slip_gives_its_own_error_and_leaves_the_next_item() {
    let slips = [
        "0x",
        "[1 2]",
        "oops",
        r"'a\q'",
        "'open",
        "shut'",
        "[1, 2",
        "[1, 2}",
        "1]",
        "{'a' 1, 'b': 2}",
        "{'a': }",
        "{'a': 1\n'b': 2}",
        "[{'a': 1, {'a': 2}]",
    ];
    for slip in slips {
        let text = format!("{{\n'bad': {slip},\n'good': 1,\n'worse': 0b2,\n'best': 2\n}}");
        let document = Document::parse(&text);
        assert_eq!(document.errors().len(), 2, "{text}: {:?}", document.errors());
        assert_eq!(document.get(["good"]).unwrap().value(), Ok(1.into()), "{text}");
        assert_eq!(document.get(["best"]).unwrap().value(), Ok(2.into()), "{text}");
        assert!(document.get(["bad"]).unwrap().value().is_err() || slip == "1]", "{text}");
    }
}

#[test]
fn a_string_that_is_not_closed_is_blamed_where_it_opens() {
    for text in ["{'a': 'x,\n 'b': 'y'}", "{'a': 'x, 'b': 2}", "{'a': 'x}"] {
        assert_eq!(crate::dialect::parse(text).unwrap_err().span(), 6..7, "{text}");
    }
}

#[test]
fn each_line_that_lacks_its_comma_has_its_own_errors() {
    let lines = |text| -> Vec<_> {
        Document::parse(text).errors().iter().map(|e| e.position().unwrap().line).collect()
    };
    assert_eq!(lines("[\n 'a'\n 'b'\n 'c'\n 'd'\n]"), [3, 4, 5]);
    assert_eq!(lines("{'a': 1\n 'b': 2\n 'c': 0x,\n 'd': 4}"), [2, 3, 3]);
    assert_eq!(lines("[1 2 3]"), [1]);
}

#[test]
fn every_error_of_many_is_found() {
    let text = format!("[{}0]", "{'a': 0x, 'b': [1 2]},\n".repeat(5000));
    let document = Document::parse(&text);
    assert_eq!((document.errors().len(), document.root().children().count()), (10_000, 5001));
}

#[test]
fn an_item_that_is_read_again_gives_no_error_before_its_own() {
    let text = "{'a': [1, 2, 0xFi: 0}";
    let error = crate::dialect::parse(text).unwrap_err();
    assert_eq!(Document::parse(text).errors()[0], error);
    assert_eq!(crate::dialect::from_str::<serde_json::Value>(text), Err(error));
}
