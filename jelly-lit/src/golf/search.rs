//! A beam search from the value back to a nilad.
//!
//! Each round undoes one more decoder in every way that its inverse offers, and keeps the values
//! that look cheapest to finish. Any of them may start the phrase, as a literal or a constant.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::parse_all;

use super::atoms::DECODERS;
use super::data::{Shape, fingerprint};
use super::decoder::{Arguments, Target};
use super::estimate::packed_bytes;
use super::nilad::Nilad;
use super::run;
use super::speller::{Forecast, Speller};
use crate::code::{self, Foreign};
use crate::{Limit, Value, read};

/// The steps that the search may take for each item of the value, beyond the limit.
const FREE_STEPS_PER_ITEM: usize = 500;
/// About the steps that one value of the beam costs, for each of its items.
const STEPS_PER_EXPANSION: usize = 120;

/// The search for one operand may take one part in this many of the steps that are left.
const OPERAND_SHARE: usize = 32;

/// What the phrase is for, which decides its cost and the effort that it is worth.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// All of the text; if `is_open`, the end of a program too.
    Whole { is_open: bool },
    /// The operand of a dyad in another phrase, where `¤` must group it.
    Operand,
}

impl Role {
    /// The most decoders in the phrase, and the most values kept after each.
    const fn rounds_and_width(self) -> (usize, usize) {
        match self {
            Self::Whole { .. } => (7, 16),
            Self::Operand => (4, 2),
        }
    }
}

/// A phrase, or the end of one.
#[derive(Clone, Default)]
pub(super) struct Text {
    pub(super) alone: String,
    /// As it must be written to be one nilad among other links.
    pub(super) grouped: String,
    pub(super) is_open: bool,
}

impl Text {
    pub(super) fn token(token: String) -> Self {
        Self { alone: token.clone(), grouped: token, is_open: false }
    }

    fn len(&self, role: Role) -> usize {
        if role == Role::Operand { &self.grouped } else { &self.alone }.chars().count()
    }

    fn followed_by(&self, rest: &Self) -> Self {
        Self {
            alone: format!("{}{}", self.alone, rest.alone),
            grouped: format!("{}{}", self.grouped, rest.grouped),
            is_open: self.is_open || rest.is_open,
        }
    }
}

/// A phrase that has been run, and has given the value.
pub(super) struct Found {
    pub(super) text: Text,
    pub(super) variables: String,
}

/// A value from which `tail` makes the goal.
struct Node {
    value: Value,
    size: usize,
    tail: Text,
    /// The bytes of `tail`, and a guess at those of `value`.
    promise: f64,
}

/// One way to undo a decoder. The size and the forecast are those of its left argument.
struct Candidate {
    symbol: &'static str,
    arguments: Arguments,
    size: usize,
    forecast: Forecast,
}

/// The state of the search for one phrase.
struct Beam<'v> {
    goal: &'v Value,
    role: Role,
    best: Option<Found>,
    /// The length that a phrase must be under.
    bound: usize,
    /// The shortest tail of each value met so far, by its fingerprint.
    tail_lens: BTreeMap<u64, usize>,
    width: usize,
    next: Vec<Node>,
}

pub(super) struct Search<'a> {
    limits: &'a Limits,
    nilads: &'a [Nilad],
    pub(super) speller: Speller<'a>,
    /// The best text for each operand met so far, by its fingerprint and the effort spent on it.
    operands: BTreeMap<(u64, bool), Option<Text>>,
    steps_left: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(limits: &'a Limits, nilads: &'a [Nilad], speller: Speller<'a>) -> Self {
        Self {
            limits,
            nilads,
            speller,
            operands: BTreeMap::new(),
            steps_left: limits.max(Limit::Steps),
        }
    }

    /// The shortest phrase found for `goal` that has fewer bytes than `bound`.
    pub(super) fn whole(&mut self, goal: &Value, is_open: bool, bound: usize) -> Option<Found> {
        let free_steps = Shape::of(goal).size.saturating_mul(FREE_STEPS_PER_ITEM);
        self.steps_left = self.steps_left.saturating_add(free_steps);
        self.phrase(goal, Role::Whole { is_open }, bound)
    }

    fn phrase(&mut self, goal: &Value, role: Role, bound: usize) -> Option<Found> {
        let (key, size) = (fingerprint(goal), Shape::of(goal).size);
        let tail_lens = BTreeMap::from([(key, 0)]);
        let mut beam =
            Beam { goal, role, best: None, bound, tail_lens, width: 1, next: Vec::new() };
        if let Some(constant) = self.speller.constant(key) {
            self.offer(&mut beam, Text::token(constant.into()));
        }
        beam.next.push(Node { value: goal.clone(), size, tail: Text::default(), promise: 0.0 });
        let (rounds, max_width) = role.rounds_and_width();
        for rounds_left in (1..=rounds).rev() {
            let affordable = self.steps_left / rounds_left / STEPS_PER_EXPANSION / size;
            beam.width = affordable.clamp(1, max_width);
            for node in core::mem::take(&mut beam.next) {
                self.expand(&mut beam, &node);
            }
        }
        beam.best
    }

    /// Whether these steps were left to take.
    fn spend(&mut self, steps: usize) -> bool {
        let left = self.steps_left.checked_sub(steps);
        self.steps_left = left.unwrap_or(self.steps_left);
        left.is_some()
    }

    fn expand(&mut self, beam: &mut Beam<'_>, node: &Node) {
        // No phrase is shorter than an atom and a nilad.
        if node.tail.len(beam.role) + 2 >= beam.bound || !self.spend(20 * node.size + 500) {
            return;
        }
        let target = Target::new(&node.value, self.nilads);
        let mut candidates = Vec::new();
        for decoder in DECODERS {
            for arguments in (decoder.inverse)(&target) {
                let size = Shape::of(&arguments.left).size;
                if self.spend(node.size + 3 * size) {
                    let forecast = self.speller.forecast(&arguments.left);
                    candidates.push(Candidate {
                        symbol: decoder.symbol,
                        arguments,
                        size,
                        forecast,
                    });
                }
            }
        }
        // A short phrase found early spares the writing of long literals.
        candidates
            .sort_by_key(|it| it.forecast.least_len + usize::from(it.arguments.right.is_some()));
        for candidate in candidates {
            self.consider(beam, node, candidate);
        }
    }

    /// Offers the phrase that starts with the left argument, and keeps that to go on from.
    fn consider(&mut self, beam: &mut Beam<'_>, node: &Node, candidate: Candidate) {
        let Candidate { symbol, arguments: Arguments { left: value, right }, size, forecast } =
            candidate;
        let key = fingerprint(&value);
        let constant = self.speller.constant(key);
        let least_len = constant.map_or(forecast.least_len, |_| 1);

        // A number cannot be packed further, so its length tells what an operand may have.
        let rest_len = if value.as_int().is_some() { least_len } else { 1 };
        let room = beam.bound.saturating_sub(node.tail.len(beam.role) + 1 + rest_len);
        let Some(link) = self.link(beam.role, node, symbol, right, room) else { return };
        let tail = link.followed_by(&node.tail);
        let tail_len = tail.len(beam.role);
        if tail_len + 1 >= beam.bound
            || beam.tail_lens.get(&key).is_some_and(|&len| len <= tail_len)
        {
            return;
        }
        beam.tail_lens.insert(key, tail_len);

        let mut guess = packed_bytes(&value).unwrap_or(least_len as f64 + 1.0);
        let mut heads = Vec::new();
        // Long texts must not take the steps that packing them needs.
        let is_affordable = forecast.steps <= self.steps_left / 4;
        if tail_len + forecast.least_len < beam.bound && is_affordable && self.spend(forecast.steps)
        {
            heads.extend(self.speller.literal(&value, false).ok());
        }
        for head in heads.into_iter().chain(constant.map(String::from)).map(Text::token) {
            guess = guess.min(head.len(beam.role) as f64);
            self.offer(beam, head.followed_by(&tail));
        }

        // A large number that packs many items has no pattern, but for one chance in billions.
        if value.as_int().is_none_or(|int| int.bits() <= 32 || node.size <= size + 2) {
            let promise = tail_len as f64 + guess;
            let rank = beam.next.partition_point(|other| other.promise <= promise);
            beam.next.insert(rank, Node { value, size, tail, promise });
            beam.next.truncate(beam.width);
        }
    }

    /// A decoder with any operand, which is of no use unless it is shorter than `room`.
    fn link(
        &mut self,
        role: Role,
        node: &Node,
        symbol: &str,
        right: Option<Value>,
        room: usize,
    ) -> Option<Text> {
        let is_last = node.tail.alone.is_empty();
        let Some(right) = right else {
            let group = if is_last { "¤" } else { "" };
            let grouped = format!("{symbol}{group}");
            return Some(Text { alone: symbol.into(), grouped, is_open: false });
        };
        let operand = self.operand(&right, role, room)?;
        // `¤` reaches back only to the nearest nilad with a link after it, as an operand may have.
        let mut link = Text {
            alone: format!("{symbol}{}", operand.grouped),
            grouped: format!("{symbol}{}¤", operand.grouped),
            is_open: false,
        };
        if is_last && role == (Role::Whole { is_open: true }) {
            let open = self.speller.literal(&right, true).ok();
            if let Some(open) =
                open.filter(|open| open.chars().count() < operand.len(Role::Operand))
            {
                link.is_open = read::ends_in_open_string(&open);
                link.alone = format!("{symbol}{open}");
            }
        }
        Some(link)
    }

    /// An operand is a phrase in its turn, but no operand of that phrase is.
    fn operand(&mut self, value: &Value, role: Role, room: usize) -> Option<Text> {
        let is_searched =
            role != Role::Operand && value.as_list().is_some_and(|it| it.len() > 3) && room > 4;
        let key = fingerprint(value);
        if let Some(known) = self.operands.get(&(key, is_searched)) {
            return known.clone();
        }
        if room < 2 {
            return None;
        }
        let steps = self.speller.forecast(value).steps;
        let literal = self.spend(steps).then(|| self.speller.literal(value, false).ok()).flatten();
        let tokens = literal.into_iter().chain(self.speller.constant(key).map(String::from));
        let mut best = tokens.map(Text::token).min_by_key(|text| text.len(Role::Operand));
        if is_searched {
            let bound = best.as_ref().map_or(usize::MAX, |text| text.len(Role::Operand));
            let reserved = self.steps_left - self.steps_left / OPERAND_SHARE;
            self.steps_left -= reserved;
            best = self.phrase(value, Role::Operand, bound).map(|found| found.text).or(best);
            self.steps_left += reserved;
        }
        self.operands.insert((key, is_searched), best.clone());
        best
    }

    /// Keeps a phrase if it is the shortest yet, and gives the goal when it is read back and run.
    fn offer(&mut self, beam: &mut Beam<'_>, text: Text) {
        let len = text.len(beam.role);
        if len >= beam.bound || !self.spend(8 * Shape::of(beam.goal).size) {
            return;
        }
        let written = if beam.role == Role::Operand { &text.grouped } else { &text.alone };
        let outcome = parse_all(written, self.limits, |input| {
            code::on_input(input, Foreign::Refused, |code| {
                run::phrase(code, &mut self.speller.dictionary, self.nilads)
            })
        });
        let Ok(run::Outcome { value, variables }) = outcome else { return };
        if value == *beam.goal && fingerprint(&value) == fingerprint(beam.goal) {
            (beam.bound, beam.best) = (len, Some(Found { text, variables }));
        }
    }
}
