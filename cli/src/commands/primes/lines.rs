//! Writes lines so that they stay whole when several programs share one pipe.
//!
//! The system never interleaves a write of up to `PIPE_BUF` bytes with another. So a write
//! here is that short and ends at the end of a line, unless it is made under a lock.

use std::io::{self, Write};

/// POSIX promises 512 bytes.
const PIPE_BUF: usize = if cfg!(target_os = "linux") { 4096 } else { 512 };

/// Whether standard output is a pipe. A file takes a write of any length in one piece.
#[cfg(unix)]
pub(super) fn output_is_a_pipe() -> bool {
    use std::os::{fd::AsFd, unix::fs::FileTypeExt};

    let output = io::stdout().as_fd().try_clone_to_owned();
    let metadata = output.and_then(|output| std::fs::File::from(output).metadata());
    metadata.is_ok_and(|metadata| metadata.file_type().is_fifo())
}

#[cfg(not(unix))]
pub(super) fn output_is_a_pipe() -> bool {
    false
}

/// Writes a long `text` of whole lines to a pipe.
///
/// Short writes would slow a listing by a sixth. So where the system can lock a pipe,
/// runs take turns by that lock, and each writes its text in one go.
pub(super) fn write_long(out: &mut io::StdoutLock, text: &[u8]) -> io::Result<()> {
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{FlockOperation, fcntl_lock};

        if fcntl_lock(&*out, FlockOperation::LockExclusive).is_ok() {
            out.write_all(text)?;
            out.flush()?;
            return Ok(fcntl_lock(&*out, FlockOperation::Unlock)?);
        }
    }
    write_whole(out, text)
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
