//! One side of Compare.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Slot, Task, tasks::IncomingFile},
    draft::Draft,
    render::{Layout, words},
    weave::{Facts, Pattern},
    web::{
        handle::App,
        hooks::use_analysis,
        parts::{Button, Cloth, FileButton, GridNotes, GridToolbar, GridView, TransformButtons},
    },
};

#[derive(Properties, PartialEq)]
pub struct SideProps {
    pub app: App,
    pub slot: Slot,
    /// Marks the crossings in which it differs from the other.
    pub differences: Option<Rc<Pattern>>,
    /// Shown in place of this side's draft while a move is played.
    #[prop_or_default]
    pub stage: Option<Rc<Draft>>,
}

/// One of the two weaves that are compared.
#[component]
pub fn Side(props: &SideProps) -> Html {
    let SideProps { app, stage, .. } = props;
    let slot = props.slot;
    let layout = app.state.preferences.layout;
    let draft = app.editor(slot).draft();
    let analysis = use_analysis(draft).current();
    let label = format!("Weave {}", slot.key().to_ascii_uppercase());
    let caption = analysis
        .as_ref()
        .map(|analysis| describe(&analysis.facts, layout));
    let is_active = app.state.active_slot() == slot;
    let class = classes!(
        "panel",
        "stack",
        "side",
        is_active.then_some("active"),
        stage.is_some().then_some("playing"),
    );
    let onfocusin = (!is_active).then(|| app.on(move |_| Action::Focus(slot)));
    let open_file = app.with(move |app, mut files: Vec<IncomingFile>| {
        app.run(Task::OpenFile(slot, files.remove(0)));
    });
    let open_in_draw = app.with(move |app, ()| {
        let draft = Draft::clone(app.editor(slot).draft());
        app.act(Action::open(Slot::Draw, draft));
    });
    html! {
        <section {class} aria-label={label.clone()} data-slot={slot.key()} {onfocusin}>
            <div class="row no-wrap">
                <h2 class="label">{ &label }</h2>
                <p class="grow hint clipped">{ &draft.metadata.title }</p>
                <FileButton label="Open…" on_files={open_file} />
                <Button label="To Draw" on_click={open_in_draw} />
            </div>
            <GridToolbar {app} {slot} />
            <div class="grid-and-cloth">
                <GridView
                    {app}
                    {slot}
                    label={format!("{label} grid")}
                    {stage}
                    differences={&props.differences}
                    analysis={analysis.clone().filter(|_| stage.is_none())}
                    caption={caption.unwrap_or_default()}
                />
                <Cloth
                    draft={stage.as_ref().unwrap_or(draft)}
                    label={format!("{label} cloth")}
                    {layout}
                    pitch={(300 / draft.size().longer_side()).clamp(3, 12)}
                />
            </div>
            <GridNotes {app} {slot} analysis={&analysis} />
            <TransformButtons {app} {slot} />
        </section>
    }
}

/// The weave's name, or else whether it makes cloth.
fn describe(facts: &Facts, layout: Layout) -> String {
    match &facts.name {
        Some(name) => layout.name(name.clone()).to_string(),
        None if facts.loose.is_empty() => words::cohesion(facts),
        None => words::interlacing(facts),
    }
}
