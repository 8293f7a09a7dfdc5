//! Turns the pointer and the keyboard on a grid into edits.

use std::{cell::RefCell, rc::Rc};

use web_sys::Element;
use yew::prelude::*;

use super::{tools::Tool, viewport::Viewport};
use crate::{
    app::{Edit, Press},
    draft::{Draft, Plan},
    render::{Layout, Place, Ruler, Sheet, Square},
    web::platform::canvas,
};

const MAIN_BUTTON: i16 = 0;
const MIDDLE_BUTTON: i16 = 1;

/// A [`Sheet`] that owns what it shows, for event handlers to hold.
#[derive(Clone)]
pub struct OwnedSheet {
    pub draft: Rc<Draft>,
    pub plan: Option<Rc<Plan>>,
    pub layout: Layout,
    pub is_coloured: bool,
}

impl OwnedSheet {
    pub fn as_sheet(&self) -> Sheet<'_> {
        Sheet {
            draft: &self.draft,
            plan: self.plan.as_deref(),
            layout: self.layout,
            is_coloured: self.is_coloured,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Drag {
    /// A pointer is drawing or selecting.
    Stroke { pointer: i32, square: Square },
    /// A pointer is scrolling, and was last here.
    Pan { x: i32, y: i32 },
    /// The arrow keys are drawing or selecting, while Shift is held.
    Keys,
}

/// What lasts between events. It is not a Yew state, which would lag behind quick keys.
#[derive(Default)]
pub struct InputState {
    /// As last painted.
    pub rulers: [Ruler; 2],
    drag: Option<Drag>,
    cursor: Option<(Place, Place)>,
    /// A finger is down with the drawing tool. Only if it taps does it draw.
    awaits_tap: bool,
}

#[derive(Clone)]
pub struct GridInput {
    pub sheet: OwnedSheet,
    pub tool: Tool,
    pub viewport: Viewport,
    pub canvas: NodeRef,
    pub state: Rc<RefCell<InputState>>,
    pub on_edit: Callback<Edit>,
    /// Told whether the keyboard's cursor is to be shown, each time that it may have moved.
    pub on_cursor: Callback<bool>,
}

impl GridInput {
    /// Makes a callback of one of the methods below.
    pub fn handler<E: 'static>(&self, handle: fn(&Self, E)) -> Callback<E> {
        let input = self.clone();
        Callback::from(move |event| handle(&input, event))
    }

    /// The keyboard's cursor, kept within a sheet that may have shrunk.
    pub fn cursor(&self) -> (Place, Place) {
        let first = (Place::Thread(0), Place::Thread(0));
        let cursor = self.state.borrow().cursor.unwrap_or(first);
        self.stepped(cursor, 0, 0)
    }

    pub fn square_at(&self, (across, down): (Place, Place)) -> Option<Square> {
        self.sheet.as_sheet().square(across, down)
    }

    pub fn pointer_down(&self, event: PointerEvent) {
        let is_main_button = event.button() == MAIN_BUTTON;
        let awaits_tap = event.pointer_type() == "touch" && self.tool == Tool::Draw;
        self.state.borrow_mut().awaits_tap = awaits_tap;
        if !event.is_primary() {
            self.abandon();
        } else if awaits_tap {
            // The browser tells a tap, which ends in a click, from a swipe, which scrolls.
        } else if event.button() == MIDDLE_BUTTON || (is_main_button && self.tool == Tool::Pan) {
            self.start_pan(&event);
        } else if is_main_button {
            self.start_stroke(&event);
        }
    }

    pub fn click(&self, event: MouseEvent) {
        let is_tap = std::mem::take(&mut self.state.borrow_mut().awaits_tap);
        if is_tap && let Some(square) = self.places_under(&event).and_then(|at| self.square_at(at))
        {
            self.press(square, false);
            self.on_edit.emit(Edit::Release);
        }
    }

    pub fn pointer_move(&self, event: PointerEvent) {
        let drag = self.state.borrow().drag;
        match drag {
            Some(Drag::Stroke {
                pointer,
                square: last,
            }) if pointer == event.pointer_id() => {
                let square = self.places_under(&event).and_then(|at| self.square_at(at));
                if let Some(square) = square.filter(|square| *square != last) {
                    self.replace_drag(Some(Drag::Stroke { pointer, square }));
                    self.on_edit.emit(Edit::Drag(square));
                }
            }
            Some(Drag::Pan { x, y }) => {
                self.pan_from(&event);
                self.viewport
                    .scroll_by(x - event.client_x(), y - event.client_y());
            }
            _ => {}
        }
    }

    pub fn pointer_up(&self, _: PointerEvent) {
        self.release();
    }

    pub fn pointer_cancel(&self, _: PointerEvent) {
        self.abandon();
    }

    pub fn key_down(&self, event: KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let from = self.cursor();
        let mut to = from;
        match event.key().as_str() {
            " " | "Enter" => {
                if let Some(square) = self.square_at(from) {
                    self.press(square, event.shift_key());
                }
                self.on_edit.emit(Edit::Release);
            }
            "Escape" => self.on_edit.emit(Edit::Deselect),
            key => {
                let Some((right, down)) = step_of(key) else {
                    return;
                };
                to = self.stepped(from, right, down);
                if event.shift_key() {
                    self.drag_with_keys(from, to);
                }
            }
        }
        event.prevent_default();
        self.state.borrow_mut().cursor = Some(to);
        self.viewport.reveal(to.into());
        self.on_cursor.emit(true);
    }

    pub fn key_up(&self, event: KeyboardEvent) {
        if event.key() == "Shift" {
            self.release();
        }
    }

    pub fn focus(&self, event: FocusEvent) {
        let grid: Element = event.target_unchecked_into();
        let is_by_keyboard = grid.matches(":focus-visible").unwrap_or(false);
        self.on_cursor.emit(is_by_keyboard);
    }

    pub fn blur(&self, _: FocusEvent) {
        self.release();
        self.on_cursor.emit(false);
    }

    fn start_pan(&self, event: &PointerEvent) {
        // A finger scrolls by itself.
        if event.pointer_type() != "touch" {
            self.capture(event);
            self.pan_from(event);
        }
    }

    fn pan_from(&self, event: &PointerEvent) {
        self.replace_drag(Some(Drag::Pan {
            x: event.client_x(),
            y: event.client_y(),
        }));
    }

    fn start_stroke(&self, event: &PointerEvent) {
        if let Some(places) = self.places_under(event)
            && let Some(square) = self.square_at(places)
        {
            let pointer = event.pointer_id();
            self.capture(event);
            self.replace_drag(Some(Drag::Stroke { pointer, square }));
            self.press(square, event.shift_key());
            self.state.borrow_mut().cursor = Some(places);
            self.on_cursor.emit(false);
        }
    }

    fn drag_with_keys(&self, from: (Place, Place), to: (Place, Place)) {
        let Some(start) = self.square_at(from) else {
            return;
        };
        if self.replace_drag(Some(Drag::Keys)).is_none() {
            self.press(start, false);
        }
        if let Some(square) = self.square_at(to) {
            self.on_edit.emit(Edit::Drag(square));
        }
    }

    fn press(&self, square: Square, adds: bool) {
        self.on_edit.emit(Edit::Press(Press {
            square,
            selects: self.tool == Tool::Select,
            adds,
            strip_length: None,
        }));
    }

    fn release(&self) {
        if let Some(Drag::Stroke { .. } | Drag::Keys) = self.replace_drag(None) {
            self.on_edit.emit(Edit::Release);
        }
    }

    fn abandon(&self) {
        if let Some(Drag::Stroke { .. }) = self.replace_drag(None) {
            self.on_edit.emit(Edit::Abandon);
        }
    }

    fn replace_drag(&self, drag: Option<Drag>) -> Option<Drag> {
        std::mem::replace(&mut self.state.borrow_mut().drag, drag)
    }

    fn capture(&self, event: &PointerEvent) {
        if let Some(canvas) = self.canvas.cast::<Element>() {
            _ = canvas.set_pointer_capture(event.pointer_id());
        }
    }

    fn stepped(&self, (column, row): (Place, Place), right: isize, down: isize) -> (Place, Place) {
        let [columns, rows] = self.viewport.axes;
        (columns.step(column, right), rows.step(row, down))
    }

    fn places_under(&self, event: &MouseEvent) -> Option<(Place, Place)> {
        let bounds = self.canvas.cast::<Element>()?.get_bounding_client_rect();
        let pixel = |offset: f64| (offset.max(0.0) * canvas::scale()) as usize;
        let x = pixel(f64::from(event.client_x()) - bounds.left());
        let y = pixel(f64::from(event.client_y()) - bounds.top());
        let [across, down] = &self.state.borrow().rulers;
        across.place_at(x).zip(down.place_at(y))
    }
}

/// How far a key moves the cursor, to the right and down.
fn step_of(key: &str) -> Option<(isize, isize)> {
    match key {
        "ArrowLeft" => Some((-1, 0)),
        "ArrowRight" => Some((1, 0)),
        "ArrowUp" => Some((0, -1)),
        "ArrowDown" => Some((0, 1)),
        "Home" => Some((-10, 0)),
        "End" => Some((10, 0)),
        "PageUp" => Some((0, -10)),
        "PageDown" => Some((0, 10)),
        _ => None,
    }
}
