//! The draft as it will be printed, with what is needed to dress the loom.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use crate::{
    app::{Screen, Slot, work::Print},
    draft::{Draft, Rgb, ThreadSet},
    render::{
        print::{PaperSize, Printout},
        words::counted,
    },
    web::{
        handle::AppProps,
        hooks::{set, use_answer},
        parts::{
            Button, ButtonLink, Checkbox, ColourDot, ExtentChoice, InColourCheckbox, LayoutSelect,
            Select, Waiting,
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
    let job = Print {
        extent: (!*is_reduced).then_some(*extent),
        draft: draft.clone(),
        layout: preferences.layout,
        paper: preferences.paper,
        is_coloured: preferences.colours_drawdown,
    };
    let awaited = use_answer(job, workers::try_job);
    let printout = awaited.current();
    let page_size = match preferences.paper {
        PaperSize::A4 => "A4",
        PaperSize::Letter => "letter",
    };
    let set_paper = app.prefers(|preferences, paper| preferences.paper = paper);
    let set_reduced = set(&is_reduced);
    let print = |()| _ = window().print();
    html! {
        <div class="stack print">
            <style>{ format!("@page {{ size: {page_size}; margin: 12mm }}") }</style>
            <div class="panel row screen-only">
                <ButtonLink label="Back to Draw" href={app.state.menu_address(Screen::Draw)} />
                <Select<PaperSize>
                    label="Paper"
                    options={PAPER_SIZES}
                    value={preferences.paper}
                    on_change={set_paper}
                />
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
            </div>
            if let Some(printout) = &printout {
                <article class="paper">
                    <Summary {draft} {printout} />
                    <Pages {draft} {printout} />
                </article>
            } else {
                <h1>{ "Print" }</h1>
                <Waiting label="Laying out the pages" status={awaited.status()} />
            }
        </div>
    }
}

fn title(draft: &Draft) -> &str {
    match draft.metadata.title.as_str() {
        "" => "Weaving draft",
        title => title,
    }
}

#[derive(Properties, PartialEq)]
struct PrintoutProps {
    draft: Rc<Draft>,
    printout: Rc<Printout>,
}

#[component]
fn Summary(PrintoutProps { draft, printout }: &PrintoutProps) -> Html {
    let (ends, picks) = printout.repeat;
    let ends = counted(ends, "end");
    let picks = counted(picks, "pick");
    let shafts = counted(printout.heddles.len(), "shaft");
    let lifting = match printout.treadles {
        Some(treadles) => counted(treadles, "treadle"),
        None => "liftplan".to_owned(),
    };
    let legend = &printout.legend;
    html! {
        <section class="stack summary">
            <h1>{ title(draft) }</h1>
            <p>{ format!("{ends} by {picks}; {shafts}, {lifting}. {legend}") }</p>
            if !draft.metadata.notes.trim().is_empty() {
                <p class="prose">{ &draft.metadata.notes }</p>
            }
            <h2
                class="label"
            >
                { format!("Heddles per shaft, for {ends}") }
            </h2>
            <ul class="heddles">
                for (shaft, heddles) in printout.heddles.iter().enumerate() {
                    <li>
                        <small>{ format!("Shaft {}", shaft + 1) }</small>
                        { heddles }
                    </li>
                }
            </ul>
            <h2 class="label">{ "Colour order, from thread 1" }</h2>
            <Stripes {draft} set={ThreadSet::Warp} />
            <Stripes {draft} set={ThreadSet::Weft} />
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct StripesProps {
    draft: Rc<Draft>,
    set: ThreadSet,
}

#[component]
fn Stripes(StripesProps { draft, set }: &StripesProps) -> Html {
    let yarns = draft.colouring().palette();
    let order = draft.threads[*set].colours().shortest();
    let describe = |width: usize, colour: Rgb| {
        let name = colour.nearest_name();
        let letter = yarn_letter(&yarns, colour);
        match order.length() {
            1 => format!("all {name} ({letter}) "),
            _ => format!("{width} {name} ({letter}) "),
        }
    };
    html! {
        <p>
            <strong>{ set.name() }{ ": " }</strong>
            for (width, colour) in order.runs() {
                <span class="stripe">
                    <ColourDot {colour} />
                    { describe(width, colour) }
                </span>
            }
        </p>
    }
}

/// Letters tell apart yarns that share a name, and all of them on a page printed in black.
fn yarn_letter(yarns: &[Rgb], colour: Rgb) -> String {
    let index = yarns.iter().position(|yarn| *yarn == colour).unwrap_or(0);
    match ('A'..='Z').nth(index) {
        Some(letter) => letter.to_string(),
        None => format!("#{}", index + 1),
    }
}

#[component]
fn Pages(PrintoutProps { draft, printout }: &PrintoutProps) -> Html {
    let count = printout.pages.len();
    let part = |index: usize| format!("{}, part {} of {count}: ", title(draft), index + 1);
    // The SVG is the renderer's own and holds only numbers, so it is safe to insert unchecked.
    html! {
        <>
            for (index, page) in printout.pages.iter().enumerate() {
                <figure>
                    <figcaption class="clipped">{ part(index) }{ &page.caption }</figcaption>
                    <div>{ Html::from_html_unchecked(page.svg.clone().into()) }</div>
                </figure>
            }
        </>
    }
}
