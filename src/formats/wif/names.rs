//! The names of the sections.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::draft::ThreadSet;

/// The sections that the reader interprets and the writer makes anew. Others are passed through.
pub const OWN_SECTIONS: [&str; 19] = [
    "WIF",
    "CONTENTS",
    "TEXT",
    "NOTES",
    "WEAVING",
    "WARP",
    "WEFT",
    "COLOR PALETTE",
    "COLOR TABLE",
    "THREADING",
    "TIEUP",
    "TREADLING",
    "LIFTPLAN",
    "WARP COLORS",
    "WEFT COLORS",
    "WARP SPACING",
    "WEFT SPACING",
    "WARP THICKNESS",
    "WEFT THICKNESS",
];

/// A section whose keys count from 1. It is displayed as its name in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WifList {
    Notes,
    Threading,
    TieUp,
    Treadling,
    Liftplan,
    Colours(ThreadSet),
    Sizes(ThreadSet, Measure),
}

/// One of a thread's two sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    Spacing,
    Thickness,
}

impl Measure {
    pub(super) const BOTH: [Self; 2] = [Self::Spacing, Self::Thickness];

    /// The key of its default value.
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Spacing => "Spacing",
            Self::Thickness => "Thickness",
        }
    }
}

/// The section with the count and the defaults of a set of threads.
pub fn section_of(set: ThreadSet) -> &'static str {
    match set {
        ThreadSet::Warp => "WARP",
        ThreadSet::Weft => "WEFT",
    }
}

impl fmt::Display for WifList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Notes => f.write_str("NOTES"),
            Self::Threading => f.write_str("THREADING"),
            Self::TieUp => f.write_str("TIEUP"),
            Self::Treadling => f.write_str("TREADLING"),
            Self::Liftplan => f.write_str("LIFTPLAN"),
            Self::Colours(set) => write!(f, "{} COLORS", section_of(set)),
            Self::Sizes(set, Measure::Spacing) => write!(f, "{} SPACING", section_of(set)),
            Self::Sizes(set, Measure::Thickness) => write!(f, "{} THICKNESS", section_of(set)),
        }
    }
}
