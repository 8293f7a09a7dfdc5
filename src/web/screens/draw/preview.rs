//! The middle of Draw: the cloth's face or its back.

use yew::prelude::*;

use crate::{
    app::{Action, Slot, View},
    weave::Size,
    web::{
        handle::AppProps,
        hooks::set,
        parts::{ChoiceButtons, Cloth, ZoomButtons},
    },
};

/// The page's pixels to a thread.
const PITCHES: &[usize] = &[1, 2, 3, 5, 7, 10, 14, 20, 30];
const VIEWS: [(View, &str); 2] = [(View::Face, "Face"), (View::Back, "Back")];

#[component]
pub fn Preview(AppProps { app }: &AppProps) -> Html {
    let view = app.state.view;
    let draft = app.editor(Slot::Draw).draft();
    let zoom = use_state(|| None::<usize>);
    let pitch = zoom.unwrap_or_else(|| fitted_pitch(draft.size()));
    let shows_back = view == View::Back;
    let cloth_label = if shows_back {
        "The back of the cloth"
    } else {
        "The face of the cloth"
    };
    let set_view = app.on(Action::View);
    let set_zoom = set(&zoom).reform(Some);
    html! {
        <section class="panel stack preview" aria-label="Cloth">
            <div class="row spread">
                <ChoiceButtons<View>
                    label="View"
                    options={VIEWS}
                    value={view}
                    on_change={set_view}
                />
                <ZoomButtons
                    label="Zoom"
                    out_label="Zoom out of the cloth"
                    in_label="Zoom into the cloth"
                    steps={PITCHES}
                    value={pitch}
                    on_change={set_zoom}
                />
            </div>
            <Cloth
                {draft}
                label={cloth_label}
                {pitch}
                {shows_back}
                layout={app.state.preferences.layout}
            />
        </section>
    }
}

/// The largest of the middling pitches at which a repeat is at most 420 pixels long.
fn fitted_pitch(size: Size) -> usize {
    let fits = |pitch: &usize| pitch * size.longer_side() <= 420;
    let largest = PITCHES.iter().copied().rfind(fits);
    largest.unwrap_or(0).clamp(3, 14)
}
