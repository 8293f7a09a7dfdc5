//! Draw: the grid, the cloth, the facts and the yarns.

mod colour_order;
mod colour_presets;
mod facts;
mod figures;
mod heading;
mod preview;
mod standard_form;
mod yarn_and_sett;
mod yarns;

use std::rc::Rc;

use yew::prelude::*;

use self::preview::Preview;
pub(super) use self::{facts::FactSheet, yarns::Yarns};
use crate::{
    app::{Slot, work::Analysis},
    web::{
        handle::{App, AppProps},
        hooks::use_analysis,
        parts::{
            FloatLimitSelect, GridNotes, GridToolbar, GridView, LayoutSelect, TransformButtons,
            ViewSwitch, Waiting,
        },
    },
};

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    pub app: App,
    pub analysis: Rc<Analysis>,
}

#[component]
pub fn DrawScreen(AppProps { app }: &AppProps) -> Html {
    let slot = Slot::Draw;
    let preferences = app.state.preferences;
    let draft = app.editor(slot).draft();
    let awaited = use_analysis(draft);
    let analysis = awaited
        .latest()
        .filter(|analysis| analysis.facts.size == draft.size());
    html! {
        <>
            <ViewSwitch {app} />
            <div class="draw">
                <h1 class="visually-hidden">{ "Draw" }</h1>
                <section class="panel stack grid-panel" aria-label="Grid">
                    <div class="stack grid-main">
                        <GridToolbar {app} {slot} />
                        <GridView
                            {app}
                            {slot}
                            label="Weave grid"
                            analysis={&analysis}
                            caption={preferences.layout.legend()}
                        />
                        <GridNotes {app} {slot} analysis={&analysis} />
                    </div>
                    <div class="stack grid-changes">
                        <TransformButtons {app} {slot} />
                        <div class="row">
                            <FloatLimitSelect {app} />
                            <LayoutSelect {app} />
                        </div>
                    </div>
                </section>
                <Preview {app} />
                <Yarns {app} />
                <section
                    class="panel stack facts"
                    aria-label="Facts"
                    aria-busy={awaited.is_pending().to_string()}
                >
                    if let Some(analysis) = &analysis {
                        <FactSheet {app} {analysis} />
                    }
                    <Waiting
                        label="Analysing"
                        status={awaited.status()}
                    />
                </section>
            </div>
        </>
    }
}
