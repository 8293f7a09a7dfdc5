//! Cloth as it would look off the loom and washed. `docs/cloth.md` describes the model.
//!
//! [`Sizes`] gives every thread a thickness and a spacing. `settle` finds where the threads lie.
//! `near` draws them one by one, in the yarns of `yarn`, and `far` draws many to a pixel.
//! [`ClothPainter`] chooses between those two for a [`ClothView`].

mod camera;
pub mod choices;
mod error;
mod fabric;
mod far;
mod hindrance;
mod holes;
mod light;
mod near;
mod numbers;
mod painter;
mod sett;
mod settle;
mod sizes;
mod swatch;
#[cfg(test)]
mod tests;
mod view;
mod viewpoint;
mod window;
mod yarn;

pub use camera::{Camera, ScaleBar};
pub use error::{ClothError, ClothWarning};
pub use holes::Holes;
pub use painter::ClothPainter;
pub use sett::Sett;
pub use sizes::Sizes;
pub use swatch::SwatchView;
pub use view::{ClothView, Frame, Look};
pub use viewpoint::{Move, Stage, Viewpoint};
