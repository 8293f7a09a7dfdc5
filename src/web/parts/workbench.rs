//! The controls around a grid, shared by Draw and the two sides of Compare.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Button, Dialog, Icon, Sample, number_field, segments};
use crate::{
    app::{Action, Edit, Slot, presets},
    draft::Draft,
    render::words::{self, sentence},
    weave::{Pattern, Size, Threads, Transform},
    web::{
        commands,
        handle::App,
        hooks::{sets, setting},
    },
};

#[derive(Properties, PartialEq)]
pub struct BenchProps {
    pub app: App,
    pub slot: Slot,
    #[prop_or_default]
    pub on_close: Callback<()>,
}

/// Start from, the size, undo and redo.
#[component]
pub fn BenchBar(BenchProps { app, slot, .. }: &BenchProps) -> Html {
    let (slot, editor, is_choosing) = (*slot, app.editor(*slot), use_state(|| false));
    let (ends, picks) = editor.draft().size().into();
    let resizes = |resize: fn(Size, usize) -> Edit| {
        app.with(move |app, side| {
            app.act(Action::Edit(
                slot,
                resize(app.editor(slot).draft().size(), side),
            ))
        })
    };
    html! {
        <div class="row editor-bar">
            { Button::new("Start from…", sets(&is_choosing, true)).view() }
            <div class="row tight size">
                { number_field("Ends", ends, resizes(|size, ends| Edit::Resize { ends, picks: size.picks() })) }
                { number_field("Picks", picks, resizes(|size, picks| Edit::Resize { ends: size.ends(), picks })) }
            </div>
            { segments("History", [
                Button::new("Undo", app.edits(slot, Edit::Undo)).icon(Icon::UNDO).enabled(editor.can_undo()),
                Button::new("Redo", app.edits(slot, Edit::Redo)).icon(Icon::REDO).enabled(editor.can_redo()),
            ]) }
            if *is_choosing {
                <Starters app={app.clone()} {slot} on_close={sets(&is_choosing, false)} />
            }
        </div>
    }
}

#[component]
fn Starters(
    BenchProps {
        app,
        slot,
        on_close,
    }: &BenchProps,
) -> Html {
    let (slot, text, refusal) = (*slot, use_node_ref(), use_state(|| None::<String>));
    let starter = |name: &'static str| {
        let (pattern, on_close) = (presets::weave(name)?, on_close.clone());
        let draft = Rc::new(
            Draft::new(pattern.clone()).coloured(app.editor(slot).draft().colouring.clone()),
        );
        let onclick = app.with(move |app, _| {
            app.act(Action::Start(slot, pattern.clone()));
            on_close.emit(());
        });
        Some(html! {
            <button type="button" class="card tile" {onclick}>
                <Sample {draft} layout={app.state.preferences.layout} />
                { name }
            </button>
        })
    };
    let (typed, refuse, close) = (text.clone(), setting(&refusal), on_close.clone());
    let read = app.with(move |app, ()| {
        let (text, refuse, close) = (
            typed
                .cast::<HtmlTextAreaElement>()
                .map(|typed| typed.value()),
            refuse.clone(),
            close.clone(),
        );
        app.spawn(
            async move |app| match commands::read_text(text.unwrap_or_default()).await {
                Ok(opened) => {
                    app.act(Action::Open(slot, Box::new(opened)));
                    close.emit(());
                }
                Err(cause) => refuse.emit(Some(sentence(cause))),
            },
        );
    });
    html! {
        <Dialog title="Start from" is_wide=true on_close={on_close.clone()}>
            <div class="tiles">{ for presets::weave_names().filter_map(starter) }</div>
            <label class="field block">
                <span>
                    { "Or type or paste a grid: a pick on each line, with X or 1 for warp on top and a dot or 0 for weft" }
                </span>
                <textarea
                    ref={text}
                    class="cells"
                    rows="4"
                    spellcheck="false"
                    autocapitalize="off"
                    placeholder="XX..\n.XX.\n..XX\nX..X"
                />
            </label>
            <div class="row">
                { Button::new("Use this grid", read).primary().view() }
                <p class="bad" role="alert">{ (*refusal).clone() }</p>
            </div>
        </Dialog>
    }
}

/// Shift, mirror, turn, invert and clear, in the directions of the picture.
pub fn moves(app: &App, slot: Slot) -> Html {
    let layout = app.state.preferences.layout;
    let shift = |(name, icon, across, down): (&'static str, Icon, isize, isize)| {
        let (ends, picks) = layout.step(across, down);
        Button::new(name, app.edits(slot, Edit::Move { ends, picks })).icon(icon)
    };
    let transform = |(name, transform): (&'static str, Transform)| {
        Button::new(
            name,
            app.edits(slot, Edit::Transform(layout.transform(transform))),
        )
    };
    let shifts = [
        ("Shift left", Icon::LEFT, -1, 0),
        ("Shift right", Icon::RIGHT, 1, 0),
        ("Shift up", Icon::UP, 0, -1),
        ("Shift down", Icon::DOWN, 0, 1),
    ];
    let clear = move |app: &App, ()| {
        let blank = Pattern::blank(app.editor(slot).draft().size());
        app.act(Action::Start(
            slot,
            if layout.fills_weft() {
                blank.transformed(Transform::INVERT)
            } else {
                blank
            },
        ));
    };
    let transforms = [
        ("Mirror", Transform::MIRROR),
        ("Turn", Transform::TURN),
        ("Invert", Transform::INVERT),
    ]
    .map(transform);
    html! {
        <div class="row moves">
            { segments("Shift", shifts.map(shift)) }
            { segments("Change", transforms.into_iter().chain([Button::new("Clear", app.with(clear))])) }
        </div>
    }
}

/// The selection, what was guessed when the file was opened, and its unused threads.
pub fn opening_notes(app: &App, slot: Slot, unused: Option<&Threads>) -> Html {
    let editor = app.editor(slot);
    let note = |text: String, buttons: Html| {
        html! {
            <div class="row callout">
                <p>{ text }</p>
                { buttons }
            </div>
        }
    };
    let selection = editor.selection().map(|area| {
        let buttons = [
            Button::new("Use this area", app.edits(slot, Edit::Crop(area))).primary(),
            Button::new("Cancel", app.edits(slot, Edit::Deselect)),
        ];
        note(
            format!(
                "{:#} selected, from end {}, pick {}.",
                area.size,
                area.end + 1,
                area.pick + 1
            ),
            buttons.into_iter().map(Button::view).collect(),
        )
    });
    let unused = unused.and_then(words::unused).map(|text| {
        note(
            text,
            Button::new("Drop them", app.edits(slot, Edit::DropUnusedThreads)).view(),
        )
    });
    let warnings = (!editor.warnings().is_empty()).then(|| {
        note(
            editor.warnings().join(" "),
            Button::new(
                "Dismiss the warnings",
                app.edits(slot, Edit::DismissWarnings),
            )
            .icon(Icon::CLOSE)
            .view(),
        )
    });
    html! {
        <div class="stack notes" role="status">{ for selection }{ for unused }{ for warnings }</div>
    }
}
