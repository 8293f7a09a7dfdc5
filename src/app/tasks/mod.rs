//! Work of several steps, which waits on storage, files or a worker, and then sends actions.

mod backups;
mod bin;
mod files;
mod finding;
mod host;
mod keeping;
mod loom;
mod reading;
mod scanning;
mod start;

use std::rc::Rc;

pub use files::IncomingFile;
pub use host::Host;
pub use reading::{Listing, deleted_weaves, earlier_drawings, kept_entries};
pub use start::start;

use super::{
    Action, Activity, Fallible, HistoryEntry, Notice, Report, Slot,
    collection::{Entry, Summary},
    stored::{Location, Progress, Saved},
    work::Product,
};
use crate::draft::Draft;

#[derive(Clone, Debug)]
pub enum Task {
    OpenFile(Slot, IncomingFile),
    /// A grid, the text of a file, or a link. Copied threads or cells go into the open weave.
    OpenText(Slot, String),
    /// Reads the documents that a history entry names, and goes there.
    Revisit {
        entry: HistoryEntry,
        locations: Vec<(Slot, Location)>,
    },
    Export(Slot, Product),
    Scan(Vec<IncomingFile>),
    FindInCatalogue(Rc<Draft>),
    ReadCollection,
    /// Reads the places at the loom, which another tab may have moved.
    ReadPlaces,
    /// Opens a weave that is on the loom, at its place.
    CarryOn(Progress),
    /// The same, without the changes that have been made to it since.
    OpenAsItWas(Progress),
    /// Puts an open weave in the collection, in place of its kept version unless `as_copy`.
    Keep {
        slot: Slot,
        as_copy: bool,
    },
    /// Keeps those that are not kept yet.
    KeepAll(Vec<Rc<Entry>>),
    Describe {
        summary: Summary,
        title: String,
        notes: String,
    },
    Delete(Rc<Entry>),
    DeleteDrawing(Rc<Saved>),
    PutBack {
        key: String,
    },
    /// Deletes for good what the bin holds under these keys.
    EmptyBin {
        keys: Vec<String>,
    },
    BackUp,
    Restore(IncomingFile),
}

impl Task {
    pub async fn run(self, host: &impl Host) {
        let activity = self.activity();
        if activity.is_some() {
            host.report(Report::Busy(activity.clone()));
        }
        let outcome = self.attempt(host).await;
        let Some(activity) = activity else { return };
        host.report(Report::Busy(None));
        if let Some(cause) = outcome.err().filter(|cause| !cause.is_stop()) {
            host.act(Action::Notify(Notice::Failed(activity, cause)));
        }
    }

    /// `None` for tasks that show their own progress and cannot fail.
    fn activity(&self) -> Option<Activity> {
        Some(match self {
            Self::OpenFile(_, file) => Activity::Opening {
                name: file.path.clone(),
            },
            Self::OpenText(..) | Self::FindInCatalogue(_) => Activity::ReadingText,
            Self::Export(_, product) => Activity::Making(*product),
            Self::Keep { .. } | Self::KeepAll(_) | Self::Describe { .. } => Activity::Keeping,
            Self::Delete(_) | Self::DeleteDrawing(_) | Self::EmptyBin { .. } => Activity::Deleting,
            Self::PutBack { .. } => Activity::PuttingBack,
            Self::CarryOn(_) | Self::OpenAsItWas(_) => Activity::OpeningFromLoom,
            Self::BackUp => Activity::BackingUp,
            Self::Restore(file) => Activity::Restoring {
                name: file.path.clone(),
            },
            Self::Revisit { .. } | Self::Scan(_) | Self::ReadCollection | Self::ReadPlaces => {
                return None;
            }
        })
    }

    async fn attempt(self, host: &impl Host) -> Fallible<()> {
        match self {
            Self::OpenFile(slot, file) => files::open_file(host, slot, &file).await?,
            Self::OpenText(slot, text) => files::open_text(host, slot, text).await?,
            Self::Revisit { entry, locations } => start::revisit(host, entry, locations).await,
            Self::Export(slot, product) => files::export(host, slot, product).await?,
            Self::Scan(files) => scanning::scan(host, files).await,
            Self::FindInCatalogue(draft) => finding::find_in_catalogue(host, &draft).await?,
            Self::ReadCollection => {
                loom::read_places(host).await;
                reading::read_collection(host).await;
            }
            Self::ReadPlaces => loom::read_places(host).await,
            Self::CarryOn(progress) => loom::carry_on(host, &progress).await?,
            Self::OpenAsItWas(progress) => loom::open_as_it_was(host, &progress).await?,
            Self::Keep { slot, as_copy } => keeping::keep(host, slot, as_copy).await?,
            Self::KeepAll(entries) => keeping::keep_all(host, &entries).await,
            Self::Describe {
                summary,
                title,
                notes,
            } => keeping::describe(host, &summary, title, notes).await?,
            Self::Delete(entry) => bin::delete(host, &entry),
            Self::DeleteDrawing(saved) => bin::delete_drawing(host, &saved).await?,
            Self::PutBack { key } => bin::put_back(host, &key).await?,
            Self::EmptyBin { keys } => bin::empty(host, &keys),
            Self::BackUp => backups::back_up(host).await,
            Self::Restore(file) => backups::restore(host, &file).await?,
        }
        Ok(())
    }
}
