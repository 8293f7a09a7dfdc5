//! The kind of loom that the draft is written for, and how it is pictured.

use yew::prelude::*;

use super::PlanProps;
use crate::{
    app::{Action, Edit, Slot},
    draft::{Setup, Shed},
    web::parts::{Checkbox, FloatLimitSelect, LayoutSelect, NumberField, Select},
};

const LIFTPLAN_OPTIONS: [(bool, &str); 2] = [(false, "Tie-up"), (true, "Liftplan")];
const SHEDS: [(Shed, &str); 2] = [(Shed::Rising, "Rising"), (Shed::Sinking, "Sinking")];

#[component]
pub fn LoomSettings(PlanProps { app, plan }: &PlanProps) -> Html {
    let slot = Slot::Draw;
    let draft = app.editor(slot).shown();
    let shafts = plan.shafts();
    let treadles = plan.treadles();
    // The Swedish picture shows sinking marks, whatever the loom does.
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
    let preferences = app.state.preferences;
    let set_coloured = app.prefers(|preferences, is_on| preferences.colours_draft = is_on);
    html! {
        <div class="stack">
            <div class="row">
                <NumberField label="Shafts" value={shafts} on_change={set_shafts} />
                if plan.tie_up().is_some() {
                    <NumberField label="Treadles" value={treadles} on_change={set_treadles} />
                }
            </div>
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
            </div>
            <h2 class="label ruled">{ "Picture" }</h2>
            <div class="row">
                <LayoutSelect {app} />
                <Checkbox
                    label="In colour"
                    value={preferences.colours_draft}
                    on_change={set_coloured}
                />
                <FloatLimitSelect {app} />
            </div>
        </div>
    }
}
