//! Reads many files, to find the duplicates among them.

use std::rc::Rc;

use futures::future::{join, join_all};

use super::{Host, IncomingFile};
use crate::app::{
    Failure, Fallible, Report, WorkerError,
    collection::{Member, Scan},
    work::{Index, Indexed, Open},
};

/// Files go to the worker in batches, since each trip costs more than a small file does.
const MOST_FILES_AT_ONCE: usize = 32;
const MOST_BYTES_AT_ONCE: u64 = 2_000_000;

pub(super) async fn scan(host: &impl Host, mut files: Vec<IncomingFile>) {
    let offered = files.len();
    files.retain(IncomingFile::is_worth_trying);
    files.sort_unstable_by(|a, b| a.path.cmp(&b.path));
    let last_number = host.current().scan.as_ref().map_or(0, |scan| scan.number);
    let mut scan = Scan {
        number: host.now().max(last_number + 1),
        total: files.len(),
        passed_over: offered - files.len(),
        is_running: true,
        ..Scan::default()
    };
    let number = scan.number;
    let on_show = || {
        host.current()
            .scan
            .clone()
            .filter(|shown| shown.number == number)
    };
    let started_at = host.now();
    let mut drafts = Vec::new();
    let mut contents = read(next_batch(&files)).await;
    loop {
        host.report(Report::Scan(Some(Rc::new(scan.clone()))));
        let (batch, rest) = files[scan.tried..].split_at(contents.len());
        // The next files are read while the worker has these.
        let (outcomes, next) =
            join(index(host, contents, started_at), read(next_batch(rest))).await;
        match on_show() {
            None => return,
            Some(shown) if shown.is_stopping => break,
            Some(_) => {}
        }
        for (file, outcome) in batch.iter().zip(outcomes) {
            match outcome {
                Ok(Indexed { entry, warnings }) => drafts.push(Member {
                    name: file.path.clone(),
                    entry: Rc::new(entry),
                    warnings,
                }),
                Err(Failure::Read(cause)) if cause.is_jpeg() && file.path.contains('/') => {
                    scan.passed_over += 1;
                }
                Err(cause) => scan.unreadable.push((file.path.clone(), cause)),
            }
        }
        scan.tried += batch.len();
        contents = next;
        if contents.is_empty() {
            break;
        }
    }
    scan.drafts = Rc::new(drafts);
    scan.is_running = false;
    host.report(Report::Scan(Some(Rc::new(scan))));
}

fn next_batch(files: &[IncomingFile]) -> &[IncomingFile] {
    let mut bytes = 0;
    let has_room = |file: &&IncomingFile| {
        let has_room = bytes < MOST_BYTES_AT_ONCE;
        bytes += file.length;
        has_room
    };
    &files[..files
        .iter()
        .take(MOST_FILES_AT_ONCE)
        .take_while(has_room)
        .count()]
}

async fn read(files: &[IncomingFile]) -> Vec<Fallible<Open>> {
    join_all(files.iter().map(IncomingFile::to_job)).await
}

async fn index(host: &impl Host, files: Vec<Fallible<Open>>, now: u64) -> Vec<Fallible<Indexed>> {
    let whole = Index {
        files: files.clone(),
        now,
    };
    match host.ask(whole).await {
        Ok(entries) => entries,
        // One file may have killed the worker, which should not cost the others.
        Err(WorkerError::Died) => {
            let mut entries = Vec::new();
            for file in files {
                let files = vec![file];
                let alone = host.ask(Index { files, now }).await;
                entries.extend(alone.unwrap_or_else(|cause| vec![Err(cause.into())]));
            }
            entries
        }
        Err(cause) => vec![Err(cause.into()); files.len()],
    }
}
