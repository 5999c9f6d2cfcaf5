//! The cases, a module per dialect, and the harness that measures them.

mod arrai;
mod conduct;
mod core;
mod harness;
mod j;
mod jelly;
mod meter;
mod peers;
mod records;
mod rivals;
mod template;

pub use meter::Meter;

use harness::Bench;

/// The records as JSON, in about 5 MB for each of `portions`.
pub fn records(portions: usize) -> String {
    records::text(portions * records::COUNT)
}

/// Prints a line for each case whose name holds the program's argument.
pub fn run(meter: Meter) {
    let bench = Bench::new(meter, std::env::args().skip(1).find(|word| !word.starts_with('-')));
    conduct::cases(&bench);
    arrai::cases(&bench);
    template::cases(&bench);
    core::cases(&bench);
    jelly::cases(&bench);
    j::cases(&bench);
    rivals::cases(&bench);
}
