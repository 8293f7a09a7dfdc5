//! The keyboard on a grid: its cursor, and the edits that it makes.

use web_sys::Element;
use yew::prelude::*;

use super::input::{Cursor, Drag, GridInput};
use crate::{
    app::{Edit, PlanEdit},
    draft::{Region, RunEdit, ThreadSet},
    render::Place,
    web::{handle::App, platform::events::has_command_key},
};

const FIRST_SQUARE: Cursor = (Place::Thread(0), Place::Thread(0));

impl GridInput {
    /// The keyboard's cursor, kept within a sheet that may have shrunk.
    pub fn cursor(&self) -> Cursor {
        let cursor = self.state.borrow().cursor.unwrap_or(FIRST_SQUARE);
        self.stepped(cursor, 0, 0)
    }

    /// Puts the cursor at the start of a region: for a run, in the threading or treadling.
    pub fn move_cursor_to(&self, region: Region) {
        let place = |set| match region.threads(set) {
            Some(threads) => Place::Thread(threads.start),
            None => Place::Harness(0),
        };
        self.set_cursor((place(ThreadSet::Warp), place(ThreadSet::Weft)));
    }

    pub fn set_cursor(&self, cursor: Cursor) {
        let mut state = self.state.borrow_mut();
        state.cursor = Some(cursor);
        state.is_past_last = false;
        state.was_dragged = false;
    }

    pub fn key_down(&self, event: KeyboardEvent) {
        if has_command_key(&event) {
            return;
        }
        let from = self.cursor();
        let key = event.key();
        match (key.as_str(), step_of(&key), key.parse()) {
            (" " | "Enter", ..) => {
                if let Some(square) = self.square_at(from) {
                    self.tap(square, self.is_selecting(), event.shift_key());
                }
            }
            ("Escape", ..) => self.on_edit.emit(Edit::Deselect),
            ("Delete" | "Backspace", ..) => {
                let Some(Region::Run(run)) = self.selection else {
                    return;
                };
                self.on_edit.emit(Edit::Run(run, RunEdit::Delete));
            }
            (_, Some((right, down)), _) => {
                let to = self.stepped(from, right, down);
                if event.shift_key() {
                    self.drag_with_keys(from, to);
                }
                self.set_cursor(to);
                self.state.borrow_mut().was_dragged = event.shift_key();
            }
            (.., Ok(digit)) => self.type_digit(digit),
            _ => return,
        }
        event.prevent_default();
        self.state.borrow_mut().follows_cursor = true;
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

    /// Sets the end at the cursor, or in the treadling the pick, and moves on to the next.
    /// Typing on past the last thread adds more. 0 leaves a thread on nothing.
    fn type_digit(&self, digit: usize) {
        // Quick keys come before the sheet has been drawn with the threads that they added.
        let cursor = self.state.borrow().cursor.unwrap_or(FIRST_SQUARE);
        let size = App::latest().editor(self.slot).draft().size();
        let (set, thread) = match cursor {
            (Place::Thread(end), _) => (ThreadSet::Warp, end),
            (_, Place::Thread(pick)) => (ThreadSet::Weft, pick),
            _ => return,
        };
        let Some(order) = self.sheet.plan.as_ref().map(|plan| plan.order(set)) else {
            return;
        };
        let last = set.threads_in(size) - 1;
        let is_past_last = self.state.borrow().is_past_last && thread == last;
        let thread = thread.min(last) + usize::from(is_past_last);
        let choice = digit.checked_sub(1);
        if digit <= order.choices() {
            let is_last = thread >= last;
            let along = Place::Thread(thread + usize::from(!is_last));
            let across = Place::Harness(choice.unwrap_or(0));
            self.set_cursor(match set {
                ThreadSet::Warp => (along, across),
                ThreadSet::Weft => (across, along),
            });
            self.state.borrow_mut().is_past_last = is_last;
        }
        self.on_edit.emit(Edit::Plan(PlanEdit::SetThread {
            set,
            thread,
            choice,
        }));
    }

    fn drag_with_keys(&self, from: Cursor, to: Cursor) {
        let Some(start) = self.square_at(from) else {
            return;
        };
        if self.replace_drag(Some(Drag::Keys)).is_none() {
            let stretches = self.is_selecting() && self.state.borrow().was_dragged;
            self.press(start, self.is_selecting(), stretches);
        }
        if let Some(square) = self.square_at(to) {
            self.on_edit.emit(Edit::Drag(square));
        }
    }

    fn stepped(&self, (column, row): Cursor, right: isize, down: isize) -> Cursor {
        let [columns, rows] = self.viewport.axes;
        (columns.step(column, right), rows.step(row, down))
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
