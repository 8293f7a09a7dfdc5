//! One module for each screen.

mod catalogue;
mod collection;
mod compare;
mod counts;
mod draft;
mod draw;
mod loom;
mod print;
mod project;
mod variations;

use yew::prelude::*;

use super::handle::AppProps;
use crate::app::{Screen, View};

#[component]
pub fn CurrentScreen(AppProps { app }: &AppProps) -> Html {
    match app.state.screen {
        Screen::Draw if app.state.view == View::Draft => html! {
            <draft::DraftScreen {app} />
        },
        Screen::Draw => html! {
            <draw::DrawScreen {app} />
        },
        Screen::Compare => html! {
            <compare::CompareScreen {app} />
        },
        Screen::Catalogue => html! {
            <catalogue::CatalogueScreen {app} />
        },
        Screen::Collection => html! {
            <collection::CollectionScreen {app} />
        },
        Screen::Counts => html! {
            <counts::CountsScreen {app} />
        },
        Screen::Variations => html! {
            <variations::VariationsScreen {app} />
        },
        Screen::Project => html! {
            <project::ProjectScreen {app} />
        },
        Screen::Loom => html! {
            <loom::LoomScreen {app} />
        },
        Screen::Print => html! {
            <print::PrintScreen {app} />
        },
    }
}
