//! What every command shares in talking to the user: errors, colours, the terminal and progress bars.

pub(crate) mod failure;
pub(crate) mod messages;
pub(crate) mod progress;
pub(crate) mod screen;
pub(crate) mod style;
