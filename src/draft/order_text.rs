//! Colour orders as people type them (`4 dark, 4 light`) and as links and records hold them (`4x2c3e75,4xe9dfc6`).

use std::{fmt, str::FromStr};

use super::{ColourOrder, Rgb};
use crate::weave::Size;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OrderError {
    #[error("a colour order needs at least one thread, such as “4 dark, 4 light”")]
    Empty,
    #[error("“{0}” is not a colour: use dark, light, a name such as red, or a code such as #2c3e75")]
    Colour(String),
    #[error("{0} has no colour after it: write it like “{0} dark”")]
    Dangling(String),
    #[error("a colour order holds at most 20,000 threads")]
    TooLong,
}

/// The darkest and the lightest of the yarns in use, with the default yarns standing in for any that is missing.
fn dark_and_light(yarns: &[Rgb]) -> (Rgb, Rgb) {
    let dark = yarns.iter().copied().min_by_key(|yarn| yarn.luma()).unwrap_or(Rgb::INDIGO);
    let light = yarns.iter().copied().max_by_key(|yarn| yarn.luma()).unwrap_or(Rgb::ECRU);
    match (dark == light, dark.luma() < 128_000) {
        (false, _) => (dark, light),
        (true, true) => (dark, Rgb::ECRU),
        (true, false) => (Rgb::INDIGO, light),
    }
}

impl ColourOrder {
    /// Reads a typed order. Dark and light are the darkest and lightest of `yarns`.
    pub fn typed(text: &str, yarns: &[Rgb]) -> Result<Self, OrderError> {
        let (dark, light) = dark_and_light(yarns);
        let colour = |word: &str| match word {
            "dark" | "d" => Some(dark),
            "light" | "l" => Some(light),
            _ if word.starts_with('#') => Rgb::parse(word),
            _ => Rgb::NAMED.iter().find(|(name, _)| *name == word).map(|(_, colour)| *colour),
        };
        let (mut stripes, mut width) = (Vec::new(), None);
        let lower = text.to_lowercase();
        for word in lower.split(|mark: char| mark.is_whitespace() || ",;×*".contains(mark)) {
            let (digits, word) = word.split_at(word.find(|mark: char| !mark.is_ascii_digit()).unwrap_or(word.len()));
            if let Some(unused) = (!digits.is_empty()).then(|| width.replace(digits)).flatten() {
                return Err(OrderError::Dangling(unused.to_owned()));
            }
            let word = word.strip_prefix('x').filter(|rest| rest.is_empty() || colour(rest).is_some()).unwrap_or(word);
            if word.is_empty() {
                continue;
            }
            let count = width.take().map_or(Ok(1), str::parse).map_err(|_| OrderError::TooLong)?;
            match colour(word) {
                Some(colour) => stripes.push((count, colour)),
                None if count == 1 && word.chars().all(|letter| "dl".contains(letter)) => {
                    stripes.extend(word.chars().map(|letter| (1, if letter == 'd' { dark } else { light })));
                }
                None => return Err(OrderError::Colour(word.to_owned())),
            }
        }
        width.map_or_else(|| Self::from_stripes(&stripes), |unused| Err(OrderError::Dangling(unused.to_owned())))
    }

    /// What [`Self::typed`] reads back as this order.
    pub fn to_typed(&self, yarns: &[Rgb]) -> String {
        let (dark, light) = dark_and_light(yarns);
        let names = [("dark", dark), ("light", light)].into_iter().chain(Rgb::NAMED);
        let stripe = |(width, colour): (usize, Rgb)| match names.clone().find(|(_, named)| *named == colour) {
            Some((name, _)) => format!("{width} {name}"),
            None => format!("{width} {colour:#}"),
        };
        self.stripes().map(stripe).collect::<Vec<_>>().join(", ")
    }

    fn from_stripes(stripes: &[(usize, Rgb)]) -> Result<Self, OrderError> {
        match stripes.iter().fold(0, |total: usize, (width, _)| total.saturating_add(*width)) {
            0 => Err(OrderError::Empty),
            total if total > Size::MAX_SIDE => Err(OrderError::TooLong),
            total => {
                let threads: Vec<Rgb> =
                    stripes.iter().flat_map(|&(width, colour)| std::iter::repeat_n(colour, width)).collect();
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
            width.parse().ok().zip(Rgb::parse(colour)).ok_or_else(|| OrderError::Colour(item.to_owned()))
        };
        Self::from_stripes(&text.split(',').map(stripe).collect::<Result<Vec<_>, _>>()?)
    }
}

impl fmt::Display for ColourOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stripe = |(width, colour)| if width == 1 { format!("{colour}") } else { format!("{width}x{colour}") };
        f.write_str(&self.stripes().map(stripe).collect::<Vec<_>>().join(","))
    }
}
