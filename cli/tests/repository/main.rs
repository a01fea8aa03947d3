//! The tests that read other parts of the repository, and so are left out of the package.

mod layers;
mod manual;
mod mine;
mod onward;
mod untangle;
mod update;
