//! An edit changes only its own item.

use std::ops::Range;

use super::dialect::{Document, ErrorKind, Kind, Node, Step, Value};
use super::options;
use crate::property;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Change {
    Set,
    Insert,
    Remove,
}

/// Any text, and after NULs a new value, a new key and the indices that lead to an item.
pub fn keeps_the_rest(data: &[u8]) {
    let data = String::from_utf8_lossy(data);
    let mut sections = data.splitn(4, '\0');
    let [text, literal, key, indices] =
        ["", "1", "new", ""].map(|default| sections.next().unwrap_or(default));
    let Ok(value) = options().parse(literal) else { return };
    let document = options().document(text);

    let (mut parent, mut path) = (document.root(), Vec::new());
    for index in indices.bytes() {
        let steps = steps(parent);
        let Some(step) = steps.get(usize::from(index) % steps.len().max(1)) else { break };
        parent = parent.get(step).unwrap();
        path.push(step.clone());
    }
    let steps = steps(parent);
    let new_steps = [Step::from(key), parent.children().count().into()];
    for step in steps.iter().take(2).chain(steps.iter().skip(2).last()).chain(&new_steps) {
        for change in [Change::Set, Change::Insert, Change::Remove] {
            check(&document, &path, step, change, &value);
        }
    }
}

/// The step to each item that a path can name.
fn steps(parent: Node<'_>) -> Vec<Step<'_>> {
    let items = parent.children().enumerate();
    items
        .filter_map(|(index, item)| match item.key() {
            Some(key) => key.as_str().map(Step::Key),
            None => Some(index.into()),
        })
        .collect()
}

fn check(
    old: &Document<'_>,
    to_parent: &[Step<'_>],
    step: &Step<'_>,
    change: Change,
    value: &Value,
) {
    let (text, parent) = (old.text(), old.get(to_parent).unwrap());
    let path = || to_parent.iter().chain([step]);
    let edit = match change {
        Change::Set => old.edit().set(path(), value.clone()),
        Change::Insert => old.edit().insert(path(), value.clone()),
        Change::Remove => old.edit().remove(path()),
    };
    let edited = match edit {
        Ok(edit) => edit.finish(),
        Err(error) => {
            property::error_is_placed(text, &error);
            let must_succeed = old.errors().is_empty()
                && parent.kind() == Kind::Array
                && parent.get(step).is_some()
                && !matches!(error.kind(), ErrorKind::Limit(_));
            assert!(!must_succeed, "{change:?} at {step:?} of {text:?}: {error:?}");
            return;
        }
    };
    let case = format!("{change:?} at {step:?} of {text:?} gives {edited:?}");
    assert!(options().parse(&edited).is_ok(), "{case}");
    // In a damaged text, which items there are is a guess.
    if !old.errors().is_empty() {
        return;
    }

    let new = options().document(&edited);
    let replaced = parent.get(step).filter(|_| change == Change::Set);
    let changed = replaced.unwrap_or(parent).span();
    assert!(edited.starts_with(&text[..changed.start]), "{case}");
    assert!(edited.ends_with(&text[changed.end..]), "{case}");

    let added = new.get(path()).filter(|_| change != Change::Remove);
    if change != Change::Remove {
        assert_eq!(added.map(Node::value), Some(Ok(value.clone())), "{case}");
    }
    let is_at =
        |item: Node<'_>, other: Option<Node<'_>>| other.map(Node::span) == Some(item.span());
    let is_gone = |item: &Node<'_>| match (change, step) {
        (Change::Remove, Step::Key(key)) => item.key().and_then(Node::as_str).as_ref() == Some(key),
        (Change::Remove, _) => is_at(*item, parent.get(step)),
        _ => is_at(*item, replaced),
    };
    let (gone, kept): (Vec<_>, Vec<_>) = parent.children().partition(is_gone);
    let found = new.get(to_parent).unwrap().children().filter(|&item| !is_at(item, added));
    assert_eq!(spellings(found), spellings(kept.into_iter()), "{case}");

    let with_key = |item: Node<'_>| {
        let first = item.key().filter(|_| change == Change::Remove).unwrap_or(item);
        first.span().start..item.span().end
    };
    let gone: Vec<_> = gone.into_iter().map(with_key).collect();
    assert_eq!(comments(&new, &[]), comments(old, &gone), "{case}");
}

/// The key and the text of each item. An array does not end in holes, so those are left out.
fn spellings<'d>(items: impl Iterator<Item = Node<'d>>) -> Vec<(Option<&'d str>, &'d str)> {
    let mut all: Vec<_> = items.map(|item| (item.key().map(Node::text), item.text())).collect();
    while all.pop_if(|(_, text)| text.is_empty()).is_some() {}
    all
}

fn comments<'a>(document: &Document<'a>, outside: &[Range<usize>]) -> Vec<&'a str> {
    let spans = document.comments().iter();
    let kept = spans.filter(|comment| !outside.iter().any(|span| span.contains(&comment.start)));
    kept.map(|comment| &document.text()[comment.clone()]).collect()
}
