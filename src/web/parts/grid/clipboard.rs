//! Copying and pasting by button. The keys do the same through the page's listeners.

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Failure, Notice, Slot, Task, copied_threads},
    draft::{Placing, Run, RunEdit},
    web::{handle::App, platform::clipboard},
};

impl App {
    /// Copies what is selected. Only once that has worked does it make the edit, if there is one.
    pub fn copy_selection(&self, slot: Slot, then: Option<Edit>) {
        let Some(text) = self.editor(slot).selection_as_text() else {
            return;
        };
        self.spawn(async move |app| {
            if !clipboard::write(&text).await {
                return app.notify(Notice::CopyRefused);
            }
            app.act(match then {
                Some(edit) => Action::Edit(slot, edit),
                None => Action::Notify(Notice::SelectionCopied),
            });
        });
    }

    pub fn pastes_threads(&self, slot: Slot, run: Run, placing: Placing) -> Callback<()> {
        self.with(move |app, ()| {
            app.spawn(async move |app| {
                let text = clipboard::read().await.unwrap_or_default();
                match copied_threads(&text).unwrap_or(Err(Failure::NothingCopied)) {
                    Ok(copied) => {
                        let paste = Edit::Run(run, RunEdit::Paste(copied, placing));
                        app.act(Action::Edit(slot, paste));
                    }
                    Err(cause) => app.notify(Notice::Refused(cause)),
                }
            });
        })
    }

    pub fn pastes_cells(&self, slot: Slot) -> Callback<()> {
        self.with(move |app, ()| {
            app.spawn(async move |app| match clipboard::read().await {
                Some(text) => app.run(Task::OpenText(slot, text)),
                None => app.notify(Notice::Refused(Failure::NothingCopied)),
            });
        })
    }
}
