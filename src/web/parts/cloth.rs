use std::rc::Rc;

use yew::prelude::*;

use crate::{
    draft::{BySet, Draft},
    render::{ClothView, Layout},
    web::{hooks::use_size, platform::canvas},
};

#[derive(Properties, PartialEq)]
pub struct ClothProps {
    pub draft: Rc<Draft>,
    pub label: AttrValue,
    /// The page's pixels to a thread.
    #[prop_or(10)]
    pub pitch: usize,
    /// Shows a whole piece of so many ends and picks, as large as fits, in place of endless cloth.
    #[prop_or_default]
    pub piece: Option<BySet<usize>>,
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
    let fitted = |piece: BySet<usize>| width as usize / piece.warp.max(1);
    let view = ClothView {
        pitch: canvas::pixels(props.piece.map_or(props.pitch, fitted) as f64),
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
