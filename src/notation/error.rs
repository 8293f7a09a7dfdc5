use serde::{Deserialize, Serialize};

use crate::draft::{OrderError, PlanError, RunError};

/// A mistake in typed text, with its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("character {character}: {fault}")]
pub struct NotationError {
    /// Counted from 1.
    pub character: usize,
    pub fault: Fault,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Fault {
    #[error("there are no numbers: write them like 1 2 3 4")]
    Empty,
    #[error("“{}” does not belong here: write numbers like 1 2 3 4", .0.escape_debug())]
    Unexpected(char),
    #[error("this bracket has no partner: write a repeat like 3 x (1 2 3 4)")]
    Bracket,
    #[error("a repeat needs a count of 1 or more, and numbers in brackets, like 3 x (1 2 3 4)")]
    Repeat,
    #[error("a run needs a number from 1 up at each end, like 1..8")]
    Run,
    #[error("a plus needs a number on each side, like 1+2")]
    Plus,
    #[error("shafts and treadles go up to 5,000: put spaces between numbers, like 10 11 12")]
    TooHigh,
    #[error("past nine shafts, join the shafts of a group with a plus, like 1+2+10")]
    NeedsPlus,
    #[error("this makes more than 20,000 threads, which is the limit")]
    TooLong,
    #[error("the brackets are nested too deeply")]
    TooDeep,
    #[error("the tie-up has no treadle {treadle}: it ends at {treadles}")]
    Untied { treadle: usize, treadles: usize },
    #[error(transparent)]
    Draft(#[from] RunError),
    #[error(transparent)]
    Colours(#[from] OrderError),
    #[error("a shed is rising or sinking")]
    Shed,
    #[error(
        "“{0}” is no part of a draft: \
         use Threading, Tie-up, Treadling, Liftplan, Shed, Warp, Weft, Title or Notes"
    )]
    Label(String),
    #[error("this part has been given already")]
    Twice,
    #[error("a draft has a liftplan, or a tie-up and treadling, and not both")]
    LiftplanAndTieUp,
}

/// A mistake in a whole typed draft.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum DraftError {
    /// The line counts from 1, and the error's character from the start of that line.
    #[error("line {line}, {error}")]
    At { line: usize, error: NotationError },
    #[error("the typed draft has no threading: add a line such as “Threading: 1 2 3 4”")]
    NoThreading,
    #[error("the typed draft has no tie-up: add a line such as “Tie-up: 12 23 34 14”")]
    NoTieUp,
    #[error("the typed draft has no treadling: add a line such as “Treadling: as drawn in”")]
    NoTreadling,
    #[error(transparent)]
    Plan(#[from] PlanError),
}
