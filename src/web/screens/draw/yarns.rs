//! The colours of warp and weft: chosen, painted on a strip, typed, or taken from a preset.

use yew::prelude::*;

use super::{
    colour_order::{ColourOrderRow, ColourStrip, MOST_COLOURS_SHOWN},
    colour_presets::ColourPresetsDialog,
};
use crate::{
    app::{Action, Edit, Slot},
    draft::{Colouring, Rgb, ThreadSet},
    web::{
        handle::{App, AppProps},
        hooks::use_open_state,
        parts::{Button, Checkbox},
    },
};

#[component]
pub fn Yarns(AppProps { app }: &AppProps) -> Html {
    let presets = use_open_state();
    let colouring = app.editor(Slot::Draw).draft().colouring();
    // Solid colours need few controls, which keeps a first visit simple.
    let has_stripes = colouring.warp.length() > 1 || colouring.weft.length() > 1;
    let weft_as_warp = Colouring {
        warp: colouring.warp.clone(),
        weft: colouring.warp.clone(),
    };
    let copy_warp = app.edits(Slot::Draw, Edit::Colouring(weft_as_warp));
    html! {
        <section class="panel stack yarns" aria-label="Yarn">
            <div class="row">
                <h2 class="label grow">{ "Yarn" }</h2>
                if has_stripes {
                    <Button
                        label="Weft as warp"
                        is_enabled={colouring.warp != colouring.weft}
                        on_click={copy_warp}
                    />
                }
                <Button
                    label="Colour presets…"
                    on_click={presets.open}
                />
            </div>
            for set in ThreadSet::BOTH {
                <div class="stack tight">
                    <ColourOrderRow {app} {set} />
                    if has_stripes {
                        <ColourStrip {app} {set} />
                    }
                </div>
            }
            if has_stripes {
                <StripeTools {app} />
            }
            if presets.is_open {
                <ColourPresetsDialog {app} on_close={presets.close} />
            }
        </section>
    }
}

#[component]
fn StripeTools(AppProps { app }: &AppProps) -> Html {
    let mut brushes = app.editor(Slot::Draw).draft().colouring().palette();
    brushes.truncate(MOST_COLOURS_SHOWN);
    if !brushes.contains(&app.state.brush) {
        brushes.push(app.state.brush);
    }
    let set_moves_colours = app.prefers(|preferences, is_on| preferences.moves_colours = is_on);
    html! {
        <>
            <div class="row">
                <span class="hint">{ "Paint the strips with" }</span>
                for colour in brushes {
                    <BrushButton {app} {colour} />
                }
            </div>
            <Checkbox
                label="Colours move with the weave"
                value={app.state.preferences.moves_colours}
                on_change={set_moves_colours}
            />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct BrushButtonProps {
    app: App,
    colour: Rgb,
}

#[component]
fn BrushButton(props: &BrushButtonProps) -> Html {
    let colour = props.colour;
    let label = format!("Paint with {} ({colour:#})", colour.nearest_name());
    let onclick = props.app.on(move |_| Action::Brush(colour));
    html! {
        <button
            type="button"
            class="brush"
            style={format!("background:{colour:#}")}
            aria-label={label.clone()}
            title={label}
            aria-pressed={(colour == props.app.state.brush).to_string()}
            {onclick}
        />
    }
}
