#[path = "../../exercises/fast/parallel_segments/exercise.rs"]
mod exercise;
#[path = "../../exercises/fast/parallel_segments/starter.rs"]
mod starter;

/// The exercise shares out the segments, and leaves it to this to sieve one.
fn count_segment(segment: std::ops::RangeInclusive<usize>, factors: &[usize]) -> usize {
    let (start, stop) = (*segment.start().max(&2), *segment.end());
    let mut is_prime = vec![true; (stop + 1).saturating_sub(start)];
    for &factor in factors {
        let mut index = start.next_multiple_of(factor).max(factor * factor) - start;
        while index < is_prime.len() {
            is_prime[index] = false;
            index += factor;
        }
    }
    is_prime.iter().filter(|&&flag| flag).count()
}

kata_race::main!(|answer, limit| {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    let factors: Vec<usize> = (2..=limit.isqrt()).filter(is_prime).collect();
    answer::par_count_primes(limit, kata_race::SEGMENT_BYTES, |segment| {
        count_segment(segment, &factors)
    })
});
