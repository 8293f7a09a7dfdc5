//! Small pictures of weaves and yarns.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::cloth::covering;
use crate::{
    app::stored::Record,
    draft::{Draft, Rgb},
    render::{ClothView, Layout, Raster, Thumbnail},
    weave::Pattern,
    web::platform::canvas,
};

/// A larger weave's grid would be too fine to read in a sample's corner.
const LONGEST_SIDE_IN_CORNER: usize = 24;

#[derive(Properties, PartialEq)]
pub struct ColourDotProps {
    pub colour: Rgb,
}

#[component]
pub fn ColourDot(ColourDotProps { colour }: &ColourDotProps) -> Html {
    html! {
        <span class="dot" style={format!("background:{colour:#}")} />
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct MiniGridProps {
    pub pattern: Pattern,
    pub layout: Layout,
    /// In the page's pixels.
    pub side: usize,
}

#[component]
pub fn MiniGrid(props: &MiniGridProps) -> Html {
    let picture = use_node_ref();
    use_effect_with((picture.clone(), props.clone()), |(picture, props)| {
        let side = canvas::pixels(props.side as f64);
        let thumbnail = Thumbnail::new(&props.pattern, props.layout, side);
        let (width, height) = thumbnail.extent();
        let mut raster = Raster::new(width, height);
        thumbnail.paint(0, 0, &mut raster);
        if let Some(picture) = picture.cast() {
            canvas::show(&picture, &raster);
        }
    });
    html! {
        <canvas ref={picture} class="mini-grid" aria-hidden="true" />
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct SampleProps {
    pub draft: Rc<Draft>,
    pub layout: Layout,
}

/// A piece of cloth with its grid in the corner. It is marked busy until it is painted.
#[component]
pub fn Sample(props: &SampleProps) -> Html {
    let picture = use_node_ref();
    use_effect_with((picture.clone(), props.clone()), |(picture, props)| {
        if let Some(picture) = picture.cast() {
            paint_sample_soon(picture, props.draft.clone(), props.layout);
        }
    });
    html! {
        <span class="sample" aria-hidden="true">
            <canvas ref={picture} />
        </span>
    }
}

#[derive(Properties, PartialEq)]
pub struct RecordSampleProps {
    pub record: Record,
    pub layout: Layout,
}

/// The sample of a stored weave. It is blank if that cannot be read.
#[component]
pub fn RecordSample(props: &RecordSampleProps) -> Html {
    let draft = use_memo(props.record.clone(), |record| record.draft().map(Rc::new));
    match &*draft {
        Ok(draft) => html! {
            <Sample {draft} layout={props.layout} />
        },
        Err(_) => html! {
            <span class="sample unread" />
        },
    }
}

fn paint_sample_soon(picture: HtmlCanvasElement, draft: Rc<Draft>, layout: Layout) {
    let Some(frame) = picture.parent_element() else {
        return;
    };
    _ = frame.set_attribute("aria-busy", "true");
    canvas::paint_soon(move || {
        if frame.is_connected() {
            let width = covering(frame.client_width());
            let height = covering(frame.client_height());
            canvas::show(&picture, &sample_raster(&draft, layout, width, height));
            _ = frame.remove_attribute("aria-busy");
        }
    });
}

fn sample_raster(draft: &Draft, layout: Layout, width: usize, height: usize) -> Raster {
    let side = draft.size().longer_side();
    let pitch = match side {
        ..=8 => 7.0,
        9..=16 => 5.0,
        17..=48 => 3.0,
        _ => 2.0,
    };
    let view = ClothView {
        pitch: canvas::pixels(pitch),
        shows_back: false,
        layout,
    };
    let mut raster = canvas::cloth(draft, view, width, height);
    if side <= LONGEST_SIDE_IN_CORNER {
        let grid_side = canvas::pixels(if side > 8 { 48.0 } else { 40.0 });
        let grid = Thumbnail::new(draft.pattern(), layout, grid_side);
        let (grid_width, grid_height) = grid.extent();
        let margin = canvas::pixels(9.0);
        let left = width.saturating_sub(grid_width + margin);
        let top = height.saturating_sub(grid_height + margin);
        grid.paint_mount(left, top, canvas::pixels(3.0), &mut raster);
        grid.paint(left, top, &mut raster);
    }
    raster
}
