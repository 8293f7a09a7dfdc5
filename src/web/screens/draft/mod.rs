//! The Draft view: threading, tie-up, treadling and drawdown.

mod loom;

use yew::prelude::*;

use self::loom::DraftView;
use crate::{
    app::{Screen, Slot, link},
    web::{
        handle::AppProps,
        hooks::use_analysis,
        parts::{ButtonLink, GridToolbar, ViewSwitch},
    },
};

#[component]
pub fn DraftScreen(AppProps { app }: &AppProps) -> Html {
    let analysis = use_analysis(app.editor(Slot::Draw).draft()).latest();
    html! {
        <>
            <ViewSwitch {app} />
            <section class="panel stack preview" aria-label="Threading, tie-up and treadling">
                <h1 class="visually-hidden">{ "Draft" }</h1>
                <div class="row spread">
                    <GridToolbar {app} slot={Slot::Draw} />
                    <ButtonLink label="Print…" href={link::to_screen(Screen::Print)} />
                </div>
                <DraftView {app} {analysis} />
            </section>
        </>
    }
}
