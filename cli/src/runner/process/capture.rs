//! Reads a child's output to its end, in bounded memory.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

/// Kept from each end. A compiler's first words matter most, and a test's last.
const KEPT_BYTES: usize = 32 * 1024;

/// A process that has left its group can hold the pipe open for ever.
const WAIT_FOR_THE_END: Duration = Duration::from_secs(2);

/// The most that the notable lines take together. One message of the compiler, as
/// JSON, can be tens of kilobytes.
const NOTABLE_BYTES: usize = 4 << 20;

/// Ample for copying, and stated so that the user's `RUST_MIN_STACK` does not apply.
const STACK_BYTES: usize = 256 << 10;

/// Picks the lines that must not be lost in the middle of a long stream.
pub(crate) type IsNotable = fn(&str) -> bool;

/// A stream that is being read on a thread of its own.
pub(crate) struct Capture {
    kept: Shared,
    is_notable: IsNotable,
    finished: mpsc::Receiver<()>,
}

impl Capture {
    pub(super) fn start(
        mut stream: impl Read + Send + 'static,
        is_notable: IsNotable,
    ) -> io::Result<Self> {
        let kept = Shared::default();
        let (finish, finished) = mpsc::channel();
        let mut sink = Sink {
            kept: kept.clone(),
            is_notable,
        };
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || {
                // A broken stream has ended too, and what was read of it still counts.
                let _ = io::copy(&mut stream, &mut sink);
                drop(finish);
            })?;
        Ok(Self {
            kept,
            is_notable,
            finished,
        })
    }

    pub(super) fn wait_for_the_end(&self) {
        let _ = self.finished.recv_timeout(WAIT_FOR_THE_END);
    }

    /// The text so far, with a `…` line in place of a middle that was too long.
    pub(crate) fn text(&self) -> String {
        let kept = self.kept.lock();
        let gap = if kept.has_gap { "\n…\n" } else { "" };
        let (tail, wrapped) = kept.tail.as_slices();
        String::from_utf8_lossy(&[&kept.head, gap.as_bytes(), tail, wrapped].concat()).into_owned()
    }

    /// The notable lines so far, wherever in the stream they stood. The last may be unfinished.
    pub(crate) fn notable_lines(&self) -> String {
        let kept = self.kept.lock();
        let last = String::from_utf8_lossy(&kept.line);
        let last = if (self.is_notable)(&last) { &*last } else { "" };
        kept.notable.clone() + last
    }
}

#[derive(Default)]
struct Kept {
    head: Vec<u8>,
    tail: VecDeque<u8>,
    has_gap: bool,
    notable: String,
    /// The line that has not ended yet.
    line: Vec<u8>,
}

impl Kept {
    fn extend_ends(&mut self, bytes: &[u8]) {
        let (head, tail) = bytes.split_at(bytes.len().min(KEPT_BYTES - self.head.len()));
        self.head.extend(head);
        self.tail.extend(tail);

        let excess = self.tail.len().saturating_sub(KEPT_BYTES);
        self.tail.drain(..excess);
        self.has_gap |= excess > 0;
    }
}

#[derive(Clone, Default)]
struct Shared(Arc<Mutex<Kept>>);

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct Sink {
    kept: Shared,
    is_notable: IsNotable,
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let kept = &mut *self.kept.lock();
        kept.extend_ends(bytes);
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            if kept.line.len() <= NOTABLE_BYTES {
                kept.line.extend_from_slice(piece);
            }
            if piece.ends_with(b"\n") {
                let line = String::from_utf8_lossy(&kept.line);
                if kept.notable.len() + line.len() <= NOTABLE_BYTES && (self.is_notable)(&line) {
                    kept.notable += &line;
                }
                kept.line.clear();
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn captured(middle_bytes: usize) -> String {
        let middle = io::repeat(b'x').take(middle_bytes as u64);
        read(b"<".chain(middle).chain(&b">"[..])).text()
    }

    fn read(stream: impl Read + Send + 'static) -> Capture {
        let capture = Capture::start(stream, |line| line.starts_with('!')).unwrap();
        capture.finished.recv().unwrap_err();
        capture
    }

    #[test]
    fn a_notable_line_survives_in_the_middle_of_a_flood() {
        let flood = "noise\n".repeat(KEPT_BYTES);
        let capture = read(io::Cursor::new(format!("{flood}! kept\n{flood}")));
        assert!(!capture.text().contains("kept"));
        assert_eq!(capture.notable_lines(), "! kept\n");
    }

    #[test]
    fn a_stream_that_fits_is_kept_whole() {
        let middle = 2 * KEPT_BYTES - 2;
        assert_eq!(captured(middle), format!("<{}>", "x".repeat(middle)));
    }

    #[test]
    fn a_longer_stream_keeps_its_two_ends() {
        let half = "x".repeat(KEPT_BYTES - 1);
        for middle in [2 * KEPT_BYTES - 1, 100 * KEPT_BYTES] {
            assert_eq!(captured(middle), format!("<{half}\n…\n{half}>"));
        }
    }
}
