//! Lists of the catalogue's weaves, each of which opens in Draw or in Compare.

use std::rc::Rc;

use yew::prelude::*;

use super::{Icon, IconImage, Sample};
use crate::{
    app::{Slot, link, work::Swatch},
    catalogue::grouped,
    draft::{Colouring, Draft},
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
    pub colouring: Colouring,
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
    html! {
        <ul class="swatches">
            for swatch in &props.swatches {
                <SwatchItem
                    swatch={swatch.clone()}
                    colouring={props.colouring.clone()}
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
    colouring: Colouring,
    layout: Layout,
    heading: AttrValue,
    /// Its name in the collection.
    kept_as: Option<AttrValue>,
}

#[component]
fn SwatchItem(props: &SwatchItemProps) -> Html {
    let swatch = &props.swatch;
    let draft = Draft::new(swatch.pattern.clone()).coloured(props.colouring.clone());
    let draft = Rc::new(draft);
    let name = swatch.name.clone().map(|name| props.layout.name(name));
    let tag = match &props.kept_as {
        Some(title) => Some(format!("Already in your collection as {title}")),
        None => name.map(|name| name.to_string()),
    };
    html! {
        <li class="panel swatch">
            <a href={link::to_slot(Slot::Draw, &draft)}>
                <Sample draft={&draft} layout={props.layout} />
                <strong>{ &props.heading }</strong>
                <small>{ loom_needs(swatch.shafts, swatch.treadles, swatch.float) }</small>
                if let Some(tag) = tag {
                    <span class="tag">{ tag }</span>
                }
            </a>
            <a
                class="button square corner"
                href={link::to_slot(Slot::B, &draft)}
                title="Open in Compare"
                aria-label={format!("Compare {}", props.heading)}
            >
                <IconImage icon={Icon::COMPARE} />
            </a>
        </li>
    }
}
