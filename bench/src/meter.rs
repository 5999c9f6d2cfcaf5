use std::hint::black_box;
use std::time::{Duration, Instant};

use cpu_time::ThreadTime;
use peak_alloc::PeakAlloc;

/// What a run of the benchmarks measures.
#[derive(Clone, Copy, Debug)]
pub enum Meter {
    /// Seconds of processor time, which other programs disturb less than they do the clock.
    Time,
    /// The same, for how it grows with the input.
    Growth,
    /// The most bytes of heap in use at once, under this global allocator.
    Memory(&'static PeakAlloc),
}

impl Meter {
    const ROUNDS: usize = 25;
    const FEWEST_ROUNDS: usize = 3;
    const PATIENCE: Duration = Duration::from_secs(3);

    /// The cost of making a result, but not of dropping it.
    pub(crate) fn once<T>(self, work: impl FnOnce() -> T) -> f64 {
        match self {
            Self::Time | Self::Growth => {
                // An allocator may put off merging freed blocks until a large one is asked for,
                // which would charge this job for dropping the last one's result.
                drop(black_box(Vec::<u8>::with_capacity(100_000)));
                let start = ThreadTime::now();
                let _result = black_box(work());
                start.elapsed().as_secs_f64()
            }
            Self::Memory(allocator) => {
                let before = allocator.current_usage();
                allocator.reset_peak_usage();
                let _result = black_box(work());
                allocator.peak_usage().saturating_sub(before) as f64
            }
        }
    }

    /// The least cost of each of two jobs. They take turns, so that both meet the same noise.
    pub(crate) fn best<A, B>(self, first: impl Fn() -> A, second: impl Fn() -> B) -> (f64, f64) {
        let rounds = if let Self::Memory(_) = self { 1 } else { Self::ROUNDS };
        let start = Instant::now();
        (0..rounds)
            .take_while(|&round| round < Self::FEWEST_ROUNDS || start.elapsed() < Self::PATIENCE)
            .map(|_| (self.once(&first), self.once(&second)))
            .fold((f64::MAX, f64::MAX), |best, (a, b)| (best.0.min(a), best.1.min(b)))
    }

    /// The sizes over which growth is summed. A vector doubles, so at any one size ten times the
    /// items take 8 or 16 times the room; sizes spread over one doubling even that out.
    pub(crate) fn shares_of_size(self) -> &'static [f64] {
        match self {
            Self::Time | Self::Growth => &[1.0],
            Self::Memory(_) => &[1.0, 0.89, 0.79, 0.71, 0.63, 0.56],
        }
    }

    pub(crate) fn show(self, cost: f64) -> String {
        match self {
            Self::Time | Self::Growth => format!("{:.2} ms", cost * 1e3),
            Self::Memory(_) => format!("{:.2} MB", cost / 1e6),
        }
    }
}
