//! Cloth that can be zoomed and dragged, by wheel, pinch, pointer and keys.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::{
    picture::ClothPicture,
    tools::{Scale, ZOOM_STEP, ZoomTools},
};
use crate::{
    app::Slot,
    cloth::{Frame, Look, Move, Sizes, Stage, Viewpoint},
    draft::BySet,
    web::{
        handle::App,
        hooks::use_size,
        platform::events::{self, has_command_key, is_within},
    },
};

/// How many pixels an arrow key moves the cloth.
const ARROW_STEP: f64 = 60.0;

#[derive(Properties, PartialEq)]
pub struct ClothViewerProps {
    pub app: App,
    pub slot: Slot,
    pub sizes: Rc<Sizes>,
    pub look: Look,
}

#[component]
pub fn ClothViewer(props: &ClothViewerProps) -> Html {
    let app = &props.app;
    let editor = app.editor(props.slot);
    let preferences = app.state.preferences;
    let container = use_node_ref();
    let size = use_size(&container);
    let banded_picks = use_memo(editor.draft().clone(), |draft| draft.banded_picks());
    let stage = Stage {
        sizes: props.sizes.clone(),
        draft: editor.draft().size(),
        banded_picks: *banded_picks,
        room: pair(size.0.max(1), size.1.max(1)),
        dpi: preferences.screen_dpi.into(),
    };
    let viewpoint = use_mut_ref(Viewpoint::default);
    // Another weave is first seen as it would be on its own.
    use_memo(editor.document().id.clone(), |_| viewpoint.take());
    let camera = viewpoint.borrow().camera(&stage);
    let is_true_size = viewpoint.borrow().is_true_size();
    let scales = stage.scales();

    let update = use_force_update();
    let on_move = Callback::from(move |change: Move| {
        if viewpoint.borrow_mut().make(change, &stage) {
            update.force_update();
        }
    });
    let onwheel = on_event(&container, &on_move, wheel_move);
    let onpointerdown = on_event(&container, &on_move, |event: &PointerEvent, container| {
        if event.button() != 0 || is_within(event, "button, input") {
            return None;
        }
        _ = container.set_pointer_capture(event.pointer_id());
        Some(Move::Press(event.pointer_id(), point_of(event, container)))
    });
    let onpointermove = on_event(&container, &on_move, |event: &PointerEvent, container| {
        Some(Move::Slide(event.pointer_id(), point_of(event, container)))
    });
    let release = on_move.reform(|event: PointerEvent| Move::Release(event.pointer_id()));
    let onkeydown = on_event(&container, &on_move, |event, _| key_move(event));
    let label = match props.look {
        Look::Face => "The face of the cloth",
        Look::Back => "The back of the cloth",
        Look::Flat => "The flat drawdown in colour",
    };
    html! {
        <div
            ref={container}
            class="cloth viewer"
            role="group"
            tabindex="0"
            aria-label="Zoom and move the cloth"
            {onwheel}
            {onpointerdown}
            {onpointermove}
            onpointerup={&release}
            onpointercancel={&release}
            {onkeydown}
        >
            <ClothPicture
                draft={editor.draft()}
                {label}
                look={props.look}
                layout={preferences.layout}
                frame={Frame::Camera(camera)}
                {size}
            />
            <ZoomTools
                can_zoom_out={camera.scale > *scales.start()}
                can_zoom_in={camera.scale < *scales.end()}
                {is_true_size}
                {on_move}
            />
            <Scale {app} bar={camera.scale_bar(preferences.units)} {is_true_size} />
        </div>
    }
}

fn pair(across: impl Into<f64>, down: impl Into<f64>) -> BySet<f64> {
    BySet {
        warp: across.into(),
        weft: down.into(),
    }
}

/// A listener that makes the move, if any, that an event stands for.
fn on_event<E: 'static>(
    container: &NodeRef,
    on_move: &Callback<Move>,
    move_of: fn(&E, &Element) -> Option<Move>,
) -> Callback<E> {
    let container = container.clone();
    let on_move = on_move.clone();
    Callback::from(move |event: E| {
        if let Some(change) = container.cast().and_then(|it| move_of(&event, &it)) {
            on_move.emit(change);
        }
    })
}

fn point_of(event: &MouseEvent, container: &Element) -> BySet<f64> {
    let bounds = container.get_bounding_client_rect();
    let [x, y] = events::point_of(event);
    pair(x - bounds.left(), y - bounds.top())
}

fn wheel_move(event: &WheelEvent, container: &Element) -> Option<Move> {
    event.prevent_default();
    let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
    let pixels = event.delta_y() * if is_in_pixels { 1.0 } else { 33.0 };
    // A pinch on a trackpad comes as small turns of the wheel, with Control held.
    let speed = if event.ctrl_key() { 0.01 } else { 0.002 };
    let factor = (-pixels * speed).clamp(-0.5, 0.5).exp();
    Some(Move::Zoom(factor, Some(point_of(event, container))))
}

fn key_move(event: &KeyboardEvent) -> Option<Move> {
    if has_command_key(event) || is_within(event, "input") {
        return None;
    }
    let change = match event.key().as_str() {
        "+" | "=" => Move::Zoom(ZOOM_STEP, None),
        "-" => Move::Zoom(1.0 / ZOOM_STEP, None),
        "0" => Move::Reset,
        "ArrowLeft" => Move::Drag(pair(ARROW_STEP, 0)),
        "ArrowRight" => Move::Drag(pair(-ARROW_STEP, 0)),
        "ArrowUp" => Move::Drag(pair(0, ARROW_STEP)),
        "ArrowDown" => Move::Drag(pair(0, -ARROW_STEP)),
        _ => return None,
    };
    event.prevent_default();
    event.stop_propagation();
    Some(change)
}
