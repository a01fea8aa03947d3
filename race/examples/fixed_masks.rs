#[path = "../../exercises/fast/fixed_masks/exercise.rs"]
mod exercise;
#[path = "../../exercises/fast/fixed_masks/starter.rs"]
mod starter;

use kata_race::SEGMENT_BYTES;

kata_race::main!(|answer, limit| answer::count_primes(limit, SEGMENT_BYTES, &mut |_| {}));
