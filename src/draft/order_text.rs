//! Colour orders as people type them (`4 dark, 4 light`) and as links and records hold them (`4x2c3e75,4xe9dfc6`).

use std::{fmt, str::FromStr};

use super::{ColourOrder, Rgb};
use crate::weave::Size;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OrderError {
    #[error("a colour order needs at least one thread, such as “4 dark, 4 light”")]
    Empty,
    #[error(
        "“{0}” is not a colour: use dark, light, a name such as red, or a code such as #2c3e75"
    )]
    Colour(String),
    #[error("{0} has no colour after it: write it like “{0} dark”")]
    Dangling(String),
    #[error("the brackets do not pair up: write a repeat like “3 x (2 dark, 1 light)”")]
    Bracket,
    #[error("a colour order holds at most 20,000 threads")]
    TooLong,
}

/// The darkest and the lightest of the yarns in use, with the default yarns standing in for any that is missing.
fn dark_and_light(yarns: &[Rgb]) -> (Rgb, Rgb) {
    let dark = yarns
        .iter()
        .copied()
        .min_by_key(|yarn| yarn.luma())
        .unwrap_or(Rgb::INDIGO);
    let light = yarns
        .iter()
        .copied()
        .max_by_key(|yarn| yarn.luma())
        .unwrap_or(Rgb::ECRU);
    match (dark == light, dark.luma() < 128_000) {
        (false, _) => (dark, light),
        (true, true) => (dark, Rgb::ECRU),
        (true, false) => (Rgb::INDIGO, light),
    }
}

/// A colour's name or code. Dark and light are yarns by themselves, and make a shade of a name that follows.
fn colour_of(words: &str, (dark, light): (Rgb, Rgb)) -> Option<Rgb> {
    let named = |word: &str| {
        Rgb::NAMED
            .iter()
            .find(|(name, _)| *name == word)
            .map(|(_, colour)| *colour)
    };
    match words.split_once(' ') {
        Some(("dark", name)) => {
            named(name).map(|Rgb(channels)| Rgb(channels.map(|channel| channel - channel / 3)))
        }
        Some(("light", name)) => {
            named(name).map(|Rgb(channels)| Rgb(channels.map(|channel| 128 + channel / 2)))
        }
        _ if ["dark", "d"].contains(&words) => Some(dark),
        _ if ["light", "l"].contains(&words) => Some(light),
        _ if words.starts_with('#') => Rgb::parse(words),
        _ => named(words),
    }
}

impl ColourOrder {
    /// Reads a typed order, such as `3 x (2 dark, 1 red) 4 light`. Dark and light are the darkest and lightest of `yarns`.
    pub fn typed(text: &str, yarns: &[Rgb]) -> Result<Self, OrderError> {
        let (dark, light) = dark_and_light(yarns);
        let colour = |words: &str| colour_of(words, (dark, light));
        let (mut stripes, mut width, mut open_groups) = (Vec::new(), None, Vec::new());
        let spaced = text
            .to_lowercase()
            .replace(['×', '*'], " ")
            .replace([',', ';'], " , ")
            .replace('(', " ( ")
            .replace(')', " ) ");
        let mut words = spaced.split_whitespace().peekable();
        while let Some(word) = words.next() {
            let (digits, word) = word.split_at(
                word.find(|mark: char| !mark.is_ascii_digit())
                    .unwrap_or(word.len()),
            );
            if let Some(unused) = (!digits.is_empty())
                .then(|| width.replace(digits))
                .flatten()
            {
                return Err(OrderError::Dangling(unused.to_owned()));
            }
            let word = word
                .strip_prefix('x')
                .filter(|rest| rest.is_empty() || colour(rest).is_some())
                .unwrap_or(word);
            if word.is_empty() || word == "," {
                continue;
            }
            let count = width
                .take()
                .map_or(Ok(1), str::parse)
                .map_err(|_| OrderError::TooLong)?;
            let shade = words
                .peek()
                .and_then(|next| colour(&format!("{word} {next}")))
                .inspect(|_| _ = words.next());
            match shade.or(colour(word)) {
                Some(colour) => stripes.push((count, colour)),
                None if word == "(" => open_groups.push((stripes.len(), count)),
                None if word == ")" => {
                    let (start, times) = open_groups
                        .pop()
                        .filter(|_| count == 1)
                        .ok_or(OrderError::Bracket)?;
                    let group = stripes.split_off(start);
                    if group.len().saturating_mul(times).saturating_add(start) > Size::MAX_SIDE {
                        return Err(OrderError::TooLong);
                    }
                    stripes.extend(group.repeat(times));
                }
                None if count == 1 && word.chars().all(|letter| "dl".contains(letter)) => {
                    stripes.extend(
                        word.chars()
                            .map(|letter| (1, if letter == 'd' { dark } else { light })),
                    );
                }
                None => return Err(OrderError::Colour(word.to_owned())),
            }
        }
        match width {
            Some(unused) => Err(OrderError::Dangling(unused.to_owned())),
            None if open_groups.is_empty() => Self::from_stripes(&stripes),
            None => Err(OrderError::Bracket),
        }
    }

    /// What [`Self::typed`] reads back as this order. A yarn that was asked for by name keeps it.
    pub fn to_typed(&self, yarns: &[Rgb]) -> String {
        let (dark, light) = dark_and_light(yarns);
        let stripe = |(width, colour): (usize, Rgb)| {
            let is_default = [Rgb::INDIGO, Rgb::ECRU].contains(&colour);
            let name = Rgb::NAMED
                .iter()
                .find(|(_, named)| *named == colour)
                .map(|(name, _)| *name);
            let role = [("dark", dark), ("light", light)]
                .into_iter()
                .find(|(_, yarn)| *yarn == colour)
                .map(|(role, _)| role);
            match if is_default {
                role.or(name)
            } else {
                name.or(role)
            } {
                Some(name) => format!("{width} {name}"),
                None => format!("{width} {colour:#}"),
            }
        };
        self.stripes().map(stripe).collect::<Vec<_>>().join(", ")
    }

    fn from_stripes(stripes: &[(usize, Rgb)]) -> Result<Self, OrderError> {
        match stripes
            .iter()
            .fold(0, |total: usize, (width, _)| total.saturating_add(*width))
        {
            0 => Err(OrderError::Empty),
            total if total > Size::MAX_SIDE => Err(OrderError::TooLong),
            total => {
                let threads: Vec<Rgb> = stripes
                    .iter()
                    .flat_map(|&(width, colour)| std::iter::repeat_n(colour, width))
                    .collect();
                Ok(Self::from_fn(total, |thread| threads[thread]))
            }
        }
    }
}

impl FromStr for ColourOrder {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        let stripe = |item: &str| {
            let (width, colour) = item.split_once('x').unwrap_or(("1", item));
            width
                .parse()
                .ok()
                .zip(Rgb::parse(colour))
                .ok_or_else(|| OrderError::Colour(item.to_owned()))
        };
        Self::from_stripes(&text.split(',').map(stripe).collect::<Result<Vec<_>, _>>()?)
    }
}

impl fmt::Display for ColourOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stripe = |(width, colour)| {
            if width == 1 {
                format!("{colour}")
            } else {
                format!("{width}x{colour}")
            }
        };
        f.write_str(&self.stripes().map(stripe).collect::<Vec<_>>().join(","))
    }
}
