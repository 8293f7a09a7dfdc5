use std::rc::Rc;

use yew::prelude::*;

use super::standard_form::StandardForm;
use crate::{
    app::{
        Action, Edit, Position, Query, Screen, Slot, link,
        work::{Analysis, Number},
    },
    catalogue::{MAX_NUMBERED_SIDE, Scope, grouped},
    render::{Marks, words},
    weave::{Area, Facts},
    web::{
        handle::App,
        hooks::use_answer,
        parts::{Button, Icon},
        platform::workers,
    },
};

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    pub app: App,
    pub analysis: Rc<Analysis>,
}

#[component]
pub fn FactSheet(AnalysisProps { app, analysis }: &AnalysisProps) -> Html {
    let (facts, draft) = (&analysis.facts, app.editor(Slot::Draw).draft());
    let scope = if facts.loose.is_empty() {
        Scope::Weaves
    } else {
        Scope::AllGrids
    };
    let job = (facts.size.longer_side() <= MAX_NUMBERED_SIDE).then(|| Number {
        pattern: facts.canonical.pattern.clone(),
        scope,
    });
    let awaited = use_answer(job.clone(), async |job| match job {
        Some(job) => workers::ask(job).await,
        None => Ok(None),
    });
    let number = awaited.current().and_then(|number| *number);
    let numbering = match (job, number, awaited.failure()) {
        (None, ..) => "too large to have a number".to_owned(),
        (_, Some(number), _) if scope == Scope::Weaves => {
            format!("catalogue no. {}", grouped(number))
        }
        (_, Some(number), _) => format!("no. {} of all grids", grouped(number)),
        (_, None, Some(cause)) => format!("no number: {cause}"),
        (_, None, None) => "catalogue no. …".to_owned(),
    };
    let place = number.map(|number| Query {
        size: facts.size,
        scope,
        position: Position::From(number),
        ..Query::default()
    });

    let name = facts
        .name
        .clone()
        .map(|name| app.state.preferences.layout.name(name).to_string());
    let (heading, known_as) = match (draft.metadata.title.as_str(), name) {
        ("", name) => (name.unwrap_or_else(|| "Your weave".to_owned()), None),
        (title, name) => (title.to_owned(), name.filter(|name| name != title)),
    };
    let kept = app
        .state
        .collection
        .as_ref()
        .and_then(|collection| collection.holding(analysis.key));
    html! {
        <>
            <header>
                <h2>{ heading }</h2>
                <p class="hint numbering">
                    { for known_as.map(|name| name + " · ") }
                    { format!("{:#} · {numbering}", facts.size) }
                </p>
            </header>
            <ul class="checks" aria-live="polite">
                { check(facts.loose.is_empty(), words::interlacing(facts), Html::default()) }
                { check(facts.layers.count == 1, words::cohesion(facts), layer_key(facts)) }
            </ul>
            if let Some(card) = kept {
                <p class="callout">
                    { "Already in your collection as " }
                    <strong>{ card.title() }</strong>
                </p>
            }
            { reductions(app, facts) }
            <h3>
                { "On the loom" }
            </h3>
            { figures(facts, draft.own_plan().map(|plan| plan.shafts())) }
            <StandardForm app={app.clone()} analysis={analysis.clone()} />
            <div class="row ruled">
                { Button::new("Compare with…", app.with(|app, ()| app.act(Action::open(Slot::A, (**app.editor(Slot::Draw).draft()).clone())))).view() }
                <a class="button" href={link::to_screen(Screen::Variations)}>{ "Variations" }</a>
                if facts.size.longer_side() <= MAX_NUMBERED_SIDE {
                    { Button::new("Show in catalogue", app.sends(Action::Browse(place.unwrap_or_default()))).enabled(place.is_some()).view() }
                }
            </div>
            if !draft.metadata.notes.trim().is_empty() {
                <details>
                    <summary>{ "Notes" }</summary>
                    <p class="prose">{ &draft.metadata.notes }</p>
                </details>
            }
        </>
    }
}

fn check(is_good: bool, text: String, more: Html) -> Html {
    html! {
        <li class={if is_good { "good" } else { "bad" }}>
            { if is_good { Icon::TICK } else { Icon::WARNING }.view() }
            <div>{ text }{ more }</div>
        </li>
    }
}

/// Which threads make each layer, beside the colour that marks it on the grid.
fn layer_key(facts: &Facts) -> Html {
    let entry = |(layer, text): (usize, String)| {
        html! {
            <p class="hint keyed">
                <span class="dot" style={format!("background:{:#}", Marks::layer_colour(layer))} />
                { text }
            </p>
        }
    };
    words::layers(facts)
        .enumerate()
        .take(4)
        .map(entry)
        .collect()
}

fn reductions(app: &App, facts: &Facts) -> Html {
    let offer = |text: String, verb: &'static str, area: Area| {
        html! {
            <div class="callout stack">
                <p>{ text }</p>
                <div>{ Button::new(verb, app.edits(Slot::Draw, Edit::Crop(area))).view() }</div>
            </div>
        }
    };
    let repeat = Area {
        end: 0,
        pick: 0,
        size: facts.repeat.size(),
    };
    let whole = (repeat.size != facts.size && facts.loose.is_empty()).then(|| {
        offer(
            format!("It repeats every {:#}.", repeat.size),
            "Reduce to the repeat",
            repeat,
        )
    });
    let body = facts.body.map(|area| {
        offer(
            format!(
                "Apart from its edges, it repeats every {:#}, from end {}, pick {}.",
                area.size,
                area.end + 1,
                area.pick + 1
            ),
            "Use the repeat of the body",
            area,
        )
    });
    html! { <div class="stack when-filled">{ for whole }{ for body }</div> }
}

fn figures(facts: &Facts, threaded_shafts: Option<usize>) -> Html {
    let threaded = threaded_shafts
        .filter(|shafts| *shafts > facts.shafts)
        .map(|shafts| format!(" (draft has {shafts})"));
    let rows = [
        (
            "Shafts",
            grouped(facts.shafts) + &threaded.unwrap_or_default(),
        ),
        ("Treadles", grouped(facts.treadles)),
        ("Longest warp float", words::float(facts.floats.warp)),
        ("Longest weft float", words::float(facts.floats.weft)),
        ("Warp on the face", words::face(facts)),
        ("Smallest repeat", format!("{:#}", facts.repeat.size())),
    ];
    html! {
        <dl class="figures">
            { for rows.map(|(name, value)| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> }) }
        </dl>
    }
}
