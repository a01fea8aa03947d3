//! `kata primes factor`.

use std::io::{self, BufWriter, Write};

use kata_sieve::factorize;

use super::entries::{Entry, Splitter};
use crate::failure::{Failure, print_error};
use crate::number;

/// Print the prime factors of each number
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\nExamples:\n  kata primes factor 12 2^64-1\n  kata primes factor < numbers.txt", number::HELP))]
pub(crate) struct Args {
    /// The numbers [default: those on standard input, between spaces or on lines]
    #[arg(value_name = "N", allow_negative_numbers = true, value_parser = number::parse)]
    numbers: Vec<u64>,
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let out = &mut BufWriter::new(io::stdout().lock());
        if self.numbers.is_empty() {
            return factor_input(&mut io::stdin().lock(), out);
        }
        for number in self.numbers {
            write_factors(out, number)?;
        }
        Ok(out.flush()?)
    }
}

fn factor_input(input: &mut impl io::BufRead, out: &mut impl Write) -> Result<(), Failure> {
    let (mut splitter, mut outcome) = (Splitter::default(), Ok(()));
    loop {
        let bytes = match input.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            read => {
                read.map_err(|error| Failure::Failed(format!("cannot read the input: {error}")))?
            }
        };
        let (len, entries) = (bytes.len(), splitter.feed(bytes));
        input.consume(len);
        for Entry { line, text } in entries {
            match number::parse(&text) {
                Ok(number) => write_factors(out, number)?,
                Err(why) => {
                    out.flush()?;
                    print_error(format_args!(
                        "line {line}: cannot factor '{}': {why}",
                        excerpt(&text)
                    ));
                    outcome = Err(Failure::Reported);
                }
            }
        }
        // The next read may wait for someone who is waiting for these answers.
        out.flush()?;
        if let Some(line) = splitter.binary_from_line() {
            return Err(Failure::Failed(format!(
                "line {line}: the input is not text: it has a zero byte"
            )));
        }
        if len == 0 {
            return outcome;
        }
    }
}

fn write_factors(out: &mut impl Write, number: u64) -> io::Result<()> {
    write!(out, "{number}:")?;
    factorize(number).try_for_each(|prime| write!(out, " {prime}"))?;
    writeln!(out)
}

/// The start of `text`, safe to show on a terminal.
fn excerpt(text: &str) -> String {
    let mut chars = text.chars();
    let start: String = chars
        .by_ref()
        .take(40)
        .flat_map(char::escape_debug)
        .collect();
    start + chars.next().map_or("", |_| "…")
}
