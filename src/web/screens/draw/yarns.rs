//! The colours of warp and weft: chosen, painted on a strip, typed, or taken from a preset.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::{
    app::{Action, Edit, Press, Slot, presets},
    draft::{Colouring, Draft, Rgb, ThreadSet},
    render::Square,
    web::{
        handle::{App, AppProps},
        hooks::sets,
        parts::{Button, Dialog, Field, Icon, Sample, checkbox, colour_well},
    },
};

const MOST_WELLS: usize = 12;
/// A solid colour is shown as this many threads, to paint stripes on.
const SOLID_STRIP: usize = 8;
/// Longer orders are painted on the strips beside the grid.
const LONGEST_STRIP: usize = 64;

fn edit(edit: Edit) -> Action {
    Action::Edit(Slot::Draw, edit)
}

#[component]
pub fn Yarns(AppProps { app }: &AppProps) -> Html {
    let is_choosing = use_state(|| false);
    let colouring = &app.editor(Slot::Draw).draft().colouring;
    let mut brushes = colouring.yarns();
    brushes.truncate(MOST_WELLS);
    brushes.extend(Some(app.state.brush).filter(|brush| !brushes.contains(brush)));
    let brush = |colour: Rgb| {
        let label = format!("Paint with {} ({colour:#})", colour.nearest_name());
        html! {
            <button
                type="button"
                class="brush"
                style={format!("background:{colour:#}")}
                aria-label={label.clone()}
                title={label}
                aria-pressed={(colour == app.state.brush).to_string()}
                onclick={app.on(move |_| Action::Brush(colour))}
            />
        }
    };
    let as_warp = Colouring {
        warp: colouring.warp.clone(),
        weft: colouring.warp.clone(),
    };
    html! {
        <section class="card stack yarns" aria-label="Yarn">
            <div class="row">
                <h2 class="label grow">{ "Yarn" }</h2>
                { Button::new("Weft as warp", app.sends(edit(Edit::Colouring(as_warp)))).enabled(colouring.warp != colouring.weft).view() }
                { Button::new("Colour presets…", sets(&is_choosing, true)).view() }
            </div>
            { for ThreadSet::BOTH.map(|yarn| order(app, colouring, yarn)) }
            <div class="row">
                <span class="hint">{ "Paint the strips with" }</span>
                { for brushes.into_iter().map(brush) }
            </div>
            { checkbox("Colours move with the weave", app.state.preferences.moves_colours, app.prefers(|preferences, is_on| preferences.moves_colours = is_on)) }
            if *is_choosing {
                { preset_dialog(app, colouring, sets(&is_choosing, false)) }
            }
        </section>
    }
}

fn order(app: &App, colouring: &Colouring, yarn: ThreadSet) -> Html {
    let (order, name) = (&colouring[yarn], yarn.name());
    let well = |(index, old): (usize, Rgb)| {
        colour_well(
            format!("{name} colour {}", index + 1),
            old,
            app.on(move |new| edit(Edit::Recolour { yarn, old, new })),
            app.sends(edit(Edit::Release)),
        )
    };
    html! {
        <div class="stack tight">
            <div class="row">
                <strong class="yarn-name">{ name }</strong>
                <span class="row tight">
                    { for order.yarns().into_iter().take(MOST_WELLS).enumerate().map(well) }
                </span>
                { Button::new(format!("Add a {} colour", name.to_lowercase()), app.sends(edit(Edit::AddYarn(yarn, presets::new_yarn(colouring))))).icon(Icon::PLUS).view() }
                <Field
                    label={format!("{name} colour order")}
                    class="grow bare"
                    value={order.to_typed(&colouring.yarns())}
                    keeps_text=true
                    placeholder="4 dark, 4 light"
                    on_change={app.on(move |text| edit(Edit::TypeOrder(yarn, text)))}
                />
            </div>
            if order.length() <= LONGEST_STRIP {
                { strip(app, colouring, yarn) }
            } else {
                <p class="hint">{ "Paint this long order on the strip beside the grid." }</p>
            }
        </div>
    }
}

/// For the pointer. The keyboard paints the strips beside the grid, or types the order.
fn strip(app: &App, colouring: &Colouring, yarn: ThreadSet) -> Html {
    let length = if colouring[yarn].length() == 1 {
        SOLID_STRIP
    } else {
        colouring[yarn].length()
    };
    let cell = move |event: &PointerEvent| {
        let strip: Element = event.target_unchecked_into();
        let share = f64::from(event.offset_x().max(0)) / f64::from(strip.client_width());
        Square::Thread {
            set: yarn,
            thread: ((share * length as f64) as usize).min(length - 1),
        }
    };
    let onpointerdown = app.on(move |event: PointerEvent| {
        _ = event
            .target_unchecked_into::<Element>()
            .set_pointer_capture(event.pointer_id());
        edit(Edit::Press(Press {
            cell: cell(&event),
            selects: false,
            adds: false,
            strip_length: Some(length),
        }))
    });
    let onpointermove = app.with(move |app, event: PointerEvent| {
        if app.editor(Slot::Draw).is_mid_gesture() {
            app.act(edit(Edit::Drag(cell(&event))));
        }
    });
    let release = app.on(|_| edit(Edit::Release));
    html! {
        <div
            class="strip"
            aria-hidden="true"
            {onpointerdown}
            {onpointermove}
            onpointerup={release}
            onpointercancel={app.on(|_| edit(Edit::Abandon))}
        >
            { for (0..length).map(|thread| html! { <span style={format!("background:{:#}", colouring[yarn].get(thread))} /> }) }
        </div>
    }
}

fn preset_dialog(app: &App, colouring: &Colouring, on_close: Callback<()>) -> Html {
    let tile = |(index, preset): (usize, &presets::ColourPreset)| {
        let pattern = preset
            .weave
            .and_then(presets::weave)
            .unwrap_or_else(|| app.editor(Slot::Draw).draft().pattern().clone());
        let (draft, on_close) = (
            Rc::new(Draft::new(pattern).coloured(preset.colouring(colouring))),
            on_close.clone(),
        );
        let onclick = app.with(move |app, _| {
            app.act(Action::ColourPreset(index));
            on_close.emit(());
        });
        html! {
            <button type="button" class="card tile" {onclick}>
                <Sample {draft} layout={app.state.preferences.layout} />
                { preset.name }
                <small>
                    { format!("on {}", preset.weave.unwrap_or("your weave").to_lowercase()) }
                </small>
            </button>
        }
    };
    html! {
        <Dialog title="Colour presets" is_wide=true on_close={on_close.clone()}>
            <div class="tiles">{ for presets::COLOUR_PRESETS.iter().enumerate().map(tile) }</div>
        </Dialog>
    }
}
