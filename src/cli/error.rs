//! Why a command failed.

use std::{io, path::PathBuf};

use crate::{
    catalogue::CatalogueError,
    cloth::ClothError,
    draft::{FitError, PlanError, WarpError},
    formats::{ReadError, WriteError},
    notation::typed_warp::TypingError,
};

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// Standard output cannot be written.
    #[error(transparent)]
    Output(#[from] io::Error),
    #[error(transparent)]
    Catalogue(#[from] CatalogueError),
    #[error(transparent)]
    Warp(#[from] WarpError),
    #[error(transparent)]
    Typing(#[from] TypingError),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("{} has a liftplan, and so no tie-up to hold", .0.display())]
    NoTieUp(PathBuf),
    #[error(transparent)]
    Cloth(#[from] ClothError),
    #[error("{}: the picture is a PNG, so its name must end in .png", .0.display())]
    NotPng(PathBuf),
    #[error(transparent)]
    Format(#[from] WriteError),
    #[error(transparent)]
    Fit(#[from] FitError),
    #[error(transparent)]
    Threads(#[from] rayon::ThreadPoolBuildError),
    #[error(transparent)]
    ProgressBar(#[from] indicatif::style::TemplateError),
    #[error("standard input: {0}")]
    StandardInput(FileError),
    #[error("only one of the threading, tie-up and treadling can be read from standard input")]
    PartsFromStandardInput,
    #[error("only one of A and B can be read from standard input")]
    StandardInputTwice,
    #[error("{}: {}", .0.display(), .1)]
    File(PathBuf, FileError),
    #[error("{}: there is no such file", .0.display())]
    NoSuchFile(PathBuf),
    #[error("{0} (the input is no file, so it was read as a pattern)")]
    Pattern(ReadError),
    #[error("{} cannot be written: {}", .0.display(), .1)]
    Unwritable(PathBuf, io::Error),
    #[error("the walk visited {visited}, but the formula gives {expected}")]
    Miscount { visited: u64, expected: u64 },
}

/// Why a file gave no draft.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error(transparent)]
    Access(#[from] io::Error),
    #[error(transparent)]
    Search(#[from] walkdir::Error),
    #[error("this is a folder, not a file")]
    Folder,
    #[error(transparent)]
    Contents(#[from] ReadError),
}
