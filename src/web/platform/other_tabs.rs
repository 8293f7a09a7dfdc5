//! Tells the app's other tabs that the collection has changed.

use gloo::events::EventListener;
use wasm_bindgen::JsValue;
use web_sys::BroadcastChannel;

thread_local! {
    static CHANNEL: Option<BroadcastChannel> = BroadcastChannel::new("weave-atlas").ok();
}

pub fn tell_of_change() {
    if let Some(channel) = CHANNEL.with(Clone::clone) {
        _ = channel.post_message(&JsValue::NULL);
    }
}

pub fn on_change(listener: impl Fn() + 'static) {
    if let Some(channel) = CHANNEL.with(Clone::clone) {
        EventListener::new(&channel, "message", move |_| listener()).forget();
    }
}
