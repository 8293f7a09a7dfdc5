use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use yew::prelude::*;

use crate::{
    app::{
        Action, Slot,
        work::{Analyse, Analysis, Compare},
    },
    draft::{Comparison, Draft},
    render::words,
    weave::{Likeness, Verdict},
    web::{
        commands,
        handle::{App, AppProps},
        hooks::{Task, use_live},
        parts::{
            BenchBar, Button, Cloth, Editor, FileButton, Icon, moves, opening_notes, switches,
            waiting,
        },
        platform::files::Incoming,
    },
};

const STEP_MILLISECONDS: u32 = 450;

#[component]
pub fn CompareScreen(AppProps { app }: &AppProps) -> Html {
    let job = Compare {
        drafts: [Slot::A, Slot::B].map(|slot| app.editor(slot).draft().clone()),
        sameness: app.state.sameness,
    };
    let crossings = job
        .drafts
        .iter()
        .map(|draft| draft.size().crossings())
        .sum();
    let awaited = use_live(job.clone(), crossings, |job| {
        Comparison::of(&job.drafts[0], &job.drafts[1], job.sameness)
    });

    // Playing the move shows stages in A's place, and changes nothing. Any edit ends it.
    let (stage, playing) = (
        use_state(|| None::<Rc<Draft>>),
        use_mut_ref(|| None::<Task>),
    );
    let (ended, show) = (playing.clone(), stage.setter());
    use_effect_with(job, move |_| {
        ended.take().into_iter().for_each(|_| show.set(None))
    });
    let show = stage.setter();
    let play = app.with(move |app, likeness: Likeness| {
        let (stages, show) = (app.editor(Slot::A).draft().stages(likeness), show.clone());
        playing.replace(Some(Task::spawn(Box::pin(async move {
            for stage in stages {
                show.set(Some(Rc::new(stage)));
                TimeoutFuture::new(STEP_MILLISECONDS).await;
            }
            TimeoutFuture::new(3 * STEP_MILLISECONDS).await;
            show.set(None);
        }))));
    });

    let comparison = awaited.current();
    let likeness = comparison.as_ref().and_then(|comparison| {
        if let Verdict::Same(likeness) = comparison.verdict {
            Some(likeness)
        } else {
            None
        }
    });
    let layout = app.state.preferences.layout;
    html! {
        <div class="stack compare">
            <h1 class="unseen">{ "Compare" }</h1>
            <section
                class={classes!("card", "verdict", comparison.as_ref().map(|_| if likeness.is_some() { "same" } else { "different" }))}
                aria-label="Verdict"
            >
                <div role="status" class="grow">
                    if let Some(comparison) = &comparison {
                        <h2>
                            { if likeness.is_some() { Icon::TICK } else { Icon::CLOSE }.view() }
                            { words::headline(&comparison.verdict) }
                        </h2>
                        <p>{ words::explanation(comparison, layout).join(" ") }</p>
                    } else {
                        { waiting(&awaited, "Comparing") }
                    }
                </div>
                if let Some(likeness) = likeness.filter(|likeness| words::likeness(*likeness, layout).is_some()) {
                    { Button::new("Show the move", play.reform(move |()| likeness)).primary().view() }
                }
            </section>
            <div class="pair">
                <Side app={app.clone()} slot={Slot::A} stage={(*stage).clone()} />
                <Side app={app.clone()} slot={Slot::B} stage={None} />
            </div>
            <div class="card">{ switches(app) }</div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SideProps {
    app: App,
    slot: Slot,
    stage: Option<Rc<Draft>>,
}

#[component]
fn Side(SideProps { app, slot, stage }: &SideProps) -> Html {
    let (slot, layout) = (*slot, app.state.preferences.layout);
    let draft = app.editor(slot).draft();
    let awaited = use_live(
        Analyse {
            draft: draft.clone(),
        },
        draft.size().crossings(),
        |job| Analysis::of(&job.draft),
    );
    let analysis = awaited.current();
    let label = format!("Weave {}", slot.key().to_ascii_uppercase());
    let known = analysis
        .as_ref()
        .map(|analysis| match &analysis.facts.name {
            Some(name) => layout.name(name.clone()).to_string(),
            None if analysis.facts.loose.is_empty() => words::cohesion(&analysis.facts),
            None => words::interlacing(&analysis.facts),
        });
    let is_active = app.state.active_slot() == slot;
    let onfocusin = app.with(move |app, _| _ = (!is_active).then(|| app.act(Action::Focus(slot))));
    html! {
        <section
            class={classes!("card", "stack", "side", is_active.then_some("active"), stage.as_ref().map(|_| "playing"))}
            aria-label={label.clone()}
            data-slot={slot.key()}
            {onfocusin}
        >
            <div class="row unwrapped">
                <h2 class="label">{ &label }</h2>
                <p class="grow hint clipped">{ &draft.metadata.title }</p>
                <FileButton
                    label="Open…"
                    on_files={app.with(move |app, mut files: Vec<Incoming>| commands::open_file(app, slot, files.remove(0)))}
                />
                { Button::new("To Draw", app.with(move |app, ()| app.act(Action::open(Slot::Draw, (**app.editor(slot).draft()).clone())))).view() }
            </div>
            <BenchBar app={app.clone()} {slot} />
            <div class="grid-and-cloth">
                <Editor
                    app={app.clone()}
                    {slot}
                    label={format!("{label} grid")}
                    stage={stage.clone()}
                    analysis={analysis.clone().filter(|_| stage.is_none())}
                >
                    { known }
                </Editor>
                <Cloth
                    draft={stage.as_ref().unwrap_or(draft).clone()}
                    label={format!("{label} cloth")}
                    {layout}
                    pitch={(300 / draft.size().longer_side()).clamp(3, 12)}
                />
            </div>
            { opening_notes(app, slot, analysis.as_ref().map(|analysis| &analysis.unused)) }
            { moves(app, slot) }
        </section>
    }
}
