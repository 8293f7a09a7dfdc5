//! Drawings that were edited and never kept. They stay until the user deletes them.

use std::rc::Rc;

use yew::prelude::*;

use super::UnreadableNote;
use crate::{
    app::{PAGE_LENGTH, Slot, Task, stored::Saved, tasks::earlier_drawings},
    web::{
        handle::{App, AppProps},
        hooks::{set_to, use_answer},
        host::Browser,
        parts::{Button, EmptyState, Icon, RecordSample, ShowMore, Waiting},
        platform::page,
    },
};

const EXPLANATION: &str = "Whatever you draw and do not keep is saved here, \
    so that opening something else never loses it.";

#[component]
pub fn EarlierTab(AppProps { app }: &AppProps) -> Html {
    let awaited = use_answer(app.state.stored_revision, async |_| {
        Ok(earlier_drawings(&Browser).await)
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
            <UnreadableNote {app} noun="drawing" failures={drawings.failures.clone()} />
            if drawings.items.is_empty() {
                <EmptyState heading="No earlier drawings" advice={EXPLANATION} />
            } else {
                <p class="hint">{ EXPLANATION }</p>
            }
            <ul class="swatches">
                for (key, saved) in drawings.items.iter().take(*shown) {
                    <EarlierDrawing key={key.clone()} {app} stored_as={key.clone()} {saved} />
                }
            </ul>
            if drawings.items.len() > *shown {
                <ShowMore on_click={show_more} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct EarlierDrawingProps {
    app: App,
    stored_as: AttrValue,
    saved: Rc<Saved>,
}

#[component]
fn EarlierDrawing(props: &EarlierDrawingProps) -> Html {
    let EarlierDrawingProps { app, saved, .. } = props;
    let date = page::date(saved.saved_at);
    let title = match saved.weave.title() {
        "" => "Drawing",
        title => title,
    };
    let open = app.with({
        let saved = saved.clone();
        let key = props.stored_as.clone();
        move |app, _| app.open(Slot::Draw, saved.to_incoming(Some(&key)))
    });
    html! {
        <li class="panel swatch">
            <button type="button" onclick={open}>
                <RecordSample record={saved.weave.clone()} layout={app.state.preferences.layout} />
                <strong>{ title }</strong>
                <small>{ &date }</small>
            </button>
            <span class="corner">
                <Button
                    label={format!("Delete the drawing of {date}")}
                    icon={Icon::BIN}
                    on_click={app.runs(Task::DeleteDrawing(saved.clone()))}
                />
            </span>
        </li>
    }
}
