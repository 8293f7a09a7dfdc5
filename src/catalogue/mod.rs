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

mod count;
mod error;
mod filter;
mod linked_cells;
mod number_text;
mod numbered;
mod packing;
mod rank;
mod row_pruner;
mod row_set;
mod sample;
mod search;
mod shuffle;
mod symmetry_pruner;
#[cfg(test)]
mod tests;
mod tree;
mod variations;
#[doc(hidden)]
pub mod yordzhev;

use serde::{Deserialize, Serialize};

pub use count::{count_classes, count_patterns};
pub use error::CatalogueError;
use error::Work;
pub use filter::{Face, Filter, Symmetry};
pub(crate) use number_text::{grouped, parse_number};
pub use numbered::Catalogue;
#[doc(hidden)]
pub use numbered::Tally;
pub(crate) use search::{Search, Step};
pub(crate) use shuffle::Shuffle;
pub(crate) use tree::Direction;
pub(crate) use variations::Variations;

/// The longest side that is walked and numbered: a row fits a byte and a whole pattern fits a word.
pub(crate) const MAX_NUMBERED_SIDE: usize = 8;
pub(crate) const MAX_SHUFFLED_SIDE: usize = 16;
pub(crate) const MAX_COUNTED_SIDE: usize = 64;
const MAX_VARIED_SIDE: usize = 128;

/// Which patterns a catalogue holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Scope {
    /// Those in which every thread interlaces: the paper's Qn.
    #[default]
    Weaves,
    /// Every binary grid: the paper's Bn.
    AllGrids,
}
