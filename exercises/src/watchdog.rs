//! Ends the test program when a call does not return, and names that call.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::time::Duration;
use std::{process, thread};

/// Right answers take milliseconds, so a slow machine has room to spare.
const PATIENCE_IN_SECONDS: u32 = 5;
const TICKS_PER_SECOND: u32 = 10;

/// The exit code of `timeout(1)`, which `kata` reads as a time-out.
const TIMED_OUT: i32 = 124;

struct Pending {
    call: String,
    /// Counted in ticks, so that time spent suspended or at a breakpoint is free.
    age: u32,
}

/// Runs `code`, which must not unwind, under the watchdog.
pub(crate) fn watch<T>(call: &str, code: impl FnOnce() -> T) -> T {
    static START: Once = Once::new();
    static NEXT_ID: AtomicU64 = AtomicU64::new(0);
    START.call_once(|| drop(thread::spawn(patrol)));

    let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
    let call = call.to_owned();
    pending().insert(id, Pending { call, age: 0 });
    let value = code();
    pending().remove(&id);
    value
}

fn pending() -> MutexGuard<'static, BTreeMap<u64, Pending>> {
    static PENDING: Mutex<BTreeMap<u64, Pending>> = Mutex::new(BTreeMap::new());
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn patrol() {
    loop {
        thread::sleep(Duration::from_secs(1) / TICKS_PER_SECOND);
        for Pending { call, age } in pending().values_mut() {
            *age += 1;
            if *age > PATIENCE_IN_SECONDS * TICKS_PER_SECOND {
                give_up(call);
            }
        }
    }
}

/// A thread cannot be stopped from outside, so the whole program has to go.
fn give_up(call: &str) -> ! {
    let message = format!(
        "\nError: counterexample\n\n    {call}\n    \
         did not return within {PATIENCE_IN_SECONDS} seconds\n\n\
         Look for a loop that never ends, or that does far too much.\n"
    );
    // The test harness would capture `eprintln!`, and never get to show it. The
    // lock on standard output makes these the last words of an endless printer.
    let _silence = io::stdout().lock();
    let _ = io::stderr().write_all(message.as_bytes());
    process::exit(TIMED_OUT)
}
