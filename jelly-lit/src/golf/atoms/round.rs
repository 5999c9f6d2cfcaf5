//! Numbers that take fewer bytes than those near them, for a base or an offset with room to spare.

use alloc::vec::Vec;

/// Beyond 9: `⁵`, `⁴`, `³`, `⁹` and `ȷ`.
const IN_ONE_BYTE: [i64; 5] = [10, 16, 100, 256, 1000];

/// Beyond 99: `Ø⁷`, `Ø⁵`, `Ø°`, `2ȷ` to `9ȷ`, `ȷ4` to `ȷ9`, and `Ø%`.
fn in_two_bytes() -> impl Iterator<Item = i64> + Clone {
    let (thousands, powers) = ((2..10).map(|n| n * 1000), (4..10).map(|n| 10_i64.pow(n)));
    [128, 250, 360].into_iter().chain(thousands).chain(powers).chain([1 << 32])
}

/// `⁽` writes every number up to this one in three bytes.
const LAST_IN_THREE_BYTES: i64 = 32_250;

/// `n`, and the nearest numbers above it that may be shorter. It is positive, and under 2^61.
pub(super) fn at_least(n: i64) -> Vec<i64> {
    let unit = 10_i64.pow(n.ilog10());
    let one = IN_ONE_BYTE.into_iter().find(|&round| round >= n);
    let two = in_two_bytes().find(|&round| round >= n);
    nearby(n, [one, two, Some((n + unit - 1) / unit * unit)])
}

/// `n`, and the nearest numbers below it that may be shorter. It is positive.
pub(super) fn at_most(n: i64) -> Vec<i64> {
    let unit = 10_i64.pow(n.ilog10());
    let one = IN_ONE_BYTE.into_iter().rfind(|&round| round <= n);
    let two = in_two_bytes().take_while(|&round| round <= n).last();
    nearby(n, [one, two, Some(n / unit * unit)])
}

/// `n`, and those of the numbers in one, two and three bytes that can be shorter than it.
fn nearby(n: i64, rounds: [Option<i64>; 3]) -> Vec<i64> {
    let mut numbers = Vec::from([n]);
    for (round, longest) in rounds.into_iter().zip([9, 99, LAST_IN_THREE_BYTES]) {
        numbers.extend(round.filter(|round| n > longest && !numbers.contains(round)));
    }
    numbers
}
