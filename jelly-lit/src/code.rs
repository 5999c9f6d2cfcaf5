//! A program's text as the interpreter sees it: only the characters of the code page count.

use alloc::borrow::Cow;
use core::ops::Range;

use lit_common::jelly::code_page;
use lit_common::kit::parse::Input;
use winnow::Stateful;

use crate::Error;
use crate::encoding::{CODE_PAGE_HINT, is_code_page_byte};

pub(crate) const NO_BLANKS: &str = "a Jelly literal has no spaces or line ends in or around it";

/// The stream of every rule.
pub(crate) type Code<'a> = Stateful<Input<'a>, Foreign>;

/// What becomes of a character outside the code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Foreign {
    Refused,
    Dropped,
}

/// Runs `rule` on the shared kind of stream.
#[inline]
pub(crate) fn on_input<'a, T>(
    input: &mut Input<'a>,
    foreign: Foreign,
    rule: impl FnOnce(&mut Code<'a>) -> T,
) -> T {
    let mut code = Code { input: input.clone(), state: foreign };
    let result = rule(&mut code);
    *input = code.input;
    result
}

/// The error for the character `c` at `span`, which is outside the code page.
#[cold]
pub(crate) fn foreign(c: char, text: &str, span: Range<usize>, is_in_string: bool) -> Error {
    const DROPPED: &str =
        "the interpreter would drop it, as `--drop-foreign` (`Options::drop_foreign`) does";
    let lookalike = Error::unexpected(text, span.start, "");
    let hint = match (c, lookalike.hint()) {
        _ if is_code_page_byte(c) => CODE_PAGE_HINT.into(),
        _ if c.is_whitespace() && is_in_string => "write an ordinary space".into(),
        _ if c.is_whitespace() => NO_BLANKS.into(),
        ('μ', _) => "write the micro sign, `µ` (U+00B5)".into(),
        ('„', _) if is_in_string => DROPPED.into(),
        ('„', _) => "a string starts with `“`".into(),
        (_, Some(fix)) => Cow::Owned(fix.into()),
        _ => DROPPED.into(),
    };
    code_page::foreign(c).at(span).with_hint(hint)
}
