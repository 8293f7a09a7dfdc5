//! One step, in type that can be read from the bench.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::LoomWeave,
    draft::Shed,
    project::{Cue, Stage, Step},
    web::parts::ColourDot,
};

/// With more shafts than this, their numbers are listed and no row of them is drawn.
const MOST_SHAFTS_DRAWN: usize = 40;

#[derive(Properties, PartialEq)]
pub struct StepCardProps {
    pub weave: Rc<LoomWeave>,
    pub step: Rc<Step>,
    pub is_unweaving: bool,
}

#[component]
pub fn StepCard(props: &StepCardProps) -> Html {
    let StepCardProps { weave, step, .. } = props;
    let stage = step.stage;
    let class = classes!("panel", "step", props.is_unweaving.then_some("unweaving"));
    let caption = step
        .cues
        .first()
        .map(|cue| cue.caption(stage, weave.guide.shed()));
    let size = match step.cues.len() {
        ..=1 => "single",
        2..=4 => "few",
        _ => "many",
    };
    html! {
        <section {class} aria-label="This step">
            <div class="step-now" aria-live="polite" aria-atomic="true">
                <h2>
                    { &step.heading }
                    { " " }
                    <span>{ &step.of_whole }</span>
                </h2>
                <p class="hint" hidden={step.assumption.is_none()}>{ step.assumption.clone() }</p>
                <p class="callout step-advice" hidden={step.advice.is_none()}>
                    { step.advice.clone() }
                </p>
                <p class="step-caption">{ caption }</p>
                <ul class={classes!("cues", size)}>
                    for cue in &step.cues {
                        <CueTile {weave} {stage} cue={cue.clone()} is_alone={size == "single"} />
                    }
                </ul>
            </div>
            <p class="step-next" hidden={step.next.is_empty()}>
                <span class="step-caption">{ "Then" }</span>
                for cue in &step.next {
                    <span class="next-cue">
                        <YarnDots {weave} materials={cue.materials.clone()} />
                        { cue.figure(stage) }
                        { " " }
                    </span>
                }
            </p>
            <div class="step-bar">
                <div style={format!("width:{:.2}%", 100.0 * step.share_done)} />
            </div>
            <ul class="step-whereabouts">
                for line in &step.whereabouts {
                    <li>{ line }</li>
                }
            </ul>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct CueProps {
    weave: Rc<LoomWeave>,
    stage: Stage,
    cue: Cue,
    is_alone: bool,
}

#[component]
fn CueTile(props: &CueProps) -> Html {
    let CueProps { weave, cue, .. } = props;
    let guide = &weave.guide;
    let figure = cue.figure(props.stage);
    let length = match figure.len() {
        ..=3 => "short",
        4..=9 => "long",
        _ => "very-long",
    };
    let mut yarns = cue.materials.clone();
    yarns.dedup();
    let names = yarns
        .iter()
        .map(|&yarn| guide.sheet.materials[yarn].name.as_str());
    let names = names.collect::<Vec<_>>().join(", ");
    let verb = match guide.shed() {
        Shed::Rising => "Raises",
        Shed::Sinking => "Lowers",
    };
    let shafts = guide.plan().map_or(0, |plan| plan.shafts());
    let draws_shafts =
        props.is_alone && props.stage != Stage::Sleying && shafts <= MOST_SHAFTS_DRAWN;
    html! {
        <li>
            <strong class={classes!("cue-figure", length)}>{ figure }</strong>
            if cue.treadles.is_some() {
                <span class={classes!("cue-shafts", draws_shafts.then_some("visually-hidden"))}>
                    <small>{ format!(" {verb} ") }</small>
                    { cue.shaft_list() }
                </span>
            }
            if draws_shafts {
                <span class="shaft-row" aria-hidden="true">
                    if cue.treadles.is_some() {
                        <small>{ verb }</small>
                    }
                    for shaft in 0..shafts {
                        <span class={cue.shafts.contains(&shaft).then_some("moves")}>
                            { shaft + 1 }
                        </span>
                    }
                </span>
            }
            <span class="cue-yarn">
                <YarnDots {weave} materials={cue.materials.clone()} />
                { " " }
                { names }
            </span>
        </li>
    }
}

#[derive(Properties, PartialEq)]
struct YarnDotsProps {
    weave: Rc<LoomWeave>,
    materials: Vec<usize>,
}

#[component]
fn YarnDots(YarnDotsProps { weave, materials }: &YarnDotsProps) -> Html {
    let all = &weave.guide.sheet.materials;
    html! {
        <span class="yarn-dots">
            for &material in materials {
                <ColourDot colour={all[material].colour} />
            }
        </span>
    }
}
