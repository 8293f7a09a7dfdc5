//! The app without a browser: its state and actions, its addresses, what it stores, and its workers' jobs.

pub mod collection;
mod edit;
mod editor;
mod gesture;
pub mod link;
mod notice;
mod preferences;
pub mod presets;
mod query;
mod state;
pub mod stored;
#[cfg(test)]
mod tests;
pub mod work;

pub use edit::Edit;
pub use editor::{Editor, Slot, Snapshot};
pub use gesture::Press;
pub use notice::{Notice, NoticeAction};
pub use preferences::{Preferences, Theme};
pub use query::{PAGE_LENGTH, Position, Query};
pub use state::{Action, AppState, Screen, View};
