//! The Project screen.

use yew::prelude::*;

use crate::web::{handle::AppProps, parts::ViewSwitch};

#[component]
pub fn ProjectScreen(AppProps { app }: &AppProps) -> Html {
    html! {
        <>
            <ViewSwitch {app} />
            <h1>{ app.state.screen.title() }</h1>
        </>
    }
}
