//! Colour orders as people type them (`4 dark, 4 light`)
//! and as links hold them (`4x2c3e75,4xe9dfc6`).

use std::{collections::HashSet, fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::{BySet, Repeating, Rgb};
use crate::weave::Size;

/// The colours of the ends or of the picks.
pub type ColourOrder = Repeating<Rgb>;
pub type Colouring = BySet<ColourOrder>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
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

impl Default for Colouring {
    fn default() -> Self {
        Self::solid(Rgb::INDIGO, Rgb::ECRU)
    }
}

impl Colouring {
    pub fn solid(warp: Rgb, weft: Rgb) -> Self {
        Self {
            warp: ColourOrder::solid(warp),
            weft: ColourOrder::solid(weft),
        }
    }

    /// The distinct colours in order of first use, the warp's first.
    pub fn palette(&self) -> Vec<Rgb> {
        let mut seen = HashSet::new();
        let all = self.warp.items().iter().chain(self.weft.items());
        all.copied().filter(|colour| seen.insert(*colour)).collect()
    }
}

/// What the words "dark" and "light" stand for.
#[derive(Clone, Copy)]
struct Roles {
    dark: Rgb,
    light: Rgb,
}

impl Roles {
    /// The darkest and lightest colours in use. A default yarn stands in for one that is missing.
    fn in_palette(palette: &[Rgb]) -> Self {
        let colours = || palette.iter().copied();
        let dark = colours().min_by_key(|colour| colour.luma());
        let light = colours().max_by_key(|colour| colour.luma());
        let mut roles = Self {
            dark: dark.unwrap_or(Rgb::INDIGO),
            light: light.unwrap_or(Rgb::ECRU),
        };
        if dark == light {
            if roles.dark.luma() < 128_000 {
                roles.light = Rgb::ECRU;
            } else {
                roles.dark = Rgb::INDIGO;
            }
        }
        roles
    }

    /// A colour's name or code. Before a name, dark and light make a shade of it.
    fn colour(self, words: &str) -> Option<Rgb> {
        let named = |word: &str| {
            let found = Rgb::NAMED.iter().find(|(name, _)| *name == word);
            found.map(|(_, colour)| *colour)
        };
        match (words, words.split_once(' ')) {
            (_, Some(("dark", name))) => Some(Rgb(named(name)?.0.map(|level| level - level / 3))),
            (_, Some(("light", name))) => Some(Rgb(named(name)?.0.map(|level| 128 + level / 2))),
            ("dark" | "d", _) => Some(self.dark),
            ("light" | "l", _) => Some(self.light),
            _ if words.starts_with('#') => Rgb::parse(words),
            _ => named(words),
        }
    }

    /// What [`Self::colour`] reads as this colour. One that was asked for by name keeps it.
    fn word(self, colour: Rgb) -> String {
        let named = Rgb::NAMED.iter().find(|(_, named)| *named == colour);
        let name = named.map(|(name, _)| *name);
        let role = match colour {
            _ if colour == self.dark => Some("dark"),
            _ if colour == self.light => Some("light"),
            _ => None,
        };
        let is_default = [Rgb::INDIGO, Rgb::ECRU].contains(&colour);
        let word = if is_default {
            role.or(name)
        } else {
            name.or(role)
        };
        word.map_or_else(|| format!("{colour:#}"), str::to_owned)
    }
}

/// The stripes of a typed order, as far as it has been read.
#[derive(Default)]
struct Stripes {
    stripes: Vec<(usize, Rgb)>,
    /// For each open bracket, the stripe at which it opened and how often it repeats.
    brackets: Vec<(usize, usize)>,
}

impl Stripes {
    fn close_bracket(&mut self) -> Result<(), OrderError> {
        let (start, times) = self.brackets.pop().ok_or(OrderError::Bracket)?;
        let group = self.stripes.split_off(start);
        if group.len().saturating_mul(times).saturating_add(start) > Size::MAX_SIDE {
            return Err(OrderError::TooLong);
        }
        self.stripes.extend(group.repeat(times));
        Ok(())
    }

    /// Takes a bracket, or letters such as `ddll`.
    fn take_other(&mut self, count: usize, word: &str, roles: Roles) -> Result<(), OrderError> {
        match word {
            "(" => self.brackets.push((self.stripes.len(), count)),
            ")" if count == 1 => self.close_bracket()?,
            ")" => return Err(OrderError::Bracket),
            _ if count == 1 && word.chars().all(|letter| "dl".contains(letter)) => {
                let colour = |letter| {
                    if letter == 'd' {
                        roles.dark
                    } else {
                        roles.light
                    }
                };
                let threads = word.chars().map(|letter| (1, colour(letter)));
                self.stripes.extend(threads);
            }
            _ => return Err(OrderError::Colour(word.to_owned())),
        }
        Ok(())
    }
}

impl ColourOrder {
    /// Reads a typed order, such as `3 x (2 dark, 1 red) 4 light`.
    /// Dark and light are the darkest and lightest of the palette.
    pub fn typed(text: &str, palette: &[Rgb]) -> Result<Self, OrderError> {
        let roles = Roles::in_palette(palette);
        let spaced = text
            .to_lowercase()
            .replace(['×', '*'], " ")
            .replace([',', ';'], " , ")
            .replace('(', " ( ")
            .replace(')', " ) ");
        let mut words = spaced.split_whitespace().peekable();
        let mut read = Stripes::default();
        let mut width: Option<&str> = None;
        while let Some(whole) = words.next() {
            let word = whole.trim_start_matches(|mark: char| mark.is_ascii_digit());
            let digits = &whole[..whole.len() - word.len()];
            if !digits.is_empty()
                && let Some(unused) = width.replace(digits)
            {
                return Err(OrderError::Dangling(unused.to_owned()));
            }
            let word = match word.strip_prefix('x') {
                Some(rest) if rest.is_empty() || roles.colour(rest).is_some() => rest,
                _ => word,
            };
            if word.is_empty() || word == "," {
                continue;
            }
            let count = width.take().map_or(Ok(1), str::parse);
            let count = count.map_err(|_| OrderError::TooLong)?;
            let next = words.peek();
            let shade = next.and_then(|next| roles.colour(&format!("{word} {next}")));
            if shade.is_some() {
                words.next();
            }
            match shade.or(roles.colour(word)) {
                Some(colour) => read.stripes.push((count, colour)),
                None => read.take_other(count, word, roles)?,
            }
        }
        match width {
            Some(unused) => Err(OrderError::Dangling(unused.to_owned())),
            None if read.brackets.is_empty() => Self::from_stripes(&read.stripes),
            None => Err(OrderError::Bracket),
        }
    }

    /// What [`Self::typed`] reads back as this order.
    pub fn to_typed(&self, palette: &[Rgb]) -> String {
        let roles = Roles::in_palette(palette);
        let stripe = |(width, colour)| format!("{width} {}", roles.word(colour));
        self.runs().map(stripe).collect::<Vec<_>>().join(", ")
    }

    fn from_stripes(stripes: &[(usize, Rgb)]) -> Result<Self, OrderError> {
        if stripes.iter().all(|(width, _)| *width == 0) {
            return Err(OrderError::Empty);
        }
        Self::from_runs(stripes).ok_or(OrderError::TooLong)
    }
}

impl FromStr for ColourOrder {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        let stripe = |item: &str| {
            let (width, colour) = item.split_once('x').unwrap_or(("1", item));
            let stripe = width.parse().ok().zip(Rgb::parse(colour));
            stripe.ok_or_else(|| OrderError::Colour(item.to_owned()))
        };
        let stripes: Result<Vec<_>, _> = text.split(',').map(stripe).collect();
        Self::from_stripes(&stripes?)
    }
}

impl fmt::Display for ColourOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_runs_text(|colour| colour.to_string()))
    }
}
