//! The app without a browser.
//!
//! Views send an [`Action`] to the [`AppState`], which changes and returns [`Effect`]s.
//! Work of several steps is a [`Task`], which reaches storage and the workers through a [`Host`].
//! The browser is one host. The tests have another, whose storage fails when they say.

mod action;

pub mod collection;
mod document;

mod editor;
mod failure;

pub mod link;
mod loom;
mod navigation;
mod notice;
mod preferences;
pub mod presets;
mod query;

mod saving;
mod screen;
mod state;
pub mod stored;
pub mod tasks;
#[cfg(test)]
mod tests;

pub mod work;

pub use action::{Action, Effect, Memory, Report, Timer};

pub use document::{Document, Edits, Id, Incoming};

pub use editor::{Edit, Editor, Finding, Found, PlanEdit, Press, Question, copied_threads};
pub use failure::{Failure, Fallible, StorageError, WorkerError};

pub use loom::{LoomAction, LoomWeave, WeaveChange};
pub use navigation::HistoryEntry;
pub use notice::{Activity, Notice, NoticeAction};
pub use preferences::{Preferences, Theme};
pub use query::{PAGE_LENGTH, Position, Query};

pub use saving::{Batch, Change};
pub use screen::{Screen, Slot, View, WeaveView};
pub use state::AppState;
pub use tasks::{Host, Task};
