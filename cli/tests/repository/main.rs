//! The tests that read other parts of the repository, and so are left out of the package.

mod manual;
mod mine;
mod onward;
mod update;
