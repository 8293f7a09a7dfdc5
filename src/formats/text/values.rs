//! Turns the values that stood between spaces into cells. One such as `XXO` or `110` is several.

use super::plain::has_words;
use crate::formats::table::{Cell, Row, is_padding};

/// A 1 or 0 with a decimal mark, such as `1.0`, `0,00` or `1.`.
pub fn is_decimal(value: &str) -> bool {
    value.contains(['.', ',']) && matches!(Cell::of(value), Cell::One | Cell::Zero)
}

/// Whether a decimal is also a row of marks, as `1.0` is.
pub fn could_be_marks(value: &str) -> bool {
    is_decimal(value) && !value.contains(['e', 'E'])
}

pub fn are_numbers(values: &[&str]) -> bool {
    let is_number = |value: &&str| Cell::of(value).number().is_some();
    values.len() > 1 && values.iter().all(is_number)
}

fn is_binary(value: &str) -> bool {
    let digits = value.trim_matches(is_padding);
    digits.len() > 1 && digits.bytes().all(|byte| b"01".contains(&byte))
}

pub fn push_all(values: &[&str], row: &mut Row) {
    let Some((first, rest)) = values.split_first() else {
        return;
    };
    // In `10 1 0` and `10 1100` the 10 is a label. In `10 01` and alone, it is two cells.
    let has_binary_runs = rest.iter().all(|value| is_binary(value));
    let has_label = rest
        .first()
        .is_some_and(|second| second.len() != first.len());
    // In `1. 0.` and `a 1.0 0.0` the dots are decimal points. In `1. .1` they are weft.
    let starts_with_word = first.contains(|mark| Cell::of_mark(mark).is_none());
    let has_decimals = are_numbers(values) || (starts_with_word && are_numbers(rest));
    for (position, value) in values.iter().enumerate() {
        let value = value.trim_matches(is_padding);
        let is_one_cell = match Cell::of(value) {
            _ if is_binary(value) => !has_binary_runs || (position == 0 && has_label),
            Cell::Word => false,
            _ => has_decimals || !could_be_marks(value),
        };
        if is_one_cell {
            row.push(value);
        } else {
            push_run(value, values, row);
        }
    }
}

fn push_run(value: &str, line: &[&str], row: &mut Row) {
    let visible = value.chars().filter(|mark| !is_padding(*mark));
    let marks = visible.clone().filter_map(Cell::of_mark);
    let others = visible.count() - marks.clone().count();
    let has = |kinds: [Cell; 2]| marks.clone().any(|cell| kinds.contains(&cell));
    // Such as -1 or 01O1.
    let is_mixed = has([Cell::One, Cell::Zero]) && has([Cell::Ring, Cell::Dash]);
    // The dots that stand for what a program did not print.
    let is_ellipsis = value == "..." && line.len() > 2 && Cell::of(line[0]).number().is_some();
    if others == 0 && !is_mixed && !is_ellipsis {
        row.cells.extend(marks);
        return;
    }
    let is_mostly_marks = others <= 2 && marks.count() >= others.max(2);
    let is_slip = is_mostly_marks && !has_words(value) && (others == 0 || line.len() == 1);
    row.add_words(value);
    row.cells
        .push(if is_slip { Cell::Slip } else { Cell::Word });
}
