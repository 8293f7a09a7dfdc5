//! Keeps the screen on, where the browser allows it.

use std::cell::{Cell, RefCell};

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

// `web-sys` has these only among its unstable bindings.
#[wasm_bindgen]
extern "C" {
    type Sentinel;

    #[wasm_bindgen(catch, js_namespace = ["navigator", "wakeLock"])]
    async fn request(kind: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn released(this: &Sentinel) -> bool;

    #[wasm_bindgen(method)]
    fn release(this: &Sentinel);
}

thread_local! {
    static IS_WANTED: Cell<bool> = const { Cell::new(false) };
    static HELD: RefCell<Option<Sentinel>> = const { RefCell::new(None) };
}

fn is_held() -> bool {
    HELD.with_borrow(|held| held.as_ref().is_some_and(|lock| !lock.released()))
}

/// The browser lets go whenever the page is hidden, and Safari grants the lock only after a tap.
/// So call this often.
pub fn hold() {
    IS_WANTED.set(true);
    if is_held() {
        return;
    }
    spawn_local(async {
        let Ok(lock) = request("screen").await else {
            return;
        };
        let lock: Sentinel = lock.unchecked_into();
        if IS_WANTED.get() && !is_held() {
            HELD.set(Some(lock));
        } else {
            lock.release();
        }
    });
}

pub fn release() {
    IS_WANTED.set(false);
    if let Some(lock) = HELD.take() {
        lock.release();
    }
}
