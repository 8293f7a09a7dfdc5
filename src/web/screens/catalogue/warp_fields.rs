//! The threading on the loom, and what else the weaver will not change.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Action, Slot,
        typed_warp::{TypingError, read_threading, read_tie_up, read_treadling},
    },
    draft::{Sequence, Shed, WarpRequest},
    notation::{write_groups, write_order},
    render::words::counted,
    web::{
        handle::App,
        parts::{Button, Checkbox, NumberField, Problem, TextField},
    },
};

#[derive(Properties, PartialEq)]
pub struct WarpFieldsProps {
    pub app: App,
    pub request: Rc<WarpRequest>,
}

#[component]
pub fn WarpFields(WarpFieldsProps { app, request }: &WarpFieldsProps) -> Html {
    let draft = app.editor(Slot::Draw).draft().clone();
    let of_draft = use_memo(draft, |draft| {
        let plan = draft.plan().ok()?;
        Some(WarpRequest::of(draft, &plan))
    });
    let body_ends = use_memo(request.clone(), |request| request.body_ends());
    let other_warp = Option::as_ref(&of_draft).filter(|own| !request.has_threading(&own.threading));
    let take = |own: &WarpRequest| {
        let query = app.state.query.on_warp(Some(own.clone()));
        app.sends(Action::Browse(query))
    };

    let set_threading = change(app, |_, request, threading| request.threading = threading);
    let set_picks = change(app, |_, request, picks| request.picks = picks);
    let set_tie_up = change(app, |_, request, tie_up| request.tie_up = Some(tie_up));
    let set_treadling = change(app, |_, request, order| request.treadling = Some(order));
    let hold_tie_up = change(app, |app, request, is_held: bool| {
        let draft = app.editor(Slot::Draw).draft();
        request.tie_up = is_held.then(|| request.likely_tie_up(draft));
    });
    let hold_treadling = change(app, |app, request, is_held: bool| {
        let draft = app.editor(Slot::Draw).draft();
        request.treadling = is_held.then(|| request.likely_treadling(draft));
    });
    let ignore_selvedges = change(app, |_, request, is_on| request.ignores_selvedges = is_on);

    let reader = |read: fn(&str, &Sequence) -> Result<Sequence, TypingError>| {
        let request = request.clone();
        Callback::from(move |text: String| read(&text, &request.threading))
    };
    let threading = &request.threading;
    let picks = request.picks;
    let understood = format!(
        "{} on {}",
        counted(threading.steps(), "end"),
        counted(
            threading.uses().iter().filter(|uses| **uses > 0).count(),
            "shaft"
        ),
    );
    let tie_up_label = match request.shed {
        Shed::Rising => "Tie-up",
        Shed::Sinking => "Tie-up, shafts that sink",
    };
    html! {
        <div class="stack warp-fields">
            <NotationField
                label="Threading"
                value={write_order(threading)}
                read={reader(|text, _| read_threading(text))}
                on_change={set_threading}
            />
            <p class="hint">{ understood }</p>
            if let Some(own) = other_warp {
                <Button label="Take the open draft’s" on_click={take(own)} />
            }
            if let Some(ends) = *body_ends {
                <Checkbox
                    label={format!("Judge by the {ends}-end repeat, without selvedges")}
                    value={request.ignores_selvedges}
                    on_change={ignore_selvedges}
                />
            }
            <Checkbox
                label="Hold the tie-up"
                value={request.tie_up.is_some()}
                on_change={hold_tie_up}
            />
            if let Some(tie_up) = &request.tie_up {
                <NotationField
                    label={tie_up_label}
                    value={write_groups(tie_up)}
                    read={reader(read_tie_up)}
                    on_change={set_tie_up}
                />
            }
            <Checkbox
                label="Hold the treadling"
                value={request.treadling.is_some()}
                on_change={hold_treadling}
            />
            if let Some(treadling) = &request.treadling {
                <NotationField
                    label="Treadling"
                    value={write_order(treadling)}
                    read={reader(read_treadling)}
                    on_change={set_treadling}
                />
            } else {
                <NumberField label="Picks in a repeat" value={picks} on_change={set_picks} />
            }
        </div>
    }
}

fn change<T: 'static>(app: &App, change: fn(&App, &mut WarpRequest, T)) -> Callback<T> {
    app.with(move |app, value| {
        let query = &app.state.query;
        if let Some(mut request) = query.warp.as_deref().cloned() {
            change(app, &mut request, value);
            app.act(Action::Browse(query.on_warp(Some(request))));
        }
    })
}

#[derive(Properties, PartialEq)]
struct NotationFieldProps {
    label: AttrValue,
    value: AttrValue,
    read: Callback<String, Result<Sequence, TypingError>>,
    on_change: Callback<Sequence>,
}

/// Text with a mistake stays to be corrected, with the place of the mistake underneath.
#[component]
fn NotationField(props: &NotationFieldProps) -> Html {
    // Kept with the value that it was typed over, so that a new value clears it.
    let mistake = use_state(|| None::<(AttrValue, TypingError)>);
    let on_change = {
        let mistake = mistake.clone();
        let read = props.read.clone();
        let on_change = props.on_change.clone();
        let value = props.value.clone();
        move |text: String| match read.emit(text) {
            Ok(sequence) => {
                mistake.set(None);
                on_change.emit(sequence);
            }
            Err(error) => mistake.set(Some((value.clone(), error))),
        }
    };
    let shown = mistake.as_ref().filter(|(value, _)| *value == props.value);
    html! {
        <div class="stack tight">
            <TextField
                label={&props.label}
                value={&props.value}
                keeps_text=true
                class="block"
                {on_change}
            />
            if let Some((_, error)) = shown {
                <Problem cause={error.to_string()} />
            }
        </div>
    }
}
