//! `cargo bench --bench memory [FILTER]`: peak heap.
//!
//! It is a program of its own because counting would slow whichever side allocates more.

use peak_alloc::PeakAlloc;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

fn main() {
    polylit_bench::run(polylit_bench::Meter::Memory(&ALLOCATOR));
}
