//! The address bar, and the browser's history.

use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use crate::app::HistoryEntry;

pub fn address() -> String {
    window().location().hash().unwrap_or_default()
}

/// Where the browser is now.
pub fn entry() -> HistoryEntry {
    let note = history().state().ok().and_then(|note| note.as_string());
    HistoryEntry::new(&address(), note.as_deref())
}

/// Returns false if the browser refused, as it does when it is asked too often.
pub fn show(wanted: &HistoryEntry, is_new: bool) -> bool {
    let note = JsValue::from(wanted.note());
    let url = Some(wanted.address.as_str());
    // Safari throws and Chromium does nothing, so only the result is trusted.
    _ = match entry() {
        shown if shown == *wanted => Ok(()),
        shown if is_new && shown.address != wanted.address => {
            history().push_state_with_url(&note, "", url)
        }
        _ => history().replace_state_with_url(&note, "", url),
    };
    entry() == *wanted
}

pub fn full_link(address: &str) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}{address}", href.split('#').next().unwrap_or_default())
}
