//! The grid to draw on, and the controls around it.

mod area;
mod broken_repeat;
mod clipboard;
mod controls;
mod found;
mod input;
mod keys;
mod notes;
mod pinch;
mod tools;
mod view;
mod viewport;
mod zoom;

pub use controls::{GridToolbar, TransformButtons};
pub use notes::GridNotes;
pub use view::GridView;
