//! `cargo bench --bench time [FILTER]`: processor time, against a baseline or a ceiling.

fn main() {
    polylit_bench::run(polylit_bench::Meter::Time);
}
