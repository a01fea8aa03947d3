//! The search for a delimiter's bytes.
//!
//! memchr's `memmem` is the fastest way through a long text, and linear on any
//! input, but it takes longer to set up than a line takes to search. So short
//! needles try the start of a text by means that need no set-up. Those are
//! quadratic at worst, within bounds that are constants.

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

#[derive(Debug, PartialEq)]
enum Case {
    ByteInTiny,
    Byte,
    ShortInShort,
    ShortInLong,
    General,
}

#[inline]
fn case(text: &[u8], needle: &[u8]) -> Case {
    match (needle.len(), text.len()) {
        (1, ..TINY) => Case::ByteInTiny,
        (1, _) => Case::Byte,
        (2..=SHORT_NEEDLE, ..=HEAD) => Case::ShortInShort,
        (2..=SHORT_NEEDLE, _) => Case::ShortInLong,
        _ => Case::General,
    }
}

#[inline]
pub(crate) fn first(text: &[u8], needle: &[u8]) -> Option<usize> {
    match case(text, needle) {
        Case::ByteInTiny => first_in_tiny(text, needle[0]),
        Case::Byte => memchr::memchr(needle[0], text),
        Case::ShortInShort => first_in_short(text, needle),
        Case::ShortInLong => first_in_long(text, needle),
        Case::General => memmem::find(text, needle),
    }
}

/// `in_long` takes what is too long for the means here.
#[inline]
pub(crate) fn last(
    text: &[u8],
    needle: &[u8],
    in_long: impl FnOnce() -> Option<usize>,
) -> Option<usize> {
    match case(text, needle) {
        Case::ByteInTiny => text.iter().rposition(|&byte| byte == needle[0]),
        Case::Byte => memchr::memrchr(needle[0], text),
        Case::ShortInShort => last_in_short(text, needle),
        Case::ShortInLong | Case::General => in_long(),
    }
}

/// Two words, which may overlap, cover 8 to 16 bytes.
#[inline]
fn first_in_tiny(text: &[u8], byte: u8) -> Option<usize> {
    let (Some(head), Some(tail)) = (text.first_chunk(), text.last_chunk()) else {
        return text.iter().position(|&other| other == byte);
    };
    first_in_word(head, byte).or_else(|| Some(text.len() - 8 + first_in_word(tail, byte)?))
}

/// Compares all eight bytes at once.
#[inline]
fn first_in_word(word: &[u8; 8], byte: u8) -> Option<usize> {
    let each = |byte| u64::from_le_bytes([byte; 8]);
    let differences = u64::from_le_bytes(*word) ^ each(byte);
    // Until there is a borrow, only a zero byte gains its top bit by losing one.
    let hits = differences.wrapping_sub(each(1)) & !differences & each(0x80);
    (hits != 0).then(|| hits.trailing_zeros() as usize / 8)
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
    if let Some(pair) = probes(needle)
        && let Some(finder) = packedpair::Finder::with_pair(needle, pair)
        && text.len() >= finder.min_haystack_len()
    {
        return finder.find(text, needle);
    }
    text.windows(needle.len())
        .position(|window| window[0] == needle[0] && window == needle)
}

/// The second byte and the last. Picking the rarest two would add a quarter to the
/// time for a line, and delimiters like " = " start and end with a space.
#[cfg(any(target_arch = "aarch64", target_arch = "x86_64", test))]
#[inline]
fn probes(needle: &[u8]) -> Option<Pair> {
    Pair::with_indices(needle, (needle.len() > 2).into(), needle.len() as u8 - 1)
}

/// Looks for the needle's rarest byte, and compares the rest only there.
fn last_in_short(text: &[u8], needle: &[u8]) -> Option<usize> {
    let rarest = usize::from(Pair::new(needle)?.index1());
    let mut starts = memchr::memrchr_iter(needle[rarest], text.get(rarest..)?);
    starts.find(|&start| text[start..].starts_with(needle))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every case gives the same results, so only this keeps the search linear.
    #[test]
    fn the_quadratic_means_get_only_bounded_work() {
        let of = |text, needle| case(&[0; 2000][..text], &[0; 40][..needle]);
        assert_eq!([of(15, 1), of(16, 1)], [Case::ByteInTiny, Case::Byte]);
        assert_eq!([of(0, 2), of(1024, 32)], [const { Case::ShortInShort }; 2]);
        assert_eq!(
            [of(1025, 2), of(1025, 32)],
            [const { Case::ShortInLong }; 2]
        );
        assert_eq!(
            [of(9, 0), of(9, 33), of(2000, 33)],
            [const { Case::General }; 3]
        );
    }

    #[test]
    fn every_short_needle_has_two_probes_past_its_leading_space() {
        let of = |needle| probes(needle).map(|pair| (pair.index1(), pair.index2()));
        assert_eq!(
            [of(b"=>"), of(b" = "), of(&[0; 32])],
            [(0, 1), (1, 2), (1, 31)].map(Some)
        );
    }
}
