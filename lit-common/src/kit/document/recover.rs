//! Going on after an error, so that one slip gives one error and later items are kept.
//!
//! A bad item is passed over, up to its comma or its list's end. Where a comma, a bracket or a quote
//! seems to be missing, reading goes on as if it were there; that is a guess, so an error that comes
//! straight after it is not reported. The count of each bracket in the whole text tells a missing
//! one from a stray one.

use alloc::vec::Vec;
use core::ops::Range;

use super::token::{Bracket, Token, skip_blanks, token, tokens};
use super::tree::Role;
use super::{Builder, Language};
use crate::Error;
use crate::kit::parse::{Input, Next, Parsed, Slip};

type Stream<'a, 'b, L> = Input<'a, Builder<'b, L>>;

#[derive(Debug, Default)]
pub(super) struct Recovery {
    /// How many more of each bracket open than close, less those accounted for. It is counted at the
    /// first error.
    surplus: Option<[isize; 4]>,
    /// Where reading last went on by a guess.
    guess: Option<usize>,
    /// What was meant as part of a string, after each lone quote. No error there is reported.
    quiet: Vec<Range<usize>>,
    /// No item before this offset is read a second time, which keeps the time linear.
    reread_from: usize,
    /// How far bad items were read beyond the places where reading went on, in all.
    overrun: usize,
}

/// Each of many bad items may run on to the end of the text. Once they have cost this many readings
/// of it, the rest is taken as part of the last, which keeps the time linear.
const MOST_OVERRUNS: usize = 16;

impl Recovery {
    fn follows_guess(&self, offsets: [usize; 2]) -> bool {
        offsets.into_iter().any(|at| Some(at) == self.guess)
    }

    pub(super) fn is_quiet(&self, offset: usize) -> bool {
        let later = self.quiet.partition_point(|span| span.start <= offset);
        self.quiet[..later].last().is_some_and(|span| span.contains(&offset))
    }

    /// Accounts for a closing bracket that the text lacks, if it lacks one.
    fn take_unclosed(&mut self, bracket: Bracket) -> bool {
        self.take(bracket, 1)
    }

    /// Accounts for a closing bracket too many, if the text has one.
    fn take_stray(&mut self, bracket: Bracket) -> bool {
        self.take(bracket, -1)
    }

    fn take(&mut self, bracket: Bracket, sign: isize) -> bool {
        let count = &mut self.surplus.get_or_insert_default()[bracket as usize];
        let has_one = count.signum() == sign;
        *count -= if has_one { sign } else { 0 };
        has_one
    }
}

fn count_brackets<L: Language>(input: &mut Stream<'_, '_, L>) {
    let mut surplus = [0; 4];
    for token in tokens::<L, _>(input, input.sink.start) {
        match token {
            Token::Open(Bracket::Angle) | Token::Close(Bracket::Angle) => {}
            Token::Open(bracket) => surplus[bracket as usize] += 1,
            Token::Close(bracket) => surplus[bracket as usize] -= 1,
            _ => {}
        }
    }
    input.sink.recovery.surplus = Some(surplus);
}

/// Records an error that no list holds. The rest of the text is searched only for comments.
pub(super) fn at_top<L: Language>(input: &mut Stream<'_, '_, L>, error: Error) {
    let start = input.sink.start;
    let Builder { tree, recovery, .. } = &mut input.sink;
    let at = error.span().start;
    let has_stray = recovery.surplus.is_some_and(|counts| counts.iter().any(|&count| count < 0));
    if tree.errors.is_empty() || !(has_stray || recovery.follows_guess([at; 2])) {
        tree.errors.push(error);
    }
    let root = tree.entries.first().filter(|root| root.end > 0).copied();
    let whole = root.filter(|root| {
        root.next as usize == tree.entries.len() && (root.next > 1 || (root.end as usize) < at)
    });
    input.seek(whole.map_or(start, |root| root.end as usize));
    skip_blanks::<L, _>(input);
    let mut span = input.since(input.offset());
    while token::<L, _>(input).is_some() {
        span.end = input.offset();
        skip_blanks::<L, _>(input);
    }
    if whole.is_none() {
        input.sink.collapse(0, L::ERROR, span);
    }
}

/// Records the error of `slip`, and moves to the next item or past the end of the list.
pub(super) fn in_list<L: Language>(input: &mut Stream<'_, '_, L>, slip: &Slip<'_>) -> Parsed<Next> {
    if input.sink.recovery.surplus.is_none() {
        count_brackets(input);
    }
    let (fault, reached) = (slip.error.span().start, input.offset());
    let Builder { tree, recovery, .. } = &mut input.sink;
    let is_after_guess = recovery.guess.is_some() && recovery.guess == slip.end;
    let is_echo = is_after_guess || recovery.follows_guess([slip.start, fault]);
    // What lies before the last error was well-formed until a guess had it read in another way.
    if tree.errors.last().is_none_or(|last| !is_echo && last.span().start <= fault) {
        let bracket = slip.opening..slip.opening + slip.list.open.len();
        tree.errors.push(slip.error.clone().inside(bracket, slip.list.name));
    }

    // A string that ran on is blamed where it opens, before the end of its item.
    let end = slip.end.filter(|&end| end <= fault);
    let string_end = unopened_string_end(input, fault);
    if string_end.is_none() && end.is_some_and(|end| lacks_comma(input, end..fault, is_after_guess))
    {
        input.seek(fault);
        // What starts a line of its own is surely an item, so its errors are its own.
        let starts_line =
            input.text()[slip.start..fault].trim_end_matches([' ', '\t']).ends_with('\n');
        input.sink.recovery.guess = (!starts_line).then_some(fault);
        return Ok(Next::Item);
    }
    let may_end = input.depth() > 1 && slip.start >= input.sink.recovery.reread_from;
    let own = Bracket::of(slip.list.open);
    if may_end
        && input.text()[slip.start..].starts_with(',')
        && input.sink.recovery.take_unclosed(own)
    {
        return Ok(end_at(input, slip, slip.start, reached));
    }
    let mut open = Vec::new();
    if let Some(has_key) = misfit(input, slip) {
        if may_end && input.sink.recovery.take_unclosed(own) {
            return Ok(end_at(input, slip, slip.previous_end, reached));
        }
        let recovery = &mut input.sink.recovery;
        let lacking: &[_] =
            if has_key { &[Bracket::Curly, Bracket::Round] } else { &[Bracket::Square] };
        open.extend(lacking.iter().find(|&&bracket| recovery.take_stray(bracket)));
    }
    input.seek(string_end.or(end).unwrap_or(slip.start));
    let (mut junk_end, mut stop) = skip_item(input, slip, open);
    let (overrun, len) = (reached.saturating_sub(input.offset()), input.text().len());
    input.sink.recovery.overrun += overrun;
    if overrun > 0 && input.sink.recovery.overrun / MOST_OVERRUNS > len {
        input.seek(len);
        (junk_end, stop) = (Some(len), Stop::Unclosed);
    }
    let junk_end = junk_end.or(string_end);
    if end.is_none() || junk_end.is_some() {
        spoil(input, slip, junk_end.unwrap_or(slip.start));
    }
    match stop {
        Stop::Comma => slip.list.after_comma::<L, _>(input),
        Stop::Closed => Ok(Next::End),
        Stop::Unclosed => {
            input.sink.recovery.guess = Some(input.offset());
            Ok(Next::End)
        }
    }
}

/// Whether the `gap` after an item is followed by what looks like the next.
fn lacks_comma<L: Language>(
    input: &Stream<'_, '_, L>,
    gap: Range<usize>,
    is_after_guess: bool,
) -> bool {
    let before = input.text()[..gap.start].bytes().next_back();
    let is_apart =
        !gap.is_empty() || is_after_guess || before.is_some_and(|b| b")]}\"'".contains(&b));
    let is_signed = input.text()[gap.end..].starts_with('-');
    let next = tokens::<L, _>(input, gap.end + usize::from(is_signed)).next();
    is_apart && matches!(next, Some(Token::Atom | Token::Open(_)))
}

/// The end of the string that has lost its opening quote near `fault`, if the next quote on the line
/// touches a word and opens no string. An escaped quote is none, and each would search the whole text.
fn unopened_string_end<L: Language>(input: &Stream<'_, '_, L>, fault: usize) -> Option<usize> {
    const REACH: usize = 200;
    let near = input.text().as_bytes()[fault..].iter().take(REACH);
    let len = near.take_while(|&&byte| byte != b'\n').position(|byte| b"\"'".contains(byte))?;
    let is_after_word =
        input.text()[..fault + len].ends_with(|c: char| !" \t\n,:([{\\".contains(c));
    let ends_item = input.text()[fault + len + 1..]
        .bytes()
        .next()
        .is_none_or(|next| b" \r\n,:)]}".contains(&next));
    let is_lone = || matches!(tokens::<L, _>(input, fault + len).next(), Some(Token::LoneQuote(_)));
    (is_after_word && ends_item && is_lone()).then_some(fault + len + 1)
}

/// If the item belongs in another kind of list than this, whether that kind has keys.
fn misfit<L: Language>(input: &Stream<'_, '_, L>, slip: &Slip<'_>) -> Option<bool> {
    let mut tokens = tokens::<L, _>(input, slip.start);
    let first = tokens.next();
    let has_key = first == Some(Token::Atom) && tokens.next() == Some(Token::Colon);
    let has_two_keys = has_key && tokens.take(2).eq([Token::Atom, Token::Colon]);
    let first_item = input.sink.tree.entries[..slip.mark].get(slip.first_mark);
    let wants_key = slip.list.has_keys.or(first_item.map(|first| first.role == Role::Key));
    let starts_item = matches!(first, Some(Token::Atom | Token::Open(_) | Token::Other));
    (starts_item && (wants_key == Some(!has_key) || has_two_keys)).then_some(has_key)
}

/// Ends the list at `end`, before the item of `slip`, which the list around it reads again.
fn end_at<L: Language>(
    input: &mut Stream<'_, '_, L>,
    slip: &Slip<'_>,
    end: usize,
    reached: usize,
) -> Next {
    let kept = &input.sink.tree.entries[..slip.mark];
    let end = kept.last().map_or(0, |entry| entry.end as usize).max(end);
    input.seek(end);
    input.sink.tree.entries.truncate(slip.mark);
    input.sink.recovery.guess = Some(end);
    input.sink.recovery.reread_from = reached.max(slip.start + 1);
    Next::End
}

/// What ends a bad item.
enum Stop {
    Comma,
    Closed,
    /// The end of the text, or of a list around this one.
    Unclosed,
}

/// Passes over the rest of an item, inside the `open` brackets. Gives the end of its last token too.
fn skip_item<L: Language>(
    input: &mut Stream<'_, '_, L>,
    slip: &Slip<'_>,
    mut open: Vec<Bracket>,
) -> (Option<usize>, Stop) {
    let (own, fault) = (Bracket::of(slip.list.open), slip.error.span().start);
    let mut junk_end = None;
    loop {
        skip_blanks::<L, _>(input);
        let start = input.offset();
        let Some(token) = token::<L, _>(input) else { return (junk_end, Stop::Unclosed) };
        let (is_outermost, is_before_comma) = (input.depth() == 1, input.peek_byte() == Some(b','));
        let recovery = &mut input.sink.recovery;
        match token {
            Token::Open(bracket) => open.push(bracket),
            Token::Close(bracket) if open.last() == Some(&bracket) => _ = open.pop(),
            Token::LoneQuote(reach) if start <= fault => recovery.quiet.push(fault + 1..reach),
            // What lies before the fault was read as part of the item.
            _ if start < fault => {}
            Token::Comma if open.is_empty() => return (junk_end, Stop::Comma),
            Token::Close(bracket) if bracket == own && open.is_empty() => {
                let has_lost_its_opening =
                    is_before_comma && is_outermost && recovery.take_stray(own);
                if !has_lost_its_opening {
                    return (junk_end, Stop::Closed);
                }
            }
            Token::Close(Bracket::Angle) => {}
            Token::Close(bracket) if recovery.take_stray(bracket) => {
                // It may be the wrong bracket for the one that is open.
                match open.last() {
                    Some(&inner) if recovery.take_unclosed(inner) => _ = open.pop(),
                    None if recovery.take_unclosed(own) => return (junk_end, Stop::Closed),
                    _ => continue,
                }
            }
            Token::Close(_) if !open.is_empty() || !is_outermost => {
                let inner = open.pop();
                recovery.take_unclosed(inner.unwrap_or(own));
                input.seek(start);
                if inner.is_none() {
                    return (junk_end, Stop::Unclosed);
                }
                continue;
            }
            _ => {}
        }
        junk_end = Some(input.offset());
    }
}

/// Puts an error's node, up to `end`, in place of the item's value. Its key or heading is kept.
fn spoil<L: Language>(input: &mut Stream<'_, '_, L>, slip: &Slip<'_>, end: usize) {
    let first = input.sink.tree.entries.get(slip.mark).copied();
    let Some(label) = first.filter(|first| first.role != Role::Value) else {
        input.sink.tree.entries.truncate(slip.mark);
        if slip.start < end {
            input.sink.leaf(L::ERROR, slip.start..end);
        }
        return;
    };
    let mut ahead = input.fork();
    ahead.seek(label.end as usize);
    skip_blanks::<L, _>(&mut ahead);
    ahead.eat(b':');
    skip_blanks::<L, _>(&mut ahead);
    let end = end.max(label.end as usize);
    input.sink.collapse(label.next as usize, L::ERROR, ahead.offset().min(end)..end);
}
