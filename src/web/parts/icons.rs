//! Icons, and other pictures in SVG.

use yew::prelude::*;

/// A path on a 20 x 20 square.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const UNDO: Self = Self("M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H8");
    pub const REDO: Self = Self("m13 4 4 4-4 4m4-4H8a4 4 0 0 0 0 8h4");
    pub const LEFT: Self = Self("M9 5l-5 5 5 5m-5-5h12");
    pub const RIGHT: Self = Self("m11 5 5 5-5 5m5-5H4");
    pub const UP: Self = Self("m5 9 5-5 5 5m-5-5v12");
    pub const DOWN: Self = Self("m5 11 5 5 5-5m-5 5V4");
    pub const PLUS: Self = Self("M10 4v12M4 10h12");
    pub const MINUS: Self = Self("M4 10h12");
    pub const CLOSE: Self = Self("m5 5 10 10M15 5 5 15");
    pub const PREVIOUS: Self = Self("m12 5-5 5 5 5");
    pub const NEXT: Self = Self("m8 5 5 5-5 5");
    pub const FIRST: Self = Self("m14 5-5 5 5 5M6 5v10");
    pub const LAST: Self = Self("m6 5 5 5-5 5m8-10v10");
    pub const TICK: Self = Self("m4 11 4 4 8-10");
    pub const WARNING: Self = Self("M10 3 2 17h16zm0 5v4m0 2.5v.1");
    pub const HELP: Self = Self("M7 7a3 3 0 1 1 4.5 2.6C10.5 10.2 10 11 10 12m0 3.5v.1");
    pub const COMPARE: Self = Self("M3 4h5.5v12H3zm8.5 0H17v12h-5.5z");
    pub const PENCIL: Self = Self("m4 16 1-4 8-8 3 3-8 8zm7-10 3 3");
    pub const BIN: Self = Self("M4 6h12M8 6V4h4v2m-6 0 1 10h6l1-10");
    pub const SELECT: Self = Self("M4 7V4h3m6 0h3v3m0 6v3h-3m-6 0H4v-3");
    pub const FIT: Self = Self("M3 4h14v12H3zm3.5 6h7M8 8l-2 2 2 2m4-4 2 2-2 2");
    pub const PAN: Self =
        Self("M10 3v14M3 10h14M8 5l2-2 2 2m-4 10 2 2 2-2M5 8l-2 2 2 2m10-4 2 2-2 2");
}

#[derive(Properties, PartialEq)]
pub struct IconImageProps {
    pub icon: Icon,
}

#[component]
pub fn IconImage(IconImageProps { icon }: &IconImageProps) -> Html {
    html! {
        <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
            <path d={icon.0} />
        </svg>
    }
}

#[derive(Properties, PartialEq)]
pub struct InlineSvgProps {
    /// Inserted unchecked, so it must be the renderer's own, which holds only numbers.
    pub svg: AttrValue,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn InlineSvg(InlineSvgProps { svg, class }: &InlineSvgProps) -> Html {
    html! {
        <div class={class.clone()}>{ Html::from_html_unchecked(svg.clone()) }</div>
    }
}
