//! Draws a race as a bar chart that fits the screen. A bar's length is always its time.

use std::io::{self, Write};

use anstyle::Style;
use indicatif::HumanCount;

use super::timing::{Entry, Outcome, Timing};
use crate::ui::screen::Screen;
use crate::ui::style::{BOLD, CYAN, DIM, GREEN};

const LONGEST_BAR: usize = 32;
/// With less room for the bars, each name gets a line of its own.
const SHORTEST_BAR: usize = 8;
const INDENT: usize = 2;
const PLAIN: Style = Style::new();

/// The end of a bar, by the eighths of its last column that are filled.
const BAR_ENDS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

pub(super) struct Chart<'a> {
    entries: &'a [Entry],
    /// Those of the entries that have finished.
    timings: Vec<&'a Timing>,
    screen: Screen,
}

impl<'a> Chart<'a> {
    pub(super) fn new(entries: &'a [Entry], screen: Screen) -> Self {
        let timings = entries.iter().filter_map(|entry| match &entry.outcome {
            Outcome::Finished(timing) => Some(timing),
            Outcome::Skipped { .. } => None,
        });
        Self {
            entries,
            timings: timings.collect(),
            screen,
        }
    }

    pub(super) fn draw(&self, out: &mut impl Write, limit: u64) -> io::Result<()> {
        let limit = HumanCount(limit);
        let heading = format!("Counting the primes up to {limit}. Shorter is faster.");
        self.write(out, "", &heading, PLAIN)?;
        let groups = self.entries.chunk_by(|a, b| a.group == b.group);
        for (group, colour) in groups.zip([CYAN, GREEN]) {
            writeln!(out)?;
            self.write(out, "", group[0].group, BOLD)?;
            for entry in group {
                self.draw_row(out, entry, colour)?;
            }
        }
        let count = self.timings.first().map(|first| HumanCount(first.count));
        let conclusion = match (count, self.timings.len()) {
            (None, _) => "None has finished. For a large limit, try: kata primes count".to_owned(),
            (Some(count), 1) => format!("The only one to finish finds {count} primes."),
            (Some(count), finishers) => format!("All {finishers} agree: {count} primes."),
        };
        writeln!(out)?;
        self.write(out, "", &conclusion, PLAIN)
    }

    fn draw_row(&self, out: &mut impl Write, entry: &Entry, colour: Style) -> io::Result<()> {
        let figures = self.timings.iter().map(|it| self.figures(it));
        let width = figures.map(|it| it.chars().count()).fold(0, usize::max);
        let name_width = (self.entries.iter().map(|it| it.name.len())).fold(0, usize::max);
        let room = self.screen.columns.saturating_sub(width + 1);
        let room_after = |margin: &str| room.saturating_sub(margin.len());

        let mut margin = format!("{:INDENT$}{:name_width$} ", "", entry.name);
        if room_after(&margin) < SHORTEST_BAR {
            self.write(out, "", margin.trim_end(), PLAIN)?;
            margin = " ".repeat(INDENT);
        }
        match (&entry.outcome, room_after(&margin).min(LONGEST_BAR)) {
            (Outcome::Skipped { skipped }, _) => {
                self.write(out, &margin, &format!("skipped: {skipped}"), DIM)
            }
            (Outcome::Finished(timing), 0) => {
                self.write(out, &margin, &self.figures(timing), PLAIN)
            }
            (Outcome::Finished(timing), room) => {
                let (figures, bar) = (self.figures(timing), self.bar(timing.seconds, room));
                writeln!(out, "{margin}{figures:width$} {colour}{bar}{colour:#}")
            }
        }
    }

    /// A finisher's time, its speed against the first finisher, and any gain.
    fn figures(&self, timing: &Timing) -> String {
        let time = match timing.seconds {
            seconds @ 1.0.. => format!("{seconds:.2} s "),
            seconds @ 1e-3.. => format!("{:.1} ms", seconds * 1e3),
            seconds @ 1e-6.. => format!("{:.1} µs", seconds * 1e6),
            seconds => format!("{:.0} ns", seconds * 1e9),
        };
        let gain = match timing.gain {
            Some(gain) => format!("  gain {:>5}×", ratio(gain)),
            None if timing.is_untouched => "  untouched".to_owned(),
            None => String::new(),
        };
        let speed = ratio(self.timings[0].seconds / timing.seconds);
        let figures = format!("{time:>9} {speed:>6}×{gain}");
        if self.screen.has_unicode {
            return figures;
        }
        figures.replace('×', "x").replace('µ', "u")
    }

    /// As fine as the screen allows, and never nothing. The slowest entry gets all the `room`.
    fn bar(&self, seconds: f64, room: usize) -> String {
        let slowest = self.timings.iter().map(|it| it.seconds).fold(0.0, f64::max);
        let steps = |of_all: usize| ((seconds / slowest * of_all as f64).round() as usize).max(1);
        if !self.screen.has_unicode {
            return "#".repeat(steps(room));
        }
        let eighths = steps(8 * room);
        "█".repeat(eighths / 8) + BAR_ENDS[eighths % 8]
    }

    /// Writes `text` after `margin`, and wraps it so that it stays to the right of that.
    fn write(
        &self,
        out: &mut impl Write,
        margin: &str,
        text: &str,
        style: Style,
    ) -> io::Result<()> {
        let width = margin.len();
        let lines = textwrap::wrap(text, self.screen.columns.saturating_sub(width).max(1));
        for (number, line) in lines.iter().enumerate() {
            let margin = if number == 0 { margin } else { "" };
            writeln!(out, "{margin:width$}{style}{line}{style:#}")?;
        }
        Ok(())
    }
}

/// With one decimal, or as many more as two significant digits take: 12.3, 0.45, 0.0067.
fn ratio(ratio: f64) -> String {
    let decimals = (1.0 - ratio.log10().floor()).max(1.0) as usize;
    format!("{ratio:.decimals$}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finished(name: &str, seconds: f64, gain: Option<f64>) -> Entry {
        let timing = Timing {
            count: 4,
            seconds,
            gain,
            ..Timing::default()
        };
        entry(name, Outcome::Finished(timing))
    }

    fn entry(name: &str, outcome: Outcome) -> Entry {
        let (group, name) = (
            "Your sieves, each with its gain over its starter",
            name.into(),
        );
        Entry {
            group,
            name,
            outcome,
        }
    }

    fn chart(entries: Vec<Entry>, columns: usize, has_unicode: bool) -> String {
        let mut out = anstream::StripStream::new(Vec::new());
        let chart = Chart::new(
            &entries,
            Screen {
                columns,
                has_unicode,
            },
        );
        chart.draw(&mut out, 100_000_000).unwrap();
        String::from_utf8(out.into_inner()).unwrap()
    }

    fn drawn(columns: usize, has_unicode: bool) -> String {
        let skipped = "it does not compile; see kata check plane_segments".into();
        let entries = vec![
            finished("bools", 2e-5, None),
            finished("mine-parallel_segments", 1e-5, Some(123.4)),
            entry("mine-plane_segments", Outcome::Skipped { skipped }),
        ];
        chart(entries, columns, has_unicode)
    }

    #[test]
    fn no_line_is_wider_than_the_screen() {
        for columns in INDENT + 1..=120 {
            let chart = drawn(columns, true);
            let fits = |line: &str| line.chars().count() <= columns;
            assert!(chart.lines().all(fits), "{columns}:\n{chart}");
        }
    }

    #[test]
    fn without_unicode_all_is_ascii() {
        let chart = drawn(80, false);
        assert!(chart.is_ascii(), "{chart}");
        assert!(chart.contains("10.0 us    2.0x  gain 123.4x #"), "{chart}");
    }

    #[test]
    fn twice_the_speed_is_half_the_bar() {
        let chart = drawn(120, false);
        let lengths = chart.lines().map(|line| line.matches('#').count());
        let lengths: Vec<_> = lengths.filter(|&length| length > 0).collect();
        assert_eq!(lengths, [LONGEST_BAR, LONGEST_BAR / 2]);
    }

    #[test]
    fn no_figure_is_rounded_to_nothing() {
        let entries = vec![finished("a", 3e-8, None), finished("b", 2e-5, Some(0.04))];
        let chart = chart(entries, 80, true);
        assert!(
            chart.contains("30 ns") && chart.contains("0.0015×  gain 0.040×"),
            "{chart}"
        );
    }
}
