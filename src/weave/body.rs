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

    /// One repeat of the body, if that is a weave and smaller than the smallest repeat of the whole. The body is
    /// the stretch through the middle that repeats at least twice and covers at least half of the threads. Small
    /// patterns show that by chance, so up to 16 threads it must cover three quarters, and up to 8 there is none.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// // ■ ■ · ■ · ■ · ■ · ■   plain weave with a doubled first end
    /// // · · ■ · ■ · ■ · ■ ·
    /// let pattern: Pattern = "1101010101/0010101010".parse()?;
    /// assert_eq!(pattern.body_repeat().map(|area| pattern.cropped(area)), Some("10/01".parse()?));
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn body_repeat(&self) -> Option<Area> {
        let whole = self.smallest_repeat().size();
        // The middle picks first, because a border above or below may repeat differently from the body.
        let margin = self.picks() / 4;
        [margin, 0].into_iter().find_map(|margin| {
            let middle = self.cut(0, margin, Size::of(self.ends(), self.picks() - 2 * margin));
            let (ends, _) = repeating_stretch(&middle.transposed());
            let (picks, height) =
                repeating_stretch(&self.cut(ends.start, 0, Size::of(ends.len(), self.picks())));
            let (ends, width) = repeating_stretch(
                &self
                    .cut(0, picks.start, Size::of(self.ends(), height))
                    .transposed(),
            );
            let area = Area {
                end: ends.start,
                pick: picks.start,
                size: Size::of(width, height),
            };
            let is_evident = match self.size().longer_side() {
                ..=8 => false,
                9..=16 => 4 * ends.len() >= 3 * self.ends() && 4 * picks.len() >= 3 * self.picks(),
                _ => true,
            };
            (is_evident
                && area.size.crossings() < whole.crossings()
                && self.cropped(area).is_weave())
            .then_some(area)
        })
    }
}

/// The stretch of rows in which most rows equal the one a period before, and that period.
fn repeating_stretch(pattern: &Pattern) -> (Range<usize>, usize) {
    let kinds = pattern.row_kinds().of_row;
    let length = kinds.len();
    let mut best = (0..length, period(&kinds));
    if best.1 < length {
        return best;
    }
    for period in 1..=length / 2 {
        let repeated = best.0.len() - best.1;
        if repeated >= length - period {
            break;
        }
        let recurs = |row: &usize| kinds[*row] == kinds[row + period];
        let middle = (length - period) / 2;
        let before = (0..middle).rev().take_while(recurs).count();
        let after = (middle..length - period).take_while(recurs).count();
        if before + after > repeated
            && before + after >= period
            && 2 * (before + after + period) >= length
        {
            best = (middle - before..middle + after + period, period);
        }
    }
    best
}
