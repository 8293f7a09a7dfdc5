//! What a weaver means to make of a draft. The sums are in the `project` module.
//!
//! These types are stored as they are, so a field may be added but never changed.

use serde::{Deserialize, Serialize};

use super::{BySet, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ProjectSettings {
    /// Without one, a full-width draft keeps its ends and a repeat gets a usual width.
    pub width: Option<Width>,
    /// Of one finished piece, without hems and fringes.
    pub length: Measurement,
    pub pieces: u32,
    /// Woven, at each end of each piece.
    pub hem: Measurement,
    /// Left unwoven, at each end of each piece.
    pub fringe: Measurement,
    /// The warp's shortens the cloth, and the weft's narrows it.
    pub take_up: BySet<Loss>,
    pub shrinkage: BySet<Loss>,
    pub loom_waste: Measurement,
    /// The width of one dent. Without one, the reed has ten to the inch.
    pub dent: Option<Length>,
    pub has_whole_repeats: bool,
    pub has_floating_selvedges: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Width {
    Finished(Measurement),
    /// Without floating selvedges.
    Ends(u32),
}

/// A size of cloth, in whole micrometres, so that it is the same in either system of units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Measurement(u32);

/// A share of a size that is lost, in hundredths of a per cent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Loss(u16);

impl Default for ProjectSettings {
    fn default() -> Self {
        Self {
            width: None,
            length: Measurement::inches(30),
            pieces: 1,
            hem: Measurement::inches(1),
            fringe: Measurement::inches(0),
            take_up: BySet::from_fn(|_| Loss::of_per_cent(8.0)),
            shrinkage: BySet::from_fn(|_| Loss::of_per_cent(5.0)),
            loom_waste: Measurement::inches(30),
            dent: None,
            has_whole_repeats: false,
            has_floating_selvedges: false,
        }
    }
}

impl Measurement {
    pub const fn inches(inches: u32) -> Self {
        Self(inches * 25_400)
    }

    pub fn of_millimetres(millimetres: f64) -> Self {
        Self((millimetres * 1000.0).round() as u32)
    }

    pub fn millimetres(self) -> f64 {
        f64::from(self.0) / 1000.0
    }
}

impl Loss {
    pub const MOST_PER_CENT: f64 = 75.0;

    pub fn of_per_cent(per_cent: f64) -> Self {
        Self((per_cent * 100.0).round() as u16)
    }

    pub fn per_cent(self) -> f64 {
        (f64::from(self.0) / 100.0).min(Self::MOST_PER_CENT)
    }

    /// The share that is left, which is never 0.
    pub fn remainder(self) -> f64 {
        1.0 - self.per_cent() / 100.0
    }
}
