//! `kata primes list`: the pool sieves and formats, while this thread writes.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver};

use kata_sieve::{Order, Tuplet, par_map_primes, par_map_tuplets};

use super::decimal;
use super::lines::write_long;
use super::options::Options;
use crate::number;
use crate::ui::failure::Failure;
use crate::ui::progress::ProgressBar;

/// List the primes, or the tuplets, in a range
#[derive(Debug, clap::Args)]
#[command(
    override_usage = "kata primes list [OPTIONS] [START] STOP",
    after_help = format!("{}\n\nExamples:\n  kata primes list 100\n  kata primes list \"2^64-1e6\" \"2^64-1\" --tuplets 2 --reverse", number::HELP),
)]
pub(crate) struct Args {
    #[command(flatten)]
    options: Options,
    /// Go from STOP down to START
    #[arg(long)]
    reverse: bool,
}

/// Some lines of the output.
struct Page {
    text: Vec<u8>,
    /// The number on its last line, if it has any.
    reached: Option<u64>,
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let range = self.options.range()?;
        let (order, origin) = match self.reverse {
            false => (Order::Rising, *range.start()),
            true => (Order::Falling, *range.end()),
        };
        let width = (range.end() - range.start()) as f64;
        let done_at = |reached: u64| reached.abs_diff(origin) as f64 / width;

        // The channel is bounded, so a slow reader holds the pool back. Nothing
        // joins the pool, so a closed pipe need not wait for it.
        let pool = self.options.threads.pool()?;
        let (sender, pages) = mpsc::sync_channel(2 * pool.current_num_threads());
        let send = move |page| sender.send(page);
        pool.spawn(move || {
            // An error means that the writer has stopped, and will say why.
            let _ = match self.options.tuplets {
                None => par_map_primes(range, order, page_of_primes).try_for_each(send),
                Some(kind) => {
                    par_map_tuplets(kind, range, order, page_of_tuplets).try_for_each(send)
                }
            };
        });

        if io::stdout().is_terminal() {
            return Ok(write_pages(pages, |_| ())?);
        }
        Ok(ProgressBar::show("listing", |progress| {
            write_pages(pages, |reached| progress.set(done_at(reached)))
        })?)
    }
}

fn page_of_primes(primes: &[u64]) -> Page {
    Page {
        text: decimal::lines(primes),
        reached: primes.last().copied(),
    }
}

fn page_of_tuplets(tuplets: &[Tuplet]) -> Page {
    let mut text = Vec::new();
    for tuplet in tuplets {
        writeln!(text, "{tuplet}").expect("a vector takes every write");
    }
    let reached = tuplets.last().map(|tuplet| tuplet[0]);
    Page { text, reached }
}

fn write_pages(pages: Receiver<Page>, report: impl Fn(u64)) -> io::Result<()> {
    let mut out = io::stdout().lock();
    // A pipe that holds several pages spares both ends most of their waiting.
    // This fails, harmlessly, on anything but a pipe.
    #[cfg(target_os = "linux")]
    let _ = rustix::pipe::fcntl_setpipe_size(&out, 1 << 20);
    for Page { text, reached } in pages {
        write_long(&mut out, &text)?;
        reached.into_iter().for_each(&report);
    }
    out.flush()
}
