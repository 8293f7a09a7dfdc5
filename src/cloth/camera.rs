//! Where the viewer is over the cloth, and how that changes with a zoom or a drag.

use serde::{Deserialize, Serialize};

use super::Sizes;
use crate::draft::{BySet, Unit, UnitSystem};

const LONGEST_SCALE_BAR: f64 = 130.0;

/// In each pair, `warp` is across the picture and `weft` down it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    /// The point of the cloth at the top left, in millimetres from the first crossing.
    pub corner: BySet<f64>,
    /// Pixels to a millimetre.
    pub scale: f64,
}

/// A round length, and the pixels that it takes.
#[derive(Clone, Debug, PartialEq)]
pub struct ScaleBar {
    pub label: String,
    pub pixels: f64,
}

impl Camera {
    pub fn at_scale(scale: f64) -> Self {
        let corner = BySet::from_fn(|_| 0.0);
        Self { corner, scale }
    }

    pub fn at_pitch(sizes: &Sizes, pitch: f64) -> Self {
        Self::at_scale(pitch / sizes.typical_pitch())
    }

    pub fn at_dpi(dpi: f64) -> Self {
        Self::at_scale(dpi / Unit::Inches.millimetres())
    }

    /// At another scale, with the cloth under one pixel held still.
    pub fn zoomed(self, scale: f64, pixel: BySet<f64>) -> Self {
        let corner = |set| self.corner[set] + pixel[set] / self.scale - pixel[set] / scale;
        Self {
            corner: BySet::from_fn(corner),
            scale,
        }
    }

    /// With the cloth dragged by so many pixels.
    pub fn dragged(self, pixels: BySet<f64>) -> Self {
        let corner = BySet::from_fn(|set| self.corner[set] - pixels[set] / self.scale);
        Self { corner, ..self }
    }

    /// Where a picture taken from `earlier` lies in this view: its corner, and its enlargement.
    pub fn placing(self, earlier: Self) -> (BySet<f64>, f64) {
        let corner = BySet::from_fn(|set| (earlier.corner[set] - self.corner[set]) * self.scale);
        (corner, self.scale / earlier.scale)
    }

    pub fn scale_bar(self, units: UnitSystem) -> ScaleBar {
        let metric = |millimetres: f64| match millimetres {
            ..10.0 => (millimetres, format!("{millimetres} mm")),
            ..1000.0 => (millimetres, format!("{} cm", millimetres / 10.0)),
            _ => (millimetres, format!("{} m", millimetres / 1000.0)),
        };
        let imperial = |inches: f64| {
            let label = match inches {
                ..1.0 => format!("1/{} in", 1.0 / inches),
                _ => format!("{inches} in"),
            };
            (inches * Unit::Inches.millimetres(), label)
        };
        let round = (0..6).flat_map(|power| [1.0, 2.0, 5.0].map(|it| it * 10f64.powi(power)));
        let fractions = (1..=8).rev().map(|halvings| 0.5f64.powi(halvings));
        let lengths: Vec<(f64, String)> = match units {
            UnitSystem::Metric => round.map(|tenths| metric(tenths / 10.0)).collect(),
            UnitSystem::Imperial => fractions.chain(round).map(imperial).collect(),
        };
        let fitting = lengths.partition_point(|it| it.0 * self.scale <= LONGEST_SCALE_BAR);
        let (millimetres, label) = lengths[fitting.saturating_sub(1)].clone();
        ScaleBar {
            label,
            pixels: millimetres * self.scale,
        }
    }
}
