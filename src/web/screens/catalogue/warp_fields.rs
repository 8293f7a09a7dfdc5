//! The threading on the loom, and what else the weaver will not change.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Slot},
    draft::{Sequence, Shed, WarpRequest},
    notation::{
        typed_warp::{TypingError, read_threading, read_tie_up, read_treadling},
        write_groups, write_order,
    },
    render::words::counted,
    web::{
        handle::App,
        parts::{Button, Checkbox, CheckedField, NumberField},
    },
};

/// Reads the text of a part, given the threading.
type Reader = fn(&str, &Sequence) -> Result<Sequence, TypingError>;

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

    let typed = |read: Reader, on_read: Callback<Sequence>| {
        let request = request.clone();
        Callback::from(move |text: String| {
            let outcome = read(&text, &request.threading).map(|sequence| on_read.emit(sequence));
            outcome.err().map(|cause| cause.to_string())
        })
    };
    let threading = &request.threading;
    let picks = request.picks;
    let understood = format!(
        "{} on {}",
        counted(threading.steps(), "end"),
        counted(threading.choices_in_use(), "shaft"),
    );
    let tie_up_label = match request.shed {
        Shed::Rising => "Tie-up",
        Shed::Sinking => "Tie-up, shafts that sink",
    };
    html! {
        <div class="stack warp-fields">
            <CheckedField
                label="Threading"
                value={write_order(threading)}
                remark={understood}
                on_change={typed(|text, _| read_threading(text), set_threading)}
            />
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
                <CheckedField
                    class="limits"
                    label={tie_up_label}
                    value={write_groups(tie_up)}
                    on_change={typed(read_tie_up, set_tie_up)}
                />
            }
            <div
                class={request.treadling.is_none().then_some("limits")}
            >
                <Checkbox
                    label="Hold the treadling"
                    value={request.treadling.is_some()}
                    on_change={hold_treadling}
                />
            </div>
            if let Some(treadling) = &request.treadling {
                <CheckedField
                    label="Treadling"
                    value={write_order(treadling)}
                    on_change={typed(read_treadling, set_treadling)}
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
