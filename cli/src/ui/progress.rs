//! A progress bar on standard error: only on a terminal, and only for long work.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError::Timeout};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressStyle};
use kata_sieve::Watch;

use crate::ui::screen;

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(700);
const REDRAW: Duration = Duration::from_millis(100);
const STEPS: u64 = 10_000;

/// The fraction of the work that is done.
#[derive(Debug, Default)]
pub(crate) struct ProgressBar(AtomicU64);

impl ProgressBar {
    /// Runs `work`, and draws whatever progress it reports.
    pub(crate) fn show<T>(label: &str, work: impl FnOnce(&Self) -> T) -> T {
        let progress = &Self::default();
        if !io::stderr().is_terminal() {
            return work(progress);
        }
        thread::scope(|scope| {
            let (_working, finished) = mpsc::channel();
            // Without a thread to draw it, the work goes on with no bar.
            let _ =
                thread::Builder::new().spawn_scoped(scope, move || progress.draw(label, &finished));
            work(progress)
        })
    }

    pub(crate) fn set(&self, done: f64) {
        self.0.store(done.to_bits(), Relaxed);
    }

    pub(crate) fn watch(&self) -> Watch<impl FnMut(f64) -> ControlFlow<()> + Send> {
        Watch::new(|done| {
            self.set(done);
            ControlFlow::Continue(())
        })
    }

    fn draw(&self, label: &str, finished: &Receiver<()>) {
        let started = Instant::now();
        if finished.recv_timeout(DELAY) != Err(Timeout) {
            return;
        }
        let style = ProgressStyle::with_template("{spinner} {prefix} {wide_bar:.cyan} {msg}");
        let bar = indicatif::ProgressBar::new(STEPS).with_prefix(label.to_owned());
        let style = style.expect("the template is valid");
        bar.set_style(if screen::has_unicode(true) {
            style
        } else {
            style.tick_chars("|/-\\ ").progress_chars("#-")
        });
        while finished.recv_timeout(REDRAW) == Err(Timeout) {
            let (done, elapsed) = (f64::from_bits(self.0.load(Relaxed)), started.elapsed());
            bar.set_position((done * STEPS as f64) as u64);
            // Some 30,000 years: beyond that, an estimate tells nobody anything.
            let left = Some(elapsed.as_secs_f64() * (1.0 - done) / done)
                .filter(|left| (0.0..1e12).contains(left));
            bar.set_message(match left.map(Duration::from_secs_f64) {
                Some(left) => format!("{:5.2}%, about {} left", 100.0 * done, HumanDuration(left)),
                None => format!("{} so far", HumanDuration(elapsed)),
            });
        }
        bar.finish_and_clear();
    }
}
