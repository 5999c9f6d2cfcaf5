//! An edit changes only its own item.

use std::ops::Range;

use fastrand::Rng;
use polylit_properties::text::{Data, pick};

use super::{damaged, samples};
use crate::SYNTAX;
use crate::dialect::{Document, Node, Step, parse};

/// A path to any collection in `node`.
fn any_collection<'d>(rng: &mut Rng, node: Node<'d>, path: &mut Vec<Step<'d>>) -> Node<'d> {
    let is_collection = |(_, item): &(_, Node<'_>)| item.text().ends_with([']', '}', ')']);
    let inner: Vec<_> = node.children().enumerate().filter(is_collection).collect();
    if inner.is_empty() || rng.bool() {
        return node;
    }
    let (index, item) = pick(rng, &inner);
    path.push(step_to(item, index));
    any_collection(rng, item, path)
}

fn step_to(item: Node<'_>, index: usize) -> Step<'_> {
    item.key().and_then(Node::as_str).map_or(Step::Index(index), Step::Key)
}

/// The key and the text of each item.
fn items(node: Node<'_>) -> Vec<(Option<String>, String)> {
    node.children()
        .map(|item| (item.key().and_then(Node::as_str).map(String::from), item.text().into()))
        .collect()
}

fn comments<'a>(document: &Document<'a>, outside: Range<usize>) -> Vec<&'a str> {
    let spans = document.comments().iter().filter(|span| !outside.contains(&span.start));
    spans.map(|span| &document.text()[span.clone()]).collect()
}

#[test]
fn an_edit_keeps_every_other_item_comment_and_byte() {
    for (mut rng, _, text) in samples(6000) {
        let (old, mut path) = (Document::parse(&text), Vec::new());
        let parent = any_collection(&mut rng, old.root(), &mut path);
        let parent_path = path.clone();
        let Data::Scalar(literal) = Data::any(&mut rng, &SYNTAX, 0) else { unreachable!() };
        let value = parse(&pick(&mut rng, &["@", "[@, [1]]"]).replace('@', &literal)).unwrap();
        let mut expected = items(parent);
        let mut index = rng.usize(..=expected.len());
        let item = parent.children().nth(index).filter(|_| rng.u8(..3) > 0);
        let is_removal = item.is_some() && rng.bool();
        let edit = match item {
            Some(item) => {
                path.push(step_to(item, index));
                expected.remove(index);
                if is_removal {
                    old.edit().remove(&path)
                } else {
                    old.edit().set(&path, value.clone())
                }
            }
            None if parent.text().starts_with('[') => {
                path.push(index.into());
                old.edit().insert(&path, value.clone())
            }
            None => {
                path.push(pick(&mut rng, &["new", "a b", "in"]).into());
                index = expected.len();
                old.edit().insert(&path, value.clone())
            }
        };
        let edited = edit.unwrap_or_else(|error| panic!("{error} in {text}")).finish();

        let new = Document::parse(&edited);
        assert_eq!(new.errors(), [], "{edited}");
        let mut found = items(new.get(&parent_path).unwrap());
        if !is_removal {
            assert_eq!(new.get(&path).unwrap().value(), Ok(value), "{edited}");
            found.remove(index);
        }
        assert_eq!(found, expected, "{text} to {edited}");
        assert_eq!(
            comments(&new, 0..0),
            comments(&old, item.map_or(0..0, Node::span)),
            "{text} to {edited}"
        );
        let changed = item.filter(|_| !is_removal).unwrap_or(parent).span();
        assert!(
            edited.starts_with(&text[..changed.start]) && edited.ends_with(&text[changed.end..])
        );
        assert!(!text.contains('\r') || !edited.replace("\r\n", "").contains('\n'), "{edited:?}");
    }
}

#[test]
fn an_edited_text_always_parses() {
    let mut edited = 0;
    for text in damaged(4000) {
        let document = Document::parse(&text);
        for step in [Step::Index(0), Step::Index(1), "k0".into(), "k1".into()] {
            let path = [step];
            let edit = || document.edit();
            for done in [edit().set(&path, 1), edit().insert(&path, 1), edit().remove(&path)]
                .into_iter()
                .flatten()
            {
                assert!(parse(&done.finish()).is_ok(), "{text}");
                edited += 1;
            }
        }
    }
    assert!(edited > 1000);
}

#[test]
fn a_new_item_is_laid_out_as_its_neighbours_are() {
    for (text, index, expected) in [
        ("[1,2]", 2, "[1,2,0]"),
        ("[1, 2]", 0, "[0, 1, 2]"),
        ("[ 1, 2 ]", 2, "[ 1, 2, 0 ]"),
        ("[]", 0, "[0]"),
        ("[\n\t1 # one\n]", 1, "[\n\t1, # one\n\t0\n]"),
        ("[\r\n  1, # one\r\n  2\r\n]", 1, "[\r\n  1, # one\r\n  0,\r\n  2\r\n]"),
        ("[ # none\n]", 0, "[ # none\n  0\n]"),
    ] {
        let [text, expected] = [text, expected].map(|text| text.replace('#', SYNTAX.comment));
        assert_eq!(Document::parse(&text).edit().insert([index], 0).unwrap().finish(), expected);
    }
    let text = "{\n    'a' : [\n        1\n    ],\n}";
    let edited = Document::parse(text).edit().set(["b"], [2]).unwrap().finish();
    assert_eq!(edited, text.replace("\n}", "\n    'b' : [\n        2\n    ],\n}"));
}

#[test]
fn a_removed_item_takes_one_comma_and_its_own_line() {
    for (text, index, expected) in [
        ("[1, 2, 3]", 0, "[2, 3]"),
        ("[1, 2, 3]", 1, "[1, 3]"),
        ("[1]", 0, "[]"),
        ("[\n  1,\n  2\n]", 1, "[\n  1\n]"),
        ("[\n  1, # one\n  2\n]", 0, "[\n  # one\n  2\n]"),
    ] {
        let [text, expected] = [text, expected].map(|text| text.replace('#', SYNTAX.comment));
        assert_eq!(Document::parse(&text).edit().remove([index]).unwrap().finish(), expected);
    }
}

#[test]
fn an_edit_can_mend_the_only_error_and_is_refused_beside_one() {
    let document = Document::parse("{'a': 0x, 'b': 1}");
    assert_eq!(document.edit().set(["a"], 2).unwrap().finish(), "{'a': 2, 'b': 1}");
    assert!(document.edit().set(["b"], 2).unwrap_err().message().contains("would not parse"));
    assert_eq!(document.edit().set(["c", "d"], 2).unwrap_err().path(), Some("c"));
}
