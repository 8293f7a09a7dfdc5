//! Turns the pointer and the keyboard on a sheet into edits.

use std::{cell::RefCell, rc::Rc};

use web_sys::Element;
use yew::prelude::*;

use crate::{
    app::{Edit, Press},
    draft::{Draft, Plan},
    render::{Layout, Place, Ruler, Sheet, Square},
    web::platform::canvas,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    Draw,
    Select,
    Pan,
}

/// A [`Sheet`] that owns what it shows, for event handlers to hold.
#[derive(Clone)]
pub struct Shown {
    pub draft: Rc<Draft>,
    pub plan: Option<Rc<Plan>>,
    pub layout: Layout,
    pub is_coloured: bool,
}

impl Shown {
    pub fn sheet(&self) -> Sheet<'_> {
        Sheet {
            draft: &self.draft,
            plan: self.plan.as_deref(),
            layout: self.layout,
            is_coloured: self.is_coloured,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Grip {
    /// The pointer with this id, and the cell that it is on.
    Stroke(i32, Square),
    Pan(i32, i32),
    Keys,
}

#[derive(Default)]
pub struct Tracking {
    /// As last painted.
    pub rulers: [Ruler; 2],
    grip: Option<Grip>,
    /// Here and not in a state, so that quick keys never act from where it was before the last one.
    cursor: Option<(Place, Place)>,
}

#[derive(Clone)]
pub struct Pointing {
    pub shown: Shown,
    pub tool: Tool,
    pub viewport: NodeRef,
    pub picture: NodeRef,
    pub tracking: Rc<RefCell<Tracking>>,
    pub on_edit: Callback<Edit>,
}

impl Pointing {
    pub fn handler<E: 'static>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let pointing = self.clone();
        Callback::from(move |event| handle(&pointing, event))
    }

    fn places_under(&self, event: &PointerEvent) -> Option<(Place, Place)> {
        let corner = self.picture.cast::<Element>()?.get_bounding_client_rect();
        let [across, down] = &self.tracking.borrow().rulers;
        let place = |ruler: &Ruler, offset: f64| {
            ruler.place_at((offset.max(0.0) * canvas::scale()) as usize)
        };
        place(across, f64::from(event.client_x()) - corner.left())
            .zip(place(down, f64::from(event.client_y()) - corner.top()))
    }

    pub fn cursor(&self) -> (Place, Place) {
        let (across, down) = self
            .tracking
            .borrow()
            .cursor
            .unwrap_or((Place::Thread(0), Place::Thread(0)));
        (
            self.shown.sheet().across().step(across, 0),
            self.shown.sheet().down().step(down, 0),
        )
    }

    fn grip(&self, grip: Option<Grip>) -> Option<Grip> {
        std::mem::replace(&mut self.tracking.borrow_mut().grip, grip)
    }

    fn press(&self, cell: Square, adds: bool) {
        self.on_edit.emit(Edit::Press(Press {
            cell,
            selects: self.tool == Tool::Select,
            adds,
            strip_length: None,
        }));
    }

    pub fn pointer_down(&self, event: &PointerEvent) -> Option<()> {
        if !event.is_primary() {
            self.abandon();
            return None;
        }
        let picture = self.picture.cast::<Element>()?;
        if event.button() == 1 || (self.tool == Tool::Pan && event.button() == 0) {
            // A finger scrolls by itself.
            if event.pointer_type() != "touch" {
                _ = picture.set_pointer_capture(event.pointer_id());
                self.grip(Some(Grip::Pan(event.client_x(), event.client_y())));
            }
            return None;
        }
        let (across, down) = self.places_under(event).filter(|_| event.button() == 0)?;
        let cell = self.shown.sheet().square(across, down)?;
        _ = picture.set_pointer_capture(event.pointer_id());
        self.grip(Some(Grip::Stroke(event.pointer_id(), cell)));
        self.press(cell, event.shift_key());
        self.tracking.borrow_mut().cursor = Some((across, down));
        Some(())
    }

    pub fn pointer_move(&self, event: PointerEvent) {
        let grip = self.tracking.borrow().grip;
        match grip {
            Some(Grip::Stroke(pointer, last)) if pointer == event.pointer_id() => {
                let cell = self
                    .places_under(&event)
                    .and_then(|(across, down)| self.shown.sheet().square(across, down));
                if let Some(cell) = cell.filter(|cell| *cell != last) {
                    self.grip(Some(Grip::Stroke(pointer, cell)));
                    self.on_edit.emit(Edit::Drag(cell));
                }
            }
            Some(Grip::Pan(x, y)) => {
                self.grip(Some(Grip::Pan(event.client_x(), event.client_y())));
                let (across, down) = (
                    f64::from(x - event.client_x()),
                    f64::from(y - event.client_y()),
                );
                self.viewport
                    .cast::<Element>()
                    .inspect(|viewport| viewport.scroll_by_with_x_and_y(across, down));
            }
            _ => {}
        }
    }

    pub fn release(&self) {
        if matches!(self.grip(None), Some(Grip::Stroke(..) | Grip::Keys)) {
            self.on_edit.emit(Edit::Release);
        }
    }

    pub fn abandon(&self) {
        if matches!(self.grip(None), Some(Grip::Stroke(..))) {
            self.on_edit.emit(Edit::Abandon);
        }
    }

    /// Returns where the cursor is afterwards, if the key was one of the sheet's.
    pub fn key_down(&self, event: &KeyboardEvent) -> Option<(Place, Place)> {
        let (sheet, (across, down)) = (self.shown.sheet(), self.cursor());
        let (right, lower) = match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
            "ArrowLeft" => (-1, 0),
            "ArrowRight" => (1, 0),
            "ArrowUp" => (0, -1),
            "ArrowDown" => (0, 1),
            "PageUp" => (0, -10),
            "PageDown" => (0, 10),
            "Home" => (-10, 0),
            "End" => (10, 0),
            " " | "Enter" => {
                sheet
                    .square(across, down)
                    .inspect(|cell| self.press(*cell, event.shift_key()));
                self.on_edit.emit(Edit::Release);
                (0, 0)
            }
            "Escape" => {
                self.on_edit.emit(Edit::Deselect);
                (0, 0)
            }
            _ => return None,
        };
        event.prevent_default();
        let cursor = (
            sheet.across().step(across, right),
            sheet.down().step(down, lower),
        );
        // Holding Shift drags.
        if let Some(from) = sheet
            .square(across, down)
            .filter(|_| event.shift_key() && (right, lower) != (0, 0))
        {
            if self.grip(Some(Grip::Keys)).is_none() {
                self.press(from, false);
            }
            sheet
                .square(cursor.0, cursor.1)
                .inspect(|cell| self.on_edit.emit(Edit::Drag(*cell)));
        }
        self.tracking.borrow_mut().cursor = Some(cursor);
        Some(cursor)
    }
}
