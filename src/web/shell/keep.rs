//! The dialog that puts a weave in the collection.

use yew::prelude::*;

use super::AppDialogProps;
use crate::{
    app::{Action, Edit, Task},
    draft::Draft,
    web::parts::NamingDialog,
};

/// For a weave that is in the collection already, it offers to save it or to save a copy.
#[component]
pub fn KeepDialog(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let slot = app.state.active_slot();
    let document = app.editor(slot).document();
    let collection = app.state.collection.as_ref();
    let kept = collection.and_then(|collection| collection.version_of(&document.id));
    let remark = kept.map(|kept| {
        format!(
            "Save replaces “{}” in your collection. A copy leaves it as it is.",
            kept.title()
        )
    });
    let kept_title = kept.map(|kept| kept.title().to_owned());
    let keep = |as_copy| {
        let taken = kept_title.clone().filter(|_| as_copy);
        app.with(move |app, (mut title, notes): (String, String)| {
            if taken.as_ref() == Some(&title) {
                title += " (copy)";
            }
            app.act(Action::Edit(slot, Edit::Describe { title, notes }));
            app.run(Task::Keep { slot, as_copy });
        })
    };
    html! {
        <NamingDialog
            title="Keep in your collection"
            save_label={if kept.is_some() { "Save" } else { "Keep" }}
            {remark}
            name={suggested_name(&document.draft)}
            notes={document.draft.metadata.notes.clone()}
            on_save={keep(collection.is_none())}
            on_save_copy={kept.map(|_| keep(true))}
            {on_close}
        />
    }
}

fn suggested_name(draft: &Draft) -> String {
    if !draft.metadata.title.is_empty() {
        return draft.metadata.title.clone();
    }
    match draft.pattern().name() {
        Some(name) => name.text,
        None => format!("{:#} weave", draft.size()),
    }
}
