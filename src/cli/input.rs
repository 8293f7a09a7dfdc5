use std::{
    ffi::OsString,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use super::{
    error::{CommandError, FileError},
    tell,
};
use crate::{
    draft::Draft,
    formats::{self, MAX_FILE_BYTES, Opened},
    render::words,
};

/// A pattern as text, a name, a file, or `-`.
#[derive(Clone)]
pub struct Input(PathBuf);

impl From<OsString> for Input {
    fn from(argument: OsString) -> Self {
        Self(argument.into())
    }
}

impl Input {
    pub fn is_standard(&self) -> bool {
        self.0.as_os_str() == "-"
    }

    /// Whether it is meant as a file or as standard input, though the file may be missing.
    pub fn names_file(&self) -> bool {
        self.is_standard() || self.0.exists() || self.is_named_like_file()
    }

    fn is_named_like_file(&self) -> bool {
        // A path such as `../a.wif` would otherwise pass for a hidden file.
        formats::is_draft_name(self.0.to_string_lossy().trim_start_matches(['.', '/']))
    }

    /// Reads it, and tells standard error what had to be guessed.
    pub fn draft(&self) -> Result<Draft, CommandError> {
        let Opened { draft, warnings } = self.open()?;
        for warning in warnings {
            tell("warning", warning);
        }
        if let Some(unused) = words::unused(&draft.unused_threads()) {
            tell("warning", unused);
        }
        Ok(draft)
    }

    fn open(&self) -> Result<Opened, CommandError> {
        let path = &self.0;
        let text = path.to_string_lossy();
        let as_file = || read_file(path).map_err(|cause| CommandError::File(path.clone(), cause));
        if self.is_standard() {
            return read_from("", io::stdin()).map_err(CommandError::StandardInput);
        }
        if path.is_file() {
            return as_file();
        }
        match formats::read("", text.as_bytes()) {
            Ok(opened) => Ok(opened),
            // A pipe or a folder.
            Err(_) if path.exists() => as_file(),
            Err(_) if self.is_named_like_file() => Err(CommandError::NoSuchFile(path.clone())),
            Err(cause) => Err(CommandError::Pattern(cause)),
        }
    }
}

pub fn read_file(path: &Path) -> Result<Opened, FileError> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(FileError::Folder);
    }
    formats::check_length(metadata.len())?;
    read_from(&path.to_string_lossy(), file)
}

fn read_from(name: &str, source: impl Read) -> Result<Opened, FileError> {
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(formats::read(name, &bytes)?)
}
