//! `cargo bench --bench startup`: a one-literal run of the command, beyond starting any process.

use std::env;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// The argument with which this program is its own baseline: a process that does nothing.
const IDLE: &str = "--idle";
const RUNS: usize = 200;

fn main() {
    if env::args().any(|argument| argument == IDLE) {
        return;
    }
    for (dialect, literal) in [
        ("jelly", "1,2ȷ"),
        ("j", "1r3 2x"),
        ("conduct", "{a: [1]}"),
        ("arrai", "(a: {1})"),
        ("core", "3.5"),
    ] {
        measure(dialect, literal, Duration::from_millis(3));
    }
    if env::var_os("JELLY_DICTIONARY").is_some() {
        measure("jelly", "“3ḅaė;œ»", Duration::from_millis(15));
    } else {
        println!("skipped a run that needs the dictionary: set JELLY_DICTIONARY");
    }
}

fn measure(dialect: &str, literal: &str, target: Duration) {
    let mut idle = Command::new(env::current_exe().expect("this program has a path"));
    let mut polylit = Command::new(env!("CARGO_BIN_EXE_polylit"));
    idle.arg(IDLE);
    polylit.args(["parse", dialect, literal]);

    let (baseline, ours): (Vec<_>, Vec<_>) =
        (0..RUNS).map(|_| (time(&mut idle), time(&mut polylit))).unzip();
    let (baseline, ours) = (median(baseline), median(ours));
    let beyond = ours.saturating_sub(baseline);
    let verdict = if beyond <= target { "met   " } else { "MISSED" };
    println!(
        "{verdict} parse {dialect} {literal}: {beyond:.2?} beyond {baseline:.2?} (at most {target:?})"
    );
}

fn time(command: &mut Command) -> Duration {
    let start = Instant::now();
    let status = command.stdout(Stdio::null()).status().expect("the program starts");
    assert!(status.success(), "{command:?} failed");
    start.elapsed()
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort_unstable();
    times[times.len() / 2]
}
