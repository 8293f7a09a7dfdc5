use std::rc::Rc;

use yew::prelude::*;

use super::broken_repeat::BrokenRepeatNote;
use crate::{
    app::{Edit, Slot, work::Analysis},
    render::words,
    weave::Area,
    web::{
        handle::App,
        parts::{Button, Icon},
    },
};

#[derive(Properties, PartialEq)]
pub struct GridNotesProps {
    pub app: App,
    pub slot: Slot,
    pub analysis: Option<Rc<Analysis>>,
}

/// Under a grid: the selection, the unused threads, and what was guessed when a file was opened.
#[component]
pub fn GridNotes(props: &GridNotesProps) -> Html {
    let editor = props.app.editor(props.slot);
    let edit = |edit| props.app.edits(props.slot, edit);
    let analysis = props.analysis.as_ref();
    let unused = analysis.and_then(|analysis| words::unused(&analysis.unused));
    let is_broken = analysis.is_some_and(|analysis| analysis.broken_repeat.is_some());
    let warnings: Vec<String> = editor.warnings().iter().map(ToString::to_string).collect();
    html! {
        <div class="stack grid-notes" role="status">
            if let Some(area) = editor.selection() {
                <div class="row callout">
                    <p>{ describe_selection(area) }</p>
                    <Button
                        label="Use this area"
                        is_primary=true
                        on_click={edit(Edit::Crop(area))}
                    />
                    <Button label="Cancel" on_click={edit(Edit::Deselect)} />
                </div>
            }
            if let Some(analysis) = analysis.filter(|_| is_broken) {
                <BrokenRepeatNote app={&props.app} slot={props.slot} {analysis} />
            }
            if let Some(unused) = unused {
                <div class="row callout">
                    <p>{ unused }</p>
                    <Button label="Drop them" on_click={edit(Edit::DropUnusedThreads)} />
                </div>
            }
            if !warnings.is_empty() {
                <div class="row callout">
                    <p>{ warnings.join(" ") }</p>
                    <Button
                        label="Dismiss the warnings"
                        icon={Icon::CLOSE}
                        on_click={edit(Edit::DismissWarnings)}
                    />
                </div>
            }
        </div>
    }
}

fn describe_selection(area: Area) -> String {
    let end = area.end + 1;
    let pick = area.pick + 1;
    format!("{:#} selected, from end {end}, pick {pick}.", area.size)
}
