//! Fit my loom: a tie-up for fewer treadles and a threading on fewer shafts, shown before they
//! are taken.

use yew::prelude::*;

use super::{Button, Checkbox, Dialog, InlineSvg, NumberField, Problem, Waiting};
use crate::{
    app::{Action, Edit, PlanEdit, Slot, View, work::FitTreadles},
    draft::{Fit, Part, Plan},
    notation::write_part,
    render::{check_words::NOT_FOR_COUNTERMARCH, print::tie_up_svg, words::counted},
    web::{
        handle::{App, AppProps},
        hooks::{chain, set, use_answer, use_open_state},
        platform::workers,
    },
};

/// What most floor looms of eight shafts have.
const USUAL_TREADLES: usize = 10;
const LONGEST_EXCERPT: usize = 300;

#[component]
pub fn FitButton(AppProps { app }: &AppProps) -> Html {
    let dialog = use_open_state();
    html! {
        <div>
            <Button label="Fit my loom…" on_click={dialog.open} />
            if dialog.is_open {
                <Dialog title="Fit my loom" on_close={&dialog.close}>
                    <FewerTreadles {app} on_done={&dialog.close} />
                    <FewerShafts {app} on_done={&dialog.close} />
                </Dialog>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SectionProps {
    app: App,
    on_done: Callback<()>,
}

/// Takes the plan, and shows it.
fn refit(app: &App, plan: &Plan) -> Callback<()> {
    let take = app.edits(Slot::Draw, Edit::Plan(PlanEdit::Refit(plan.clone())));
    chain(take, &app.sends(Action::View(View::Draft)))
}

#[component]
fn FewerTreadles(SectionProps { app, on_done }: &SectionProps) -> Html {
    let treadles = use_state(|| {
        app.state
            .preferences
            .loom_treadles
            .unwrap_or(USUAL_TREADLES)
    });
    let remember = app.prefers(|preferences, treadles| preferences.loom_treadles = Some(treadles));
    let set_treadles = {
        let treadles = treadles.setter();
        move |typed: usize| {
            treadles.set(typed);
            if (2..=Plan::MAX_SHAFTS).contains(&typed) {
                remember.emit(typed);
            }
        }
    };
    let job = FitTreadles {
        draft: app.editor(Slot::Draw).threaded().clone(),
        treadles: *treadles,
    };
    let most = *treadles;
    let awaited = use_answer(job, async |job| Ok(workers::ask_or_stop(job).await?));
    html! {
        <div class="stack" aria-busy={awaited.is_pending().to_string()}>
            <NumberField label="Treadles on my loom" value={*treadles} on_change={set_treadles} />
            <Waiting label="Looking for a tie-up" status={awaited.status()} />
            <div aria-live="polite">
                { match awaited.current().as_deref() {
                    Some(Ok(fit)) => html! {
                        <Proposal {app} fit={fit.clone()} {most} {on_done} />
                    },
                    Some(Err(cause)) => html! { <Problem cause={cause.to_string()} /> },
                    None => html! { <div hidden=true /> },
                } }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ProposalProps {
    app: App,
    fit: Fit,
    /// The treadles that the loom has.
    most: usize,
    on_done: Callback<()>,
}

#[component]
fn Proposal(props: &ProposalProps) -> Html {
    let ProposalProps {
        app, fit, on_done, ..
    } = props;
    let draft = app.editor(Slot::Draw).threaded();
    let uses_all = use_state(|| false);
    let eased = use_memo((fit.plan.clone(), props.most), |(fewest, most)| {
        let eased = fewest.with_treadles_for_pairs(*most).ok();
        eased.filter(|eased| eased != fewest)
    });
    let plan = Option::as_ref(&eased)
        .filter(|_| *uses_all)
        .unwrap_or(&fit.plan);
    let treadles = counted(plan.treadles(), "treadle");
    if draft.plan().is_ok_and(|own| *own == *plan) {
        return html! {
            <p class="good">{ format!("It fits as it is, on {treadles}.") }</p>
        };
    }
    let has_two_feet = plan.most_feet() > 1;
    let verdict = match (has_two_feet, fit.may_need_fewer && !*uses_all) {
        (false, _) => format!("Found: it fits on {treadles}, one at a time."),
        (true, false) => format!("Found: a skeleton tie-up on {treadles}."),
        (true, true) => format!("Found: a skeleton tie-up on {treadles}. Fewer may be possible."),
    };
    let picture = tie_up_svg(&draft.with_plan(plan.clone()), app.state.preferences.layout);
    let take = chain(refit(app, plan), on_done);

    html! {
        <div class="stack proposal">
            <p>
                <strong class="good">{ verdict }</strong>
                { " The threading and the cloth stay the same." }
            </p>
            if eased.is_some() {
                <Checkbox
                    label="Use my spare treadles, so that more picks take one foot"
                    value={*uses_all}
                    on_change={set(&uses_all)}
                />
            }
            if let Some(svg) = picture {
                <InlineSvg class="tie-up" {svg} />
            }
            <Excerpt label="Tie-up" text={write_part(plan, Part::TieUp)} />
            <Excerpt label="Treadling" text={write_part(plan, Part::Treadling)} />
            if has_two_feet {
                <p class="callout">{ NOT_FOR_COUNTERMARCH }</p>
            }
            <div>
                <Button label="Use this tie-up" is_primary=true on_click={take} />
            </div>
        </div>
    }
}

/// Offered only where some shafts work alike, or are empty.
#[component]
fn FewerShafts(SectionProps { app, on_done }: &SectionProps) -> Html {
    let draft = app.editor(Slot::Draw).draft();
    let fewer = use_memo(draft.clone(), |draft| {
        let own = draft.own_plan()?;
        let fewer = own.on_fewer_shafts().ok()?;
        (fewer.shafts() < own.shafts()).then(|| (own.shafts(), fewer))
    });
    let Some((shafts, plan)) = &*fewer else {
        return html! {
            <div hidden=true />
        };
    };
    let needed = counted(plan.shafts(), "shaft");
    let take = chain(refit(app, plan), on_done);
    html! {
        <div class="stack ruled">
            <p>
                { format!("Of its {shafts} shafts, some work alike or are empty. ") }
                { format!("The same cloth can be woven on {needed}, with this threading:") }
            </p>
            <Excerpt label="Threading" text={write_part(plan, Part::Threading)} />
            <div>
                <Button label={format!("Rethread on {needed}")} on_click={take} />
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ExcerptProps {
    label: &'static str,
    text: String,
}

#[component]
fn Excerpt(ExcerptProps { label, text }: &ExcerptProps) -> Html {
    let start: String = text.chars().take(LONGEST_EXCERPT).collect();
    let rest = if start.len() < text.len() { " …" } else { "" };
    html! {
        <p class="hint">
            <strong>{ label }{ ": " }</strong>
            { start }
            { rest }
        </p>
    }
}
