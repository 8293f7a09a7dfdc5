//! Reads a code of ISO 9354.

use super::{NameError, NameFault};
use crate::weave::{Code, CodeKind, Pattern};

/// Word processors turn hyphens into dashes.
const HYPHENS: [char; 5] = ['-', '‐', '‑', '–', '—'];

/// A number of two digits, and the character at which it begins.
#[derive(Clone, Copy)]
struct Number {
    character: usize,
    value: usize,
}

/// Whether text begins as a code does: two digits, a hyphen and a digit.
pub fn is_code(text: &str) -> bool {
    let Some((kind, rest)) = text.split_once(HYPHENS) else {
        return false;
    };
    let kind = kind.trim();
    kind.len() == 2
        && kind.bytes().all(|byte| byte.is_ascii_digit())
        && rest
            .trim_start()
            .starts_with(|sign: char| sign.is_ascii_digit())
}

pub fn read(text: &str) -> Result<Pattern, NameError> {
    let [head, runs, widths, steps] = parts(text)?;
    let head = head[0];
    let kind = match head.value {
        10 | 11 => CodeKind::Plain,
        20 | 21 => CodeKind::Twill,
        30 | 31 => CodeKind::Satin,
        _ => return Err(NameError::at(head.character, NameFault::CodeKind)),
    };
    let zero = runs.iter().chain(&widths).find(|number| number.value == 0);
    if let Some(number) = zero.or(runs.first().filter(|_| runs.len() == 1)) {
        return Err(NameError::at(number.character, NameFault::CodeRuns));
    }
    let picks = runs.iter().map(|run| run.value).sum();
    if let Some(step) = steps.iter().find(|step| step.value >= picks) {
        return Err(NameError::at(step.character, NameFault::CodeStep(picks)));
    }
    let values = |part: &[Number]| part.iter().map(|number| number.value).collect();
    let code = Code {
        kind,
        begins_up: head.value % 10 == 0,
        runs: values(&runs),
        widths: values(&widths),
        steps: values(&steps),
    };
    code.pattern()
        .map_err(|cause| NameError::at(head.character, cause))
}

/// The four lists of numbers, none of them empty.
fn parts(text: &str) -> Result<[Vec<Number>; 4], NameError> {
    let misshapen = |character| NameError::at(character, NameFault::CodeShape);
    let mut parts: [Vec<Number>; 4] = Default::default();
    let mut part = 0;
    let mut signs = (1..).zip(text.chars());
    while let Some((character, sign)) = signs.next() {
        if let Some(tens) = sign.to_digit(10) {
            let units = signs.next().and_then(|(_, sign)| sign.to_digit(10));
            let value = (10 * tens + units.ok_or(misshapen(character))?) as usize;
            parts[part].push(Number { character, value });
        } else if HYPHENS.contains(&sign) && part < 3 && !parts[part].is_empty() {
            part += 1;
        } else if !sign.is_whitespace() {
            return Err(misshapen(character));
        }
    }
    if parts[3].is_empty() {
        return Err(misshapen(text.trim_end().chars().count() + 1));
    }
    Ok(parts)
}
