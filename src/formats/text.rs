//! Grids as people type them or paste them from a spreadsheet.

use super::{
    Opened, ReadError,
    decode::{is_blank, lines},
    error::excerpt,
};
use crate::{
    draft::Draft,
    weave::{Pattern, Size, SizeError},
};

const FILLED: &str = "1１Xx#■█▪◼◾⬛●×✕✖";
const UNFILLED: &str = "0０.□▫◻◽⬜○·";
const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// `None` is an empty spreadsheet cell.
type Cell = Option<bool>;

struct Row<'a> {
    place: String,
    text: &'a str,
    cells: Vec<Cell>,
}

pub fn read(text: &str) -> Result<Opened, ReadError> {
    let (mut rows, mut warnings, mut title) = (Vec::new(), Vec::new(), None);
    let is_empty = |part: &str| part.chars().all(|mark| mark != '\t' && is_blank(mark));
    let is_separator_hint = |line: &str| {
        line.trim_matches(is_blank)
            .trim_matches('"')
            .starts_with("sep=")
    };
    let filled_lines =
        || lines(text, 1).filter(|(_, line)| !is_empty(line) && !is_separator_hint(line));
    let has_lines = filled_lines().nth(1).is_some();

    for (number, line) in filled_lines() {
        if has_lines && title.is_none() && rows.iter().all(Row::is_empty) && is_title(line) {
            let words = line
                .trim_matches(|mark| is_blank(mark) || SEPARATORS.contains(&mark) || mark == '"');
            warnings.push(format!(
                "Line {number}, “{}”, was taken as a title.",
                excerpt(words)
            ));
            title = Some(words.to_owned());
            rows.clear();
            continue;
        }
        let has_slashes = line.contains(is_row_break);
        for (index, part) in line
            .split(is_row_break)
            .enumerate()
            .filter(|(_, part)| !is_empty(part))
        {
            let place = match (has_lines, has_slashes) {
                (true, true) => format!("line {number}, row {}", index + 1),
                (true, false) => format!("line {number}"),
                (false, _) => format!("row {}", index + 1),
            };
            rows.push(Row::read(place, part)?);
            // Twice the limit leaves room for a blank spreadsheet row after every pick.
            if rows.len() > 2 * Size::MAX_SIDE {
                return Err(SizeError::TooLong(format!("more than {}", 2 * Size::MAX_SIDE)).into());
            }
        }
    }
    let mut draft = Draft::new(grid(rows, &mut warnings)?);
    draft.metadata.title = title.unwrap_or_default();
    Ok(Opened { draft, warnings })
}

fn is_row_break(mark: char) -> bool {
    matches!(mark, '/' | '\u{2028}' | '\u{2029}' | '\u{85}')
}

/// A 1 or 0 as a spreadsheet may have formatted it: `TRUE`, `1.00`, `0.000E+00`.
fn formatted(value: &str) -> Option<bool> {
    let is_zeros = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit == b'0');
    let number = value
        .split_once("E+")
        .or(value.split_once("e+"))
        .filter(|(_, power)| is_zeros(power));
    match number
        .map_or(value, |(number, _)| number)
        .split_once(['.', ','])
    {
        Some((whole @ ("0" | "1"), fraction)) if is_zeros(fraction) => Some(whole == "1"),
        _ => [("false", false), ("true", true)]
            .iter()
            .find(|(word, _)| value.eq_ignore_ascii_case(word))
            .map(|(_, cell)| *cell),
    }
}

impl<'a> Row<'a> {
    fn read(place: String, text: &'a str) -> Result<Self, ReadError> {
        let is_separated = text.contains(SEPARATORS);
        let is_wrapping = |mark: char| is_blank(mark) || "\"'\u{fe0e}\u{fe0f}".contains(mark);
        let (mut cells, mut offset) = (Vec::new(), 0);
        // Where the comma is the decimal mark, spreadsheets write `1,00;0,00`.
        let fields = || {
            text.split([';', '\t'])
                .map(|field| field.trim_matches(is_wrapping))
        };
        let has_decimal_commas = fields().nth(1).is_some()
            && fields().all(|field| !field.contains(',') || formatted(field).is_some());
        for field in text.split(&SEPARATORS[usize::from(has_decimal_commas)..]) {
            let value = field.trim_matches(is_wrapping);
            match is_separated.then(|| formatted(value)).flatten() {
                Some(cell) => cells.push(Some(cell)),
                None if value.is_empty() => cells.push(None),
                None => {
                    for (index, mark) in field.char_indices() {
                        match mark {
                            '0' | '1' => cells.push(Some(mark == '1')),
                            _ if FILLED.contains(mark) || UNFILLED.contains(mark) => {
                                cells.push(Some(FILLED.contains(mark)))
                            }
                            _ if is_wrapping(mark) => {}
                            _ => {
                                let place = format!(
                                    "{place}, character {}",
                                    text[..offset + index].chars().count() + 1
                                );
                                let cause = format!(
                                    "“{}” is not a cell: use 1 and 0, or X and a dot",
                                    mark.escape_debug()
                                );
                                return Err(ReadError::At { place, cause });
                            }
                        }
                    }
                }
            }
            offset += field.len() + 1;
        }
        Ok(Self { place, text, cells })
    }

    fn is_empty(&self) -> bool {
        self.cells.iter().all(Option::is_none)
    }

    fn fault(&self, cause: String) -> ReadError {
        ReadError::At {
            place: self.place.clone(),
            cause,
        }
    }
}

/// Words, as against a row with a slip in it such as `01O1` or `xoxo`.
fn is_title(line: &str) -> bool {
    let telling_letters = |text: &str| {
        text.chars()
            .filter(|mark| mark.is_alphabetic() && !"xXoOiIl".contains(*mark))
            .count()
    };
    let is_word = |token: &str| {
        let letters = &token[..token
            .find(|mark: char| !mark.is_alphabetic())
            .unwrap_or(token.len())];
        letters.chars().count() >= 3 && telling_letters(letters) >= 2
    };
    let has_words = line
        .split(|mark: char| !mark.is_alphanumeric())
        .any(is_word)
        || (telling_letters(line) >= 2 && !line.contains(['0', '1', '.']));
    let is_row = |text: &str| Row::read(String::new(), text).is_ok();
    // A spreadsheet row with one cell such as NaN or #REF! is still mostly cells.
    let is_separated = line.contains(SEPARATORS);
    let fields = line.split(|mark| {
        if is_separated {
            SEPARATORS.contains(&mark)
        } else {
            is_blank(mark)
        }
    });
    let (cells, others): (Vec<_>, Vec<_>) = fields
        .filter(|field| !field.trim().is_empty())
        .partition(|field| is_row(field));
    has_words && !is_row(line) && cells.len() < others.len() + usize::from(!is_separated)
}

fn grid(mut rows: Vec<Row>, warnings: &mut Vec<String>) -> Result<Pattern, ReadError> {
    let has_written_zeros = rows.iter().any(|row| row.cells.contains(&Some(false)));
    if has_written_zeros {
        // Whoever writes their zeros means nothing by an empty row or an empty margin.
        let mut before_the_last = rows.iter().rev().skip_while(|row| row.is_empty());
        if let Some(row) = before_the_last.find(|row| row.is_empty()) {
            warnings.push(format!("Empty rows, such as {}, were left out.", row.place));
        }
        rows.retain(|row| !row.is_empty());
        drop_margins(&mut rows, warnings);
    }
    let first = rows
        .first()
        .filter(|_| !rows.iter().all(Row::is_empty))
        .ok_or(ReadError::Empty)?;
    let ends = first.cells.len();
    if let Some(row) = rows.iter().find(|row| row.cells.len() != ends) {
        let cells = if row.cells.len() == 1 {
            "1 cell".to_owned()
        } else {
            format!("{} cells", row.cells.len())
        };
        return Err(row.fault(format!(
            "this row has {cells}, but {} has {ends}",
            first.place
        )));
    }
    let has_only_ones = rows
        .iter()
        .all(|row| row.cells.iter().all(|cell| *cell == Some(true)));
    if let Some(row) = rows
        .iter()
        .find(|row| has_only_ones && row.text.trim_end().len() != first.text.trim_end().len())
    {
        return Err(
            row.fault("spaces seem to stand for empty cells: write a dot or 0 for each".to_owned())
        );
    }
    let is_group = |group: &str| group.chars().count() > 1;
    if rows.len() == 1
        && first
            .text
            .split([' ', ',', ';', '\t'])
            .filter(|group| is_group(group))
            .count()
            > 1
    {
        warnings.push(
            "This was read as a single pick: put / or a line break between picks.".to_owned(),
        );
    }
    Ok(Pattern::from_fn(
        Size::new(ends, rows.len())?,
        |end, pick| rows[pick].cells[end] == Some(true),
    ))
}

/// Drops the empty columns at the sides, unless empty cells stand for 0 elsewhere in the grid.
fn drop_margins(rows: &mut [Row], warnings: &mut Vec<String>) {
    let left = rows
        .iter()
        .filter_map(|row| row.cells.iter().position(Option::is_some))
        .min()
        .unwrap_or(0);
    let right = rows
        .iter()
        .filter_map(|row| row.cells.iter().rposition(Option::is_some))
        .max()
        .map_or(0, |last| last + 1);
    let is_full = |row: &Row| {
        row.cells
            .get(left..right)
            .is_some_and(|cells| cells.iter().all(Option::is_some))
    };
    if rows.iter().all(is_full) && rows.iter().any(|row| row.cells.len() > right - left) {
        rows.iter_mut()
            .for_each(|row| row.cells = row.cells[left..right].to_vec());
        warnings.push("Empty columns beside the grid were left out.".to_owned());
    }
}
