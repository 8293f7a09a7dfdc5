//! A small piece of cloth whose design reads at a glance, with its grid in the corner.

use serde::{Deserialize, Serialize};

use super::{ClothError, ClothPainter, ClothView, Frame, Look};
use crate::{
    draft::Draft,
    render::{Layout, Raster, Thumbnail},
};

/// A larger weave's grid would be too fine to read in the corner.
const LONGEST_SIDE_IN_CORNER: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SwatchView {
    pub layout: Layout,
    pub width: usize,
    pub height: usize,
    /// The picture's pixels to one of the page's.
    pub density: f64,
}

impl ClothPainter {
    pub fn swatch(&mut self, draft: &Draft, swatch: &SwatchView) -> Result<Raster, ClothError> {
        let side = draft.size().longer_side();
        let pitch = match side {
            ..=4 => 9.0,
            5..=8 => 7.5,
            9..=16 => 5.5,
            17..=48 => 4.4,
            _ => 2.0,
        };
        let view = ClothView {
            look: Look::Face,
            layout: swatch.layout,
            frame: Frame::Pitch(pitch * swatch.density),
            width: swatch.width,
            height: swatch.height,
        };
        let mut raster = self.paint_quickly(draft, &view)?;
        if side <= LONGEST_SIDE_IN_CORNER {
            let pixels = |length: f64| ((length * swatch.density).round() as usize).max(1);
            let grid_side = pixels(if side > 8 { 48.0 } else { 40.0 });
            let grid = Thumbnail::new(draft.pattern(), swatch.layout, grid_side);
            let (width, height) = grid.extent();
            let left = swatch.width.saturating_sub(width + pixels(9.0));
            let top = swatch.height.saturating_sub(height + pixels(9.0));
            grid.paint_mount(left, top, pixels(3.0), &mut raster);
            grid.paint(left, top, &mut raster);
        }
        Ok(raster)
    }
}
