//! From draft to cloth: how much yarn, and which thread comes next.
//!
//! A [`Sheet`] holds the sums for a draft and its project settings.
//! A [`Guide`] turns them into steps at the loom, and a [`Place`] says which step is next.
//! All lengths are in millimetres, and meet a system of units only when typed or shown.

mod error;
mod field;
pub mod figures;
mod guide;
mod place;
mod sett;
mod sheet;
mod sleying;
mod structure;
#[cfg(test)]
mod tests;
mod threads;
mod typed;
pub mod units;
mod winding;
mod yarn_count;

pub use error::InputError;
pub use field::{Field, Revision, at_usual_sett};
pub use guide::{Cue, Guide, Step};
pub use place::{Move, Place, Stage};
pub use sett::SettRange;
pub use sheet::{Heddles, Quantity, Sheet};
pub use sleying::Sleying;
pub use structure::Structure;
pub use threads::Material;
pub use typed::read_whole;
pub use winding::{Stripe, Winding};
pub use yarn_count::YarnCount;
