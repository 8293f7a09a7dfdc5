//! Drafts as pixels or SVG, and findings as sentences.

mod axis;
pub mod check_words;
pub mod differences;
mod float_marks;
mod layout;
mod marks;
mod paint;
pub mod print;
mod sheet;
mod surface;
#[cfg(test)]
mod tests;
mod thumbnail;
pub mod words;

pub use axis::{Axis, Metrics, Place, Ruler};
pub use layout::Layout;
pub use marks::Marks;
pub use sheet::{Sheet, Square};
pub use surface::{Align, Label, Raster, Rect, Surface, Svg};
pub use thumbnail::Thumbnail;
