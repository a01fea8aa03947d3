//! The probe: a process that calls one contender, to check it and to measure its memory.
//!
//! It is a program of its own for two reasons. A contender that hangs, aborts or overflows
//! its stack ends only the probe. And the probe's allocator counts every byte, which takes
//! time, so the program that takes the timings must not have it.
//!
//! The request is in an environment variable. The probe answers on standard error, with a line
//! of JSON for each size, among whatever the contender prints.

use std::alloc::System;
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;
use std::{env, hint, thread};

use cap::Cap;
use itertools::Itertools;
use serde_json::json;

use crate::group::{Contender, Failure, Group, Outcome, Run};

/// The variable that holds a [`Request`], as JSON.
const REQUEST: &str = "KATA_PROBE";
/// The exit code of a probe that has reached its time limit.
const TIMED_OUT: i32 = 124;

/// A group's name, the contender's place in it, the sizes, and the seconds that each may take.
type Request = (String, usize, Vec<u64>, u64);

/// Answers the request, if there is one, and then ends the process. `heap` must be the global
/// allocator.
pub fn serve(groups: &[Group], heap: &Cap<System>) {
    let request = serde_json::from_str::<Request>(&env::var(REQUEST).unwrap_or_default());
    if let Ok((name, place, sizes, seconds)) = request
        && let Some(group) = groups.iter().find(|group| group.name == name)
    {
        // Each answer starts the time limit anew, so many slow calls are not taken for a hang.
        // A channel would do, but its allocations would count as the contender's.
        static WAITED: AtomicU64 = AtomicU64::new(0);
        thread::spawn(move || {
            while WAITED.fetch_add(1, Relaxed) < seconds {
                thread::sleep(Duration::from_secs(1));
            }
            process::exit(TIMED_OUT);
        });
        for size in sizes {
            eprintln!("\n{}", json!(measure(&group.contenders[place], size, heap)));
            WAITED.store(0, Relaxed);
        }
        process::exit(0);
    }
}

fn measure(contender: &Contender, size: u64, heap: &Cap<System>) -> Outcome {
    // A run of zero calls only prepares the input, whose memory is not the contender's.
    (contender.run)(size, 0)?;
    // The allocator's peak cannot be reset. Filling the heap up to it has the same effect.
    let before = heap.max_allocated();
    let room = before.saturating_sub(heap.allocated());
    let _filler = hint::black_box(Vec::<u8>::with_capacity(room));
    let run = (contender.run)(size, 1)?;
    let peak_bytes = Some((heap.max_allocated() - before) as u64);
    Ok(Run { peak_bytes, ..run })
}

/// Starts `probe`, and gives an outcome for each size. If the probe ends early, the last
/// outcome says why, and the later sizes have none.
pub(crate) fn ask(probe: &Path, request: &Request) -> Vec<Outcome> {
    let (_, _, sizes, seconds) = request;
    let mut probe = Command::new(probe);
    probe.env(REQUEST, json!(request).to_string());
    let output = probe.stdout(Stdio::null()).output();
    let (status, text) = match &output {
        Ok(output) => (output.status, String::from_utf8_lossy(&output.stderr)),
        Err(error) => return vec![Err(Failure::Fault(format!("has no probe: {error}")))],
    };
    let mut outcomes = text.lines().flat_map(serde_json::from_str).collect_vec();
    // The runtime's words on a panic or an overflow of the stack.
    let cause = text.find("panicked").or(text.find("overflowed"));
    if outcomes.len() < sizes.len() {
        outcomes.push(Err(if status.code() == Some(TIMED_OUT) {
            Failure::Fault(format!("gives no answer in {seconds} s"))
        } else if text.contains("memory allocation of") {
            Failure::Skipped("needs too much memory".into())
        } else if let Some(start) = cause {
            Failure::Fault(text[start..].lines().take(2).join(" "))
        } else {
            Failure::Fault(format!("ends the program ({status})"))
        }));
    }
    outcomes
}
