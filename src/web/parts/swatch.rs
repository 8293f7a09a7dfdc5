//! Small pictures of weaves.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::Icon;
use crate::{
    app::{Slot, link, work::Swatch},
    catalogue::grouped,
    draft::{Colouring, Draft},
    render::{ClothView, Layout, Raster, Thumbnail, words::counted},
    weave::Pattern,
    web::platform::canvas,
};

#[derive(Properties, PartialEq)]
pub struct MiniGridProps {
    pub pattern: Pattern,
    pub layout: Layout,
    pub side: usize,
}

#[component]
pub fn MiniGrid(props: &MiniGridProps) -> Html {
    let picture = use_node_ref();
    use_effect_with(
        (
            picture.clone(),
            props.pattern.clone(),
            props.layout,
            props.side,
        ),
        |(picture, pattern, layout, side)| {
            let thumbnail = Thumbnail::new(pattern, *layout, canvas::pixels(*side as f64));
            let mut raster = Raster::new(thumbnail.extent().0, thumbnail.extent().1);
            thumbnail.paint(0, 0, &mut raster);
            picture
                .cast()
                .inspect(|picture| canvas::show(picture, &raster));
        },
    );
    html! { <canvas ref={picture} class="mini-grid" aria-hidden="true" /> }
}

#[derive(Properties, PartialEq)]
pub struct SampleProps {
    pub draft: Rc<Draft>,
    pub layout: Layout,
}

/// A piece of cloth with its grid in the corner. It is marked busy until it is painted.
#[component]
pub fn Sample(props: &SampleProps) -> Html {
    let picture = use_node_ref();
    use_effect_with(
        (picture.clone(), props.draft.clone(), props.layout),
        |(picture, draft, layout)| {
            let (picture, draft, layout) =
                (picture.cast::<HtmlCanvasElement>(), draft.clone(), *layout);
            if let Some((frame, picture)) =
                picture.and_then(|picture| picture.parent_element().zip(Some(picture)))
            {
                _ = frame.set_attribute("aria-busy", "true");
                canvas::paint_soon(move || {
                    if frame.is_connected() {
                        let [width, height] = [frame.client_width(), frame.client_height()]
                            .map(|length| canvas::pixels(f64::from(length + 1)));
                        canvas::show(&picture, &sample(&draft, layout, width, height));
                        _ = frame.remove_attribute("aria-busy");
                    }
                });
            }
        },
    );
    html! {
        <span class="sample" aria-hidden="true">
            <canvas ref={picture} />
        </span>
    }
}

fn sample(draft: &Draft, layout: Layout, width: usize, height: usize) -> Raster {
    let side = draft.size().longer_side();
    let pitch = match side {
        ..=8 => 7.0,
        9..=16 => 5.0,
        17..=48 => 3.0,
        _ => 2.0,
    };
    let mut raster = canvas::cloth(
        draft,
        ClothView {
            pitch: canvas::pixels(pitch),
            shows_back: false,
            layout,
        },
        width,
        height,
    );
    let (grid, margin) = (
        Thumbnail::new(
            draft.pattern(),
            layout,
            canvas::pixels(if side > 8 { 48.0 } else { 40.0 }),
        ),
        canvas::pixels(9.0),
    );
    if side <= 24 {
        let [left, top] = [(width, grid.extent().0), (height, grid.extent().1)]
            .map(|(room, extent)| room.saturating_sub(extent + margin));
        grid.paint_mount(left, top, canvas::pixels(3.0), &mut raster);
        grid.paint(left, top, &mut raster);
    }
    raster
}

pub fn loom_needs(shafts: usize, treadles: usize, float: Option<usize>) -> String {
    let float = float.map_or("loose threads".to_owned(), |float| format!("float {float}"));
    format!(
        "{} · {} · {float}",
        counted(shafts, "shaft"),
        counted(treadles, "treadle")
    )
}

#[derive(Properties, PartialEq)]
pub struct SwatchCardProps {
    pub swatch: Swatch,
    pub colouring: Colouring,
    pub layout: Layout,
    /// Its heading when it has no number.
    pub stand_in: AttrValue,
    /// Its name in the collection.
    pub kept_as: Option<AttrValue>,
}

/// A weave of the catalogue, which opens in Draw or in Compare.
#[component]
pub fn SwatchCard(props: &SwatchCardProps) -> Html {
    let Swatch {
        pattern,
        number,
        name,
        shafts,
        treadles,
        float,
        ..
    } = &props.swatch;
    let draft = Rc::new(Draft::new(pattern.clone()).coloured(props.colouring.clone()));
    let heading = number.map_or_else(
        || props.stand_in.to_string(),
        |number| format!("No. {}", grouped(number)),
    );
    let tag = match (&props.kept_as, name) {
        (Some(kept_as), _) => Some(format!("Already in your collection as {kept_as}")),
        (None, name) => name.clone().map(|name| props.layout.name(name).to_string()),
    };
    html! {
        <li class="card swatch">
            <a href={link::to_slot(Slot::Draw, &draft)}>
                <Sample draft={draft.clone()} layout={props.layout} />
                <strong>{ &heading }</strong>
                <small>{ loom_needs(*shafts, *treadles, *float) }</small>
                if let Some(tag) = tag {
                    <span class="tag">{ tag }</span>
                }
            </a>
            <a
                class="button square corner"
                href={link::to_slot(Slot::B, &draft)}
                title="Open in Compare"
                aria-label={format!("Compare {heading}")}
            >
                { Icon::COMPARE.view() }
            </a>
        </li>
    }
}
