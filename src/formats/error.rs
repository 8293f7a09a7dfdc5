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
    #[error("the file is empty")]
    EmptyFile,
    #[error("{place}{fault}")]
    Grid { place: RowPlace, fault: GridFault },
    #[error(transparent)]
    Typed(#[from] DraftError),
    #[error("line {line}: {fault}")]
    Wif { line: usize, fault: WifFault },
    #[error("the file holds no drawdown: it has no {0}")]
    Missing(MissingPart),
    #[error("it has a threading but no treadling, so there is no weave to compare")]
    NothingWoven,
    #[error("this is not a WIF file: it has no section such as [THREADING]")]
    NotWif,
    #[error("this is {0}")]
    Foreign(ForeignFormat),
    #[error("the {0} file cannot be read: {1}")]
    Native(NativeFormat, NativeFault),
    #[error(transparent)]
    Archive(ArchiveFault),
    #[error(
        "the spreadsheet holds no grid: put X or 1 where the warp is on top, \
         or fill those cells with a colour"
    )]
    NoMarks,
    #[error("cell {0} lies in the grid but is no mark: use 1 and 0, or X and an empty cell")]
    NotMarkInSheet(String),
    #[error(
        "this is not a draft: WIF, Fiberworks, WeavePoint and TempoWeave files, \
         grids in text or a spreadsheet, and two-colour bitmaps can be read"
    )]
    Unknown,
    #[error(
        "this is a photograph or a picture of many colours ({0}): \
         a weave needs a two-colour PNG, BMP, GIF or TIFF at one pixel a crossing"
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
    #[error("“{0}” is no WIF, and only a WIF has a liftplan or is for a loom: end it in .wif")]
    NotWif(String),
    #[error("the {0} image cannot be written: it is empty or too large")]
    Image(ImageFormat),
}

impl ReadError {
    /// A folder's `.jpg` files are tried, since AdaCAD names its PNGs so. Real ones are no drafts.
    pub fn is_jpeg(&self) -> bool {
        *self == Self::Photograph(PhotographSign::Jpeg)
    }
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

impl RowPlace {
    /// The number of its line or, where there are no lines, of its row.
    pub(super) fn line(self) -> usize {
        match self {
            Self::Line(line) | Self::Row(line) | Self::RowOfLine { line, .. } => line,
        }
    }

    pub(super) fn next(self) -> Self {
        match self {
            Self::Row(row) => Self::Row(row + 1),
            _ => Self::Line(self.line() + 1),
        }
    }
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
    #[error(": there are too many cells: the limit is 20,000 a side and 100 million in all")]
    TooManyCells,
    #[error(", column {column}: this is no mark: use 1 and 0, or X and an empty cell")]
    NotMark { column: usize },
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum WifFault {
    #[error("there are more than 2,000 sections")]
    TooManySections,
    #[error("there are more than 65,536 colours")]
    TooManyColours,
    #[error("the entries in “{0}” run together: each needs a line of its own")]
    RunTogether(Excerpt),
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
    #[error("tie-up ([TIEUP]) for its treadling")]
    TieUp,
}

/// A format that is known but cannot be read, with what to do about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ForeignFormat {
    #[error("an AdaCAD file: open it in AdaCAD and export a WIF")]
    AdaCad,
    #[error("a DB-WEAVE file: open it in DB-WEAVE and export a WIF")]
    DbWeave,
    #[error("a WeaveMaker file: open it in WeaveMaker and export a WIF")]
    WeaveMaker,
    #[error("an old or password-protected Office file: save the sheet as a plain .xlsx or as CSV")]
    OldOffice,
}

/// A weaving program whose own files can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum NativeFormat {
    #[error("Fiberworks")]
    Fiberworks,
    #[error("WeavePoint")]
    WeavePoint,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum NativeFault {
    #[error("it does not begin as such a file does")]
    Signature,
    #[error("it is cut short")]
    CutShort,
    #[error("it has too many threads: the limit is 20,000 a side")]
    TooLong,
    #[error("it has no threading")]
    NoThreading,
    #[error("it has no tie-up for its treadling")]
    NoTieUp,
    #[error("line {0}, “{1}”, does not fit its section")]
    Line(usize, Excerpt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ArchiveFault {
    #[error("this spreadsheet or zip archive is damaged or cut short")]
    Damaged,
    #[error("this spreadsheet or zip archive unpacks to too much: the limit is 64 MB")]
    TooLarge,
    #[error("this zip archive is locked with a password: unpack it first")]
    Locked,
    #[error("this zip archive has a compression that is not supported: unpack it first")]
    Compression,
    #[error(
        "this zip archive is no .xlsx or .ods sheet and no single draft: \
         unpack it, or save the sheet as CSV"
    )]
    NoDraft,
}

/// What shows that an image is no weave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum PhotographSign {
    #[error("JPEG")]
    Jpeg,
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
    #[error("GIF")]
    Gif,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ImageFault {
    #[error("it is damaged or cut short")]
    Damaged,
    #[error("it needs too much memory")]
    TooLarge,
    #[error("it has {} compression, which is not supported", compression_name(*.0))]
    Compression(usize),
    #[error("its layout is of a kind that is not supported")]
    Layout,
    #[error("its colours are of a kind that is not supported")]
    Colours,
    #[error("it has Lab colours, which are not supported")]
    Lab,
    #[error("it has YCbCr colours, which are not supported")]
    YCbCr,
    #[error("its samples are floating-point, signed, or of other than 1, 2, 4, 8 or 16 bits")]
    Samples,
}

/// From its number in a TIFF.
fn compression_name(scheme: usize) -> String {
    let name = match scheme {
        6 | 7 | 34892 => "JPEG",
        9 | 10 | 34661 => "JBIG",
        32771 => "word-aligned fax",
        33003 | 33005 | 34712 => "JPEG 2000",
        34925 => "LZMA",
        50000 => "Zstandard",
        50001 => "WebP",
        50002 | 52546 => "JPEG XL",
        _ => return format!("type {scheme}"),
    };
    name.to_owned()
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
