//! The threading, tie-up and treadling around the drawdown, and the loom's settings.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Slot, View, work::Analysis},
    draft::{Plan, Setup, Shed},
    render::{Sheet, words},
    web::{
        handle::App,
        parts::{Button, GridView, InColourCheckbox, NumberField, Problem, Select},
    },
};

const LIFTPLAN_OPTIONS: [(bool, &str); 2] = [(false, "Tie-up"), (true, "Liftplan")];
const SHEDS: [(Shed, &str); 2] = [(Shed::Rising, "Rising"), (Shed::Sinking, "Sinking")];

#[derive(Properties, PartialEq)]
pub struct DraftViewProps {
    pub app: App,
    pub analysis: Option<Rc<Analysis>>,
}

#[component]
pub fn DraftView(DraftViewProps { app, analysis }: &DraftViewProps) -> Html {
    let draft = app.editor(Slot::Draw).shown();
    let plan = use_memo(draft.clone(), |draft| {
        draft.plan().map(|plan| Rc::new(plan.into_owned()))
    });
    let show_cloth = app.sends(Action::View(View::Face));
    match &*plan {
        Ok(plan) => html! {
            <>
                <LoomSettings {app} {plan} />
                <GridView
                    {app}
                    slot={Slot::Draw}
                    label="Draft"
                    {plan}
                    {analysis}
                    caption={caption(app, plan)}
                />
            </>
        },
        Err(cause) => html! {
            <Problem cause={cause.to_string()}>
                <Button label="Show the cloth" on_click={show_cloth} />
            </Problem>
        },
    }
}

fn caption(app: &App, plan: &Plan) -> String {
    let preferences = app.state.preferences;
    let draft = app.editor(Slot::Draw).shown();
    let legend = words::legend(&Sheet {
        draft,
        plan: Some(plan),
        layout: preferences.layout,
        is_coloured: preferences.colours_drawdown,
    });
    match draft.own_plan() {
        Some(_) if app.editor(Slot::Draw).is_converted() => {
            format!("{legend} This is a view: the draft’s own plan is unchanged.")
        }
        Some(_) => legend,
        None => format!("{legend} Threaded on the fewest shafts."),
    }
}

#[derive(Properties, PartialEq)]
struct LoomSettingsProps {
    app: App,
    plan: Rc<Plan>,
}

#[component]
fn LoomSettings(LoomSettingsProps { app, plan }: &LoomSettingsProps) -> Html {
    let slot = Slot::Draw;
    let draft = app.editor(slot).shown();
    let shafts = plan.shafts();
    let treadles = plan.treadles();
    // The Swedish picture always shows sinking marks, whatever the loom does.
    let shed_label = if app.state.preferences.layout.fills_weft() {
        "Shed in saved files"
    } else {
        "Shed"
    };
    let setup = draft.setup();
    let view_for = move |setup| Action::Edit(slot, Edit::ViewFor(setup));
    let set_liftplan = app.on(move |has_liftplan| {
        view_for(Setup {
            has_liftplan,
            ..setup
        })
    });
    let set_shed = app.on(move |shed| view_for(Setup { shed, ..setup }));
    let set_shafts = app.on(move |shafts| Action::Edit(slot, Edit::Shafts(shafts)));
    let set_treadles = app.on(move |treadles| Action::Edit(slot, Edit::Treadles(treadles)));
    html! {
        <>
            <div class="row">
                <Select<bool>
                    label="Weave with"
                    options={LIFTPLAN_OPTIONS}
                    value={setup.has_liftplan}
                    on_change={set_liftplan}
                />
                <Select<Shed>
                    label={shed_label}
                    options={SHEDS}
                    value={setup.shed}
                    on_change={set_shed}
                />
                <InColourCheckbox {app} />
            </div>
            <div class="row">
                <NumberField label="Shafts" value={shafts} on_change={set_shafts} />
                if plan.tie_up().is_some() {
                    <NumberField label="Treadles" value={treadles} on_change={set_treadles} />
                }
            </div>
        </>
    }
}
