//! Tells the grid from what stands round it.
//!
//! ```text
//! Towel            a title
//!    1  2  3       a header: it counts along the columns
//! 1  X  X
//! 2     X  X  hem  a note, kept apart by an empty column
//! 3                an empty pick, known by its label
//! ```
//!
//! 1. The rows run from the first with marks to the last, without headers.
//! 2. An outer column is labels if it is all words, or counts along the rows.
//! 3. The columns run from the first other mark to the last, or as far as the header does.
//! 4. Anything inside, or touching the sides, that is no mark is an error.

use std::ops::Range;

use super::{Cell, Edges, Row, Table, left_out};
use crate::formats::{Excerpt, GridFault, ReadError, Warning};

pub struct Frame {
    /// Positions in the table's list of rows.
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// Weft has a sign of its own, so it is not what an empty cell is there for.
    pub writes_weft: bool,
    headers: Vec<usize>,
    label_columns: Vec<usize>,
}

/// Whether numbers go up, or down, in step with their places.
fn counts(numbers: impl Iterator<Item = (usize, Cell)> + Clone) -> bool {
    let keeps_step = |offset: fn(u8, u8) -> u8| {
        let offset = |(place, cell): (usize, Cell)| Some(offset(cell.number()?, place as u8));
        let mut offsets = numbers.clone().map(offset);
        let first = offsets.next().flatten();
        first.is_some() && offsets.all(|offset| offset == first)
    };
    keeps_step(u8::wrapping_sub) || keeps_step(u8::wrapping_add)
}

fn is_number((_, cell): (usize, Cell)) -> bool {
    matches!(cell, Cell::Number(_))
}

/// A row that numbers the columns. `2 1` is not one: it may be pick 2 with a mark.
fn is_counting(row: &Row) -> bool {
    let numbers = row.written().filter(|(_, cell)| *cell != Cell::Word);
    numbers.clone().skip(1).any(is_number) && counts(numbers)
}

fn is_naming(row: &Row) -> bool {
    are_names(row.written().map(|(_, cell)| cell))
}

/// Such as `A B C`, though a few such names look like marks.
fn are_names(cells: impl Iterator<Item = Cell> + Clone) -> bool {
    let words = cells.clone().filter(|cell| *cell == Cell::Word).count();
    let is_no_name = |cell| matches!(cell, Cell::Empty | Cell::One | Cell::Zero | Cell::Slip);
    words >= 2 && !cells.clone().any(is_no_name) && 4 * words >= 3 * cells.count()
}

/// The header `0 1` of a table with two columns, which only the labels under it give away.
fn is_counting_to_one(row: &Row, below: &[Row]) -> bool {
    let cells: Vec<_> = row.written().take(3).collect();
    let [(first, Cell::Zero), (_, Cell::One)] = cells[..] else {
        return false;
    };
    // Between spaces, the empty corner is no cell.
    let labels = first.saturating_sub(1);
    let has_empty_corner = first > 0 || row.cells.len() == 2;
    let is_labelled = |(index, row): (usize, &Row)| {
        row.written().count() == 3 && row.get(labels).number() == Some(index as u8)
    };
    has_empty_corner && !below.is_empty() && below.iter().enumerate().all(is_labelled)
}

/// Such as "Total, 2, 1" beside rows without words, or "Sample, 1" beyond an empty line.
fn is_caption(row: &Row, neighbour: &Row) -> bool {
    let values = row.written().filter(|(_, cell)| *cell != Cell::Word);
    let starts_with_word = matches!(row.written().next(), Some((_, Cell::Word)));
    let has_figures = values.clone().any(is_number) && !neighbour.cells.contains(&Cell::Word);
    let is_apart = row.place.line().abs_diff(neighbour.place.line()) > 1;
    starts_with_word && (has_figures || (is_apart && values.count() == 1))
}

impl Frame {
    pub fn find(table: &Table) -> Result<Self, ReadError> {
        let mut frame = Self::of_rows(&table.rows).ok_or(ReadError::Empty)?;
        while let Some(column) = frame.next_label_column(&table.rows) {
            frame.label_columns.push(column);
        }
        frame.take_labelled_rows(&table.rows);
        frame.find_columns(table)?;
        frame.check(table)?;
        Ok(frame)
    }

    fn of_rows(rows: &[Row]) -> Option<Self> {
        let is_header = |row: &Row| is_counting(row) || is_naming(row);
        let top = rows
            .iter()
            .position(|row| row.has_marks() && !is_header(row))?;
        // Programs number columns from 0 only above the grid. Below it, `0 1 2` is a bad pick.
        let is_marked = |&position: &usize| {
            let row = &rows[position];
            row.has_marks() && (!is_header(row) || row.cells.contains(&Cell::Zero))
        };
        let marked: Vec<usize> = (top..rows.len()).filter(is_marked).collect();
        let mut marked = &marked[..];
        let mut headers = Vec::new();
        loop {
            match *marked {
                [first, next, ..] if is_caption(&rows[first], &rows[next]) => marked = &marked[1..],
                [.., next, last] if is_caption(&rows[last], &rows[next]) => {
                    marked = &marked[..marked.len() - 1];
                }
                _ => break,
            }
        }
        let mut grid = *marked.first()?..*marked.last()? + 1;
        if is_counting_to_one(&rows[grid.start], &rows[grid.start + 1..grid.end]) {
            headers.push(grid.start);
            grid.start += 1;
        }
        // Rows that hold only a label may stand between the marks and a header.
        let is_wide = |position: &usize| rows[*position].written().nth(1).is_some();
        let above = (0..grid.start).rev().find(is_wide);
        let below = (grid.end..rows.len()).find(is_wide);
        headers.extend(above.filter(|&position| is_header(&rows[position])));
        headers.extend(below.filter(|&position| is_counting(&rows[position])));
        Some(Self {
            rows: grid,
            columns: 0..0,
            writes_weft: false,
            headers,
            label_columns: Vec::new(),
        })
    }

    /// The cells of a row that are not labels.
    fn unlabelled(&self, row: &Row) -> impl DoubleEndedIterator<Item = (usize, Cell)> + Clone {
        row.written()
            .filter(|(column, _)| !self.label_columns.contains(column))
    }

    fn next_label_column(&self, all: &[Row]) -> Option<usize> {
        let rows = &all[self.rows.clone()];
        let lefts = rows.iter().filter_map(|row| self.unlabelled(row).next());
        let rights = rows
            .iter()
            .filter_map(|row| self.unlabelled(row).next_back());
        let left = lefts.map(|(column, _)| column).min()?;
        let right = rights.map(|(column, _)| column).max()?;
        let least_columns = if self.headers.is_empty() { 2 } else { 1 };
        let has_room = right >= left + least_columns && self.label_columns.len() < 4;
        let sides = [(left, true), (right, false)];
        let labelled = sides
            .into_iter()
            .find(|&(column, is_left)| self.is_labels(all, column, is_left));
        labelled.filter(|_| has_room).map(|(column, _)| column)
    }

    fn is_labels(&self, all: &[Row], column: usize, is_left: bool) -> bool {
        let rows = all[self.rows.clone()].iter();
        let rows = rows.filter(|row| row.written().next().is_some());
        let header = self.headers.first().map(|&position| &all[position]);
        let cells = rows.clone().map(|row| row.get(column));
        let are_all_words = cells.clone().all(|cell| cell == Cell::Word);
        if are_names(cells.clone()) || (are_all_words && header.is_some()) {
            return true;
        }
        let is_written = |(_, cell): &(usize, Cell)| *cell != Cell::Empty;
        let by_index = rows
            .clone()
            .map(|row| (row.index, row.get(column)))
            .filter(is_written);
        let in_order = cells.enumerate().filter(is_written);
        let count = in_order.clone().count();
        if !counts(by_index) && !counts(in_order.clone()) {
            return false;
        }
        if in_order.clone().any(is_number) {
            return count > 2 || header.is_some() || (is_left && count == 2);
        }
        // 0 and 1 are labels only under a header that leaves them out.
        let (Some(header), Some(first)) = (header, rows.clone().next()) else {
            return false;
        };
        let has_corner =
            header.get(column) == Cell::Empty || header.cells.len() + 1 == first.cells.len();
        let names_the_rest = header.written().count() + 1 == first.written().count();
        let is_fitting = is_counting(header) || (names_the_rest && first.get(column) == Cell::Zero);
        let is_first = is_left && self.label_columns.is_empty();
        is_first && count == rows.count() && has_corner && is_fitting
    }

    /// Takes in the rows above and below that have a label and no marks.
    fn take_labelled_rows(&mut self, rows: &[Row]) {
        let Some(&column) = self.label_columns.first() else {
            return;
        };
        let carries_on = |row: &Row, neighbour: &Row| {
            let labels = [row, neighbour].map(|row| (row.index, row.get(column)));
            let is_alike = match labels {
                [(_, Cell::Word), (_, Cell::Word)] => stem(&row.words) == stem(&neighbour.words),
                _ => counts(labels.into_iter()),
            };
            is_alike && self.unlabelled(row).next().is_none()
        };
        let Range { mut start, mut end } = self.rows;
        while start > 0 && carries_on(&rows[start - 1], &rows[start]) {
            start -= 1;
        }
        while end < rows.len() && carries_on(&rows[end], &rows[end - 1]) {
            end += 1;
        }
        self.rows = start..end;
    }

    fn find_columns(&mut self, table: &Table) -> Result<(), ReadError> {
        let rows = &table.rows[self.rows.clone()];
        let cells = || rows.iter().flat_map(|row| self.unlabelled(row));
        let marks = cells().filter(|(_, cell)| cell.is_mark() || *cell == Cell::Slip);
        let mut columns = span(marks).ok_or(ReadError::Empty)?;
        let is_weft = |(_, cell)| matches!(cell, Cell::Zero | Cell::Unfilled | Cell::Dash);
        let writes_weft = cells().any(is_weft);
        let header = self.headers.first().map(|&position| &table.rows[position]);
        let headed = header.and_then(|header| {
            let is_counting = is_counting(header);
            let is_name = |(_, cell): &(usize, Cell)| !is_counting || *cell != Cell::Word;
            span(self.unlabelled(header).filter(is_name))
        });
        let covers = |wide: &Range<usize>| wide.start <= columns.start && wide.end >= columns.end;
        if !writes_weft {
            if let Some(headed) = headed.filter(covers) {
                columns = headed;
            } else if table.edges == Edges::Drawn && self.label_columns.is_empty() {
                columns = 0..rows[0].cells.len().max(columns.end);
            }
            if table.edges == Edges::Drawn {
                self.take_empty_rows(&table.rows);
            }
        }
        self.columns = columns;
        self.writes_weft = writes_weft;
        Ok(())
    }

    fn take_empty_rows(&mut self, rows: &[Row]) {
        let is_empty = |row: &&Row| row.written().next().is_none();
        self.rows.start -= rows[..self.rows.start]
            .iter()
            .rev()
            .take_while(is_empty)
            .count();
        self.rows.end += rows[self.rows.end..].iter().take_while(is_empty).count();
    }

    fn check(&self, table: &Table) -> Result<(), ReadError> {
        let rows = &table.rows[self.rows.clone()];
        let touching = self.columns.start.saturating_sub(1)..=self.columns.end;
        for row in rows {
            let is_stray =
                |(column, cell): &(usize, Cell)| !cell.is_mark() && touching.contains(column);
            if let Some((column, _)) = self.unlabelled(row).find(is_stray) {
                return Err(row.error(GridFault::NotMark { column: column + 1 }));
            }
            let expected = rows[0].cells.len();
            if table.edges != Edges::Unmarked && row.cells.len() != expected {
                return Err(row.error(GridFault::Uneven {
                    cells: row.cells.len(),
                    first_row: rows[0].place,
                    expected,
                }));
            }
        }
        Ok(())
    }

    /// Warns of all that is left out, and returns the title.
    pub fn report(&self, table: &Table, warnings: &mut Vec<Warning>) -> Option<String> {
        let mut title = None;
        let mut others = Vec::new();
        for (position, row) in table.rows.iter().enumerate() {
            if row.words.is_empty() || self.headers.contains(&position) {
                continue;
            }
            if position < self.rows.start && title.is_none() && row.cells.contains(&Cell::Word) {
                let line = row.place.line();
                let text = Excerpt::of(&row.words);
                warnings.push(Warning::Title { line, text });
                title = Some(row.words.clone());
            } else if !self.rows.contains(&position)
                || self.unlabelled(row).any(|(_, cell)| !cell.is_mark())
            {
                others.push(row);
            }
        }
        warnings.extend(left_out(&others));
        if !self.headers.is_empty() || !self.label_columns.is_empty() {
            warnings.push(Warning::LabelsLeftOut);
        }
        title
    }
}

/// A label without its number.
fn stem(label: &str) -> &str {
    label.trim_end_matches(|mark: char| !mark.is_alphabetic())
}

/// From the first of these cells' columns to the last.
fn span(cells: impl Iterator<Item = (usize, Cell)>) -> Option<Range<usize>> {
    let spans = cells.map(|(column, _)| column..column + 1);
    spans.reduce(|all, next| all.start.min(next.start)..all.end.max(next.end))
}
