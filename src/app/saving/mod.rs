//! Decides what to store and when, so that no work is lost.

mod open_work;
mod outbox;

pub(super) use open_work::{MOST_CROSSINGS_SAVED_AT_ONCE, PAUSE_MILLISECONDS, Saver, Urgency};
pub(super) use outbox::Outbox;
pub use outbox::{Batch, Change};
