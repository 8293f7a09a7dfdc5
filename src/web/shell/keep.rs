use yew::prelude::*;

use super::AppDialogProps;
use crate::{
    app::{Action, Edit},
    draft::Draft,
    web::{commands, parts::NamingDialog},
};

#[component]
pub fn KeepDialog(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let slot = app.state.active_slot();
    let draft = app.editor(slot).draft();
    let on_save = app.with(move |app, (title, notes): (String, String)| {
        let mut draft = Draft::clone(app.editor(slot).draft());
        draft.metadata.title = title.clone();
        draft.metadata.notes = notes.clone();
        app.act(Action::Edit(slot, Edit::Describe { title, notes }));
        commands::keep(app, draft, None);
    });
    html! {
        <NamingDialog
            title="Keep in your collection"
            save_label="Keep"
            name={suggested_name(draft)}
            notes={draft.metadata.notes.clone()}
            {on_save}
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
