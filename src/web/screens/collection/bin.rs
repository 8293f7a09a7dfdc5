//! Deleted weaves and drawings. They wait here until the user empties the bin.

use std::rc::Rc;

use yew::prelude::*;

use super::UnreadableNote;
use crate::{
    app::{PAGE_LENGTH, Task, stored::Deleted, tasks::deleted_weaves},
    render::words::counted,
    web::{
        handle::{App, AppProps},
        hooks::{chain, set_to, use_answer, use_open_state},
        host::Browser,
        parts::{Button, ConfirmDialog, EmptyState, RecordSample, ShowMore, Waiting},
        platform::page,
    },
};

const EXPLANATION: &str = "What you delete waits here until you empty the bin.";

#[component]
pub fn BinTab(AppProps { app }: &AppProps) -> Html {
    let awaited = use_answer(app.state.stored_revision, async |_| {
        Ok(deleted_weaves(&Browser).await)
    });
    let shown = use_state(|| PAGE_LENGTH);
    let dialog = use_open_state();
    let Some(bin) = awaited.latest() else {
        return html! {
            <Waiting label="Reading" status={awaited.status()} />
        };
    };
    let keys: Vec<String> = bin.items.iter().map(|(key, _)| key.clone()).collect();
    let show_more = set_to(&shown, *shown + PAGE_LENGTH);
    html! {
        <div class="stack">
            <UnreadableNote {app} noun="deleted weave" failures={bin.failures.clone()} />
            if bin.items.is_empty() {
                <EmptyState heading="The bin is empty" advice={EXPLANATION} />
            } else {
                <div class="row">
                    <p class="grow hint">{ EXPLANATION }</p>
                    <Button label="Empty the bin…" on_click={dialog.open} />
                </div>
            }
            <ul class="swatches">
                for (key, deleted) in bin.items.iter().take(*shown) {
                    <DeletedWeave key={key.clone()} {app} {deleted} />
                }
            </ul>
            if bin.items.len() > *shown {
                <ShowMore on_click={show_more} />
            }
            if dialog.is_open {
                <EmptyBinDialog {app} {keys} on_close={dialog.close} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct DeletedWeaveProps {
    app: App,
    deleted: Rc<Deleted>,
}

#[component]
fn DeletedWeave(DeletedWeaveProps { app, deleted }: &DeletedWeaveProps) -> Html {
    let put_back = app.runs(Task::PutBack { key: deleted.key() });
    let record = deleted.saved.weave.clone();
    html! {
        <li class="panel swatch">
            <div class="swatch-body">
                <RecordSample {record} layout={app.state.preferences.layout} />
                <strong>{ deleted.title() }</strong>
                <small>{ format!("Deleted {}", page::date(deleted.deleted_at)) }</small>
            </div>
            <div class="row tight swatch-actions">
                <Button label="Put back" on_click={put_back} />
            </div>
        </li>
    }
}

#[derive(Properties, PartialEq)]
struct EmptyBinProps {
    app: App,
    keys: Vec<String>,
    on_close: Callback<()>,
}

#[component]
fn EmptyBinDialog(props: &EmptyBinProps) -> Html {
    let on_close = &props.on_close;
    let keys = props.keys.clone();
    let warning = format!("This deletes {} for good.", counted(keys.len(), "weave"));
    let empty = chain(props.app.runs(Task::EmptyBin { keys }), on_close);
    html! {
        <ConfirmDialog
            title="Empty the bin?"
            detail={warning}
            yes_label="Delete for good"
            on_yes={empty}
            on_no={on_close}
        />
    }
}
