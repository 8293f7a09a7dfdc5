//! Splits lines into cells: at bars, tabs, semicolons, commas or spaces, or between marks.

use super::{Line, plain::has_words};
use crate::formats::{
    ReadError, Reading, RowPlace,
    decode::is_blank,
    table::{Cell, Edges, Row, Table, is_padding},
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
            // Markdown has no table without a header, so one may have been left empty.
            if table
                .rows
                .last()
                .is_some_and(|row| row.written().next().is_none())
                && is_heading(&table)
            {
                table.rows.pop();
            }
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

/// Whether no row before the last is more than a title.
fn is_heading(table: &Table) -> bool {
    table
        .rows
        .iter()
        .rev()
        .skip(1)
        .all(|row| row.cells.len() <= 1)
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
    let parts = || {
        text.split(';')
            .map(str::trim)
            .filter(|part| !part.is_empty())
    };
    parts().nth(1).is_some()
        && parts().all(|part| part.contains([',', ' ', '\t']))
        && !parts().all(is_decimal)
        && parts().all(|part| {
            part.split([',', ' ', '\t'])
                .all(|value| Cell::of(value) != Cell::Word)
        })
}

fn is_decimal(value: &str) -> bool {
    value.contains(['.', ',']) && matches!(Cell::of(value), Cell::One | Cell::Zero)
}

/// Fills a row from a line. Returns whether it read as numbers what could also be marks.
pub fn split(text: &str, row: &mut Row) -> bool {
    if text.contains(BARS) {
        let text = text.trim_matches(is_blank);
        let text = text.strip_prefix(BARS).unwrap_or(text);
        for value in text.strip_suffix(BARS).unwrap_or(text).split(BARS) {
            let value = value.trim().trim_matches('`');
            let bold = value
                .strip_prefix("**")
                .and_then(|rest| rest.strip_suffix("**"));
            row.push(bold.unwrap_or(value));
        }
        return false;
    }
    let words = || text.split(is_blank).filter(|word| !word.is_empty());
    let has_spaced_decimals = !text.contains('\t')
        && words().nth(1).is_some()
        && words().all(|word| is_decimal(word) && !word.ends_with(','));
    let separator = ['\t', ';', ',']
        .into_iter()
        .find(|mark| fields(text, *mark).nth(1).is_some());
    let could_be_marks = |value: &str| is_decimal(value) && !value.contains(['e', 'E']);
    if let Some(separator) = separator.filter(|_| !has_spaced_decimals) {
        fields(text, separator).for_each(|value| row.push(value));
        return fields(text, separator).any(could_be_marks);
    }
    let labelled = text.split_once(':').filter(|(_, rest)| {
        !rest.trim().is_empty()
            && rest
                .chars()
                .all(|mark| is_blank(mark) || Cell::of_mark(mark).is_some())
    });
    if let Some((label, rest)) = labelled.filter(|(_, rest)| rest.trim().chars().count() > 1) {
        row.add_words(label);
        row.cells.push(Cell::Word);
        push_values(&rest.split_whitespace().collect::<Vec<_>>(), row);
        return false;
    }
    let values: Vec<&str> = words().take(2 * super::plain::MOST_ROWS).collect();
    push_values(&values, row);
    let count = |is_kind: fn(&Cell) -> bool| row.cells.iter().filter(|cell| is_kind(cell)).count();
    let words = count(|cell| *cell == Cell::Word);
    let is_prose =
        words > 0 && count(|cell| cell.is_mark()) <= words && !row.cells.contains(&Cell::Slip);
    if is_prose || text.trim_end().ends_with('=') {
        *row = Row::new(row.place, row.index);
        row.add_words(text.trim_end().trim_end_matches('='));
        row.cells.push(Cell::Word);
        return false;
    }
    are_numbers(&values) && values.iter().copied().any(could_be_marks)
}

/// The values between separators that are not in quotes.
fn fields(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |mark| {
        is_quoted ^= mark == '"';
        mark == separator && !is_quoted
    })
}

fn are_numbers(values: &[&str]) -> bool {
    values.len() > 1
        && values
            .iter()
            .all(|value| Cell::of(value).number().is_some())
}

/// Adds values that stood between spaces. One such as `XXO` or `110` is several cells.
pub fn push_values(values: &[&str], row: &mut Row) {
    let is_binary =
        |value: &str| value.len() > 1 && value.bytes().all(|byte| b"01".contains(&byte));
    let has_binary_runs = values
        .last()
        .is_some_and(|last| is_binary(last.trim_matches(is_padding)))
        && values[1..]
            .iter()
            .all(|value| is_binary(value.trim_matches(is_padding)));
    let has_label = values.len() > 1 && values[0].len() != values[1].len();
    let are_numbers = are_numbers(values);
    for (position, value) in values.iter().enumerate() {
        let value = value.trim_matches(is_padding);
        let is_one_cell = match Cell::of(value) {
            _ if is_binary(value) => !has_binary_runs || (position == 0 && has_label),
            Cell::One | Cell::Zero => are_numbers || value.len() == 1 || value.contains(['e', 'E']),
            Cell::Word => false,
            _ => true,
        };
        if is_one_cell || (value.contains('.') && is_decimal(value) && has_label_first(values)) {
            row.push(value);
        } else {
            push_run(value, values, row);
        }
    }
}

/// As in `a 1.0 0.0`.
fn has_label_first(values: &[&str]) -> bool {
    values[0].contains(|mark| Cell::of_mark(mark).is_none()) && values.len() > 2
}

fn push_run(value: &str, neighbours: &[&str], row: &mut Row) {
    let marks = value
        .chars()
        .filter(|mark| !is_padding(*mark))
        .map(Cell::of_mark);
    let others = marks.clone().filter(Option::is_none).count();
    let has = |kinds: [Cell; 2]| marks.clone().flatten().any(|cell| kinds.contains(&cell));
    // Such as -1, or the dots that stand for what a program did not print.
    let is_misleading = (has([Cell::One, Cell::Zero]) && has([Cell::Ring, Cell::Dash]))
        || (value == "..."
            && neighbours
                .first()
                .is_some_and(|first| Cell::of(first).number().is_some())
            && neighbours.len() > 2);
    if others == 0 && !is_misleading {
        row.cells.extend(marks.flatten());
        return;
    }
    let is_mostly_marks = others <= 2 && marks.flatten().count() >= others.max(2);
    row.add_words(value);
    row.cells.push(
        if is_mostly_marks && !has_words(value) && (others == 0 || neighbours.len() == 1) {
            Cell::Slip
        } else {
            Cell::Word
        },
    );
}
