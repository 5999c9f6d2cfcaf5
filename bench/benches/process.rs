//! `cargo bench --bench process`: the command as a whole process, against `jq` and against `std`.
//!
//! A child inherits its parent's peak memory, so this program makes the files in a child too.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use wait4::Wait4;

const ROUNDS: usize = 7;

fn main() {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--make", folder] => make_files(Path::new(folder)),
        ["--std", "floats"] => by_std::<f64>("floats"),
        ["--std", "integers"] => by_std::<i64>("integers"),
        _ => measure(),
    }
}

fn make_files(folder: &Path) {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut numbers = |number: fn(&mut fastrand::Rng) -> String| {
        (0..1_000_000).map(|_| number(&mut rng)).collect::<Vec<_>>().join(" ")
    };
    let files = [
        ("floats", numbers(|rng| (rng.f64() * 1e3).to_string())),
        ("integers", numbers(|rng| (rng.u32(..1_000_000_000) >> rng.u32(..28)).to_string())),
        ("5.json", polylit_bench::records(1)),
        ("100.json", polylit_bench::records(21)),
    ];
    for (name, text) in files {
        fs::write(folder.join(name), text).unwrap();
    }
}

fn by_std<T: std::str::FromStr<Err: std::fmt::Debug>>(file: &str) {
    let text = fs::read_to_string(file).unwrap();
    let numbers: Vec<T> = text.split_ascii_whitespace().map(|word| word.parse().unwrap()).collect();
    std::hint::black_box(numbers);
}

fn measure() {
    let own = env::current_exe().unwrap();
    let polylit = own.ancestors().nth(2).unwrap().join("polylit");
    let build = Command::new(env!("CARGO")).args(["build", "--release", "-qp", "polylit"]).status();
    let folder = tempfile::tempdir().unwrap();
    let make = Command::new(&own).arg("--make").arg(folder.path()).status();
    assert!(build.unwrap().success() && make.unwrap().success());
    env::set_current_dir(&folder).unwrap();

    let convert = "convert 5.json --to conduct";
    race(3.0, (&polylit, convert), (Path::new("jq"), "-c . 5.json"));
    race(1.3, (&polylit, "check j floats"), (&own, "--std floats"));
    race(2.0, (&polylit, "check j integers"), (&own, "--std integers"));

    let len = fs::metadata("100.json").unwrap().len() as f64;
    for words in [
        "convert 100.json --to conduct -o 100.cd",
        "convert 100.json --to arrai",
        "encode conduct -f 100.json",
        "encode arrai -f 100.json",
        "convert 100.cd --to json",
    ] {
        let (seconds, peak) = run((&polylit, words)).unwrap();
        let verdict = if peak <= 4.0 * len { "met   " } else { "MISSED" };
        println!("{verdict} {words}: {:.1}× its size (at most 4×), in {seconds:.2} s", peak / len);
    }
}

type Job<'a> = (&'a Path, &'a str);

fn race(target: f64, ours: Job<'_>, peer: Job<'_>) {
    let rounds: Option<Vec<_>> = (0..ROUNDS).map(|_| run(ours).zip(run(peer))).collect();
    let Some(rounds) = rounds else { return println!("skipped: {} is missing", peer.0.display()) };
    let best = |times: &mut dyn Iterator<Item = f64>| times.fold(f64::MAX, f64::min);
    let times = [best(&mut rounds.iter().map(|r| r.0.0)), best(&mut rounds.iter().map(|r| r.1.0))];
    let ratio = times[1] / times[0];
    println!(
        "{} {}: {ratio:.2}× as fast (at least {target}×), {:.1} ms against {:.1}, {:.0} MB against {:.0}",
        if ratio >= target { "met   " } else { "MISSED" },
        ours.1,
        times[0] * 1e3,
        times[1] * 1e3,
        rounds[0].0.1 / 1e6,
        rounds[0].1.1 / 1e6,
    );
}

/// The processor time in seconds and the peak memory in bytes, unless the program is missing.
fn run((program, words): Job<'_>) -> Option<(f64, f64)> {
    let mut child =
        Command::new(program).args(words.split(' ')).stdout(Stdio::null()).spawn().ok()?;
    let end = child.wait4().unwrap();
    assert!(end.status.success(), "{words} failed");
    Some(((end.rusage.utime + end.rusage.stime).as_secs_f64(), end.rusage.maxrss as f64))
}
