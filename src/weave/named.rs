//! Weaves with names: twills, satins, ribs and baskets by rule, and a few classics from a list.

use std::{fmt, ops::Range};

use serde::{Deserialize, Serialize};

use super::{Pattern, Sameness, Shift, Verdict};

/// The way that a twill's lines run, named after the middle stroke of the letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Diagonal {
    /// Falling to the right.
    S,
    /// Rising to the right.
    Z,
}

/// What weavers call a weave.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Name {
    /// Such as "2/2 twill".
    pub text: String,
    /// For a twill, its direction with end 1 at the left and pick 1 at the top.
    pub diagonal: Option<Diagonal>,
}

impl Name {
    fn without_diagonal(text: String) -> Self {
        Self {
            text,
            diagonal: None,
        }
    }

    /// The name of the same weave seen in a mirror.
    pub(crate) fn mirrored(self) -> Self {
        let diagonal = self.diagonal.map(|diagonal| match diagonal {
            Diagonal::S => Diagonal::Z,
            Diagonal::Z => Diagonal::S,
        });
        Self { diagonal, ..self }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)?;
        self.diagonal
            .map_or(Ok(()), |diagonal| write!(f, " ({diagonal:?})"))
    }
}

/// Weaves to start from. Those that no rule names are recognised from this list.
pub(crate) const STARTERS: [(&str, &str); 20] = [
    ("Plain weave", "10/01"),
    ("2/2 warp rib", "10/10/01/01"),
    ("2/2 weft rib", "1100/0011"),
    ("2/2 basket", "1100/1100/0011/0011"),
    ("2/1 twill", "110/011/101"),
    ("2/2 twill", "1100/0110/0011/1001"),
    ("3/1 twill", "1110/0111/1011/1101"),
    ("Broken twill", "1100/0101/0011/1010"),
    ("Herringbone", "11001100/01101001/00110011/10010110"),
    (
        "Goose eye",
        "11001001/01100011/00110110/10011100/00110110/01100011/11001001/10011100",
    ),
    ("Waffle", "100000/010001/101010/110101/101010/010001"),
    ("Mock leno", "010101/111000/010101/101010/000111/101010"),
    ("4-end irregular sateen", "1000/0100/0001/0010"),
    ("4-end irregular satin", "0111/1011/1110/1101"),
    ("5-end sateen", "10000/00100/00001/01000/00010"),
    ("5-end satin", "01111/11011/11110/10111/11101"),
    (
        "6-end irregular sateen",
        "100000/000100/010000/000001/001000/000010",
    ),
    (
        "6-end irregular satin",
        "011111/111011/101111/111110/110111/111101",
    ),
    (
        "8-end sateen",
        "10000000/00010000/00000010/01000000/00001000/00000001/00100000/00000100",
    ),
    (
        "8-end satin",
        "01111111/11101111/11111101/10111111/11110111/11111110/11011111/11111011",
    ),
];

impl Pattern {
    /// The weave's name, if it is a known one in any shift or tiling.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// // · ■ ■
    /// // ■ ■ ·
    /// // ■ · ■
    /// let name = "011/110/101".parse::<Pattern>()?.name();
    /// assert_eq!(name.map(|name| name.to_string()).as_deref(), Some("2/1 twill (Z)"));
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn name(&self) -> Option<Name> {
        let repeat = self.smallest_repeat();
        if !repeat.is_weave() {
            return None;
        }
        plain_name(&repeat)
            .or_else(|| twill_name(&repeat))
            .or_else(|| satin_name(&repeat))
            .or_else(|| listed_name(&repeat))
    }

    /// Whether each pick, round the repeat, is the one before it moved `step` ends to the right.
    pub(crate) fn has_step(&self, step: usize) -> bool {
        self.shifted(Shift {
            ends: step,
            picks: 1,
        }) == *self
    }
}

/// Plain weave, with its threads single or in groups.
fn plain_name(repeat: &Pattern) -> Option<Name> {
    if repeat.treadles() != 2 {
        return None;
    }
    let two_runs = |pattern: &Pattern| match runs(pattern)[..] {
        [over, under] => Some((over.max(under), over.min(under))),
        _ => None,
    };
    let across = two_runs(repeat)?;
    let down = two_runs(&repeat.transposed())?;
    let text = match (across, down) {
        ((1, 1), (1, 1)) => "Plain weave".to_owned(),
        ((1, 1), (long, short)) => format!("{long}/{short} warp rib"),
        ((long, short), (1, 1)) => format!("{long}/{short} weft rib"),
        ((long, short), _) if across == down => format!("{long}/{short} basket"),
        _ => "Irregular basket".to_owned(),
    };
    Some(Name::without_diagonal(text))
}

/// The side of a repeat that could be a twill or satin: a square of 3 or more.
fn square_side(repeat: &Pattern) -> Option<usize> {
    let ends = repeat.ends();
    (ends == repeat.picks() && ends >= 3).then_some(ends)
}

fn twill_name(repeat: &Pattern) -> Option<Name> {
    const MOST_RUNS_NAMED: usize = 12;
    let ends = square_side(repeat)?;
    let diagonal = if repeat.has_step(1) {
        Diagonal::S
    } else if repeat.has_step(ends - 1) {
        Diagonal::Z
    } else {
        return None;
    };
    let runs = runs(repeat);
    let text = if runs.len() <= MOST_RUNS_NAMED {
        // Any run of warp could come first. The greatest order gives every shift the same name.
        let order_from = |start: usize| [&runs[start..], &runs[..start]].concat();
        let greatest = (0..runs.len()).step_by(2).map(order_from).max()?;
        let numbers: Vec<String> = greatest.iter().map(usize::to_string).collect();
        format!("{} twill", numbers.join("/"))
    } else {
        format!("{ends}-end fancy twill")
    };
    Some(Name {
        text,
        diagonal: Some(diagonal),
    })
}

/// A regular satin or sateen: one binding point a pick, each a fixed step from the one before.
fn satin_name(repeat: &Pattern) -> Option<Name> {
    let ends = square_side(repeat)?;
    let is_sateen = match runs(repeat)[..] {
        [1, _] => true,
        [_, 1] => false,
        _ => return None,
    };
    let kind = if is_sateen { "sateen" } else { "satin" };
    let binding_end = |pick: usize| (0..ends).find(|&end| repeat.get(end, pick) == is_sateen);
    let step = (binding_end(1)? + ends - binding_end(0)?) % ends;
    repeat
        .has_step(step)
        .then(|| Name::without_diagonal(format!("{ends}-end {kind}")))
}

/// One of the [`STARTERS`], or its mirror image.
fn listed_name(repeat: &Pattern) -> Option<Name> {
    let mirrors = Sameness {
        mirror: true,
        ..Sameness::default()
    };
    let is_same = |known: Pattern| {
        known.size() == repeat.size()
            && known.treadles() == repeat.treadles()
            && matches!(Verdict::of(&known, repeat, mirrors), Verdict::Same(_))
    };
    // Every swatch of a page asks for its name, so the cheap tests come first.
    let warp_up = repeat.warp_up();
    STARTERS
        .iter()
        .filter(|(_, cells)| cells.bytes().filter(|&cell| cell == b'1').count() == warp_up)
        .find(|(_, cells)| cells.parse().is_ok_and(is_same))
        .map(|&(name, _)| Name::without_diagonal(name.to_owned()))
}

/// The lengths of the first pick's runs, beginning with a run of 1s.
fn runs(pattern: &Pattern) -> Vec<usize> {
    let mut stretches = pattern.stretches_in(0);
    let first_up = stretches.iter().position(|run| pattern.get(run.start, 0));
    stretches.rotate_left(first_up.unwrap_or(0));
    stretches.iter().map(Range::len).collect()
}
