#[path = "../../exercises/fast/plane_segments/exercise.rs"]
mod exercise;
#[path = "../../exercises/fast/plane_segments/starter.rs"]
mod starter;

use kata_race::SEGMENT_BYTES;

kata_race::main!(|answer, limit| answer::count_primes(limit, SEGMENT_BYTES, &mut |_| {}));
