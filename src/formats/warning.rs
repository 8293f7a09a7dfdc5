//! What had to be guessed or skipped to read a file.

use serde::{Deserialize, Serialize};

use super::{Excerpt, RowPlace, SmallGrid, WifList};
use crate::{
    draft::{Rgb, ThreadSet},
    notation::PossibleRun,
};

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
    #[error(transparent)]
    PossibleRun(PossibleRun),
    #[error(transparent)]
    ReadAs(Reading),
    #[error("The labels of rows and columns were left out.")]
    LabelsLeftOut,
    #[error("The text in {place}, “{text}”, was left out{}.", others_too(*.others))]
    TextLeftOut {
        place: RowPlace,
        text: Excerpt,
        others: usize,
    },
    #[error("The grid has empty margins, kept as weft on top: its {}.", .0.margins())]
    EmptyMargins(SmallGrid),
    #[error(
        "Empty rows or columns inside the grid were kept, as weft on top. \
         If they part several grids, give each a sheet or file of its own."
    )]
    EmptyThreads,
    #[error(
        "The sheet “{read}” was read, and {others} other{} left out.",
        if *.others == 1 { " was" } else { "s were" }
    )]
    SheetsLeftOut { read: Excerpt, others: usize },
    #[error("Near colours were joined: those near black are warp, and those near white weft.")]
    ColoursJoined,
    #[error("A third colour, a pale grey such as marks unset crossings, was taken as weft.")]
    PaleAsWeft,
    #[error("Every pixel is transparent, so the grid is blank.")]
    AllClear,
    #[error("Only the first page was read: {} left out.", later_pages(*.pages))]
    PagesLeftOut { pages: usize },
    #[error(
        "Each crossing seems to be {pixels} pixels wide, as in an enlarged grid of {:#}.",
        .small.size()
    )]
    Enlarged { pixels: usize, small: SmallGrid },
    #[error("This looks like a picture of a grid of {:#}, drawn with lines.", .0.size())]
    GridLines(SmallGrid),
    #[error("The file has a threading but no treadling or liftplan, so nothing is woven yet.")]
    NoTreadling,
    #[error(
        "Line {line}: the key “{key}” in [{section}] is repeated with a different value. \
         Where keys repeat, the last was used."
    )]
    RepeatedKey {
        line: usize,
        key: Excerpt,
        section: Excerpt,
    },
    #[error("There are too many comments to keep, so those after line {line} were left out.")]
    CommentsLeftOut { line: usize },
    #[error("Sections that are not understood were left out: {0}.")]
    SectionsUnread(Excerpt),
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
    #[error("Line {line}: the {}'s default colour is not in the colour table.", .set.noun())]
    UnknownDefaultColour { line: usize, set: ThreadSet },
    #[error(
        "Line {line}: a {} colour is not in the colour table, so the default was used.",
        .set.noun()
    )]
    UnknownColour { line: usize, set: ThreadSet },
    #[error(
        "Some {} threads have no colour in the file, so they are shown in {}.",
        .set.noun(),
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

/// Which of two possible readings was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Reading {
    #[error("Values such as 1.0 or 0,0 were read as decimal numbers, one cell each.")]
    Decimals,
    #[error("Semicolons were read as the ends of rows, so each begins a new pick.")]
    SemicolonsAsRows,
    #[error("The letter O was read as warp on top, since there is no other mark.")]
    RingsAsWarp,
    #[error("The marks in the cells were read, and the colours that fill them were not.")]
    MarksOverFills,
    #[error("The darker of the two fills was read as warp on top.")]
    DarkerFillAsWarp,
    #[error("Every filled cell was read as warp on top, whatever its colour.")]
    EveryFillAsWarp,
}

impl Warning {
    /// One sentence after another.
    pub fn all_in_words<'a>(warnings: impl IntoIterator<Item = &'a Self>) -> String {
        let sentences: Vec<String> = warnings.into_iter().map(Self::to_string).collect();
        sentences.join(" ")
    }

    /// The grid that the file seems to mean, with the label of the button that takes it.
    pub fn offer(&self) -> Option<(&SmallGrid, String)> {
        match self {
            Self::EmptyMargins(small) => Some((small, "Drop the empty margins".to_owned())),
            Self::Enlarged { small, .. } | Self::GridLines(small) => {
                Some((small, format!("Use the {:#} grid", small.size())))
            }
            _ => None,
        }
    }
}

fn later_pages(pages: usize) -> String {
    match pages {
        2 => "page 2 was".to_owned(),
        _ => format!("pages 2 to {pages} were"),
    }
}

fn others_too(others: usize) -> String {
    match others {
        0 => String::new(),
        1 => ", as was 1 more".to_owned(),
        _ => format!(", as were {others} more"),
    }
}
