//! All that `kata learn` waits for: keys, saves and signals.

use std::sync::mpsc::Receiver;

use super::keys::{self, Key};
use super::saves::{POLL_INTERVAL, Saves};
use crate::course::catalogue::Exercise;
use crate::runner::process::interrupt;

pub(super) enum Event<'a> {
    Key(Key),
    /// One or more exercises.
    Saved(Vec<&'a Exercise>),
}

pub(super) struct Events<'a> {
    keys: Receiver<Key>,
    saves: Saves<'a>,
    is_interactive: bool,
}

impl<'a> Events<'a> {
    pub(super) fn start(exercises: &'a [Exercise], is_interactive: bool) -> Self {
        Self {
            keys: keys::listen(is_interactive),
            saves: Saves::since_now(exercises),
            is_interactive,
        }
    }

    pub(super) fn wait(&mut self) -> Event<'a> {
        while !interrupt::has_come() {
            let key = || self.keys.recv_timeout(POLL_INTERVAL).ok().map(Event::Key);
            if let Some(event) = self.saves.take().map(Event::Saved).or_else(key) {
                return event;
            }
        }
        Event::Key(Key::Quit)
    }

    /// An event that has come during a check. Keys from a pipe are a script, so they are
    /// left until there is a verdict.
    pub(super) fn poll(&mut self) -> Option<Event<'a>> {
        let key = || {
            self.is_interactive
                .then(|| self.keys.try_recv().ok())?
                .map(Event::Key)
        };
        self.saves.take().map(Event::Saved).or_else(key)
    }
}
