//! What works anywhere on the page: shortcuts, pasting and dropping.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::prelude::*;

use super::Overlay;
use crate::{
    app::{Action, Edit, Screen, Slot},
    weave::Transform,
    web::{
        commands,
        handle::App,
        platform::files::{self, Incoming},
    },
};

pub const SHORTCUTS: [(&str, &str); 12] = [
    ("Ctrl or ⌘ Z", "Undo"),
    ("Ctrl or ⌘ Shift Z, Ctrl Y", "Redo"),
    ("Ctrl or ⌘ S", "Keep"),
    ("Ctrl or ⌘ V", "Paste a grid, a file or a link"),
    ("?", "This help"),
    ("Arrows", "In a grid: move, also onto the colour strips"),
    (
        "Home, End, Page Up, Page Down",
        "In a grid: move ten threads",
    ),
    ("Space or Enter", "In a grid: change the square"),
    ("Shift arrows", "In a grid: drag, to draw or select"),
    (
        "Shift click, Shift Space",
        "In a draft: add a second shaft or treadle",
    ),
    (
        "W, A, S, D",
        "In a grid: shift the weave up, left, down, right",
    ),
    ("M, T, I", "In a grid: mirror, turn, invert"),
];

type Handler = Box<dyn Fn(&App, &Event)>;

/// Returns whether files are being dragged over the page.
#[hook]
pub fn use_page_listeners(app: &App, open: Callback<Option<Overlay>>) -> bool {
    let (app, is_dropping) = (app.clone(), use_state_eq(|| false));
    let dropping = is_dropping.setter();
    use_effect_with((), move |()| {
        let listen = |name: &'static str, handle: Handler| {
            let app = app.clone();
            EventListener::new_with_options(
                &document(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| handle(&app.latest(), event),
            )
        };
        let (over, left) = (dropping.clone(), dropping.clone());
        let listeners = [
            listen(
                "keydown",
                Box::new(move |app, event| shortcut(app, event.unchecked_ref(), &open)),
            ),
            listen(
                "paste",
                Box::new(|app, event| _ = paste(app, event.unchecked_ref())),
            ),
            listen(
                "dragover",
                Box::new(move |_, event| over.set(claims_files(event))),
            ),
            listen("dragleave", Box::new(move |_, _| left.set(false))),
            listen(
                "drop",
                Box::new(move |app, event| {
                    dropping.set(false);
                    take_drop(app, event.unchecked_ref());
                }),
            ),
        ];
        move || drop(listeners)
    });
    *is_dropping
}

fn enclosing(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

fn is_typing(event: &Event) -> bool {
    enclosing(
        event,
        "textarea, dialog, input:is([type=text], [type=number], [type=search])",
    )
    .is_some()
}

fn shortcut(app: &App, event: &KeyboardEvent, open: &Callback<Option<Overlay>>) {
    if is_typing(event) || event.alt_key() {
        return;
    }
    let (has_weave, is_in_grid) = (
        !app.state.screen.slots().is_empty(),
        enclosing(event, ".sheet").is_some(),
    );
    let layout = app.state.preferences.layout;
    let edit = |edit: Edit| app.act(Action::Edit(app.state.active_slot(), edit));
    let shift = |(ends, picks)| edit(Edit::Move { ends, picks });
    let transform = |transform: Transform| edit(Edit::Transform(layout.transform(transform)));
    match (
        event.ctrl_key() || event.meta_key(),
        event.key().to_lowercase().as_str(),
    ) {
        (false, "?") => open.emit(Some(Overlay::Help)),
        (true, _) if !has_weave => return,
        (true, "z") => edit(if event.shift_key() {
            Edit::Redo
        } else {
            Edit::Undo
        }),
        (true, "y") => edit(Edit::Redo),
        (true, "s") => open.emit(Some(Overlay::Keep)),
        (false, _) if !is_in_grid => return,
        (false, "w") => shift(layout.step(0, -1)),
        (false, "a") => shift(layout.step(-1, 0)),
        (false, "s") => shift(layout.step(0, 1)),
        (false, "d") => shift(layout.step(1, 0)),
        (false, "m") => transform(Transform::MIRROR),
        (false, "t") => transform(Transform::TURN),
        (false, "i") => transform(Transform::INVERT),
        _ => return,
    }
    event.prevent_default();
}

fn paste(app: &App, event: &ClipboardEvent) -> Option<()> {
    let clipboard = event.clipboard_data().filter(|_| !is_typing(event))?;
    let (text, files) = (
        clipboard.get_data("text/plain").unwrap_or_default(),
        files::listed(clipboard.files()),
    );
    // A spreadsheet offers its cells both as text and as a picture of them; a file manager offers a file and its name.
    let is_picture_of_text =
        !text.trim().is_empty() && files.iter().all(|file| file.path == "image.png");
    if is_picture_of_text {
        commands::open_text(app, app.state.active_slot(), text);
    } else {
        receive(app, None, Some(files).filter(|files| !files.is_empty())?);
    }
    event.prevent_default();
    Some(())
}

/// Stops the browser from leaving the page for a dropped file.
fn claims_files(event: &Event) -> bool {
    let has_files = event
        .unchecked_ref::<DragEvent>()
        .data_transfer()
        .is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0));
    if has_files {
        event.prevent_default();
    }
    has_files
}

fn take_drop(app: &App, event: &DragEvent) {
    let Some(transfer) = event.data_transfer().filter(|_| claims_files(event)) else {
        return;
    };
    let side = enclosing(event, "[data-slot]").and_then(|side| side.get_attribute("data-slot"));
    let (slot, files) = (
        Slot::ALL
            .into_iter()
            .find(|slot| side.as_deref() == Some(slot.key())),
        files::dropped(&transfer),
    );
    app.spawn(async move |app| receive(&app, slot, files.await));
}

/// One draft is opened, a backup is restored, and anything more is searched for duplicates.
pub fn receive(app: &App, slot: Option<Slot>, mut files: Vec<Incoming>) {
    match (&files[..], app.state.screen) {
        ([file], _) if file.path.ends_with(".json") => commands::restore(app, files.remove(0)),
        ([file], _) if !file.path.contains('/') => commands::open_file(
            app,
            slot.unwrap_or(app.state.active_slot()),
            files.remove(0),
        ),
        ([_, _], Screen::Compare) => [Slot::A, Slot::B]
            .into_iter()
            .zip(files)
            .for_each(|(slot, file)| commands::open_file(app, slot, file)),
        _ => commands::scan(app, files),
    }
}
