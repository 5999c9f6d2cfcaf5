//! A document against `parse`.

use polylit_properties::text::Data;

use super::{damaged, samples};
use crate::SYNTAX;
use crate::dialect::{Document, Node, parse};

#[test]
fn a_document_has_an_error_exactly_when_parse_fails_and_else_its_value() {
    let (mut good, mut bad) = (0, 0);
    for text in samples(2000).map(|(.., text)| text).chain(damaged(12_000)) {
        let document = Document::parse(&text);
        if let Ok(value) = parse(&text) {
            assert_eq!(
                (document.errors(), document.root().value()),
                (&[][..], Ok(value)),
                "{text}"
            );
            good += 1;
        } else {
            assert!(!document.errors().is_empty(), "{text}");
            bad += 1;
        }
    }
    assert!(good > 3000 && bad > 3000);
}

#[test]
fn every_node_has_its_key_its_text_and_its_value() {
    fn check(document: &Document<'_>, node: Node<'_>, data: &Data) {
        assert_eq!(node.value(), parse(node.text()));
        assert_eq!(node.children().count(), data.items().len());
        if let Data::Scalar(literal) = data {
            assert_eq!(node.text(), literal);
            for offset in [node.span().start, node.span().end] {
                assert_eq!(document.node_at(offset).unwrap().span(), node.span());
            }
        }
        for (index, (item, (key, data))) in node.children().zip(data.items()).enumerate() {
            assert_eq!(item.key().and_then(Node::as_str).as_deref(), key);
            let found = key.map_or_else(|| node.get(index), |key| node.get(key));
            assert_eq!(found.unwrap().span(), item.span());
            check(document, item, data);
        }
    }
    for (_, data, text) in samples(2000) {
        let document = Document::parse(&text);
        check(&document, document.root(), &data);
        let starts: Vec<_> = text.match_indices(SYNTAX.comment).map(|(at, _)| at).collect();
        assert!(document.comments().iter().map(|span| span.start).eq(starts), "{text}");
        assert!(document.comments().iter().all(|span| !text[span.clone()].contains(['\r', '\n'])));
    }
}

#[test]
fn spans_nest_and_errors_come_in_order() {
    fn check(text: &str, node: Node<'_>) {
        // A damaged node may have no value, but asking for it is safe.
        let _ = node.value();
        let mut end = node.span().start;
        for item in node.children() {
            // The keys of a row are in its relation's heading.
            let key = item.key().filter(|key| key.span().start >= node.span().start);
            for part in key.into_iter().chain([item]) {
                assert!(
                    end <= part.span().start && text.get(part.span()).is_some(),
                    "{part:?} in {text}"
                );
                end = part.span().end;
                check(text, part);
            }
        }
        assert!(end <= node.span().end, "{node:?} in {text}");
    }
    for text in samples(1000).map(|(.., text)| text).chain(damaged(12_000)) {
        let document = Document::parse(&text);
        check(&text, document.root());
        let errors = document.errors();
        assert!(errors.is_sorted_by(|a, b| a.span().start < b.span().start), "{text}");
        assert!(
            errors.iter().all(|e| text.get(e.span()).is_some() && e.position().is_some()),
            "{text}"
        );
        assert!(document.comments().is_sorted_by(|a, b| a.end <= b.start), "{text}");
    }
}
