//! Hex dumps, as answers give them: bare bytes, or the lines of `xxd`, `hexdump -C` or `od -tx1`.

use std::ops::Range;

use lit_common::{Error, ErrorKind};

const BYTES_PER_LINE: usize = 16;
const SEPARATORS: [char; 3] = [' ', '\t', ','];
/// An offset with no colon has at least this many digits, so that it cannot pass for a byte or two.
const SHORTEST_OFFSET: usize = 6;

pub(super) fn write(bytes: &[u8]) -> String {
    let line = |bytes: &[u8]| {
        bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ") + "\n"
    };
    bytes.chunks(BYTES_PER_LINE).map(line).collect()
}

pub(super) fn read(dump: &str) -> Result<Vec<u8>, Error> {
    let mut reader = Reader { dump, bytes: Vec::new(), has_offsets: has_offsets(dump) };
    let mut start = 0;
    for line in dump.split('\n') {
        reader.line(start..start + line.len()).map_err(|error| error.locate(dump))?;
        start += line.len() + 1;
    }
    Ok(reader.bytes)
}

/// Whether each line starts with the count of the bytes before it.
fn has_offsets(dump: &str) -> bool {
    let mut words =
        dump.lines().find(|line| !line.trim().is_empty()).unwrap_or("").split_whitespace();
    let (first, second) = (words.next().unwrap_or(""), words.next().unwrap_or(""));
    let is_zeros = first.len() >= SHORTEST_OFFSET && first.bytes().all(|digit| digit == b'0');
    first.ends_with(':') || (is_zeros && (1..first.len()).contains(&second.len()))
}

struct Reader<'a> {
    dump: &'a str,
    bytes: Vec<u8>,
    has_offsets: bool,
}

impl Reader<'_> {
    fn line(&mut self, line: Range<usize>) -> Result<(), Error> {
        let mut words = words(self.dump, line.clone());
        let mut is_bare_offset = false;
        if let Some(offset) = self.has_offsets.then(|| words.next()).flatten() {
            is_bare_offset = !self.dump[offset.clone()].ends_with(':');
            self.offset(offset)?;
        }
        let first = self.bytes.len();
        for word in words {
            let (before, rest) = (&self.dump[..word.start], &self.dump[word.start..line.end]);
            let gap = &before[before.trim_end_matches(SEPARATORS).len()..];
            let follows_gap = gap.contains("  ") || gap.contains('\t');
            let may_be_text = self.has_offsets || !rest.bytes().all(|it| it.is_ascii_hexdigit());
            if follows_gap && may_be_text && is_text_column(rest, &self.bytes[first..]) {
                break;
            }
            if is_bare_offset && word.len() == 4 {
                let message = "these are 16-bit words, whose bytes may be in either order";
                let error = Error::new(ErrorKind::Encoding, message).at(word);
                return Err(error.with_hint("dump the file with `xxd` or `hexdump -C`"));
            }
            self.word(word)?;
        }
        Ok(())
    }

    /// `od` counts in octal, and the others in hex.
    fn offset(&self, span: Range<usize>) -> Result<(), Error> {
        let (digits, len) = (self.dump[span.clone()].trim_end_matches(':'), self.bytes.len());
        let digits = digits.strip_prefix("0x").unwrap_or(digits);
        if [16, 8].into_iter().any(|radix| usize::from_str_radix(digits, radix) == Ok(len)) {
            return Ok(());
        }
        let error =
            Error::unexpected(self.dump, span.start, format!("the offset {len:x}")).at(span);
        Err(match digits {
            "*" => error.with_hint("`-v` makes `hexdump` and `od` write out repeated lines"),
            _ => error,
        })
    }

    /// Pairs of hex digits, which may each have `0x` or `\x` before them.
    fn word(&mut self, span: Range<usize>) -> Result<(), Error> {
        let mut rest = &self.dump[span.clone()];
        while !rest.is_empty() {
            rest = ["0x", "0X", "\\x"].iter().find_map(|it| rest.strip_prefix(it)).unwrap_or(rest);
            let pair = rest.get(..2).filter(|pair| pair.bytes().all(|it| it.is_ascii_hexdigit()));
            let Some(byte) = pair.and_then(|pair| u8::from_str_radix(pair, 16).ok()) else {
                let start = span.end - rest.len();
                return Err(Error::unexpected(self.dump, start, "two hex digits"));
            };
            self.bytes.push(byte);
            rest = &rest[2..];
        }
        Ok(())
    }
}

/// The span of each run of characters between blanks and commas.
fn words(dump: &str, line: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let parts = dump[line.clone()].split(SEPARATORS).scan(line.start, |start, part| {
        let span = *start..*start + part.len();
        *start = span.end + 1;
        Some(span)
    });
    parts.filter(|span| !span.is_empty())
}

/// Whether `text` shows the line's `bytes` again: printable ASCII as itself, and others as a dot
/// or as a character of the code page.
fn is_text_column(text: &str, bytes: &[u8]) -> bool {
    let shows = |text: &str| {
        // A blank at either end of the column cannot be told from the padding, nor can a comma.
        let is_padding = |byte: &&u8| matches!(byte, b' ' | b',');
        let start = bytes.iter().take_while(is_padding).count();
        let end = bytes.len() - bytes[start..].iter().rev().take_while(is_padding).count();
        let mut shown = text.trim_matches([' ', ',']).chars();
        let is_shown = |&byte: &u8| {
            shown.next().is_some_and(|c| {
                c == char::from(byte)
                    || (!matches!(byte, b' '..=b'~') && (c == '.' || !c.is_ascii()))
            })
        };
        bytes[start..end].iter().all(is_shown) && shown.next().is_none()
    };
    let text = text.trim_end();
    let framed = |open, close| text.strip_prefix(open).and_then(|it: &str| it.strip_suffix(close));
    [Some(text), framed('|', '|'), framed('>', '<')].into_iter().flatten().any(shows)
}
