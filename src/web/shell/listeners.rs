//! What works anywhere on the page: shortcuts, copying, pasting and dropping.

use web_sys::ClipboardEvent;
use yew::prelude::*;

use super::{ShellDialog, shortcuts};
use crate::{
    app::{Action, Edit, Notice, Screen, Slot, Task, tasks::IncomingFile},
    draft::{Region, RunEdit},
    web::{
        handle::App,
        hooks::set,
        platform::{
            clipboard,
            events::{enclosing, is_typing, listen},
            files,
        },
    },
};

/// Returns whether files are being dragged over the page.
#[hook]
pub fn use_page_listeners(app: &App, on_open: Callback<ShellDialog>) -> bool {
    let is_dropping = use_state_eq(|| false);
    let set_dropping = set(&is_dropping);
    let app = app.clone();
    use_effect_with((), move |()| {
        let on_key = app.with(move |app, event| shortcuts::key_down(app, &event, &on_open));
        let on_drag_over = set_dropping.reform(|event| claim_files(&event));
        let on_drag_leave = set_dropping.reform(|_: DragEvent| false);
        let on_drop = app.with(move |app, event| {
            set_dropping.emit(false);
            take_drop(app, &event);
        });
        let listeners = [
            listen("keydown", on_key),
            listen("copy", app.with(copy)),
            listen("cut", app.with(copy)),
            // Safari copies nothing where no text is selected, unless this is cancelled.
            listen("beforecopy", app.with(offer_copy)),
            listen("beforecut", app.with(offer_copy)),
            listen("paste", app.with(paste)),
            listen("dragover", on_drag_over),
            listen("dragleave", on_drag_leave),
            listen("drop", on_drop),
        ];
        move || drop(listeners)
    });
    *is_dropping
}

/// Whether the keys that copy are meant for what is selected in a grid.
fn is_for_grid(app: &App, event: &Event) -> bool {
    let slot = app.state.active_slot();
    let has_selection = app.state.screen == slot.screen() && app.editor(slot).selection().is_some();
    has_selection && !is_typing(event) && !clipboard::is_text_selected()
}

fn offer_copy(app: &App, event: Event) {
    if is_for_grid(app, &event) {
        event.prevent_default();
    }
}

/// Also cuts a run. An area is only copied, since a grid has no holes.
fn copy(app: &App, event: ClipboardEvent) {
    let slot = app.state.active_slot();
    let editor = app.editor(slot);
    if is_for_grid(app, &event)
        && let Some(data) = event.clipboard_data()
        && let Some(text) = editor.selection_as_text()
        && data.set_data("text/plain", &text).is_ok()
    {
        event.prevent_default();
        clipboard::keep_spare(&text);
        match editor.selection() {
            Some(Region::Run(run)) if event.type_() == "cut" => {
                app.act(Action::Edit(slot, Edit::Run(run, RunEdit::Delete)));
            }
            _ => app.notify(Notice::SelectionCopied),
        }
    }
}

fn paste(app: &App, event: ClipboardEvent) {
    let Some(clipboard) = event.clipboard_data().filter(|_| !is_typing(&event)) else {
        return;
    };
    let text = clipboard.get_data("text/plain").unwrap_or_default();
    let files = files::listed(clipboard.files());
    // A spreadsheet offers its cells as text and as a picture of them, and the text is meant.
    // A file manager offers a file and its name, and the file is meant.
    let is_text = !text.trim().is_empty() && files.iter().all(|file| file.path == "image.png");
    if is_text {
        app.run(Task::OpenText(app.state.active_slot(), text));
    } else if files.is_empty() {
        return;
    } else {
        receive_files(app, None, files);
    }
    event.prevent_default();
}

/// Returns whether files are dragged, and if so stops the browser from opening them itself.
fn claim_files(event: &DragEvent) -> bool {
    let has_files = event
        .data_transfer()
        .is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0));
    if has_files {
        event.prevent_default();
    }
    has_files
}

fn take_drop(app: &App, event: &DragEvent) {
    let Some(transfer) = event.data_transfer().filter(|_| claim_files(event)) else {
        return;
    };
    let slot = slot_under(event);
    let files = files::dropped(&transfer);
    app.spawn(async move |app| receive_files(&app, slot, files.await));
}

/// The side of Compare that an event happened on.
fn slot_under(event: &Event) -> Option<Slot> {
    let key = enclosing(event, "[data-slot]")?.get_attribute("data-slot")?;
    Slot::ALL.into_iter().find(|slot| slot.key() == key)
}

/// One draft is opened, a backup is restored, and anything more is searched for duplicates.
pub fn receive_files(app: &App, slot: Option<Slot>, mut files: Vec<IncomingFile>) {
    let slot = slot.unwrap_or(app.state.active_slot());
    match &files[..] {
        [file] if file.path.ends_with(".json") => app.run(Task::Restore(files.remove(0))),
        [file] if !file.path.contains('/') => app.run(Task::OpenFile(slot, files.remove(0))),
        [_, _] if app.state.screen == Screen::Compare => {
            for (slot, file) in [Slot::A, Slot::B].into_iter().zip(files) {
                app.run(Task::OpenFile(slot, file));
            }
        }
        _ => app.run(Task::Scan(files)),
    }
}
