//! One kept weave, which fetches its own record.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Slot,
        collection::{Entry, Summary},
        work::Fallible,
    },
    draft::Draft,
    render::words::sentence,
    web::{
        commands,
        handle::App,
        hooks::{use_answer, use_open_state},
        parts::{Button, Icon, NamingDialog, Sample, loom_needs},
        platform::collection_store,
    },
};

struct Loaded {
    cloth: Rc<Draft>,
    entry: Rc<Entry>,
}

async fn load(summary: Summary) -> Fallible<Loaded> {
    let record = collection_store::record(&summary.id).await?;
    let cloth = record.cloth().map_err(|cause| cause.to_string())?;
    Ok(Loaded {
        cloth: Rc::new(cloth),
        entry: Rc::new(Entry {
            card: summary,
            record,
        }),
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
        app.with(move |app, ()| commands::open_record(app, slot, &entry.record))
    };
    let open = open_in(Slot::Draw).reform(|_| ());
    let open_in_compare = open_in(Slot::B);
    let entry = loaded.entry.clone();
    let delete = app.with(move |app, ()| commands::delete(app, entry.clone()));
    let to_rename = rename_dialog.is_open.then(|| loaded.entry.record.draft());
    html! {
        <li class="panel swatch">
            <button type="button" title={title.to_owned()} onclick={open}>
                <Sample draft={&loaded.cloth} layout={app.state.preferences.layout} />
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
            if let Some(Ok(draft)) = to_rename {
                <RenameDialog
                    {app}
                    summary={summary.clone()}
                    {draft}
                    on_close={rename_dialog.close}
                />
            }
        </li>
    }
}

fn describe_unreadable(cause: String) -> String {
    sentence(format!(
        "this weave cannot be read and is left untouched: {cause}"
    ))
}

#[derive(Properties, PartialEq)]
struct RenameDialogProps {
    app: App,
    summary: Summary,
    draft: Draft,
    on_close: Callback<()>,
}

#[component]
fn RenameDialog(props: &RenameDialogProps) -> Html {
    let summary = props.summary.clone();
    let draft = props.draft.clone();
    let on_save = props.app.with(move |app, (title, notes)| {
        let mut draft = draft.clone();
        draft.metadata.title = title;
        draft.metadata.notes = notes;
        commands::keep(app, draft, Some(summary.clone()));
    });
    html! {
        <NamingDialog
            title="Rename"
            save_label="Save"
            name={props.summary.name.clone()}
            notes={props.draft.metadata.notes.clone()}
            {on_save}
            on_close={&props.on_close}
        />
    }
}
