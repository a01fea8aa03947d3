//! `kata primes factor`.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, Read, Write};

use kata_sieve::factorize;

use super::lines::write_whole;
use super::splitter::{NumberText, Splitter};
use crate::number;
use crate::ui::failure::{Failure, cannot};
use crate::ui::messages::{print_error, print_warning};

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
        let texts: Vec<_> = self.numbers.iter().map(|it| it.to_string_lossy()).collect();
        if let Some(warning) = number::split_number_warning(&texts) {
            print_warning(warning);
        }
        for text in &texts {
            printer.factor(text, format_args!(""))?;
        }
        if texts.is_empty() {
            factor_input(&mut printer)?;
        }
        printer.flush()?;
        match printer.has_refused {
            false => Ok(()),
            true if texts.is_empty() => Err(Failure::Reported),
            true => Err(Failure::ReportedUsage),
        }
    }
}

/// Reads UTF-8, or UTF-16 after a byte-order mark. Whatever is malformed becomes U+FFFD,
/// which no number holds.
fn factor_input(printer: &mut Printer) -> Result<(), Failure> {
    let (mut decoder, mut splitter) = (encoding_rs::UTF_8.new_decoder(), Splitter::default());
    let (mut bytes, mut is_at_end) = ([0; 8192], false);
    while !is_at_end {
        let len = io::stdin().read(&mut bytes);
        let len = len.map_err(cannot("read", "the input".as_ref()))?;
        is_at_end = len == 0;
        // A byte becomes at most three, so with this much room the decoder takes them all.
        let mut text = String::with_capacity(4 * bytes.len());
        let _ = decoder.decode_to_string(&bytes[..len], &mut text, is_at_end);
        text.extend(is_at_end.then_some('\n'));

        let zero = text.find('\0');
        for NumberText { line, text } in splitter.feed(&text[..zero.unwrap_or(text.len())]) {
            printer.factor(&text, format_args!("line {line}: "))?;
        }
        // The next read may wait for someone who is waiting for these answers.
        printer.flush()?;
        if zero.is_some() {
            let cause = "the input is not text: it has a zero byte; save it as UTF-8";
            let line = splitter.line();
            return Err(Failure::Failed(format!("line {line}: {cause}")));
        }
    }
    Ok(())
}

/// Prints the factors of each number, or an error in their place.
#[derive(Default)]
struct Printer {
    exponents: bool,
    /// Whole lines that are not written yet: at most those for one read of the input.
    pending: Vec<u8>,
    has_refused: bool,
}

impl Printer {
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
        for (prime, exponent) in factorize(number).powers() {
            match self.exponents && exponent > 1 {
                true => write!(line, " {prime}^{exponent}")?,
                false => (0..exponent).try_for_each(|_| write!(line, " {prime}"))?,
            }
        }
        writeln!(line)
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
