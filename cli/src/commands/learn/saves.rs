//! Tells which exercises have been saved, by looking at the files themselves.

use std::time::{Duration, SystemTime};
use std::{fs, mem, thread};

use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, Part};

/// An editor saves in steps, between which the file may be empty or gone.
const TIME_TO_SETTLE: Duration = Duration::from_millis(40);

/// The date shows a save that changes nothing. The text shows a save that a
/// coarse clock would miss.
type Look = (Option<SystemTime>, Option<Answer>);

pub(super) struct Saves<'a> {
    exercises: &'a [Exercise],
    last_seen: Vec<Look>,
}

impl<'a> Saves<'a> {
    pub(super) fn since_now(exercises: &'a [Exercise]) -> Self {
        let last_seen = look_at(exercises);
        Self {
            exercises,
            last_seen,
        }
    }

    /// The places of the exercises that have been saved since the last call.
    pub(super) fn take(&mut self) -> Vec<usize> {
        if look_at(self.exercises) == self.last_seen {
            return Vec::new();
        }
        thread::sleep(TIME_TO_SETTLE);
        let before = mem::replace(&mut self.last_seen, look_at(self.exercises));
        let places = 0..before.len();
        places
            .filter(|&place| before[place] != self.last_seen[place])
            .collect()
    }
}

fn look_at(exercises: &[Exercise]) -> Vec<Look> {
    let look = |exercise: &Exercise| {
        let date = fs::metadata(exercise.path(Part::Answer)).and_then(|file| file.modified());
        (date.ok(), Answer::to(exercise).ok())
    };
    exercises.iter().map(look).collect()
}
