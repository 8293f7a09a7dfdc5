//! The middle of Draw: the cloth's face, its back, or the draft.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Edit, Screen, Slot, View, link, work::Analysis},
    draft::{Plan, Shed},
    render::{Sheet, words},
    web::{
        handle::App,
        hooks::sets,
        parts::{Button, Cloth, Editor, Icon, checkbox, choice, failure, number_field, segments},
    },
};

const PITCHES: [usize; 9] = [1, 2, 3, 5, 7, 10, 14, 20, 30];

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    pub app: App,
    pub analysis: Option<Rc<Analysis>>,
}

#[component]
pub fn Preview(PreviewProps { app, analysis }: &PreviewProps) -> Html {
    let (side, zoom) = (app.state.view, use_state(|| None::<usize>));
    let draft = app.editor(Slot::Draw).draft();
    let plan = use_memo((side == View::Draft).then(|| draft.clone()), |draft| {
        draft
            .as_ref()
            .map(|draft| draft.plan().map(|plan| Rc::new(plan.into_owned())))
    });
    let fitting = PITCHES
        .into_iter()
        .rfind(|pitch| pitch * draft.size().longer_side() <= 420 && *pitch <= 14);
    let pitch = zoom
        .or(fitting)
        .unwrap_or(0)
        .max(if zoom.is_some() { 1 } else { 3 });
    let (smaller, larger) = (
        PITCHES.into_iter().rfind(|other| *other < pitch),
        PITCHES.into_iter().find(|other| *other > pitch),
    );
    let is_wide = side == View::Draft && draft.size().ends() > 40;
    let sides = [
        (View::Face, "Face"),
        (View::Back, "Back"),
        (View::Draft, "Draft"),
    ];
    let (tools, picture) = match &*plan {
        None => {
            let zooms = [
                Button::new("Zoom out of the cloth", sets(&zoom, smaller))
                    .icon(Icon::MINUS)
                    .enabled(smaller.is_some()),
                Button::new("Zoom into the cloth", sets(&zoom, larger))
                    .icon(Icon::PLUS)
                    .enabled(larger.is_some()),
            ];
            let shows_back = side == View::Back;
            let label = if shows_back {
                "The back of the cloth"
            } else {
                "The face of the cloth"
            };
            (
                segments("Zoom", zooms),
                html! {
                    <Cloth
                        draft={draft.clone()}
                        {label}
                        {pitch}
                        {shows_back}
                        layout={app.state.preferences.layout}
                    />
                },
            )
        }
        Some(plan) => (
            html! { <a class="button" href={link::to_screen(Screen::Print)}>{ "Print…" }</a> },
            match plan {
                Ok(plan) => draft_view(app, plan, analysis.clone()),
                Err(cause) => failure(
                    &cause.to_string(),
                    Some(Button::new(
                        "Show the cloth",
                        app.sends(Action::View(View::Face)),
                    )),
                ),
            },
        ),
    };
    html! {
        <section
            class={classes!("card", "stack", "preview", is_wide.then_some("wide"))}
            aria-label="Cloth and draft"
        >
            <div class="row spread">
                { segments("View", sides.map(|(kind, name)| Button::new(name, app.sends(Action::View(kind))).pressed(side == kind))) }
                { tools }
            </div>
            { picture }
        </section>
    }
}

fn draft_view(app: &App, plan: &Rc<Plan>, analysis: Option<Rc<Analysis>>) -> Html {
    let (slot, preferences) = (Slot::Draw, app.state.preferences);
    let (draft, shafts, treadles) = (app.editor(slot).draft(), plan.shafts(), plan.treadles());
    let sheet = Sheet {
        draft,
        plan: Some(plan),
        layout: preferences.layout,
        is_coloured: preferences.colours_drawdown,
    };
    let origin = if draft.own_plan().is_some() {
        "Drawing in the drawdown threads it anew."
    } else {
        "Threaded on the fewest shafts."
    };
    // The Swedish picture always shows sinking marks, whatever the loom does.
    let shed_label = if preferences.layout.fills_weft() {
        "Shed in saved files"
    } else {
        "Shed"
    };
    let sheds = [(Shed::Rising, "Rising"), (Shed::Sinking, "Sinking")];
    html! {
        <>
            <div class="row">
                { choice("Weave with", [(false, "Tie-up"), (true, "Liftplan")], draft.has_liftplan(), app.on(move |lifts| Action::Edit(slot, Edit::Liftplan(lifts)))) }
                { choice(shed_label, sheds, draft.shed(), app.on(move |shed| Action::Edit(slot, Edit::Shed(shed)))) }
                { checkbox("In colour", preferences.colours_drawdown, app.prefers(|preferences, is_on| preferences.colours_drawdown = is_on)) }
            </div>
            <div class="row">
                { number_field("Shafts", shafts, app.on(move |shafts| Action::Edit(slot, Edit::Loom { shafts, treadles }))) }
                if plan.tie_up().is_some() {
                    { number_field("Treadles", treadles, app.on(move |treadles| Action::Edit(slot, Edit::Loom { shafts, treadles }))) }
                }
            </div>
            <Editor app={app.clone()} {slot} label="Draft" plan={plan.clone()} {analysis}>
                { format!("{} {origin}", words::legend(&sheet)) }
            </Editor>
        </>
    }
}
