//! The values of entries. A number or a boolean may be followed by a comment, with or without `;`.

/// The numbers of a comma list, up to the first thing that is not one.
pub fn numbers(value: &str) -> impl Iterator<Item = f64> {
    let is_numeric = |mark: char| mark.is_ascii_digit() || matches!(mark, '.' | '+' | '-');
    let items = value.split(',').map(str::trim);
    let mut is_in_comment = false;
    items
        .filter(|item| !item.is_empty())
        .map_while(move |item| {
            if is_in_comment {
                return None;
            }
            let comment = item.trim_start_matches(is_numeric);
            is_in_comment = !comment.is_empty();
            item[..item.len() - comment.len()].parse().ok()
        })
}

/// Whether what follows the list holds more numbers, and so may be a slip rather than a comment.
pub fn has_unread_numbers(value: &str) -> bool {
    // In `1;2` the semicolon is more likely a separator.
    let has_words = value.contains(char::is_alphabetic);
    let uncommented = value
        .split(|mark| mark == ';' && has_words)
        .next()
        .unwrap_or("");
    let words = uncommented.split(|mark: char| !mark.is_ascii_digit() && mark != '.');
    let written = words.filter(|word| word.contains(|mark: char| mark.is_ascii_digit()));
    written.count() > numbers(value).count()
}

/// Whether two values say the same, however they are spelled.
pub fn agree(first: &str, second: &str) -> bool {
    let is_list =
        |value: &str| numbers(value).next().is_some() && !value.contains(char::is_alphabetic);
    if is_list(first) && is_list(second) {
        return numbers(first).eq(numbers(second));
    }
    first.eq_ignore_ascii_case(second)
}

/// The first number, if it is whole and not negative.
pub fn count(value: &str) -> Option<usize> {
    let number = numbers(value).next()?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

/// The first number, which may also be written as `2.5E-2` or `0,025`.
pub fn real(value: &str) -> Option<f64> {
    let word = first_word(value);
    let number = match word.strip_prefix("0,") {
        Some(fraction) => format!("0.{fraction}").parse(),
        None => word.parse(),
    };
    number.ok().or_else(|| numbers(value).next())
}

/// The same, for a key that takes one number, so that the comma of `1,5` can only be decimal.
pub fn lone_real(value: &str) -> Option<f64> {
    first_word(value)
        .replacen(',', ".", 1)
        .parse()
        .ok()
        .or_else(|| real(value))
}

pub fn first_word(value: &str) -> &str {
    let mut words = value.split(|mark: char| mark == ';' || mark.is_whitespace());
    words.next().unwrap_or("")
}

pub fn boolean(value: &str) -> Option<bool> {
    let word = value.split(|mark: char| !mark.is_alphanumeric()).next()?;
    match word.to_lowercase().as_str() {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    }
}

/// Replaces everything that some reader takes for the end of a line.
pub fn one_line(text: &str) -> String {
    let ends_line = |mark: char| match mark {
        '\t' => false,
        '\u{2028}' | '\u{2029}' => true,
        _ => mark.is_control(),
    };
    text.replace(ends_line, " ").trim().to_owned()
}
