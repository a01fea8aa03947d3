use std::fs::{self, File};
use std::io::Write;
use std::process::{Child, Stdio};

use crate::course::miniature::*;

/// A running `kata learn`, with its keys from a pipe and its screens in a file.
struct Watching<'a> {
    clone: &'a Miniature,
    kata: Child,
    bytes_seen: usize,
}

impl<'a> Watching<'a> {
    fn start(clone: &'a Miniature) -> Self {
        Self::command(clone, "learn")
    }

    fn command(clone: &'a Miniature, command: &str) -> Self {
        let screens = File::create(clone.path("screens")).unwrap();
        let kata = clone
            .command(command)
            .stdin(Stdio::piped())
            .stdout(screens)
            .spawn()
            .unwrap();
        Self {
            clone,
            kata,
            bytes_seen: 0,
        }
    }

    /// Waits for `words`, further on than the words that were last waited for.
    #[track_caller]
    fn shows(&mut self, words: &str) {
        wait_until(words, || {
            let screens = fs::read(self.clone.path("screens")).unwrap();
            let found = String::from_utf8_lossy(&screens[self.bytes_seen..]).find(words);
            found
                .inspect(|at| self.bytes_seen += at + words.len())
                .is_some()
        });
    }

    fn type_in(&mut self, keys: &str) {
        keys.chars().for_each(|key| self.press(key));
    }

    fn press(&mut self, key: char) {
        write!(self.kata.stdin.as_ref().unwrap(), "{key}").unwrap();
    }
}

/// Waiting closes the pipe, which ends `kata`, even after a failed assertion.
impl Drop for Watching<'_> {
    fn drop(&mut self) {
        let _ = self.kata.wait();
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn each_kind_of_save_gets_a_verdict() {
    let clone = Miniature::new();
    let mut learn = Watching::start(&clone);
    learn.shows("left: 0");

    clone.answer("first", WRONG);
    learn.shows("left: 41");

    clone.write("swap", BROKEN);
    fs::rename(clone.path("swap"), clone.path(&file("first"))).unwrap();
    learn.shows("mismatched types");

    // A write through a link elsewhere sends no event to the watched folder.
    fs::hard_link(clone.path(&file("first")), clone.path("link")).unwrap();
    clone.write("link", RIGHT);
    learn.shows("1 of 2 solved");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_skipped_exercise_comes_round_again_before_the_finish() {
    let clone = Miniature::new();
    let mut learn = Watching::start(&clone);
    learn.press('n');
    learn.shows("second: Find it");
    clone.answer("second", RIGHT);
    learn.shows("Solved");

    learn.press('n');
    learn.shows("first: Find it");
    clone.answer("first", RIGHT);
    learn.shows("Solved");

    learn.press('n');
    learn.shows("You have finished");
    assert!(learn.kata.wait().unwrap().success());
}

#[test]
fn it_starts_at_the_first_exercise_that_fails_and_takes_keys() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    let mut learn = Watching::start(&clone);
    learn.type_in("hhlq");
    for words in [
        "second: Find it",
        "The idea",
        "The place",
        "✓ first",
        "1 of 2 solved.",
    ] {
        learn.shows(words);
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn saving_another_exercise_turns_to_it_even_during_an_endless_loop() {
    let clone = Miniature::new();
    clone.answer("first", FORKS_AND_HANGS);
    let mut learn = Watching::start(&clone);
    wait_until("the answer runs", || clone.path("started").exists());

    clone.answer("second", WRONG);
    learn.shows("left: 41");
    clone.assert_no_process_is_left();
    assert!(!clone.read("screens").contains("stopped after"));
}

#[test]
#[ignore = "slow: it runs cargo"]
fn it_keeps_to_a_track_and_starts_at_a_name_even_if_that_is_solved() {
    let clone = Miniature::with_two_tracks();
    let mut learn = Watching::command(&clone, "learn extra");
    learn.shows("0 of 1 solved in extra");
    clone.write("exercises/extra/third/exercise.rs", RIGHT);
    learn.shows("Solved");
    learn.press('n');
    learn.shows("You have finished the track extra");

    clone
        .kata("learn third")
        .says(0, "third: Find it")
        .says(0, "Solved");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn an_exercise_is_picked_from_the_list_and_a_key_shows_its_lesson() {
    let clone = Miniature::with_two_tracks();
    let starter = format!("//! # The third\n//!\n//! Read me.\n{STARTER}");
    clone.write("exercises/extra/third/starter.rs", starter);
    let mut learn = Watching::start(&clone);
    learn.type_in("ljjjkj\nr");
    for words in [
        "first: Find it",
        ">· third",
        "third: Find it",
        "The third\n\nRead me.\n",
    ] {
        learn.shows(words);
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn typing_the_word_hint_skips_nothing() {
    let clone = Miniature::new();
    let mut learn = Watching::start(&clone);
    learn.type_in("hint\nq");
    learn.shows("0 of 2 solved.");
    let screens = clone.read("screens");
    assert!(
        screens.contains("The idea") && !screens.contains("second"),
        "{screens}"
    );
}
