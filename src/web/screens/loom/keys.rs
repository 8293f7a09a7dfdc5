//! The keys that go on and back, among them those that page-turning pedals send.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::LoomWeave,
    project::Move,
    web::platform::events::{has_command_key, is_within, listen},
};

#[hook]
pub fn use_step_keys(weave: &Rc<LoomWeave>, on_move: &Callback<Move>) {
    let on_move = on_move.clone();
    use_effect_with(weave.clone(), move |_| {
        let on_key = Callback::from(move |event: KeyboardEvent| {
            let Some(step) = move_for(&event) else { return };
            event.prevent_default();
            // A foot that rests on a pedal takes one step.
            if !event.repeat() {
                on_move.emit(step);
            }
        });
        let listener = listen("keydown", on_key);
        move || drop(listener)
    });
}

fn move_for(event: &KeyboardEvent) -> Option<Move> {
    if has_command_key(event) || is_within(event, "dialog") {
        return None;
    }
    match event.key().as_str() {
        "PageDown" => Some(Move::On),
        "PageUp" => Some(Move::Back),
        _ if is_within(event, "input, select, textarea") => None,
        "ArrowRight" | "ArrowDown" => Some(Move::On),
        "ArrowLeft" | "ArrowUp" => Some(Move::Back),
        " " if event.shift_key() => Some(Move::Back),
        " " if !is_within(event, "button:not(.loom-buttons .primary)") => Some(Move::On),
        _ => None,
    }
}
