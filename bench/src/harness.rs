//! The kinds of case. Each makes its input only if it is chosen.

use lit_common::{Error, ErrorKind};

use crate::Meter;

/// What ten times the input may cost.
pub(crate) const LINEAR: f64 = 12.0;
/// What ten times the digits of one number may cost.
pub(crate) const HUGE_NUMBER: f64 = 40.0;

pub(crate) struct Bench {
    meter: Meter,
    filter: Option<String>,
}

impl Bench {
    pub(crate) fn new(meter: Meter, filter: Option<String>) -> Self {
        Self { meter, filter }
    }

    /// `ours` should be `target` times as fast as `baseline`.
    pub(crate) fn race<I, A, B>(
        &self,
        name: &str,
        target: f64,
        input: impl FnOnce() -> I,
        ours: impl Fn(&I) -> A,
        baseline: impl Fn(&I) -> B,
    ) {
        if matches!(self.meter, Meter::Time) && self.wants(name) {
            let input = input();
            let (ours, baseline) = self.meter.best(|| ours(&input), || baseline(&input));
            let figure = format!("{:.2}× as fast (at least {target}×)", baseline / ours);
            report(name, &figure, &self.costs(ours, baseline), baseline / ours >= target);
        }
    }

    /// `ours` should peak at no more than `target` times the memory of `baseline`.
    pub(crate) fn footprint<I, A, B>(
        &self,
        name: &str,
        target: f64,
        input: impl FnOnce() -> I,
        ours: impl Fn(&I) -> A,
        baseline: impl Fn(&I) -> B,
    ) {
        if matches!(self.meter, Meter::Memory(_)) && self.wants(name) {
            let input = input();
            let (ours, baseline) = self.meter.best(|| ours(&input), || baseline(&input));
            let figure = format!("{:.2}× the memory (at most {target}×)", ours / baseline);
            report(name, &figure, &self.costs(ours, baseline), ours / baseline <= target);
        }
    }

    /// An input of `size` should cost at most `target` times as much as one of a tenth that size.
    pub(crate) fn growth<I, T>(
        &self,
        name: &str,
        target: f64,
        size: usize,
        input: impl Fn(usize) -> I,
        work: impl Fn(&I) -> T,
    ) {
        if !matches!(self.meter, Meter::Time) && self.wants(name) {
            let (mut large, mut small) = (0.0, 0.0);
            for share in self.meter.shares_of_size() {
                let size = (size as f64 * share) as usize;
                let inputs = (input(size), input(size / 10));
                let costs = self.meter.best(|| work(&inputs.0), || work(&inputs.1));
                (large, small) = (large + costs.0, small + costs.1);
            }
            let ratio = if large == small { 1.0 } else { large / small };
            let figure = format!("{ratio:.1}× for 10× (at most {target}×)");
            report(name, &figure, &self.costs(large, small), ratio <= target);
        }
    }

    /// A scan of `unit`, over and over, should be linear.
    pub(crate) fn scan(&self, name: &str, unit: &str, count_tokens: impl Fn(&str) -> usize) {
        self.growth(name, LINEAR, 200_000, |count| unit.repeat(count), |text| count_tokens(text));
    }

    /// Calling `literal` at each `item` of a long text should be linear. A `;` follows each.
    pub(crate) fn embedding<V>(
        &self,
        dialect: &str,
        item: &str,
        literal: impl Fn(&mut &str) -> Result<V, Error>,
    ) {
        let name = format!("{dialect}: `literal` at each item");
        self.growth(
            &name,
            LINEAR,
            200_000,
            |count| format!("{item};").repeat(count),
            |text| {
                let mut rest = text.as_str();
                while !rest.is_empty() {
                    literal(&mut rest).unwrap();
                    rest = rest.strip_prefix(';').unwrap();
                }
            },
        );
    }

    /// A hostile input should get its answer, or a limit's error, within a second and 256 MB.
    pub(crate) fn ceiling<I, T>(
        &self,
        name: &str,
        input: impl FnOnce() -> I,
        work: impl FnOnce(&I) -> Result<T, Error>,
    ) {
        if !matches!(self.meter, Meter::Growth) && self.wants(name) {
            let (input, mut fault) = (input(), None);
            let cost = self.meter.once(|| work(&input).map_err(|error| fault = Some(error.kind())));
            let most = if let Meter::Time = self.meter { 1.0 } else { 256e6 };
            let (outcome, is_sound) = match fault {
                None => ("a value".into(), true),
                Some(ErrorKind::Limit(limit)) => (format!("the {limit} limit"), true),
                Some(other) => (format!("an error: {other:?}"), false),
            };
            let figure = format!("{} (at most {})", self.meter.show(cost), self.meter.show(most));
            report(name, &figure, &outcome, is_sound && cost <= most);
        }
    }

    fn wants(&self, name: &str) -> bool {
        self.filter.as_deref().is_none_or(|filter| name.contains(filter))
    }

    fn costs(&self, first: f64, second: f64) -> String {
        format!("{} against {}", self.meter.show(first), self.meter.show(second))
    }
}

fn report(name: &str, figure: &str, detail: &str, is_met: bool) {
    println!("{} {name:<52} {figure:<36} {detail}", if is_met { "met   " } else { "MISSED" });
}
