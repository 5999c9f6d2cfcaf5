//! Checking a long list a piece at a time, so that its value is never held whole.

use j_const::{Options, Type};

/// The bytes after which a piece ends at the next space. Its atoms then stay in the cache.
const PIECE: usize = 32 << 10;

/// Whether `text` is one line whose pieces are all lists of machine numbers.
///
/// Such a line is a constant, since only an exact word can be ill-formed because of another word.
/// `false` says nothing about the text.
pub(super) fn are_well_formed(text: &str, options: &Options) -> bool {
    let mut rest = text.trim_end_matches([' ', '\t', '\r', '\n']);
    while rest.len() > PIECE {
        let Some(len) = rest.as_bytes()[PIECE..].iter().position(|&byte| byte == b' ') else {
            break;
        };
        let (piece, later) = rest.split_at(PIECE + len);
        if !is_inexact_list(piece, options) {
            return false;
        }
        rest = later;
    }
    // A short text is left to the one parse that also finds its error.
    text.len() > PIECE && is_inexact_list(rest, options)
}

fn is_inexact_list(piece: &str, options: &Options) -> bool {
    // `parse` passes over line ends and comments around a list, but they would end the whole one.
    let words = piece.trim_matches([' ', '\t']);
    let is_bare = words.trim_ascii() == words && !words.contains('N');
    let is_exact = |datatype| matches!(datatype, Type::Extended | Type::Rational);
    is_bare && options.parse(piece).is_ok_and(|list| !is_exact(list.datatype()))
}
