//! The search for a delimiter's bytes.
//!
//! memchr's `memmem` is the fastest way through a long text, and linear on any
//! input, but it takes longer to set up than a line takes to search. So short
//! needles try the start of a text by means that need no set-up. Those are
//! quadratic at worst, within bounds that are constants.

use core::hint::select_unpredictable;

#[cfg(target_arch = "aarch64")]
use memchr::arch::aarch64::neon::packedpair;
use memchr::arch::all::packedpair::Pair;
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
        [byte] if text.len() < TINY => first_in_tiny(text, byte),
        [byte] => memchr::memchr(byte, text),
        _ if needle.len() > SHORT_NEEDLE => memmem::find(text, needle),
        _ if text.len() > HEAD => first_in_long(text, needle),
        _ => first_in_short(text, needle),
    }
}

/// `in_long` takes what is too long for the means here.
#[inline]
pub(crate) fn last(
    text: &[u8],
    needle: &[u8],
    in_long: impl FnOnce() -> Option<usize>,
) -> Option<usize> {
    match *needle {
        [byte] if text.len() < TINY => text.iter().rposition(|&other| other == byte),
        [byte] => memchr::memrchr(byte, text),
        [_, _, ..] if needle.len() <= SHORT_NEEDLE && text.len() <= HEAD => {
            last_in_short(text, needle)
        }
        _ => in_long(),
    }
}

/// Two words cover 8 to 16 bytes, with no branch on where the match is.
#[inline]
fn first_in_tiny(text: &[u8], byte: u8) -> Option<usize> {
    let (Some(head), Some(tail)) = (text.first_chunk(), text.last_chunk()) else {
        return text.iter().position(|&other| other == byte);
    };
    let (in_head, in_tail) = (hits(head, byte), hits(tail, byte));
    let (hits, offset) =
        select_unpredictable(in_head != 0, (in_head, 0), (in_tail, text.len() - 8));
    (hits != 0).then(|| offset + hits.trailing_zeros() as usize / 8)
}

/// Sets the top bit of the first byte that matches, and no bit below it.
#[inline]
fn hits(bytes: &[u8; 8], byte: u8) -> u64 {
    let each = |byte| u64::from_le_bytes([byte; 8]);
    let differences = u64::from_le_bytes(*bytes) ^ each(byte);
    // Until there is a borrow, only a zero byte gains its top bit by losing one.
    differences.wrapping_sub(each(1)) & !differences & each(0x80)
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
    // Picking the rarest two would add a quarter to the time for a line. The first
    // is passed over because delimiters like " = " start and end with a space.
    #[cfg(any(target_arch = "aarch64", target_arch = "x86_64"))]
    if let Some(pair) =
        Pair::with_indices(needle, (needle.len() > 2).into(), needle.len() as u8 - 1)
        && let Some(finder) = packedpair::Finder::with_pair(needle, pair)
        && text.len() >= finder.min_haystack_len()
    {
        return finder.find(text, needle);
    }
    text.windows(needle.len())
        .position(|window| window[0] == needle[0] && window == needle)
}

/// Looks for the needle's rarest byte, and compares the rest only there.
fn last_in_short(text: &[u8], needle: &[u8]) -> Option<usize> {
    let rarest = usize::from(Pair::new(needle)?.index1());
    let mut starts = memchr::memrchr_iter(needle[rarest], text.get(rarest..)?);
    starts.find(|&start| text[start..].starts_with(needle))
}
