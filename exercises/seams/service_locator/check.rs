mod exercise;

use course::{Advise, Verdict, call, for_each, oracle};
use exercise::{Report, wire};

course::exercise!();

/// One test, since with a locator two tests would disturb each other at random.
#[test]
fn a_report_keeps_the_parts_that_it_was_built_with() -> Verdict {
    for_each(0..=100, |limit| {
        let real = wire();
        let echo = Report::new(|limit| vec![limit], |primes| format!("{primes:?}"));
        let _newest = Report::new(|_| Vec::new(), |_| "the newest report's format".into());

        let count = oracle::primes_up_to(limit).len();
        call(
            format!("wire().up_to({limit}), after other reports are built"),
            || real.up_to(limit),
        )
        .gives(format!("{count} primes"))?;
        call(
            format!("up_to({limit}) of a report with fake parts"),
            || echo.up_to(limit),
        )
        .gives(format!("[{limit}]"))
    })
    .advise("Store the sieve and the format in the `Report`, and use those.")
}

#[test]
fn nothing_is_global() -> Verdict {
    SOURCE
        .avoids(&["SERVICES", "RwLock", "Mutex", "thread_local"])
        .advise("With the parts in fields, nothing is shared, and nothing needs a lock.")
}
