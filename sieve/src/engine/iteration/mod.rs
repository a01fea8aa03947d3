//! Reads a range of any width in bounded memory: cuts it into blocks, sieves each
//! when it is needed, and decodes it a batch at a time.

#[cfg(feature = "rayon")]
mod on_pool;
mod serial;
mod spans;

#[cfg(feature = "rayon")]
pub use on_pool::Order;
#[cfg(feature = "rayon")]
pub(crate) use on_pool::blocks_on_pool;
pub(crate) use serial::SievedPrimes;
pub(crate) use spans::BlockSpans;
