//! Grids as people type them, paste them from a spreadsheet, or have a program print them.
//!
//! The plain reader comes first. What it refuses is split into a table, by its brackets or its
//! separators, and the grid is looked for there. Where both can read a text and they differ,
//! as with `1.0 0.0`, the table's reading is taken only if a warning says so.

mod brackets;
mod lines;
mod plain;
mod printouts;
mod values;

pub use plain::read as read_plain;

use super::{
    GridFault, Opened, ReadError, Reading, RowPlace, Warning, decode::is_blank, table::Cell,
};
use crate::notation;

/// A line's number and its text.
type Line<'a> = (usize, &'a str);

pub fn read(text: &str) -> Result<Opened, ReadError> {
    match read_plain(text) {
        Ok(plain) if may_mislead(text) => Ok(likelier(plain, text)),
        Ok(plain) => Ok(plain),
        // Its headings must not pass for the labels of rows.
        Err(error) if notation::is_typed_draft(text) => Err(error),
        Err(error @ ReadError::Grid { .. }) => {
            read_table(text).map_err(|other| more_telling(error, other, text))
        }
        Err(error) if may_mislead(text) => read_table(text).map_err(|_| error),
        Err(error) => Err(error),
    }
}

/// Whether the text may have decimals, rows on one line, or labels that look like cells.
fn may_mislead(text: &str) -> bool {
    const SHORT: usize = 5;
    let last = text.trim_end_matches(is_blank).rsplit(['\n', '\r']).next();
    let has_decimals = |line: &str| {
        let signs = ["0.", "1.", ",0 ", ",00", ",0\""];
        signs.iter().any(|sign| line.contains(sign))
    };
    last.is_some_and(has_decimals)
        || (text.contains([',', ';', '\t']) && plain::filled_lines(text).nth(SHORT).is_none())
}

fn likelier(mut plain: Opened, text: &str) -> Opened {
    let Ok(table) = read_table(text) else {
        return plain;
    };
    let has = |warning: Warning| table.warnings.contains(&warning);
    if table.draft.pattern() == plain.draft.pattern() {
        // `1,0;0,0` might have been two picks.
        if plain.draft.size().picks() == 1 && has(Warning::ReadAs(Reading::Decimals)) {
            plain.warnings.push(Warning::ReadAs(Reading::Decimals));
        }
        return plain;
    }
    // A title of two words must not make labels of the first of three ends.
    let has_corner = text
        .lines()
        .any(|line| line.trim_start_matches('"').starts_with([',', ';', '\t']));
    let has_labels = has(Warning::LabelsLeftOut) && has_corner;
    let is_explained = has(Warning::ReadAs(Reading::Decimals))
        || has(Warning::ReadAs(Reading::SemicolonsAsRows))
        || (has_labels && table.draft.size().ends() < plain.draft.size().ends());
    if is_explained { table } else { plain }
}

/// The error of the reader that got further. The plain one cannot judge a printed matrix.
fn more_telling(plain: ReadError, table: ReadError, text: &str) -> ReadError {
    match (&plain, &table) {
        (ReadError::Grid { place, fault }, ReadError::Grid { place: other, .. }) => {
            let is_syntax =
                matches!(fault, GridFault::NotCell { mark, .. } if "[{|&".contains(*mark));
            let has_lines = plain::filled_lines(text).nth(1).is_some();
            let is_further = has_lines && other.line() > place.line();
            if is_syntax || is_further {
                table
            } else {
                plain
            }
        }
        (_, ReadError::Size(_)) => table,
        _ => plain,
    }
}

/// Rows of nothing but warp that end in different places have spaces for their weft.
fn check_spacing(lines: &[Line]) -> Result<(), ReadError> {
    let is_marks = |text: &str| {
        text.chars()
            .all(|mark| mark == ' ' || Cell::of_mark(mark).is_some())
    };
    let rows = lines.iter().filter(|(_, text)| is_marks(text));
    let mut widths = rows.map(|(line, text)| (*line, text.trim_end().chars().count()));
    let first = widths.next().map(|(_, width)| width);
    match widths.find(|(_, width)| Some(*width) != first) {
        Some((line, _)) => Err(ReadError::Grid {
            place: RowPlace::Line(line),
            fault: GridFault::SpacesAsCells,
        }),
        None => Ok(()),
    }
}

fn read_table(text: &str) -> Result<Opened, ReadError> {
    let is_fence = |line: &str| {
        ["```", "~~~"]
            .iter()
            .any(|fence| line.trim_start().starts_with(fence))
    };
    let filled = plain::filled_lines(text).filter(|(_, line)| !is_fence(line));
    let lines: Vec<Line> = filled.take(plain::MOST_ROWS + 1).collect();
    if let Some(&(line, _)) = lines.get(plain::MOST_ROWS) {
        let place = RowPlace::Line(line);
        let fault = GridFault::TooManyRows;
        return Err(ReadError::Grid { place, fault });
    }
    let printed = printouts::latex(&lines)
        .or_else(|| printouts::in_blocks(&lines))
        .or_else(|| brackets::read(&lines));
    let is_printed = printed.is_some();
    let (table, reading) = match printed {
        Some(table) => (table?, None),
        None => lines::read(&lines)?,
    };
    let mut opened = table.read()?;
    let cells = opened.draft.pattern();
    // Labels make the lines uneven by themselves.
    let has_labels = opened.warnings.contains(&Warning::LabelsLeftOut);
    if cells.warp_up() == cells.size().crossings() && !has_labels {
        check_spacing(&lines)?;
    }
    if opened.draft.size().picks() == 1 {
        // One row of marks among other text is no reason to take that text for a weave.
        if is_printed {
            opened.warnings.push(Warning::SinglePick);
        } else if !opened
            .warnings
            .iter()
            .all(|warning| matches!(warning, Warning::LabelsLeftOut))
        {
            return Err(ReadError::Empty);
        }
    }
    opened.warnings.extend(reading.map(Warning::ReadAs));
    Ok(opened)
}
