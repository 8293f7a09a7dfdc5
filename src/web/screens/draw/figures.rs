//! What a weave needs of a loom, and how it behaves there.

use std::rc::Rc;

use yew::prelude::*;

use super::AnalysisProps;
use crate::{
    app::{Edit, Finding, Slot, View, work::Analysis},
    draft::{Plan, ThreadSet},
    render::{check_words, words},
    web::{handle::App, parts::FitButton},
};

/// In a grid no larger than this, every place is in plain sight and needs no finding.
const LARGEST_IN_PLAIN_SIGHT: usize = 8;
/// With more treadles than this, a draft is past many looms.
const FEW_TREADLES: usize = 6;

#[component]
pub fn LoomFigures(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let facts = &analysis.facts;
    let plan = app.editor(Slot::Draw).draft().own_plan();
    let shafts = check_words::used_and_needed(plan.map(Plan::shafts_in_use), analysis.shafts);
    let treadles_in_use = plan.and_then(Plan::treadles_in_use);
    let feet = plan.map_or(1, Plan::most_feet);
    let treadles = check_words::treadles(treadles_in_use, analysis.treadles, feet);
    let loom_treadles = app.state.preferences.loom_treadles;
    let may_not_fit = treadles_in_use > loom_treadles.or(Some(FEW_TREADLES))
        || plan.is_some_and(|plan| plan.shafts_in_use() > analysis.shafts);
    html! {
        <div class="stack">
            <dl class="figures">
                <Figure name="Shafts">{ shafts }</Figure>
                <Figure name="Treadles">{ treadles }</Figure>
                <LongestFloat {app} {analysis} set={ThreadSet::Warp} />
                <LongestFloat {app} {analysis} set={ThreadSet::Weft} />
                <Figure name="Warp on the face">{ words::face(facts) }</Figure>
                <Figure name="Smallest repeat">{ format!("{:#}", facts.repeat.size()) }</Figure>
            </dl>
            <LoomChecks {app} {analysis} />
            if may_not_fit && app.state.view != View::Draft {
                <FitButton {app} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct FigureProps {
    name: AttrValue,
    children: Html,
}

#[component]
fn Figure(FigureProps { name, children }: &FigureProps) -> Html {
    html! {
        <div>
            <dt>{ name }</dt>
            <dd>{ children.clone() }</dd>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct LongestFloatProps {
    app: App,
    analysis: Rc<Analysis>,
    set: ThreadSet,
}

#[component]
fn LongestFloat(props: &LongestFloatProps) -> Html {
    let set = props.set;
    let floats = props.analysis.facts.floats;
    let lengths = match set {
        ThreadSet::Warp => floats.warp,
        ThreadSet::Weft => floats.weft,
    };
    let inside = props.analysis.checks.longest_inside[set];
    let is_at_join = lengths.is_some_and(|lengths| lengths.longest() > inside);
    let finding = lengths.map_or(Finding::Loose, |_| Finding::LongestFloats(set));
    let name = format!("{} float", set.noun());
    html! {
        <Figure name={format!("Longest {name}")}>
            { words::float(lengths) }
            <FindButton app={&props.app} {finding} subject={format!("the longest {name}")} />
            if is_at_join {
                <small class="aside">{ check_words::float_at_join(inside) }</small>
            }
        </Figure>
    }
}

/// Long floats, tabby and the selvedges.
#[component]
fn LoomChecks(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let checks = &analysis.checks;
    let longest = analysis.facts.floats.longest();
    let limit = app.state.preferences.marks_floats_over;
    let draft = app.editor(Slot::Draw).draft();
    let is_unthreaded = |end: &usize| analysis.unused.ends.contains(end);
    let edges = [0, draft.size().ends() - 1];
    let are_floating =
        draft.metadata.project.has_floating_selvedges || edges.iter().all(is_unthreaded);
    html! {
        <ul class="stack tight hint">
            if let Some(limit) = limit.filter(|limit| longest > Some(*limit)) {
                <li>
                    { format!("Some floats are over {limit}.") }
                    <FindButton
                        {app}
                        finding={Finding::FloatsOver(limit)}
                        subject="the long floats"
                    />
                </li>
            }
            if let Some(tabby) = &checks.tabby {
                <li>
                    { check_words::tabby(tabby) }
                    if tabby.is_err() {
                        <FindButton {app} finding={Finding::NoTabby} subject="where tabby fails" />
                    }
                </li>
            }
            <li>
                { check_words::selvedges(checks.selvedges, are_floating) }
                if !checks.selvedges.catch() {
                    <FindButton
                        {app}
                        finding={Finding::MissedSelvedges}
                        subject="the missed turns"
                    />
                }
            </li>
        </ul>
    }
}

#[derive(Properties, PartialEq)]
pub struct FindButtonProps {
    pub app: App,
    pub finding: Finding,
    /// What it finds, for those who cannot see what it stands beside.
    pub subject: AttrValue,
}

#[component]
pub fn FindButton(props: &FindButtonProps) -> Html {
    let app = &props.app;
    let draft = app.editor(Slot::Draw).draft();
    let is_small_grid = !draft.is_loom() && draft.size().longer_side() <= LARGEST_IN_PLAIN_SIGHT;
    let is_warning = matches!(
        props.finding,
        Finding::Loose | Finding::Layers | Finding::FloatsOver(_)
    );
    let find = app.edits(Slot::Draw, Edit::Find(props.finding, 0));
    html! {
        <button
            type="button"
            class="find"
            hidden={is_small_grid && !is_warning && app.state.view != View::Draft}
            aria-label={format!("Find {}", props.subject)}
            onclick={find.reform(|_| ())}
        >
            { "Find" }
        </button>
    }
}
