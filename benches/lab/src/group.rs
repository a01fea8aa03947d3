//! What a benchmark is made of: a group of contenders that do one job, at several sizes.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use crate::units;

/// Contenders that do the same job. Speeds are given against the first that is measured.
#[derive(Default)]
pub struct Group {
    /// The first part of a benchmark's name, `GROUP/NAME/SIZE`.
    pub(crate) name: String,
    /// The sizes to measure, rising.
    pub(crate) sizes: Vec<u64>,
    /// Whether the job makes sense at any other size that a filter may name.
    pub(crate) takes_any_size: bool,
    /// Sizes at which the answers are checked and never timed, rising.
    pub(crate) edge_cases: Vec<u64>,
    /// The right answer at a size. Without it, all must agree with the first contender.
    pub(crate) right_answer: Option<fn(u64) -> u64>,
    /// What the size is, such as `limit`.
    pub(crate) x_axis: &'static str,
    /// The report draws a chart for each. A group without any is only a table.
    pub(crate) y_axes: Vec<Axis>,
    /// The contenders, in the order in which they are timed at each size.
    pub contenders: Vec<Contender>,
}

/// What a chart shows against the size.
#[derive(Clone, Copy)]
pub(crate) enum Axis {
    /// The time for each unit of work: the unit's name, and how many units a size has.
    TimePer(&'static str, fn(u64) -> u64),
    /// The peak of the heap.
    Memory,
    /// The speed against the group's first contender.
    SpeedUp,
}

impl Group {
    /// A group with no contenders yet. `sizes` is a list such as `"300 1e3 2.5e7"`.
    pub(crate) fn new(name: &str, sizes: &str) -> Self {
        Self {
            name: name.into(),
            sizes: sizes.split(' ').filter_map(units::parse_size).collect(),
            ..Self::default()
        }
    }

    pub(crate) fn at_any_size(mut self) -> Self {
        self.takes_any_size = true;
        self
    }

    pub(crate) fn charts(mut self, x_axis: &'static str, y_axes: &[Axis]) -> Self {
        (self.x_axis, self.y_axes) = (x_axis, y_axes.into());
        self
    }

    pub(crate) fn with(mut self, contenders: impl IntoIterator<Item = Contender>) -> Self {
        self.contenders.extend(contenders);
        self
    }

    /// Adds a contender. `work` takes the size, and returns its result or a checksum of it.
    pub(crate) fn by(self, name: &str, work: impl Fn(u64) -> u64 + 'static) -> Self {
        self.with([Contender::call(name, |size| size, move |&n| Ok(work(n)))])
    }

    /// Every contender that has a point at `size`, with that point.
    pub(crate) fn at(&self, size: u64) -> impl Iterator<Item = (&Contender, &Point)> {
        let contenders = self.contenders.iter();
        contenders.filter_map(move |one| Some((one, one.points.get(&size)?)))
    }

    /// The contender that speeds are given against: the first that has a point.
    pub(crate) fn first_measured(&self) -> Option<&Contender> {
        self.contenders.iter().find(|one| !one.points.is_empty())
    }

    /// The sizes at which any contender has a point.
    pub(crate) fn measured_sizes(&self) -> Vec<u64> {
        let is_measured = |&size: &u64| self.at(size).next().is_some();
        self.sizes.iter().copied().filter(is_measured).collect()
    }
}

/// One way to do a group's job, and what has become of it in this run.
pub struct Contender {
    /// The second part of a benchmark's name.
    pub name: String,
    /// By size. The check adds the points, and the timing gives them their samples.
    pub points: BTreeMap<u64, Point>,
    /// Why some or all of its points are missing.
    pub failure: Option<Failure>,
    pub(crate) threads: usize,
    pub(crate) kind: Kind,
    /// Takes a size and a number of calls, and times those calls together.
    pub(crate) run: Box<dyn Fn(u64, u64) -> Outcome>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Rust that is compiled into the benchmark.
    Call,
    /// The same, for a stage that has a bug as a lesson. It is timed on inputs that it gets
    /// right, is marked in the report, and never wins.
    WrongOnPurpose,
    /// It starts another program.
    Program,
}

impl Contender {
    pub(crate) fn new(name: &str, kind: Kind, run: impl Fn(u64, u64) -> Outcome + 'static) -> Self {
        Self {
            name: name.into(),
            points: BTreeMap::new(),
            failure: None,
            threads: 1,
            kind,
            run: Box::new(run),
        }
    }

    /// `prepare` makes the input for a size. It is not timed, and the latest input is kept.
    pub(crate) fn call<I: 'static>(
        name: &str,
        prepare: impl Fn(u64) -> I + 'static,
        work: impl Fn(&I) -> Result<u64, Failure> + 'static,
    ) -> Self {
        let latest = RefCell::new(None);
        let run = move |size, calls| {
            let kept = latest.take().filter(|(kept_size, _)| *kept_size == size);
            let (_, input) = kept.unwrap_or_else(|| (size, prepare(size)));
            let (mut run, started) = (Run::default(), Instant::now());
            for _ in 0..calls {
                run.answer = black_box(work(black_box(&input))?);
            }
            run.seconds = started.elapsed().as_secs_f64();
            latest.replace(Some((size, input)));
            Ok(run)
        };
        Self::new(name, Kind::Call, run)
    }

    pub(crate) fn on_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The same contender as a refactoring stage, whose name says if it is wrong on purpose.
    pub(crate) fn into_stage(mut self) -> Self {
        if self.name.starts_with("wrong") {
            self.kind = Kind::WrongOnPurpose;
        }
        self
    }

    /// The name, as the report shows it.
    pub(crate) fn label(&self) -> String {
        match self.kind {
            Kind::WrongOnPurpose => format!("{} (wrong)", self.name),
            _ => self.name.clone(),
        }
    }

    /// Records a failure. A fault takes all the contender's points with it.
    pub(crate) fn fail(&mut self, failure: Failure) {
        if matches!(failure, Failure::Fault(_)) {
            self.points.clear();
        }
        self.failure = Some(failure);
    }
}

/// What one contender did at one size.
#[derive(Default)]
pub struct Point {
    /// The call that checked the answer.
    pub check: Run,
    /// The seconds for one call in each sample, in the order of the rounds.
    pub samples: Vec<f64>,
}

impl Point {
    /// The time of a call, as [`median_and_spread`] gives it.
    pub(crate) fn seconds(&self) -> [f64; 3] {
        median_and_spread(self.samples.clone())
    }
}

/// The median, and then the least and the most, without the lowest and the highest tenth.
pub(crate) fn median_and_spread(mut values: Vec<f64>) -> [f64; 3] {
    values.sort_by(f64::total_cmp);
    let (last, tenth) = (values.len() - 1, values.len() / 10);
    let median = f64::midpoint(values[last / 2], values[last.div_ceil(2)]);
    [median, values[tenth], values[last - tenth]]
}

pub(crate) type Outcome = Result<Run, Failure>;

/// What some calls gave.
#[derive(Default, Serialize, Deserialize)]
pub struct Run {
    /// The result, or a checksum of it.
    pub(crate) answer: u64,
    pub(crate) seconds: f64,
    /// The peak of the heap for a call, and of the whole process for a program.
    pub peak_bytes: Option<u64>,
    /// Words for the table, to follow the contender's name.
    pub(crate) remark: String,
}

impl Run {
    pub(crate) fn must_give(self, right: u64) -> Outcome {
        let answer = self.answer;
        let wrong = || Failure::Fault(format!("gives {answer}, but the right answer is {right}"));
        (answer == right).then_some(self).ok_or_else(wrong)
    }
}

/// Why a contender has no time. The text continues a sentence that starts with its name.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Failure {
    /// It is not installed, or refuses the size. That is nobody's mistake.
    Skipped(String),
    /// It is wrong, panics or hangs. It is left out at every size, and the run fails.
    Fault(String),
}

impl From<katas::sieve::TooLarge> for Failure {
    fn from(refusal: katas::sieve::TooLarge) -> Self {
        Self::Skipped(format!("refuses: {refusal}"))
    }
}
