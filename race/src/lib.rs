//! Times a learner's sieve for `kata race --mine`.
//!
//! Each exercise has a program of its own in `examples/`, which compiles the learner's
//! file and the starter, and calls [`run`]. So an answer that does not compile, hangs
//! or crashes takes no other with it.
//!
//! ```text
//! PROGRAM mine|starter LIMIT...
//! ```
//!
//! The program only counts, to each limit in turn. `kata` chooses the limits, checks the counts
//! and stops a sieve that hangs. The learner's code may print, so each result is a line with a
//! tag: `kata:count: COUNT SECONDS`, or `kata:panic: MESSAGE`.

#[path = "../../cli/src/commands/race/timer.rs"]
mod timer;

use std::alloc::System;
use std::{env, thread};

use cap::Cap;

/// The length of a segment, for the exercises that take one. It fits most L1 caches.
pub const SEGMENT_BYTES: usize = 32 * 1024;

/// As for the library's rungs. Beyond it the program aborts, and the machine stays usable.
const MOST_BYTES: usize = 2_000_000_000;

/// What a main thread has on Linux. On Windows it has 1 MiB, which is less than the 2 MiB
/// with which the sieve passed its check. So the sieve gets a thread of its own.
const STACK_BYTES: usize = 8 << 20;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, MOST_BYTES);

/// Counts the primes up to and including a limit.
pub type Sieve = fn(usize) -> usize;

/// Does what the command line asks.
pub fn run(mine: Sieve, starter: Sieve) -> Result<(), &'static str> {
    const USAGE: &str = "usage: PROGRAM mine|starter LIMIT...";
    let sieve = match env::args().nth(1).as_deref() {
        Some("mine") => mine,
        Some("starter") => starter,
        _ => return Err(USAGE),
    };
    let limits: Result<_, _> = env::args().skip(2).map(|limit| limit.parse()).collect();
    count_to_each(sieve, limits.or(Err(USAGE))?)
}

fn count_to_each(sieve: Sieve, limits: Vec<usize>) -> Result<(), &'static str> {
    let builder = thread::Builder::new().stack_size(STACK_BYTES);
    let counting = builder.spawn(move || {
        for limit in limits {
            let (count, seconds) = timer::timed(sieve, limit);
            println!("kata:count: {count} {seconds}");
        }
    });
    let ended = counting.or(Err("cannot start a thread"))?.join();
    ended.map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or(panic.downcast_ref::<&str>().copied());
        println!("kata:panic: {}", message.unwrap_or("no message"));
        "the sieve has panicked"
    })
}

/// The `main` of an exercise's program. The closure-like argument is compiled twice: with
/// its first name standing for the module `exercise`, and then for `starter`.
#[macro_export]
macro_rules! main {
    (|$answer:ident, $limit:ident| $count:expr) => {
        fn main() -> Result<(), &'static str> {
            // `kata` sets this to a hash of the answer, so that cargo rebuilds a file
            // whose text has changed, whatever its date.
            const _: Option<&str> = option_env!("KATA_FINGERPRINT");
            $crate::run(
                |$limit| {
                    use exercise as $answer;
                    $count
                },
                |$limit| {
                    use starter as $answer;
                    $count
                },
            )
        }
    };
}

#[cfg(test)]
mod tests {
    use std::hint::black_box;

    use super::*;

    #[test]
    fn a_sieve_has_more_stack_than_its_check_gave_it() {
        let sieve = |limit| usize::from(black_box(&mut [1_u8; 3 << 20])[limit]);
        assert_eq!(count_to_each(sieve, vec![0]), Ok(()));
    }
}
