//! What goes into the state, and what comes out.

use std::rc::Rc;

use super::{
    Activity, Batch, Change, Edit, HistoryEntry, Id, Incoming, LoomAction, LoomWeave, Notice,
    Preferences, Query, Slot, StorageError, Task, View,
    collection::{Collection, Scan},
    stored::Progress,
};
use crate::{
    draft::{Draft, Rgb},
    weave::{Pattern, Sameness, Size},
};

/// Everything that changes the state.
#[derive(Clone, Debug)]
pub enum Action {
    /// The user has followed a link, or gone back or forward.
    Follow(HistoryEntry),
    /// The same, once the documents that the entry names have been read from storage.
    Arrive(HistoryEntry, Vec<(Slot, Incoming)>),
    Browse(Query),
    /// Replaces the weaves that are ticked for a sampler.
    Tick(Vec<Rc<Draft>>),
    Count(Size),
    View(View),
    Edit(Slot, Edit),
    /// Puts a draft in an editor and shows it.
    Open(Slot, Incoming),
    /// Begins again with other cells in the same colours.
    Start(Slot, Pattern),
    ColourPreset(usize),
    /// Chooses the side of Compare that shortcuts, pasting and the header's buttons act on.
    Focus(Slot),
    /// Moves the place in a weave, which it leaves as it is.
    AtLoom(Rc<LoomWeave>, LoomAction),
    /// Goes to the loom, with another weave or the open one.
    ShowLoom(Option<Incoming>),
    /// Forgets the place that has this id.
    TakeOffLoom(Id),
    Brush(Rgb),
    Sameness(Sameness),
    Prefer(Preferences),
    Notify(Notice),
    Dismiss(Notice),
    Run(Task),
    /// Stops the heavy work under way.
    Stop,
    /// Saves now what was waiting for a pause, since the page may be closed without warning.
    SaveNow,
    /// The same, when the page is about to be left or reloaded.
    Leave,
    /// A task or the host reports how it is getting on.
    Report(Report),
}

/// What tasks and the host tell the state.
#[derive(Clone, Debug)]
pub enum Report {
    /// Long work has begun, or is over.
    Busy(Option<Activity>),
    Collection(Rc<Collection>),
    Scan(Option<Rc<Scan>>),
    /// The places at the loom, and the writes that a closed tab did not finish.
    Places {
        all: Vec<Progress>,
        missed: Vec<Change>,
        read_at: u64,
    },
    /// Stores all of the changes or none, and posts the notice once they are stored.
    Store(Vec<Change>, Option<Notice>),
    /// The open document has been kept under this id.
    KeptAs {
        opening: Id,
        id: Id,
    },
    Written {
        batch: u64,
        outcome: Result<(), StorageError>,
    },
    StoredElsewhere,
    /// The browser would not change its address.
    AddressRefused {
        is_new: bool,
    },
    Elapsed(Timer),
}

impl Action {
    pub fn open(slot: Slot, draft: Draft) -> Self {
        Self::Open(slot, draft.into())
    }

    pub fn follow(address: &str) -> Self {
        Self::Follow(HistoryEntry::new(address, None))
    }
}

impl From<Report> for Action {
    fn from(report: Report) -> Self {
        Self::Report(report)
    }
}

/// What the host is to do.
#[derive(Clone, Debug)]
pub enum Effect {
    /// Writes to the database, and answers with [`Report::Written`].
    Write(Batch),
    /// Stores at once the first of the texts that fits. If none does, the key is removed.
    Remember {
        memory: Memory,
        key: String,
        texts: Vec<Rc<str>>,
    },
    ShowAddress {
        entry: HistoryEntry,
        is_new: bool,
    },
    /// Starts the timer afresh, and answers with [`Report::Elapsed`].
    Wait {
        timer: Timer,
        milliseconds: u32,
    },
    Run(Task),
    StopWorker,
    /// The collection has changed. Other tabs should read it again, and the browser keep it.
    CollectionStored,
}

/// Storage that is written at once, so that it survives a tab closed in the same instant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Memory {
    /// This tab's own. It lasts through a reload.
    Tab,
    /// Shared by all tabs and visits.
    Browser,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Timer {
    /// The user has stopped editing for a moment.
    Pause,
    /// Failed writes are due another try.
    Retry,
}
