use std::{
    collections::HashSet,
    io::Write,
    path::{Path, PathBuf},
};

use indicatif::ProgressBar;
use rayon::prelude::*;
use serde_json::json;
use walkdir::WalkDir;

use super::{Outcome, input::read_file, tell};
use crate::{
    draft::duplicates::{Duplicates, Fingerprint, Group},
    formats::is_draft_name,
    render::{Layout, words},
    weave::Sameness,
};

pub fn print(
    paths: &[PathBuf],
    sameness: Sameness,
    as_json: bool,
    output: &mut impl Write,
) -> Outcome {
    let mut unreadable = Vec::new();
    let files = files_under(paths, &mut unreadable)?;
    let progress = ProgressBar::new(files.len() as u64);
    let read = |path: &PathBuf| read_file(path).map(|opened| Fingerprint::of(&opened.draft));
    let outcomes: Vec<_> = files
        .par_iter()
        .map(read)
        .inspect(|_| progress.inc(1))
        .collect();
    progress.finish_and_clear();

    let (mut names, mut fingerprints) = (Vec::new(), Vec::new());
    for (path, outcome) in files.iter().zip(outcomes) {
        match outcome {
            Ok(fingerprint) => {
                names.push(path.to_string_lossy());
                fingerprints.push(fingerprint);
            }
            Err(cause) => unreadable.push((path.clone(), cause)),
        }
    }
    unreadable
        .iter()
        .for_each(|(path, cause)| tell("warning", format!("{}: {cause}", path.display())));
    let found = Duplicates::among(&fingerprints, sameness);

    if as_json {
        let paths_in = |groups: &[Group]| -> Vec<Vec<_>> {
            groups
                .iter()
                .map(|group| group.iter().map(|(index, _)| &names[*index]).collect())
                .collect()
        };
        let faults: Vec<_> = unreadable
            .iter()
            .map(|(path, cause)| json!({ "path": path.to_string_lossy(), "cause": cause }))
            .collect();
        return Ok(writeln!(
            output,
            "{}",
            json!({ "groups": paths_in(&found.exact), "likely": paths_in(&found.likely), "unreadable": faults })
        )?);
    }
    for (heading, groups) in [
        ("The same weave:", &found.exact),
        ("Likely duplicates, with the same body:", &found.likely),
    ] {
        for group in groups {
            writeln!(output, "{heading}")?;
            for &(index, likeness) in group {
                let way = words::likeness(likeness, Layout::AsWritten)
                    .map(|way| format!("  (the first when {way})"));
                writeln!(output, "  {}{}", names[index], way.unwrap_or_default())?;
            }
        }
    }
    tell(
        "note",
        format!(
            "{} read, {} of the same weave",
            words::counted(names.len(), "draft"),
            words::counted(found.exact.len(), "group")
        ),
    );
    Ok(())
}

/// Each file once, however many of the paths lead to it. In folders, only files named like drafts are taken.
fn files_under(
    paths: &[PathBuf],
    unreadable: &mut Vec<(PathBuf, String)>,
) -> Result<Vec<PathBuf>, String> {
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    for root in paths {
        root.metadata()
            .map_err(|error| format!("{}: {error}", root.display()))?;
        for entry in WalkDir::new(root).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) => {
                    let is_wanted = entry.file_type().is_file()
                        && (entry.depth() == 0
                            || is_draft_name(&entry.file_name().to_string_lossy()));
                    if is_wanted
                        && seen.insert(
                            entry
                                .path()
                                .canonicalize()
                                .unwrap_or_else(|_| entry.path().to_owned()),
                        )
                    {
                        files.push(entry.into_path());
                    }
                }
                Err(error) => unreadable.push((
                    error.path().map(Path::to_owned).unwrap_or_default(),
                    error.to_string(),
                )),
            }
        }
    }
    Ok(files)
}
