//! The colours of the warp, or of the weft, and the order that they come in.

use web_sys::Element;
use yew::prelude::*;

use crate::{
    app::{Action, Edit, Press, Slot, presets},
    draft::ThreadSet,
    render::Square,
    web::{
        handle::App,
        parts::{Button, ColourInput, Icon, TextField},
    },
};

pub const MOST_COLOURS_SHOWN: usize = 12;
/// A solid colour is shown as this many threads, to paint stripes on.
const SOLID_STRIP: usize = 8;
/// Longer orders are painted on the strips beside the grid.
const LONGEST_STRIP: usize = 64;

fn edit(edit: Edit) -> Action {
    Action::Edit(Slot::Draw, edit)
}

#[derive(Properties, PartialEq)]
pub struct ColourOrderProps {
    pub app: App,
    pub set: ThreadSet,
}

#[component]
pub fn ColourOrderRow(props: &ColourOrderProps) -> Html {
    let app = &props.app;
    let set = props.set;
    let name = set.name();
    let draft = app.editor(Slot::Draw).draft();
    let colouring = draft.colouring();
    let order = &colouring[set];
    let yarns = draft.threads[set].yarns().iter().take(MOST_COLOURS_SHOWN);
    let recolour = |yarn| app.on(move |colour| edit(Edit::Recolour { set, yarn, colour }));
    let finish_recolouring = app.sends(edit(Edit::Release));
    let add_colour = app.sends(edit(Edit::AddStripe(set, presets::new_yarn(&colouring))));
    let type_order = app.on(move |text| edit(Edit::TypeColours(set, text)));
    html! {
        <div class="row">
            <strong class="yarn-name">{ name }</strong>
            <span class="row tight">
                for (index, yarn) in yarns.enumerate() {
                    <ColourInput
                        label={format!("{name} colour {}", index + 1)}
                        value={yarn.colour}
                        on_input={recolour(index)}
                        on_done={&finish_recolouring}
                    />
                }
            </span>
            <Button
                label={format!("Add a {} colour", set.noun())}
                icon={Icon::PLUS}
                on_click={add_colour}
            />
            <TextField
                label={format!("{name} colour order")}
                hides_label=true
                class="grow"
                placeholder="4 dark, 4 light"
                value={order.to_typed(&colouring.palette())}
                keeps_text=true
                on_change={type_order}
            />
        </div>
    }
}

/// For the pointer. The keyboard paints the strips beside the grid, or types the order.
#[component]
pub fn ColourStrip(props: &ColourOrderProps) -> Html {
    let app = &props.app;
    let set = props.set;
    let order = app.editor(Slot::Draw).draft().threads[set].colours();
    if order.length() > LONGEST_STRIP {
        return html! {
            <p class="hint">{ "Paint this long order on the strip beside the grid." }</p>
        };
    }
    let length = match order.length() {
        1 => SOLID_STRIP,
        length => length,
    };
    let square_under = move |event: &PointerEvent| {
        let strip: Element = event.target_unchecked_into();
        let share = f64::from(event.offset_x().max(0)) / f64::from(strip.client_width());
        let thread = ((share * length as f64) as usize).min(length - 1);
        Square::Thread { set, thread }
    };
    let onpointerdown = app.on(move |event: PointerEvent| {
        let strip: Element = event.target_unchecked_into();
        _ = strip.set_pointer_capture(event.pointer_id());
        edit(Edit::Press(Press {
            square: square_under(&event),
            selects: false,
            adds: false,
            strip_length: Some(length),
        }))
    });
    let onpointermove = app.with(move |app, event: PointerEvent| {
        if app.editor(Slot::Draw).is_mid_gesture() {
            app.act(edit(Edit::Drag(square_under(&event))));
        }
    });
    let onpointerup = app.on(|_| edit(Edit::Release));
    let onpointercancel = app.on(|_| edit(Edit::Abandon));
    html! {
        <div
            class="strip"
            aria-hidden="true"
            {onpointerdown}
            {onpointermove}
            {onpointerup}
            {onpointercancel}
        >
            for thread in 0..length {
                <span style={format!("background:{:#}", order.get(thread))} />
            }
        </div>
    }
}
