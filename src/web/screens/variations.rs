use yew::prelude::*;

use super::catalogue::swatches_in;
use crate::{
    app::{
        PAGE_LENGTH, Screen, Slot, link,
        work::{Swatch, Vary},
    },
    catalogue::grouped,
    web::{
        handle::AppProps,
        hooks::{sets, use_answer},
        parts::{Button, MiniGrid, waiting},
        platform::workers,
    },
};

#[component]
pub fn VariationsScreen(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
    let awaited = use_answer(
        Vary {
            pattern: draft.pattern().clone(),
        },
        workers::ask_flat,
    );
    let shown = use_state(|| [PAGE_LENGTH / 2; 2]);
    let section = |(index, swatches): (usize, &Vec<Swatch>)| {
        let heading = [
            "Another treadling on the same threading",
            "One crossing changed",
        ][index];
        let mut more = *shown;
        more[index] += PAGE_LENGTH;
        html! {
            <section class="stack" aria-label={heading}>
                <h2>{ format!("{heading} ({})", grouped(swatches.len())) }</h2>
                if swatches.is_empty() {
                    <p class="hint">
                        { "No such change gives another weave in which every thread interlaces." }
                    </p>
                }
                { swatches_in(app, &swatches[..swatches.len().min(shown[index])], &draft.colouring, "") }
                if swatches.len() > shown[index] {
                    <div>{ Button::new("Show more", sets(&shown, more)).view() }</div>
                }
            </section>
        }
    };
    html! {
        <div class="stack roomy">
            <header class="card row">
                <MiniGrid
                    pattern={draft.pattern().clone()}
                    layout={app.state.preferences.layout}
                    side=64
                />
                <div class="grow">
                    <h1>{ "Variations" }</h1>
                    <p class="hint">
                        { "Each is a small change away from your weave, and no two are the same. Shortest floats come first." }
                    </p>
                </div>
                <a class="button" href={link::to_screen(Screen::Draw)}>{ "Back to Draw" }</a>
            </header>
            { awaited.current().map_or_else(|| waiting(&awaited, "Finding variations"), |lists| lists.iter().enumerate().map(section).collect()) }
        </div>
    }
}
