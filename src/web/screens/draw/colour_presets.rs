//! The dialog of colour-and-weave effects.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Action, Slot,
        presets::{self, COLOUR_PRESETS, ColourPreset},
    },
    draft::Draft,
    web::{
        handle::App,
        hooks::chain,
        parts::{Dialog, Sample, Tile},
    },
};

#[derive(Properties, PartialEq)]
pub struct ColourPresetsProps {
    pub app: App,
    pub on_close: Callback<()>,
}

#[component]
pub fn ColourPresetsDialog(ColourPresetsProps { app, on_close }: &ColourPresetsProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
    let layout = app.state.preferences.layout;
    let choose = |index| chain(app.sends(Action::ColourPreset(index)), on_close);
    html! {
        <Dialog title="Colour presets" is_wide=true {on_close}>
            <div class="tiles">
                for (index, preset) in COLOUR_PRESETS.iter().enumerate() {
                    <Tile on_click={choose(index)}>
                        <Sample draft={preview(preset, draft)} {layout} />
                        { preset.name }
                        <small>{ caption(preset) }</small>
                    </Tile>
                }
            </div>
        </Dialog>
    }
}

fn preview(preset: &ColourPreset, draft: &Draft) -> Rc<Draft> {
    let own_weave = preset.weave.and_then(presets::weave);
    let pattern = own_weave.unwrap_or_else(|| draft.pattern().clone());
    Rc::new(Draft::new(pattern).coloured(&preset.colouring(&draft.colouring())))
}

fn caption(preset: &ColourPreset) -> String {
    format!("on {}", preset.weave.unwrap_or("your weave").to_lowercase())
}
