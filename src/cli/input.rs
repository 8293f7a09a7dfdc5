use std::{
    ffi::OsString,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use super::tell;
use crate::{
    draft::Draft,
    formats::{self, MAX_FILE_BYTES, Opened},
    render::words,
};

/// A pattern as text, a file, or `-`.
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

    /// Reads it, and tells standard error what had to be guessed.
    pub fn draft(&self) -> Result<Draft, String> {
        let text = self.0.to_string_lossy();
        let as_pattern = || formats::read("", text.as_bytes());
        let opened = if self.is_standard() {
            read_from("", io::stdin()).map_err(|cause| format!("standard input: {cause}"))
        } else if self.0.is_file() || (self.0.exists() && as_pattern().is_err()) {
            read_file(&self.0).map_err(|cause| format!("{text}: {cause}"))
        } else {
            as_pattern().map_err(|cause| {
                match formats::is_draft_name(text.trim_start_matches(['.', '/'])) {
                    true => format!("{text}: there is no such file"),
                    false => format!("{cause} (the input is no file, so it was read as a pattern)"),
                }
            })
        }?;
        let unused = words::unused(&opened.draft.unused_threads());
        opened
            .warnings
            .iter()
            .chain(&unused)
            .for_each(|warning| tell("warning", warning));
        Ok(opened.draft)
    }
}

pub fn read_file(path: &Path) -> Result<Opened, String> {
    let file = File::open(path).map_err(|error| error.to_string())?;
    let metadata = file.metadata().map_err(|error| error.to_string())?;
    if metadata.is_dir() {
        return Err("this is a folder, not a file".to_owned());
    }
    formats::check_length(metadata.len()).map_err(|error| error.to_string())?;
    read_from(&path.to_string_lossy(), file)
}

fn read_from(name: &str, source: impl Read) -> Result<Opened, String> {
    let mut bytes = Vec::new();
    source
        .take(MAX_FILE_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| error.to_string())?;
    formats::read(name, &bytes).map_err(|error| error.to_string())
}
