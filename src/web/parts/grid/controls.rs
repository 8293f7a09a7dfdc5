//! The buttons above and below a grid, shared by Draw and the two sides of Compare.

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Slot},
    weave::{Pattern, Transform},
    web::{
        handle::App,
        hooks::use_open_state,
        parts::{Button, ButtonGroup, Icon, NumberField, start_dialog::StartDialog},
    },
};

#[derive(Properties, PartialEq)]
pub struct SlotProps {
    pub app: App,
    pub slot: Slot,
}

/// Start from, the size, undo and redo.
#[component]
pub fn GridToolbar(props: &SlotProps) -> Html {
    let app = &props.app;
    let slot = props.slot;
    let editor = app.editor(slot);
    let size = editor.draft().size();
    let start_dialog = use_open_state();
    let set_ends = app.with(move |app, ends| {
        let picks = app.editor(slot).draft().size().picks();
        app.act(Action::Edit(slot, Edit::Resize { ends, picks }));
    });
    let set_picks = app.with(move |app, picks| {
        let ends = app.editor(slot).draft().size().ends();
        app.act(Action::Edit(slot, Edit::Resize { ends, picks }));
    });
    let undo = app.edits(slot, Edit::Undo);
    let redo = app.edits(slot, Edit::Redo);
    html! {
        <div class="row grid-toolbar">
            <Button label="Start from…" on_click={start_dialog.open} />
            <div class="row tight size">
                <NumberField label="Ends" value={size.ends()} on_change={set_ends} />
                <NumberField label="Picks" value={size.picks()} on_change={set_picks} />
            </div>
            <ButtonGroup label="History">
                <Button
                    label="Undo"
                    icon={Icon::UNDO}
                    is_enabled={editor.can_undo()}
                    on_click={undo}
                />
                <Button
                    label="Redo"
                    icon={Icon::REDO}
                    is_enabled={editor.can_redo()}
                    on_click={redo}
                />
            </ButtonGroup>
            if start_dialog.is_open {
                <StartDialog {app} {slot} on_close={start_dialog.close} />
            }
        </div>
    }
}

/// Shift, mirror, turn, invert and clear, in the directions of the picture.
#[component]
pub fn TransformButtons(props: &SlotProps) -> Html {
    let app = &props.app;
    let slot = props.slot;
    let layout = app.state.preferences.layout;
    let shift = |right, down| {
        let (ends, picks) = layout.step(right, down);
        app.edits(slot, Edit::Move { ends, picks })
    };
    let transform = |transform| app.edits(slot, Edit::Transform(layout.transform(transform)));
    let clear = app.with(move |app, ()| {
        let mut blank = Pattern::blank(app.editor(slot).draft().size());
        if layout.fills_weft() {
            blank = blank.transformed(Transform::INVERT);
        }
        app.act(Action::Start(slot, blank));
    });
    html! {
        <div class="row">
            <ButtonGroup label="Shift">
                <Button label="Shift left" icon={Icon::LEFT} on_click={shift(-1, 0)} />
                <Button label="Shift right" icon={Icon::RIGHT} on_click={shift(1, 0)} />
                <Button label="Shift up" icon={Icon::UP} on_click={shift(0, -1)} />
                <Button label="Shift down" icon={Icon::DOWN} on_click={shift(0, 1)} />
            </ButtonGroup>
            <ButtonGroup label="Change">
                <Button label="Mirror" on_click={transform(Transform::MIRROR)} />
                <Button label="Turn" on_click={transform(Transform::TURN)} />
                <Button label="Invert" on_click={transform(Transform::INVERT)} />
                <Button label="Clear" on_click={clear} />
            </ButtonGroup>
        </div>
    }
}
