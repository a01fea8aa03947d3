//! A learner's file, as the compiler sees it.

use std::fs;
use std::hash::Hasher;
use std::io;
use std::io::ErrorKind::{FileTooLarge, InvalidInput};
use std::path::Path;

use encoding_rs::UTF_8;
use fnv::FnvHasher;

use super::catalogue::{Exercise, Part};

/// An answer is a page or two. Anything this large is some other file.
const MAX_BYTES: u64 = 1 << 20;

/// The bytes of a source file, without a byte-order mark and with `\n` for `\r\n`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Answer(Vec<u8>);

impl Answer {
    /// What the learner has written for an exercise of this clone.
    pub(crate) fn to(exercise: &Exercise) -> io::Result<Self> {
        Self::read(&exercise.path(Part::Answer))
    }

    pub(crate) fn read(path: &Path) -> io::Result<Self> {
        let metadata = fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(io::Error::new(InvalidInput, "it is not a regular file"));
        }
        if metadata.len() > MAX_BYTES {
            return Err(io::Error::new(FileTooLarge, "it is over 1 MiB"));
        }
        Ok(Self::new(&fs::read(path)?))
    }

    pub(super) fn new(bytes: &[u8]) -> Self {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let kept = (0..bytes.len()).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        Self(kept.map(|at| bytes[at]).collect())
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// If the file is not in UTF-8, the name of its encoding and the same text in UTF-8.
    ///
    /// UTF-16 is known by its byte-order mark. In any other encoding the code itself is
    /// ASCII, and a byte that is not, as in a comment, becomes U+FFFD.
    pub(crate) fn converted(&self) -> Option<(&'static str, Self)> {
        let (text, encoding, is_malformed) = UTF_8.decode(&self.0);
        let name = match (encoding == UTF_8, is_malformed) {
            (true, false) => return None,
            (true, true) => "Latin-1 or a similar encoding",
            (false, _) => "UTF-16",
        };
        Some((name, Self::new(text.as_bytes())))
    }

    pub(crate) fn fingerprint(&self) -> String {
        fingerprint_of(&self.0)
    }
}

/// 64-bit FNV-1a. Progress files and feedback pages hold these, so the function can never change.
pub(crate) fn fingerprint_of(bytes: &[u8]) -> String {
    let mut hasher = FnvHasher::default();
    hasher.write(bytes);
    format!("{:016x}", hasher.finish())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fingerprint_is_the_published_fnv_1a() {
        assert_eq!(Answer::new(b"").fingerprint(), "cbf29ce484222325");
        assert_eq!(Answer::new(b"foobar").fingerprint(), "85944171f73967e8");
    }

    #[test]
    fn other_encodings_are_converted_to_utf_8() {
        let text = "// é →\r\nfn f() {}";
        let marked = format!("\u{feff}{text}");
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<_> = marked.encode_utf16().flat_map(to_bytes).collect();
            let expected = ("UTF-16", Answer::new(text.as_bytes()));
            assert_eq!(Answer::new(&bytes).converted(), Some(expected));
        }
        let (_, mixed) = Answer::new(b"// \xE9 \xC3\xA9").converted().unwrap();
        assert_eq!(mixed.bytes(), "// \u{fffd} é".as_bytes());
        assert_eq!(Answer::new(text.as_bytes()).converted(), None);
    }

    #[test]
    fn the_way_that_windows_saves_a_file_is_no_edit() {
        assert_eq!(Answer::new(b"\xEF\xBB\xBFa\r\nb\r\n").bytes(), b"a\nb\n");
        assert_eq!(Answer::new(b"a\rb").bytes(), b"a\rb");
    }
}
