//! Numbers and measures as people type them: `12,5`, `12 1/2`, `30 cm`, `2 yd 10"`.

use std::ops::RangeInclusive;

use super::{
    InputError,
    units::{INCH, YARD, number},
};

const FRACTIONS: [(char, &str); 9] = [
    ('½', " 1/2"),
    ('¼', " 1/4"),
    ('¾', " 3/4"),
    ('⅓', " 1/3"),
    ('⅔', " 2/3"),
    ('⅛', " 1/8"),
    ('⅜', " 3/8"),
    ('⅝', " 5/8"),
    ('⅞', " 7/8"),
];
/// A longer word is cut short in a message.
const MOST_LETTERS_QUOTED: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(f64),
    Word(&'a str),
    Slash,
    Dash,
}

use Token::{Dash, Number, Slash, Word};

/// In small letters, with one spelling of each sign. [`tokens`] takes only such text.
pub(super) fn normalised(text: &str) -> String {
    let mut plain = text.to_lowercase();
    for (sign, spelt) in FRACTIONS {
        plain = plain.replace(sign, spelt);
    }
    plain
        .replace(['′', '’', '‘'], "'")
        .replace("''", " in ")
        .replace(['"', '″', '”', '“'], " in ")
        .replace('\'', " ft ")
        .replace(['−', '–', '—'], "-")
        .replace('⁄', "/")
        .replace('×', "x")
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token<'_>>, InputError> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        // In `8/2 100 g` the plies are not 2,100.
        let is_denominator = matches!(tokens[..], [.., Number(_), Slash]);
        let digits = number_length(rest, !is_denominator);
        let length = match first {
            _ if digits > 0 => digits,
            _ if first.is_alphabetic() => length_while(rest, char::is_alphabetic),
            _ => first.len_utf8(),
        };
        let (piece, after) = rest.split_at(length);
        tokens.extend(match piece {
            _ if digits > 0 => Some(Number(read_decimal(piece)?)),
            "/" | "per" => Some(Slash),
            "-" => Some(Dash),
            "." | "," | "(" | ")" | "=" | ":" | "~" | "≈" => None,
            _ => Some(Word(piece)),
        });
        rest = after.trim_start();
    }
    Ok(tokens)
}

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(test).len()
}

/// The length of the number that the text starts with.
/// With spaced thousands it takes in `3 360`, but never `12 1/2`.
fn number_length(text: &str, spaces_thousands: bool) -> usize {
    let digits = |text: &str| length_while(text, |letter| letter.is_ascii_digit());
    let mut length = digits(text);
    loop {
        let mut rest = text[length..].chars();
        let Some(mark) = rest.next() else {
            return length;
        };
        let group = digits(rest.as_str());
        let is_thousands = spaces_thousands && (1..=2).contains(&length) && group == 3;
        let carries_on = match mark {
            '.' | ',' => group > 0,
            _ => mark.is_whitespace() && is_thousands,
        };
        if !carries_on {
            return length;
        }
        length += mark.len_utf8() + group;
    }
}

/// A comma is a decimal mark, except in the likes of `3,360` and `1,250.5`.
fn read_decimal(text: &str) -> Result<f64, InputError> {
    let text: String = text.split_whitespace().collect();
    let whole = text.split('.').next().unwrap_or_default();
    let mut groups = whole.split(',');
    let first = groups.next().unwrap_or_default();
    let has_thousands = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && whole.contains(',')
        && groups.all(|group| group.len() == 3);
    let plain = text.replace(',', if has_thousands { "" } else { "." });
    plain.parse().map_err(|_| InputError::NotANumber)
}

/// The number that the tokens start with, with its fraction, and what follows it.
fn leading_amount<'t, 'a>(tokens: &'t [Token<'a>]) -> Result<(f64, &'t [Token<'a>]), InputError> {
    let (amount, rest) = match tokens {
        [] => return Err(InputError::Empty),
        [Dash, Number(_), ..] => return Err(InputError::Negative),
        [Number(whole), Number(top), Slash, Number(bottom), rest @ ..]
        | [
            Number(whole),
            Dash,
            Number(top),
            Slash,
            Number(bottom),
            rest @ ..,
        ] => (whole + top / bottom, rest),
        [Number(top), Slash, Number(bottom), rest @ ..] => (top / bottom, rest),
        [Number(amount), rest @ ..] => (*amount, rest),
        _ => return Err(InputError::NotANumber),
    };
    if amount.is_finite() {
        Ok((amount, rest))
    } else {
        Err(InputError::NotANumber)
    }
}

/// The error for what is left over after a number.
fn unexpected(rest: &[Token]) -> InputError {
    let word = rest.iter().find_map(|token| match token {
        Word(word) if word.chars().all(char::is_alphabetic) => Some(word),
        _ => None,
    });
    match word {
        Some(word) => InputError::Unit(word.chars().take(MOST_LETTERS_QUOTED).collect()),
        None => InputError::NotANumber,
    }
}

/// The millimetres in a unit of length.
pub(super) fn length_unit(word: &str) -> Option<f64> {
    Some(match word.strip_suffix('s').unwrap_or(word) {
        "mm" | "millimetre" | "millimeter" => 1.0,
        "cm" | "centimetre" | "centimeter" => 10.0,
        "dm" => 100.0,
        "m" | "metre" | "meter" => 1000.0,
        "km" => 1e6,
        "in" | "inch" | "inche" => INCH,
        "ft" | "foot" | "feet" => 12.0 * INCH,
        "y" | "yd" | "yard" => YARD,
        _ => return None,
    })
}

/// In millimetres. A bare number is of units that are `bare_unit` millimetres long.
pub(super) fn read_length(text: &str, bare_unit: f64) -> Result<f64, InputError> {
    let text = normalised(text);
    let tokens = tokens(&text)?;
    let (amount, rest) = leading_amount(&tokens)?;
    if rest.is_empty() {
        return Ok(amount * bare_unit);
    }
    sum_of_lengths(&tokens)
}

fn sum_of_lengths(mut tokens: &[Token]) -> Result<f64, InputError> {
    let mut sum = 0.0;
    while !tokens.is_empty() {
        let (amount, rest) = leading_amount(tokens)?;
        let [Word(unit), after @ ..] = rest else {
            return Err(InputError::NotANumber);
        };
        sum += amount * length_unit(unit).ok_or_else(|| unexpected(rest))?;
        tokens = after;
    }
    Ok(sum)
}

/// Threads or dents to a millimetre, from the likes of `24 epi`, `10/cm` or `40/10`.
/// A bare number counts those in `bare_unit` millimetres.
pub(super) fn read_density(text: &str, bare_unit: f64) -> Result<f64, InputError> {
    let text = normalised(text);
    let mut tokens = tokens(&text)?;
    let is_filler = |word: &str| {
        let word = word.strip_suffix('s').unwrap_or(word);
        ["end", "pick", "dent", "thread", "reed", "a", "an"].contains(&word)
    };
    if matches!(tokens.first(), Some(Number(_))) {
        tokens.retain(|token| !matches!(token, Word(word) if is_filler(word)));
    }
    let span = |unit: &str| length_unit(unit).ok_or_else(|| unexpected(&[Word(unit)]));
    match tokens[..] {
        // A metric reed is stamped so.
        [Number(count), Slash, Number(10.0)] => return Ok(count / 100.0),
        [Number(count), Slash, Number(length @ 10.0), Word(unit)] => {
            return Ok(count / (length * span(unit)?));
        }
        _ => {}
    }
    let (count, rest) = leading_amount(&tokens)?;
    let span = match *rest {
        [] | [Dash] => bare_unit,
        [Word("epi" | "ppi" | "dpi")] => INCH,
        [Word("epc" | "ppc" | "dpc" | "epcm" | "ppcm" | "dpcm")] => 10.0,
        [Word(unit)] | [Slash, Word(unit)] => span(unit)?,
        _ => return Err(unexpected(rest)),
    };
    Ok(count / span)
}

pub(super) fn read_per_cent(text: &str) -> Result<f64, InputError> {
    let text = normalised(text);
    match leading_amount(&tokens(&text)?)? {
        (amount, [] | [Word("%" | "percent")] | [Slash, Word("cent")]) => Ok(amount),
        (_, rest) => Err(unexpected(rest)),
    }
}

/// A whole number within a range. A word for what is counted may follow it.
pub fn read_whole(text: &str, range: RangeInclusive<u64>) -> Result<u64, InputError> {
    let text = normalised(text);
    let amount = match leading_amount(&tokens(&text)?)? {
        (amount, []) => amount,
        (amount, [Word(word)]) if word.ends_with('s') && length_unit(word).is_none() => amount,
        (_, rest) => return Err(unexpected(rest)),
    };
    if amount.fract() != 0.0 {
        return Err(InputError::NotWhole);
    }
    let range = *range.start() as f64..=*range.end() as f64;
    Ok(within(amount, range, |bound| number(bound, 0))? as u64)
}

/// `words` gives a bound with its unit, for the message.
pub(super) fn within(
    value: f64,
    range: RangeInclusive<f64>,
    words: impl Fn(f64) -> String,
) -> Result<f64, InputError> {
    if range.contains(&value) {
        return Ok(value);
    }
    Err(InputError::Range {
        least: words(*range.start()),
        most: words(*range.end()),
    })
}
