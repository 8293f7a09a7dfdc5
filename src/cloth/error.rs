//! Why cloth cannot be drawn as asked.

use serde::{Deserialize, Serialize};

use crate::draft::{ThreadSet, UnitSystem};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ClothError {
    #[error("a sett must be a number from {}", match .0 {
        UnitSystem::Metric => "0.2 to 500 threads a centimetre",
        UnitSystem::Imperial => "0.51 to 1,270 threads an inch",
    })]
    Sett(UnitSystem),
    #[error("a yarn’s thickness must be a number from {}", match .0 {
        UnitSystem::Metric => "0.02 to 25 millimetres",
        UnitSystem::Imperial => "0.0008 to 0.98 inches",
    })]
    Thickness(UnitSystem),
    #[error("a picture must have sides of 1 to 16,384 pixels, and at most 40 million in all")]
    PictureSize,
    #[error("the resolution must be from 1 to 20,000 pixels an inch")]
    Resolution,
    #[error("the picture would show more than 200 million crossings; ask for less of the cloth")]
    TooMuchCloth,
}

/// A size in the draft that the picture does not follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ClothWarning {
    #[error("the {}’s spacing is outside 0.02 to 50 mm, so a default is drawn", .0.noun())]
    Spacing(ThreadSet),
    #[error("a {} yarn’s thickness is outside 0.02 to 25 mm, so a default is drawn", .0.noun())]
    Thickness(ThreadSet),
    #[error("a {} yarn is far too thick for its sett, so it is drawn thinner", .0.noun())]
    Crowded(ThreadSet),
}
