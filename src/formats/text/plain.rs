//! Plain grids: a mark for each cell, and at most a title above them.
//! Links and stored records hold their cells this way, so what this reads must keep its meaning.

use crate::{
    draft::Draft,
    formats::{
        Excerpt, GridFault, Opened, ReadError, RowPlace, SmallGrid, Warning,
        decode::{is_blank, lines},
        table::{FILLED, UNFILLED, is_padding},
    },
    weave::{Pattern, Size},
};

const SEPARATORS: [char; 3] = [',', ';', '\t'];
/// Where the comma is the decimal mark, spreadsheets write `1,00;0,00`.
const SEPARATORS_BUT_COMMA: [char; 2] = [';', '\t'];
/// Twice the limit leaves room for a blank spreadsheet row after every pick.
pub const MOST_ROWS: usize = 2 * Size::MAX_SIDE;

/// `None` is an empty spreadsheet cell.
type Cell = Option<bool>;

struct Row<'a> {
    place: RowPlace,
    text: &'a str,
    cells: Vec<Cell>,
}

pub fn read(text: &str) -> Result<Opened, ReadError> {
    let has_lines = filled_lines(text).nth(1).is_some();
    let mut rows = Vec::new();
    let mut warnings = Vec::new();
    let mut title = None;
    let mut may_be_title = has_lines;
    for (line, text) in filled_lines(text) {
        if may_be_title && is_title(text) {
            let is_margin = |mark| is_blank(mark) || SEPARATORS.contains(&mark) || mark == '"';
            let words = text.trim_matches(is_margin);
            let text = Excerpt::of(words);
            warnings.push(Warning::Title { line, text });
            title = Some(words.to_owned());
            may_be_title = false;
            rows.clear();
            continue;
        }
        let has_breaks = text.contains(is_row_break);
        let parts = (1..).zip(text.split(is_row_break));
        for (row, text) in parts.filter(|(_, part)| !is_empty(part)) {
            let place = match (has_lines, has_breaks) {
                (true, true) => RowPlace::RowOfLine { line, row },
                (true, false) => RowPlace::Line(line),
                (false, _) => RowPlace::Row(row),
            };
            let cells = cells(text).map_err(|fault| ReadError::Grid { place, fault })?;
            let row = Row { place, text, cells };
            if rows.len() == MOST_ROWS {
                return Err(row.error(GridFault::TooManyRows));
            }
            may_be_title = may_be_title && row.is_empty();
            rows.push(row);
        }
    }
    let mut draft = Draft::new(grid(rows, &mut warnings)?);
    draft.metadata.title = title.unwrap_or_default();
    Ok(Opened { draft, warnings })
}

pub fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text, 1).filter(|(_, line)| !is_empty(line) && !is_separator_hint(line))
}

/// A tab is not nothing: it stands between empty cells.
fn is_empty(text: &str) -> bool {
    text.chars().all(|mark| mark != '\t' && is_blank(mark))
}

/// Excel's `sep=;`.
fn is_separator_hint(line: &str) -> bool {
    let line = line.trim_matches(is_blank).trim_matches('"');
    line.get(..4)
        .is_some_and(|start| start.eq_ignore_ascii_case("sep="))
}

fn is_row_break(mark: char) -> bool {
    matches!(mark, '/' | '\u{2028}' | '\u{2029}' | '\u{85}')
}

/// A 1 or 0 as a spreadsheet may have formatted it: `TRUE`, `1.00`, `0.000E+00`.
fn formatted(value: &str) -> Option<bool> {
    let is_zeros = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit == b'0');
    let number = match value.split_once("E+").or(value.split_once("e+")) {
        Some((number, power)) if is_zeros(power) => number,
        _ => value,
    };
    match number.split_once(['.', ',']) {
        Some((whole @ ("0" | "1"), fraction)) if is_zeros(fraction) => Some(whole == "1"),
        _ if value.eq_ignore_ascii_case("true") => Some(true),
        _ if value.eq_ignore_ascii_case("false") => Some(false),
        _ => None,
    }
}

fn has_decimal_commas(row: &str) -> bool {
    let fields = row.split(SEPARATORS_BUT_COMMA);
    let mut values = fields.map(|field| field.trim_matches(is_padding));
    row.contains(SEPARATORS_BUT_COMMA)
        && values.all(|value| !value.contains(',') || formatted(value).is_some())
}

fn cells(row: &str) -> Result<Vec<Cell>, GridFault> {
    let is_separated = row.contains(SEPARATORS);
    let separators: &[char] = if has_decimal_commas(row) {
        &SEPARATORS_BUT_COMMA
    } else {
        &SEPARATORS
    };
    let mut cells = Vec::new();
    let mut offset = 0;
    for field in row.split(separators) {
        let value = field.trim_matches(is_padding);
        if value.is_empty() {
            cells.push(None);
        } else if is_separated && let Some(cell) = formatted(value) {
            cells.push(Some(cell));
        } else {
            for (index, mark) in field.char_indices() {
                match mark {
                    // The usual marks come first, for speed.
                    '0' | '1' => cells.push(Some(mark == '1')),
                    _ if FILLED.contains(mark) => cells.push(Some(true)),
                    _ if UNFILLED.contains(mark) => cells.push(Some(false)),
                    _ if is_padding(mark) => {}
                    _ => {
                        let character = row[..offset + index].chars().count() + 1;
                        return Err(GridFault::NotCell { character, mark });
                    }
                }
            }
        }
        offset += field.len() + 1;
    }
    Ok(cells)
}

impl Row<'_> {
    fn is_empty(&self) -> bool {
        self.cells.iter().all(Option::is_none)
    }

    fn error(&self, fault: GridFault) -> ReadError {
        let place = self.place;
        ReadError::Grid { place, fault }
    }
}

/// Words, as against a row with a slip in it such as `01O1` or `xoxo`.
fn is_title(line: &str) -> bool {
    if !has_words(line) || cells(line).is_ok() {
        return false;
    }
    // A spreadsheet row with one cell such as NaN or #REF! is still mostly cells.
    let is_separated = line.contains(SEPARATORS);
    let fields = line.split(|mark| {
        if is_separated {
            SEPARATORS.contains(&mark)
        } else {
            is_blank(mark)
        }
    });
    let fields = fields.filter(|field| !field.trim().is_empty());
    let readable = fields.clone().filter(|field| cells(field).is_ok()).count();
    let others = fields.count() - readable;
    readable < others + usize::from(!is_separated)
}

pub fn has_words(line: &str) -> bool {
    let is_unlike_cell = |mark: &char| mark.is_alphabetic() && !"xXoOiIl".contains(*mark);
    let has_letters = |text: &str| text.chars().filter(is_unlike_cell).count() >= 2;
    let is_word = |token: &str| {
        let rest = token.trim_start_matches(char::is_alphabetic);
        let letters = &token[..token.len() - rest.len()];
        letters.chars().count() >= 3 && has_letters(letters)
    };
    let mut tokens = line.split(|mark: char| !mark.is_alphanumeric());
    tokens.any(is_word) || (has_letters(line) && !line.contains(['0', '1', '.']))
}

fn grid(mut rows: Vec<Row>, warnings: &mut Vec<Warning>) -> Result<Pattern, ReadError> {
    // Whoever writes their zeros means nothing by an empty row or an empty margin.
    if rows.iter().any(|row| row.cells.contains(&Some(false))) {
        drop_empty_rows(&mut rows, warnings);
        drop_margins(&mut rows, warnings);
    }
    if rows.iter().all(Row::is_empty) {
        return Err(ReadError::Empty);
    }
    let first = &rows[0];
    let ends = first.cells.len();
    if let Some(row) = rows.iter().find(|row| row.cells.len() != ends) {
        return Err(row.error(GridFault::Uneven {
            cells: row.cells.len(),
            first_row: first.place,
            expected: ends,
        }));
    }
    let is_all_ones = |row: &Row| row.cells.iter().all(|cell| *cell == Some(true));
    let width = |row: &Row| row.text.trim_end().len();
    if rows.iter().all(is_all_ones)
        && let Some(row) = rows.iter().find(|row| width(row) != width(first))
    {
        return Err(row.error(GridFault::SpacesAsCells));
    }
    let fields = first.text.split([' ', ',', ';', '\t']);
    let groups = fields.filter(|field| field.chars().count() > 1);
    if rows.len() == 1 && groups.count() > 1 {
        warnings.push(Warning::SinglePick);
    }
    let is_warp_up = |end: usize, pick: usize| rows[pick].cells[end] == Some(true);
    let size = Size::new(ends, rows.len())?;
    let is_written = |end: usize, pick: usize| rows[pick].cells[end].is_some();
    warnings.extend(SmallGrid::within_margins(size, is_written).map(Warning::EmptyMargins));
    Ok(Pattern::from_fn(size, is_warp_up))
}

/// Empty rows at the end are too common to warn of.
fn drop_empty_rows(rows: &mut Vec<Row>, warnings: &mut Vec<Warning>) {
    let mut before_the_end = rows.iter().rev().skip_while(|row| row.is_empty());
    if let Some(row) = before_the_end.find(|row| row.is_empty()) {
        warnings.push(Warning::EmptyRows(row.place));
    }
    rows.retain(|row| !row.is_empty());
}

/// Drops the empty columns at the sides, unless empty cells stand for 0 elsewhere in the grid.
fn drop_margins(rows: &mut [Row], warnings: &mut Vec<Warning>) {
    let first_written = |row: &Row| row.cells.iter().position(Option::is_some);
    let last_written = |row: &Row| row.cells.iter().rposition(Option::is_some);
    let left = rows.iter().filter_map(first_written).min().unwrap_or(0);
    let last = rows.iter().filter_map(last_written).max();
    let right = last.map_or(0, |last| last + 1);
    let is_full = |row: &Row| {
        let cells = row.cells.get(left..right);
        cells.is_some_and(|cells| cells.iter().all(Option::is_some))
    };
    if rows.iter().all(is_full) && rows.iter().any(|row| row.cells.len() > right - left) {
        for row in rows {
            row.cells = row.cells[left..right].to_vec();
        }
        warnings.push(Warning::EmptyColumns);
    }
}
