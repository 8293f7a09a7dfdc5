//! The Loom screen.

use yew::prelude::*;

use crate::web::{handle::AppProps, parts::ViewSwitch};

#[component]
pub fn LoomScreen(AppProps { app }: &AppProps) -> Html {
    html! {
        <>
            <ViewSwitch {app} />
            <h1>{ app.state.screen.title() }</h1>
        </>
    }
}
