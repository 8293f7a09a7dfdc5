//! The filled cells of an OpenDocument spreadsheet.
//!
//! A cell without a style of its own takes that of its row, or else that of its column.

use std::{collections::HashMap, ops::Range};

use super::{
    MOST_COLUMNS,
    fills::Fill,
    xml::{Attributes, Node},
};
use crate::{draft::Rgb, weave::Size};

/// A fill that ends at the edge of an old or a new sheet is a background.
const RIGHT_EDGES: [usize; 2] = [1_024, MOST_COLUMNS];
/// So is one that runs down past any grid.
const LOWEST_ROW: usize = 2 * Size::MAX_SIDE;
/// A few bytes can fill a vast area. Past this many cells, only marks are read.
const MOST_CELLS: usize = 4_000_000;

#[derive(Default)]
pub struct Fills {
    /// The styles that have a fill, by name.
    styles: HashMap<String, Rgb>,
    open_style: Option<String>,
    /// The runs of columns that have a fill, from the left.
    columns: Vec<(Range<usize>, Rgb)>,
    next_column: usize,
    row_style: Option<String>,
    /// The columns of this row that have been counted.
    width: usize,
    /// The cells of all sheets so far, up to the last fill of each row.
    cells: usize,
    found: Vec<Fill>,
}

impl Fills {
    /// Notes the styles, and which of them the columns and rows have.
    pub fn visit(&mut self, node: &Node) {
        match *node {
            Node::Start("style", attributes) => self.start_style(attributes),
            Node::Start("table-cell-properties", attributes) => {
                if let Some(name) = self.open_style.take()
                    && let Some(colour) = attributes.get("background-color")
                {
                    self.set_style(name, Rgb::parse(&colour));
                }
            }
            Node::End("style") => self.open_style = None,
            Node::Start("table-column", attributes) => self.add_columns(attributes),
            Node::Start("table-row", attributes) => {
                self.row_style = attributes.get("default-cell-style-name");
                self.width = 0;
            }
            _ => {}
        }
    }

    /// Takes a run of equal cells, in a run of equal rows.
    pub fn add_cells(&mut self, attributes: Attributes, rows: Range<usize>, columns: Range<usize>) {
        if self.styles.is_empty() || rows.end > LOWEST_ROW || self.cells > MOST_CELLS {
            return;
        }
        let own_style = attributes.get("style-name");
        if let Some(style) = own_style.as_ref().or(self.row_style.as_ref()) {
            if let Some(&colour) = self.styles.get(style) {
                self.fill(rows, columns, colour);
            }
            return;
        }
        let first = self
            .columns
            .partition_point(|(run, _)| run.end <= columns.start);
        let last = self
            .columns
            .partition_point(|(run, _)| run.start < columns.end);
        for index in first..last {
            let (run, colour) = self.columns[index].clone();
            let shared = run.start.max(columns.start)..run.end.min(columns.end);
            self.fill(rows.clone(), shared, colour);
        }
    }

    /// The fills of the sheet that has just ended.
    pub fn take(&mut self) -> Vec<Fill> {
        self.columns.clear();
        self.next_column = 0;
        std::mem::take(&mut self.found)
    }

    fn start_style(&mut self, attributes: Attributes) {
        let is_for_cells = attributes.get("family").as_deref() == Some("table-cell");
        self.open_style = attributes.get("name").filter(|_| is_for_cells);
        if let Some(name) = self.open_style.clone() {
            let inherited = self.colour_of(attributes.get("parent-style-name"));
            self.set_style(name, inherited);
        }
    }

    fn set_style(&mut self, name: String, colour: Option<Rgb>) {
        match colour {
            Some(colour) => self.styles.insert(name, colour),
            None => self.styles.remove(&name),
        };
    }

    fn colour_of(&self, style: Option<String>) -> Option<Rgb> {
        self.styles.get(&style?).copied()
    }

    fn add_columns(&mut self, attributes: Attributes) {
        let repeats = attributes.number("number-columns-repeated").unwrap_or(1);
        let run = self.next_column..self.next_column.saturating_add(repeats).min(MOST_COLUMNS);
        self.next_column = run.end;
        if let Some(colour) = self.colour_of(attributes.get("default-cell-style-name"))
            && !run.is_empty()
        {
            self.columns.push((run, colour));
        }
    }

    fn fill(&mut self, rows: Range<usize>, columns: Range<usize>, colour: Rgb) {
        if RIGHT_EDGES.contains(&columns.end) || columns.end > MOST_COLUMNS {
            return;
        }
        // Empty cells to the left take memory too. Cells overlap only in a damaged file.
        let width = columns.end.saturating_sub(self.width).max(columns.len());
        self.width = columns.end;
        self.cells += width * rows.len();
        if self.cells > MOST_CELLS {
            self.found.clear();
            return;
        }
        for row in rows {
            let fill = |column| Fill {
                row,
                column,
                colour,
            };
            self.found.extend(columns.clone().map(fill));
        }
    }
}
