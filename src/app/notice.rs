//! What the app tells the user at the edge of the screen, and its wording.

use std::fmt;

use super::{
    Failure, Slot, StorageError, link::LinkError, stored::backup::Contents, work::Product,
};
use crate::{
    formats::wif::Omission,
    render::words::{counted, listed, sentence},
};

const MOST_NOTICES: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    /// Drawings have made way for other weaves.
    Displaced(Vec<Slot>),
    Turned,
    Kept {
        title: String,
    },
    Added {
        new: usize,
        known: usize,
        drawings: usize,
        places: usize,
    },
    /// With its key in the bin.
    Deleted {
        title: String,
        key: String,
    },
    PutBack {
        title: String,
    },
    BinEmptied,
    Downloaded {
        name: String,
    },
    DownloadedInPart {
        name: String,
        omission: Omission,
    },
    BackedUp(Contents),
    /// Storage could not be read, so the backup has only what this tab holds.
    BackedUpInPart(Contents, StorageError),
    LinkCopied,
    SelectionCopied,
    NewRelease,
    SavingAgain,
    CopyRefused,
    BrokenLink(LinkError),
    /// An edit was not made.
    Refused(Failure),
    Failed(Activity, Failure),
    /// A stored weave cannot be read.
    Unopened(Failure),
    OpenWorkUnread(Failure),
}

/// The button on a notice.
#[derive(Clone, Debug, PartialEq)]
pub enum NoticeAction {
    Undo(Vec<Slot>),
    PutBack { key: String },
    Reload,
}

/// Work that may take long enough to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Activity {
    Opening { name: String },
    ReadingText,
    OpeningFromLoom,
    Making(Product),
    Keeping,
    Deleting,
    PuttingBack,
    BackingUp,
    Restoring { name: String },
}

impl Notice {
    /// Problems stay until they are dismissed.
    pub fn is_problem(&self) -> bool {
        self.is_refusal() || matches!(self, Self::BackedUpInPart(..) | Self::OpenWorkUnread(_))
    }

    /// The user's next move makes it old news.
    fn is_refusal(&self) -> bool {
        matches!(
            self,
            Self::CopyRefused
                | Self::BrokenLink(_)
                | Self::Refused(_)
                | Self::Failed(..)
                | Self::Unopened(_)
        )
    }

    /// Whether it goes by itself after a while.
    pub fn is_passing(&self) -> bool {
        !self.is_problem() && *self != Self::NewRelease
    }

    pub fn action(&self) -> Option<NoticeAction> {
        match self {
            Self::Displaced(slots) => Some(NoticeAction::Undo(slots.clone())),
            Self::Deleted { key, .. } => Some(NoticeAction::PutBack { key: key.clone() }),
            Self::NewRelease => Some(NoticeAction::Reload),
            _ => None,
        }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            Self::Displaced(_) => "your last drawing is under Collection, Earlier drawings".into(),
            Self::Turned => "turned: the threading and the treadling have changed places".into(),
            Self::Kept { title } => format!("kept “{title}” in your collection"),
            Self::Added {
                new,
                known,
                drawings,
                places,
            } => added(*new, *known, *drawings, *places),
            Self::Deleted { title, .. } => format!("deleted “{title}”. It waits in the bin"),
            Self::PutBack { title } => format!("“{title}” is back"),
            Self::BinEmptied => "the bin is empty".into(),
            Self::Downloaded { name } => format!("downloaded {name}"),
            Self::DownloadedInPart { name, omission } => {
                return write!(f, "Downloaded {name}. {omission}");
            }
            Self::BackedUp(contents) => format!(
                "downloaded a backup of {}. To bring it back, use Restore in the collection",
                described(*contents)
            ),
            Self::BackedUpInPart(contents, cause) => format!(
                "this backup is not complete: {cause}. It has {}, \
                 and may lack your collection and earlier drawings. Keep your older backups",
                described(*contents)
            ),
            Self::LinkCopied => "link copied".into(),
            Self::SelectionCopied => "copied: paste it here or in another tab".into(),
            Self::NewRelease => "a new version of Weave Atlas is ready".into(),
            Self::SavingAgain => "saving works again, and everything is saved".into(),
            Self::CopyRefused => "the browser would not copy: select the text and copy it".into(),
            Self::BrokenLink(error) => error.to_string(),
            Self::Refused(cause) => cause.to_string(),
            Self::Failed(activity, cause) => format!("{}: {cause}", activity.failure()),
            Self::Unopened(cause) => format!("this weave cannot be opened: {cause}"),
            Self::OpenWorkUnread(cause) => {
                format!("your last drawing cannot be opened: {cause}. It is left unchanged")
            }
        };
        f.write_str(&sentence(text))
    }
}

fn added(new: usize, known: usize, drawings: usize, places: usize) -> String {
    let mut text = format!("added {} to your collection", counted(new, "weave"));
    if drawings > 0 {
        text += &format!(", and {} to Earlier drawings", counted(drawings, "drawing"));
    }
    if places > 0 {
        text += &format!(". Restored {} at the loom", counted(places, "place"));
    }
    if known > 0 {
        let verb = if known == 1 { "was" } else { "were" };
        text += &format!(". {} {verb} there already", counted(known, "weave"));
    }
    text
}

fn described(contents: Contents) -> String {
    let others = [
        (contents.drawings, "drawing"),
        (contents.deleted, "deleted weave"),
        (contents.places, "saved place"),
        (contents.unreadable, "unreadable record"),
    ];
    let mut parts = vec![counted(contents.weaves, "weave")];
    let present = others.into_iter().filter(|(count, _)| *count > 0);
    parts.extend(present.map(|(count, noun)| counted(count, noun)));
    listed(&parts)
}

impl NoticeAction {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Undo(_) => "Bring it back",
            Self::PutBack { .. } => "Undo",
            Self::Reload => "Reload",
        }
    }
}

impl Activity {
    fn failure(&self) -> String {
        match self {
            Self::Opening { name } => format!("“{name}” cannot be opened"),
            Self::ReadingText => "that text cannot be read".into(),
            Self::OpeningFromLoom => "the weave on the loom cannot be opened".into(),
            Self::Making(product) => format!("the {} cannot be made", product.noun()),
            Self::Keeping => "it could not be kept".into(),
            Self::Deleting => "nothing was deleted".into(),
            Self::PuttingBack => "it could not be put back".into(),
            Self::BackingUp => "the backup could not be made".into(),
            Self::Restoring { name } => {
                format!("nothing was changed, because “{name}” cannot be restored")
            }
        }
    }
}

impl fmt::Display for Activity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Opening { name } => write!(f, "Opening {name}"),
            Self::ReadingText => f.write_str("Reading the text"),
            Self::OpeningFromLoom => f.write_str("Opening the weave on the loom"),
            Self::Making(product) => write!(f, "Making the {}", product.noun()),
            Self::Keeping => f.write_str("Keeping"),
            Self::Deleting => f.write_str("Deleting"),
            Self::PuttingBack => f.write_str("Putting back"),
            Self::BackingUp => f.write_str("Backing up"),
            Self::Restoring { name } => write!(f, "Restoring {name}"),
        }
    }
}

/// The notices on show, oldest first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notices(Vec<Notice>);

impl Notices {
    pub fn all(&self) -> &[Notice] {
        &self.0
    }

    pub(super) fn post(&mut self, notice: Notice) {
        self.0.retain(|old| !old.is_passing() && *old != notice);
        self.0.push(notice);
        self.0.drain(..self.0.len().saturating_sub(MOST_NOTICES));
    }

    pub(super) fn dismiss(&mut self, notice: &Notice) {
        self.0.retain(|shown| shown != notice);
    }

    pub(super) fn drop_refusals(&mut self) {
        self.0.retain(|notice| !notice.is_refusal());
    }

    /// Takes down what says that work is saved, since some is not.
    pub(super) fn withdraw_promises(&mut self) {
        let is_promise =
            |notice: &Notice| matches!(notice, Notice::Displaced(_) | Notice::SavingAgain);
        self.0.retain(|notice| !is_promise(notice));
    }

    /// Once a weave changes, Undo no longer brings back the drawing that it displaced.
    pub(super) fn outdate(&mut self, slot: Slot) {
        let is_outdated = |notice: &Notice| match notice {
            Notice::Displaced(slots) => slots.contains(&slot),
            _ => notice.is_refusal(),
        };
        self.0.retain(|notice| !is_outdated(notice));
    }
}
