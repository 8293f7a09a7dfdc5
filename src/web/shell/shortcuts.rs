//! The keys that work anywhere on the page, and those that change the weave in a grid.

use yew::prelude::*;

use super::ShellDialog;
use crate::{
    app::{Action, Edit, Screen},
    render::Layout,
    weave::Transform,
    web::{
        handle::App,
        platform::events::{is_typing, is_within},
    },
};

/// For the help: the keys, and what they do.
pub const SHORTCUTS: [(&str, &str); 15] = [
    ("Ctrl or ⌘ Z", "Undo"),
    ("Ctrl or ⌘ Shift Z, Ctrl Y", "Redo"),
    ("Ctrl or ⌘ S", "Keep"),
    ("Ctrl or ⌘ C, X", "Copy or cut what is selected"),
    (
        "Ctrl or ⌘ V",
        "Paste what was copied, a draft, a file or a link",
    ),
    ("Ctrl or ⌘ wheel", "On a grid: zoom"),
    ("0 to 9", "In a draft: set the end or pick, and move on"),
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

enum Shortcut {
    Edit(Edit),
    Open(ShellDialog),
}

pub fn key_down(app: &App, event: &KeyboardEvent, on_open: &Callback<ShellDialog>) {
    match shortcut_for(app, event) {
        Some(Shortcut::Edit(_)) if app.state.screen == Screen::Loom => return,
        Some(Shortcut::Edit(edit)) => app.act(Action::Edit(app.state.active_slot(), edit)),
        Some(Shortcut::Open(dialog)) => on_open.emit(dialog),
        None => return,
    }
    event.prevent_default();
}

fn shortcut_for(app: &App, event: &KeyboardEvent) -> Option<Shortcut> {
    if is_typing(event) || event.alt_key() {
        return None;
    }
    let key = event.key().to_lowercase();
    if event.ctrl_key() || event.meta_key() {
        let has_weave = !app.state.screen.slots().is_empty();
        control_shortcut(&key, event.shift_key()).filter(|_| has_weave)
    } else if key == "?" {
        Some(Shortcut::Open(ShellDialog::Help))
    } else if is_within(event, ".sheet") {
        grid_edit(&key, app.state.preferences.layout).map(Shortcut::Edit)
    } else {
        None
    }
}

fn control_shortcut(key: &str, has_shift: bool) -> Option<Shortcut> {
    match key {
        "z" if has_shift => Some(Shortcut::Edit(Edit::Redo)),
        "z" => Some(Shortcut::Edit(Edit::Undo)),
        "y" => Some(Shortcut::Edit(Edit::Redo)),
        "s" => Some(Shortcut::Open(ShellDialog::Keep)),
        _ => None,
    }
}

fn grid_edit(key: &str, layout: Layout) -> Option<Edit> {
    let shift = |right, down| {
        let (ends, picks) = layout.step(right, down);
        Some(Edit::Move { ends, picks })
    };
    let transform = |transform| Some(Edit::Transform(layout.transform(transform)));
    match key {
        "w" => shift(0, -1),
        "a" => shift(-1, 0),
        "s" => shift(0, 1),
        "d" => shift(1, 0),
        "m" => transform(Transform::MIRROR),
        "t" => transform(Transform::TURN),
        "i" => transform(Transform::INVERT),
        _ => None,
    }
}
