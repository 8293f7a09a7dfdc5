//! At the loom: threading, sleying and weaving, one step at a time. Nothing here edits the draft.

mod keys;
mod step;

use std::rc::Rc;

use gloo::{events::EventListener, utils::document};
use web_sys::HtmlElement;
use yew::prelude::*;

use self::{keys::use_step_keys, step::StepCard};
use crate::{
    app::{Action, LoomAction, LoomWeave, Slot, Task, WeaveChange},
    project::{Move, Place, Stage, read_whole},
    render::words::capitalised,
    web::{
        handle::{App, AppProps},
        parts::{Button, Checkbox, CheckedField, ChoiceButtons, Problem, ViewSwitch},
        platform::{events::is_within, wake_lock},
    },
};

#[component]
pub fn LoomScreen(AppProps { app }: &AppProps) -> Html {
    let editor = app.editor(Slot::Draw);
    let has_table_loom = app.state.preferences.has_table_loom;
    let inputs = (
        editor.document().clone(),
        editor.shown().clone(),
        has_table_loom,
    );
    let weave = use_memo(inputs, |(document, shown, _)| {
        let mut setup = shown.setup();
        setup.has_liftplan |= has_table_loom;
        LoomWeave::new(document, &shown.for_setup(setup))
    });
    use_attendance(app);
    html! {
        <>
            <ViewSwitch {app} />
            <h1 class="visually-hidden">{ "At the loom" }</h1>
            if let Err(cause) = weave.guide.plan() {
                <Problem cause={cause.to_string()} />
            } else if app.state.has_read_places() {
                <Steps {app} {weave} />
            } else {
                <p class="hint progress" aria-busy="true">{ "Finding your place…" }</p>
            }
        </>
    }
}

/// Whenever the page comes into view: keeps the screen on, and looks for another tab's steps.
#[hook]
fn use_attendance(app: &App) {
    let read_places = app.runs(Task::ReadPlaces);
    use_effect_with((), move |()| {
        let attend = move || {
            if !document().hidden() {
                wake_lock::hold();
                read_places.emit(());
            }
        };
        attend();
        let on_focus = attend.clone();
        let listeners = [
            EventListener::new(&document(), "visibilitychange", move |_| attend()),
            EventListener::new(&gloo::utils::window(), "focus", move |_| on_focus()),
        ];
        move || {
            drop(listeners);
            wake_lock::release();
        }
    });
}

#[derive(Properties, PartialEq)]
struct WeaveProps {
    app: App,
    weave: Rc<LoomWeave>,
}

fn acts(app: &App, weave: &Rc<LoomWeave>) -> Callback<LoomAction> {
    let weave = weave.clone();
    app.with(move |app, action| {
        wake_lock::hold();
        app.act(Action::AtLoom(weave.clone(), action));
    })
}

#[component]
fn Steps(WeaveProps { app, weave }: &WeaveProps) -> Html {
    let act = acts(app, weave);
    let on_move = act.reform(LoomAction::Move);
    use_effect_with(weave.clone(), move |_| act.emit(LoomAction::Arrive));
    use_step_keys(weave, &on_move);

    // The space bar and pedals go on from wherever the focus is, unless that is another control.
    let next_button = use_node_ref();
    let focus_next = use_callback(next_button.clone(), |(), button| {
        if let Some(button) = button.cast::<HtmlElement>() {
            _ = button.focus();
        }
    });
    let refocus = focus_next.clone();
    let after_click = move |event: MouseEvent| {
        if event.detail() > 0 && is_within(&event, "button, .checkbox") {
            refocus.emit(());
        }
    };

    let progress = app.state.progress_of(weave);
    let place = progress.map(|progress| progress.place).unwrap_or_default();
    let step = Rc::new(weave.guide.step(place, app.state.preferences.units));
    let next_stage = place.stage.next().filter(|_| step.cues.is_empty());
    let next_label = match next_stage {
        Some(stage) => format!("Go on to {}", stage.title().to_lowercase()),
        None => "Next".to_owned(),
    };
    let stages = Stage::ALL.map(|stage| (stage, stage.title()));
    let title = &app.editor(Slot::Draw).draft().metadata.title;
    let limit = weave.guide.limit(place.stage);
    let has_treadles = !app.editor(Slot::Draw).shown().setup().has_liftplan;
    let offers_table_loom = has_treadles && place.stage == Stage::Weaving && !place.is_unweaving;
    html! {
        <div class="loom" onclick={after_click}>
            <div class="row loom-head">
                <ChoiceButtons<Stage>
                    label="Stage"
                    options={stages}
                    value={place.stage}
                    on_change={on_move.reform(Move::Stage)}
                />
                <PlaceFields {place} {limit} on_move={&on_move} on_enter={focus_next} />
            </div>
            <div class="row no-wrap loom-weave">
                <p class="hint clipped grow">{ title }</p>
                if offers_table_loom {
                    <TableLoomCheckbox {app} />
                }
            </div>
            <ChangeNote {app} {weave} />
            <StepCard {weave} {step} is_unweaving={place.is_unweaving} />
            <div class="loom-buttons">
                <button
                    type="button"
                    class="button"
                    aria-disabled={(place.done() == 0).then_some("true")}
                    onclick={on_move.reform(|_| Move::Back)}
                >
                    { "Back" }
                </button>
                <button
                    ref={next_button}
                    type="button"
                    class="button primary"
                    onclick={on_move.reform(|_| Move::On)}
                >
                    { next_label }
                </button>
            </div>
            <p class="hint loom-hint">
                { "The space bar, the arrow and page keys, and pedals also go on and back. " }
                { "Your place is saved at every step." }
            </p>
        </div>
    }
}

#[component]
fn TableLoomCheckbox(AppProps { app }: &AppProps) -> Html {
    let value = app.state.preferences.has_table_loom;
    let on_change = app.prefers(|preferences, is_on| preferences.has_table_loom = is_on);
    html! {
        <Checkbox label="Table loom: show shafts" {value} {on_change} />
    }
}

#[component]
fn ChangeNote(WeaveProps { app, weave }: &WeaveProps) -> Html {
    let progress = app.state.progress_of(weave);
    let changed = progress.and_then(|progress| Some((progress, weave.change_since(progress)?)));
    let Some((progress, change)) = changed else {
        return html! {
            <div hidden=true />
        };
    };
    let cause = match change {
        WeaveChange::Draft => "the draft has changed since you reached this place",
        WeaveChange::Sizes => "the size, sett or reed has changed since you reached this place",
    };
    let accept = acts(app, weave).reform(|()| LoomAction::AcceptChange);
    let open_old = app.runs(Task::OpenAsItWas(progress.clone()));
    html! {
        <Problem {cause}>
            <div class="row tight">
                <Button label="Keep my place" on_click={accept} />
                <Button label="Open it as it was" on_click={open_old} />
            </div>
        </Problem>
    }
}

#[derive(Properties, PartialEq)]
struct PlaceFieldsProps {
    place: Place,
    limit: u64,
    on_move: Callback<Move>,
    on_enter: Callback<()>,
}

#[component]
fn PlaceFields(props: &PlaceFieldsProps) -> Html {
    let noun = props.place.stage.noun();
    let moves = |step: fn(u64) -> Move, most: u64| {
        let on_move = props.on_move.clone();
        Callback::from(move |text: String| {
            let moved = read_whole(&text, 1..=most).map(|number| on_move.emit(step(number)));
            moved.err().map(|cause| cause.to_string())
        })
    };
    html! {
        <div class="loom-fields">
            <CheckedField
                label={format!("Go to {noun}")}
                value={(props.place.done().min(props.limit - 1) + 1).to_string()}
                is_whole_number=true
                on_change={moves(Move::To, props.limit)}
                on_enter={&props.on_enter}
            />
            <CheckedField
                label={format!("{}s a step", capitalised(noun))}
                value={props.place.group().to_string()}
                is_whole_number=true
                on_change={moves(Move::Group, Place::MOST_IN_A_STEP)}
                on_enter={&props.on_enter}
            />
        </div>
    }
}
