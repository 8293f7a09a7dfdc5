//! Variations: the weaves that are one small change away from the drawing.

use yew::prelude::*;

use crate::{
    app::{
        PAGE_LENGTH, Screen, Slot, link,
        work::{Swatch, Vary},
    },
    catalogue::grouped,
    web::{
        handle::{App, AppProps},
        hooks::{set_to, use_answer},
        parts::{ButtonLink, MiniGrid, ShowMore, SwatchList, Waiting},
        platform::workers,
    },
};

/// In the order of the job's answer.
const HEADINGS: [&str; 2] = [
    "Another treadling on the same threading",
    "One crossing changed",
];
const EXPLANATION: &str = "Each is a small change away from your weave, \
    and no two are the same. Shortest floats come first.";
const NONE_FOUND: &str = "No such change gives another weave in which every thread interlaces.";

#[component]
pub fn VariationsScreen(AppProps { app }: &AppProps) -> Html {
    let pattern = app.editor(Slot::Draw).draft().pattern();
    let job = Vary {
        pattern: pattern.clone(),
    };
    let awaited = use_answer(job, workers::ask_flat);
    html! {
        <div class="stack roomy">
            <header class="panel row">
                <MiniGrid pattern={pattern.clone()} layout={app.state.preferences.layout} side=64 />
                <div class="grow">
                    <h1>{ "Variations" }</h1>
                    <p class="hint">{ EXPLANATION }</p>
                </div>
                <ButtonLink label="Back to Draw" href={link::to_screen(Screen::Draw)} />
            </header>
            if let Some(lists) = awaited.current() {
                for (heading, swatches) in HEADINGS.into_iter().zip(lists.iter()) {
                    <VariationList {app} {heading} swatches={swatches.clone()} />
                }
            } else {
                <Waiting label="Finding variations" status={awaited.status()} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct VariationListProps {
    app: App,
    heading: AttrValue,
    swatches: Vec<Swatch>,
}

#[component]
fn VariationList(props: &VariationListProps) -> Html {
    let VariationListProps {
        app,
        heading,
        swatches,
    } = props;
    let shown = use_state(|| PAGE_LENGTH / 2);
    let show_more = set_to(&shown, *shown + PAGE_LENGTH);
    let first_swatches: Vec<Swatch> = swatches.iter().take(*shown).cloned().collect();
    let colouring = app.editor(Slot::Draw).draft().colouring.clone();
    html! {
        <section class="stack" aria-label={heading}>
            <h2>{ format!("{heading} ({})", grouped(swatches.len())) }</h2>
            if swatches.is_empty() {
                <p class="hint">{ NONE_FOUND }</p>
            }
            <SwatchList
                {app}
                swatches={first_swatches}
                {colouring}
            />
            if swatches.len() > *shown {
                <ShowMore on_click={show_more} />
            }
        </section>
    }
}
