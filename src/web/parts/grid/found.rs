//! The place that a fact or a warning has led to, and the way to the next.

use yew::prelude::*;

use crate::{
    app::{Edit, Found, Slot},
    catalogue::grouped,
    web::{
        handle::App,
        parts::{Button, ButtonGroup, Icon},
    },
};

#[derive(Properties, PartialEq)]
pub struct FoundNoteProps {
    pub app: App,
    pub slot: Slot,
    pub found: Found,
}

#[component]
pub fn FoundNote(FoundNoteProps { app, slot, found }: &FoundNoteProps) -> Html {
    let step = |by: isize| app.edits(*slot, Edit::Find(found.finding, found.index as isize + by));
    let position = format!("{} of {}", grouped(found.index + 1), grouped(found.count));
    html! {
        <div class="row callout found">
            <p>{ &found.description }</p>
            if found.count > 1 {
                <span class="hint">{ position }</span>
                <ButtonGroup label="Places">
                    <Button label="Previous place" icon={Icon::PREVIOUS} on_click={step(-1)} />
                    <Button label="Next place" icon={Icon::NEXT} on_click={step(1)} />
                </ButtonGroup>
            }
            <Button
                label="Stop showing the place"
                icon={Icon::CLOSE}
                on_click={app.edits(*slot, Edit::Deselect)}
            />
        </div>
    }
}
