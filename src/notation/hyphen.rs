//! A hyphen only parts two numbers, but people also write `1-8` for every shaft from 1 to 8.

use serde::{Deserialize, Serialize};

/// Two numbers with a hyphen between them, which may have been meant as a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error(
    "“{first}-{last}” was read as {first} and then {last}. \
     For all the numbers between them too, type {first}..{last}."
)]
pub struct PossibleRun {
    first: u8,
    last: u8,
}

impl PossibleRun {
    /// The first in a threading or treadling.
    /// A text with a chain such as `1-3-2-4` has none: its writer parts numbers with hyphens.
    pub fn find(text: &str) -> Option<Self> {
        let is_hyphen = |mark: char| matches!(mark, '-' | '–');
        let words = text.split(|mark: char| !mark.is_ascii_digit() && !is_hyphen(mark));
        if words
            .clone()
            .any(|word| word.matches(is_hyphen).count() > 1)
        {
            return None;
        }
        let mut pairs = words.filter_map(|word| word.split_once(is_hyphen));
        pairs.find_map(Self::of_pair)
    }

    fn of_pair((first, last): (&str, &str)) -> Option<Self> {
        // Longer numbers are read digit by digit, as in `123-432`.
        if first.len().max(last.len()) > 2 {
            return None;
        }
        let first: u8 = first.parse().ok()?;
        let last: u8 = last.parse().ok()?;
        let skips_numbers = first.min(last) > 0 && first.abs_diff(last) > 1;
        skips_numbers.then_some(Self { first, last })
    }
}
