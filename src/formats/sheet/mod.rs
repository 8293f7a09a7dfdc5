//! Spreadsheets. The first sheet that holds a grid is read.

mod fills;
mod ods;
mod ods_fills;
mod styles;
mod xlsx;
mod xml;

use super::{
    Excerpt, GridFault, Opened, ReadError, RowPlace, Warning,
    archive::Archive,
    table::{Cell, Row},
};
use crate::weave::Size;

/// As many as a spreadsheet has.
const MOST_COLUMNS: usize = 16_384;

/// `None` if the archive is no spreadsheet.
pub fn read(archive: &mut Archive) -> Option<Result<Opened, ReadError>> {
    let mut sheets = Sheets::default();
    let outcome = if archive.has(xlsx::WORKBOOK) {
        xlsx::read(archive, &mut sheets)
    } else if ods::is_spreadsheet(archive) {
        ods::read(archive, &mut sheets)
    } else {
        return None;
    };
    Some(outcome.and_then(|()| sheets.finish()))
}

/// Takes the sheets in turn, and keeps only what is needed of them.
#[derive(Default)]
struct Sheets {
    first_grid: Option<(String, Opened)>,
    first_error: Option<ReadError>,
    /// The sheets that are not empty.
    count: usize,
}

impl Sheets {
    fn add(&mut self, name: &str, read: impl FnOnce() -> Result<Opened, ReadError>) {
        self.count += 1;
        if self.first_grid.is_some() {
            return;
        }
        match read() {
            Ok(opened) => self.first_grid = Some((name.to_owned(), opened)),
            Err(ReadError::Empty) => {}
            Err(error) => _ = self.first_error.get_or_insert(in_sheet_terms(error)),
        }
    }

    fn finish(self) -> Result<Opened, ReadError> {
        let Some((name, mut opened)) = self.first_grid else {
            return Err(self.first_error.unwrap_or(ReadError::NoMarks));
        };
        if self.count > 1 {
            opened.warnings.push(Warning::SheetsLeftOut {
                read: Excerpt::of(&name),
                others: self.count - 1,
            });
        }
        Ok(opened)
    }
}

fn in_sheet_terms(error: ReadError) -> ReadError {
    match error {
        ReadError::Grid {
            place,
            fault: GridFault::NotMark { column },
        } => ReadError::NotMarkInSheet(format!("{}{}", column_name(column), place.line())),
        _ => error,
    }
}

/// A, B, … Z, AA and so on, for columns that count from 1.
fn column_name(column: usize) -> String {
    match column.checked_sub(1) {
        Some(before) => format!(
            "{}{}",
            column_name(before / 26),
            char::from(b'A' + (before % 26) as u8)
        ),
        None => String::new(),
    }
}

fn new_row(index: usize) -> Row {
    Row::new(RowPlace::Row(index + 1), index)
}

/// Writes a value in a column to the right of those that the row has.
fn put(row: &mut Row, column: usize, value: &str) -> Result<(), ReadError> {
    if value.trim().is_empty() {
        return Ok(());
    }
    if column >= MOST_COLUMNS || column < row.cells.len() {
        return Err(xml::DAMAGED);
    }
    row.cells.resize(column, Cell::Empty);
    row.push(value);
    Ok(())
}

/// The limit of crossings holds for all sheets together, so that many cannot take long.
fn check_cells(cells: usize, row: &Row) -> Result<(), ReadError> {
    if cells <= Size::MAX_CROSSINGS {
        return Ok(());
    }
    Err(row.error(GridFault::TooManyCells))
}
