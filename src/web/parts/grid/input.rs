//! Turns the pointer on a grid into edits.

use std::{cell::RefCell, rc::Rc};

use web_sys::Element;
use yew::prelude::*;

use super::{tools::Tool, viewport::Viewport};
use crate::{
    app::{Edit, Press, Slot},
    draft::{Draft, Plan, Region},
    render::{Layout, Place, Ruler, Sheet, Square},
    web::platform::{canvas, events::point_of},
};

const MAIN_BUTTON: i16 = 0;
const MIDDLE_BUTTON: i16 = 1;

/// A square of the sheet: its place across, and its place down.
pub type Cursor = (Place, Place);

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
pub enum Drag {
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
    pub cursor: Option<Cursor>,
    /// A digit has just set the last thread, so the next adds one.
    pub is_past_last: bool,
    /// The cursor came here with Shift held, so Shift and an arrow go on with that selection.
    pub was_dragged: bool,
    /// The cursor is to be scrolled into view, once the sheet has its new size.
    pub follows_cursor: bool,
    /// After a zoom, the thread of each axis that is to stay at its pixel.
    pub anchors: Option<[Option<(Place, usize)>; 2]>,
    pub pointed: Option<Cursor>,
    /// A finger is down. Only if it taps does it draw or select.
    awaits_tap: bool,
}

#[derive(Clone)]
pub struct GridInput {
    pub slot: Slot,
    pub sheet: OwnedSheet,
    pub tool: Tool,
    pub viewport: Viewport,
    pub selection: Option<Region>,
    pub canvas: NodeRef,
    /// Where to say what is pointed at.
    pub readout: NodeRef,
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

    pub fn square_at(&self, (across, down): Cursor) -> Option<Square> {
        self.sheet.as_sheet().square(across, down)
    }

    pub fn pointer_down(&self, event: PointerEvent) {
        let is_main_button = event.button() == MAIN_BUTTON;
        let awaits_tap = event.pointer_type() == "touch" && self.tool != Tool::Pan;
        self.state.borrow_mut().awaits_tap = awaits_tap && event.is_primary();
        self.point_at(self.places_under(&event));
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
        let square = self.places_under(&event).and_then(|at| self.square_at(at));
        let Some(square) = square.filter(|_| is_tap) else {
            return;
        };
        self.tap(
            square,
            self.is_selecting() || self.is_on_numbers(&event),
            false,
        );
    }

    /// A finger leaves whenever it is lifted, and what it touched stays named.
    pub fn pointer_leave(&self, event: PointerEvent) {
        if event.pointer_type() != "touch" {
            self.point_at(None);
        }
    }

    pub fn pointer_move(&self, event: PointerEvent) {
        self.point_at(self.places_under(&event));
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
        self.point_at(None);
        self.abandon();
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

    /// A drag along the threads' numbers selects them, whatever the tool.
    fn start_stroke(&self, event: &PointerEvent) {
        if let Some(places) = self.places_under(event)
            && let Some(square) = self.square_at(places)
        {
            let pointer = event.pointer_id();
            self.capture(event);
            self.replace_drag(Some(Drag::Stroke { pointer, square }));
            let selects = self.is_selecting() || self.is_on_numbers(event);
            self.press(square, selects, event.shift_key());
            self.set_cursor(places);
            self.on_cursor.emit(false);
        }
    }

    pub fn is_selecting(&self) -> bool {
        self.tool == Tool::Select
    }

    /// A press with no drag. Of two that select, the second stretches what the first began.
    pub fn tap(&self, square: Square, selects: bool, adds: bool) {
        let stretches = selects && self.selection.is_some_and(Region::is_single);
        self.press(square, selects, adds || stretches);
        self.on_edit.emit(Edit::Release);
    }

    pub fn press(&self, square: Square, selects: bool, adds: bool) {
        self.on_edit.emit(Edit::Press(Press {
            square,
            selects,
            adds,
            strip_length: None,
        }));
    }

    /// Says what is pointed at. It is written straight to the page, to spare a repaint.
    pub fn show_pointed(&self) {
        let square = self
            .state
            .borrow()
            .pointed
            .and_then(|it| self.square_at(it));
        let text = square.map(|square| self.sheet.as_sheet().locate(square));
        if let Some(readout) = self.readout.get() {
            readout.set_text_content(text.as_deref());
        }
    }

    fn point_at(&self, places: Option<Cursor>) {
        if std::mem::replace(&mut self.state.borrow_mut().pointed, places) != places {
            self.show_pointed();
        }
    }

    pub fn release(&self) {
        if let Some(Drag::Stroke { .. } | Drag::Keys) = self.replace_drag(None) {
            self.on_edit.emit(Edit::Release);
        }
    }

    fn abandon(&self) {
        if let Some(Drag::Stroke { .. }) = self.replace_drag(None) {
            self.on_edit.emit(Edit::Abandon);
        }
    }

    pub fn replace_drag(&self, drag: Option<Drag>) -> Option<Drag> {
        std::mem::replace(&mut self.state.borrow_mut().drag, drag)
    }

    fn capture(&self, event: &PointerEvent) {
        if let Some(canvas) = self.canvas.cast::<Element>() {
            _ = canvas.set_pointer_capture(event.pointer_id());
        }
    }

    /// Beside a plan, the numbers count as part of the colour strips.
    fn places_under(&self, event: &MouseEvent) -> Option<Cursor> {
        let pixels = canvas::pixel_at(&self.canvas.cast()?, point_of(event));
        let rulers = &self.state.borrow().rulers;
        let [across, down] = [0, 1].map(|side| {
            let is_number = self.sheet.plan.is_some() && rulers[side].is_in_gutter(pixels[side]);
            let place = rulers[side].place_at(pixels[side]);
            place.or(is_number.then_some(Place::Colour))
        });
        across.zip(down)
    }

    fn is_on_numbers(&self, event: &MouseEvent) -> bool {
        let pixels = self
            .canvas
            .cast()
            .map(|it| canvas::pixel_at(&it, point_of(event)));
        let [across, down] = &self.state.borrow().rulers;
        pixels.is_some_and(|[x, y]| across.is_in_gutter(x) || down.is_in_gutter(y))
    }
}
