//! The empty, busy and failed states that screens share.

use yew::prelude::*;

use super::{Button, Icon};
use crate::{
    render::words::sentence,
    web::{hooks::Awaited, platform::workers},
};

/// It fades in after a fifth of a second, so quick work never flashes it.
pub fn progress(doing: String, share: Option<f64>, on_stop: Callback<()>) -> Html {
    html! {
        <div class="row progress">
            <span>{ &doing }</span>
            <progress
                aria-label={doing}
                max="1000"
                value={share.map(|share| ((share * 1000.0) as u32).to_string())}
            />
            { Button::new("Stop", on_stop).view() }
        </div>
    }
}

pub fn failure(cause: &str, action: Option<Button>) -> Html {
    html! {
        <div class="row callout problem" role="alert">
            { Icon::WARNING.view() }
            <p>{ sentence(cause) }</p>
            { for action.map(Button::view) }
        </div>
    }
}

/// Progress while an answer is awaited, the cause if it failed, and otherwise an empty place.
pub fn waiting<T>(awaited: &Awaited<T>, doing: &str) -> Html {
    match awaited.failure() {
        Some(cause) => failure(
            &cause,
            workers::is_passing(&cause).then(|| Button::new("Try again", awaited.retry.clone())),
        ),
        None if awaited.is_pending() => {
            progress(doing.to_owned(), None, Callback::from(|()| workers::stop()))
        }
        None => Html::default(),
    }
}

pub fn empty_state(heading: &str, advice: &str, action: Html) -> Html {
    html! {
        <div class="card empty">
            <h2>{ heading }</h2>
            <p>{ advice }</p>
            { action }
        </div>
    }
}
