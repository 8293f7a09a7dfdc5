//! What the user asks for that takes time: each waits on a worker, a file or storage, and then sends actions.

use std::{cell::Cell, collections::HashSet, rc::Rc};

use futures::future::join;
use serde_bytes::ByteBuf;
use wasm_bindgen_futures::spawn_local;

use super::{
    handle::App,
    platform::{
        collection_store,
        database::{self, Table},
        files::{self, Incoming},
        page,
        workers::{self, ask_flat},
    },
};
use crate::{
    app::{
        Action, Notice, NoticeAction, Slot,
        collection::{Collection, Entry, Scan, Summary},
        stored::{Dated, Record, backup},
        work::{BuildEntry, Export, Fallible, Index, Open, Product, Restore},
    },
    draft::Draft,
    render::words::counted,
};

thread_local! {
    /// The number of the scan that may go on. Starting or stopping one changes it.
    static LIVE_SCAN: Cell<u32> = const { Cell::new(0) };
    static LATEST_SCAN: Cell<u32> = const { Cell::new(0) };
}

impl App {
    pub fn spawn(&self, work: impl AsyncFnOnce(Self) + 'static) {
        let app = self.clone();
        spawn_local(async move { work(app).await });
    }

    /// Shows that work is under way, and its cause if it fails.
    fn attempt(
        &self,
        doing: String,
        failure: String,
        work: impl AsyncFnOnce(&Self) -> Fallible<()> + 'static,
    ) {
        self.spawn(async move |app| {
            app.act(Action::Busy(Some(doing)));
            let outcome = work(&app).await;
            app.act(Action::Busy(None));
            match outcome {
                Err(cause) if cause != workers::STOPPED => {
                    app.notify(Notice::problem(format!("{failure}: {cause}")))
                }
                _ => {}
            }
        });
    }
}

pub fn storage_failure(cause: &str) -> Notice {
    Notice::problem(format!(
        "{cause}. You can go on working, but download your work before you close this tab"
    ))
    .offering(NoticeAction::Download)
}

pub fn open_file(app: &App, slot: Slot, file: Incoming) {
    app.attempt(
        format!("Opening {}", file.path),
        format!("“{}” cannot be opened", file.path),
        async move |app| {
            app.act(Action::Open(
                slot,
                Box::new(ask_flat(file.as_draft().await?).await?),
            ));
            Ok(())
        },
    );
}

/// A grid, the text of a WIF file, or a link.
pub fn open_text(app: &App, slot: Slot, text: String) {
    if let Some((_, address)) = text
        .split_once("#/")
        .filter(|(start, _)| start.contains("://") && !start.trim().contains(char::is_whitespace))
    {
        return app.act(Action::Follow(format!("#/{address}")));
    }
    app.attempt(
        "Reading the text".to_owned(),
        "That text cannot be read".to_owned(),
        async move |app| {
            app.act(Action::Open(slot, Box::new(read_text(text).await?)));
            Ok(())
        },
    );
}

pub async fn read_text(text: String) -> Fallible<crate::formats::Opened> {
    ask_flat(Open {
        name: String::new(),
        bytes: ByteBuf::from(text.into_bytes()),
    })
    .await
}

pub fn open_record(app: &App, slot: Slot, record: &Record) {
    match record.draft() {
        Ok(draft) => app.act(Action::open(slot, draft)),
        Err(cause) => app.notify(Notice::problem(format!(
            "this weave cannot be opened: {cause}"
        ))),
    }
}

pub fn export(app: &App, slot: Slot, product: Product) {
    let draft = app.editor(slot).draft().clone();
    let name = product.file_name(&draft);
    app.attempt(
        format!("Making {name}"),
        format!("“{name}” cannot be made"),
        async move |app| {
            files::download(&name, &ask_flat(Export { draft, product }).await?);
            app.notify(Notice::news(format!("Downloaded {name}.")));
            Ok(())
        },
    );
}

pub async fn reload_collection(app: &App) {
    let collection = collection_store::collection()
        .await
        .unwrap_or_else(|cause| Collection::new(Vec::new(), vec![cause]));
    app.act(Action::Collection(Rc::new(collection)));
}

async fn change_collection(app: &App, added: &[&Entry], removed: Option<&str>, done: Notice) {
    let outcome = collection_store::change(added, removed).await;
    reload_collection(app).await;
    app.notify(outcome.map_or_else(|cause| storage_failure(&cause), |()| done));
}

/// Keeps a draft, in place of the card that it was before it was renamed.
pub fn keep(app: &App, draft: Draft, replaced: Option<Summary>) {
    app.attempt(
        "Keeping".to_owned(),
        "It could not be kept".to_owned(),
        async move |app| {
            let kept_at = replaced
                .as_ref()
                .map_or_else(page::now, |card| card.kept_at);
            let entry = ask_flat(BuildEntry {
                record: Record::of(&draft),
                kept_at,
            })
            .await?;
            let done = Notice::news(format!("Kept “{}” in your collection.", entry.card.title()));
            change_collection(
                app,
                &[&entry],
                replaced.as_ref().map(|card| card.id.as_str()),
                done,
            )
            .await;
            Ok(())
        },
    );
}

/// Keeps those that are not kept yet.
pub fn keep_entries(app: &App, entries: Vec<Rc<Entry>>) {
    app.spawn(async move |app| {
        let new = collection_store::lacking(&entries).await;
        let known = entries.len() - new.len();
        let others = if known > 0 {
            format!(
                " {} there already.",
                counted(known, "weave") + if known == 1 { " was" } else { " were" }
            )
        } else {
            String::new()
        };
        change_collection(
            &app,
            &new,
            None,
            Notice::news(format!(
                "Added {} to your collection.{others}",
                counted(new.len(), "weave")
            )),
        )
        .await;
    });
}

pub fn delete(app: &App, entry: Rc<Entry>) {
    app.spawn(async move |app| {
        let done = Notice::news(format!("Deleted “{}”.", entry.card.title()))
            .offering(NoticeAction::PutBack(entry.clone()));
        change_collection(&app, &[], Some(&entry.card.id), done).await;
    });
}

/// Stores or deletes an earlier drawing.
pub fn set_drawing(app: &App, key: String, text: Option<String>, done: Notice) {
    app.spawn(async move |app| {
        let outcome = database::write(vec![(Table::Drawings, key, text)]).await;
        app.notify(outcome.map_or_else(|cause| storage_failure(&cause), |()| done));
    });
}

/// A rescue, offered when storage has failed, also holds the open work and the earlier drawings.
pub fn back_up(app: &App, is_rescue: bool) {
    app.attempt(
        "Backing up".to_owned(),
        "The backup could not be made".to_owned(),
        async move |app| {
            let stored = collection_store::everything(
                app.state
                    .collection
                    .as_deref()
                    .map_or(&[], Collection::cards),
            )
            .await;
            let (mut weaves, unreadable) = if is_rescue {
                stored.unwrap_or_default()
            } else {
                stored?
            };
            if is_rescue {
                add_unkept_work(app, &mut weaves).await;
            }
            let news = format!(
                "Downloaded a backup of {}. To bring it back, use Restore in the collection.",
                counted(weaves.len(), "weave")
            );
            files::download(
                "weave-atlas-backup.json",
                backup::write(weaves, unreadable).as_bytes(),
            );
            app.notify(Notice::news(news));
            Ok(())
        },
    );
}

async fn add_unkept_work(app: &App, weaves: &mut Vec<Dated>) {
    let is_worth_it =
        |slot: &Slot| *slot == app.state.active_slot() || app.editor(*slot).snapshot().is_edited;
    let open = |slot: Slot| Dated {
        saved_at: page::now(),
        weave: Record::of(app.editor(slot).draft()),
    };
    weaves.extend(Slot::ALL.into_iter().filter(is_worth_it).map(open));
    let drawings = collection_store::earlier_drawings()
        .await
        .unwrap_or_default();
    let mut ids: HashSet<String> = weaves.iter().map(|dated| dated.weave.id()).collect();
    weaves.extend(
        drawings
            .into_iter()
            .filter_map(|(_, drawing)| drawing.ok())
            .filter(|dated| ids.insert(dated.weave.id())),
    );
}

pub fn restore(app: &App, file: Incoming) {
    app.attempt(
        format!("Restoring {}", file.path),
        format!(
            "Nothing was changed, because “{}” cannot be restored",
            file.path
        ),
        async move |app| {
            let entries = ask_flat(Restore {
                bytes: file.bytes().await?,
            })
            .await?;
            keep_entries(app, entries.into_iter().map(Rc::new).collect());
            Ok(())
        },
    );
}

pub fn scan(app: &App, mut files: Vec<Incoming>) {
    let offered = files.len();
    files.retain(Incoming::is_worth_trying);
    files.sort_unstable_by(|a, b| a.path.cmp(&b.path));
    let this_scan = LATEST_SCAN.get() + 1;
    [&LATEST_SCAN, &LIVE_SCAN]
        .into_iter()
        .for_each(|scan| scan.set(this_scan));
    app.spawn(async move |app| {
        let mut scan = Scan {
            total: files.len(),
            passed_over: offered - files.len(),
            is_running: true,
            ..Scan::default()
        };
        let (mut drafts, mut shown_at, started_at) = (Vec::new(), page::now(), page::now());
        app.act(Action::Scan(Some(Rc::new(scan.clone()))));
        let read = async |index: usize| Some(files.get(index)?.as_draft().await);
        let mut next = read(0).await;
        while let Some(contents) = next {
            if page::now() > shown_at + 100 {
                app.act(Action::Scan(Some(Rc::new(scan.clone()))));
                shown_at = page::now();
            }
            // The next file is read while the worker has this one.
            let outcome;
            (outcome, next) = join(
                async {
                    ask_flat(Index {
                        file: contents?,
                        now: started_at,
                    })
                    .await
                },
                read(scan.tried + 1),
            )
            .await;
            let path = files[scan.tried].path.clone();
            if LIVE_SCAN.get() != this_scan {
                break;
            }
            match outcome {
                Ok(entry) => drafts.push((path, Rc::new(entry))),
                Err(cause) => scan.unreadable.push((path, cause)),
            }
            scan.tried += 1;
        }
        if LATEST_SCAN.get() == this_scan {
            app.act(Action::Scan(Some(Rc::new(Scan {
                drafts: Rc::new(drafts),
                is_running: false,
                ..scan
            }))));
        }
    });
}

pub fn stop_scan() {
    LIVE_SCAN.set(0);
    workers::stop();
}
