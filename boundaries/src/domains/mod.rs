//! The domains. Each is a shape and a list of classes, on top of `core`.

// Numbers and choices.
pub(crate) mod floats;
pub(crate) mod integers;
mod magnitudes;
pub(crate) mod one_of;
mod series;

// Text.
pub(crate) mod characters;
mod pattern;
mod repeats;
mod syntax;
pub(crate) mod text;
mod text_classes;

// Domains made of other domains.
pub(crate) mod corners;
pub(crate) mod delimited;
mod lists;
mod optional;
pub(crate) mod part;
mod placement;
pub(crate) mod ranges;
mod relations;
pub(crate) mod text_pair;
pub(crate) mod tuples;
pub(crate) mod vecs;
