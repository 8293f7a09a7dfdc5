//! The draft as it will be printed, with what is needed to dress the loom.

use yew::prelude::*;

use crate::{
    app::{Screen, Slot, link, work::Print},
    draft::{Draft, Rgb, ThreadSet},
    render::{
        print::{Page, PaperSize, Printout},
        words::counted,
    },
    web::{
        handle::AppProps,
        hooks::{setting, use_answer},
        parts::{Button, checkbox, choice, layout_choice, waiting},
        platform::workers,
    },
};

#[component]
pub fn PrintScreen(AppProps { app }: &AppProps) -> Html {
    let (draft, preferences) = (app.editor(Slot::Draw).draft(), app.state.preferences);
    let is_reduced = use_state(|| false);
    let job = Print {
        is_reduced: *is_reduced,
        draft: draft.clone(),
        layout: preferences.layout,
        paper: preferences.paper,
        is_coloured: preferences.colours_drawdown,
    };
    let awaited = use_answer(job, workers::ask_flat);
    let printout = awaited.current();
    let size = if preferences.paper == PaperSize::A4 {
        "A4"
    } else {
        "letter"
    };
    html! {
        <div class="stack print">
            <style>{ format!("@page {{ size: {size}; margin: 12mm }}") }</style>
            <div class="card row screen-only">
                <a class="button" href={link::to_screen(Screen::Draw)}>{ "Back to Draw" }</a>
                { choice("Paper", [(PaperSize::A4, "A4"), (PaperSize::Letter, "Letter")], preferences.paper, app.prefers(|preferences, paper| preferences.paper = paper)) }
                { layout_choice(app) }
                { checkbox("In colour", preferences.colours_drawdown, app.prefers(|preferences, is_on| preferences.colours_drawdown = is_on)) }
                { checkbox("One repeat only", *is_reduced, setting(&is_reduced)) }
                <span class="grow" />
                { Button::new("Print", Callback::from(|()| _ = gloo::utils::window().print())).primary().enabled(printout.is_some()).view() }
            </div>
            if let Some(printout) = printout {
                <article class="paper">
                    { summary(draft, &printout) }
                    { pages(title(draft), &printout) }
                </article>
            } else {
                <h1>{ "Print" }</h1>
                { waiting(&awaited, "Laying out the pages") }
            }
        </div>
    }
}

fn title(draft: &Draft) -> &str {
    if draft.metadata.title.is_empty() {
        "Weaving draft"
    } else {
        &draft.metadata.title
    }
}

fn summary(draft: &Draft, printout: &Printout) -> Html {
    let (ends, picks) = printout.repeat;
    let lifting = printout.treadles.map_or("liftplan".to_owned(), |treadles| {
        counted(treadles, "treadle")
    });
    let heddles = |(shaft, heddles): (usize, &usize)| {
        html! {
            <li>
                <small>{ format!("Shaft {}", shaft + 1) }</small>
                { heddles }
            </li>
        }
    };
    html! {
        <section class="stack summary">
            <h1>{ title(draft) }</h1>
            <p>
                { format!("{} by {}; {}, {lifting}. {}", counted(ends, "end"), counted(picks, "pick"), counted(printout.heddles.len(), "shaft"), printout.legend) }
            </p>
            if !draft.metadata.notes.trim().is_empty() {
                <p class="prose">{ &draft.metadata.notes }</p>
            }
            <h2
                class="label"
            >
                { format!("Heddles per shaft, for {}", counted(ends, "end")) }
            </h2>
            <ul class="heddles">{ for printout.heddles.iter().enumerate().map(heddles) }</ul>
            <h2 class="label">{ "Colour order, from thread 1" }</h2>
            { for ThreadSet::BOTH.map(|yarn| colour_order(draft, yarn)) }
        </section>
    }
}

/// Letters tell apart yarns that share a name, and all of them on a page printed in black.
fn colour_order(draft: &Draft, yarn: ThreadSet) -> Html {
    let (yarns, order) = (draft.colouring.yarns(), draft.colouring[yarn].shortest());
    let stripe = |(width, colour): (usize, Rgb)| {
        let index = yarns.iter().position(|known| *known == colour).unwrap_or(0);
        let letter = ('A'..='Z')
            .nth(index)
            .map_or_else(|| format!("#{}", index + 1), String::from);
        let width = if order.length() == 1 {
            "all".to_owned()
        } else {
            width.to_string()
        };
        html! {
            <span class="stripe">
                <span class="dot" style={format!("background:{colour:#}")} />
                { format!("{width} {} ({letter}) ", colour.nearest_name()) }
            </span>
        }
    };
    html! {
        <p>
            <strong>{ yarn.name() }{ ": " }</strong>
            { for order.stripes().map(stripe) }
        </p>
    }
}

fn pages(title: &str, printout: &Printout) -> Html {
    let page = |(index, page): (usize, &Page)| {
        // The SVG is the renderer's own and holds only numbers.
        let picture = Html::from_html_unchecked(page.svg.clone().into());
        html! {
            <figure>
                <figcaption class="clipped">
                    { format!("{title}, part {} of {}: {}", index + 1, printout.pages.len(), page.caption) }
                </figcaption>
                <div>{ picture }</div>
            </figure>
        }
    };
    printout.pages.iter().enumerate().map(page).collect()
}
