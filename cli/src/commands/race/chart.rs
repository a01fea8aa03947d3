//! Draws a race as a bar chart that fits the screen.

use std::io::{self, Write};

use anstyle::Style;
use indicatif::HumanCount;

use super::entry::{Entry, Gain, Outcome};
use crate::ui::screen::Screen;
use crate::ui::style::{BOLD, CYAN, DIM, GREEN};

const LONGEST_BAR: usize = 32;
/// With less room for the bars, each name gets a line of its own.
const SHORTEST_BAR: usize = 8;
const INDENT: usize = 2;

/// Entries under a heading.
pub(super) struct Group {
    title: &'static str,
    pub(super) entries: Vec<Entry>,
}

impl Group {
    pub(super) fn new(title: &'static str, entries: Vec<Entry>) -> Self {
        Self { title, entries }
    }
}

/// What the length of a bar shows. Time tells the slow entries apart, and speed the fast.
#[derive(Debug, Clone, Copy)]
pub(super) enum Bars {
    Time,
    Speed,
}

/// The characters that depend on the locale.
struct Glyphs {
    times: char,
    micro: char,
    block: &'static str,
    /// The end of a bar, by how much of its last column is filled.
    ends: &'static [&'static str],
}

const UNICODE: Glyphs = Glyphs {
    times: '×',
    micro: 'µ',
    block: "█",
    ends: &["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"],
};
const ASCII: Glyphs = Glyphs {
    times: 'x',
    micro: 'u',
    block: "#",
    ends: &[""],
};

pub(super) struct Chart<'a> {
    groups: &'a [Group],
    bars: Bars,
    columns: usize,
    glyphs: Glyphs,
}

/// Where the parts of a row go.
struct Layout {
    /// The figures follow the name, and are not below it.
    is_one_line: bool,
    /// The column at which the figures begin.
    figures_at: usize,
    figures_width: usize,
    bar_width: usize,
}

impl<'a> Chart<'a> {
    pub(super) fn new(groups: &'a [Group], bars: Bars, screen: Screen) -> Self {
        Self {
            groups,
            bars,
            columns: screen.columns,
            glyphs: if screen.has_unicode { UNICODE } else { ASCII },
        }
    }

    pub(super) fn draw(&self, out: &mut impl Write, limit: u64) -> io::Result<()> {
        let faster = match self.bars {
            Bars::Time => "Shorter",
            Bars::Speed => "Longer",
        };
        let heading = format!(
            "Counting the primes up to {}. {faster} is faster.",
            HumanCount(limit)
        );
        self.write_wrapped(out, &heading, Style::new())?;

        let layout = self.layout();
        for (group, colour) in self.groups.iter().zip([CYAN, GREEN]) {
            writeln!(out)?;
            self.write_wrapped(out, group.title, BOLD)?;
            for entry in &group.entries {
                self.draw_row(out, entry, &layout, colour)?;
            }
        }
        Ok(())
    }

    /// Says what the finishers have found.
    pub(super) fn conclude(&self, out: &mut impl Write, count: Option<u64>) -> io::Result<()> {
        let conclusion = match (count.map(HumanCount), self.times().count()) {
            (None, _) => "None could take this limit. Try: kata primes count".to_owned(),
            (Some(count), 1) => format!("The only one to finish finds {count} primes."),
            (Some(count), finishers) => format!("All {finishers} agree: {count} primes."),
        };
        writeln!(out)?;
        self.write_wrapped(out, &conclusion, Style::new())
    }

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.groups.iter().flat_map(|group| &group.entries)
    }

    fn times(&self) -> impl Iterator<Item = f64> {
        self.entries().filter_map(|entry| entry.outcome.seconds())
    }

    fn layout(&self) -> Layout {
        let name_width = self.entries().map(|entry| entry.name.len()).max();
        let after_name = INDENT + name_width.unwrap_or(0) + 1;
        let figures = self.entries().filter_map(|entry| self.figures(entry));
        let figures_width = figures.map(|text| text.chars().count()).max().unwrap_or(0);

        let is_one_line = after_name + figures_width + 1 + SHORTEST_BAR <= self.columns;
        let figures_at = if is_one_line { after_name } else { INDENT };
        let room = self.columns.saturating_sub(figures_at + figures_width + 1);
        Layout {
            is_one_line,
            figures_at,
            figures_width,
            bar_width: room.min(LONGEST_BAR),
        }
    }

    fn draw_row(
        &self,
        out: &mut impl Write,
        entry: &Entry,
        layout: &Layout,
        colour: Style,
    ) -> io::Result<()> {
        let mut margin = format!("{:INDENT$}{}", "", entry.name);
        if !layout.is_one_line {
            self.write_wrapped(out, &margin, Style::new())?;
            margin.clear();
        }
        let margin = format!("{margin:0$}", layout.figures_at);

        if let Outcome::Skipped { skipped } = &entry.outcome {
            return self.write_hanging(out, &margin, &format!("skipped: {skipped}"), DIM);
        }
        let figures = self.figures(entry).unwrap_or_default();
        match entry.outcome.seconds().filter(|_| layout.bar_width > 0) {
            Some(seconds) => {
                let (bar, width) = (self.bar(seconds, layout.bar_width), layout.figures_width);
                writeln!(out, "{margin}{figures:width$} {colour}{bar}{colour:#}")
            }
            None => self.write_hanging(out, &margin, &figures, Style::new()),
        }
    }

    /// A finisher's time, its speed against the first finisher, and any gain.
    fn figures(&self, entry: &Entry) -> Option<String> {
        let (seconds, times) = (entry.outcome.seconds()?, self.glyphs.times);
        let (time, speed) = (self.duration(seconds), self.times().next()? / seconds);
        let gain = match entry.gain {
            None => String::new(),
            Some(Gain::Untouched) => "  untouched".to_owned(),
            Some(Gain::TimesAsFast(gain)) => format!("  gain {gain:5.1}{times}"),
        };
        Some(format!("{time:>9} {speed:6.1}{times}{gain}"))
    }

    fn duration(&self, seconds: f64) -> String {
        match seconds {
            1.0.. => format!("{seconds:.2} s "),
            0.001.. => format!("{:.1} ms", seconds * 1e3),
            _ => format!("{:.1} {}s", seconds * 1e6, self.glyphs.micro),
        }
    }

    /// As fine as the glyphs allow, and never nothing.
    fn bar(&self, seconds: f64, width: usize) -> String {
        let fraction = match self.bars {
            Bars::Time => seconds / self.times().fold(seconds, f64::max),
            Bars::Speed => self.times().fold(seconds, f64::min) / seconds,
        };
        let Glyphs { block, ends, .. } = self.glyphs;
        let steps = ((fraction * (width * ends.len()) as f64).round() as usize).max(1);
        block.repeat(steps / ends.len()) + ends[steps % ends.len()]
    }

    fn write_wrapped(&self, out: &mut impl Write, text: &str, style: Style) -> io::Result<()> {
        self.write_hanging(out, "", text, style)
    }

    /// Writes `text` after `margin`, and wraps it so that it stays to the right of that.
    fn write_hanging(
        &self,
        out: &mut impl Write,
        margin: &str,
        text: &str,
        style: Style,
    ) -> io::Result<()> {
        let width = margin.len();
        let lines = textwrap::wrap(text, self.columns.saturating_sub(width).max(1));
        for (number, line) in lines.iter().enumerate() {
            let margin = if number == 0 { margin } else { "" };
            writeln!(out, "{margin:width$}{style}{line}{style:#}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(bars: Bars, columns: usize, has_unicode: bool) -> String {
        let finished = |name: &str, seconds, gain| Entry {
            name: name.into(),
            outcome: Outcome::Finished { count: 4, seconds },
            gain,
        };
        let reason = Outcome::skipped("it does not compile; see kata check plane_segments");
        let entries = vec![
            finished("bools", 2e-5, None),
            finished(
                "mine-parallel_segments",
                1e-5,
                Some(Gain::TimesAsFast(123.4)),
            ),
            Entry::new("mine-plane_segments".into(), reason),
        ];
        let groups = [Group::new(
            "Your sieves, each with its gain over its starter",
            entries,
        )];
        let chart = Chart::new(
            &groups,
            bars,
            Screen {
                columns,
                has_unicode,
            },
        );
        let mut out = anstream::StripStream::new(Vec::new());
        chart.draw(&mut out, 100_000_000).unwrap();
        chart.conclude(&mut out, Some(4)).unwrap();
        String::from_utf8(out.into_inner()).unwrap()
    }

    #[test]
    fn no_line_is_wider_than_the_screen() {
        for columns in INDENT + 1..=120 {
            let chart = drawn(Bars::Time, columns, true);
            assert!(
                chart.lines().all(|line| line.chars().count() <= columns),
                "{columns}:\n{chart}"
            );
        }
    }

    #[test]
    fn without_unicode_all_is_ascii() {
        let chart = drawn(Bars::Time, 80, false);
        assert!(
            chart.is_ascii() && chart.contains("10.0 us    2.0x  gain 123.4x #"),
            "{chart}"
        );
    }

    #[test]
    fn twice_the_speed_is_half_the_time() {
        let lengths = |bars| -> Vec<usize> {
            let chart = drawn(bars, 120, false);
            let lengths = chart.lines().map(|line| line.matches('#').count());
            lengths.filter(|&length| length > 0).collect()
        };
        assert_eq!(lengths(Bars::Time), [LONGEST_BAR, LONGEST_BAR / 2]);
        assert_eq!(lengths(Bars::Speed), [LONGEST_BAR / 2, LONGEST_BAR]);
    }
}
