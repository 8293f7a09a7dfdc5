//! Why a file cannot be read or written.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::WifList;
use crate::{
    draft::PlanError,
    notation::{DraftError, names::NameError},
    weave::{Size, SizeError},
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ReadError {
    #[error("the file is too large: the limit is 64 MB")]
    TooManyBytes,
    #[error(transparent)]
    Size(#[from] SizeError),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("there are no cells: write rows of 0 and 1, such as 10/01")]
    Empty,
    #[error(transparent)]
    Name(#[from] NameError),
    #[error("{place}{fault}")]
    Grid { place: RowPlace, fault: GridFault },
    #[error(transparent)]
    Typed(#[from] DraftError),
    #[error("line {line}: {fault}")]
    Wif { line: usize, fault: WifFault },
    #[error("the file holds no drawdown: it has no {0}")]
    Missing(MissingPart),
    #[error("this is not a WIF file: it has no section such as [THREADING]")]
    NotWif,
    #[error("this is a {0} file: open it in its own program and save it as WIF")]
    Foreign(ForeignFormat),
    #[error("this is a zip archive or a spreadsheet: unpack the archive, or save the sheet as CSV")]
    Archive,
    #[error(
        "this is not a draft: \
         WIF, text and CSV grids, and two-colour PNG, BMP and TIFF can be read"
    )]
    Unknown,
    #[error(
        "this is a photograph or a picture of many colours ({0}): \
         a weave needs a two-colour PNG, BMP or TIFF at one pixel a crossing"
    )]
    Photograph(PhotographSign),
    #[error("the {0} image cannot be read ({1}): save it again as a two-colour PNG")]
    Image(ImageFormat, ImageFault),
    #[error("the packed cells of {0}: they are cut short or changed")]
    PackedCells(Size),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum WriteError {
    #[error("“{0}” names no format: end it in .wif, .txt, .png, .tif or .bmp")]
    Ending(String),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("the {0} image cannot be written: it is empty or too large")]
    Image(ImageFormat),
}

/// Where a row of a typed grid stands. All count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RowPlace {
    Line(usize),
    /// Among the rows of a text that is all on one line.
    Row(usize),
    RowOfLine {
        line: usize,
        row: usize,
    },
}

impl fmt::Display for RowPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Row(row) => write!(f, "row {row}"),
            Self::RowOfLine { line, row } => write!(f, "line {line}, row {row}"),
        }
    }
}

/// Each message follows on from a [`RowPlace`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum GridFault {
    #[error(
        ", character {character}: “{}” is not a cell: use 1 and 0, or X and a dot",
        .mark.escape_debug()
    )]
    NotCell { character: usize, mark: char },
    #[error(
        ": this row has {cells} cell{}, but {first_row} has {expected}",
        if *.cells == 1 { "" } else { "s" }
    )]
    Uneven {
        cells: usize,
        first_row: RowPlace,
        expected: usize,
    },
    #[error(": spaces seem to stand for empty cells: write a dot or 0 for each")]
    SpacesAsCells,
    #[error(": there are too many rows: the limit is 20,000 a side")]
    TooManyRows,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum WifFault {
    #[error("there are more than 2,000 sections")]
    TooManySections,
    #[error("{0} threads are too many: the limit is 20,000 a side")]
    TooManyThreads(Excerpt),
    #[error("{key} is past the limit of {limit} in [{list}]")]
    KeyPastLimit {
        key: Excerpt,
        limit: usize,
        list: WifList,
    },
    #[error("“{0}” in [{1}] is not a list of numbers")]
    NotNumbers(Excerpt, WifList),
    #[error("“{0}” in [{1}] is not a list of whole numbers")]
    NotWholeNumbers(Excerpt, WifList),
    #[error("“{0}” in [{1}] is past the limit of 5,000 shafts or treadles")]
    MarkPastLimit(Excerpt, WifList),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum MissingPart {
    #[error("[THREADING]")]
    Threading,
    #[error("[LIFTPLAN], and no [TIEUP] with [TREADLING]")]
    Lifts,
    #[error("tie-up ([TIEUP]) for its treadling")]
    TieUp,
    #[error("treadling ([TREADLING]) for its tie-up")]
    Treadling,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ForeignFormat {
    #[error("Fiberworks .dtx")]
    Fiberworks,
    #[error("WeavePoint .wpo")]
    WeavePoint,
}

/// What shows that an image is no weave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum PhotographSign {
    #[error("JPEG")]
    Jpeg,
    #[error("GIF")]
    Gif,
    #[error("WebP")]
    WebP,
    #[error("HEIC or AVIF")]
    Heif,
    /// Counted from 1.
    #[error("a third colour in row {row}, column {column}")]
    ThirdColour { row: usize, column: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ImageFormat {
    #[error("PNG")]
    Png,
    #[error("BMP")]
    Bmp,
    #[error("TIFF")]
    Tiff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ImageFault {
    #[error("it is damaged or cut short")]
    Damaged,
    #[error("it needs too much memory")]
    TooLarge,
    #[error("its compression or layout is of a kind that is not supported")]
    Encoding,
    #[error("its colours are of a kind that is not supported")]
    Colours,
    #[error("its bits or rows are stored in reverse")]
    Reversed,
    #[error("its colours are stored in separate planes")]
    Planes,
}

/// The start of someone's text, safe to quote in a one-line message.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Excerpt(String);

impl Excerpt {
    const MOST_CHARACTERS: usize = 40;

    pub fn of(text: &str) -> Self {
        let printable = |mark: char| if mark.is_control() { ' ' } else { mark };
        let mut marks = text.chars().map(printable);
        let mut start: String = marks.by_ref().take(Self::MOST_CHARACTERS).collect();
        if marks.next().is_some() {
            start.push('…');
        }
        Self(start)
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
