//! Splits a stream of text into numbers, in bounded memory.
//!
//! White space separates numbers, except inside arithmetic: `12 15` is two, and
//! `2^64 - 1` is one.

#[cfg(test)]
mod tests;

use std::mem;

use crate::number::{MAX_LEN, continues, is_filler};

/// The text of one number, which may still turn out to be none.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct NumberText {
    /// From 1.
    pub(super) line: u64,
    /// One that is too long is cut off, a little past the limit.
    pub(super) text: String,
}

#[derive(Default)]
pub(super) struct Splitter {
    lines_ended: u64,
    after_return: bool,
    /// The number that the next word may yet continue.
    open: String,
    word: String,
    /// Inside a word that has been given out already, as too long.
    is_skipping: bool,
    complete: Vec<NumberText>,
}

impl Splitter {
    /// The numbers that `text` completes. A line ending completes the last one.
    pub(super) fn feed(&mut self, text: &str) -> Vec<NumberText> {
        text.chars().for_each(|character| self.push(character));
        mem::take(&mut self.complete)
    }

    /// The line that is being read, from 1.
    pub(super) fn line(&self) -> u64 {
        self.lines_ended + 1
    }

    fn push(&mut self, character: char) {
        // Files that were joined have a byte-order mark in the middle too.
        let is_mark = character == '\u{feff}' && self.word.is_empty();
        if character.is_ascii_whitespace() {
            self.end_word();
            self.is_skipping = false;
        } else if !self.is_skipping && !is_mark {
            self.word.push(character);
            if self.word.len() > MAX_LEN {
                self.end_word();
                self.end_number();
                self.is_skipping = true;
            }
        }
        if character == '\r' || character == '\n' {
            self.end_number();
            self.lines_ended += u64::from(character == '\r' || !self.after_return);
        }
        self.after_return = character == '\r';
    }

    fn end_word(&mut self) {
        let word = mem::take(&mut self.word);
        if is_filler(&word) && word.len() <= MAX_LEN {
            // Punctuation separates numbers even after an operator: `7 + , 1` is not 8.
            if word.contains([',', ';']) {
                self.end_number();
            }
            return;
        }
        if !self.open.is_empty() && !continues(&self.open, &word) {
            self.end_number();
        }
        // Of a number that is too long already, only the latest word is kept.
        if let Some((past_limit, _)) = self.open.char_indices().find(|&(at, _)| at > MAX_LEN) {
            self.open.truncate(past_limit);
        }
        if !self.open.is_empty() {
            self.open.push(' ');
        }
        self.open.push_str(&word);
    }

    fn end_number(&mut self) {
        if !self.open.is_empty() {
            let (line, text) = (self.line(), mem::take(&mut self.open));
            self.complete.push(NumberText { line, text });
        }
    }
}
