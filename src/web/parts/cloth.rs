use std::rc::Rc;

use yew::prelude::*;

use crate::{
    draft::Draft,
    render::{ClothView, Layout},
    web::{hooks::use_size, platform::canvas},
};

#[derive(Properties, PartialEq)]
pub struct ClothProps {
    pub draft: Rc<Draft>,
    pub label: AttrValue,
    /// The page's pixels to a thread.
    pub pitch: usize,
    pub layout: Layout,
    #[prop_or_default]
    pub shows_back: bool,
}

/// Cloth that fills its box.
#[component]
pub fn Cloth(props: &ClothProps) -> Html {
    let frame = use_node_ref();
    let picture = use_node_ref();
    let (width, height) = use_size(&frame);
    let view = ClothView {
        pitch: canvas::pixels(props.pitch as f64),
        shows_back: props.shows_back,
        layout: props.layout,
    };
    let inputs = (picture.clone(), props.draft.clone(), view, width, height);
    use_effect_with(inputs, move |(picture, draft, ..)| {
        if let Some(picture) = picture.cast().filter(|_| width > 0) {
            let cloth = canvas::cloth(draft, view, covering(width), covering(height));
            canvas::show(&picture, &cloth);
        }
    });
    html! {
        <div ref={frame} class="cloth" role="img" aria-label={&props.label}>
            <canvas ref={picture} />
        </div>
    }
}

/// Enough of the screen's pixels to cover a length that the browser may have rounded down.
pub(super) fn covering(length: i32) -> usize {
    canvas::pixels(f64::from(length + 1))
}
