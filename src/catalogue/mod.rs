//! Every distinct weave of a size: counted, walked in order, numbered, filtered and shuffled.
//!
//! ```
//! use weave_atlas::catalogue::{Catalogue, Scope};
//!
//! let catalogue = Catalogue::new("4x4".parse()?, Scope::Weaves)?;
//! assert_eq!(catalogue.total(), 1446);
//!
//! // · · ■ ■
//! // · ■ ■ ·
//! // ■ ■ · ·
//! // ■ · · ■
//! let twill = catalogue.get(1228)?;
//! assert_eq!(twill.to_string(), "0011/0110/1100/1001");
//! assert_eq!(catalogue.number_of(&twill), Some(1228));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cell_groups;
mod count;
mod filter;
mod number_text;
mod numbered;
mod packing;
mod rank;
mod row_pruner;
mod row_set;
mod sample;
mod search;
mod shuffle;
#[cfg(test)]
mod tests;
mod tree;
mod variations;
#[doc(hidden)]
pub mod yordzhev;

use serde::{Deserialize, Serialize};

pub use count::{count_classes, count_patterns};
pub use filter::{Face, Filter, Symmetry};
pub(crate) use number_text::{grouped, parse_number};
pub use numbered::Catalogue;
#[doc(hidden)]
pub use numbered::Tally;
pub(crate) use search::{Search, Step};
pub(crate) use shuffle::Shuffle;
pub(crate) use tree::Direction;
pub(crate) use variations::Variations;

use crate::weave::Size;

/// The longest side that is walked and numbered: a row fits a byte and a whole pattern fits a word.
pub(crate) const MAX_NUMBERED_SIDE: usize = 8;
pub(crate) const MAX_SHUFFLED_SIDE: usize = 16;
pub(crate) const MAX_COUNTED_SIDE: usize = 64;

/// Which patterns a catalogue holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Scope {
    /// Those in which every thread interlaces: the paper's Qn.
    #[default]
    Weaves,
    /// Every binary grid: the paper's Bn.
    AllGrids,
}

/// Why the catalogue cannot answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CatalogueError {
    /// The size is past what this kind of work supports.
    #[error("{size} is too large: {work} goes up to {limit} threads a side")]
    TooLarge {
        /// The size asked for.
        size: Size,
        /// The kind of work, in words.
        work: &'static str,
        /// The longest side that it supports.
        limit: usize,
    },
    /// No class has the number.
    #[error("that number is out of range: {size} runs from 1 to {}", grouped(.total))]
    OutOfRange {
        /// The catalogue's size.
        size: Size,
        /// Its last number.
        total: u64,
    },
    /// A number was asked of a size with a single end or pick.
    #[error("{0} has no weaves: a thread needs at least two others to go over and under")]
    NoWeaves(Size),
    /// Text that is no whole number.
    #[error(
        "“{0}” is not a catalogue number: write digits, with or without commas, dots or spaces between the thousands"
    )]
    NotANumber(String),
}

fn check_side(size: Size, limit: usize, work: &'static str) -> Result<(), CatalogueError> {
    if size.longer_side() > limit {
        Err(CatalogueError::TooLarge { size, work, limit })
    } else {
        Ok(())
    }
}
