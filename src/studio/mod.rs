//! The app without a browser: its state and actions, its addresses, what it stores, and its workers' jobs.

mod bench;
pub mod collection;
mod edit;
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

pub use bench::{Bench, Slot, Version};
pub use edit::Edit;
pub use gesture::Press;
pub use notice::{Notice, Remedy};
pub use preferences::{Preferences, Theme};
pub use query::{PAGE_LENGTH, Position, Query};
pub use state::{Action, Screen, Studio, View};
