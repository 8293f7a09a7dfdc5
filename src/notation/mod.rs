//! Drafts as people type them. One notation serves fields, files, links and the command.

mod book_groups;
mod draft;
mod error;
mod fold;
mod hyphen;
pub mod names;
mod parts;
mod read;
#[cfg(test)]
mod tests;
pub mod typed_warp;
mod write;

pub use draft::{is_typed_draft, possible_run_in, read_draft};
pub use error::{DraftError, Fault, NotationError};
pub use fold::{Item, fold};
pub use hyphen::PossibleRun;
pub use parts::{retyped, says_as_drawn_in, write_part};
pub use read::{read_groups, read_order};
pub use write::{write_groups, write_order};

/// Up to this many shafts, each digit of a group such as `124` is a shaft.
const MOST_DIGIT_SHAFTS: usize = 9;
