//! Listening to the whole page, and asking where an event happened.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};
use yew::Callback;

/// The callback may prevent what the browser would do.
pub fn listen<E: JsCast + 'static>(name: &'static str, callback: Callback<E>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), name, options, move |event| {
        callback.emit(event.clone().unchecked_into());
    })
}

/// The nearest element round an event's target that matches a selector.
pub fn enclosing(event: &Event, selector: &str) -> Option<Element> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()?
}

pub fn is_within(event: &Event, selector: &str) -> bool {
    enclosing(event, selector).is_some()
}

/// Whether keys and the clipboard belong to a field or a dialog.
pub fn is_typing(event: &Event) -> bool {
    let fields = "textarea, dialog, input:is([type=text], [type=number], [type=search])";
    is_within(event, fields)
}

/// Whether Control, ⌘ or Alt is held, which makes a key the browser's or a shortcut.
pub fn has_command_key(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

/// In the page's pixels from the window's corner.
pub fn point_of(event: &MouseEvent) -> [f64; 2] {
    [event.client_x(), event.client_y()].map(f64::from)
}
