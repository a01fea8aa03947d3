//! The arguments that `count` and `list` share.

use std::ops::RangeInclusive;

use kata_sieve::TupletKind;

use crate::commands::threads::Threads;
use crate::number::{self, NumberError};
use crate::ui::failure::Failure;
use crate::ui::messages::print_warning;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// The ends of the range, both included; START is 0 if left out
    #[arg(value_name = "[START] STOP", required = true, allow_negative_numbers = true, value_parser = text_and_value)]
    ends: Vec<(String, u64)>,
    #[command(flatten)]
    pub(super) threads: Threads,
    /// Look for K primes in a row, from twins (2) to sextuplets (6)
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = tuplet_kind)]
    pub(super) tuplets: Option<TupletKind>,
}

impl Options {
    pub(super) fn range(&self) -> Result<RangeInclusive<u64>, Failure> {
        let (texts, ends): (Vec<String>, Vec<u64>) = self.ends.iter().cloned().unzip();
        if let Some(warning) = number::split_number_warning(&texts) {
            print_warning(warning);
        }
        match ends[..] {
            [stop] => Ok(0..=stop),
            [start, stop] if start <= stop => Ok(start..=stop),
            [start, stop] => Err(Failure::Usage(format!(
                "START ({start}) is above STOP ({stop})"
            ))),
            _ => Err(Failure::Usage(format!(
                "expected [START] STOP, but got {} numbers",
                self.ends.len()
            ))),
        }
    }
}

fn text_and_value(text: &str) -> Result<(String, u64), NumberError> {
    Ok((text.to_owned(), number::parse_item(text)?))
}

fn tuplet_kind(size: &str) -> Result<TupletKind, &'static str> {
    let kind = size.trim().parse().ok().and_then(TupletKind::of_size);
    kind.ok_or("a tuplet has 2 to 6 primes")
}
