//! Nested records, in a text that is JSON, Conduct and arr.ai at once.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

/// So many records make 5 MB.
pub(crate) const COUNT: usize = 11_500;

#[derive(Deserialize, Serialize)]
pub(crate) struct Record {
    id: u64,
    name: String,
    email: String,
    active: bool,
    balance: f64,
    tags: Vec<String>,
    address: Address,
    orders: Vec<Order>,
    note: String,
}

#[derive(Deserialize, Serialize)]
struct Address {
    street: String,
    city: String,
    position: [f64; 2],
}

#[derive(Deserialize, Serialize)]
struct Order {
    item: String,
    quantity: u32,
    price: f64,
}

/// An array of `count` records. One note in eight has escapes.
pub(crate) fn text(count: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let records: Vec<_> = (0..count).map(|_| record(&mut rng)).collect();
    serde_json::to_string(&records).expect("records are JSON")
}

fn record(rng: &mut Rng) -> Record {
    Record {
        id: rng.u64(..1_000_000_000),
        name: words(rng, 2),
        email: format!("{}@{}.example", word(rng), word(rng)),
        active: rng.bool(),
        balance: f64::from(rng.i32(-1_000_000..10_000_000)) / 100.0,
        tags: (0..rng.usize(..6)).map(|_| word(rng)).collect(),
        address: Address {
            street: format!("{} {}", rng.u32(1..999), words(rng, 2)),
            city: word(rng),
            position: [(); 2].map(|()| f64::from(rng.i32(-900_000..900_000)) / 1e4),
        },
        orders: (0..rng.usize(..6)).map(|_| order(rng)).collect(),
        note: if rng.usize(..8) == 0 {
            format!("{}\n\"{}\"", words(rng, 4), words(rng, 3))
        } else {
            words(rng, 7)
        },
    }
}

fn order(rng: &mut Rng) -> Order {
    let price = f64::from(rng.u32(1..100_000)) / 100.0;
    Order { item: word(rng), quantity: rng.u32(1..20), price }
}

/// Three to ten letters.
pub(crate) fn word(rng: &mut Rng) -> String {
    (0..rng.usize(3..=10)).map(|_| rng.lowercase()).collect()
}

pub(crate) fn words(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|_| word(rng)).collect::<Vec<_>>().join(" ")
}

/// The texts of `count` numbered items, end to end.
pub(crate) fn joined(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}
