//! What lies over the cloth: the zoom buttons and the scale.

use yew::prelude::*;

use crate::{
    cloth::{Move, ScaleBar},
    web::{
        handle::App,
        parts::{Button, ButtonGroup, Icon, Slider},
    },
};

/// How much one press of a button or key zooms.
pub const ZOOM_STEP: f64 = 1.5;
/// The page's pixels to a real inch lie between these on any screen.
const LEAST_DPI: u16 = 60;
const MOST_DPI: u16 = 200;

#[derive(Properties, PartialEq)]
pub struct ZoomToolsProps {
    pub can_zoom_out: bool,
    pub can_zoom_in: bool,
    pub is_true_size: bool,
    pub on_move: Callback<Move>,
}

/// They show while the cloth is pointed at or has the focus.
#[component]
pub fn ZoomTools(props: &ZoomToolsProps) -> Html {
    let makes = |change: Move| props.on_move.reform(move |()| change);
    html! {
        <div class="row tight cloth-tools">
            <ButtonGroup label="Size">
                <Button
                    label="True size"
                    is_pressed={props.is_true_size}
                    on_click={makes(if props.is_true_size { Move::Reset } else { Move::TrueSize })}
                />
                <Button label="Whole draft" on_click={makes(Move::Whole)} />
            </ButtonGroup>
            <ButtonGroup label="Zoom">
                <Button
                    label="Zoom out of the cloth"
                    icon={Icon::MINUS}
                    is_enabled={props.can_zoom_out}
                    on_click={makes(Move::Zoom(1.0 / ZOOM_STEP, None))}
                />
                <Button
                    label="Zoom into the cloth"
                    icon={Icon::PLUS}
                    is_enabled={props.can_zoom_in}
                    on_click={makes(Move::Zoom(ZOOM_STEP, None))}
                />
            </ButtonGroup>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ScaleProps {
    pub app: App,
    pub bar: ScaleBar,
    pub is_true_size: bool,
}

/// A browser does not know how large its screen is, so true size can be set against a ruler.
#[component]
pub fn Scale(props: &ScaleProps) -> Html {
    let dpi = props.app.state.preferences.screen_dpi;
    let set_dpi = props.app.prefers(|preferences, steps: u64| {
        preferences.screen_dpi = LEAST_DPI + steps as u16;
    });
    html! {
        <div class="cloth-scale">
            <span class="bar" style={format!("width:{:.1}px", props.bar.pixels)} />
            <span>{ &props.bar.label }</span>
            if props.is_true_size {
                <div class="row tight">
                    <span aria-hidden="true">{ "Match to a ruler" }</span>
                    <Slider
                        label="Match to a ruler"
                        value={u64::from(dpi.saturating_sub(LEAST_DPI))}
                        max={u64::from(MOST_DPI - LEAST_DPI)}
                        value_text={format!("{dpi} pixels an inch")}
                        on_change={set_dpi}
                    />
                </div>
            }
        </div>
    }
}
