//! `duplicates`.

use std::{
    collections::HashSet,
    io::{self, Write},
    path::{Path, PathBuf},
};

use indicatif::ProgressBar;
use rayon::prelude::*;
use serde_json::{Value, json};
use walkdir::{DirEntry, WalkDir};

use super::{
    Outcome,
    error::{CommandError, FileError},
    input::read_file,
    tell,
};
use crate::{
    draft::duplicates::{DuplicateGroup, Duplicates, Fingerprint},
    formats::is_draft_name,
    render::{Layout, words},
    weave::Sameness,
};

type Unreadable = Vec<(PathBuf, FileError)>;

pub fn print(
    paths: &[PathBuf],
    sameness: Sameness,
    as_json: bool,
    output: &mut impl Write,
) -> Outcome {
    let mut unreadable = Unreadable::new();
    let files = files_under(paths, &mut unreadable)?;
    let (names, fingerprints) = read_all(files, &mut unreadable);
    // A folder of drafts often holds photographs, so a JPEG is reported only if it was named.
    let is_jpeg =
        |cause: &FileError| matches!(cause, FileError::Contents(cause) if cause.is_jpeg());
    unreadable.retain(|(path, cause)| !is_jpeg(cause) || paths.contains(path));
    for (path, cause) in &unreadable {
        tell("warning", format!("{}: {cause}", path.display()));
    }
    let found = Duplicates::among(&fingerprints, sameness);
    if as_json {
        writeln!(output, "{}", to_json(&found, &names, &unreadable))?;
        return Ok(());
    }
    for group in &found.exact {
        print_group("The same weave:", group, &names, output)?;
    }
    for group in &found.likely {
        print_group(
            "Likely duplicates, with the same body:",
            group,
            &names,
            output,
        )?;
    }
    let drafts = words::counted(names.len(), "draft");
    let groups = words::counted(found.exact.len(), "group");
    tell("note", format!("{drafts} read, {groups} of the same weave"));
    Ok(())
}

/// The names of the files that could be read, and their fingerprints.
fn read_all(files: Vec<PathBuf>, unreadable: &mut Unreadable) -> (Vec<String>, Vec<Fingerprint>) {
    let progress = ProgressBar::new(files.len() as u64);
    let outcomes: Vec<Result<_, FileError>> = files
        .par_iter()
        .map(|path| Ok(Fingerprint::of(&read_file(path)?.into_comparable()?)))
        .inspect(|_| progress.inc(1))
        .collect();
    progress.finish_and_clear();

    let mut names = Vec::new();
    let mut fingerprints = Vec::new();
    for (path, outcome) in files.into_iter().zip(outcomes) {
        match outcome {
            Ok(fingerprint) => {
                names.push(path.to_string_lossy().into_owned());
                fingerprints.push(fingerprint);
            }
            Err(cause) => unreadable.push((path, cause)),
        }
    }
    (names, fingerprints)
}

fn to_json(found: &Duplicates, names: &[String], unreadable: &Unreadable) -> Value {
    let members = |group: &DuplicateGroup| -> Value {
        group.iter().map(|(index, _)| &*names[*index]).collect()
    };
    let fault = |(path, cause): &(PathBuf, FileError)| {
        let path = path.to_string_lossy();
        json!({ "path": path, "cause": cause.to_string() })
    };
    json!({
        "groups": Value::from_iter(found.exact.iter().map(members)),
        "likely": Value::from_iter(found.likely.iter().map(members)),
        "unreadable": Value::from_iter(unreadable.iter().map(fault)),
    })
}

fn print_group(
    heading: &str,
    group: &DuplicateGroup,
    names: &[String],
    output: &mut impl Write,
) -> io::Result<()> {
    writeln!(output, "{heading}")?;
    for &(index, likeness) in group {
        let name = &names[index];
        match words::likeness(likeness, Layout::AsWritten) {
            Some(way) => writeln!(output, "  {name}  (the first when {way})")?,
            None => writeln!(output, "  {name}")?,
        }
    }
    Ok(())
}

/// Each file once, however many of the paths lead to it.
fn files_under(
    paths: &[PathBuf],
    unreadable: &mut Unreadable,
) -> Result<Vec<PathBuf>, CommandError> {
    let mut files = Vec::new();
    for root in paths {
        if let Err(error) = root.metadata() {
            return Err(CommandError::File(root.clone(), error.into()));
        }
        for entry in WalkDir::new(root).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) if is_wanted(&entry) => files.push(entry.into_path()),
                Ok(_) => {}
                Err(error) => {
                    let path = error.path().map(Path::to_owned).unwrap_or_default();
                    unreadable.push((path, error.into()));
                }
            }
        }
    }
    let mut seen = HashSet::new();
    files.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    Ok(files)
}

/// In folders, only files that are named like drafts are taken.
fn is_wanted(entry: &DirEntry) -> bool {
    let was_named = entry.depth() == 0;
    let name = entry.file_name().to_string_lossy();
    entry.file_type().is_file() && (was_named || is_draft_name(&name))
}
