//! Cloth on the page. The workers draw it.

mod picture;
mod tools;
mod viewer;

use std::rc::Rc;

pub(super) use picture::use_picture;
pub use viewer::ClothViewer;
use yew::prelude::*;

use self::picture::ClothPicture;
use crate::{
    cloth::{Frame, Look},
    draft::{BySet, Draft},
    render::Layout,
    web::hooks::use_size,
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

/// Cloth that fills its box, with no controls.
#[component]
pub fn Cloth(props: &ClothProps) -> Html {
    let container = use_node_ref();
    let size = use_size(&container);
    let frame = match props.piece {
        Some(piece) => Frame::Piece(piece),
        None => Frame::Pitch(props.pitch as f64),
    };
    html! {
        <div ref={container} class={classes!("cloth", props.piece.map(|_| "whole"))}>
            <ClothPicture
                draft={&props.draft}
                label={&props.label}
                look={if props.shows_back { Look::Back } else { Look::Face }}
                layout={props.layout}
                {frame}
                {size}
            />
        </div>
    }
}
