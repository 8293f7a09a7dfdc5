//! The bit matrix, and all that can be said about one weave or a pair of them.
//!
//! A row is a pick, a column is an end, and 1 is warp on top. Threads are counted from 0 in code
//! and from 1 in anything a person reads.
//!
//! ```
//! use weave_atlas::weave::{Facts, Pattern};
//!
//! // ■ ■ · ·
//! // · ■ ■ ·
//! // · · ■ ■
//! // ■ · · ■
//! let twill: Pattern = "1100/0110/0011/1001".parse()?;
//! let facts = Facts::of(&twill);
//! assert_eq!(facts.canonical.pattern.to_string(), "0011/1001/1100/0110");
//! assert_eq!((facts.shafts, facts.floats.longest()), (4, Some(2)));
//! # Ok::<(), weave_atlas::weave::PatternError>(())
//! ```

mod bits;
mod body;
mod canonical;
// Only the command and the page write codes, and the wasm benchmark is built with neither.
#[cfg_attr(all(target_arch = "wasm32", not(feature = "web")), allow(dead_code))]
mod code;
mod compare;
mod distance;
mod facts;
mod floats;
mod layers;
#[cfg(test)]
pub(crate) mod naive;
mod named;
mod pattern;
mod regularity;
mod shift;
mod size;
#[cfg(test)]
mod tests;
mod threads;
mod transform;

pub(crate) use bits::short_digest;
pub use body::Area;
pub(crate) use body::repeating_rows;
pub use canonical::Canonical;
pub(crate) use canonical::Class;
pub(crate) use code::{Code, CodeKind, cells_of_runs};
pub use compare::{Likeness, Verdict};
#[doc(hidden)]
pub use distance::{Nearest, NoDistance};
pub use facts::Facts;
pub use floats::{FloatLengths, Floats};
pub use layers::Layers;
pub(crate) use named::STARTERS;
pub use named::{Diagonal, Name};
pub use pattern::{Pattern, PatternError};
pub use shift::Shift;
pub use size::{Size, SizeError};
pub use threads::Threads;
pub(crate) use threads::period;
pub use transform::{Sameness, Transform};
