//! The browser's part. `platform` wraps its services, `parts` are reusable views, `screens` and `shell` show the
//! studio, and `commands` does what takes time. Views only read the studio and send it actions.

mod app;
mod commands;
mod hooks;
mod parts;
mod platform;
mod screens;
mod shell;

pub use app::start_page;
pub use platform::worker_side::start_worker;
