//! `kata primes factor`.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, BufRead, Write};

use kata_sieve::factorize;

use super::entries::{Entry, Splitter};
use super::lines::write_whole;
use crate::number;
use crate::ui::failure::{Failure, print_error, print_warning};

/// Print the prime factors of each number
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\nExamples:\n  kata primes factor 12 \"2^64-1\"\n  kata primes factor --exponents 3000\n  kata primes factor < numbers.txt", number::HELP))]
pub(crate) struct Args {
    /// The numbers [default: those on standard input, between spaces or on lines]
    #[arg(value_name = "N", allow_negative_numbers = true)]
    numbers: Vec<OsString>,
    /// Write a repeated factor as a power, as in 3000: 2^3 3 5^3
    #[arg(long)]
    exponents: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let mut printer = Printer {
            exponents: self.exponents,
            ..Printer::default()
        };
        if self.numbers.is_empty() {
            return factor_input(&mut io::stdin().lock(), &mut printer);
        }
        let texts: Vec<_> = self.numbers.iter().map(|it| it.to_string_lossy()).collect();
        if let Some(warning) = number::split_number_warning(&texts) {
            print_warning(warning);
        }
        for text in &texts {
            printer.factor(text, format_args!(""))?;
        }
        printer.flush()?;
        match printer.has_refused {
            true => Err(Failure::ReportedUsage),
            false => Ok(()),
        }
    }
}

fn factor_input(input: &mut impl BufRead, printer: &mut Printer) -> Result<(), Failure> {
    let mut splitter = Splitter::default();
    loop {
        let bytes = match input.fill_buf() {
            Ok(bytes) => bytes,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => return Err(Failure::Failed(format!("cannot read the input: {error}"))),
        };
        let (len, entries) = (bytes.len(), splitter.feed(bytes));
        input.consume(len);
        for Entry { line, text } in entries {
            printer.factor(&text, format_args!("line {line}: "))?;
        }
        // The next read may wait for someone who is waiting for these answers.
        printer.flush()?;
        if let Some(line) = splitter.binary_from_line() {
            return Err(Failure::Failed(format!(
                "line {line}: the input is not text: it has a zero byte; save it as UTF-8"
            )));
        }
        match (len, printer.has_refused) {
            (0, true) => return Err(Failure::Reported),
            (0, false) => return Ok(()),
            _ => {}
        }
    }
}

/// Prints the factors of each number, or an error in their place.
#[derive(Default)]
struct Printer {
    exponents: bool,
    /// Whole lines that are not written yet.
    pending: Vec<u8>,
    has_refused: bool,
}

impl Printer {
    /// Fewer bytes at a time would mean more system calls, and more a longer wait.
    const BATCH: usize = 16 * 1024;

    /// `place` says where `text` stood, and starts the error if `text` is no number.
    fn factor(&mut self, text: &str, place: fmt::Arguments) -> io::Result<()> {
        let why = match number::parse_item(text) {
            Ok(number) => return self.add(number),
            Err(why) => why,
        };
        self.has_refused = true;
        self.flush()?;
        print_error(format!("{place}cannot factor '{}': {why}", start_of(text)));
        Ok(())
    }

    fn add(&mut self, number: u64) -> io::Result<()> {
        let line = &mut self.pending;
        write!(line, "{number}:")?;
        if self.exponents {
            for power in factorize(number).powers() {
                match power {
                    (prime, 1) => write!(line, " {prime}")?,
                    (prime, exponent) => write!(line, " {prime}^{exponent}")?,
                }
            }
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

/// The start of `text`, safe to show on a terminal.
fn start_of(text: &str) -> String {
    let mut chars = text.trim().chars();
    let escaped = |character: char| match character {
        '"' | '\'' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    let start: String = chars.by_ref().take(40).map(escaped).collect();
    start + chars.next().map_or("", |_| "…")
}
