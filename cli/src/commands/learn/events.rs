//! One queue for all that `kata learn` waits for: keys, saves and signals.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::time::{Duration, Instant};

use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::keys;
use super::saves::Saves;
use crate::course::catalogue::{Course, PACKAGE};
use crate::runner::process::interrupt;

/// File events only make a save noticed sooner. Shared and network folders send
/// none and do not say so, which is why the files are always polled as well.
const POLL_INTERVAL: Duration = Duration::from_millis(300);

#[derive(Debug, PartialEq)]
pub(super) enum Event {
    Hint,
    Next,
    List,
    Lesson,
    /// Leaves the list or the lesson.
    Back,
    Move(Direction),
    Pick,
    Suspend,
    Quit,
    Redraw,
    /// The places in the course of one or more exercises.
    Saved(Vec<usize>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Up,
    Down,
    Back,
    Forward,
}

enum Message {
    Key(Event),
    FileActivity,
}

pub(super) struct Events<'a> {
    queue: VecDeque<Event>,
    messages: Receiver<Message>,
    saves: Saves<'a>,
    last_poll: Instant,
    /// Keys from a pipe are a script, whose `q` must wait for its turn.
    keys_are_live: bool,
    /// Keeps the channel open when there is no watcher, and the keys have ended.
    _sender: SyncSender<Message>,
    _watcher: Option<RecommendedWatcher>,
}

impl<'a> Events<'a> {
    pub(super) fn start(course: &'a Course, is_interactive: bool) -> Self {
        // Bounded, to hold back a pipe that never ends.
        let (sender, messages) = mpsc::sync_channel(16);
        let for_keys = sender.clone();
        keys::listen(is_interactive, move |key| {
            let _ = for_keys.send(Message::Key(key));
        });
        Self {
            queue: VecDeque::new(),
            messages,
            saves: Saves::since_now(&course.exercises),
            last_poll: Instant::now(),
            keys_are_live: is_interactive,
            _watcher: watch(course, sender.clone()).ok(),
            _sender: sender,
        }
    }

    pub(super) fn wait(&mut self) -> Event {
        loop {
            if interrupt::has_come() {
                return Event::Quit;
            }
            if let Some(event) = self.queue.pop_front() {
                return event;
            }
            self.gather(POLL_INTERVAL);
        }
    }

    /// Whether something has come that makes a running check pointless, or should not wait for it.
    pub(super) fn has_urgent(&mut self) -> bool {
        self.gather(Duration::ZERO);
        self.queue.iter().any(|event| match event {
            Event::Saved(_) => true,
            Event::Quit | Event::Suspend | Event::List | Event::Lesson => self.keys_are_live,
            _ => false,
        })
    }

    fn gather(&mut self, patience: Duration) {
        let message = self.messages.recv_timeout(patience);
        let has_activity = matches!(message, Ok(Message::FileActivity));
        if let Ok(Message::Key(event)) = message {
            self.queue.push_back(event);
        }
        if has_activity || self.last_poll.elapsed() >= POLL_INTERVAL {
            self.last_poll = Instant::now();
            let saved = self.saves.take();
            self.queue
                .extend((!saved.is_empty()).then_some(Event::Saved(saved)));
        }
    }
}

/// Watches the folder and not the files, since a save by rename makes a new file.
fn watch(course: &Course, sender: SyncSender<Message>) -> notify::Result<RecommendedWatcher> {
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        // Polling reads the files, and must not wake itself.
        if event.is_ok_and(|event| !event.kind.is_access()) {
            let _ = sender.try_send(Message::FileActivity);
        }
    })?;
    watcher.watch(&course.root.join(PACKAGE), RecursiveMode::Recursive)?;
    Ok(watcher)
}
