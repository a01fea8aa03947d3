//! Reads single keys from a terminal, or the same letters from a pipe.

use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{iter, thread};

use crossterm::event::{self, Event, KeyCode, KeyModifiers};

/// After this long a letter is a key again, and no longer part of a word.
const PAUSE_AFTER_A_WORD: Duration = Duration::from_millis(1500);

/// Words that a learner may type for a key. They are recognised however slowly they come.
const LIKELY_WORDS: [&str; 7] = ["hint", "help", "next", "list", "lesson", "run", "verdict"];

/// What a key asks for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Key {
    Hint,
    Next,
    Pick,
    Suspend,
    Quit,
    Lesson,
    Verdict,
    List,
    /// Moves down by this many lines, or up if it is negative.
    Lines(isize),
    /// The same, by screens.
    Screens(isize),
    /// Nothing but a fresh page, as when the terminal has a new size.
    Redraw,
}

/// Reads keys on a thread. The end of the input is a `q`, since nobody could give one after it.
pub(super) fn listen(is_terminal: bool) -> Receiver<Key> {
    // Bounded, to hold back a pipe that never ends.
    let (sender, keys) = mpsc::sync_channel(16);
    thread::spawn(move || {
        let (mut words, mut bytes) = (WordFilter::default(), io::stdin().lock().bytes());
        let inputs = iter::from_fn(|| match is_terminal {
            true => Some(key_of(event::read().ok()?, &mut words)),
            false => Some(words.take(bytes.next()?.ok()?.into(), Instant::now())),
        });
        (inputs.flatten().chain([Key::Quit])).try_for_each(|key| sender.send(key))
    });
    keys
}

fn key_of(input: Event, words: &mut WordFilter) -> Option<Key> {
    if let Event::Resize(..) = input {
        return Some(Key::Redraw);
    }
    let key = input.as_key_press_event()?;
    match (key.code, key.modifiers.contains(KeyModifiers::CONTROL)) {
        // In raw mode, these are keys and not signals.
        (KeyCode::Char('c' | 'd'), true) => Some(Key::Quit),
        (KeyCode::Char('z'), true) => Some(Key::Suspend),
        (KeyCode::Char(letter), false) => words.take(letter, Instant::now()),
        (KeyCode::Enter, _) | (KeyCode::Char('j'), true) => words.take('\n', Instant::now()),
        (KeyCode::Esc, _) => Some(Key::Verdict),
        (KeyCode::Up | KeyCode::Left, _) => Some(Key::Lines(-1)),
        (KeyCode::Down | KeyCode::Right, _) => Some(Key::Lines(1)),
        (KeyCode::PageUp, _) => Some(Key::Screens(-1)),
        (KeyCode::PageDown, _) => Some(Key::Screens(1)),
        _ => None,
    }
}

/// Tells keys from the letters of a typed word, so that the `n` of `hint` skips nothing.
///
/// A letter that is no key shows that a word is being typed. The rest of that word,
/// up to a space, Enter or a pause, is ignored.
#[derive(Default)]
struct WordFilter {
    /// The last key and the letters since.
    word: String,
    /// When the last letter of a word came, if one is being typed.
    last_letter: Option<Instant>,
}

impl WordFilter {
    fn take(&mut self, letter: char, now: Instant) -> Option<Key> {
        let letter = letter.to_ascii_lowercase();
        if letter.is_whitespace() {
            let was_in_word = std::mem::take(self).last_letter.is_some();
            return key_of_letter(letter).filter(|_| !was_in_word);
        }
        // No likely word is this long, and a pipe may never end.
        if self.word.len() < 16 {
            self.word.push(letter);
        }
        let is_likely = LIKELY_WORDS.iter().any(|word| word.starts_with(&self.word));
        let is_in_word =
            (self.last_letter).is_some_and(|last| is_likely || now - last < PAUSE_AFTER_A_WORD);
        let key = key_of_letter(letter).filter(|_| !is_in_word);
        self.last_letter = key.is_none().then_some(now);
        if key.is_some() {
            self.word = letter.into();
        }
        key
    }
}

fn key_of_letter(letter: char) -> Option<Key> {
    match letter {
        'h' => Some(Key::Hint),
        'n' => Some(Key::Next),
        'l' => Some(Key::List),
        'r' => Some(Key::Lesson),
        'v' => Some(Key::Verdict),
        'j' => Some(Key::Lines(1)),
        'k' => Some(Key::Lines(-1)),
        ' ' => Some(Key::Screens(1)),
        '\n' => Some(Key::Pick),
        'q' => Some(Key::Quit),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(text: &str, seconds_per_letter: f64) -> Vec<Key> {
        let (mut words, start) = (WordFilter::default(), Instant::now());
        let at = |index: usize| start + Duration::from_secs_f64(seconds_per_letter * index as f64);
        let letters = text.chars().enumerate();
        letters
            .filter_map(|(index, letter)| words.take(letter, at(index)))
            .collect()
    }

    #[test]
    fn only_the_first_letter_of_a_word_is_a_key() {
        assert_eq!(typed("hint\nHELP ", 0.2), [Key::Hint, Key::Hint]);
        assert_eq!(typed("hint\n", 5.0), [Key::Hint]);
        assert_eq!(typed("solution\ndone\ncontinue\n", 0.2), []);
    }

    #[test]
    fn keys_work_in_a_row_and_after_a_word() {
        assert_eq!(
            typed("hnl\n", 0.0),
            [Key::Hint, Key::Next, Key::List, Key::Pick]
        );
        assert_eq!(typed("oops n", 0.0), [Key::Next]);
        assert_eq!(typed("xn", 5.0), [Key::Next]);
    }
}
