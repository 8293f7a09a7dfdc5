//! Sheets on which the crossings are coloured in.

use std::collections::{BTreeMap, BTreeSet};

use super::new_row;
use crate::{
    draft::Rgb,
    formats::{
        Opened, ReadError, Reading, Warning,
        table::{Cell, Edges, Row, Table},
    },
};

/// Anything brighter is paper.
const BRIGHTEST_INK: u32 = 250_000;

#[derive(Clone, Copy)]
pub struct Fill {
    pub row: usize,
    pub column: usize,
    pub colour: Rgb,
}

/// Reads the marks of a sheet, or else its filled cells.
/// A lone mark or a single row of marks may be a label, so fills win over those.
pub fn read(values: &Table, fills: &[Fill]) -> Result<Opened, ReadError> {
    let by_marks = values.read();
    let (blank, written): (Vec<Fill>, Vec<Fill>) = fills
        .iter()
        .partition(|fill| value_at(values, fill) == Cell::Empty);
    if !blank.iter().any(is_ink) {
        return by_marks;
    }
    let crossings = without_decoration(values, blank, &written);
    match by_marks {
        Ok(mut opened)
            if opened.draft.pattern().warp_up() > 1 && opened.draft.size().picks() > 1 =>
        {
            opened
                .warnings
                .push(Warning::ReadAs(Reading::MarksOverFills));
            Ok(opened)
        }
        _ => by_fills(values, &crossings),
    }
}

fn is_ink(fill: &Fill) -> bool {
    fill.colour.luma() <= BRIGHTEST_INK
}

fn value_at(values: &Table, fill: &Fill) -> Cell {
    let position = values.rows.binary_search_by_key(&fill.row, |row| row.index);
    position.map_or(Cell::Empty, |position| {
        values.rows[position].get(fill.column)
    })
}

/// Leaves out the colours that also lie behind titles and labels, unless that leaves no ink.
fn without_decoration(values: &Table, blank: Vec<Fill>, written: &[Fill]) -> Vec<Fill> {
    let behind_text = written
        .iter()
        .filter(|fill| !value_at(values, fill).is_mark());
    let decoration: BTreeSet<Rgb> = behind_text.map(|fill| fill.colour).collect();
    let others = blank
        .iter()
        .filter(|fill| !decoration.contains(&fill.colour));
    let others: Vec<Fill> = others.copied().collect();
    if others.iter().any(is_ink) {
        others
    } else {
        blank
    }
}

/// The darker of two colours that leave no gap in their rectangle.
fn darker_of_two(fills: &[Fill]) -> Option<Rgb> {
    let colours: BTreeSet<Rgb> = fills.iter().map(|fill| fill.colour).collect();
    let length = |place: fn(&Fill) -> usize| {
        Some(fills.iter().map(place).max()? - fills.iter().map(place).min()? + 1)
    };
    let area = length(|fill| fill.row)?.checked_mul(length(|fill| fill.column)?)?;
    let darker = colours.iter().copied().min_by_key(|colour| colour.luma());
    darker.filter(|_| colours.len() == 2 && area == fills.len())
}

fn by_fills(values: &Table, fills: &[Fill]) -> Result<Opened, ReadError> {
    let darker = darker_of_two(fills);
    let mut rows: BTreeMap<usize, Row> = values
        .rows
        .iter()
        .map(|row| (row.index, row.clone()))
        .collect();
    for fill in fills {
        let cell = match darker {
            Some(darker) if fill.colour != darker => Cell::Unfilled,
            None if !is_ink(fill) => continue,
            _ => Cell::Filled,
        };
        let cells = &mut rows
            .entry(fill.row)
            .or_insert_with(|| new_row(fill.row))
            .cells;
        cells.resize(cells.len().max(fill.column + 1), Cell::Empty);
        cells[fill.column] = cell;
    }
    let mut table = Table::new(Edges::Unmarked);
    rows.into_values().try_for_each(|row| table.push(row))?;
    let mut opened = table.read()?;
    let inks: BTreeSet<Rgb> = fills
        .iter()
        .filter(|fill| is_ink(fill))
        .map(|fill| fill.colour)
        .collect();
    if inks.len() > 1 {
        let reading = darker.map_or(Reading::EveryFillAsWarp, |_| Reading::DarkerFillAsWarp);
        opened.warnings.push(Warning::ReadAs(reading));
    }
    Ok(opened)
}
