//! Integers in bijective base 250, whose digits run from 1 (`¡`) to 250 (`ż`).

use alloc::vec::Vec;

use crate::Int;

/// The radix, and the number of characters that may stand in a piece.
///
/// ```
/// # use lit_common::jelly::{base250, code_page};
/// assert_eq!(code_page::character(base250::RADIX - 1), 'ż');
/// ```
pub const RADIX: u8 = 250;

/// The integer that a piece spells, in subquadratic time. The empty piece is 0.
///
/// The last six characters of the code page count on from 251, as they do after `⁽`.
///
/// ```
/// # use lit_common::jelly::{base250, code_page};
/// assert_eq!(base250::decode(&code_page::encode("©ṭBF")?), 123_454_321.into());
/// # Ok::<(), lit_common::Error>(())
/// ```
pub fn decode(piece: &[u8]) -> Int {
    // Each digit is its index plus one, which a byte cannot hold until the carries are made.
    let mut digits = alloc::vec![0; piece.len() + 1];
    let mut carry = 0;
    for (digit, &index) in digits[1..].iter_mut().zip(piece).rev() {
        let sum = u16::from(index) + 1 + carry;
        carry = u16::from(sum >= RADIX.into());
        *digit = (sum - carry * u16::from(RADIX)) as u8;
    }
    digits[0] = carry as u8;
    Int::from_digits(&digits, RADIX)
}

/// The one piece that spells `value`, unless it is negative.
///
/// ```
/// # use lit_common::jelly::{base250, code_page};
/// assert_eq!(base250::encode(&250.into()).as_deref().map(code_page::decode).as_deref(), Some("ż"));
/// assert_eq!(base250::encode(&(-1).into()), None);
/// ```
pub fn encode(value: &Int) -> Option<Vec<u8>> {
    if value.is_negative() {
        return None;
    }
    let mut piece = value.to_digits(RADIX)?;
    let mut borrow = 0;
    for digit in piece.iter_mut().rev() {
        let owed = 1 + borrow;
        (*digit, borrow) =
            if *digit >= owed { (*digit - owed, 0) } else { (*digit + RADIX - owed, 1) };
    }
    // A first digit that had to borrow was used up by the others.
    piece.drain(..usize::from(borrow));
    Some(piece)
}
