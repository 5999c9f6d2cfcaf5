//! The parts of a script that are no code: comments, and blocks of text.

use alloc::vec::Vec;

use lit_common::kit::parse::Input;

use super::blank::comment;
use super::word::other_word;

/// What a scan remembers of a script, to tell its prose from its code.
#[derive(Clone, Debug, Default)]
pub(crate) struct Script {
    /// How far the words just read have come in `m : 0`, `m define` or `Note y`.
    phrase: Phrase,
    /// The blocks that follow the current line. J takes them for its phrases from right to left,
    /// so the last one here is the next.
    announced: Vec<Block>,
    /// Whether this is the body of an explicit definition, whose lines announce no blocks.
    in_body: bool,
}

/// Lines up to one that is only `)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Block {
    Text,
    Code,
}

#[derive(Clone, Copy, Debug, Default)]
enum Phrase {
    /// At the start of a sentence, where a verb has no left argument.
    #[default]
    Start,
    /// After the `m` of `m : 0`.
    Operand(Block),
    /// After `m :`.
    Conjunction(Block),
    /// After a `Note` with no left argument.
    Note,
    Other,
}

impl Script {
    /// Skips white space, comments and blocks of text.
    pub(crate) fn skip_prose(&mut self, input: &mut Input<'_>) {
        if input.offset() == 0 && input.rest().starts_with("#!") {
            input.skip_line();
        }
        loop {
            match input.peek_byte() {
                Some(b' ' | b'\t' | b'\r') => input.advance(1),
                Some(b'\n') => {
                    input.advance(1);
                    self.start_line(input);
                }
                Some(b'N') if comment(input) => {}
                _ => return,
            }
        }
    }

    /// Takes note of a constant, which is the atom `integer` if there is one.
    pub(crate) fn constant(&mut self, integer: Option<i64>) {
        self.phrase = match (self.phrase, integer) {
            (Phrase::Conjunction(block), Some(0)) => self.announce(block),
            (Phrase::Note, _) => self.announce(Block::Text),
            (_, Some(0)) => Phrase::Operand(Block::Text),
            (_, Some(1..=4 | 13)) => Phrase::Operand(Block::Code),
            _ => Phrase::Other,
        };
    }

    /// Skips a word that is no constant.
    #[inline]
    pub(crate) fn skip_word(&mut self, input: &mut Input<'_>) {
        let word = if direct_noun(input) { "''" } else { other_word(input).unwrap_or_default() };
        self.phrase = match (self.phrase, word) {
            (_, "=:" | "=.") => Phrase::Start,
            (Phrase::Note, _) => self.announce(Block::Text),
            (Phrase::Start, "Note" | "Note_z_") => Phrase::Note,
            (Phrase::Operand(block), "define") => self.announce(block),
            (Phrase::Operand(block), ":" | "def") => Phrase::Conjunction(block),
            (Phrase::Operand(_), ")") | (Phrase::Conjunction(_), "(") => self.phrase,
            (_, "noun") => Phrase::Operand(Block::Text),
            (_, "adverb" | "conjunction" | "verb" | "monad" | "dyad") => {
                Phrase::Operand(Block::Code)
            }
            _ => Phrase::Other,
        };
    }

    fn announce(&mut self, block: Block) -> Phrase {
        if !self.in_body {
            self.announced.push(block);
        }
        Phrase::Other
    }

    fn start_line(&mut self, input: &mut Input<'_>) {
        self.phrase = Phrase::Start;
        if self.in_body && block_end(input) {
            self.in_body = false;
        }
        while !self.in_body
            && let Some(block) = self.announced.pop()
        {
            while block == Block::Text && input.peek_byte().is_some() && !block_end(input) {
                next_line(input);
            }
            self.in_body = block == Block::Code && !block_end(input);
        }
    }
}

/// Takes a line that is only `)` between spaces.
fn block_end(input: &mut Input<'_>) -> bool {
    let after = input.rest().trim_start_matches(' ').strip_prefix(')');
    let after = after.map(|rest| rest.trim_start_matches([' ', '\r']));
    let is_end = after.is_some_and(|rest| rest.is_empty() || rest.starts_with('\n'));
    if is_end {
        next_line(input);
    }
    is_end
}

fn next_line(input: &mut Input<'_>) {
    input.skip_line();
    input.eat(b'\n');
}

/// Takes `{{)n`, and text up to `}}` on the same line or at the start of a later one.
fn direct_noun(input: &mut Input<'_>) -> bool {
    let Some(text) = input.rest().strip_prefix("{{)n") else { return false };
    let mut ends = text.match_indices(['}', '\n']).map(|(offset, _)| &text[offset..]);
    let rest = match ends.find(|rest| rest.starts_with("}}") || rest.starts_with('\n')) {
        Some(rest) if rest.starts_with('}') => &rest[2..],
        later_lines => later_lines.and_then(|rest| rest.split_once("\n}}")).map_or("", |end| end.1),
    };
    input.seek(input.text().len() - rest.len());
    true
}
