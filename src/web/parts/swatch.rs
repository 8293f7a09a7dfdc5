//! Lists of the catalogue's weaves, each of which opens in Draw or in Compare.

use std::rc::Rc;

use yew::prelude::*;

use super::{Button, Icon, IconImage, Sample};
use crate::{
    app::{Action, Slot, link, work::Swatch},
    catalogue::grouped,
    draft::{Draft, DressedLoom},
    notation::write_order,
    render::{Layout, words::counted},
    weave::Pattern,
    web::handle::App,
};

/// Such as "4 shafts · 6 treadles · float 3".
pub fn loom_needs(shafts: usize, treadles: usize, float: Option<usize>) -> String {
    let shafts = counted(shafts, "shaft");
    let treadles = counted(treadles, "treadle");
    match float {
        Some(float) => format!("{shafts} · {treadles} · float {float}"),
        None => format!("{shafts} · {treadles} · loose threads"),
    }
}

#[derive(Properties, PartialEq)]
pub struct SwatchListProps {
    pub app: App,
    pub swatches: Vec<Swatch>,
    /// The draft whose yarns the swatches are shown in.
    pub model: Rc<Draft>,
    /// The warp that the swatches are woven on. Each then opens on it, and can be ticked.
    #[prop_or_default]
    pub loom: Option<Rc<DressedLoom>>,
    /// On a warp, swatches are headed by their places, counted from this.
    #[prop_or(1)]
    pub first_place: usize,
    /// The key of the weave that is open in Draw, if its swatch should say so.
    #[prop_or_default]
    pub open_key: Option<u64>,
    /// Numbers are on their way. Otherwise a swatch without one is headed by its size.
    #[prop_or_default]
    pub awaits_numbers: bool,
    /// Shows the weaves that a swatch stands for.
    #[prop_or_default]
    pub on_family: Callback<Pattern>,
}

#[component]
pub fn SwatchList(props: &SwatchListProps) -> Html {
    let state = &props.app.state;
    let layout = state.preferences.layout;
    let patterns = Vec::from_iter(props.swatches.iter().map(|swatch| swatch.pattern.clone()));
    let drafts = use_memo(
        (patterns, props.model.clone(), props.loom.clone()),
        |(patterns, model, loom)| {
            let draft = |pattern| Rc::new(draft_of(pattern, model, loom.as_deref()));
            Vec::from_iter(patterns.iter().map(draft))
        },
    );
    let heading = |swatch: &Swatch, index: usize| match swatch.number {
        Some(number) => format!("No. {}", grouped(number)),
        None if props.loom.is_some() => format!("Weave {}", grouped(props.first_place + index)),
        None if props.awaits_numbers => "No. …".to_owned(),
        None => format!("{:#}", swatch.pattern.size()),
    };
    let tag = |swatch: &Swatch| {
        let collection = state.collection.as_ref();
        match collection.and_then(|collection| collection.holding(swatch.key)) {
            _ if props.open_key == Some(swatch.key) => Some("The weave that is open".to_owned()),
            Some(kept) => Some(format!("Already in your collection as {}", kept.title())),
            None => swatch
                .name
                .clone()
                .map(|name| layout.name(name).to_string()),
        }
    };
    let is_ticked = |draft: &Draft| state.ticked.iter().any(|ticked| are_alike(ticked, draft));
    let loom = props.loom.as_ref();
    let size = state.preferences.swatch_size;
    html! {
        // A sample is painted to fit, so another size needs new ones.
        <ul key={size} class="swatches sized" style={format!("--swatch-size:{size}")}>
            for (index, (swatch, draft)) in props.swatches.iter().zip(drafts.iter()).enumerate() {
                <SwatchItem
                    key={index}
                    swatch={swatch.clone()}
                    {draft}
                    {layout}
                    heading={heading(swatch, index)}
                    tag={tag(swatch)}
                    shows_treadling={loom.is_some_and(|loom| loom.holds_tie_up())}
                    is_ticked={loom.map(|_| is_ticked(draft))}
                    on_family={&props.on_family}
                />
            }
        </ul>
    }
}

fn draft_of(pattern: &Pattern, model: &Draft, loom: Option<&DressedLoom>) -> Draft {
    match loom.and_then(|loom| loom.draft(pattern)) {
        Some(mut draft) => {
            draft.metadata.unit = model.metadata.unit;
            draft.metadata.project = model.metadata.project;
            draft.with_threads(model.threads.clone())
        }
        None => Draft::new(pattern.clone()).coloured(&model.colouring()),
    }
}

fn are_alike(a: &Draft, b: &Draft) -> bool {
    a.own_plan() == b.own_plan()
}

/// Ticks a weave for the sampler, or unticks it.
fn toggle(draft: &Rc<Draft>) {
    let app = App::latest();
    let mut ticked = app.state.ticked.clone();
    match ticked.iter().position(|other| are_alike(other, draft)) {
        Some(index) => _ = ticked.remove(index),
        None => ticked.push(draft.clone()),
    }
    app.act(Action::Tick(ticked));
}

#[derive(Properties, PartialEq)]
struct SwatchItemProps {
    swatch: Swatch,
    draft: Rc<Draft>,
    layout: Layout,
    heading: AttrValue,
    tag: Option<AttrValue>,
    shows_treadling: bool,
    /// `None` if it cannot be ticked.
    is_ticked: Option<bool>,
    on_family: Callback<Pattern>,
}

#[component]
fn SwatchItem(props: &SwatchItemProps) -> Html {
    let swatch = &props.swatch;
    let draft = &props.draft;
    let addresses = use_memo(draft.clone(), |draft| {
        let address = |slot| link::to_slot(slot, draft);
        [Slot::Draw, Slot::B].map(|slot| address(slot).unwrap_or(link::to_screen(slot.screen())))
    });
    let [in_draw, in_compare] = (*addresses).clone();
    // A full-width draft would be pictured too small to read.
    let is_wide = draft.size().ends() > swatch.pattern.ends();
    let pictured = use_memo((draft.clone(), is_wide), |(draft, is_wide)| {
        if !is_wide {
            return Draft::clone(draft);
        }
        let body = draft.pattern().body_repeat();
        body.map_or_else(|| draft.one_repeat(), |area| draft.cropped(area))
    });
    // A link cannot hold every loom, so a plain click opens the draft itself.
    let open_in = |slot| {
        let draft = draft.clone();
        move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                App::latest().act(Action::open(slot, Draft::clone(&draft)));
            }
        }
    };
    let plan = draft.own_plan().filter(|_| props.shows_treadling);
    let treadling = plan.map(|plan| format!("Treadle {}", write_order(plan.treadling())));
    let pattern = swatch.pattern.clone();
    let show_family = props.on_family.reform(move |()| pattern.clone());
    let ticked = draft.clone();
    let class = classes!(
        "panel",
        "swatch",
        (props.is_ticked == Some(true)).then_some("ticked")
    );
    html! {
        <li {class}>
            <a href={in_draw} onclick={open_in(Slot::Draw)}>
                <Sample draft={Rc::clone(&pictured)} layout={props.layout} />
                <strong>{ &props.heading }</strong>
                <small>{ loom_needs(swatch.shafts, swatch.treadles, swatch.float) }</small>
                if let Some(treadling) = treadling {
                    <small class="treadling">{ treadling }</small>
                }
                if let Some(tag) = &props.tag {
                    <span class="tag">{ tag }</span>
                }
            </a>
            <a
                class="button square corner"
                href={in_compare}
                onclick={open_in(Slot::B)}
                title="Open in Compare"
                aria-label={format!("Compare {}", props.heading)}
            >
                <IconImage icon={Icon::COMPARE} />
            </a>
            <div class="row swatch-choices hide-if-empty">
                if let Some(checked) = props.is_ticked {
                    <label class="checkbox">
                        <input
                            type="checkbox"
                            aria-label={format!("For a sampler: {}", props.heading)}
                            {checked}
                            onchange={move |_| toggle(&ticked)}
                        />
                        { "For a sampler" }
                    </label>
                }
                if swatch.stands_for > 1 {
                    <Button
                        label={format!("Family of {}", swatch.stands_for)}
                        on_click={show_family}
                    />
                }
            </div>
        </li>
    }
}
