//! What a weave is, whether it makes cloth, and what it needs of a loom.

use yew::prelude::*;

use super::{
    AnalysisProps,
    figures::{FindButton, LoomFigures},
    heading::{Numbering, WeaveHeading, use_numbering},
    standard_form::StandardForm,
};
use crate::{
    app::{Action, Edit, Finding, Screen, Slot, link},
    draft::Draft,
    render::{Marks, words},
    weave::{Area, Code},
    web::parts::{Button, ButtonLink, ColourDot, Icon, IconImage, WarpButton},
};

const MOST_LAYERS_LISTED: usize = 4;

#[component]
pub fn FactSheet(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let facts = &analysis.facts;
    let notes = &app.editor(Slot::Draw).draft().metadata.notes;
    let collection = app.state.collection.as_ref();
    let kept = collection.and_then(|collection| collection.holding(analysis.key));
    let numbering = use_numbering(facts);
    let page = numbering.page(facts.size);
    let show_in_catalogue = app.sends(Action::Browse(page.clone().unwrap_or_default()));
    let compare = app.with(|app, ()| {
        let draft = Draft::clone(app.editor(Slot::Draw).draft());
        app.act(Action::open(Slot::A, draft));
    });
    html! {
        <>
            <WeaveHeading
                {app}
                name={facts.name.clone()}
                code={Code::of(&facts.repeat, app.state.preferences.layout.flip())}
                size={facts.size}
                numbering={numbering.clone()}
            />
            <ClothChecks {app} {analysis} />
            if let Some(kept) = kept {
                <p class="callout">
                    { "Already in your collection as " }
                    <strong>{ kept.title() }</strong>
                </p>
            }
            <Reductions
                {app}
                {analysis}
            />
            <h3>{ "On the loom" }</h3>
            <LoomFigures {app} {analysis} />
            <StandardForm {app} {analysis} />
            <div class="row ruled">
                <Button label="Compare with…" on_click={compare} />
                <WarpButton {app} />
                <ButtonLink label="Variations" href={link::to_screen(Screen::Variations)} />
                if numbering != Numbering::TooLarge {
                    <Button
                        label="Show in catalogue"
                        is_enabled={page.is_some()}
                        on_click={show_in_catalogue}
                    />
                }
            </div>
            if !notes.trim().is_empty() {
                <details>
                    <summary>{ "Notes" }</summary>
                    <p class="prose">{ notes }</p>
                </details>
            }
        </>
    }
}

/// Whether every thread interlaces, and whether the cloth holds together.
#[component]
fn ClothChecks(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let facts = &analysis.facts;
    let layers = words::layers(facts).take(MOST_LAYERS_LISTED);
    html! {
        <ul class="checks" aria-live="polite">
            <Check is_good={facts.loose.is_empty()} text={words::interlacing(facts)}>
                if !facts.loose.is_empty() {
                    <FindButton {app} finding={Finding::Loose} subject="the loose threads" />
                }
            </Check>
            <Check is_good={facts.layers.count == 1} text={words::cohesion(facts)}>
                if facts.layers.count > 1 {
                    <FindButton
                        {app}
                        finding={Finding::Layers}
                        subject="the threads that come apart"
                    />
                }
                for (layer, threads) in layers.enumerate() {
                    <p class="hint layer-key">
                        <ColourDot colour={Marks::layer_colour(layer)} />
                        { threads }
                    </p>
                }
            </Check>
        </ul>
    }
}

#[derive(Properties, PartialEq)]
struct CheckProps {
    is_good: bool,
    text: AttrValue,
    #[prop_or_default]
    children: Html,
}

#[component]
fn Check(props: &CheckProps) -> Html {
    let class = if props.is_good { "good" } else { "bad" };
    let icon = if props.is_good {
        Icon::TICK
    } else {
        Icon::WARNING
    };
    html! {
        <li {class}>
            <IconImage {icon} />
            <div>{ &props.text }{ props.children.clone() }</div>
        </li>
    }
}

/// Offers to cut the drawing down to what repeats in it.
#[component]
fn Reductions(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let facts = &analysis.facts;
    let draft = app.editor(Slot::Draw).draft();
    // A loom repeats only where its threading and treadling do.
    let size = match draft.is_loom() {
        true => draft.repeat_size(),
        false => facts.repeat.size(),
    };
    let repeat = Area {
        end: 0,
        pick: 0,
        size,
    };
    let reduce = app.edits(Slot::Draw, Edit::Crop(repeat));
    // The body of a broken repeat stops at the mistake, not at an edge.
    let body = facts.body.filter(|_| !analysis.has_mistake());
    let use_body = |body| app.edits(Slot::Draw, Edit::ReduceToRepeat(body));
    html! {
        <div class="stack hide-if-empty">
            if repeat.size != facts.size && facts.loose.is_empty() {
                <div class="callout stack">
                    <p>{ format!("It repeats every {:#}.", repeat.size) }</p>
                    <div>
                        <Button label="Reduce to the repeat" on_click={reduce} />
                    </div>
                </div>
            }
            if let Some(body) = body {
                <div class="callout stack">
                    <p>{ describe_body(body) }</p>
                    <div>
                        <Button label="Use the repeat of the body" on_click={use_body(body)} />
                    </div>
                </div>
            }
        </div>
    }
}

fn describe_body(body: Area) -> String {
    let size = body.size;
    let end = body.end + 1;
    let pick = body.pick + 1;
    format!("Apart from its edges, it repeats every {size:#}, from end {end}, pick {pick}.")
}
