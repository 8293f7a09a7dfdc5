use serde::{Deserialize, Serialize};

use crate::weave::{Size, SizeError};

/// A mistake in a name, code or number, with its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("character {character}: {fault}")]
pub struct NameError {
    /// Counted from 1.
    pub character: usize,
    pub fault: NameFault,
}

impl NameError {
    pub(super) fn at(character: usize, fault: impl Into<NameFault>) -> Self {
        Self {
            character,
            fault: fault.into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum NameFault {
    #[error("this names no weave: write one like 3/1 twill, 20-02 02-01-01 or 4x4 no. 12")]
    NoName,
    #[error("this is too long for a name: write one like 3/1 twill")]
    TooLong,
    #[error("“{}” is not a known word: try “{example}”", .word.escape_debug())]
    Unknown { word: String, example: String },
    #[error("this does not belong in the name: write it like {}", .0.examples())]
    Misplaced(Family),
    #[error("this name covers many weaves: choose one, like {}", .0.examples())]
    Many(Family),
    #[error("the numbers go in pairs of up and down, each 1 or more, like {}", .0.examples())]
    Runs(Family),
    #[error("a satin on {0} ends cannot be regular: try 5-end satin or 6-end irregular satin")]
    NoRegularSatin(usize),
    #[error(
        "a satin’s step shares no factor with its ends, and is not next to them or 1: \
         try {ends}-end satin step {example}"
    )]
    SatinStep { ends: usize, example: usize },
    #[error("a code has four parts of two-digit numbers, like 20-02 02-01-01")]
    CodeShape,
    #[error("a code begins with 1, 2 or 3 and then 0 or 1, like 20-02 02-01-01")]
    CodeKind,
    #[error("a code needs two runs or more, and no run or group of 00, like 20-02 02-01-01")]
    CodeRuns,
    #[error("a code’s step is less than its {0} picks, like 20-02 02-01-03")]
    CodeStep(usize),
    #[error("a catalogue number needs its size, like 4x4 no. 12")]
    NoSize,
    #[error("weaves have numbers up to 8 × 8, like 4x4 no. 12")]
    NotNumbered,
    #[error("the weaves of {size:#} are numbered from 1 to {}", crate::catalogue::grouped(.total))]
    NoSuchNumber { size: Size, total: u64 },
    #[error("{0:#} has no weaves: they need two ends and two picks, like 2x2 no. 1")]
    NoWeaves(Size),
    #[error(transparent)]
    Size(#[from] SizeError),
}

/// Weaves that one word names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Twill,
    Satin,
    Sateen,
    Rib,
    Basket,
    Lace,
}

impl Family {
    fn examples(self) -> &'static str {
        match self {
            Self::Twill => "2/2 twill or 3/2/1/2 twill S",
            Self::Satin => "5-end satin or 8-end satin step 3",
            Self::Sateen => "5-end sateen or 8-end sateen step 3",
            Self::Rib => "2/2 warp rib or 3/1 weft rib",
            Self::Basket => "2/2 basket or 3/1 basket",
            Self::Lace => "huck lace or Bronson lace",
        }
    }
}
