//! The browser's services, each behind a few plain functions.

pub mod canvas;
pub mod clipboard;
pub mod database;
pub mod events;
pub mod files;
pub mod history;
pub mod memory;
pub mod other_tabs;
pub mod page;
pub mod wake_lock;
pub mod worker_side;
pub mod workers;
