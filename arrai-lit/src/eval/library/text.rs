//! `//str`. `lower` and `upper` use Unicode's simple case mappings, which keep the count of characters.

use alloc::string::String;

use super::Outcome;
use crate::Value;
use crate::eval::{Meter, Output};

pub(super) fn lower(text: &Value, meter: &mut Meter) -> Outcome {
    recase(text, meter, |c, out| out.extend(c.to_lowercase().next()))
}

pub(super) fn upper(text: &Value, meter: &mut Meter) -> Outcome {
    recase(text, meter, |c, out| {
        let mut full = c.to_uppercase();
        let simple = if full.len() == 1 { full.next() } else { with_iota_capital(c) };
        out.push(simple.unwrap_or(c));
    })
}

/// Puts the first cased letter of each word in title case, and leaves the others as they are.
pub(super) fn title(text: &Value, meter: &mut Meter) -> Outcome {
    let (mut has_capital, mut follows_joiner) = (false, false);
    recase(text, meter, |c, out| {
        let is_cased = c.is_lowercase() || c.is_uppercase() || c.to_lowercase().ne([c]);
        if is_cased && !has_capital {
            push_title_case(c, out);
        } else {
            out.push(c);
        }
        let goes_on = if joins_words(c) { !follows_joiner } else { is_inside_words(c) };
        (has_capital, follows_joiner) = (is_cased || (has_capital && goes_on), joins_words(c));
    })
}

/// The literal that arr.ai prints.
pub(super) fn repr(value: &Value, meter: &mut Meter) -> Outcome {
    let mut text = String::new();
    Output::new(&mut text, meter).literal(value)?;
    Ok(text.into())
}

fn recase(text: &Value, meter: &mut Meter, mut push: impl FnMut(char, &mut String)) -> Outcome {
    /// How many times longer a character's other case can be, in bytes.
    const GROWTH: usize = 3;
    /// The bytes of ASCII that one step maps. Any other is looked up in Unicode's tables.
    const ASCII_PER_STEP: usize = 8;
    let text = match text {
        Value::Empty => "",
        Value::String(text) => text.as_str(),
        _ => return Err(text.type_error("a string")),
    };
    let others = text.bytes().filter(|byte| !byte.is_ascii()).count();
    meter.step(text.len() / ASCII_PER_STEP + others)?;
    meter.allocate(text.len() + others * (GROWTH - 1))?;
    let mut out = String::with_capacity(text.len());
    text.chars().for_each(|c| push(c, &mut out));
    Ok(out.into())
}

fn push_title_case(c: char, out: &mut String) {
    let single = match c {
        // Digraphs have a title case of their own, and Georgian has none.
        'Ǆ'..='ǌ' => char::from_u32(u32::from('ǅ') + (u32::from(c) - u32::from('Ǆ')) / 3 * 3),
        'Ǳ'..='ǳ' => Some('ǲ'),
        'ა'..='ჿ' => Some(c),
        'ŉ' => return out.push_str("ʼN"),
        _ => with_iota_capital(c),
    };
    if let Some(single) = single {
        return out.push(single);
    }
    let mut upper = c.to_uppercase();
    out.extend(upper.next());
    out.extend(upper.flat_map(char::to_lowercase));
}

/// The capital of a Greek vowel with an iota below it. Its full upper case is two letters.
fn with_iota_capital(c: char) -> Option<char> {
    match u32::from(c) {
        code @ 0x1F80..=0x1FAF => char::from_u32(code | 8),
        code @ (0x1FB3 | 0x1FBC | 0x1FC3 | 0x1FCC | 0x1FF3 | 0x1FFC) => {
            char::from_u32(code & !0xF | 0xC)
        }
        _ => None,
    }
}

/// Whether one of it between two letters leaves them in one word, by Unicode's word breaks.
fn joins_words(c: char) -> bool {
    "'.:·\u{387}\u{55F}\u{5F4}‘’․‧︓﹒﹕＇．：".contains(c)
}

/// Whether a word goes on across a character that has no case.
fn is_inside_words(c: char) -> bool {
    match u32::from(c) {
        // `_`, the soft hyphen, combining marks and joiners.
        0x5F | 0xAD | 0x300..=0x36F | 0x200C..=0x200F | 0x20D0..=0x20F0 | 0xFE00..=0xFE0F => true,
        // Superscripts and fractions, and scripts that are written without spaces.
        0xB2..=0xBE
        | 0xE00..=0xEFF
        | 0x1000..=0x109F
        | 0x1780..=0x17FF
        | 0x2070..=0x215F
        | 0x2460..=0x30FF
        | 0x3190..=0x9FFF
        | 0xF900..=0xFAFF
        | 0xFF66..=0xFF9D
        | 0x2_0000.. => false,
        _ => c.is_alphanumeric(),
    }
}
