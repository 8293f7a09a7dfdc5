//! Numbers and booleans, each of which may be followed by a comment with or without `;`.

/// The numbers of a comma list, up to the first thing that is not one.
pub fn numbers(value: &str) -> impl Iterator<Item = f64> {
    let mut is_in_comment = false;
    value.split(',').map(str::trim).filter(|item| !item.is_empty()).map_while(move |item| {
        let length =
            item.bytes().position(|byte| !byte.is_ascii_digit() && !b".+-".contains(&byte)).unwrap_or(item.len());
        let was_in_comment = std::mem::replace(&mut is_in_comment, length < item.len());
        let number = &item[..length];
        number.parse::<u32>().map(f64::from).or_else(|_| number.parse()).ok().filter(|_| !was_in_comment)
    })
}

/// The first number, if it is whole and not negative.
pub fn count(value: &str) -> Option<usize> {
    numbers(value).next().filter(|number| *number >= 0.0 && number.fract() == 0.0).map(|number| number as usize)
}

pub fn first_word(value: &str) -> &str {
    value.split(|mark: char| mark == ';' || mark.is_whitespace()).next().unwrap_or("")
}

pub fn boolean(value: &str) -> Option<bool> {
    match value.split(|mark: char| !mark.is_alphanumeric()).next()?.to_lowercase().as_str() {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    }
}
