//! Splits lines into cells: at bars, tabs, semicolons, commas or spaces, or between marks.

use super::{
    Line,
    plain::MOST_ROWS,
    values::{self, could_be_marks, is_decimal},
};
use crate::formats::{
    ReadError, Reading, RowPlace,
    decode::is_blank,
    table::{Cell, Edges, Row, Table},
};

const BARS: [char; 2] = ['|', '│'];

/// The table, and how it was read if there was a choice.
pub fn read(lines: &[Line]) -> Result<(Table, Option<Reading>), ReadError> {
    let mut table = Table::new(Edges::EvenRows);
    let mut reading = None;
    let has_one_line_of_semicolons =
        lines.iter().filter(|(_, text)| text.contains(';')).count() == 1;
    for &(line, text) in lines {
        if is_rule(text, &table) {
            drop_empty_header(&mut table);
            continue;
        }
        let splits_at_semicolons = has_one_line_of_semicolons && has_rows_between_semicolons(text);
        let breaks: &[char] = match text {
            _ if splits_at_semicolons => &[';'],
            _ if text.chars().all(is_in_rows_of_marks) => &['/'],
            _ => &[],
        };
        let parts = text
            .split(breaks)
            .filter(|part| !part.trim_matches(' ').is_empty());
        for (number, part) in (1..).zip(parts) {
            let place = match number {
                1 => RowPlace::Line(line),
                row => RowPlace::RowOfLine { line, row },
            };
            let mut row = Row::new(place, table.rows.len());
            if split(part, &mut row) {
                reading.get_or_insert(Reading::Decimals);
            }
            if part.contains(BARS) && row.has_marks() {
                table.edges = Edges::Drawn;
            }
            table.push(row)?;
        }
        if splits_at_semicolons {
            reading = Some(Reading::SemicolonsAsRows);
        }
    }
    Ok((table, reading))
}

fn is_in_rows_of_marks(mark: char) -> bool {
    mark == '/' || is_blank(mark) || Cell::of_mark(mark).is_some()
}

/// Markdown has no table without a header, so one may have been left empty.
fn drop_empty_header(table: &mut Table) {
    if is_heading(table) {
        table.rows.pop_if(|row| row.written().next().is_none());
    }
}

/// Whether no row before the last is more than a title.
fn is_heading(table: &Table) -> bool {
    let mut earlier = table.rows.iter().rev().skip(1);
    earlier.all(|row| row.cells.len() <= 1)
}

/// A line such as `|---|:-:|` or `+---+---+`, as against a pick of dashes.
fn is_rule(text: &str, table: &Table) -> bool {
    let is_ruled = text.chars().all(|mark| "-:|+= ─┼├┤┌┬┐└┴┘".contains(mark));
    let is_long = ["--", "==", ":-", "-:", "─"]
        .iter()
        .any(|sign| text.contains(sign));
    let is_under_header = text.contains("|-|") && !table.rows.is_empty() && is_heading(table);
    is_ruled && text.contains(['|', '+', '─']) && (is_long || is_under_header)
}

/// As in `1 0; 0 1` and `1,0;0,1`, but not `1;0` or `1,0;0,0`, which are numbers.
fn has_rows_between_semicolons(text: &str) -> bool {
    let parts = text.split(';').map(str::trim);
    let mut parts = parts.filter(|part| !part.is_empty());
    let is_row = |part: &str| {
        let mut cells = part.split([',', ' ', '\t']).map(Cell::of);
        cells.clone().nth(1).is_some() && cells.all(|cell| cell != Cell::Word)
    };
    parts.clone().nth(1).is_some() && !parts.clone().all(is_decimal) && parts.all(is_row)
}

/// Fills a row from a line. Returns whether it read as numbers what could also be marks.
pub fn split(text: &str, row: &mut Row) -> bool {
    if text.contains(BARS) {
        split_at_bars(text, row);
        return false;
    }
    if let Some(separator) = separator_of(text) {
        fields(text, separator).for_each(|value| row.push(value));
        return fields(text, separator).any(could_be_marks);
    }
    if let Some((label, marks)) = text.split_once(':').filter(|(_, rest)| are_marks(rest)) {
        row.add_words(label);
        row.cells.push(Cell::Word);
        values::push_all(&words(marks), row);
        return false;
    }
    let words = words(text);
    values::push_all(&words, row);
    if is_prose(row) || text.trim_end().ends_with('=') {
        *row = Row::new(row.place, row.index);
        row.add_words(text.trim_end().trim_end_matches('='));
        row.cells.push(Cell::Word);
        return false;
    }
    values::are_numbers(&words) && words.into_iter().any(could_be_marks)
}

fn split_at_bars(text: &str, row: &mut Row) {
    let text = text.trim_matches(is_blank);
    let text = text.strip_prefix(BARS).unwrap_or(text);
    for value in text.strip_suffix(BARS).unwrap_or(text).split(BARS) {
        let value = value.trim().trim_matches('`');
        let is_bold = value.len() > 4 && value.starts_with("**");
        row.push(if is_bold {
            value.trim_matches('*')
        } else {
            value
        });
    }
}

/// `None` if only spaces separate, as in `1,0 0,0`.
fn separator_of(text: &str) -> Option<char> {
    let mut separators = ['\t', ';', ','].into_iter();
    let separator = separators.find(|mark| fields(text, *mark).nth(1).is_some())?;
    let mut words = text.split_whitespace();
    let has_spaced_decimals = separator == ','
        && words.clone().nth(1).is_some()
        && words.all(|word| is_decimal(word) && !word.ends_with(','));
    (!has_spaced_decimals).then_some(separator)
}

/// Stops well past what a table takes, so that a vast line is refused in little memory.
fn words(text: &str) -> Vec<&str> {
    let words = text.split(is_blank).filter(|word| !word.is_empty());
    words.take(2 * MOST_ROWS).collect()
}

fn are_marks(text: &str) -> bool {
    let mut visible = text.chars().filter(|mark| !is_blank(*mark));
    visible.clone().nth(1).is_some() && visible.all(|mark| Cell::of_mark(mark).is_some())
}

/// Words, among which a mark may stand by chance, as in "Sample 1".
fn is_prose(row: &Row) -> bool {
    let words = row.cells.iter().filter(|cell| **cell == Cell::Word).count();
    let marks = row.cells.iter().filter(|cell| cell.is_mark()).count();
    words > 0 && marks <= words && !row.cells.contains(&Cell::Slip)
}

/// The values between separators that are not in quotes.
fn fields(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |mark| {
        is_quoted ^= mark == '"';
        mark == separator && !is_quoted
    })
}
