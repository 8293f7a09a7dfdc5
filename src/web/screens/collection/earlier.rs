//! Drawings that were edited and never kept. They stay until the user deletes them.

use std::{collections::HashSet, rc::Rc};

use yew::prelude::*;

use crate::{
    app::{
        Notice, NoticeAction, PAGE_LENGTH, Slot,
        collection::Collection,
        stored::{Dated, encode},
        work::Fallible,
    },
    render::words::counted,
    web::{
        commands,
        handle::{App, AppProps},
        hooks::{sets, use_answer},
        parts::{Button, Icon, Sample, empty_state, waiting},
        platform::{collection_store, page},
    },
};

/// The drawings that are not kept, each once, and why the others cannot be read.
async fn unkept(collection: &Collection) -> Fallible<(Vec<Rc<(String, Dated)>>, Vec<String>)> {
    let mut seen: HashSet<String> = collection
        .cards()
        .iter()
        .map(|card| card.id.clone())
        .collect();
    let (mut drawings, mut causes) = (Vec::new(), Vec::new());
    for (key, drawing) in collection_store::earlier_drawings().await? {
        match drawing {
            Ok(drawing) => drawings.extend(
                seen.insert(drawing.weave.id())
                    .then(|| Rc::new((key, drawing))),
            ),
            Err(cause) => causes.push(cause.to_string()),
        }
    }
    Ok((drawings, causes))
}

#[component]
pub fn Earlier(AppProps { app }: &AppProps) -> Html {
    let question = (
        app.state.collection.clone().unwrap_or_default(),
        app.state.notices.clone(),
    );
    // Deleting a drawing and putting it back each leave a notice, which is the sign to look again.
    let awaited = use_answer(question, async |(collection, _)| unkept(&collection).await);
    let shown = use_state(|| PAGE_LENGTH);
    let Some(found) = awaited.latest() else {
        return html! { <div>{ waiting(&awaited, "Reading") }</div> };
    };
    let (drawings, causes) = &*found;
    let advice = "Whatever you draw and do not keep is saved here, so that opening something else never loses it.";
    html! {
        <div class="stack">
            if let Some(cause) = causes.first() {
                <p class="callout problem">
                    { format!("{} cannot be read and will be left untouched: {cause}.", counted(causes.len(), "drawing")) }
                </p>
            }
            if drawings.is_empty() {
                { empty_state("No earlier drawings", advice, Html::default()) }
            } else {
                <p class="hint">{ advice }</p>
            }
            <ul class="swatches">
                { for drawings.iter().take(*shown).map(|drawing| card(app, drawing)) }
            </ul>
            if drawings.len() > *shown {
                <div>{ Button::new("Show more", sets(&shown, *shown + PAGE_LENGTH)).view() }</div>
            }
        </div>
    }
}

fn card(app: &App, drawing: &Rc<(String, Dated)>) -> Html {
    let Dated { saved_at, weave } = &drawing.1;
    let (opened, deleted, date) = (drawing.clone(), drawing.clone(), page::date(*saved_at));
    let delete = app.with(move |app, ()| {
        let (key, dated) = &*deleted;
        commands::set_drawing(
            app,
            key.clone(),
            None,
            Notice::news("Deleted the drawing.").offering(NoticeAction::Redraw {
                key: key.clone(),
                text: encode(dated),
            }),
        );
    });
    html! {
        <li class="card swatch" key={drawing.0.clone()}>
            <button
                type="button"
                onclick={app.with(move |app, _| commands::open_record(app, Slot::Draw, &opened.1.weave))}
            >
                { for weave.cloth().ok().map(|draft| html! { <Sample draft={Rc::new(draft)} layout={app.state.preferences.layout} /> }) }
                <strong>
                    { if weave.title().is_empty() { "Drawing" } else { weave.title() } }
                </strong>
                <small>{ &date }</small>
            </button>
            <span class="corner">
                { Button::new(format!("Delete the drawing of {date}"), delete).icon(Icon::BIN).view() }
            </span>
        </li>
    }
}
