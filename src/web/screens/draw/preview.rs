//! The middle of Draw: the cloth, and the fold with its yarn and sett.

use yew::prelude::*;

use super::yarn_and_sett::YarnAndSett;
use crate::{
    app::{Action, Slot, View},
    cloth::{Look, Sizes},
    render::words::sentence,
    web::{
        handle::AppProps,
        hooks::use_open_state,
        parts::{ChoiceButtons, ClothViewer, Icon, IconImage},
        platform::page,
    },
};

const LOOKS: [(Look, &str); 3] = [
    (Look::Face, "Face"),
    (Look::Back, "Back"),
    (Look::Flat, "Flat"),
];

#[component]
pub fn Preview(AppProps { app }: &AppProps) -> Html {
    let slot = Slot::Draw;
    let sizes = use_memo(app.editor(slot).draft().clone(), |draft| Sizes::of(draft));
    let fold = use_open_state();
    let panel = use_node_ref();
    // On a phone the fold opens below the screen's edge.
    use_effect_with((fold.is_open, panel.clone()), |(is_open, panel)| {
        if let Some(panel) = panel.cast().filter(|_| *is_open) {
            page::bring_into_view(&panel);
        }
    });
    let is_flat = use_state_eq(|| false);
    let look = match app.state.view {
        View::Back => Look::Back,
        _ if *is_flat => Look::Flat,
        _ => Look::Face,
    };
    let set_look = app.on(move |look| {
        is_flat.set(look == Look::Flat);
        Action::View(if look == Look::Back {
            View::Back
        } else {
            View::Face
        })
    });
    html! {
        <section
            ref={panel}
            class={classes!("panel", "stack", "preview", fold.is_open.then_some("unfolded"))}
            aria-label="Cloth"
        >
            <div class="row spread">
                <ChoiceButtons<Look>
                    label="View"
                    options={LOOKS}
                    value={look}
                    on_change={set_look}
                />
                <button
                    type="button"
                    class="button fold-button"
                    aria-expanded={fold.is_open.to_string()}
                    onclick={fold.toggle.reform(|_| ())}
                >
                    { "Yarn and sett" }
                    <IconImage icon={Icon::NEXT} />
                </button>
            </div>
            <ClothViewer {app} {slot} sizes={&sizes} {look} />
            for warning in &sizes.warnings {
                <p class="callout">{ sentence(warning) }</p>
            }
            if fold.is_open {
                <YarnAndSett {app} sizes={&sizes} />
            }
        </section>
    }
}
