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
mod families;
mod family_count;
mod filter;
#[cfg(any(test, not(target_arch = "wasm32")))]
mod lines;
mod linked_cells;
mod listing;
mod number_text;
mod numbered;
mod on_warp;
mod packing;
mod rank;
mod regular;
mod row_pruner;
mod row_set;
mod sample;
mod search;
mod shuffle;
mod symmetry_pruner;
#[cfg(test)]
pub(crate) mod tests;
mod tree;
mod variations;
#[doc(hidden)]
pub mod yordzhev;

use serde::{Deserialize, Serialize};

pub use count::{count_classes, count_patterns};
pub use error::CatalogueError;
use error::Work;
pub(crate) use families::{Folded, family_of};
pub use family_count::count_families;
pub use filter::{Face, Filter, Symmetry};
#[cfg(any(test, not(target_arch = "wasm32")))]
pub(crate) use lines::Lines;
pub(crate) use listing::Listing;
pub(crate) use number_text::{grouped, parse_number, rounded};
pub use numbered::Catalogue;
#[doc(hidden)]
pub use numbered::Tally;
pub(crate) use on_warp::{Hold, MAX_WARP_PICKS, MAX_WARP_SHAFTS, Warp, WarpOrder};
pub(crate) use regular::RegularFirst;
pub(crate) use search::{Search, Step};
pub(crate) use shuffle::Shuffle;
pub(crate) use tree::Direction;
pub(crate) use variations::variations;

/// The longest side that is walked and numbered: a row fits a byte and a whole pattern fits a word.
pub(crate) const MAX_NUMBERED_SIDE: usize = 8;
pub(crate) const MAX_SHUFFLED_SIDE: usize = 16;
pub(crate) const MAX_COUNTED_SIDE: usize = 64;
const MAX_VARIED_SIDE: usize = 128;

/// Which patterns a catalogue holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Scope {
    /// Those in which every thread interlaces: Qn in Yordzhev's paper.
    #[default]
    Weaves,
    /// Every binary grid: Bn in Yordzhev's paper.
    AllGrids,
}
