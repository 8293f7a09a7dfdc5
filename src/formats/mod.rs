//! Reading and writing drafts. Files are told apart by what they hold, whatever they are called.

mod archive;
mod bitmap;
mod decode;
mod error;
pub mod packed;
mod programs;
mod sheet;
mod small_grid;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod warning;
pub mod wif;

use archive::Archive;
pub use bitmap::{encode_picture, encode_picture_at};
pub use decode::text as decode_text;
pub use error::{
    ArchiveFault, Excerpt, ForeignFormat, GridFault, ImageFault, ImageFormat, MissingPart,
    NativeFault, NativeFormat, PhotographSign, ReadError, RowPlace, WifFault, WriteError,
};
use programs::{dtx, wpo};
use serde::{Deserialize, Serialize};
pub use small_grid::SmallGrid;
pub use warning::{Reading, Warning};
use wif::{WifList, WifOptions};

use crate::{
    draft::Draft,
    notation::{
        self,
        names::{self, NameContext},
    },
};

pub const MAX_FILE_BYTES: u64 = 64 * 1024 * 1024;

/// A draft, with whatever had to be guessed or skipped to read it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Opened {
    pub draft: Draft,
    pub warnings: Vec<Warning>,
}

impl Opened {
    /// The draft, for a search for duplicates. All bare threadings would have one blank drawdown.
    pub fn into_comparable(self) -> Result<Draft, ReadError> {
        if self.warnings.contains(&Warning::NoTreadling) {
            return Err(ReadError::NothingWoven);
        }
        Ok(self.draft)
    }
}

/// What a draft can be saved as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Wif,
    Text,
    Png,
    Tiff,
    Bmp,
}

impl Format {
    const ENDINGS: [(Self, &str); 6] = [
        (Self::Wif, "wif"),
        (Self::Text, "txt"),
        (Self::Png, "png"),
        (Self::Tiff, "tif"),
        (Self::Tiff, "tiff"),
        (Self::Bmp, "bmp"),
    ];

    pub fn of_file(name: &str) -> Result<Self, WriteError> {
        let known = Self::ENDINGS
            .into_iter()
            .find(|(_, known)| *known == ending(name));
        known
            .map(|(format, _)| format)
            .ok_or_else(|| WriteError::Ending(name.to_owned()))
    }

    pub fn ending(self) -> &'static str {
        Self::ENDINGS
            .into_iter()
            .find(|(format, _)| *format == self)
            .map_or("", |(_, ending)| ending)
    }

    /// Writes the draft at the size that it has. [`Draft::to_extent`] gives it another.
    pub fn write(self, draft: &Draft) -> Result<Vec<u8>, WriteError> {
        match self {
            Self::Wif => wif::write(draft, WifOptions::default()),
            Self::Text => Ok((draft.pattern().to_text('\n') + "\n").into_bytes()),
            Self::Png => bitmap::write_png(draft.pattern()),
            Self::Tiff => bitmap::write_tiff(draft.pattern()),
            Self::Bmp => Ok(bitmap::write_bmp(draft.pattern())),
        }
    }
}

/// Call this before a file is loaded.
pub fn check_length(bytes: u64) -> Result<(), ReadError> {
    if bytes > MAX_FILE_BYTES {
        Err(ReadError::TooManyBytes)
    } else {
        Ok(())
    }
}

/// Reads a file of any known kind. The name only improves the message when it cannot be read.
pub fn read(name: &str, bytes: &[u8]) -> Result<Opened, ReadError> {
    check_length(bytes.len() as u64)?;
    if let Some(opened) = bitmap::read(bytes).or_else(|| read_binary(bytes)) {
        return opened;
    }
    let (text, guess) = decode::text(bytes);
    let mut opened = if dtx::is_dtx(&text) {
        dtx::read(&text)?
    } else if wif::is_wif(&text) {
        wif::read(&text)?
    } else if let Some(format) = programs::foreign_text(&text) {
        return Err(ReadError::Foreign(format));
    } else if !name.is_empty() && text.chars().all(decode::is_blank) {
        return Err(ReadError::EmptyFile);
    } else if bytes.starts_with(b"%PDF") || text.contains('\0') {
        return Err(refusal_by_name(name).unwrap_or(ReadError::Unknown));
    } else {
        read_typed(&text).map_err(|error| refusal_by_name(name).unwrap_or(error))?
    };
    opened.warnings.extend(guess);
    Ok(opened)
}

/// Reads an archive or a WeavePoint file, and refuses an old Office file. `None` for any other.
fn read_binary(bytes: &[u8]) -> Option<Result<Opened, ReadError>> {
    let read_archive = |mut archive| {
        sheet::read(&mut archive).unwrap_or_else(|| programs::read_archived(&mut archive))
    };
    Some(match bytes {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => {
            Archive::open(bytes).and_then(read_archive)
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(ReadError::Foreign(ForeignFormat::OldOffice)),
        _ if wpo::is_wpo(bytes) => wpo::read(bytes),
        _ => return None,
    })
}

/// What to say of an unreadable file whose name claims a format.
fn refusal_by_name(name: &str) -> Option<ReadError> {
    let native = |format| ReadError::Native(format, NativeFault::Signature);
    Some(match ending(name).as_str() {
        "wif" | "wifw" | "plm" => ReadError::NotWif,
        "dtx" => native(NativeFormat::Fiberworks),
        "wpo" => native(NativeFormat::WeavePoint),
        "xlsx" | "ods" | "twa" => ReadError::Archive(ArchiveFault::Damaged),
        "ada" => ReadError::Foreign(ForeignFormat::AdaCad),
        "dbw" => ReadError::Foreign(ForeignFormat::DbWeave),
        "wmdf" | "wmd" => ReadError::Foreign(ForeignFormat::WeaveMaker),
        _ => return None,
    })
}

/// Reads text that is in no program's format.
/// Other notations are tried only where the grid reader refuses, so no grid changes its meaning.
fn read_typed(text: &str) -> Result<Opened, ReadError> {
    match text::read(text) {
        Err(_) if notation::is_typed_draft(text) => Ok(Opened {
            draft: notation::read_draft(text)?,
            warnings: Vec::from_iter(notation::possible_run_in(text).map(Warning::PossibleRun)),
        }),
        Err(_) if names::is_meant_as_name(text) => Ok(Opened {
            draft: names::read_name(text, &NameContext::default())?,
            warnings: Vec::new(),
        }),
        read => read,
    }
}

/// Whether a file found in a folder is worth trying, or worth listing as unreadable.
pub fn is_draft_name(name: &str) -> bool {
    let others = ["csv", "tsv", "gif", "jpg", "jpeg"];
    // Excel leaves a file such as `~$towel.xlsx` beside one that is open.
    let is_hidden = name.starts_with('.') || name.starts_with("~$");
    let is_known = Format::of_file(name).is_ok() || refusal_by_name(name).is_some();
    !is_hidden && (is_known || others.contains(&ending(name).as_str()))
}

fn ending(name: &str) -> String {
    name.rsplit_once('.')
        .map(|(_, ending)| ending.to_lowercase())
        .unwrap_or_default()
}
