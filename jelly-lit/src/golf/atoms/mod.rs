//! The table of decoders. To teach the search a new form, add an entry.

mod alphabet;
mod arithmetic;
mod radix;
mod repetition;
mod round;
mod sequence;
mod shape;
mod text;

use super::decoder::Atom::{Dyad, Monad};
use super::decoder::{Arguments, Atom, Decoder, Depth, Target};

const WHOLE: Depth = None;
const LEAF: Depth = Some(0);
const ROW: Depth = Some(1);

const fn entry(
    symbol: &'static str,
    atom: Atom,
    inverse: fn(&Target<'_>) -> alloc::vec::Vec<Arguments>,
) -> Decoder {
    Decoder { symbol, atom, inverse }
}

/// Of two phrases that are equally good, the search gives the one whose decoder comes first.
#[rustfmt::skip]
pub(super) static DECODERS: &[Decoder] = &[
    entry("B",  Monad(LEAF, radix::digits_in::<2>),              radix::from_digits_in::<2>),
    entry("D",  Monad(LEAF, radix::digits_in::<10>),             radix::from_digits_in::<10>),
    entry("b",  Dyad([LEAF, LEAF], radix::digits::<0>),          radix::from_digits::<0>),
    entry("ḃ",  Dyad([LEAF, LEAF], radix::digits::<1>),          radix::from_digits::<1>),
    entry("ṃ",  Dyad([LEAF, WHOLE], alphabet::spell),            alphabet::from_spelling),
    entry("Œ?", Monad(LEAF, alphabet::shortest_permutation),     alphabet::from_shortest_permutation),
    entry("œ?", Dyad([LEAF, WHOLE], alphabet::permutation),      alphabet::from_permutation),

    entry("‘",  Monad(LEAF, arithmetic::affine::<1, 1>),         arithmetic::from_affine::<1, 1>),
    entry("’",  Monad(LEAF, arithmetic::affine::<1, -1>),        arithmetic::from_affine::<1, -1>),
    entry("N",  Monad(LEAF, arithmetic::affine::<-1, 0>),        arithmetic::from_affine::<-1, 0>),
    entry("C",  Monad(LEAF, arithmetic::affine::<-1, 1>),        arithmetic::from_affine::<-1, 1>),
    entry("~",  Monad(LEAF, arithmetic::affine::<-1, -1>),       arithmetic::from_affine::<-1, -1>),
    entry("Ḥ",  Monad(LEAF, arithmetic::affine::<2, 0>),         arithmetic::from_affine::<2, 0>),
    entry("+",  Dyad([LEAF, LEAF], arithmetic::add::<1>),        arithmetic::from_sum::<1>),
    entry("_",  Dyad([LEAF, LEAF], arithmetic::add::<-1>),       arithmetic::from_sum::<-1>),
    entry("×",  Dyad([LEAF, LEAF], arithmetic::multiply),        arithmetic::from_product),
    entry("H",  Monad(LEAF, arithmetic::halve),                  arithmetic::from_halves),
    entry("÷",  Dyad([LEAF, LEAF], arithmetic::divide),          arithmetic::from_quotient),
    entry("²",  Monad(LEAF, arithmetic::square),                 arithmetic::from_square),
    entry("*",  Dyad([LEAF, LEAF], arithmetic::power),           arithmetic::from_power),
    entry("!",  Monad(LEAF, arithmetic::factorial),              arithmetic::from_factorial),

    entry("Ä",  Monad(ROW, sequence::running_sums),              sequence::from_running_sums),
    entry("R",  Monad(LEAF, sequence::count_from::<1>),          sequence::from_count::<1>),
    entry("Ḷ",  Monad(LEAF, sequence::count_from::<0>),          sequence::from_count::<0>),
    entry("r",  Dyad([LEAF, LEAF], sequence::range),             sequence::from_range),
    entry("Ż",  Monad(WHOLE, sequence::prepend_zero),            sequence::from_leading_zero),
    entry("T",  Monad(WHOLE, sequence::indices_of_ones),         sequence::from_indices),
    entry("Ṭ",  Monad(ROW, sequence::ones_at),                   sequence::from_ones),

    entry("ẋ",  Dyad([WHOLE, LEAF], repetition::repeat),         repetition::from_repeats),
    entry("ṁ",  Dyad([WHOLE, WHOLE], repetition::cycle),         repetition::from_cycle),
    entry("x",  Dyad([ROW, WHOLE], repetition::runs),            repetition::from_runs),
    entry("ŒB", Monad(ROW, repetition::bounce),                  repetition::from_bounced_rows),
    entry("ŒḄ", Monad(WHOLE, repetition::bounce),                repetition::from_bounce),
    entry("m",  Dyad([WHOLE, LEAF], repetition::mirror),         repetition::from_mirror),

    entry("s",  Dyad([WHOLE, LEAF], shape::chunks),              shape::from_chunks),
    entry("ṣ",  Dyad([WHOLE, WHOLE], shape::split),              shape::from_split),
    entry("Z",  Monad(WHOLE, shape::transpose),                  shape::from_transpose),
    entry("W",  Monad(WHOLE, shape::wrap),                       shape::from_wrapped),
    entry("Ẏ",  Monad(WHOLE, shape::concatenate),                shape::from_concatenation),
    entry("Ṛ",  Monad(WHOLE, shape::reverse),                    shape::from_reverse),
    entry("Ḋ",  Monad(WHOLE, shape::drop_first),                 shape::from_dropped_first),
    entry(";",  Dyad([WHOLE, WHOLE], shape::append),             shape::from_appended),
    entry(";@", Dyad([WHOLE, WHOLE], shape::prepend),            shape::from_prepended),
    entry("ḣ",  Dyad([WHOLE, LEAF], shape::head),                shape::from_head),
    entry("ṫ",  Dyad([WHOLE, LEAF], shape::tail),                shape::from_tail),

    entry("Ḳ",  Monad(WHOLE, text::split_at::<' '>),             text::from_split_at::<' '>),
    entry("Ỵ",  Monad(WHOLE, text::split_at::<'\n'>),            text::from_split_at::<'\n'>),
    entry("K",  Monad(WHOLE, text::join_with::<' '>),            text::from_joined::<' '>),
    entry("Y",  Monad(WHOLE, text::join_with::<'\n'>),           text::from_joined::<'\n'>),
    entry("Œu", Monad(ROW, text::upper_case),                    text::from_upper_case),
    entry("Œt", Monad(ROW, text::title_case),                    text::from_title_case),
    entry("Ọ",  Monad(LEAF, text::character),                    text::from_characters),
    entry("O",  Monad(LEAF, text::code_point),                   text::from_code_points),
    entry("Ṿ",  Monad(WHOLE, text::decimal),                     text::from_decimal),
];
