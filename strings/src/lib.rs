#![doc = include_str!("../README.md")]
#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]

mod between;
mod delimiter;
mod ext;
mod prepared;
mod search;
#[cfg(feature = "std")]
pub mod stages;

pub use between::SubstringsBetween;
pub use delimiter::Delimiter;
pub use ext::SubstringExt;
pub use prepared::Prepared;
