//! Small pictures of weaves and yarns.

use std::rc::Rc;

use yew::prelude::*;

use super::cloth::use_picture;
use crate::{
    app::{stored::Record, work::PaintSwatch},
    cloth::SwatchView,
    draft::{Draft, Rgb},
    render::{Layout, Raster, Thumbnail},
    weave::Pattern,
    web::{
        hooks::{Status, use_size},
        platform::canvas,
    },
};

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
    let container = use_node_ref();
    let picture = use_node_ref();
    let (width, height) = use_size(&container);
    let density = canvas::cloth_density(width, height);
    let job = (width > 0 && height > 0).then(|| PaintSwatch {
        draft: props.draft.clone(),
        view: SwatchView {
            layout: props.layout,
            width: canvas::covering(width, density),
            height: canvas::covering(height, density),
            density,
        },
    });
    let is_busy = use_picture(&picture, job, density).status == Status::Pending;
    html! {
        <span ref={container} class="sample" aria-hidden="true" aria-busy={is_busy.to_string()}>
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
