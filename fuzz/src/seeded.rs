//! A quick, repeatable stand-in for a campaign: a target's seeds, and seeded mutations of them.

use std::panic::{RefUnwindSafe, catch_unwind};
use std::path::Path;
use std::{fs, iter};

use fastrand::Rng;

const MUTANTS: usize = 10_000;

pub(crate) fn run(target: &str, property: impl Fn(&[u8]) + RefUnwindSafe) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let library = target.split('_').next().unwrap();
    let tokens = tokens(&root.join(format!("dictionaries/{library}.dict")));
    let seeds = fs::read_dir(root.join("seeds").join(target)).unwrap();
    let mut seeds: Vec<_> = seeds.map(|entry| fs::read(entry.unwrap().path()).unwrap()).collect();
    seeds.sort();

    let mut rng = Rng::with_seed(1);
    let mutants = iter::repeat_with(|| mutant(&mut rng, &seeds, &tokens)).take(MUTANTS);
    for input in seeds.iter().cloned().chain(mutants) {
        let holds = catch_unwind(|| property(&input)).is_ok();
        assert!(holds, "{target} fails on b\"{}\"", input.escape_ascii());
    }
}

fn mutant(rng: &mut Rng, seeds: &[Vec<u8>], tokens: &[Vec<u8>]) -> Vec<u8> {
    let mut input = if rng.bool() { rng.choice(seeds).unwrap().clone() } else { Vec::new() };
    for _ in 0..rng.usize(1..8) {
        let start = rng.usize(..=input.len());
        let end = rng.usize(start..=input.len().min(start + 3));
        let patch = match rng.u8(..8) {
            0 => Vec::new(),
            1 => (0..rng.usize(1..40)).map(|_| rng.u8(..)).collect(),
            2 => rng.choice(seeds).unwrap().clone(),
            _ => rng.choice(tokens).unwrap().clone(),
        };
        input.splice(start..end, patch);
    }
    input
}

/// The entries of a libFuzzer dictionary: quoted, with the escapes `\\`, `\"` and `\xHH`.
fn tokens(path: &Path) -> Vec<Vec<u8>> {
    let text = fs::read_to_string(path).unwrap();
    let entries = text.lines().filter_map(|line| line.strip_prefix('"')?.strip_suffix('"'));
    entries.map(|entry| unescape(entry.as_bytes())).collect()
}

fn unescape(mut rest: &[u8]) -> Vec<u8> {
    let mut token = Vec::new();
    loop {
        let (byte, tail) = match rest {
            [] => return token,
            [b'\\', b'x', tail @ ..] => {
                let (digits, tail) = tail.split_at(2);
                (u8::from_str_radix(str::from_utf8(digits).unwrap(), 16).unwrap(), tail)
            }
            [b'\\', byte, tail @ ..] | [byte, tail @ ..] => (*byte, tail),
        };
        token.push(byte);
        rest = tail;
    }
}
