//! Each dialect's test program runs all of these, as `crate::dialect`.

mod document;
mod edit;
mod recovery;
mod serde;

use fastrand::Rng;
use polylit_properties::text::{Data, Style, pick};

use crate::{PIECES, SYNTAX};

/// `count` pieces of data with their texts, always the same.
fn samples(count: u64) -> impl Iterator<Item = (Rng, Data, String)> {
    (0..count).map(|seed| {
        let mut rng = Rng::with_seed(seed);
        let data = Data::collection(&mut rng, &SYNTAX, 3);
        let text = Style::any(&mut rng, &SYNTAX).write(&mut rng, &data);
        (rng, data, text)
    })
}

/// `count` texts, each with a few characters replaced. Some are still well-formed.
fn damaged(count: u64) -> impl Iterator<Item = String> {
    const COMMON: &[&str] = &[
        "", "", ",", ":", "[", "]", "{", "}", "(", ")", "'", "\"", "\\", " ", "\n", "x", "1", "-",
        "é",
    ];
    samples(count).map(|(mut rng, _, mut text)| {
        for _ in 0..rng.u8(1..4) {
            let boundaries: Vec<_> =
                (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
            let first = rng.usize(..boundaries.len());
            let last = (first + rng.usize(..3)).min(boundaries.len() - 1);
            let pieces = pick(&mut rng, &[COMMON, COMMON, PIECES]);
            text.replace_range(boundaries[first]..boundaries[last], pick(&mut rng, pieces));
        }
        text
    })
}
