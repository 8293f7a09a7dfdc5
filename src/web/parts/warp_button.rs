use yew::prelude::*;

use super::Button;
use crate::{
    app::{Action, Query, Slot},
    web::handle::AppProps,
};

/// Opens the catalogue on the warp of the open draft.
#[component]
pub fn WarpButton(AppProps { app }: &AppProps) -> Html {
    let on_click = app.with(|app, ()| {
        let draft = app.editor(Slot::Draw).draft();
        app.act(Action::Browse(Query::on_warp_of(draft)));
    });
    html! {
        <Button label="What else on this warp?" {on_click} />
    }
}
