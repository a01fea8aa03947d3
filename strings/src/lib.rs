#![doc = include_str!("../README.md")]
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

mod backward;
mod between;
mod delimiter;
mod ext;
mod predicate;
mod prepared;
mod search;
#[cfg(feature = "std")]
pub mod stages;
mod text;
mod words;

pub use between::SubstringsBetween;
pub use delimiter::Delimiter;
pub use ext::SubstringExt;
pub use predicate::{IntoDelimiter, Predicate};
pub use prepared::Prepared;
