//! What can be done with a selected area.

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Slot},
    notation::names::read_name,
    weave::Area,
    web::{
        handle::App,
        parts::{Button, ButtonGroup, NameField},
    },
};

const COMMON_WEAVES: [&str; 3] = ["Plain weave", "2/2 twill", "5-end satin"];

#[derive(Properties, PartialEq)]
pub struct AreaNoteProps {
    pub app: App,
    pub slot: Slot,
    pub area: Area,
}

#[component]
pub fn AreaNote(props: &AreaNoteProps) -> Html {
    let app = &props.app;
    let slot = props.slot;
    let copy = app.with(move |app, ()| app.copy_selection(slot, None));
    let fill = Callback::from(move |name: String| {
        let app = App::latest();
        let weave = read_name(&name, &app.state.name_context(slot))?;
        app.act(Action::Edit(slot, Edit::Fill(weave.pattern().clone())));
        Ok(())
    });
    let fill_with = |name: &'static str| {
        let fill = fill.clone();
        Callback::from(move |()| _ = fill.emit(name.to_owned()))
    };
    html! {
        <div class="stack callout">
            <p>{ describe(props.area) }</p>
            <div class="row tight">
                <Button
                    label="Use this area"
                    is_primary=true
                    on_click={app.edits(slot, Edit::Crop(props.area))}
                />
                <ButtonGroup label="Clipboard">
                    <Button label="Copy" on_click={copy} />
                    <Button label="Paste" on_click={app.pastes_cells(slot)} />
                </ButtonGroup>
                <Button label="Cancel" on_click={app.edits(slot, Edit::Deselect)} />
            </div>
            <div class="row tight" role="group" aria-label="Fill with">
                <span class="hint">{ "Fill with" }</span>
                for name in COMMON_WEAVES {
                    <Button label={name} on_click={fill_with(name)} />
                }
            </div>
            <NameField
                label="Fill with another weave"
                hides_label=true
                placeholder="Or name another, such as 3/1 twill S"
                on_submit={&fill}
            />
        </div>
    }
}

fn describe(area: Area) -> String {
    let end = area.end + 1;
    let pick = area.pick + 1;
    let more = match area.size.crossings() {
        1 => " Tap or Shift-click the opposite corner to select more.",
        _ => "",
    };
    format!(
        "{:#} selected, from end {end}, pick {pick}.{more}",
        area.size
    )
}
