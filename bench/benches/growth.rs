//! `cargo bench --bench growth [FILTER]`: processor time for ten times the input.
//!
//! glibc learns to keep freed blocks of up to 32 MB, so from the second round on only the large input
//! would pay for fresh pages. With its threshold held at the starting value, every large block is fresh.

use std::env;
use std::process::{Command, ExitCode};

const THRESHOLD: &str = "MALLOC_MMAP_THRESHOLD_";

fn main() -> ExitCode {
    if env::var_os(THRESHOLD).is_some() {
        polylit_bench::run(polylit_bench::Meter::Growth);
        return ExitCode::SUCCESS;
    }
    let mut again = Command::new(env::current_exe().expect("this program has a path"));
    let status = again.args(env::args_os().skip(1)).env(THRESHOLD, "131072").status();
    if status.expect("this program starts").success() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
