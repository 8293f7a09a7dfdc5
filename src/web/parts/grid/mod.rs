//! The grid to draw on, and the controls around it.

mod broken_repeat;
mod controls;
mod input;
mod notes;
mod tools;
mod view;
mod viewport;

pub use controls::{GridToolbar, TransformButtons};
pub use notes::GridNotes;
pub use view::GridView;
