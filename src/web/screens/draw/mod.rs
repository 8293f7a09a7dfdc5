mod facts;
mod preview;
mod standard_form;
mod yarns;

use yew::prelude::*;

use crate::{
    app::{
        Slot,
        work::{Analyse, Analysis},
    },
    web::{
        handle::AppProps,
        hooks::use_live,
        parts::{BenchBar, Editor, layout_choice, limit_choice, moves, opening_notes, waiting},
    },
};

#[component]
pub fn DrawScreen(AppProps { app }: &AppProps) -> Html {
    let (slot, preferences) = (Slot::Draw, app.state.preferences);
    let draft = app.editor(slot).draft();
    let awaited = use_live(
        Analyse {
            draft: draft.clone(),
        },
        draft.size().crossings(),
        |job| Analysis::of(&job.draft),
    );
    let analysis = awaited
        .latest()
        .filter(|analysis| analysis.facts.size == draft.size());
    let mark_floats = app.prefers(|preferences, limit| preferences.marks_floats_over = limit);
    html! {
        <div class="draw">
            <h1 class="unseen">{ "Draw" }</h1>
            <section class="card stack grid-card" aria-label="Grid">
                <BenchBar app={app.clone()} {slot} />
                <Editor app={app.clone()} {slot} label="Weave grid" analysis={analysis.clone()}>
                    { preferences.layout.legend() }
                </Editor>
                { opening_notes(app, slot, analysis.as_ref().map(|analysis| &analysis.unused)) }
                { moves(app, slot) }
                <div class="row">
                    { limit_choice("Mark floats over", "Off", 1, preferences.marks_floats_over, mark_floats) }
                    { layout_choice(app) }
                </div>
            </section>
            <preview::Preview app={app.clone()} analysis={analysis.clone()} />
            <section
                class="card stack facts"
                aria-label="Facts"
                aria-busy={awaited.is_pending().to_string()}
            >
                if let Some(analysis) = analysis {
                    <facts::FactSheet app={app.clone()} {analysis} />
                }
                <div
                    class="when-filled"
                >
                    { waiting(&awaited, "Analysing") }
                </div>
            </section>
            <yarns::Yarns app={app.clone()} />
        </div>
    }
}
