//! The weaves that are ticked, and the way to make one draft of them.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Action, Edits, Incoming, Slot},
    draft::{Draft, Plan, WarpRequest, sampler},
    render::words::counted,
    web::{handle::App, parts::Button},
};

const TOO_LONG: &str = "Together they have more picks or treadles than a draft can hold.";

#[derive(Properties, PartialEq)]
pub struct SamplerBarProps {
    pub app: App,
    pub request: Rc<WarpRequest>,
}

#[component]
pub fn SamplerBar(SamplerBarProps { app, request }: &SamplerBarProps) -> Html {
    let mut ticked = app.state.ticked.clone();
    ticked.retain(|draft| request.is_warp_of(draft));
    let count = ticked.len();
    let draft = use_memo(ticked, |ticked| {
        let looms: Vec<&Draft> = ticked.iter().map(Rc::as_ref).collect();
        sampler(&looms).map(Rc::new)
    });
    let plan = Option::as_ref(&draft).and_then(|draft| draft.own_plan());
    let needed = plan.and_then(Plan::treadles_in_use);
    let needs = needed.map(|needed| format!(", on {}", counted(needed, "treadle")));
    let warning = match needed {
        Some(needed) => shortage(app, request, needed),
        None => Some(TOO_LONG.to_owned()),
    };
    let open = Option::clone(&draft).map(|draft| {
        // The choice of weaves is the weaver's work, and is stored like a drawing.
        let incoming = Incoming {
            edits: Edits::New,
            ..Draft::clone(&draft).into()
        };
        app.sends(Action::Open(Slot::Draw, incoming))
    });
    html! {
        <section class="panel row sampler-bar" aria-label="Sampler" hidden={count == 0}>
            <p class="grow" role="status">
                <strong>{ format!("{} ticked", counted(count, "weave")) }</strong>
                { needs }
                if let Some(warning) = warning.filter(|_| count > 0) {
                    <span class="bad">{ warning }</span>
                }
            </p>
            <Button label="Untick all" on_click={app.sends(Action::Tick(Vec::new()))} />
            if let Some(on_click) = open {
                <Button label="Make a sampler" is_primary=true {on_click} />
            }
        </section>
    }
}

/// Without a limit under "My loom", the open draft's treadles are the best guess at the loom's.
fn shortage(app: &App, request: &WarpRequest, needed: usize) -> Option<String> {
    let limit = app.state.query.filter.max_treadles;
    let of_loom = limit.or(app.state.preferences.loom_treadles);
    let of_draft = || {
        let draft = app.editor(Slot::Draw).draft();
        let is_fair = request.tie_up.is_none() && request.is_warp_of(draft);
        let tie_up = draft.own_plan().filter(|_| is_fair)?.tie_up()?;
        Some(("the open draft", tie_up.steps()))
    };
    let (owner, treadles) = of_loom.map(|most| ("your loom", most)).or_else(of_draft)?;
    (needed > treadles).then(|| format!("That is more than the {treadles} of {owner}."))
}
