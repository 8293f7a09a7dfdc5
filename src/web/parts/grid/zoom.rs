//! The size of a grid's squares.

use std::{cell::RefCell, rc::Rc};

use yew::prelude::*;

use super::{
    input::InputState,
    pinch::{Stretch, use_stretching},
    viewport::Fitting,
};
use crate::{
    app::Id,
    web::{hooks::set_to, platform::canvas},
};

/// The sizes of a cell that the buttons step through. All sizes here are in the page's pixels.
pub const ZOOMS: &[usize] = &[1, 2, 3, 4, 6, 8, 11, 14, 18, 24, 32, 44, 64, 96];
const LARGEST_CELL: f64 = 96.0;
/// The least and the most at which a drawdown begins, and a whole draft.
const FIRST_CELLS: (f64, f64) = (6.0, LARGEST_CELL);
const FIRST_CELLS_WITH_PLAN: (f64, f64) = (14.0, 36.0);

#[derive(Clone, Copy, PartialEq)]
enum Zoom {
    /// Fitted to the frame, unless that would make the squares too small to work on.
    Workable,
    /// Fitted to the frame, however small that makes them.
    Whole,
    Chosen(f64),
}

pub struct ZoomSetting {
    /// The element that scrolls.
    pub node: NodeRef,
    pub input: Rc<RefCell<InputState>>,
    pub fitting: Fitting,
    pub has_plan: bool,
    /// Another weave begins fitted to the frame.
    pub opening: Id,
}

pub struct ZoomState {
    /// In the screen's pixels.
    pub cell: usize,
    pub choose: Callback<usize>,
    pub fit: Callback<()>,
}

#[hook]
pub fn use_zoom(setting: ZoomSetting) -> ZoomState {
    let zoom = use_state(|| Zoom::Workable);
    let refit = set_to(&zoom, Zoom::Workable);
    use_effect_with(setting.opening.clone(), move |_| refit.emit(()));

    let fitting = &setting.fitting;
    let (least, most) = match setting.has_plan {
        true => FIRST_CELLS_WITH_PLAN,
        false => FIRST_CELLS,
    };
    // Zooming stops before the threading and treadling would have to scroll out of sight.
    let largest = (fitting.pinned as f64 / canvas::scale()).clamp(least, LARGEST_CELL);
    let cell = match *zoom {
        Zoom::Workable => fitting.workable(least).min(canvas::pixels(most)),
        Zoom::Whole => fitting.whole.clamp(1, canvas::pixels(LARGEST_CELL)),
        Zoom::Chosen(size) => canvas::pixels(size),
    };
    let size = match *zoom {
        Zoom::Chosen(size) => size,
        Zoom::Workable | Zoom::Whole => cell as f64 / canvas::scale(),
    };

    let input = setting.input;
    let setter = zoom.setter();
    let zoom_round = Callback::from(move |(wanted, pixels): (f64, Option<[usize; 2]>)| {
        anchor(&mut input.borrow_mut(), pixels);
        setter.set(Zoom::Chosen(wanted.clamp(1.0, largest.max(size))));
    });
    let node = setting.node.clone();
    let stretch = zoom_round.reform(move |Stretch { factor, centre }| {
        let pixels = node.cast().map(|sheet| canvas::pixel_at(&sheet, centre));
        (size * factor, pixels)
    });
    use_stretching(&setting.node, stretch);
    ZoomState {
        cell,
        choose: zoom_round.reform(|size: usize| (size as f64, None)),
        fit: set_to(&zoom, Zoom::Whole),
    }
}

/// Notes the threads at a point, or at the middle, so that they can be kept there.
fn anchor(input: &mut InputState, pixels: Option<[usize; 2]>) {
    input.anchors = Some([0, 1].map(|side| {
        let ruler = &input.rulers[side];
        let pixel = pixels.map_or(ruler.length / 2, |pixels| pixels[side]);
        ruler.thread_near(pixel).map(|thread| (thread, pixel))
    }));
}
