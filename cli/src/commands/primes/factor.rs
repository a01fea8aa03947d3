//! `kata primes factor`.

use std::io::{self, BufRead, Write};

use kata_sieve::factorize;

use super::entries::{Entry, Splitter};
use super::lines::write_whole;
use crate::number::{self, Typed};
use crate::ui::failure::{Failure, print_error, print_warning};

/// Print the prime factors of each number
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\nExamples:\n  kata primes factor 12 \"2^64-1\"\n  kata primes factor --exponents 3000\n  kata primes factor < numbers.txt", number::HELP))]
pub(crate) struct Args {
    /// The numbers [default: those on standard input, between spaces or on lines]
    #[arg(value_name = "N", allow_negative_numbers = true, value_parser = Typed::parse)]
    numbers: Vec<Typed>,
    /// Write a repeated factor as a power, as in 3000: 2^3 3 5^3
    #[arg(long)]
    exponents: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let mut answers = Answers {
            exponents: self.exponents,
            pending: Vec::new(),
        };
        if self.numbers.is_empty() {
            return factor_input(&mut io::stdin().lock(), &mut answers);
        }
        if let Some(doubt) = number::doubt(&self.numbers) {
            print_warning(doubt);
        }
        for number in self.numbers {
            answers.add(number.value)?;
        }
        Ok(answers.flush()?)
    }
}

fn factor_input(input: &mut impl BufRead, answers: &mut Answers) -> Result<(), Failure> {
    let (mut splitter, mut doubts) = (Splitter::default(), Doubts::default());
    let mut outcome = Ok(());
    loop {
        let bytes = match input.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            read => {
                read.map_err(|error| Failure::Failed(format!("cannot read the input: {error}")))?
            }
        };
        let (len, entries) = (bytes.len(), splitter.feed(bytes));
        input.consume(len);
        for entry in entries {
            let (line, number) = (entry.line, number::parse_item(&entry.text));
            match number {
                Ok(number) => answers.add(number)?,
                Err(why) => {
                    answers.flush()?;
                    let text = excerpt(&entry.text);
                    print_error(format_args!("line {line}: cannot factor '{text}': {why}"));
                    outcome = Err(Failure::Reported);
                }
            }
            if let Some(doubt) = doubts.after(entry, number.is_ok()) {
                answers.flush()?;
                print_warning(format_args!("line {line}: {doubt}"));
            }
        }
        // The next read may wait for someone who is waiting for these answers.
        answers.flush()?;
        if let Some(line) = splitter.binary_from_line() {
            return Err(Failure::Failed(format!(
                "line {line}: the input is not text: it has a zero byte; save it as UTF-8"
            )));
        }
        if len == 0 {
            return outcome;
        }
    }
}

/// The lines for standard output.
struct Answers {
    exponents: bool,
    pending: Vec<u8>,
}

impl Answers {
    /// Fewer bytes at a time would mean more system calls, and more a longer wait.
    const BATCH: usize = 16 * 1024;

    fn add(&mut self, number: u64) -> io::Result<()> {
        let line = &mut self.pending;
        write!(line, "{number}:")?;
        if self.exponents {
            factorize(number)
                .powers()
                .try_for_each(|power| match power {
                    (prime, 1) => write!(line, " {prime}"),
                    (prime, exponent) => write!(line, " {prime}^{exponent}"),
                })?;
        } else {
            factorize(number).try_for_each(|prime| write!(line, " {prime}"))?;
        }
        writeln!(line)?;
        if self.pending.len() >= Self::BATCH {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        write_whole(&mut io::stdout().lock(), &self.pending)?;
        self.pending.clear();
        Ok(())
    }
}

/// Finds the first line of the input whose numbers may have been meant as one.
#[derive(Default)]
struct Doubts {
    line: u64,
    numbers_of_line: Vec<String>,
    has_warned: bool,
}

impl Doubts {
    /// A line with more numbers than this is plainly a list, and the rest are not kept.
    const MOST_NUMBERS: usize = 16;

    fn after(&mut self, entry: Entry, is_number: bool) -> Option<String> {
        if entry.line != self.line {
            self.line = entry.line;
            self.numbers_of_line.clear();
        }
        if is_number && self.numbers_of_line.len() < Self::MOST_NUMBERS {
            self.numbers_of_line.push(entry.text);
        }
        if !entry.ends_line || self.has_warned {
            return None;
        }
        let doubt = number::doubt(&self.numbers_of_line);
        self.has_warned = doubt.is_some();
        doubt
    }
}

/// The start of `text`, safe to show on a terminal.
fn excerpt(text: &str) -> String {
    let mut chars = text.chars();
    let escaped = |character: char| match character {
        '"' | '\'' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    let start: String = chars.by_ref().take(40).map(escaped).collect();
    start + chars.next().map_or("", |_| "…")
}
