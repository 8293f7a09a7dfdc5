//! What can be done to a run of ends or picks. With none selected, it is done to all of them.

use yew::prelude::*;

use super::{
    PlanProps,
    number_form::{NumberForm, index_in},
};
use crate::{
    app::{Action, Edit, Slot, presets},
    draft::{Placing, Region, Rgb, Run, RunEdit, ThreadSet},
    render::words::{capitalised, counted},
    web::{
        handle::App,
        hooks::set,
        parts::{Button, ButtonGroup, ChoiceButtons, ColourInput, TextField, whole_number_in},
    },
};

const SLOT: Slot = Slot::Draw;
const SETS: [(ThreadSet, &str); 2] = [(ThreadSet::Warp, "Warp"), (ThreadSet::Weft, "Weft")];
const MOST_COLOURS: usize = 7;

#[derive(Properties, PartialEq)]
struct RunProps {
    app: App,
    run: Run,
}

#[component]
pub fn RunTools(PlanProps { app, plan }: &PlanProps) -> Html {
    let editor = app.editor(SLOT);
    let chosen_set = use_state_eq(|| ThreadSet::Warp);
    let selected = match editor.selection() {
        Some(Region::Run(run)) => Some(run),
        _ => None,
    };
    let run = selected.unwrap_or(Run::all(*chosen_set, editor.draft().size()));
    let remember_set = set(&chosen_set);
    use_effect_with(run.set, move |set| remember_set.emit(*set));
    let choose_set = app.with(move |app, set| {
        chosen_set.set(set);
        app.act(Action::Edit(SLOT, Edit::Deselect));
    });
    let edit = |edit| app.edits(SLOT, Edit::Run(run, edit));
    let mirror = |is_repeated| edit(RunEdit::Mirror { is_repeated });
    let (lower, higher) = match run.set {
        ThreadSet::Weft if plan.tie_up().is_some() => ("Back a treadle", "On a treadle"),
        _ => ("Down a shaft", "Up a shaft"),
    };
    html! {
        <div class="stack run-tools">
            <div class="row tight spread">
                <ChoiceButtons<ThreadSet>
                    label="Work on"
                    options={SETS}
                    value={run.set}
                    on_change={choose_set}
                />
                <RunFields {app} {run} />
            </div>
            <div class="row tight no-wrap">
                <p class="hint grow" role="status">{ describe(run, selected.is_some()) }</p>
                if selected.is_some() {
                    <Button label="Deselect" on_click={app.edits(SLOT, Edit::Deselect)} />
                }
            </div>
            <Repeats {app} {run} />
            <ButtonGroup label="Order">
                <Button label="Reverse" on_click={edit(RunEdit::Reverse)} />
                <Button label="Mirror to a point" on_click={mirror(false)} />
                <Button label="Point repeat" on_click={mirror(true)} />
            </ButtonGroup>
            <ButtonGroup label="Move">
                <Button label={lower} on_click={edit(RunEdit::Move(-1))} />
                <Button label={higher} on_click={edit(RunEdit::Move(1))} />
            </ButtonGroup>
            <Clipboard {app} {run} />
            <Colours {app} {run} />
        </div>
    }
}

fn describe(run: Run, is_selected: bool) -> String {
    let threads = counted(run.length(), run.set.thread());
    match (is_selected, run.length()) {
        (false, _) => {
            format!("All {threads}. To choose some, use the selection tool or the fields.")
        }
        (true, 1) => format!("{threads} selected. Tap or Shift-click another for more."),
        (true, _) => format!("{threads} selected."),
    }
}

/// The first and last thread. Moving one past the other selects that thread alone.
#[component]
fn RunFields(props: &RunProps) -> Html {
    let run = props.run;
    let select = move |first, last| Action::Edit(SLOT, Edit::Select(Run { first, last, ..run }));
    let set_first = props.app.on(move |text: String| {
        let first = index_in(&text);
        select(first, run.last.max(first))
    });
    let set_last = props.app.on(move |text: String| {
        let last = index_in(&text);
        select(run.first.min(last), last)
    });
    let [first, last] = [run.first, run.last].map(|thread| (thread + 1).to_string());
    html! {
        <div class="row tight" role="group" aria-label={format!("Selected {}s", run.set.thread())}>
            <TextField label="From" value={first} is_number=true on_change={set_first} />
            <TextField label="To" value={last} is_number=true on_change={set_last} />
        </div>
    }
}

/// The forms that take a count: repeat, repeat to a width, and insert.
#[component]
fn Repeats(RunProps { app, run }: &RunProps) -> Html {
    let run = *run;
    let threads = capitalised(run.set.thread()) + "s";
    let total = run.set.threads_in(app.editor(SLOT).draft().size());
    let button = |label: &'static str, edit: fn(usize) -> RunEdit| {
        let edit = move |texts: Vec<String>| Edit::Run(run, edit(whole_number_in(&texts.concat())));
        (
            label.into(),
            app.on(move |texts| Action::Edit(SLOT, edit(texts))),
        )
    };
    let fill_label = match run.set {
        ThreadSet::Warp => "Repeat to width",
        ThreadSet::Weft => "Repeat to length",
    };
    let inserts = vec![
        button("Insert before", |new| RunEdit::Insert(new, Placing::Before)),
        button("Insert after", |new| RunEdit::Insert(new, Placing::After)),
    ];
    html! {
        <div class="stack">
            <NumberForm
                fields={vec![("Times".into(), 2)]}
                buttons={vec![button("Repeat", RunEdit::Repeat)]}
            />
            <NumberForm
                fields={vec![(format!("{threads} in all").into(), total)]}
                buttons={vec![button(fill_label, RunEdit::RepeatTo)]}
            />
            <NumberForm fields={vec![("New".into(), 1)]} buttons={inserts} />
        </div>
    }
}

#[component]
fn Clipboard(RunProps { app, run }: &RunProps) -> Html {
    let run = *run;
    let copy = |then: Option<Edit>| {
        app.with(move |app, ()| {
            app.act(Action::Edit(SLOT, Edit::Select(run)));
            App::latest().copy_selection(SLOT, then.clone());
        })
    };
    let delete = Edit::Run(run, RunEdit::Delete);
    let leaves_some = run != Run::all(run.set, app.editor(SLOT).draft().size());
    let cut = copy(Some(delete.clone()));
    let delete = app.edits(SLOT, delete);
    let paste = |placing| app.pastes_threads(SLOT, run, placing);
    html! {
        <div class="stack">
            <ButtonGroup label="Take">
                <Button label="Cut" is_enabled={leaves_some} on_click={cut} />
                <Button label="Copy" on_click={copy(None)} />
                <Button label="Delete" is_enabled={leaves_some} on_click={delete} />
            </ButtonGroup>
            <ButtonGroup label="Paste">
                <Button label="Paste before" on_click={paste(Placing::Before)} />
                <Button label="Paste over" on_click={paste(Placing::Over)} />
                <Button label="Paste after" on_click={paste(Placing::After)} />
            </ButtonGroup>
        </div>
    }
}

/// The colours in use, one more that suits them, and a picker for any other.
#[component]
fn Colours(RunProps { app, run }: &RunProps) -> Html {
    let run = *run;
    let colouring = app.editor(SLOT).draft().colouring();
    let new_colour = presets::new_yarn(&colouring);
    let mut colours = colouring.palette();
    colours.truncate(MOST_COLOURS - 1);
    colours.push(new_colour);
    let picked = use_state(|| new_colour);
    let paint = |colour: Rgb| app.edits(SLOT, Edit::Run(run, RunEdit::Colour(colour)));
    let label = |colour: Rgb| format!("Colour them {} ({colour:#})", colour.nearest_name());
    html! {
        <div class="row run-colours">
            <span class="hint">{ "Colour" }</span>
            for colour in colours {
                <button
                    type="button"
                    class="brush"
                    style={format!("background:{colour:#}")}
                    aria-label={label(colour)}
                    title={label(colour)}
                    onclick={paint(colour).reform(|_| ())}
                />
            }
            <ColourInput
                label="Colour them with another colour"
                value={*picked}
                on_input={set(&picked)}
                on_done={paint(*picked)}
            />
        </div>
    }
}
