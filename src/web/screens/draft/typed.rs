//! The threading, tie-up and treadling as text, to read and to type.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::PlanProps;
use crate::{
    app::{Action, Edit, Failure, PlanEdit, Slot, Task},
    draft::{Part, Plan, Shed},
    notation::{PossibleRun, is_typed_draft, write_part},
    render::{Sheet, words::sentence},
    web::handle::App,
};

#[component]
pub fn TypedFields(PlanProps { app, plan }: &PlanProps) -> Html {
    let draft = app.editor(Slot::Draw).shown();
    let sheet = Sheet {
        draft,
        plan: Some(plan),
        layout: app.state.preferences.layout,
        is_coloured: false,
    };
    // The fields have the marks that the picture has.
    let shed = sheet.shed();
    let opposite = use_memo((draft.clone(), shed), |(draft, shed)| {
        let other = (*shed != draft.setup().shed).then(|| draft.for_other_shed())?;
        Some(Rc::new(other.plan().ok()?.into_owned()))
    });
    let plan = Option::as_ref(&opposite).unwrap_or(plan);
    let has_tie_up = plan.tie_up().is_some();
    let treadling = if has_tie_up { "Treadling" } else { "Liftplan" };
    html! {
        <div class="typed-fields">
            <TypedField {app} {plan} {shed} part={Part::Threading} label="Threading" />
            if has_tie_up {
                <TypedField {app} {plan} {shed} part={Part::TieUp} label="Tie-up" />
            }
            <TypedField
                {app}
                {plan}
                {shed}
                part={Part::Treadling}
                label={treadling}
            />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct TypedFieldProps {
    app: App,
    plan: Rc<Plan>,
    /// What the marks of `plan` do.
    shed: Shed,
    part: Part,
    label: &'static str,
}

/// Text that is refused stays to be corrected. Text that is taken is shown as it was understood.
#[component]
fn TypedField(props: &TypedFieldProps) -> Html {
    let app = &props.app;
    let part = props.part;
    let shed = props.shed;
    let input = use_node_ref();
    let mistake = use_state_eq(|| None::<Failure>);
    let times_taken = use_state(|| 0_u32);
    // With the text that it gave, so that it goes when that changes.
    let possible_run = use_state(|| None::<(PossibleRun, Option<String>)>);
    let sequence = props.plan.part(part).cloned();
    let text = use_memo((sequence, props.label), |_| text_of(&props.plan, part));
    use_effect_with((text.clone(), *times_taken), {
        let input = input.clone();
        let mistake = mistake.setter();
        move |(text, _)| {
            mistake.set(None);
            if let Some(input) = input.cast::<HtmlInputElement>() {
                input.set_value(text.as_deref().unwrap_or_default());
            }
        }
    });
    let run_on_show = possible_run.as_ref().filter(|(_, given)| *given == *text);
    let remark = run_on_show.map(|(run, _)| run.to_string());
    let onchange = app.with({
        let mistake = mistake.setter();
        move |app, event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let typed = input.value();
            match take(app, part, shed, &input) {
                Ok(()) => {
                    possible_run.set(run_and_outcome(&typed, part));
                    times_taken.set(*times_taken + 1);
                }
                Err(cause) => mistake.set(Some(cause)),
            }
        }
    });
    let placeholder = match *text {
        Some(_) => example(part, &props.plan),
        None => "too long to show: type here to replace it",
    };
    let message_id = format!("mistake-in-{part:?}");
    html! {
        <div class="typed-field">
            <label class="field block">
                <span>
                    { props.label }
                    <small aria-hidden="true">{ advice(part, shed, &props.plan) }</small>
                </span>
                <input
                    ref={input}
                    type="text"
                    aria-label={props.label}
                    {placeholder}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    aria-invalid={mistake.as_ref().map(|_| "true")}
                    aria-describedby={message_id.clone()}
                    {onchange}
                />
            </label>
            <p id={message_id} class="bad" role="alert">{ mistake.as_ref().map(sentence) }</p>
            <p class="hint" role="status">{ remark }</p>
        </div>
    }
}

/// `None` for a Jacquard's worth of marks, which would take seconds to write and none could read.
fn text_of(plan: &Plan, part: Part) -> Option<String> {
    const MOST_MARKS: usize = 50_000;
    let marks = plan.part(part)?.rows().warp_up();
    (marks <= MOST_MARKS).then(|| write_part(plan, part))
}

/// Makes the edit, or selects the character at fault. A whole draft is opened as one.
fn take(app: &App, part: Part, shed: Shed, input: &HtmlInputElement) -> Result<(), Failure> {
    let text = input.value();
    if is_typed_draft(&text) {
        app.run(Task::OpenText(Slot::Draw, text));
        return Ok(());
    }
    let setup = app.editor(Slot::Draw).shown().setup();
    let names_shafts = part == Part::TieUp || (part == Part::Treadling && setup.has_liftplan);
    let edit = match names_shafts && shed != setup.shed {
        true => PlanEdit::TypeForOtherShed(part, text),
        false => PlanEdit::Type(part, text),
    };
    if let Err(cause) = app.editor(Slot::Draw).outcome_of(&edit) {
        if let Failure::Notation(error) = &cause
            && input.matches(":focus") == Ok(true)
        {
            let character = error.character as u32;
            _ = input.set_selection_range(character - 1, character);
        }
        return Err(cause);
    }
    app.act(Action::Edit(Slot::Draw, Edit::Plan(edit)));
    Ok(())
}

/// What may have been misread in a text that was just taken, and the text that it became.
fn run_and_outcome(typed: &str, part: Part) -> Option<(PossibleRun, Option<String>)> {
    let run = PossibleRun::find(typed)?;
    let app = App::latest();
    let plan = app.editor(Slot::Draw).shown().plan().ok()?;
    let is_order = part == Part::Threading || (part == Part::Treadling && plan.tie_up().is_some());
    is_order.then(|| (run, text_of(&plan, part)))
}

fn example(part: Part, plan: &Plan) -> &'static str {
    match part {
        Part::Threading => "8 x (1 2 3 4 3 2)",
        Part::Treadling if plan.tie_up().is_some() => "as drawn in",
        Part::TieUp | Part::Treadling => "12 23 34 14",
    }
}

fn advice(part: Part, shed: Shed, plan: &Plan) -> &'static str {
    match (part, shed) {
        (Part::Threading, _) => "like 8 x (1 2 3 4 3 2)",
        (Part::Treadling, _) if plan.tie_up().is_some() => "like 1..4, or tromp as writ",
        (_, Shed::Rising) => "shafts that rise",
        (_, Shed::Sinking) => "shafts that sink",
    }
}
