//! The keys that go on and back, among them those that page-turning pedals send.

use std::rc::Rc;

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::{app::LoomWeave, project::Move};

#[hook]
pub fn use_step_keys(weave: &Rc<LoomWeave>, on_move: &Callback<Move>) {
    let on_move = on_move.clone();
    use_effect_with(weave.clone(), move |_| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&document(), "keydown", options, move |event| {
                let event: &KeyboardEvent = event.unchecked_ref();
                let Some(step) = move_for(event) else { return };
                event.prevent_default();
                // A foot that rests on a pedal takes one step.
                if !event.repeat() {
                    on_move.emit(step);
                }
            });
        move || drop(listener)
    });
}

fn move_for(event: &KeyboardEvent) -> Option<Move> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() || is_on(event, "dialog") {
        return None;
    }
    match event.key().as_str() {
        "PageDown" => Some(Move::On),
        "PageUp" => Some(Move::Back),
        _ if is_on(event, "input, select, textarea") => None,
        "ArrowRight" | "ArrowDown" => Some(Move::On),
        "ArrowLeft" | "ArrowUp" => Some(Move::Back),
        " " if event.shift_key() => Some(Move::Back),
        " " if !is_on(event, "button:not(.loom-buttons .primary)") => Some(Move::On),
        _ => None,
    }
}

/// Whether an event happened within an element that matches a selector.
pub fn is_on(event: &Event, selector: &str) -> bool {
    let target = event.target_dyn_into::<Element>();
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}
