//! Ends the test program when a call does not return, and names that call.
//!
//! The limits are in processor time, so a busy machine makes a check slower and
//! changes no verdict. Only a deadlock, which uses none, is judged by the clock.

use std::collections::HashMap;
use std::io::{self, Write};
use std::process;
use std::sync::{LazyLock, Mutex, MutexGuard, Once, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

use cpu_time::ProcessTime;

use crate::panics;
use crate::verdict::for_the_reader;

/// Right answers take milliseconds, so a slow machine has room to spare.
const SECONDS_PER_CALL: u64 = 5;

/// For one run of a learner's tests. A property may search for seconds for inputs that its own
/// constraints rule out, such as a text with a space that matches `\S*`.
pub const SECONDS_PER_SUITE: u64 = 15;

/// For all the calls of one test. `kata` has a limit by the clock, and this one comes
/// well before it, so that `cargo test` gives a slow answer the same verdict.
const SECONDS_PER_TEST: u64 = 20;

/// A call is waiting, and not working, if it gets less than one part in this many of a
/// processor. A machine would have to be overloaded as many times to starve it so.
const WAITING_RATIO: u32 = 100;

const TICK: Duration = Duration::from_millis(100);

/// The exit code of `timeout(1)`, which `kata` reads as a time-out.
const TIMED_OUT: i32 = 124;

/// A call that has not returned yet.
#[derive(Default)]
struct Pending {
    call: String,
    /// In place of the usual limits, for a call and for its test.
    own_seconds: Option<u64>,
    processor_time: Duration,
    /// Since it last did any work. Counted in ticks, so that time spent suspended or at a
    /// breakpoint is free.
    waiting_time: Duration,
}

/// Each test runs on a thread of its own.
#[derive(Default)]
struct Test {
    /// One call may be made within another. The outermost comes first.
    calls: Vec<Pending>,
    processor_time: Duration,
}

/// Runs `code` under the usual limits on processor time, or for `seconds` if those are given.
/// If it panics, the error is the panic's place and message.
///
/// This is not generic, so that it is compiled once, and not again in every check.
pub(crate) fn watch(
    seconds: Option<u64>,
    call: &str,
    code: &mut dyn FnMut(),
) -> Result<(), String> {
    static START: Once = Once::new();
    START.call_once(|| drop(thread::spawn(enforce_the_limits)));

    let (test, call) = (thread::current().id(), call.to_owned());
    let pending = Pending {
        call,
        own_seconds: seconds,
        ..Pending::default()
    };
    tests().entry(test).or_default().calls.push(pending);
    let ended = panics::catch(code);
    tests().entry(test).or_default().calls.pop();
    ended
}

fn tests() -> MutexGuard<'static, HashMap<ThreadId, Test>> {
    static TESTS: LazyLock<Mutex<HashMap<ThreadId, Test>>> = LazyLock::new(Mutex::default);
    TESTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// At each tick, charges the processor time that has gone by to the calls under way.
fn enforce_the_limits() {
    loop {
        let start = ProcessTime::now();
        thread::sleep(TICK);
        let used = start.elapsed();
        if let Some(complaint) = tests().values_mut().find_map(|test| test.charge(used)) {
            give_up(for_the_reader(&complaint));
        }
    }
}

impl Test {
    /// Returns the call that has passed a limit, if one has, with advice.
    fn charge(&mut self, used_in_tick: Duration) -> Option<String> {
        // The time of a call within a call is part of the outer one's.
        let pending = self.calls.first_mut()?;
        let allowed = pending.own_seconds.unwrap_or(SECONDS_PER_CALL);
        pending.processor_time += used_in_tick;
        if pending.own_seconds.is_none() {
            self.processor_time += used_in_tick;
        }
        pending.waiting_time += TICK;
        if used_in_tick >= TICK / WAITING_RATIO {
            pending.waiting_time = Duration::ZERO;
        }

        let complaint = if pending.processor_time.as_secs() >= allowed {
            format!(
                "did not return within {allowed} seconds of processor time\n\n\
                 Look for a loop that never ends, or that does far too much."
            )
        } else if pending.waiting_time.as_secs() >= SECONDS_PER_CALL {
            format!(
                "did not return within {SECONDS_PER_CALL} seconds, and did no work in them\n\n\
                 Look for a lock that is taken twice, or a wait that nothing ends."
            )
        } else if self.processor_time.as_secs() >= SECONDS_PER_TEST {
            format!(
                "was running when the test had used its {SECONDS_PER_TEST} seconds of processor time\n\n\
                 Each call returns, but together they are too slow. Look for work that is repeated."
            )
        } else {
            return None;
        };
        let call = &pending.call;
        Some(format!("counterexample\n\n    {call}\n    {complaint}"))
    }
}

/// A thread cannot be stopped from outside, so the whole program has to go.
///
/// The answer may hold the lock on either stream for ever, so other threads wait for those.
fn give_up(explanation: String) -> ! {
    // This silences an endless printer, so that the explanation comes last.
    thread::spawn(|| std::mem::forget(io::stdout().lock()));
    thread::sleep(TICK);
    thread::spawn(move || {
        // The test harness would capture `eprintln!`, and never get to show it.
        let _ = io::stderr().write_all(format!("\nError: {explanation}\n").as_bytes());
        process::exit(TIMED_OUT)
    });
    thread::sleep(Duration::from_secs(SECONDS_PER_CALL));
    process::exit(TIMED_OUT)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first complaint about a call of `ticks`, in each of which it uses `share` of a tick.
    fn call(test: &mut Test, own_seconds: Option<u64>, ticks: u32, share: f64) -> Option<String> {
        test.calls = vec![Pending {
            own_seconds,
            ..Pending::default()
        }];
        (0..ticks).find_map(|_| test.charge(TICK.mul_f64(share)))
    }

    fn complaint_after(ticks: u32, share: f64) -> Option<String> {
        call(&mut Test::default(), None, ticks, share)
    }

    #[test]
    fn a_busy_machine_does_not_use_up_a_calls_time() {
        assert_eq!(complaint_after(600, 0.05), None);
    }

    #[test]
    fn a_loop_and_a_deadlock_each_get_their_own_advice() {
        assert!(complaint_after(600, 1.0).unwrap().contains("a loop"));
        assert!(complaint_after(600, 0.0).unwrap().contains("a lock"));
    }

    #[test]
    fn short_calls_add_up_and_one_with_its_own_limit_stands_apart() {
        let test = &mut Test::default();
        assert_eq!(call(test, Some(50), 400, 1.0), None);
        assert!(
            call(test, Some(50), 600, 1.0)
                .unwrap()
                .contains("within 50 seconds")
        );

        for _ in 0..100 {
            assert_eq!(call(test, Some(SECONDS_PER_CALL), 10, 1.0), None);
        }

        let complaint = (0..100).find_map(|_| call(test, None, 10, 1.0));
        assert!(complaint.unwrap().contains("together they are too slow"));
    }

    /// Runs the test `name` in a program of its own, where it hangs while it holds `lock()`.
    fn last_words_while_holding<T>(name: &str, lock: fn() -> T) -> String {
        if std::env::var_os("HANG").is_some() {
            let _held = lock();
            // With no seconds, the first tick is the last. The sleep bounds a failing test.
            let sleep = &mut || thread::sleep(Duration::from_secs(60));
            watch(Some(0), "f()", sleep).unwrap();
            process::exit(0);
        }
        let mut program = process::Command::new(std::env::current_exe().unwrap());
        let ended = program
            .args([name, "--include-ignored"])
            .env("HANG", "")
            .output()
            .unwrap();
        assert_eq!(ended.status.code(), Some(TIMED_OUT));
        String::from_utf8(ended.stderr).unwrap()
    }

    #[test]
    fn a_call_that_holds_standard_output_is_ended_and_named() {
        let said = last_words_while_holding("holds_standard_output", || io::stdout().lock());
        assert!(said.contains("f()"), "{said}");
    }

    #[test]
    #[ignore = "waits five seconds"]
    fn a_call_that_holds_standard_error_is_ended() {
        last_words_while_holding("holds_standard_error", || io::stderr().lock());
    }
}
