//! `cargo bench --bench time [FILTER]`: processor time.

fn main() {
    polylit_bench::run(polylit_bench::Meter::Time);
}
