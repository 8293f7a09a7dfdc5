//! The browser's part. `platform` wraps its services, `parts` are reusable views, `screens` and `shell` show the
//! state, and `commands` does what takes time. Views only read the state and send it actions.

mod commands;
mod handle;
mod hooks;
mod parts;
mod platform;
mod screens;
mod shell;
mod start;
mod store;

/// The page and its workers run one program, so that the engine is downloaded once.
pub fn start() {
    if web_sys::window().is_some() {
        start::start_page()
    } else {
        platform::worker_side::start_worker()
    }
}
