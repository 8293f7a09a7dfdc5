//! Session storage and local storage.

use std::rc::Rc;

use gloo::utils::window;
use web_sys::Storage;

use crate::app::Memory;

fn storage(memory: Memory) -> Option<Storage> {
    let storage = match memory {
        Memory::Tab => window().session_storage(),
        Memory::Browser => window().local_storage(),
    };
    storage.ok().flatten()
}

pub fn recall(memory: Memory, key: &str) -> Option<String> {
    storage(memory)?.get_item(key).ok().flatten()
}

/// Stores the first text that fits. If none does, what was there goes, since it is out of date.
pub fn remember(memory: Memory, key: &str, texts: &[Rc<str>]) {
    let Some(storage) = storage(memory) else {
        return;
    };
    if !texts.iter().any(|text| storage.set_item(key, text).is_ok()) {
        _ = storage.remove_item(key);
    }
}
