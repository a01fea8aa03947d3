//! A learner's file, as the compiler sees it.

use std::fs;
use std::hash::Hasher;
use std::io::{self, ErrorKind};
use std::path::Path;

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
            return Err(io::Error::new(
                ErrorKind::InvalidInput,
                "it is not a regular file",
            ));
        }
        if metadata.len() > MAX_BYTES {
            return Err(io::Error::new(ErrorKind::FileTooLarge, "it is over 1 MiB"));
        }
        Ok(Self::new(&fs::read(path)?))
    }

    pub(super) fn new(bytes: &[u8]) -> Self {
        let bytes = without_byte_order_mark(bytes);
        let kept = (0..bytes.len()).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        Self(kept.map(|at| bytes[at]).collect())
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// If the file is not in UTF-8, the name of its encoding and the same text in UTF-8.
    pub(crate) fn converted(&self) -> Option<(&'static str, Self)> {
        // Without a byte-order mark, UTF-16 shows in the zero byte of its first
        // character, which in a Rust file is ASCII.
        let (encoding, text) = match self.0[..] {
            [0xFF, 0xFE, ..] | [1..=127, 0, ..] => ("UTF-16", self.utf16(u16::from_le_bytes)),
            [0xFE, 0xFF, ..] | [0, 1..=127, ..] => ("UTF-16", self.utf16(u16::from_be_bytes)),
            _ if str::from_utf8(&self.0).is_ok() => return None,
            _ => ("Latin-1 or a similar encoding", self.latin_1()),
        };
        Some((encoding, Self::new(text.as_bytes())))
    }

    fn utf16(&self, unit: fn([u8; 2]) -> u16) -> String {
        let units: Vec<_> = self.0.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    }

    /// Whatever is valid UTF-8 stays so, since one pasted comment may be all that is not.
    fn latin_1(&self) -> String {
        let mut text = String::new();
        for chunk in self.0.utf8_chunks() {
            text += chunk.valid();
            text.extend(chunk.invalid().iter().copied().map(char::from));
        }
        text
    }

    /// 64-bit FNV-1a. Progress files hold these, so the function can never change.
    pub(crate) fn fingerprint(&self) -> String {
        let mut hasher = FnvHasher::default();
        hasher.write(&self.0);
        format!("{:016x}", hasher.finish())
    }
}

pub(crate) fn without_byte_order_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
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
        for marked in [text.to_owned(), format!("\u{feff}{text}")] {
            for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<_> = marked.encode_utf16().flat_map(to_bytes).collect();
                let expected = ("UTF-16", Answer::new(text.as_bytes()));
                assert_eq!(Answer::new(&bytes).converted(), Some(expected));
            }
        }
        let (_, mixed) = Answer::new(b"// \xE9 \xC3\xA9").converted().unwrap();
        assert_eq!(mixed.bytes(), "// é é".as_bytes());
        assert_eq!(Answer::new(text.as_bytes()).converted(), None);
    }

    #[test]
    fn the_way_that_windows_saves_a_file_is_no_edit() {
        assert_eq!(Answer::new(b"\xEF\xBB\xBFa\r\nb\r\n").bytes(), b"a\nb\n");
        assert_eq!(Answer::new(b"a\rb").bytes(), b"a\rb");
    }
}
