//! The field that leads to one weave of the catalogue.

use yew::prelude::*;

use crate::{
    app::{Action, Notice, Position},
    catalogue::parse_number,
    web::{handle::AppProps, parts::TextField},
};

#[component]
pub fn GoToField(AppProps { app }: &AppProps) -> Html {
    let on_change = app.with(|app, text: String| match parse_number(&text) {
        _ if text.trim().is_empty() => {}
        Ok(number) => app.act(Action::Browse(app.state.query.at(Position::From(number)))),
        Err(cause) => app.notify(Notice::Refused(cause.into())),
    });
    html! {
        <TextField
            label="Go to number"
            hides_label=true
            placeholder="Go to no. …"
            value=""
            {on_change}
        />
    }
}
