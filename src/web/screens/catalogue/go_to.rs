//! The field that leads to one weave of the catalogue.

use yew::prelude::*;

use crate::web::{handle::App, parts::NameField};

#[component]
pub fn GoToField() -> Html {
    let on_submit = Callback::from(|text: String| {
        let app = App::latest();
        app.state
            .find_in_catalogue(&text)
            .map(|action| app.act(action))
    });
    html! {
        <NameField hides_label=true placeholder="Go to a name or no. …" {on_submit} />
    }
}
