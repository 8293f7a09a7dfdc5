//! Drafts as people type them. One notation serves fields, files, links and the command.

mod error;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub use error::{Fault, NotationError};
pub use read::{read_groups, read_order};
pub use write::{write_groups, write_order};

/// Up to this many shafts, each digit of a group such as `124` is a shaft.
const MOST_DIGIT_SHAFTS: usize = 9;
