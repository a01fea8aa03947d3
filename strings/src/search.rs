//! Search for a needle that is used once.
//!
//! memchr's `memmem` is the fastest way through a long text, and linear on any
//! input, but it takes longer to set up than a line takes to search. So short
//! needles try the start of a text by means that need no set-up. Those are
//! quadratic at worst, within bounds that are constants.

#[cfg(target_arch = "aarch64")]
use memchr::arch::aarch64::neon::packedpair;
#[cfg(target_arch = "x86_64")]
use memchr::arch::x86_64::sse2::packedpair;
use memchr::memmem;

/// The bytes in a vector. A text with fewer is not worth a call.
const TINY: usize = 16;

/// The longest needle that is searched for without set-up. Each false start
/// compares up to this many bytes.
const SHORT_NEEDLE: usize = 32;

/// How far into a text the search goes before `memmem`'s wider vectors repay its set-up.
const HEAD: usize = 1024;

#[inline]
pub(crate) fn first(text: &[u8], needle: &[u8]) -> Option<usize> {
    match *needle {
        [] => Some(0),
        [byte] if text.len() < TINY => text.iter().position(|&other| other == byte),
        [byte] => memchr::memchr(byte, text),
        _ if needle.len() > SHORT_NEEDLE => memmem::find(text, needle),
        _ if text.len() > HEAD => first_in_long(text, needle),
        _ => first_in_short(text, needle),
    }
}

#[inline]
pub(crate) fn last(text: &[u8], needle: &[u8]) -> Option<usize> {
    match *needle {
        [byte] if text.len() < TINY => text.iter().rposition(|&other| other == byte),
        [byte] => memchr::memrchr(byte, text),
        _ => memmem::rfind(text, needle),
    }
}

fn first_in_long(text: &[u8], needle: &[u8]) -> Option<usize> {
    // A match may straddle the end of the head.
    let resume = HEAD - needle.len();
    first_in_short(&text[..HEAD], needle)
        .or_else(|| Some(resume + memmem::find(&text[resume..], needle)?))
}

/// Compares two of the needle's bytes with 16 places at once, and the rest only where both agree.
#[inline]
fn first_in_short(text: &[u8], needle: &[u8]) -> Option<usize> {
    #[cfg(any(target_arch = "aarch64", target_arch = "x86_64"))]
    if let Some(pair) = packedpair::Finder::new(needle)
        && text.len() >= pair.min_haystack_len()
    {
        return pair.find(text, needle);
    }
    text.windows(needle.len())
        .position(|window| window[0] == needle[0] && window == needle)
}
