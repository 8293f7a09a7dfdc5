//! The way from a draft to the other weaves of its warp.

use yew::prelude::*;

use super::Button;
use crate::{
    app::{Action, Query, Slot, presets},
    web::handle::AppProps,
};

/// Opens the catalogue on the warp of the open draft.
#[component]
pub fn WarpButton(AppProps { app }: &AppProps) -> Html {
    let on_click = app.with(|app, ()| {
        let draft = app.editor(Slot::Draw).draft();
        let [(_, patterns), ..] = presets::warp_starting_points(&Query::on_warp_of(draft), draft);
        app.act(Action::Browse(patterns));
    });
    html! {
        <Button label="What else on this warp?" {on_click} />
    }
}
