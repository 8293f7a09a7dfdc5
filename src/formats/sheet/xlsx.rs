//! Excel workbooks.

use std::collections::HashMap;

use super::{
    MOST_COLUMNS, Sheets, check_cells,
    fills::{self, Fill},
    new_row, put, styles,
    xml::{self, Attributes, DAMAGED, Node},
};
use crate::{
    draft::Rgb,
    formats::{
        ReadError,
        archive::Archive,
        table::{Edges, Row, Table},
    },
};

pub const WORKBOOK: &str = "xl/workbook.xml";
const RELATIONSHIPS: &str = "xl/_rels/workbook.xml.rels";
const STRINGS: &str = "xl/sharedStrings.xml";
const MOST_ROWS: usize = 1 << 20;
const MOST_SHEETS: usize = 1_000;

pub fn read(archive: &mut Archive, sheets: &mut Sheets) -> Result<(), ReadError> {
    let strings = shared_strings(archive)?;
    let fills = styles::fills(archive)?;
    let mut cells = 0;
    for (name, member) in visible_sheets(archive)? {
        let mut reader = Reader {
            strings: &strings,
            style_fills: &fills,
            table: Table::new(Edges::Unmarked),
            fills: Vec::new(),
            row: new_row(0),
            column: 0,
            kind: String::new(),
            value: Text::default(),
            cells: &mut cells,
        };
        xml::walk(archive, &member, |node| reader.visit(node))?;
        if !reader.table.rows.is_empty() || !reader.fills.is_empty() {
            sheets.add(&name, || fills::read(&reader.table, &reader.fills));
        }
    }
    Ok(())
}

/// Each one's name and its member of the archive, in the order of their tabs.
fn visible_sheets(archive: &mut Archive) -> Result<Vec<(String, String)>, ReadError> {
    let mut members = HashMap::new();
    xml::walk(archive, RELATIONSHIPS, |node| {
        if let Node::Start("Relationship", attributes) = node {
            members.extend(attributes.get("Id").zip(attributes.get("Target")));
        }
        Ok(())
    })?;
    let mut sheets = Vec::new();
    xml::walk(archive, WORKBOOK, |node| {
        if let Node::Start("sheet", attributes) = node
            && attributes
                .get("state")
                .is_none_or(|state| state == "visible")
            && sheets.len() < MOST_SHEETS
        {
            let target = attributes.get("id").and_then(|id| members.remove(&id));
            let target = target.ok_or(DAMAGED)?;
            let member = target
                .strip_prefix('/')
                .map_or(format!("xl/{target}"), str::to_owned);
            sheets.push((attributes.get("name").unwrap_or_default(), member));
        }
        Ok(())
    })?;
    Ok(sheets)
}

/// Gathers a value, without its formula or its guide to pronunciation.
#[derive(Default)]
struct Text {
    text: String,
    is_in_value: bool,
    is_in_guide: bool,
}

impl Text {
    fn visit(&mut self, node: Node) {
        match node {
            Node::Start("t" | "v", _) => self.is_in_value = true,
            Node::End("t" | "v") => self.is_in_value = false,
            Node::Start("rPh", _) => self.is_in_guide = true,
            Node::End("rPh") => self.is_in_guide = false,
            Node::Text(text) if self.is_in_value && !self.is_in_guide => self.text.push_str(text),
            _ => {}
        }
    }

    fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }
}

fn shared_strings(archive: &mut Archive) -> Result<Vec<Box<str>>, ReadError> {
    // A long string may be used by every cell, and only its start matters.
    const LONGEST: usize = 400;
    let mut strings = Vec::new();
    let mut text = Text::default();
    if archive.has(STRINGS) {
        xml::walk(archive, STRINGS, |node| {
            match node {
                Node::End("si") => strings.push(text.take().trim().chars().take(LONGEST).collect()),
                _ => text.visit(node),
            }
            Ok(())
        })?;
    }
    Ok(strings)
}

struct Reader<'a> {
    strings: &'a [Box<str>],
    style_fills: &'a [Option<Rgb>],
    table: Table,
    fills: Vec<Fill>,
    row: Row,
    column: usize,
    /// The type of the cell's value.
    kind: String,
    value: Text,
    /// The cells of all sheets so far.
    cells: &'a mut usize,
}

impl Reader<'_> {
    fn visit(&mut self, node: Node) -> Result<(), ReadError> {
        match node {
            Node::Start("row", attributes) => {
                let number: usize = attributes.number("r").unwrap_or(self.row.index + 1);
                if number <= self.row.index || number > MOST_ROWS {
                    return Err(DAMAGED);
                }
                self.row = new_row(number - 1);
                self.column = 0;
            }
            Node::Start("c", attributes) => self.start_cell(attributes)?,
            Node::End("c") => self.end_cell()?,
            Node::End("row") => {
                let next = new_row(self.row.index + 1);
                let row = std::mem::replace(&mut self.row, next);
                if !row.cells.is_empty() {
                    self.table.push(row)?;
                }
            }
            _ => self.value.visit(node),
        }
        Ok(())
    }

    fn start_cell(&mut self, attributes: Attributes) -> Result<(), ReadError> {
        let next = self.column;
        if let Some(name) = attributes.get("r") {
            self.column = column_of(&name).ok_or(DAMAGED)?;
        }
        if !(next..MOST_COLUMNS).contains(&self.column) {
            return Err(DAMAGED);
        }
        // Counted here, since a damaged sheet may have cells outside its rows.
        *self.cells += self.column + 1 - next;
        check_cells(*self.cells, &self.row)?;
        self.kind = attributes.get("t").unwrap_or_default();
        self.value.take();
        let style: Option<usize> = attributes.number("s");
        if let Some(&Some(colour)) = style.and_then(|style| self.style_fills.get(style)) {
            self.fills.push(Fill {
                row: self.row.index,
                column: self.column,
                colour,
            });
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), ReadError> {
        let written = self.value.take();
        let value = match (self.kind.as_str(), written.trim()) {
            (_, "") => "",
            ("s", number) => {
                let string = number
                    .parse()
                    .ok()
                    .and_then(|number: usize| self.strings.get(number));
                string.ok_or(DAMAGED)?
            }
            ("b", "1") => "true",
            ("b", "0") => "false",
            (_, value) => value,
        };
        put(&mut self.row, self.column, value)?;
        self.column += 1;
        Ok(())
    }
}

/// The column of a cell such as `AB12`, from 0.
fn column_of(name: &str) -> Option<usize> {
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).take(4);
    let digit = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    letters
        .fold(0, |number, letter| number * 26 + digit(letter))
        .checked_sub(1)
}
