//! Cloth as pixels, drafts as pixels or SVG, and findings as sentences.

mod axis;
pub mod check_words;
mod cloth;
pub mod differences;
mod float_marks;
mod layout;
mod marks;
mod paint;
pub mod print;
mod sheet;
mod sprite;
mod surface;
#[cfg(test)]
mod tests;
mod thumbnail;
pub mod words;

pub use axis::{Axis, Metrics, Place, Ruler};
pub use cloth::{ClothPainter, ClothView};
pub use layout::Layout;
pub use marks::Marks;
pub use sheet::{Sheet, Square};
pub use surface::{Align, Label, Raster, Rect, Surface, Svg};
pub use thumbnail::Thumbnail;
