//! `kata primes count`.

use std::io::{self, Write};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use kata_sieve::variants::{Stopped, VARIANTS, Variant};

use super::options::Options;
use crate::number;
use crate::ui::failure::Failure;
use crate::ui::progress::ProgressBar;

/// Count the primes, or the tuplets, in a range
#[derive(Debug, clap::Args)]
#[command(
    override_usage = "kata primes count [OPTIONS] [START] STOP",
    after_help = format!("{}\n\nExamples:\n  kata primes count 1e12\n  kata primes count 1e9 2e9 --variant simd", number::HELP),
)]
pub(crate) struct Args {
    #[command(flatten)]
    options: Options,
    /// Sieve every number with this variant [default: the fastest way, on all cores]
    #[arg(long, value_name = "NAME", value_parser = variant_parser())]
    variant: Option<&'static Variant>,
}

fn variant_parser() -> impl TypedValueParser<Value = &'static Variant> {
    let values = VARIANTS
        .iter()
        .map(|variant| PossibleValue::new(variant.name).help(variant.idea));
    PossibleValuesParser::new(values).try_map(|name| Variant::named(&name).ok_or("no such variant"))
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let range = self.options.range()?;
        let pool = self.options.threads.pool()?;
        if self.variant.is_none() && self.options.tuplets.is_none() {
            kata_sieve::check_memory_to_count(range.clone())
                .map_err(|why| Failure::Failed(why.to_string()))?;
        }
        let count: Result<u64, Stopped> = ProgressBar::show("counting", |progress| {
            let mut watch = progress.watch();
            pool.install(|| match (self.variant, self.options.tuplets) {
                (None, None) => Ok(watch.par_count_primes(range)?),
                (None, Some(kind)) => Ok(watch.par_count_tuplets(kind, range)?),
                (Some(variant), None) => watch.count_primes_by(variant, range),
                (Some(variant), Some(kind)) => watch.count_tuplets_by(variant, kind, range),
            })
        });
        let count = count.map_err(|why| {
            Failure::Usage(format!(
                "{why} with this variant; `simd` and `parallel` take any limit"
            ))
        })?;
        Ok(writeln!(io::stdout(), "{count}")?)
    }
}
