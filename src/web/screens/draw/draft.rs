//! The threading, tie-up and treadling around the drawdown, and the loom's settings.

use std::rc::Rc;

use yew::prelude::*;

use super::preview::PreviewProps;
use crate::{
    app::{Action, Edit, Slot, View},
    draft::{Plan, Shed},
    render::{Sheet, words},
    web::{
        handle::App,
        parts::{Button, Failure, GridView, InColourCheckbox, NumberField, Select},
    },
};

const LIFTPLAN_OPTIONS: [(bool, &str); 2] = [(false, "Tie-up"), (true, "Liftplan")];
const SHEDS: [(Shed, &str); 2] = [(Shed::Rising, "Rising"), (Shed::Sinking, "Sinking")];

#[component]
pub fn DraftView(PreviewProps { app, analysis }: &PreviewProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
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
            <Failure cause={cause.to_string()}>
                <Button label="Show the cloth" on_click={show_cloth} />
            </Failure>
        },
    }
}

fn caption(app: &App, plan: &Plan) -> String {
    let preferences = app.state.preferences;
    let draft = app.editor(Slot::Draw).draft();
    let legend = words::legend(&Sheet {
        draft,
        plan: Some(plan),
        layout: preferences.layout,
        is_coloured: preferences.colours_drawdown,
    });
    match draft.own_plan() {
        Some(_) => format!("{legend} Drawing in the drawdown threads it anew."),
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
    let draft = app.editor(slot).draft();
    let shafts = plan.shafts();
    let treadles = plan.treadles();
    // The Swedish picture always shows sinking marks, whatever the loom does.
    let shed_label = if app.state.preferences.layout.fills_weft() {
        "Shed in saved files"
    } else {
        "Shed"
    };
    let set_liftplan = app.on(move |is_on| Action::Edit(slot, Edit::Liftplan(is_on)));
    let set_shed = app.on(move |shed| Action::Edit(slot, Edit::Shed(shed)));
    let set_shafts = app.on(move |shafts| Action::Edit(slot, Edit::Loom { shafts, treadles }));
    let set_treadles = app.on(move |treadles| Action::Edit(slot, Edit::Loom { shafts, treadles }));
    html! {
        <>
            <div class="row">
                <Select<bool>
                    label="Weave with"
                    options={LIFTPLAN_OPTIONS}
                    value={draft.has_liftplan()}
                    on_change={set_liftplan}
                />
                <Select<Shed>
                    label={shed_label}
                    options={SHEDS}
                    value={draft.shed()}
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
