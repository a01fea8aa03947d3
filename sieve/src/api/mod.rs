//! The top layer: the public functions. Each picks the cheapest method for its
//! input: a table, a primality test, the sieve or the formula.

/// `last`, `min` and `max` for a rising, double-ended iterator, without reading what lies between.
macro_rules! answers_from_the_ends {
    () => {
        fn last(mut self) -> Option<Self::Item> {
            self.next_back()
        }

        fn min(mut self) -> Option<Self::Item> {
            self.next()
        }

        fn max(self) -> Option<Self::Item> {
            self.last()
        }
    };
}

pub(crate) mod count;
pub(crate) mod factor;
pub(crate) mod nth;
#[cfg(feature = "rayon")]
pub(crate) mod par;
pub(crate) mod primality;
pub(crate) mod primes;
pub(crate) mod table;
pub(crate) mod tuplets;
mod unread;
pub(crate) mod up_to;
pub(crate) mod watch;
