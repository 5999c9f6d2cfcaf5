//! The nilad atoms that stand for constants.

use alloc::string::String;
use alloc::vec::Vec;
use core::f64::consts::{E, PI};

use super::data::{characters, list};
use crate::{Value, code_page};

/// The nilads that a program's arguments replace. `⁸` is left out, since every chain replaces it.
pub(super) const VARIABLES: [char; 6] = ['³', '⁴', '⁵', '⁶', '⁷', '⁹'];

const DIGITS: &str = "0123456789";
const UPPER: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";

pub(super) struct Nilad {
    pub(super) symbol: &'static str,
    pub(super) value: Value,
}

pub(super) fn nilads() -> Vec<Nilad> {
    let text = |parts: &[&str]| characters(&parts.concat());
    let keyboard = |rows: [&str; 3]| list(rows.map(characters));
    let without = |letters: &[&str], vowels: &str| {
        let is_kept = |c: &char| !vowels.contains(c.to_ascii_lowercase());
        characters(&letters.concat().chars().filter(is_kept).collect::<String>())
    };
    let table = [
        ("³", 100.into()),
        ("⁴", 16.into()),
        ("⁵", 10.into()),
        ("⁶", ' '.into()),
        ("⁷", '\n'.into()),
        ("⁹", 256.into()),
        ("Ø0", list([0, 0])),
        ("Ø1", list([1, 1])),
        ("Ø2", list([2, 2])),
        ("Ø.", list([0, 1])),
        ("Ø½", list([1, 2])),
        ("Ø+", list([1, -1])),
        ("Ø-", list([-1, 1])),
        ("Ø(", characters("()")),
        ("Ø<", characters("<>")),
        ("Ø[", characters("[]")),
        ("Ø{", characters("{}")),
        ("Ø^", characters("/\\")),
        ("Ø⁵", 250.into()),
        ("Ø⁷", 128.into()),
        ("Ø°", 360.into()),
        ("Ø%", (1_u64 << 32).into()),
        ("ØP", PI.into()),
        ("Øe", E.into()),
        ("Øp", 1.618_033_988_749_895.into()),
        ("ØA", characters(UPPER)),
        ("Øa", characters(LOWER)),
        ("ØẠ", text(&[UPPER, LOWER])),
        ("ØD", characters(DIGITS)),
        ("ØH", text(&[DIGITS, "ABCDEF"])),
        ("Øh", text(&[DIGITS, "abcdef"])),
        ("ØB", text(&[DIGITS, UPPER, LOWER])),
        ("ØW", text(&[UPPER, LOWER, DIGITS, "_"])),
        ("Øb", text(&[UPPER, LOWER, DIGITS, "+/"])),
        ("ØṖ", list(' '..='~')),
        ("ØJ", list((0..=255).map(code_page::character))),
        ("ØC", without(&[UPPER, LOWER], "aeiou")),
        ("ØḂ", without(&[UPPER], "aeiou")),
        ("ØḄ", without(&[LOWER], "aeiou")),
        ("ØY", without(&[UPPER, LOWER], "aeiouy")),
        ("ØẎ", without(&[UPPER], "aeiouy")),
        ("ØỴ", without(&[LOWER], "aeiouy")),
        ("Øc", characters("AEIOUaeiou")),
        ("Øė", characters("AEIOU")),
        ("Øẹ", characters("aeiou")),
        ("Øy", characters("AEIOUYaeiouy")),
        ("Øẏ", characters("AEIOUY")),
        ("Øỵ", characters("aeiouy")),
        ("ØQ", keyboard(["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"])),
        ("Øq", keyboard(["qwertyuiop", "asdfghjkl", "zxcvbnm"])),
        ("ØV", characters("ṘV")),
        ("Øv", characters("Ṙv")),
    ];
    table.into_iter().map(|(symbol, value)| Nilad { symbol, value }).collect()
}

#[cfg(test)]
mod tests {
    use alloc::collections::BTreeSet;

    use super::*;
    use crate::grammar::hint::CONSTANTS;

    #[test]
    fn an_error_names_the_same_constants() {
        let seconds = nilads().into_iter().filter_map(|nilad| nilad.symbol.chars().nth(1));
        assert_eq!(seconds.collect::<BTreeSet<_>>(), CONSTANTS.chars().collect());
    }
}
