//! The browser's part.
//!
//! `platform` wraps its services, and `host` carries out effects with them.
//! `parts` are reusable views; `screens` and `shell` show the state and send it actions.

mod handle;
mod hooks;
mod host;
mod parts;
mod platform;
mod screens;
mod shell;
mod start;

/// The page and its workers run one program, so that the engine is downloaded once.
pub fn start() {
    if web_sys::window().is_some() {
        start::start_page()
    } else {
        platform::worker_side::start_worker()
    }
}
