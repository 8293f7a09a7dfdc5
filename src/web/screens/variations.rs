//! Variations: the weaves that are one small change away from the drawing.

use yew::prelude::*;

use crate::{
    app::{
        PAGE_LENGTH, Screen, Slot,
        work::{Swatch, Vary},
    },
    catalogue::grouped,
    web::{
        handle::{App, AppProps},
        hooks::{set_to, use_answer},
        parts::{ButtonLink, MiniGrid, ShowMore, SwatchList, Waiting, WarpButton},
        platform::workers,
    },
};

const NEW_THREADING: &str = "Each of these needs a threading of its own.";
const EXPLANATION: &str = "Each is a small change away from your weave, \
    and no two are the same. Shortest floats come first.";
const NONE_FOUND: &str = "No such change gives another weave in which every thread interlaces.";

#[component]
pub fn VariationsScreen(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
    let pattern = draft.pattern();
    let job = Vary {
        draft: draft.clone(),
    };
    let awaited = use_answer(job, workers::try_job);
    html! {
        <div class="stack roomy">
            <header class="panel row">
                <MiniGrid pattern={pattern.clone()} layout={app.state.preferences.layout} side=64 />
                <div class="grow">
                    <h1>{ "Variations" }</h1>
                    <p class="hint">{ EXPLANATION }</p>
                </div>
                <WarpButton {app} />
                <ButtonLink label="Back to Draw" href={app.state.menu_address(Screen::Draw)} />
            </header>
            if let Some(varied) = awaited.current() {
                <VariationList {app} swatches={Vec::clone(&varied)} />
            } else {
                <Waiting label="Finding variations" status={awaited.status()} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct VariationListProps {
    app: App,
    swatches: Vec<Swatch>,
}

#[component]
fn VariationList(VariationListProps { app, swatches }: &VariationListProps) -> Html {
    let heading = "One crossing changed";
    let shown = use_state(|| PAGE_LENGTH);
    let show_more = set_to(&shown, *shown + PAGE_LENGTH);
    let first_swatches: Vec<Swatch> = swatches.iter().take(*shown).cloned().collect();
    let model = app.editor(Slot::Draw).draft();
    html! {
        <section class="stack" aria-label={heading}>
            <h2>{ format!("{heading} ({})", grouped(swatches.len())) }</h2>
            if swatches.is_empty() {
                <p class="hint">{ NONE_FOUND }</p>
            } else if model.is_loom() {
                <p class="hint">{ NEW_THREADING }</p>
            }
            <SwatchList {app} swatches={first_swatches} {model} />
            if swatches.len() > *shown {
                <ShowMore on_click={show_more} />
            }
        </section>
    }
}
