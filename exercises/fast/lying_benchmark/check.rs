mod exercise;
#[allow(dead_code)]
mod starter;

use std::cell::RefCell;

use course::speed::criterion::{ITERATIONS, is_dropping_output, is_timing};
use course::speed::{hides_result_of_parameter, measured};
use course::{Advise, Fault, Finding, Verdict, call, ensure};

// This makes `criterion::Bencher` mean the stand-in, in the learner's file too.
extern crate self as criterion;
pub use course::speed::criterion::{BatchSize, Bencher, black_box};

course::exercise!();

#[derive(Debug, Clone, Copy, PartialEq)]
enum Event {
    Counted,
    CountReturned,
    TableMade,
    TableDropped,
    FreshTableSieved,
    UsedTableSieved,
}

/// What has happened, each with whether the clock was running.
#[derive(Default)]
struct Log(RefCell<Vec<(Event, bool)>>);

impl Log {
    fn note(&self, event: Event) {
        self.0.borrow_mut().push((event, is_timing()));
    }

    fn on_the_clock(&self, event: Event) -> usize {
        self.0
            .borrow()
            .iter()
            .filter(|&&entry| entry == (event, true))
            .count()
    }

    fn in_all(&self, event: Event) -> usize {
        self.0
            .borrow()
            .iter()
            .filter(|entry| entry.0 == event)
            .count()
    }
}

struct Count<'a>(&'a Log);

impl Drop for Count<'_> {
    fn drop(&mut self) {
        if is_dropping_output() {
            self.0.note(Event::CountReturned);
        }
    }
}

struct Table<'a> {
    log: &'a Log,
    is_used: bool,
}

impl<'a> Table<'a> {
    fn new(log: &'a Log) -> Self {
        log.note(Event::TableMade);
        Self {
            log,
            is_used: false,
        }
    }

    fn cross_off(&mut self) {
        let was_used = std::mem::replace(&mut self.is_used, true);
        self.log.note(if was_used {
            Event::UsedTableSieved
        } else {
            Event::FreshTableSieved
        });
    }
}

impl Drop for Table<'_> {
    fn drop(&mut self) {
        self.log.note(Event::TableDropped);
    }
}

#[test]
fn the_count_is_kept() -> Verdict {
    keeps_the_count().advise("Let the routine return the count, or pass the count to `black_box`.")
}

fn keeps_the_count() -> Finding {
    let log = Log::default();
    let count = |_: &()| {
        log.note(Event::Counted);
        Count(&log)
    };
    call("time_counting", || {
        exercise::time_counting(&mut Bencher::default(), &(), count)
    })
    .returned()?;

    let counts = log.on_the_clock(Event::Counted);
    ensure!(
        counts == ITERATIONS,
        "{ITERATIONS} calls of the routine make {counts} counts on criterion's clock"
    );
    ensure!(
        log.in_all(Event::CountReturned) >= counts
            || hides_result_of_parameter(SOURCE, "time_counting"),
        "the count is thrown away, so the optimiser may skip the counting"
    );
    Ok(())
}

fn log_of_crossing_off() -> Result<Log, Fault> {
    let log = Log::default();
    let time = || {
        exercise::time_crossing_off(
            &mut Bencher::default(),
            || Table::new(&log),
            Table::cross_off,
        )
    };
    call("time_crossing_off", time).returned()?;
    Ok(log)
}

#[test]
fn each_call_sieves_a_fresh_table() -> Verdict {
    sieves_fresh_tables().advise(
        "Make a table for each call in the set-up of `iter_batched_ref`, and call \
         `cross_off` in its routine.",
    )
}

fn sieves_fresh_tables() -> Finding {
    let log = log_of_crossing_off()?;
    ensure!(
        log.on_the_clock(Event::UsedTableSieved) == 0,
        "`cross_off` is timed on a table that is sieved already"
    );
    let sieved = log.on_the_clock(Event::FreshTableSieved);
    ensure!(
        sieved == ITERATIONS,
        "{ITERATIONS} calls of the routine sieve {sieved} tables on criterion's clock"
    );
    Ok(())
}

#[test]
fn no_table_is_made_or_dropped_on_the_clock() -> Verdict {
    times_no_set_up().advise(
        "`iter_batched_ref` makes each table before the clock starts, and drops it \
         after the clock stops.",
    )
}

fn times_no_set_up() -> Finding {
    let set_up_in =
        |log: &Log| [Event::TableMade, Event::TableDropped].map(|event| log.on_the_clock(event));
    let [made, dropped] = set_up_in(&log_of_crossing_off()?);
    ensure!(
        made + dropped == 0,
        "in {ITERATIONS} calls, {made} tables are made and {dropped} are dropped \
         while the clock runs"
    );

    let log = Log::default();
    starter::time_crossing_off(
        &mut Bencher::default(),
        || Table::new(&log),
        Table::cross_off,
    );
    measured(
        "tables made or dropped on the clock",
        made + dropped,
        set_up_in(&log).iter().sum(),
    );
    Ok(())
}
