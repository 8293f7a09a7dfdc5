//! A threading, and a tie-up or treadling to hold, as they are typed in a field or the command.

use super::{NotationError, read_groups, read_order, says_as_drawn_in};
use crate::draft::{Part, Sequence, one_repeat};

/// A mistake, with the part that it is in.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}, {cause}", name(*.part))]
pub struct TypingError {
    part: Part,
    cause: NotationError,
}

fn name(part: Part) -> &'static str {
    match part {
        Part::Threading => "threading",
        Part::TieUp => "tie-up",
        Part::Treadling => "treadling",
    }
}

fn in_part(part: Part) -> impl Fn(NotationError) -> TypingError {
    move |cause| TypingError { part, cause }
}

pub fn read_threading(text: &str) -> Result<Sequence, TypingError> {
    read_order(text).map_err(in_part(Part::Threading))
}

pub fn read_tie_up(text: &str, threading: &Sequence) -> Result<Sequence, TypingError> {
    read_groups(text, threading.choices()).map_err(in_part(Part::TieUp))
}

/// "As drawn in" gives one repeat of the threading.
pub fn read_treadling(text: &str, threading: &Sequence) -> Result<Sequence, TypingError> {
    if says_as_drawn_in(text) {
        return Ok(one_repeat(threading));
    }
    read_order(text).map_err(in_part(Part::Treadling))
}
