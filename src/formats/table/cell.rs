//! What one value in a sheet or a printed matrix means.

use crate::formats::decode::is_blank;

pub const FILLED: &str = "1１Xx#■█▪◼◾⬛●×✕✖";
pub const UNFILLED: &str = "0０.□▫◻◽⬜○·";
const TICKS: &str = "✓✔✗✘•*";
const DASHES: &str = "-–—−_";

/// As spreadsheets in several languages, R and LaTeX write them.
const WORDS: [(Cell, &[&str]); 2] = [
    (
        Cell::Filled,
        &[
            "true",
            "t",
            "wahr",
            "vrai",
            "verdadero",
            "vero",
            "waar",
            "sant",
            "\\blacksquare",
            "\\bullet",
            "\\times",
        ],
    ),
    (
        Cell::Unfilled,
        &[
            "false", "f", "falsch", "faux", "falso", "onwaar", "falskt", "\\square", "\\cdot",
            "\\circ",
        ],
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Empty,
    One,
    Zero,
    Filled,
    Unfilled,
    /// The letter O: weft beside X, and otherwise warp.
    Ring,
    Dash,
    /// The low byte of another whole number. That shows whether labels count, in little memory.
    Number(u8),
    Word,
    /// Meant as cells, but unreadable, such as `01O1`. It must never pass for a title or a label.
    Slip,
}

/// Blanks, quotes, and the selectors that follow an emoji.
pub fn is_padding(mark: char) -> bool {
    is_blank(mark) || "\"'\u{fe0e}\u{fe0f}".contains(mark)
}

impl Cell {
    pub fn of(value: &str) -> Self {
        let value = value.trim_matches(is_padding);
        let mut marks = value.chars();
        let Some(first) = marks.next() else {
            return Self::Empty;
        };
        let single = marks
            .next()
            .is_none()
            .then(|| Self::of_mark(first))
            .flatten();
        single
            .or_else(|| Self::of_number(value))
            .unwrap_or_else(|| Self::of_word(value))
    }

    pub fn of_mark(mark: char) -> Option<Self> {
        Some(match mark {
            '1' | '１' => Self::One,
            '0' | '０' => Self::Zero,
            'O' | 'o' => Self::Ring,
            _ if FILLED.contains(mark) || TICKS.contains(mark) => Self::Filled,
            _ if UNFILLED.contains(mark) => Self::Unfilled,
            _ if DASHES.contains(mark) => Self::Dash,
            _ => return None,
        })
    }

    /// Such as `12`, `1.`, `0,00` or `1E+00`.
    fn of_number(value: &str) -> Option<Self> {
        if let Ok(whole) = value.parse::<u32>() {
            return Some(Self::Number(whole as u8));
        }
        let digits = value.strip_prefix('-').unwrap_or(value);
        if !digits.starts_with(|mark: char| mark.is_ascii_digit()) {
            return None;
        }
        let number: f64 = value.replacen(',', ".", 1).parse().ok()?;
        let has_one_digit_first = !digits[1..].starts_with(|mark: char| mark.is_ascii_digit());
        match number {
            0.0 if has_one_digit_first => Some(Self::Zero),
            1.0 if has_one_digit_first => Some(Self::One),
            2.0.. if number.fract() == 0.0 => Some(Self::Number(number as u32 as u8)),
            _ => None,
        }
    }

    fn of_word(value: &str) -> Self {
        let is_value = |word: &&str| word.eq_ignore_ascii_case(value);
        let known = WORDS.iter().find(|(_, words)| words.iter().any(is_value));
        let bare = value.trim_matches(['[', ']', '{', '}']);
        match known {
            Some((cell, _)) => *cell,
            None if bare != value && Self::of_number(bare).is_some() => Self::Slip,
            None => Self::Word,
        }
    }

    /// Whether it stands for a crossing.
    pub fn is_mark(self) -> bool {
        !matches!(
            self,
            Self::Empty | Self::Number(_) | Self::Word | Self::Slip
        )
    }

    /// Its low byte, if it is a whole number.
    pub fn number(self) -> Option<u8> {
        match self {
            Self::Zero => Some(0),
            Self::One => Some(1),
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}
