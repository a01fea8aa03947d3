//! Power sets by bitmask.

mod error;
pub mod stages;

pub use error::TooManyItems;
