//! The Draft view: threading, tie-up, treadling and drawdown, with the tools to change them.

mod colour_note;
mod loom;
mod number_form;
mod runs;
mod side;
mod typed;
mod whole;

use std::rc::Rc;

use yew::prelude::*;

use self::{colour_note::ColourNote, side::SidePanel, typed::TypedFields};
use crate::{
    app::{Action, Edit, Screen, Slot, View, link},
    draft::{Plan, Region, ThreadSet},
    render::{Sheet, words},
    web::{
        handle::{App, AppProps},
        hooks::{use_analysis, use_open_state},
        parts::{
            Button, ButtonLink, FitButton, GridNotes, GridToolbar, GridView, Problem, TextField,
            ViewSwitch,
        },
    },
};

#[derive(Properties, PartialEq)]
pub struct PlanProps {
    pub app: App,
    /// The plan on show.
    pub plan: Rc<Plan>,
}

#[component]
pub fn DraftScreen(AppProps { app }: &AppProps) -> Html {
    let draft = app.editor(Slot::Draw).shown();
    let plan = use_memo(draft.clone(), |draft| {
        draft.plan().map(|plan| Rc::new(plan.into_owned()))
    });
    let show_cloth = app.sends(Action::View(View::Face));
    html! {
        <>
            <ViewSwitch {app} />
            <h1 class="visually-hidden">{ "Draft" }</h1>
            { match &*plan {
                Ok(plan) => html! { <DraftEditor {app} {plan} /> },
                Err(cause) => html! {
                    <Problem cause={cause.to_string()}>
                        <Button label="Show the cloth" on_click={show_cloth} />
                    </Problem>
                },
            } }
        </>
    }
}

#[component]
fn DraftEditor(PlanProps { app, plan }: &PlanProps) -> Html {
    let slot = Slot::Draw;
    let draft = app.editor(slot).draft();
    let awaited = use_analysis(draft);
    let analysis = awaited.latest();
    let analysis = analysis.filter(|analysis| analysis.facts.size == draft.size());
    let folded = use_open_state();
    let fold_label = match folded.is_open {
        true => "Show tools",
        false => "Hide tools",
    };
    html! {
        <div class={classes!("draft", folded.is_open.then_some("folded"))}>
            <section class="panel stack draft-main" aria-label="Threading, tie-up and treadling">
                <div class="row draft-toolbar">
                    <GridToolbar {app} {slot} />
                    <div class="row tight">
                        <GoTo {app} set={ThreadSet::Warp} />
                        <GoTo {app} set={ThreadSet::Weft} />
                    </div>
                    <div class="row tight">
                        <FitButton {app} />
                        <ButtonLink label="Print…" href={link::to_screen(Screen::Print)} />
                        <Button label={fold_label} on_click={folded.toggle} />
                    </div>
                </div>
                <TypedFields {app} {plan} />
                <GridView
                    {app}
                    {slot}
                    label="Draft"
                    {plan}
                    analysis={&analysis}
                    caption={caption(app, plan)}
                />
            </section>
            <div class="stack draft-side">
                <GridNotes {app} {slot} analysis={&analysis} has_run_tools={!folded.is_open} />
                <ColourNote {app} />
                if !folded.is_open {
                    <SidePanel {app} {plan} {analysis} status={awaited.status()} />
                }
            </div>
        </div>
    }
}

fn caption(app: &App, plan: &Plan) -> String {
    let preferences = app.state.preferences;
    let editor = app.editor(Slot::Draw);
    let legend = words::legend(&Sheet {
        draft: editor.shown(),
        plan: Some(plan),
        layout: preferences.layout,
        is_coloured: preferences.colours_draft,
    });
    if editor.is_converted() {
        format!("{legend} This is a view: the draft’s own plan is unchanged.")
    } else if editor.draft().is_loom() {
        legend
    } else {
        format!("{legend} Threaded on the fewest shafts.")
    }
}

#[derive(Properties, PartialEq)]
struct GoToProps {
    app: App,
    set: ThreadSet,
}

#[component]
fn GoTo(props: &GoToProps) -> Html {
    let set = props.set;
    let on_change = props.app.on(move |text: String| {
        let thread = Region::thread(set, number_form::index_in(&text));
        Action::Edit(Slot::Draw, Edit::Reveal(thread))
    });
    html! {
        <TextField label={format!("Go to {}", set.thread())} value="" is_number=true {on_change} />
    }
}
