//! What is said under a grid.

use std::rc::Rc;

use yew::prelude::*;

use super::{area::AreaNote, broken_repeat::BrokenRepeatNote, found::FoundNote};
use crate::{
    app::{Edit, Finding, Slot, work::Analysis},
    draft::{Region, Run},
    formats::Warning,
    render::words,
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
    /// Tools nearby say which threads are selected.
    #[prop_or_default]
    pub has_run_tools: bool,
}

/// Under a grid: the place found, the selection, odd and unused threads, and a file’s warnings.
#[component]
pub fn GridNotes(props: &GridNotesProps) -> Html {
    let editor = props.app.editor(props.slot);
    let edit = |edit| props.app.edits(props.slot, edit);
    let analysis = props.analysis.as_ref();
    let unused = analysis.and_then(|analysis| words::unused(&analysis.unused));
    let is_broken = analysis.is_some_and(|analysis| analysis.has_mistake());
    // An offer that has been taken is hidden, and comes back with Undo.
    let applies = |warning: &&Warning| {
        warning
            .offer()
            .is_none_or(|(small, _)| small.fits(editor.draft()))
    };
    let warnings = editor.warnings().iter().filter(applies);
    let offer = warnings.clone().find_map(Warning::offer);
    let offer = offer.map(|(small, label)| (label, edit(Edit::TakeSmallGrid(small.clone()))));
    let warnings = Warning::all_in_words(warnings);
    html! {
        <div class="stack grid-notes" role="status">
            if let Some(found) = editor.found() {
                <FoundNote app={&props.app} slot={props.slot} found={found.clone()} />
            }
            if let Some(Region::Area(area)) = editor.selection() {
                <AreaNote app={&props.app} slot={props.slot} {area} />
            }
            if let Some(Region::Run(run)) = editor.selection().filter(|_| !props.has_run_tools) {
                <div class="row callout">
                    <p>{ describe_run(run) }</p>
                    <Button label="Deselect" on_click={edit(Edit::Deselect)} />
                </div>
            }
            if let Some(analysis) = analysis.filter(|_| is_broken) {
                <BrokenRepeatNote app={&props.app} slot={props.slot} {analysis} />
            }
            if let Some(unused) = unused {
                <div class="row callout">
                    <p>{ unused }</p>
                    <Button label="Find them" on_click={edit(Edit::Find(Finding::Unused, 0))} />
                    <Button label="Drop them" on_click={edit(Edit::DropUnusedThreads)} />
                </div>
            }
            if !warnings.is_empty() {
                <div class="row callout">
                    <p>{ warnings }</p>
                    if let Some((label, on_click)) = offer {
                        <Button {label} is_primary=true {on_click} />
                    }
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

fn describe_run(run: Run) -> String {
    let noun = run.set.thread();
    let threads = words::counted(run.length(), noun);
    let first = run.first + 1;
    format!("{threads} selected, from {noun} {first}. The tools of the Draft view work on them.")
}
