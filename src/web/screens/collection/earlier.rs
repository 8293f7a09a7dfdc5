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
        hooks::{set_to, use_answer},
        parts::{Button, EmptyState, Icon, Sample, ShowMore, Waiting},
        platform::{collection_store, page},
    },
};

const EXPLANATION: &str = "Whatever you draw and do not keep is saved here, \
    so that opening something else never loses it.";

#[derive(PartialEq)]
struct Drawing {
    key: String,
    dated: Dated,
}

#[derive(Default)]
struct Drawings {
    /// Each once, and none that is in the collection.
    readable: Vec<Rc<Drawing>>,
    /// Why each of the others cannot be read.
    unreadable: Vec<String>,
}

impl Drawings {
    async fn load(collection: &Collection) -> Fallible<Self> {
        let kept = collection.cards().iter();
        let mut seen: HashSet<String> = kept.map(|summary| summary.id.clone()).collect();
        let mut drawings = Self::default();
        for (key, dated) in collection_store::earlier_drawings().await? {
            match dated {
                Ok(dated) if seen.insert(dated.weave.id()) => {
                    drawings.readable.push(Rc::new(Drawing { key, dated }));
                }
                Ok(_) => {}
                Err(cause) => drawings.unreadable.push(cause.to_string()),
            }
        }
        Ok(drawings)
    }

    fn describe_unreadable(&self) -> Option<String> {
        let cause = self.unreadable.first()?;
        let drawings = counted(self.unreadable.len(), "drawing");
        Some(format!(
            "{drawings} cannot be read and will be left untouched: {cause}."
        ))
    }
}

#[component]
pub fn EarlierTab(AppProps { app }: &AppProps) -> Html {
    let collection = app.state.collection.clone().unwrap_or_default();
    // Deleting a drawing and putting it back each leave a notice, which is the sign to look again.
    let question = (collection, app.state.notices.clone());
    let awaited = use_answer(question, async |(collection, _)| {
        Drawings::load(&collection).await
    });
    let shown = use_state(|| PAGE_LENGTH);
    let Some(drawings) = awaited.latest() else {
        return html! {
            <Waiting label="Reading" status={awaited.status()} />
        };
    };
    let show_more = set_to(&shown, *shown + PAGE_LENGTH);
    html! {
        <div class="stack">
            if let Some(problem) = drawings.describe_unreadable() {
                <p class="callout problem">{ problem }</p>
            }
            if drawings.readable.is_empty() {
                <EmptyState heading="No earlier drawings" advice={EXPLANATION} />
            } else {
                <p class="hint">{ EXPLANATION }</p>
            }
            <ul class="swatches">
                for drawing in drawings.readable.iter().take(*shown) {
                    <EarlierDrawing key={drawing.key.clone()} {app} {drawing} />
                }
            </ul>
            if drawings.readable.len() > *shown {
                <ShowMore on_click={show_more} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct EarlierDrawingProps {
    app: App,
    drawing: Rc<Drawing>,
}

#[component]
fn EarlierDrawing(EarlierDrawingProps { app, drawing }: &EarlierDrawingProps) -> Html {
    let Dated { saved_at, weave } = &drawing.dated;
    let date = page::date(*saved_at);
    let title = match weave.title() {
        "" => "Drawing",
        title => title,
    };
    let open = app.with({
        let drawing = drawing.clone();
        move |app, _| commands::open_record(app, Slot::Draw, &drawing.dated.weave)
    });
    let delete = app.with({
        let drawing = drawing.clone();
        move |app, ()| delete_drawing(app, &drawing)
    });
    html! {
        <li class="panel swatch">
            <button type="button" onclick={open}>
                if let Ok(draft) = weave.cloth() {
                    <Sample draft={Rc::new(draft)} layout={app.state.preferences.layout} />
                }
                <strong>
                    { title }
                </strong>
                <small>{ &date }</small>
            </button>
            <span class="corner">
                <Button
                    label={format!("Delete the drawing of {date}")}
                    icon={Icon::BIN}
                    on_click={delete}
                />
            </span>
        </li>
    }
}

fn delete_drawing(app: &App, drawing: &Drawing) {
    let undo = NoticeAction::Redraw {
        key: drawing.key.clone(),
        text: encode(&drawing.dated),
    };
    let done = Notice::news("Deleted the drawing.").offering(undo);
    commands::set_drawing(app, drawing.key.clone(), None, done);
}
