//! Putting a piece of the input into a message: short, and safe for a terminal.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

/// The most characters of the input that a message quotes.
const EXCERPT_LEN: usize = 40;

/// What stands at the front of a text.
pub(crate) struct Found {
    pub(crate) name: Cow<'static, str>,
    pub(crate) len: usize,
    pub(crate) hint: Option<&'static str>,
}

/// Names the word or character that `rest` starts with.
pub(crate) fn describe(rest: &str) -> Found {
    let Some(first) = rest.chars().next() else {
        return Found { name: "the end of the text".into(), len: 0, hint: None };
    };
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    match rest.bytes().take(EXCERPT_LEN + 1).take_while(in_word).count() {
        0 => Found {
            name: character_name(first),
            len: first.len_utf8(),
            hint: lookalike(first).map(|(_, hint)| hint),
        },
        len => Found { name: format!("`{}`", excerpt(&rest[..len])).into(), len, hint: None },
    }
}

/// A character as a message shows it: `` `x` ``, `a tab`, or `a no-break space (U+00A0)`.
pub fn character_name(c: char) -> Cow<'static, str> {
    let code = u32::from(c);
    match (c, lookalike(c)) {
        (' ', _) => "a space".into(),
        ('\t', _) => "a tab".into(),
        ('\n', _) => "a line end".into(),
        ('\r', _) => "a carriage return".into(),
        ('`', _) => "a backquote".into(),
        ('!'..='~', _) => format!("`{c}`").into(),
        (_, Some((name, _))) => format!("{name} (U+{code:04X})").into(),
        _ if is_invisible(c) => format!("the character U+{code:04X}").into(),
        _ => format!("`{c}` (U+{code:04X})").into(),
    }
}

/// The start of `text`, with control and invisible characters escaped.
pub fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    let mut characters = text.chars();
    for c in characters.by_ref().take(EXCERPT_LEN) {
        if is_invisible(c) {
            shown.extend(c.escape_debug());
        } else {
            shown.push(c);
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}

fn is_invisible(c: char) -> bool {
    !matches!(c, '\\' | '\'' | '"') && c.escape_debug().len() > 1
}

/// The name and the fix for a character that word processors and web pages put in.
fn lookalike(c: char) -> Option<(&'static str, &'static str)> {
    const STRAIGHT_QUOTE: &str = "write a straight quote, `\"`";
    const SPACE: &str = "write an ordinary space";
    const HYPHEN: &str = "write the ASCII `-`";
    Some(match c {
        '\0' => ("a NUL", "if the file is UTF-16 with no byte-order mark, save it as UTF-8"),
        '“' => ("the curly quote `“`", STRAIGHT_QUOTE),
        '”' => ("the curly quote `”`", STRAIGHT_QUOTE),
        '„' => ("the curly quote `„`", STRAIGHT_QUOTE),
        '‘' => ("the curly quote `‘`", STRAIGHT_QUOTE),
        '’' => ("the curly quote `’`", STRAIGHT_QUOTE),
        '\u{A0}' | '\u{202F}' => ("a no-break space", SPACE),
        '\u{2000}'..='\u{200A}' | '\u{3000}' => ("a typographic space", SPACE),
        '\u{200B}'..='\u{200D}' | '\u{2060}' => ("a zero-width character", "delete it"),
        '\u{FEFF}' => ("a byte-order mark", "delete it, or read the text as a file's bytes"),
        '−' => ("the Unicode minus sign `−`", HYPHEN),
        '\u{2010}'..='\u{2015}' => ("a typographic dash", HYPHEN),
        '！'..='～' => ("a full-width character", "write its ASCII form"),
        _ => return None,
    })
}
