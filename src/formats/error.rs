use crate::{draft::PlanError, weave::SizeError};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReadError {
    #[error("the file is too large: the limit is 64 MB")]
    TooManyBytes,
    #[error(transparent)]
    Size(#[from] SizeError),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("there are no cells: write rows of 0 and 1, such as 10/01")]
    Empty,
    /// A fault at a place, such as "line 3" or "row 2, character 5".
    #[error("{place}: {cause}")]
    At { place: String, cause: String },
    #[error("the file holds no drawdown: it has no {0}")]
    Missing(&'static str),
    #[error("this is not a WIF file: it has no section such as [THREADING]")]
    NotWif,
    #[error("this is a {0} file: open it in its own program and save it as WIF")]
    Foreign(&'static str),
    #[error("this is a zip archive or a spreadsheet: unpack the archive, or save the sheet as CSV")]
    Archive,
    #[error(
        "this is not a draft: WIF, text and CSV grids, and two-colour PNG, BMP and TIFF can be read"
    )]
    Unknown,
    #[error(
        "this is a photograph or a picture of many colours ({0}): a weave needs a two-colour PNG, BMP or TIFF at one pixel a crossing"
    )]
    Photograph(String),
    #[error("the {0} image cannot be read ({1}): save it again as a two-colour PNG")]
    Image(&'static str, String),
}

impl ReadError {
    pub(super) fn on_line(line: usize, cause: impl ToString) -> Self {
        Self::At {
            place: format!("line {line}"),
            cause: cause.to_string(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WriteError {
    #[error("“{0}” names no format: end it in .wif, .txt, .png, .tif or .bmp")]
    Ending(String),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("the image cannot be written: {0}")]
    Image(String),
}

/// The start of someone's text, safe to quote in a one-line message.
pub(super) fn excerpt(text: &str) -> String {
    let mut start: String = text
        .chars()
        .take(40)
        .map(|mark| if mark.is_control() { ' ' } else { mark })
        .collect();
    start.extend(text.chars().nth(40).map(|_| '…'));
    start
}
