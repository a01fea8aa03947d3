//! Splits a stream of bytes into entries, in bounded memory.
//!
//! White space separates entries, except inside arithmetic: `12 15` is two, and
//! `2^64 - 1` is one.

#[cfg(test)]
mod tests;

use std::mem;

use encoding_rs::UTF_8;

use crate::number::{MAX_LEN, continues, is_filler};

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Entry {
    /// From 1.
    pub(super) line: u64,
    /// One that is too long is cut off, a little past the limit.
    pub(super) text: String,
}

#[derive(Default)]
pub(super) struct Splitter {
    /// Made at the first read. It reads UTF-8, or UTF-16 after a byte-order mark.
    decoder: Option<encoding_rs::Decoder>,
    lines_ended: u64,
    after_return: bool,
    /// The entry that the next word may yet continue.
    open: String,
    word: Vec<u8>,
    /// Inside a word that has been given out already, as too long.
    is_skipping: bool,
    is_binary: bool,
    complete: Vec<Entry>,
}

impl Splitter {
    /// The entries that `bytes` complete. No bytes mean the end of the input.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Entry> {
        for byte in self.decode(bytes).into_bytes() {
            self.is_binary |= byte == 0;
            if self.is_binary {
                break;
            }
            self.push(byte);
        }
        if bytes.is_empty() {
            self.push(b'\n');
        }
        mem::take(&mut self.complete)
    }

    /// The line of the first zero byte, after which nothing is read.
    pub(super) fn binary_from_line(&self) -> Option<u64> {
        self.is_binary.then_some(self.lines_ended + 1)
    }

    /// Whatever is malformed becomes U+FFFD, which no number holds.
    fn decode(&mut self, bytes: &[u8]) -> String {
        let decoder = self.decoder.get_or_insert_with(|| UTF_8.new_decoder());
        let room = decoder.max_utf8_buffer_length(bytes.len());
        let mut text = String::with_capacity(room.expect("one read is far below `usize::MAX`"));
        // With that much room, it takes all the bytes.
        let _ = decoder.decode_to_string(bytes, &mut text, bytes.is_empty());
        text
    }

    fn push(&mut self, byte: u8) {
        if byte.is_ascii_whitespace() {
            self.end_word();
            self.is_skipping = false;
        } else if !self.is_skipping {
            self.word.push(byte);
            if self.word.len() > MAX_LEN + "\u{feff}".len() {
                self.end_word();
                self.end_entry();
                self.is_skipping = true;
            }
        }
        if byte == b'\r' || byte == b'\n' {
            self.end_entry();
            self.lines_ended += u64::from(byte == b'\r' || !self.after_return);
        }
        self.after_return = byte == b'\r';
    }

    fn end_word(&mut self) {
        let bytes = mem::take(&mut self.word);
        let word = String::from_utf8_lossy(&bytes);
        // Files that were joined have a byte-order mark in the middle too.
        let word = word.strip_prefix('\u{feff}').unwrap_or(&word);
        if is_filler(word) && word.len() <= MAX_LEN {
            // Punctuation separates entries even after an operator: `7 + , 1` is not 8.
            if word.contains([',', ';']) {
                self.end_entry();
            }
            return;
        }
        if !self.open.is_empty() && !continues(&self.open, word) {
            self.end_entry();
        }
        // Of an entry that is too long already, only the latest word is kept.
        if let Some((past_limit, _)) = self.open.char_indices().find(|&(at, _)| at > MAX_LEN) {
            self.open.truncate(past_limit);
        }
        if !self.open.is_empty() {
            self.open.push(' ');
        }
        self.open.push_str(word);
    }

    fn end_entry(&mut self) {
        if !self.open.is_empty() {
            self.complete.push(Entry {
                line: self.lines_ended + 1,
                text: mem::take(&mut self.open),
            });
        }
    }
}
