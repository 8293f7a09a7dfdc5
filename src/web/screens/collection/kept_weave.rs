//! One kept weave, which fetches its own record.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Failure, Fallible, Slot, Task,
        collection::{Entry, Summary},
        tasks::kept_entries,
    },
    draft::Draft,
    render::words::sentence,
    web::{
        handle::App,
        hooks::{use_answer, use_open_state},
        host::Browser,
        parts::{Button, Icon, NamingDialog, Sample, loom_needs},
    },
};

struct Loaded {
    draft: Rc<Draft>,
    entry: Rc<Entry>,
}

async fn load(summary: Summary) -> Fallible<Loaded> {
    let entry = kept_entries(&Browser, vec![summary]).await.remove(0)?;
    Ok(Loaded {
        draft: Rc::new(entry.record.draft()?),
        entry: Rc::new(entry),
    })
}

#[derive(Properties, PartialEq)]
pub struct KeptWeaveProps {
    pub app: App,
    pub summary: Summary,
}

#[component]
pub fn KeptWeave(KeptWeaveProps { app, summary }: &KeptWeaveProps) -> Html {
    // It is read again with each new collection, since a restore may have mended it.
    let collection = app.state.collection.as_ref().map(Rc::as_ptr);
    let awaited = use_answer((summary.clone(), collection), async |(summary, _)| {
        load(summary).await
    });
    let rename_dialog = use_open_state();
    let title = summary.title();
    let Some(loaded) = awaited.latest() else {
        let cause = awaited.failure().map(describe_unreadable);
        return html! {
            <li class="panel swatch">
                <span class="sample unread">{ cause }</span>
                <strong>{ title }</strong>
            </li>
        };
    };
    let open_in = |slot| {
        let entry = loaded.entry.clone();
        app.with(move |app, ()| app.open(slot, entry.to_incoming()))
    };
    let open = open_in(Slot::Draw).reform(|_| ());
    let open_in_compare = open_in(Slot::B);
    let delete = app.runs(Task::Delete(loaded.entry.clone()));
    let rename = app.with({
        let summary = summary.clone();
        move |app, (title, notes)| {
            let summary = summary.clone();
            app.run(Task::Describe {
                summary,
                title,
                notes,
            });
        }
    });
    html! {
        <li class="panel swatch">
            <button type="button" title={title.to_owned()} onclick={open}>
                <Sample draft={&loaded.draft} layout={app.state.preferences.layout} />
                <strong>{ title }</strong>
                <small>{ loom_needs(summary.shafts, summary.treadles, summary.float) }</small>
            </button>
            <div class="row tight swatch-actions">
                <small class="grow">{ format!("{:#}", summary.size) }</small>
                <Button
                    label={format!("Compare {title}")}
                    icon={Icon::COMPARE}
                    on_click={open_in_compare}
                />
                <Button
                    label={format!("Rename {title}")}
                    icon={Icon::PENCIL}
                    on_click={rename_dialog.open}
                />
                <Button label={format!("Delete {title}")} icon={Icon::BIN} on_click={delete} />
            </div>
            if rename_dialog.is_open {
                <NamingDialog
                    title="Rename"
                    save_label="Save"
                    name={summary.name.clone()}
                    notes={loaded.draft.metadata.notes.clone()}
                    on_save={rename}
                    on_close={rename_dialog.close}
                />
            }
        </li>
    }
}

fn describe_unreadable(cause: Failure) -> String {
    sentence(format!(
        "this weave cannot be read and is left untouched: {cause}"
    ))
}
