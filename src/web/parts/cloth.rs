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
    let (frame, picture) = (use_node_ref(), use_node_ref());
    let (width, height) = use_size(&frame);
    let view = ClothView {
        pitch: canvas::pixels(props.pitch as f64),
        shows_back: props.shows_back,
        layout: props.layout,
    };
    use_effect_with(
        (picture.clone(), props.draft.clone(), view, width, height),
        move |(picture, draft, ..)| {
            if let Some(picture) = picture.cast().filter(|_| width > 0) {
                let [width, height] =
                    [width, height].map(|length| canvas::pixels(f64::from(length + 1)));
                canvas::show(&picture, &canvas::cloth(draft, view, width, height));
            }
        },
    );
    html! {
        <div ref={frame} class="cloth" role="img" aria-label={props.label.clone()}>
            <canvas ref={picture} />
        </div>
    }
}
