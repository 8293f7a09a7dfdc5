//! Catalogue numbers as people write them.

use super::CatalogueError;

/// Digits with commas between the thousands.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Digits as a heading gives them: exact up to the billions, and beyond that to three figures.
pub fn rounded(digits: &str) -> String {
    const MOST_EXACT_DIGITS: usize = 12;
    const NAMES: [&str; 3] = ["trillion", "quadrillion", "quintillion"];
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

    let leading = digits
        .get(..4)
        .and_then(|leading| leading.parse::<usize>().ok());
    let Some(leading) = leading.filter(|_| digits.len() > MOST_EXACT_DIGITS) else {
        return grouped(digits);
    };
    // Rounding 9995 up makes a fourth figure, and so a longer number.
    let figures = ((leading + 5) / 10).to_string();
    let power = digits.len() + figures.len() - 4;
    let with_point = |whole: usize| {
        let text = format!("{}.{}", &figures[..whole], &figures[whole..3]);
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    };
    match NAMES.get((power - MOST_EXACT_DIGITS) / 3) {
        Some(name) => format!("About {} {name}", with_point(power % 3 + 1)),
        None => {
            let raised = |digit: u8| SUPERSCRIPTS[usize::from(digit - b'0')];
            let exponent: String = power.to_string().bytes().map(raised).collect();
            format!("About {} × 10{exponent}", with_point(1))
        }
    }
}

/// Reads digits, grouped in threes or not at all. A number past 64 bits reads as the largest, which
/// is out of range in every catalogue and so gets the same answer as any other number that is too
/// large.
pub fn parse_number(text: &str) -> Result<u64, CatalogueError> {
    let lower = text.trim().to_lowercase();
    let bare = ["no.", "no", "#"]
        .iter()
        .find_map(|label| lower.strip_prefix(label))
        .unwrap_or(&lower)
        .trim_start();
    let parts: Vec<&str> = bare
        .split(|mark: char| mark.is_whitespace() || ",.'’_".contains(mark))
        .collect();
    let are_digits = parts
        .iter()
        .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()));
    let are_thousands =
        parts.len() == 1 || (parts[0].len() <= 3 && parts[1..].iter().all(|part| part.len() == 3));
    if are_digits && are_thousands {
        Ok(parts.concat().parse().unwrap_or(u64::MAX))
    } else {
        Err(CatalogueError::NotANumber(text.trim().to_owned()))
    }
}
