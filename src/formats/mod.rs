//! Reading and writing drafts. Files are told apart by what they hold, whatever they are called.

mod bitmap;
mod decode;
mod error;
pub mod packed;
#[cfg(test)]
mod tests;
mod text;
mod warning;
pub mod wif;

pub use bitmap::encode_picture;
pub use decode::text as decode_text;
pub use error::{
    Excerpt, ForeignFormat, GridFault, ImageFault, ImageFormat, MissingPart, PhotographSign,
    ReadError, RowPlace, WifFault, WriteError,
};
use serde::{Deserialize, Serialize};
pub use warning::Warning;
use wif::WifList;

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
            Self::Wif => Ok(wif::write(draft)?.into_bytes()),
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
    if let Some(opened) = bitmap::read(bytes) {
        return opened;
    }
    let (text, guess) = decode::text(bytes);
    let mut opened = match ending(name).as_str() {
        _ if wif::is_wif(&text) => wif::read(&text)?,
        ending if ending == "dtx" || text.trim_start().starts_with("@@") => {
            return Err(ReadError::Foreign(ForeignFormat::Fiberworks));
        }
        "wpo" => return Err(ReadError::Foreign(ForeignFormat::WeavePoint)),
        _ if bytes.starts_with(b"PK\x03\x04") => return Err(ReadError::Archive),
        _ if bytes.starts_with(b"%PDF") || text.contains('\0') => return Err(ReadError::Unknown),
        "wif" | "wifw" | "plm" if !text.trim().is_empty() => {
            read_typed(&text).map_err(|_| ReadError::NotWif)?
        }
        _ => read_typed(&text)?,
    };
    opened.warnings.extend(guess);
    Ok(opened)
}

/// Reads text that is in no program's format.
/// Other notations are tried only where the grid reader refuses, so no grid changes its meaning.
fn read_typed(text: &str) -> Result<Opened, ReadError> {
    let draft = match text::read(text) {
        Err(_) if notation::is_typed_draft(text) => notation::read_draft(text)?,
        Err(_) if names::is_meant_as_name(text) => names::read_name(text, &NameContext::default())?,
        read => return read,
    };
    Ok(Opened {
        draft,
        warnings: Vec::new(),
    })
}

/// Whether a file found in a folder is worth trying, or worth listing as unreadable.
pub fn is_draft_name(name: &str) -> bool {
    let others = ["wifw", "plm", "csv", "tsv", "dtx", "wpo"];
    !name.starts_with('.')
        && (Format::of_file(name).is_ok() || others.contains(&ending(name).as_str()))
}

fn ending(name: &str) -> String {
    name.rsplit_once('.')
        .map(|(_, ending)| ending.to_lowercase())
        .unwrap_or_default()
}
