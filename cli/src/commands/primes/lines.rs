//! Writes lines so that they stay whole when several programs share one pipe.
//!
//! The system never interleaves a write of up to `PIPE_BUF` bytes with another. So a write
//! here is that short and ends at the end of a line, unless it is made under a lock.

use std::io::{self, Write};

/// POSIX promises 512 bytes.
const PIPE_BUF: usize = if cfg!(target_os = "linux") { 4096 } else { 512 };

/// Writes a long `text` of whole lines.
///
/// Short writes would slow a listing by a sixth, so they are the last resort. A file takes
/// a write of any length in one piece. On a pipe, runs take turns by a lock, where the
/// system has one for pipes.
pub(super) fn write_long(out: &mut io::StdoutLock, text: &[u8]) -> io::Result<()> {
    #[cfg(unix)]
    {
        use rustix::fs::{FileType, FlockOperation, fcntl_lock, fstat};

        if FileType::from_raw_mode(fstat(&*out)?.st_mode).is_fifo() {
            if fcntl_lock(&*out, FlockOperation::LockExclusive).is_err() {
                return write_whole(out, text);
            }
            out.write_all(text).and_then(|()| out.flush())?;
            return Ok(fcntl_lock(&*out, FlockOperation::Unlock)?);
        }
    }
    out.write_all(text)
}

/// Writes `text`, which is whole lines.
pub(super) fn write_whole(out: &mut impl Write, mut text: &[u8]) -> io::Result<()> {
    while !text.is_empty() {
        let most = &text[..text.len().min(PIPE_BUF)];
        let last_newline = most.iter().rposition(|&byte| byte == b'\n');
        let piece;
        (piece, text) = text.split_at(last_newline.map_or(most.len(), |at| at + 1));
        out.write_all(piece)?;
    }
    out.flush()
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Writes(Vec<Vec<u8>>);

    impl Write for Writes {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.push(bytes.to_vec());
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn every_write_is_short_and_ends_a_line() {
        let text: String = (0..5000).map(|number| format!("{number}\n")).collect();
        let mut writes = Writes(Vec::new());
        write_whole(&mut writes, text.as_bytes()).unwrap();
        assert_eq!(writes.0.concat(), text.as_bytes());
        for write in writes.0 {
            assert!(write.len() <= PIPE_BUF && write.ends_with(b"\n"));
        }
    }
}
