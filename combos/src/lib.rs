#![cfg_attr(all(feature = "bitvec", feature = "rayon"), doc = include_str!("../README.md"))]
#![cfg_attr(
    not(all(feature = "bitvec", feature = "rayon")),
    doc = "Power sets and combinations by bitmask. Start at [`SubsetsExt`]."
)]
#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]

mod error;
mod ext;
mod gray;
mod order;
#[cfg(feature = "rayon")]
mod parallel;
mod sizes;
#[cfg(feature = "std")]
pub mod stages;
mod subset;
mod subsets;
#[cfg(feature = "bitvec")]
mod wide;

pub use error::TooManyItems;
pub use ext::SubsetsExt;
pub use gray::{Change, GrayStep, GraySubsets};
pub use order::{AnySize, Selection};
#[cfg(feature = "rayon")]
pub use parallel::ParSubsets;
pub use sizes::OfSize;
pub use subset::{Indices, Items, Subset};
pub use subsets::Subsets;
#[cfg(feature = "bitvec")]
pub use wide::{WideSubset, WideSubsets};
