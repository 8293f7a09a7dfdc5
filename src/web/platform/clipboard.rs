//! The system's clipboard, and a spare in the browser's storage for when a page may not use it.

use gloo::utils::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use super::memory;
use crate::app::Memory;

const SPARE_KEY: &str = "weave-atlas.clipboard";
/// Open work is stored in the same place, and must not be crowded out.
const LONGEST_SPARE: usize = 200_000;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = getSelection)]
    fn text_selection() -> Option<js_sys::Object>;
}

/// Whether the user has selected some of the page's text.
pub fn is_text_selected() -> bool {
    text_selection().is_some_and(|selection| selection.to_string().length() > 0)
}

/// Returns whether the text can be pasted.
pub async fn write(text: &str) -> bool {
    let is_spared = keep_spare(text);
    write_to_system(text).await || is_spared
}

/// For text that is meant for another program. Returns whether the browser allowed it.
pub async fn write_to_system(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Returns whether it was stored.
pub fn keep_spare(text: &str) -> bool {
    let fitting = (text.len() <= LONGEST_SPARE).then(|| text.into());
    memory::remember(Memory::Browser, SPARE_KEY, fitting.as_slice());
    memory::recall(Memory::Browser, SPARE_KEY).is_some()
}

pub async fn read() -> Option<String> {
    let clipboard = window().navigator().clipboard();
    let can_read = js_sys::Reflect::has(&clipboard, &"readText".into()) == Ok(true);
    if can_read
        && let Ok(text) = JsFuture::from(clipboard.read_text()).await
        && let Some(text) = text.as_string().filter(|text| !text.is_empty())
    {
        return Some(text);
    }
    memory::recall(Memory::Browser, SPARE_KEY)
}
