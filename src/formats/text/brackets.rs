//! Matrices in brackets, as Python, NumPy, JSON, MATLAB and Mathematica print them.
//!
//! Each innermost pair of brackets is a row. If there is only one pair,
//! semicolons and line ends split it into rows.

use super::{
    Line, lines,
    plain::{MOST_ROWS, has_words},
    values::push_all,
};
use crate::formats::{
    ReadError, RowPlace,
    decode::is_blank,
    table::{Cell, Edges, Row, Table},
};

const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];

/// A line's position among the lines, and a byte in it.
type Point = (usize, usize);

/// What stands between a pair of brackets.
#[derive(Clone, Copy)]
struct Group {
    start: Point,
    end: Point,
}

/// The part of each line from one point to another.
fn between<'a>(lines: &[Line<'a>], start: Point, end: Point) -> impl Iterator<Item = Line<'a>> {
    (start.0..=end.0).map(move |position| {
        let (line, text) = lines[position];
        let from = if position == start.0 { start.1 } else { 0 };
        let to = if position == end.0 { end.1 } else { text.len() };
        (line, &text[from..to])
    })
}

fn values(text: &str) -> impl Iterator<Item = &str> {
    let values = text.split(|mark| is_blank(mark) || matches!(mark, ',' | ';'));
    values.filter(|value| !value.is_empty())
}

fn is_punctuation(mark: char) -> bool {
    is_blank(mark) || OPENING.contains(&mark) || CLOSING.contains(&mark) || ",;\\".contains(mark)
}

/// The innermost groups, without those such as `Out[1]=` and `{Int64}`.
fn groups(lines: &[Line]) -> Vec<Group> {
    let mut groups = Vec::new();
    let mut open = None;
    for (position, (_, text)) in lines.iter().enumerate() {
        for (byte, mark) in text.char_indices() {
            if OPENING.contains(&mark) {
                open = Some((position, byte + 1));
            } else if CLOSING.contains(&mark)
                && let Some(start) = open.take()
            {
                let end = (position, byte);
                let after = text[byte + 1..].trim_start();
                let is_name = after.starts_with(['=', ':']) || after.starts_with("//MatrixForm=");
                let mut all = between(lines, start, end).flat_map(|(_, text)| values(text));
                if !is_name && all.any(|value| !is_word(value)) {
                    groups.push(Group { start, end });
                }
            }
            if groups.len() > MOST_ROWS {
                return groups;
            }
        }
    }
    groups
}

fn is_word(value: &str) -> bool {
    Cell::of(value) == Cell::Word && has_words(value)
}

/// `None` if the brackets do not hold all of the grid.
pub fn read(lines: &[Line]) -> Option<Result<Table, ReadError>> {
    let groups = groups(lines);
    let first = *groups.first()?;
    let last = *groups.last()?;
    let are_adjacent = groups.windows(2).all(|pair| {
        between(lines, pair[0].end, pair[1].start).all(|(_, text)| text.chars().all(is_punctuation))
    });
    let before = lines[first.start.0].1[..first.start.1].trim_end_matches(is_punctuation);
    let after = lines[last.end.0].1[last.end.1..].trim_start_matches(is_punctuation);
    let is_mark = |value: &str| Cell::of(value).is_mark();
    let has_marks_beside = values(before)
        .last()
        .is_some_and(|value| is_mark(value) && value != "-")
        || values(after).next().is_some_and(is_mark);
    let above = text_rows(&lines[..first.start.0])?;
    let below = text_rows(&lines[last.end.0 + 1..])?;
    // In code such as R's `matrix(c(1, 0, 0, 1), nrow = 2)` the brackets do not show the rows.
    let is_reshaped = ["nrow", "ncol", "reshape"]
        .iter()
        .any(|word| after.contains(word));
    if !are_adjacent || has_marks_beside || is_reshaped {
        return None;
    }
    let mut table = Table::new(Edges::EvenRows);
    let rows = above
        .into_iter()
        .chain(grid_rows(lines, &groups))
        .chain(below);
    let pushed = rows
        .enumerate()
        .try_for_each(|(index, row)| table.push(Row { index, ..row }));
    Some(pushed.map(|()| table))
}

/// The lines of words among those round the matrix. `None` if one has marks.
fn text_rows(lines: &[Line]) -> Option<Vec<Row>> {
    let is_code =
        |text: &str| text.trim_end().ends_with(OPENING) || text.chars().all(is_punctuation);
    let row = |&(line, text): &Line| {
        let mut row = Row::new(RowPlace::Line(line), 0);
        lines::split(text, &mut row);
        (!row.has_marks()).then_some(row)
    };
    lines
        .iter()
        .filter(|(_, text)| !is_code(text))
        .map(row)
        .collect()
}

fn grid_rows<'a>(lines: &'a [Line], groups: &'a [Group]) -> Box<dyn Iterator<Item = Row> + 'a> {
    let has_one_line = groups[0].start.0 == groups[groups.len() - 1].end.0;
    let row = move |(number, (line, values)): (usize, (usize, Vec<&str>))| {
        let place = if has_one_line {
            RowPlace::RowOfLine {
                line,
                row: number + 1,
            }
        } else {
            RowPlace::Line(line)
        };
        let mut row = Row::new(place, 0);
        push_all(&values, &mut row);
        // In brackets there are no labels, so a word or another number is a fault.
        for cell in row.cells.iter_mut().filter(|cell| !cell.is_mark()) {
            *cell = Cell::Slip;
        }
        row
    };
    let most = 2 * MOST_ROWS;
    if let [only] = groups {
        let pieces = between(lines, only.start, only.end);
        let parts = pieces.flat_map(move |(line, text)| {
            // A list of strings such as "110" has a row in each.
            let is_quoted_row = |value: &str| value.starts_with(['"', '\'']) && value.len() > 3;
            let separator = if values(text).all(is_quoted_row) {
                ','
            } else {
                ';'
            };
            text.split(separator)
                .map(move |part| (line, values(part).take(most).collect::<Vec<_>>()))
        });
        return Box::new(
            parts
                .filter(|(_, values)| !values.is_empty())
                .enumerate()
                .map(row),
        );
    }
    let whole = move |group: &Group| {
        let pieces = between(lines, group.start, group.end);
        let values = pieces.flat_map(|(_, text)| values(text));
        (lines[group.start.0].0, values.take(most).collect())
    };
    Box::new(groups.iter().map(whole).enumerate().map(row))
}
