//! The clock, the title, and what `static/boot.js` provides.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::app::{Screen, Theme};

#[wasm_bindgen(js_namespace = weaveAtlas)]
extern "C" {
    /// Starts a worker from the files that came with the page, so the two are of one release.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub async fn start_worker() -> Result<JsValue, JsValue>;

    /// Covers the page with an apology and a way on.
    #[wasm_bindgen(js_name = fail)]
    pub fn show_failure(cause: &str);
}

/// Milliseconds since 1970.
pub fn now() -> u64 {
    js_sys::Date::now() as u64
}

pub fn random_below(limit: u64) -> u64 {
    (js_sys::Math::random() * limit as f64) as u64
}

pub fn date(time: u64) -> String {
    js_sys::Date::new(&JsValue::from_f64(time as f64))
        .to_locale_string("default", &JsValue::UNDEFINED)
        .into()
}

pub fn cause_of(error: &JsValue) -> String {
    let message = js_sys::Reflect::get(error, &"message".into())
        .ok()
        .and_then(|message| message.as_string());
    message
        .or_else(|| error.as_string())
        .unwrap_or_else(|| "the browser gave no reason".to_owned())
}

/// Whether the page is on this computer, where nobody else can follow a link to it.
pub fn is_private() -> bool {
    let host = window().location().hostname().unwrap_or_default();
    is_file()
        || host.starts_with("127.")
        || host.ends_with(".localhost")
        || ["localhost", "[::1]", "0.0.0.0"].contains(&host.as_str())
}

pub fn is_file() -> bool {
    !window()
        .location()
        .protocol()
        .is_ok_and(|protocol| protocol.starts_with("http"))
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Scrolls no further than it must.
pub fn bring_into_view(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

pub fn set_title_and_theme(screen: Screen, theme: Theme) {
    document().set_title(&format!("{} · Weave Atlas", screen.title()));
    let name = match theme {
        Theme::System => "",
        Theme::Light => "light",
        Theme::Dark => "dark",
    };
    if document_element().class_name() != name {
        document_element().set_class_name(name);
    }
}
