//! Tie-ups as books print them, with one sign inside a group and another between groups.

use super::MOST_DIGIT_SHAFTS;

/// What stands between two numbers, from the most binding to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Hyphen,
    Comma,
    Space,
    CommaAndSpace,
    Semicolon,
}

impl Gap {
    fn of(text: &str) -> Option<Self> {
        match (text, text.trim()) {
            ("-" | "–", _) => Some(Self::Hyphen),
            (",", _) => Some(Self::Comma),
            (_, "") => Some(Self::Space),
            (_, ",") => Some(Self::CommaAndSpace),
            (_, ";") => Some(Self::Semicolon),
            _ => None,
        }
    }
}

/// Rewrites `1-2, 2-3`, `1,2 2,3` or `1 2, 2 3` as `1+2 2+3`. `None` for any other text.
pub fn with_plus_signs(text: &str, shafts: usize) -> Option<String> {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let text = text.trim_matches(|sign: char| sign.is_whitespace() || ",;".contains(sign));
    let numbers = text
        .split(|sign| !is_digit(sign))
        .filter(|it| !it.is_empty());
    let numbers: Vec<&str> = numbers.collect();
    let value = |number: &&str| number.parse().unwrap_or(usize::MAX);
    let highest = numbers.iter().map(value).max()?;
    // One digit may name a new shaft, but `12` on four shafts is a group already.
    if highest > shafts.max(MOST_DIGIT_SHAFTS) {
        return None;
    }
    let shafts = shafts.max(highest);
    let gaps = text.split(is_digit).filter(|gap| !gap.is_empty());
    let gaps: Vec<Gap> = gaps.map(Gap::of).collect::<Option<_>>()?;
    let inner = *gaps.iter().min()?;
    // A group of every shaft opens no shed, so `1 2 3 4, 1 2 3 4` is a list of single shafts.
    let largest_group = gaps.split(|gap| *gap != inner).map(<[Gap]>::len).max()? + 1;
    let is_grouped = gaps.iter().any(|gap| *gap != inner) && largest_group < shafts;
    if !is_grouped || gaps.len() + 1 != numbers.len() {
        return None;
    }
    let signs = gaps.iter().map(|gap| if *gap == inner { "+" } else { " " });
    let pairs = numbers.iter().zip(signs.chain([""]));
    Some(pairs.flat_map(|(number, sign)| [*number, sign]).collect())
}
