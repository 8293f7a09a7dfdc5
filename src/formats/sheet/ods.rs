//! OpenDocument spreadsheets, as LibreOffice saves them.

use std::ops::Range;

use super::{
    MOST_COLUMNS, Sheets, check_cells, fills, new_row,
    ods_fills::Fills,
    put,
    xml::{self, Attributes, DAMAGED, Node},
};
use crate::formats::{
    ReadError,
    archive::Archive,
    table::{Cell, Edges, Row, Table},
};

const CONTENT: &str = "content.xml";
const NAMED_STYLES: &str = "styles.xml";
/// As many as a spreadsheet can have.
const MOST_ROWS: usize = 1 << 24;

pub fn is_spreadsheet(archive: &mut Archive) -> bool {
    let is_for_sheets = |kind: Vec<u8>| String::from_utf8_lossy(&kind).contains("spreadsheet");
    archive.has(CONTENT) && archive.unpack("mimetype").is_ok_and(is_for_sheets)
}

/// Equal rows and cells are stored once, with a count. Most of an empty sheet is stored so.
struct Reader<'a> {
    sheets: &'a mut Sheets,
    name: String,
    table: Table,
    fills: Fills,
    row: Row,
    row_repeats: usize,
    column: usize,
    cell_repeats: usize,
    value: String,
    /// The cell has no number, so its value is its text.
    takes_text: bool,
    /// How many comments or drawings the walk is in. Their text is not the cell's.
    asides: usize,
    /// The cells of all sheets so far.
    cells: usize,
}

pub fn read(archive: &mut Archive, sheets: &mut Sheets) -> Result<(), ReadError> {
    let mut fills = Fills::default();
    if archive.has(NAMED_STYLES) {
        xml::walk(archive, NAMED_STYLES, |node| {
            fills.visit(&node);
            Ok(())
        })?;
    }
    let mut reader = Reader {
        sheets,
        name: String::new(),
        table: Table::new(Edges::Unmarked),
        fills,
        row: new_row(0),
        row_repeats: 1,
        column: 0,
        cell_repeats: 1,
        value: String::new(),
        takes_text: false,
        asides: 0,
        cells: 0,
    };
    xml::walk(archive, CONTENT, |node| reader.visit(node))
}

impl Reader<'_> {
    fn visit(&mut self, node: Node) -> Result<(), ReadError> {
        if self.asides == 0 {
            self.fills.visit(&node);
        }
        match node {
            Node::Start("annotation" | "frame" | "shapes", _) => self.asides += 1,
            Node::End("annotation" | "frame" | "shapes") => self.asides -= 1,
            _ if self.asides > 0 => {}
            Node::Start("table", attributes) => {
                self.name = attributes.get("name").unwrap_or_default();
                self.row = new_row(0);
            }
            Node::Start("table-row", attributes) => {
                self.row_repeats = attributes.number("number-rows-repeated").unwrap_or(1);
                self.column = 0;
            }
            Node::Start("table-cell" | "covered-table-cell", attributes) => {
                self.start_cell(attributes)
            }
            Node::Start("s" | "p", _) if self.takes_text => self.value.push(' '),
            Node::Text(text) if self.takes_text => self.value.push_str(text),
            Node::End("table-cell" | "covered-table-cell") => self.end_cell()?,
            Node::End("table-row") => self.end_row()?,
            Node::End("table") => {
                let table = std::mem::replace(&mut self.table, Table::new(Edges::Unmarked));
                let filled = self.fills.take();
                if !table.rows.is_empty() || !filled.is_empty() {
                    self.sheets.add(&self.name, || fills::read(&table, &filled));
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// The rows that this one stands for.
    fn rows(&self) -> Range<usize> {
        let end = self.row.index.saturating_add(self.row_repeats.max(1));
        self.row.index..end.min(MOST_ROWS)
    }

    /// The columns that this cell stands for.
    fn columns(&self) -> Range<usize> {
        self.column..self.column.saturating_add(self.cell_repeats.max(1))
    }

    fn start_cell(&mut self, attributes: Attributes) {
        self.cell_repeats = attributes.number("number-columns-repeated").unwrap_or(1);
        self.fills
            .add_cells(attributes, self.rows(), self.columns());
        let value = attributes
            .get("value")
            .or_else(|| attributes.get("boolean-value"));
        self.takes_text = value.is_none();
        self.value = value.unwrap_or_default();
    }

    fn end_cell(&mut self) -> Result<(), ReadError> {
        self.takes_text = false;
        let end = self.columns().end;
        if !self.value.trim().is_empty() {
            if end > MOST_COLUMNS {
                return Err(DAMAGED);
            }
            put(&mut self.row, self.column, &self.value)?;
            let cell = self.row.cells.last().copied().unwrap_or(Cell::Empty);
            self.row.cells.resize(end, cell);
        }
        self.column = end;
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ReadError> {
        let rows = self.rows();
        let row = std::mem::replace(&mut self.row, new_row(rows.end));
        if row.cells.is_empty() {
            return Ok(());
        }
        let cells = row.cells.len().saturating_mul(self.row_repeats.max(1));
        self.cells = self.cells.saturating_add(cells);
        check_cells(self.cells, &row)?;
        if rows.is_empty() {
            return Err(DAMAGED);
        }
        for index in rows {
            self.table.push(Row {
                cells: row.cells.clone(),
                words: row.words.clone(),
                ..new_row(index)
            })?;
        }
        Ok(())
    }
}
