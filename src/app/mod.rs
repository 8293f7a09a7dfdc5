//! The app without a browser.
//!
//! Views send an [`Action`] to the [`AppState`], which changes and returns [`Effect`]s.
//! Work of several steps is a [`Task`], which reaches storage and the workers through a [`Host`].
//! The browser is one host. The tests have another, whose storage fails when they say.

mod action;
mod clipboard;
pub mod collection;
mod document;
mod draft_edit;
mod edit;
mod editor;
mod failure;
mod find;
mod gesture;
pub mod link;
mod loom;
mod navigation;
mod notice;
mod preferences;
pub mod presets;
mod query;
mod question;
mod saving;
mod screen;
mod state;
pub mod stored;
pub mod tasks;
#[cfg(test)]
mod tests;
pub mod typed_warp;
pub mod work;

pub use action::{Action, Effect, Memory, Report, Timer};
pub use clipboard::copied_threads;
pub use document::{Document, Edits, Id, Incoming};
pub use draft_edit::PlanEdit;
pub use edit::Edit;
pub use editor::Editor;
pub use failure::{Failure, Fallible, StorageError, WorkerError};
pub use find::{Finding, Found};
pub use gesture::Press;
pub use loom::{LoomAction, LoomWeave, WeaveChange};
pub use navigation::HistoryEntry;
pub use notice::{Activity, Notice, NoticeAction};
pub use preferences::{Preferences, Theme};
pub use query::{PAGE_LENGTH, Position, Query};
pub use question::Question;
pub use saving::{Batch, Change};
pub use screen::{Screen, Slot, View, WeaveView};
pub use state::AppState;
pub use tasks::{Host, Task};
