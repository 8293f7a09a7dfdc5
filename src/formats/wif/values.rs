//! Numbers and booleans, each of which may be followed by a comment with or without `;`.

/// The numbers of a comma list, up to the first thing that is not one.
pub fn numbers(value: &str) -> impl Iterator<Item = f64> {
    let mut is_in_comment = false;
    value
        .split(',')
        .map(str::trim)
        .filter(|item| !item.is_empty())
        .map_while(move |item| {
            let length = item
                .bytes()
                .position(|byte| !byte.is_ascii_digit() && !b".+-".contains(&byte))
                .unwrap_or(item.len());
            let was_in_comment = std::mem::replace(&mut is_in_comment, length < item.len());
            decimal(&item[..length]).filter(|_| !was_in_comment)
        })
}

/// Exact enough for counts and colours, and 13 KB less to download than `f64::from_str`.
fn decimal(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digit = |mark: char| mark.to_digit(10).map(f64::from);
    let size = whole
        .chars()
        .try_fold(0.0, |sum, mark| Some(sum * 10.0 + digit(mark)?))?
        + fraction
            .chars()
            .try_rfold(0.0, |sum, mark| Some((sum + digit(mark)?) / 10.0))?;
    (whole.len() + fraction.len() > 0).then_some(if text.starts_with('-') { -size } else { size })
}

/// Whether what follows the list holds more numbers, and so may be a slip rather than a comment.
pub fn has_unread_numbers(value: &str) -> bool {
    let uncommented = value.split(';').next().unwrap_or("");
    let written = uncommented.split(|mark: char| !mark.is_ascii_digit() && mark != '.');
    written
        .filter(|word| word.contains(|mark: char| mark.is_ascii_digit()))
        .count()
        > numbers(value).count()
}

/// The first number, if it is whole and not negative.
pub fn count(value: &str) -> Option<usize> {
    numbers(value)
        .next()
        .filter(|number| *number >= 0.0 && number.fract() == 0.0)
        .map(|number| number as usize)
}

pub fn first_word(value: &str) -> &str {
    value
        .split(|mark: char| mark == ';' || mark.is_whitespace())
        .next()
        .unwrap_or("")
}

pub fn boolean(value: &str) -> Option<bool> {
    match value
        .split(|mark: char| !mark.is_alphanumeric())
        .next()?
        .to_lowercase()
        .as_str()
    {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    }
}

#[cfg(test)]
#[test]
fn decimals_read_as_the_standard_library_reads_them() {
    for text in [
        "0", "65535", "+7", "-12.5", ".25", "3.", "004.000", "", ".", "-", "1.2.3", "1-2", "--1",
    ] {
        assert_eq!(decimal(text), text.parse().ok(), "{text}");
    }
}
