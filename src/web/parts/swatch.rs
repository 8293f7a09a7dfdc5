//! Lists of the catalogue's weaves, each of which opens in Draw or in Compare.

use std::rc::Rc;

use yew::prelude::*;

use super::{Icon, IconImage, Sample};
use crate::{
    app::{Action, Slot, link, work::Swatch},
    catalogue::grouped,
    draft::Draft,
    render::{Layout, words::counted},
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
    /// Each swatch is another treadling of the model, and opens on its threading.
    #[prop_or_default]
    pub are_treadlings: bool,
    /// Numbers are on their way. Otherwise a swatch without one is headed by its size.
    #[prop_or_default]
    pub awaits_numbers: bool,
}

#[component]
pub fn SwatchList(props: &SwatchListProps) -> Html {
    let state = &props.app.state;
    let heading = |swatch: &Swatch| match swatch.number {
        Some(number) => format!("No. {}", grouped(number)),
        None if props.awaits_numbers => "No. …".to_owned(),
        None => format!("{:#}", swatch.pattern.size()),
    };
    let kept_as = |swatch: &Swatch| {
        let kept = state.collection.as_ref()?.holding(swatch.key)?;
        Some(kept.title().to_owned())
    };
    let draft = |swatch: &Swatch| {
        let model = &props.model;
        let retreadled = props
            .are_treadlings
            .then(|| model.retreadled(&swatch.pattern));
        let as_grid = || Draft::new(swatch.pattern.clone()).coloured(&model.colouring());
        Rc::new(
            retreadled
                .flatten()
                .filter(Draft::is_loom)
                .unwrap_or_else(as_grid),
        )
    };
    html! {
        <ul class="swatches">
            for swatch in &props.swatches {
                <SwatchItem
                    swatch={swatch.clone()}
                    draft={draft(swatch)}
                    layout={state.preferences.layout}
                    heading={heading(swatch)}
                    kept_as={kept_as(swatch)}
                />
            }
        </ul>
    }
}

#[derive(Properties, PartialEq)]
struct SwatchItemProps {
    swatch: Swatch,
    draft: Rc<Draft>,
    layout: Layout,
    heading: AttrValue,
    /// Its name in the collection.
    kept_as: Option<AttrValue>,
}

#[component]
fn SwatchItem(props: &SwatchItemProps) -> Html {
    let swatch = &props.swatch;
    let draft = &props.draft;
    let href = |slot| link::to_slot(slot, draft).unwrap_or_else(|| link::to_screen(slot.screen()));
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
    let name = swatch.name.clone().map(|name| props.layout.name(name));
    let tag = match &props.kept_as {
        Some(title) => Some(format!("Already in your collection as {title}")),
        None => name.map(|name| name.to_string()),
    };
    html! {
        <li class="panel swatch">
            <a href={href(Slot::Draw)} onclick={open_in(Slot::Draw)}>
                <Sample {draft} layout={props.layout} />
                <strong>{ &props.heading }</strong>
                <small>{ loom_needs(swatch.shafts, swatch.treadles, swatch.float) }</small>
                if let Some(tag) = tag {
                    <span class="tag">{ tag }</span>
                }
            </a>
            <a
                class="button square corner"
                href={href(Slot::B)}
                onclick={open_in(Slot::B)}
                title="Open in Compare"
                aria-label={format!("Compare {}", props.heading)}
            >
                <IconImage icon={Icon::COMPARE} />
            </a>
        </li>
    }
}
