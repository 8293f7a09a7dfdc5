//! What picture of a draft is wanted.

use serde::{Deserialize, Serialize};

use super::{Camera, ClothError, Sizes, fabric::Fabric, window::Window};
use crate::{
    draft::{BySet, Draft, ThreadSet},
    render::Layout,
};

const LONGEST_SIDE: usize = 16_384;
const MOST_PIXELS: usize = 40_000_000;
const MOST_CROSSINGS: f64 = 200e6;
const MOST_THREADS: f64 = 500e3;
const MOST_DPI: f64 = 20_000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Look {
    #[default]
    Face,
    /// The cloth turned over from side to side.
    Back,
    /// The drawdown in colour, unsettled and unlit.
    Flat,
}

/// Which part of the cloth is shown, and how large.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Frame {
    Camera(Camera),
    /// From the first crossing, with about so many pixels to a thread.
    Pitch(f64),
    /// From the first crossing, at true size for so many pixels an inch.
    Dpi(f64),
    /// A piece of so many ends and picks, as large as fits. The picture is cut down to it.
    Piece(BySet<usize>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClothView {
    pub look: Look,
    pub layout: Layout,
    pub frame: Frame,
    pub width: usize,
    pub height: usize,
}

impl Frame {
    /// The same cloth in a picture with so many times the pixels each way.
    pub fn enlarged(self, factor: f64) -> Self {
        match self {
            Self::Camera(camera) => Self::Camera(Camera {
                scale: camera.scale * factor,
                ..camera
            }),
            Self::Pitch(pitch) => Self::Pitch(pitch * factor),
            Self::Dpi(dpi) => Self::Dpi(dpi * factor),
            Self::Piece(_) => self,
        }
    }
}

impl ClothView {
    /// A picture to keep: a few repeats of a small draft, or all of a large one.
    pub fn for_export(draft: &Draft, layout: Layout) -> Self {
        let pitch = 1600.0 / draft.size().longer_side() as f64;
        Self {
            look: Look::Face,
            layout,
            frame: Frame::Pitch(pitch.min(28.0)),
            width: 1600,
            height: 1200,
        }
    }

    /// Checks every limit, and takes no memory.
    pub(super) fn window(&self, fabric: &Fabric, sizes: &Sizes) -> Result<Window, ClothError> {
        let is_side = |side| (1..=LONGEST_SIDE).contains(&side);
        if !is_side(self.width) || !is_side(self.height) || self.width * self.height > MOST_PIXELS {
            return Err(ClothError::PictureSize);
        }
        let pixels = BySet {
            warp: self.width,
            weft: self.height,
        };
        let through = |camera: Camera| Window {
            corner: camera.corner,
            pixels,
            scale: camera.scale,
        };
        let window = match self.frame {
            Frame::Camera(camera) => through(camera),
            Frame::Pitch(pitch) => through(Camera::at_pitch(sizes, pitch)),
            Frame::Dpi(dpi) if (1.0..=MOST_DPI).contains(&dpi) => through(Camera::at_dpi(dpi)),
            Frame::Dpi(_) => return Err(ClothError::Resolution),
            Frame::Piece(threads) => around_piece(fabric, threads, pixels)?,
        };
        if !(window.scale > 0.0 && window.scale.is_finite()) {
            return Err(ClothError::Resolution);
        }
        let threads = BySet::from_fn(|set| {
            window.pixels[set] as f64 / window.scale / fabric.sets[set].mean_spacing()
        });
        // A row of pixels costs as much as a row of crossings.
        let crossings = threads.warp.max(window.width() as f64) * threads.weft;
        if crossings > MOST_CROSSINGS || threads.warp.max(threads.weft) > MOST_THREADS {
            return Err(ClothError::TooMuchCloth);
        }
        Ok(window)
    }
}

fn around_piece(
    fabric: &Fabric,
    threads: BySet<usize>,
    room: BySet<usize>,
) -> Result<Window, ClothError> {
    if threads.warp.max(threads.weft) as f64 > MOST_THREADS {
        return Err(ClothError::TooMuchCloth);
    }
    let positions = BySet::from_fn(|set| {
        let places = fabric.sets[set].places_of_first(threads[set].max(1) as i32);
        fabric.sets[set].start(places.start)..fabric.sets[set].start(places.end)
    });
    let side = |set: ThreadSet| positions[set].end - positions[set].start;
    let fitted = BySet::from_fn(|set| room[set] as f64 / side(set));
    let scale = fitted.warp.min(fitted.weft);
    Ok(Window {
        corner: BySet::from_fn(|set| positions[set].start),
        pixels: BySet::from_fn(|set| ((side(set) * scale).round() as usize).max(1)),
        scale,
    })
}
