//! The draft as it will be printed, with what is needed to dress the loom.

mod paper;

use gloo::utils::window;
use yew::prelude::*;

use self::paper::Paper;
use crate::{
    app::{Preferences, Screen, Slot, work::Print},
    render::print::{PaperSize, Parts, PrintOptions},
    web::{
        handle::AppProps,
        hooks::{set, use_answer},
        parts::{
            Button, ButtonLink, Checkbox, ExtentChoice, InColourCheckbox, LayoutSelect, Select,
            Waiting,
        },
        platform::workers,
    },
};

const PAPER_SIZES: [(PaperSize, &str); 2] = [(PaperSize::A4, "A4"), (PaperSize::Letter, "Letter")];

#[component]
pub fn PrintScreen(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).shown();
    let preferences = app.state.preferences;
    let is_reduced = use_state(|| false);
    let extent = use_state(|| draft.usual_extent());
    let parts = use_state(Parts::default);
    let job = Print {
        extent: (!*is_reduced).then_some(*extent),
        draft: draft.clone(),
        options: options(preferences, *parts),
    };
    let awaited = use_answer(job, workers::try_job);
    let printout = awaited.current();

    let set_reduced = set(&is_reduced);
    let print = |()| _ = window().print();
    html! {
        <div class="stack print" aria-busy={awaited.is_pending().to_string()}>
            <PageSetup paper={preferences.paper} />
            <div class="panel row screen-only">
                <ButtonLink label="Back to Draw" href={app.state.menu_address(Screen::Draw)} />
                <PaperSelect {app} />
                <LayoutSelect {app} />
                <InColourCheckbox {app} />
                <Checkbox label="One repeat only" value={*is_reduced} on_change={set_reduced} />
                if !*is_reduced {
                    <ExtentChoice {draft} value={*extent} on_change={set(&extent)} />
                }
                <span
                    class="grow"
                />
                <Button
                    label="Print"
                    is_primary=true
                    is_enabled={printout.is_some()}
                    on_click={print}
                />
                <PartChoices value={*parts} on_change={set(&parts)} />
            </div>
            if let Some(printout) = &printout {
                <Paper {draft} {printout} layout={preferences.layout} shows_cloth={parts.cloth} />
            } else {
                <h1>{ "Print" }</h1>
                <Waiting label="Laying out the pages" status={awaited.status()} />
            }
        </div>
    }
}

fn options(preferences: Preferences, parts: Parts) -> PrintOptions {
    PrintOptions {
        parts,
        layout: preferences.layout,
        paper: preferences.paper,
        is_coloured: preferences.colours_drawdown,
    }
}

#[component]
pub fn PaperSelect(AppProps { app }: &AppProps) -> Html {
    let value = app.state.preferences.paper;
    let on_change = app.prefers(|preferences, paper| preferences.paper = paper);
    html! {
        <Select<PaperSize> label="Paper" options={PAPER_SIZES} {value} {on_change} />
    }
}

#[derive(Properties, PartialEq)]
struct PageSetupProps {
    paper: PaperSize,
}

#[component]
fn PageSetup(PageSetupProps { paper }: &PageSetupProps) -> Html {
    let size = match paper {
        PaperSize::A4 => "A4",
        PaperSize::Letter => "letter",
    };
    html! {
        <style>{ format!("@page {{ size: {size}; margin: 12mm }}") }</style>
    }
}

/// The usual parts of the open draft, on pages that follow a project sheet.
#[component]
pub fn PagesAfterSheet(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).shown();
    let preferences = app.state.preferences;
    let job = Print {
        extent: Some(draft.usual_extent()),
        draft: draft.clone(),
        options: options(preferences, Parts::default()),
    };
    let awaited = use_answer(job, workers::try_job);
    html! {
        <div class="print after-sheet" aria-busy={awaited.is_pending().to_string()}>
            <PageSetup paper={preferences.paper} />
            if let Some(printout) = awaited.current() {
                <Paper
                    {draft}
                    {printout}
                    layout={preferences.layout}
                    shows_cloth=false
                    shows_heddles=false
                />
            } else {
                <Waiting label="Laying out the draft" status={awaited.status()} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PartChoicesProps {
    value: Parts,
    on_change: Callback<Parts>,
}

type Switch = fn(&mut Parts) -> &mut bool;

/// With whether printing every square takes its place.
const SWITCHES: [(&str, Switch, bool); 7] = [
    ("Threading", |parts| &mut parts.threading, true),
    ("Tie-up", |parts| &mut parts.tie_up, true),
    ("Treadling", |parts| &mut parts.treadling, true),
    ("Drawdown", |parts| &mut parts.drawdown, true),
    ("Cloth", |parts| &mut parts.cloth, false),
    ("Colour order", |parts| &mut parts.colour_order, false),
    ("Every square", |parts| &mut parts.every_square, false),
];

#[component]
fn PartChoices(props: &PartChoicesProps) -> Html {
    let is_on = |switch: Switch| *switch(&mut { props.value });
    let turn = |switch: Switch| {
        let parts = props.value;
        props.on_change.reform(move |is_on| {
            let mut parts = parts;
            *switch(&mut parts) = is_on;
            parts
        })
    };
    let offered = SWITCHES.into_iter();
    let offered = offered.filter(|(.., is_replaced)| !(*is_replaced && props.value.every_square));
    html! {
        <div class="row print-parts" role="group" aria-label="Parts to print">
            for (label, switch, _) in offered {
                <Checkbox key={label} {label} value={is_on(switch)} on_change={turn(switch)} />
            }
        </div>
    }
}
