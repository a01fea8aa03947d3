//! Tells which exercises have been saved, by looking at the files several times a second.
//!
//! The system's file events would be no substitute: shared and network folders send none.

use std::time::{Duration, Instant, SystemTime};
use std::{fs, mem, thread};

use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, Part};

/// A shorter one notices a save sooner, and a longer one reads the files less often.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(150);

/// An editor saves in steps, between which the file may be empty or gone.
const TIME_TO_SETTLE: Duration = Duration::from_millis(40);

/// The date shows a save that changes nothing. The text shows a save that a
/// coarse clock would miss.
type FileState = (Option<SystemTime>, Option<Answer>);

pub(super) struct Saves<'a> {
    exercises: &'a [Exercise],
    states: Vec<FileState>,
    last_poll: Instant,
}

impl<'a> Saves<'a> {
    pub(super) fn since_now(exercises: &'a [Exercise]) -> Self {
        Self {
            exercises,
            states: states_of(exercises),
            last_poll: Instant::now(),
        }
    }

    /// The exercises that have been saved since the last call, if any have.
    pub(super) fn take(&mut self) -> Option<Vec<&'a Exercise>> {
        if self.last_poll.elapsed() < POLL_INTERVAL {
            return None;
        }
        self.last_poll = Instant::now();
        if states_of(self.exercises) == self.states {
            return None;
        }
        thread::sleep(TIME_TO_SETTLE);
        let before = mem::replace(&mut self.states, states_of(self.exercises));
        let changed = (0..before.len()).filter(|&at| before[at] != self.states[at]);
        Some(Vec::from_iter(changed.map(|at| &self.exercises[at]))).filter(|it| !it.is_empty())
    }
}

fn states_of(exercises: &[Exercise]) -> Vec<FileState> {
    let state = |exercise: &Exercise| {
        let date = fs::metadata(exercise.path(Part::Answer)).and_then(|file| file.modified());
        (date.ok(), Answer::to(exercise).ok())
    };
    exercises.iter().map(state).collect()
}
