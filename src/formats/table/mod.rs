//! Finds the grid among the cells of a sheet, or of text that is laid out like one.

mod cell;
mod frame;

pub use cell::{Cell, FILLED, UNFILLED, is_padding};
use frame::Frame;

use super::{Excerpt, GridFault, Opened, ReadError, Reading, RowPlace, SmallGrid, Warning};
use crate::{
    draft::Draft,
    weave::{Pattern, Size},
};

/// There is room for labels and margins, and for a blank row after every pick.
const MOST_LINES: usize = 2 * Size::MAX_SIDE;
const LONGEST_WORDS: usize = 400;

#[derive(Clone)]
pub struct Row {
    pub place: RowPlace,
    /// Its place among the rows, from 0. An empty row may be missing from a table.
    pub index: usize,
    pub cells: Vec<Cell>,
    /// The values that are no marks.
    pub words: String,
}

impl Row {
    pub fn new(place: RowPlace, index: usize) -> Self {
        Self {
            place,
            index,
            cells: Vec::new(),
            words: String::new(),
        }
    }

    pub fn push(&mut self, value: &str) {
        let cell = Cell::of(value);
        if !cell.is_mark() && cell != Cell::Empty {
            self.add_words(value);
        }
        self.cells.push(cell);
    }

    pub fn add_words(&mut self, value: &str) {
        if self.words.len() < LONGEST_WORDS {
            if !self.words.is_empty() {
                self.words.push(' ');
            }
            self.words
                .extend(value.trim_matches(is_padding).chars().take(LONGEST_WORDS));
        }
    }

    pub fn get(&self, column: usize) -> Cell {
        self.cells.get(column).copied().unwrap_or(Cell::Empty)
    }

    /// The cells that are not empty, each with its column.
    pub fn written(&self) -> impl DoubleEndedIterator<Item = (usize, Cell)> + Clone {
        let cells = self.cells.iter().copied().enumerate();
        cells.filter(|(_, cell)| *cell != Cell::Empty)
    }

    pub fn has_marks(&self) -> bool {
        self.cells
            .iter()
            .any(|cell| cell.is_mark() || *cell == Cell::Slip)
    }

    pub fn error(&self, fault: GridFault) -> ReadError {
        let place = self.place;
        ReadError::Grid { place, fault }
    }
}

/// What shows where a grid ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edges {
    /// Only its marks and labels do, as on a sheet.
    Unmarked,
    /// The same, but all rows must be equally long, as in CSV.
    EvenRows,
    /// Every cell that is drawn belongs to it, as in Markdown.
    Drawn,
}

#[derive(Clone)]
pub struct Table {
    pub rows: Vec<Row>,
    pub edges: Edges,
    cells: usize,
}

impl Table {
    pub fn new(edges: Edges) -> Self {
        Self {
            rows: Vec::new(),
            edges,
            cells: 0,
        }
    }

    pub fn push(&mut self, row: Row) -> Result<(), ReadError> {
        self.cells += row.cells.len();
        if self.rows.len() == MOST_LINES {
            return Err(row.error(GridFault::TooManyRows));
        }
        if row.cells.len() > MOST_LINES || self.cells > Size::MAX_CROSSINGS {
            return Err(row.error(GridFault::TooManyCells));
        }
        self.rows.push(row);
        Ok(())
    }

    pub fn read(&self) -> Result<Opened, ReadError> {
        let frame = Frame::find(self)?;
        let mut warnings = Vec::new();
        let title = frame.report(self, &mut warnings);
        let mut draft = Draft::new(self.pattern(&frame, &mut warnings)?);
        draft.metadata.title = title.unwrap_or_default();
        Ok(Opened { draft, warnings })
    }

    fn pattern(&self, frame: &Frame, warnings: &mut Vec<Warning>) -> Result<Pattern, ReadError> {
        let rows = &self.rows[frame.rows.clone()];
        let is_ring_warp = self.is_ring_warp(frame)?;
        if is_ring_warp {
            warnings.push(Warning::ReadAs(Reading::RingsAsWarp));
        }
        let picks = self.picks(frame, warnings)?;
        let size = Size::new(frame.columns.len(), picks.len())?;
        let cell = |end: usize, pick: usize| {
            picks[pick].map_or(Cell::Empty, |row| rows[row].get(frame.columns.start + end))
        };
        let is_written = |end, pick| cell(end, pick) != Cell::Empty;
        let is_empty_end = |end| !(0..size.picks()).any(|pick| is_written(end, pick));
        let is_empty_pick = |pick| !(0..size.ends()).any(|end| is_written(end, pick));
        if let Some(small) = SmallGrid::within_margins(size, is_written) {
            warnings.push(Warning::EmptyMargins(small));
        } else if (0..size.ends()).any(is_empty_end) || (0..size.picks()).any(is_empty_pick) {
            warnings.push(Warning::EmptyThreads);
        }
        Ok(Pattern::from_fn(size, |end, pick| match cell(end, pick) {
            Cell::One | Cell::Filled => true,
            Cell::Ring => is_ring_warp,
            _ => false,
        }))
    }

    /// For each pick, which of the frame's rows it is, if the table has that row.
    fn picks(
        &self,
        frame: &Frame,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Option<usize>>, ReadError> {
        let rows = &self.rows[frame.rows.clone()];
        let first = rows[0].index;
        let count = rows[rows.len() - 1].index - first + 1;
        if count > MOST_LINES {
            return Err(rows[rows.len() - 1].error(GridFault::TooManyRows));
        }
        let mut picks = vec![None; count];
        for (position, row) in rows.iter().enumerate() {
            picks[row.index - first] = row.written().next().map(|_| position);
        }
        // Whoever writes their zeros means nothing by an empty row.
        if frame.writes_weft
            && let Some(gap) = picks.iter().position(Option::is_none)
        {
            let above = picks[..gap].last().copied().flatten().unwrap_or(0);
            warnings.push(Warning::EmptyRows(rows[above].place.next()));
            picks.retain(Option::is_some);
        }
        Ok(picks)
    }

    /// An O or a dash beside another sign for weft is more likely a slip, and is refused.
    fn is_ring_warp(&self, frame: &Frame) -> Result<bool, ReadError> {
        let rows = &self.rows[frame.rows.clone()];
        let first_of = |kinds: &[Cell]| {
            rows.iter().find_map(|row| {
                let column = frame
                    .columns
                    .clone()
                    .find(|column| kinds.contains(&row.get(*column)));
                column.map(|column| (row, column))
            })
        };
        let ring = first_of(&[Cell::Ring]);
        let dash = first_of(&[Cell::Dash]);
        if ring.is_none() && dash.is_none() {
            return Ok(false);
        }
        let has_warp = first_of(&[Cell::One, Cell::Filled]).is_some();
        let has_blanks = first_of(&[Cell::Zero, Cell::Unfilled]).is_some();
        let has_digits = first_of(&[Cell::One, Cell::Zero]).is_some();
        let is_ring_odd = has_digits || (has_warp && (has_blanks || dash.is_some()));
        match ring.filter(|_| is_ring_odd).or(dash.filter(|_| has_blanks)) {
            Some((row, column)) => Err(row.error(GridFault::NotMark { column: column + 1 })),
            None => Ok(ring.is_some() && !has_warp),
        }
    }
}

fn left_out(rows: &[&Row]) -> Option<Warning> {
    let (first, others) = rows.split_first()?;
    Some(Warning::TextLeftOut {
        place: first.place,
        text: Excerpt::of(&first.words),
        others: others.len(),
    })
}
