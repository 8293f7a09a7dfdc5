//! Cloth as it would look off the loom and washed. `docs/cloth.md` describes the model.

mod error;
mod hindrance;
mod sett;
mod sizes;

pub use error::{ClothError, ClothWarning};
pub use sett::Sett;
pub use sizes::Sizes;
