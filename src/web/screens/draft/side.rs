//! The tools beside the draft, a page at a time, and a little of its cloth.

use std::rc::Rc;

use yew::prelude::*;

use super::{loom::LoomSettings, runs::RunTools, whole::WholeDraftTools};
use crate::{
    app::{Slot, work::Analysis},
    draft::{Plan, Region},
    web::{
        handle::App,
        hooks::{Status, set},
        parts::{ChoiceButtons, Cloth, Waiting},
        screens::draw::{FactSheet, Yarns},
    },
};

/// The page's pixels to a thread of the cloth.
const PITCH: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Threads,
    Whole,
    Loom,
    Yarn,
    Facts,
}

const PAGES: [(Page, &str); 5] = [
    (Page::Threads, "Threads"),
    (Page::Whole, "Rework"),
    (Page::Loom, "Loom"),
    (Page::Yarn, "Yarn"),
    (Page::Facts, "Facts"),
];

#[derive(Properties, PartialEq)]
pub struct SidePanelProps {
    pub app: App,
    pub plan: Rc<Plan>,
    pub analysis: Option<Rc<Analysis>>,
    pub status: Status,
}

#[component]
pub fn SidePanel(props: &SidePanelProps) -> Html {
    let SidePanelProps { app, plan, .. } = props;
    let analysis = props.analysis.clone();
    let status = props.status.clone();
    let editor = app.editor(Slot::Draw);
    let page = use_state_eq(|| Page::Threads);
    let has_run = matches!(editor.selection(), Some(Region::Run(_)));
    let show = set(&page);
    use_effect_with(has_run, move |has_run| {
        if *has_run {
            show.emit(Page::Threads);
        }
    });
    html! {
        <>
            <section class="panel stack draft-tools" aria-label="Tools">
                <ChoiceButtons<Page>
                    label="Pages of tools"
                    options={PAGES}
                    value={*page}
                    on_change={set(&page)}
                />
                { match *page {
                    Page::Threads => html! { <RunTools {app} {plan} /> },
                    Page::Whole => html! { <WholeDraftTools {app} {plan} /> },
                    Page::Loom => html! { <LoomSettings {app} {plan} /> },
                    Page::Yarn => html! { <Yarns {app} /> },
                    Page::Facts => html! { <Facts {app} {analysis} {status} /> },
                } }
            </section>
            <Cloth
                draft={editor.draft()}
                label="The face of the cloth"
                pitch={PITCH}
                layout={app.state.preferences.layout}
            />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FactsProps {
    app: App,
    analysis: Option<Rc<Analysis>>,
    status: Status,
}

#[component]
fn Facts(props: &FactsProps) -> Html {
    let is_busy = props.status == Status::Pending;
    html! {
        <section class="stack" aria-label="Facts" aria-busy={is_busy.to_string()}>
            if let Some(analysis) = &props.analysis {
                <FactSheet app={&props.app} {analysis} />
            }
            <Waiting
                label="Analysing"
                status={props.status.clone()}
            />
        </section>
    }
}
