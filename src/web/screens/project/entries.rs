//! What the weaver gives.

use std::rc::Rc;

use yew::prelude::*;

use super::{AppSheetProps, figure::FigureView};
use crate::{
    app::{Action, Edit, Slot},
    draft::{ProjectSettings, ThreadSet},
    project::{Field, Revision, Sheet, at_usual_sett, figures::Figures},
    web::{
        handle::App,
        hooks::use_open_state,
        parts::{Button, Checkbox, CheckedField},
    },
};

/// A set with more yarns than this has fields for the first of them only.
const MOST_YARN_FIELDS: usize = 40;
const ALLOWANCES: [Field; 7] = [
    Field::Hem,
    Field::Fringe,
    Field::TakeUp(ThreadSet::Warp),
    Field::TakeUp(ThreadSet::Weft),
    Field::Shrinkage(ThreadSet::Warp),
    Field::Shrinkage(ThreadSet::Weft),
    Field::LoomWaste,
];

#[component]
pub fn Entries(AppSheetProps { app, sheet }: &AppSheetProps) -> Html {
    let units = app.state.preferences.units;
    let figures = Figures { sheet, units };
    let usual_sett = figures.usual_sett();
    let use_usual_sett = sets_usual_sett(app, sheet);
    let set_repeats = switches(app, |settings, is_on| settings.has_whole_repeats = is_on);
    let set_selvedges = switches(app, |settings, is_on| {
        settings.has_floating_selvedges = is_on
    });
    html! {
        <div class="stack project-entries screen-only">
            <section class="panel entries" aria-label="Size">
                <h2 class="label">{ "Size" }</h2>
                for field in [Field::Width, Field::Ends, Field::Length, Field::Pieces] {
                    <Entry {app} {sheet} {field} />
                }
                <div class="row whole-line">
                    <Checkbox
                        label={format!("Whole repeats of {}", sheet.repeat.warp)}
                        value={sheet.settings.has_whole_repeats}
                        on_change={set_repeats}
                    />
                    <Checkbox
                        label="Floating selvedges"
                        value={sheet.settings.has_floating_selvedges}
                        on_change={set_selvedges}
                    />
                </div>
            </section>
            <section class="panel entries" aria-label="Yarn and sett">
                <h2 class="label">{ "Yarn and sett" }</h2>
                for set in ThreadSet::BOTH {
                    <Entry {app} {sheet} field={Field::Yarns(set)} />
                }
                <EachYarn {app} {sheet} />
                <div class="row spread no-wrap whole-line suggestion">
                    <FigureView figure={figures.suggested_sett()} />
                    <Button label={format!("Use {usual_sett}")} on_click={use_usual_sett} />
                </div>
                for set in ThreadSet::BOTH {
                    <Entry {app} {sheet} field={Field::Sett(set)} />
                }
                <Entry {app} {sheet} field={Field::Reed} />
            </section>
            <section class="panel entries" aria-label="Allowances">
                <h2 class="label">{ "Allowances" }</h2>
                for field in ALLOWANCES {
                    <Entry {app} {sheet} {field} />
                }
            </section>
        </div>
    }
}

fn sets_usual_sett(app: &App, sheet: &Rc<Sheet>) -> Callback<()> {
    let sheet = sheet.clone();
    app.with(move |app, ()| {
        let draft = app.editor(Slot::Draw).draft();
        let threads = at_usual_sett(draft, &sheet, app.state.preferences.units);
        app.act(Action::Edit(Slot::Draw, Edit::Threads(threads)));
    })
}

fn switches(app: &App, change: fn(&mut ProjectSettings, bool)) -> Callback<bool> {
    app.with(move |app, is_on| {
        let mut settings = app.editor(Slot::Draw).draft().metadata.project;
        change(&mut settings, is_on);
        app.act(Action::Edit(Slot::Draw, Edit::Project(settings)));
    })
}

/// Makes the change that a text asks for, or answers why not.
fn enters(field: Field, sheet: &Rc<Sheet>) -> Callback<String, Option<String>> {
    let sheet = sheet.clone();
    Callback::from(move |text: String| {
        let app = App::latest();
        let draft = app.editor(Slot::Draw).draft();
        let edit = match field.read(&text, draft, &sheet, app.state.preferences.units) {
            Ok(Revision::Settings(settings)) => Edit::Project(settings),
            Ok(Revision::Threads(threads)) => Edit::Threads(threads),
            Err(cause) => return Some(cause.to_string()),
        };
        app.act(Action::Edit(Slot::Draw, edit));
        None
    })
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    app: App,
    sheet: Rc<Sheet>,
    field: Field,
}

#[component]
fn Entry(EntryProps { app, sheet, field }: &EntryProps) -> Html {
    let units = app.state.preferences.units;
    let is_yarn = matches!(field, Field::Yarns(_) | Field::Yarn(..));
    html! {
        <CheckedField
            label={field.label(sheet)}
            value={field.text(sheet, units)}
            unit={field.unit(units)}
            remark={field.remark(sheet)}
            placeholder={is_yarn.then_some("As on its label, such as 8/2 cotton")}
            is_whole_number={matches!(field, Field::Ends | Field::Pieces)}
            class={classes!(is_yarn.then_some("whole-line"))}
            on_change={enters(*field, sheet)}
        />
    }
}

/// For a set whose yarns differ in size, such as an overshot's pattern weft and its tabby.
#[component]
fn EachYarn(AppSheetProps { app, sheet }: &AppSheetProps) -> Html {
    let fold = use_open_state();
    let of_set = |set: ThreadSet| {
        let yarns = sheet.threads[set].of_yarn.len();
        let shown = if yarns > 1 { yarns } else { 0 };
        (0..shown.min(MOST_YARN_FIELDS)).map(move |yarn| Field::Yarn(set, yarn))
    };
    let fields: Vec<Field> = ThreadSet::BOTH.into_iter().flat_map(of_set).collect();
    html! {
        <div class="stack whole-line" hidden={fields.is_empty()}>
            <div>
                <Button
                    label="A yarn for each colour"
                    is_pressed={fold.is_open}
                    on_click={fold.toggle}
                />
            </div>
            if fold.is_open {
                for field in fields {
                    <Entry {app} {sheet} {field} />
                }
            }
        </div>
    }
}
