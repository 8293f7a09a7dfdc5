//! Compare: two weaves side by side, and whether they are the same.

mod side;

use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use yew::prelude::*;

use self::side::Side;
use crate::{
    app::{Edit, Slot, work::Compare},
    draft::{Comparison, Draft, Region},
    render::{Layout, differences, words},
    weave::{Likeness, Verdict},
    web::{
        handle::{App, AppProps},
        hooks::{Running, Status, use_live},
        parts::{Button, Icon, IconImage, SamenessCheckboxes, Waiting},
    },
};

const STEP_MILLISECONDS: u32 = 450;
/// A grid with more threads than this may have to scroll to one.
const MOST_THREADS_IN_SIGHT: usize = 32;

#[component]
pub fn CompareScreen(AppProps { app }: &AppProps) -> Html {
    let drafts = [Slot::A, Slot::B].map(|slot| app.editor(slot).draft().clone());
    let crossings = drafts.iter().map(|draft| draft.size().crossings()).sum();
    let job = Compare {
        drafts,
        sameness: app.state.sameness,
    };
    let awaited = use_live(job.clone(), crossings, |job| {
        Comparison::of(&job.drafts[0], &job.drafts[1], job.sameness)
    });
    let layout = app.state.preferences.layout;
    let comparison = awaited.current();
    let drafts = job.drafts.each_ref().map(|draft| &**draft);
    let nearness = (comparison.iter())
        .flat_map(|comparison| differences::distance(comparison, drafts, layout))
        .collect::<Vec<_>>();
    let marks = use_memo(comparison.clone(), |comparison| {
        let distance = comparison.as_ref()?.distance.as_ref()?.as_ref().ok()?;
        Some(distance.nearest.differences.clone().map(Rc::new))
    });
    let marks = |side: usize| Option::as_ref(&marks).map(|marks| marks[side].clone());
    let playback = use_playback(app, job);
    html! {
        <div class="stack compare">
            <h1 class="visually-hidden">{ "Compare" }</h1>
            <VerdictPanel
                comparison={&comparison}
                nearness={nearness.join(" ")}
                status={awaited.status()}
                {layout}
                on_play={playback.play}
                on_show={shows_odd_thread(app, comparison.as_deref())}
            />
            <div class="pair">
                <Side {app} slot={Slot::A} differences={marks(0)} stage={playback.stage} />
                <Side {app} slot={Slot::B} differences={marks(1)} />
            </div>
            <div class="panel">
                <SamenessCheckboxes {app} />
            </div>
        </div>
    }
}

/// Scrolls a large weave to the first thread that the verdict names.
fn shows_odd_thread(app: &App, comparison: Option<&Comparison>) -> Option<(String, Callback<()>)> {
    let distance = comparison?.distance.as_ref()?.as_ref().ok()?;
    let odd = distance.threads.first()?;
    let slot = [Slot::A, Slot::B][distance.nearest.base];
    let is_large = app.editor(slot).draft().size().longer_side() > MOST_THREADS_IN_SIGHT;
    let reveal = Edit::Reveal(Region::thread(odd.set, odd.thread));
    is_large.then(|| (format!("Go to {}", odd.name()), app.edits(slot, reveal)))
}

/// Shows the move from A to B stage by stage, in A's place. It changes nothing.
struct Playback {
    stage: Option<Rc<Draft>>,
    play: Callback<Likeness>,
}

/// Any change to what is compared ends the playback.
#[hook]
fn use_playback(app: &App, compared: Compare) -> Playback {
    let stage = use_state(|| None::<Rc<Draft>>);
    let task = use_mut_ref(|| None::<Running>);
    use_effect_with(compared, {
        let task = task.clone();
        let stage = stage.setter();
        move |_| {
            if task.take().is_some() {
                stage.set(None);
            }
        }
    });
    let show = stage.setter();
    let play = app.with(move |app, likeness| {
        let stages = app.editor(Slot::A).draft().stages(likeness);
        let show = show.clone();
        task.replace(Some(Running::spawn(async move {
            for stage in stages {
                show.set(Some(Rc::new(stage)));
                TimeoutFuture::new(STEP_MILLISECONDS).await;
            }
            TimeoutFuture::new(3 * STEP_MILLISECONDS).await;
            show.set(None);
        })));
    });
    Playback {
        stage: (*stage).clone(),
        play,
    }
}

#[derive(Properties, PartialEq)]
struct VerdictPanelProps {
    comparison: Option<Rc<Comparison>>,
    /// How near different weaves come.
    nearness: AttrValue,
    status: Status,
    layout: Layout,
    on_play: Callback<Likeness>,
    /// A button's label, and what it does.
    on_show: Option<(String, Callback<()>)>,
}

#[component]
fn VerdictPanel(props: &VerdictPanelProps) -> Html {
    let verdict = props
        .comparison
        .as_ref()
        .map(|comparison| &comparison.verdict);
    let likeness = match verdict {
        Some(Verdict::Same(likeness)) => Some(*likeness),
        _ => None,
    };
    let is_same = likeness.is_some();
    let outcome = verdict.map(|_| if is_same { "same" } else { "different" });
    let icon = if is_same { Icon::TICK } else { Icon::CLOSE };
    let play = likeness
        .filter(|likeness| words::likeness(*likeness, props.layout).is_some())
        .map(|likeness| props.on_play.reform(move |()| likeness));
    html! {
        <section class={classes!("panel", "verdict", outcome)} aria-label="Verdict">
            <div role="status" class="grow">
                if let Some(comparison) = &props.comparison {
                    <h2>
                        <IconImage {icon} />
                        { words::headline(&comparison.verdict) }
                    </h2>
                    <p>
                        { words::explanation(comparison, props.layout).join(" ") }
                        { " " }
                        { &props.nearness }
                    </p>
                } else {
                    <Waiting label="Comparing" status={props.status.clone()} />
                }
            </div>
            if let Some(play) = play {
                <Button label="Show the move" is_primary=true on_click={play} />
            }
            if let Some((label, on_click)) = props.on_show.clone() {
                <Button {label} {on_click} />
            }
        </section>
    }
}
