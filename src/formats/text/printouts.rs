//! Matrices as LaTeX sets them, and as R and MATLAB print them, a block of columns at a time.

use super::{Line, plain::MOST_ROWS};
use crate::formats::{
    GridFault, ReadError, RowPlace,
    table::{Cell, Edges, Row, Table},
};

const LATEX_RULES: [&str; 4] = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];

/// `None` unless the text has cells between `&` and rows that end in `\\`.
pub fn latex(lines: &[Line]) -> Option<Result<Table, ReadError>> {
    let has = |sign: &str| lines.iter().any(|(_, text)| text.contains(sign));
    (has("&") && (has("\\\\") || has("\\begin"))).then(|| {
        let lines: Vec<&str> = lines.iter().map(|(_, text)| *text).collect();
        let mut body = latex_body(&lines.join(" ")).to_owned();
        for rule in LATEX_RULES {
            body = body.replace(rule, "");
        }
        let mut table = Table::new(Edges::Drawn);
        for (index, text) in body
            .split("\\\\")
            .filter(|row| !row.trim().is_empty())
            .enumerate()
        {
            let mut row = Row::new(RowPlace::Row(index + 1), index);
            for value in text.split('&').take(2 * MOST_ROWS) {
                row.push(value.trim_matches([' ', '\t', '$', '{', '}']));
            }
            table.push(row)?;
        }
        Ok(table)
    })
}

/// What stands in the innermost environment, after its name and the layout of its columns.
fn latex_body(text: &str) -> &str {
    let text = text.split_once("\\end").map_or(text, |(before, _)| before);
    let Some((_, mut body)) = text.rsplit_once("\\begin") else {
        return text;
    };
    let mut depth = 0_usize;
    while let Some(mark) = body
        .chars()
        .next()
        .filter(|mark| depth > 0 || "{[".contains(*mark))
    {
        match mark {
            '{' | '[' => depth += 1,
            '}' | ']' => depth -= 1,
            _ => {}
        }
        body = &body[mark.len_utf8()..];
    }
    body
}

/// R's `[,1] [,2]` or MATLAB's `Columns 1 through 13`.
fn starts_block(text: &str) -> bool {
    let mut words = text.split_whitespace();
    match words.next() {
        Some(word) if word.starts_with("[,") => true,
        Some(word)
            if ["column", "columns"]
                .iter()
                .any(|name| word.eq_ignore_ascii_case(name)) =>
        {
            let is_range = |word: &str| word.eq_ignore_ascii_case("through") || word == "and";
            let is_number = |word: &str| word.trim_end_matches(':').parse::<u32>().is_ok();
            words.all(|word| is_number(word) || is_range(word))
        }
        _ => false,
    }
}

/// `None` unless the text has such blocks, after nothing but a line of code or words.
pub fn in_blocks(lines: &[Line]) -> Option<Result<Table, ReadError>> {
    let start = lines.iter().position(|(_, text)| starts_block(text))?;
    let is_values = |text: &str| {
        text.split_whitespace()
            .all(|value| Cell::of(value).is_mark())
    };
    let has_rows_above = lines[..start].iter().any(|(_, text)| is_values(text));
    (!has_rows_above).then(|| side_by_side(&lines[start..]))
}

fn side_by_side(lines: &[Line]) -> Result<Table, ReadError> {
    let mut rows: Vec<Row> = Vec::new();
    for block in lines.split(|(_, text)| starts_block(text)) {
        let is_prompt = |text: &str| text.trim_start().starts_with('>');
        let block = block.iter().filter(|(_, text)| !is_prompt(text));
        for (index, &(line, text)) in block.enumerate() {
            let place = RowPlace::Line(line);
            if index == rows.len() {
                rows.push(Row::new(place, index));
            }
            let is_label = |value: &&str| value.starts_with('[') && value.ends_with(",]");
            for value in text.split_whitespace().skip_while(is_label) {
                rows[index].push(value);
            }
            if rows[index].cells.len() > MOST_ROWS {
                let fault = GridFault::TooManyCells;
                return Err(ReadError::Grid { place, fault });
            }
        }
    }
    let mut table = Table::new(Edges::EvenRows);
    rows.into_iter().try_for_each(|row| table.push(row))?;
    Ok(table)
}
