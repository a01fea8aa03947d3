//! Reads single keys from a terminal, or the same letters from a pipe.

use std::io::{self, Read};
use std::time::{Duration, Instant};
use std::{iter, thread};

use crossterm::event::{self, Event as Input, KeyCode, KeyEvent, KeyModifiers};

use super::events::{Direction, Event};

/// After this long a letter is a key again, and no longer part of a word.
const PAUSE_AFTER_A_WORD: Duration = Duration::from_millis(1500);

/// Words that a learner may type for a key. They are recognised however slowly they come.
const LIKELY_WORDS: [&str; 6] = ["hint", "help", "next", "list", "lesson", "run"];

/// Calls `send` for each key, from a thread. The end of the input is a `q`,
/// since nobody could give one after it.
pub(super) fn listen(is_terminal: bool, send: impl Fn(Event) + Send + 'static) {
    thread::spawn(move || {
        let mut typing = Typing::default();
        if is_terminal {
            let inputs = iter::from_fn(|| event::read().ok());
            let events = inputs.filter_map(|input| from_terminal(input, &mut typing));
            events.for_each(&send);
        } else {
            let bytes = io::stdin().lock().bytes().map_while(Result::ok);
            let events = bytes.filter_map(|byte| typing.take(byte.into(), Instant::now()));
            events.for_each(&send);
        }
        send(Event::Quit);
    });
}

fn from_terminal(input: Input, typing: &mut Typing) -> Option<Event> {
    if let Input::Resize(..) = input {
        return Some(Event::Redraw);
    }
    let KeyEvent {
        code, modifiers, ..
    } = input.as_key_press_event()?;
    match (code, modifiers.contains(KeyModifiers::CONTROL)) {
        // In raw mode, these are keys and not signals.
        (KeyCode::Char('c' | 'd'), true) => Some(Event::Quit),
        (KeyCode::Char('z'), true) => Some(Event::Suspend),
        (KeyCode::Char(letter), false) => typing.take(letter, Instant::now()),
        (KeyCode::Enter, _) | (KeyCode::Char('j'), true) => typing.take('\n', Instant::now()),
        (KeyCode::Esc, _) => Some(Event::Back),
        (KeyCode::Up, _) => Some(Event::Move(Direction::Up)),
        (KeyCode::Down, _) => Some(Event::Move(Direction::Down)),
        (KeyCode::Left, _) => Some(Event::Move(Direction::Back)),
        (KeyCode::Right, _) => Some(Event::Move(Direction::Forward)),
        _ => None,
    }
}

/// Tells keys from the letters of a typed word, so that the `n` of `hint` skips nothing.
///
/// A letter that is no key shows that a word is being typed. The rest of that word,
/// up to a space, Enter or a pause, is ignored.
#[derive(Default)]
struct Typing {
    /// The last key and the letters since.
    word: String,
    /// When the last letter of a word came, if one is being typed.
    last_letter: Option<Instant>,
}

impl Typing {
    fn take(&mut self, letter: char, now: Instant) -> Option<Event> {
        let letter = letter.to_ascii_lowercase();
        if letter.is_whitespace() {
            let was_in_word = std::mem::take(self).last_letter.is_some();
            return (letter == '\n' && !was_in_word).then_some(Event::Pick);
        }
        if let Some(last) = self.last_letter {
            self.word.push(letter);
            let is_likely = LIKELY_WORDS.iter().any(|word| word.starts_with(&self.word));
            if is_likely || now.duration_since(last) < PAUSE_AFTER_A_WORD {
                self.last_letter = Some(now);
                // Nothing longer is compared, and a pipe may never end.
                if self.word.len() > 16 {
                    self.word.pop();
                }
                return None;
            }
            *self = Self::default();
        }
        let Some(event) = from_letter(letter) else {
            self.word.push(letter);
            self.last_letter = Some(now);
            return None;
        };
        self.word = letter.into();
        Some(event)
    }
}

fn from_letter(letter: char) -> Option<Event> {
    match letter {
        'h' => Some(Event::Hint),
        'n' => Some(Event::Next),
        'l' => Some(Event::List),
        'r' => Some(Event::Lesson),
        'j' => Some(Event::Move(Direction::Forward)),
        'k' => Some(Event::Move(Direction::Back)),
        'q' => Some(Event::Quit),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(text: &str, seconds_per_letter: f64) -> Vec<Event> {
        let (mut typing, start) = (Typing::default(), Instant::now());
        let at = |index: usize| start + Duration::from_secs_f64(seconds_per_letter * index as f64);
        let letters = text.chars().enumerate();
        letters
            .filter_map(|(index, letter)| typing.take(letter, at(index)))
            .collect()
    }

    #[test]
    fn only_the_first_letter_of_a_word_is_a_key() {
        assert_eq!(typed("hint\nHELP ", 0.2), [Event::Hint, Event::Hint]);
        assert_eq!(typed("hint\n", 5.0), [Event::Hint]);
        assert_eq!(typed("solution\ndone\ncontinue\n", 0.2), []);
    }

    #[test]
    fn keys_work_in_a_row_and_after_a_word() {
        assert_eq!(
            typed("hnl\n", 0.0),
            [Event::Hint, Event::Next, Event::List, Event::Pick]
        );
        assert_eq!(typed("oops n", 0.0), [Event::Next]);
        assert_eq!(typed("xn", 5.0), [Event::Next]);
    }
}
