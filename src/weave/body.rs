//! The repeat of a draft's body, where selvedges, borders or an unfinished last repeat hide it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Pattern, Size, period};

/// A rectangle of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Area {
    /// Its first end.
    pub end: usize,
    /// Its first pick.
    pub pick: usize,
    /// Its extent.
    pub size: Size,
}

impl Area {
    /// The rectangle with two given `(end, pick)` corners.
    pub(crate) fn between(a: (usize, usize), b: (usize, usize)) -> Self {
        Self {
            end: a.0.min(b.0),
            pick: a.1.min(b.1),
            size: Size::of(a.0.abs_diff(b.0) + 1, a.1.abs_diff(b.1) + 1),
        }
    }

    pub(crate) fn ends(self) -> Range<usize> {
        self.end..self.end + self.size.ends()
    }

    pub(crate) fn picks(self) -> Range<usize> {
        self.pick..self.pick + self.size.picks()
    }
}

impl Pattern {
    /// The cells of an area.
    pub fn cropped(&self, area: Area) -> Self {
        self.cut(area.end, area.pick, area.size)
    }

    /// One repeat of the body, if that is a weave and smaller than the smallest repeat of the
    /// whole. The body is the stretch through the middle that repeats at least twice and covers at
    /// least half of the threads. Small patterns show that by chance, so up to 16 threads it must
    /// cover three quarters, and up to 8 there is none.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// // ■ ■ · ■ · ■ · ■ · ■   plain weave with a doubled first end
    /// // · · ■ · ■ · ■ · ■ ·
    /// let pattern: Pattern = "1101010101/0010101010".parse()?;
    /// let repeat = pattern.body_repeat().map(|area| pattern.cropped(area));
    /// assert_eq!(repeat, Some("10/01".parse()?));
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn body_repeat(&self) -> Option<Area> {
        let whole = self.smallest_repeat().size();
        // The middle picks first, because a border above or below may repeat differently from the
        // body.
        let margin = self.picks() / 4;
        [margin, 0]
            .into_iter()
            .filter_map(|margin| self.body_repeat_within(margin))
            .find(|&area| {
                area.size.crossings() < whole.crossings() && self.cropped(area).is_weave()
            })
    }

    /// One repeat of the body, whose ends are first sought without `margin` picks at either edge.
    fn body_repeat_within(&self, margin: usize) -> Option<Area> {
        let middle = self.cut(0, margin, Size::of(self.ends(), self.picks() - 2 * margin));
        let likely_ends = repeating_stretch(&middle.transposed()).rows;

        let between_selvedges = Size::of(likely_ends.len(), self.picks());
        let down = repeating_stretch(&self.cut(likely_ends.start, 0, between_selvedges));

        let one_repeat_high = self.cut(0, down.rows.start, Size::of(self.ends(), down.period));
        let across = repeating_stretch(&one_repeat_high.transposed());

        let is_evident = match self.size().longer_side() {
            ..=8 => false,
            9..=16 => {
                4 * across.rows.len() >= 3 * self.ends() && 4 * down.rows.len() >= 3 * self.picks()
            }
            _ => true,
        };
        is_evident.then(|| Area {
            end: across.rows.start,
            pick: down.rows.start,
            size: Size::of(across.period, down.period),
        })
    }
}

/// One repeat of the rows through the middle, or all rows if those do not repeat.
pub fn repeating_rows(pattern: &Pattern) -> Range<usize> {
    let Stretch { rows, period } = repeating_stretch(pattern);
    rows.start..rows.start + period
}

/// Rows that repeat after every `period` rows.
struct Stretch {
    rows: Range<usize>,
    period: usize,
}

/// The stretch through the middle with the most rows that equal the row one period before them.
fn repeating_stretch(pattern: &Pattern) -> Stretch {
    let kinds = pattern.row_kinds().of_row;
    let length = kinds.len();
    let mut best = Stretch {
        rows: 0..length,
        period: period(&kinds),
    };
    if best.period < length {
        return best;
    }
    for period in 1..=length / 2 {
        let best_recurring = best.rows.len() - best.period;
        if best_recurring >= length - period {
            break;
        }
        let recurs = |row: &usize| kinds[*row] == kinds[row + period];
        let middle = (length - period) / 2;
        let before = (0..middle).rev().take_while(recurs).count();
        let after = (middle..length - period).take_while(recurs).count();
        let recurring = before + after;
        let repeats_twice = recurring >= period;
        let covers_half = 2 * (recurring + period) >= length;
        if recurring > best_recurring && repeats_twice && covers_half {
            let rows = middle - before..middle + after + period;
            best = Stretch { rows, period };
        }
    }
    best
}
