//! A document against `parse`.

use super::dialect::{Document, Kind, Limit, Node, Options};
use super::options;
use crate::property;

/// Any text: its document has an error exactly when `parse` fails, and else the same value.
pub fn against_parse(data: &[u8]) {
    let text = &*String::from_utf8_lossy(data);
    // Short texts reach the limit on nesting only if it is low.
    for options in [options(), options().limit(Limit::Nesting, 3)] {
        let document = options.document(text);
        match options.parse(text) {
            Ok(value) => {
                assert_eq!(document.errors(), [], "{text:?}");
                assert_eq!(document.root().value(), Ok(value), "{text:?}");
            }
            Err(error) => assert_ne!(document.errors(), [], "{error:?} in {text:?}"),
        }
        errors_and_comments_are_in_order(&document);
        is_sound(&document, &options, document.root());
    }
}

fn errors_and_comments_are_in_order(document: &Document<'_>) {
    let (text, errors, comments) = (document.text(), document.errors(), document.comments());
    assert!(errors.is_sorted_by(|a, b| a.span().start < b.span().start), "{errors:?} in {text:?}");
    for error in errors {
        property::error_is_placed(text, error);
        assert!(error.position().is_some(), "{error:?} in {text:?}");
    }
    assert!(comments.is_sorted_by(|a, b| a.end <= b.start), "{comments:?} in {text:?}");
    assert!(comments.iter().all(|span| text.get(span.clone()).is_some()), "{text:?}");
}

/// Each method answers, and the node's parts lie in order within it.
fn is_sound(document: &Document<'_>, options: &Options, node: Node<'_>) {
    let (text, span) = (document.text(), node.span());
    assert_eq!(text.get(span.clone()), Some(node.text()));
    match node.value() {
        Ok(value) => {
            let string = node.as_str();
            assert!(
                string.is_none() || string.as_deref() == value.as_str(),
                "{node:?} in {text:?}"
            );
            if node.kind() == Kind::Array {
                assert_eq!(options.parse(node.text()), Ok(value), "{node:?} in {text:?}");
            }
        }
        Err(error) => {
            property::error_is_placed(text, &error);
            assert_eq!(node.as_str(), None, "{error:?} in {text:?}");
        }
    }
    assert!(document.node_at(span.start).is_some(), "{node:?} in {text:?}");

    let mut end = span.start;
    for (index, item) in node.children().enumerate() {
        match item.key() {
            None => assert_eq!(node.get(index).map(Node::span), Some(item.span())),
            Some(key) => {
                let last = key.as_str().map(|key| node.get(&*key).unwrap());
                assert!(last.is_none_or(|last| last.span().start >= item.span().start));
            }
        }
        // The keys of a row are in its relation's heading.
        let key = item.key().filter(|key| key.span().start >= span.start);
        for part in key.into_iter().chain([item]) {
            assert!(end <= part.span().start, "{part:?} in {text:?}");
            end = part.span().end;
            is_sound(document, options, part);
        }
    }
    assert!(end <= span.end, "{node:?} in {text:?}");
}
