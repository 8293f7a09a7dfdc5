//! What had to be guessed or skipped to read a file.

use serde::{Deserialize, Serialize};

use super::{Excerpt, RowPlace, WifList};
use crate::draft::{Rgb, ThreadSet};

/// Each is worded as a whole sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Warning {
    #[error("The text is not UTF-8, so it was read as Windows-1252: check any accented letters.")]
    Windows1252,
    #[error("Line {line}, “{text}”, was taken as a title.")]
    Title { line: usize, text: Excerpt },
    #[error("Empty rows, such as {0}, were left out.")]
    EmptyRows(RowPlace),
    #[error("Empty columns beside the grid were left out.")]
    EmptyColumns,
    #[error("This was read as a single pick: put / or a line break between picks.")]
    SinglePick,
    #[error(
        "Line {line}, “{text}”, is not one of 1 to {most} in [{list}] and was skipped{}.",
        others_too(*.others)
    )]
    SkippedLines {
        line: usize,
        text: Excerpt,
        list: WifList,
        most: usize,
        others: usize,
    },
    #[error("Line {line}: “{text}” is no number of threads, so they were counted.")]
    ThreadsCounted { line: usize, text: Excerpt },
    #[error("Line {line}: a negative number in [{list}] was left out.")]
    NegativeNumber { line: usize, list: WifList },
    #[error("Line {line}: the end of “{text}” was taken as a comment.")]
    TakenAsComment { line: usize, text: Excerpt },
    #[error("The file declares {declared} shafts but uses {used}; all were kept.")]
    MoreShafts { declared: usize, used: usize },
    #[error("The file declares {declared} treadles but uses {used}; all were kept.")]
    MoreTreadles { declared: usize, used: usize },
    #[error("The liftplan disagrees with the tie-up and treadling, which were used.")]
    LiftplanDisagrees,
    #[error("The file does not say whether the shed rises or sinks; rising was assumed.")]
    ShedAssumed,
    #[error("Line {line}: the {}'s default colour is not in the colour table.", noun(*.set))]
    UnknownDefaultColour { line: usize, set: ThreadSet },
    #[error(
        "Line {line}: a {} colour is not in the colour table, so the default was used.",
        noun(*.set)
    )]
    UnknownColour { line: usize, set: ThreadSet },
    #[error(
        "Some {} threads have no colour in the file, so they are shown in {}.",
        noun(*.set),
        .shown.nearest_name()
    )]
    NoColour { set: ThreadSet, shown: Rgb },
    #[error("The colours have no range, so 0 to {highest} was assumed.")]
    RangeAssumed { highest: u16 },
    #[error("Some colours lie outside the file's own range, so the nearest inside it were used.")]
    ColoursOutOfRange,
    #[error("Line {line}: “{text}” is no known unit, so it was left out.")]
    UnknownUnit { line: usize, text: Excerpt },
    #[error("Line {line}: “{text}” is no size that a thread can have, so it was left out.")]
    ImpossibleSize { line: usize, text: Excerpt },
}

fn noun(set: ThreadSet) -> String {
    set.name().to_lowercase()
}

fn others_too(others: usize) -> String {
    match others {
        0 => String::new(),
        1 => ", as was 1 more".to_owned(),
        _ => format!(", as were {others} more"),
    }
}
