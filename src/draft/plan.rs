//! Threading, tie-up and treadling. The drawdown is their Boolean product.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::weave::{Pattern, Size, Threads, Transform};

/// What a mark in the tie-up or liftplan does to its shaft.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shed {
    Rising,
    Sinking,
}

/// A grid of a plan. Each has a row for every item of its first kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Shafts by ends.
    Threading,
    /// Treadles by shafts.
    TieUp,
    /// Picks by treadles or, in a liftplan, by shafts.
    Treadling,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    threading: Pattern,
    tie_up: Option<Pattern>,
    treadling: Pattern,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PlanError {
    #[error(
        "this weave needs {0} shafts, and a draft holds at most 5,000: export it as a bitmap for a Jacquard loom"
    )]
    TooManyShafts(usize),
    #[error("the threading, tie-up and treadling do not fit each other")]
    Mismatch,
}

impl Plan {
    /// The most shafts, and the most treadles: with the most threads, a grid of them is at the limit of crossings.
    pub const MAX_SHAFTS: usize = Size::MAX_CROSSINGS / Size::MAX_SIDE;

    /// Without a tie-up, `treadling` is a liftplan.
    pub fn new(
        threading: Pattern,
        tie_up: Option<Pattern>,
        treadling: Pattern,
    ) -> Result<Self, PlanError> {
        let fits = tie_up.as_ref().unwrap_or(&treadling).ends() == threading.picks()
            && tie_up
                .as_ref()
                .is_none_or(|tie_up| tie_up.picks() == treadling.ends())
            && threading.picks().max(treadling.ends()) <= Self::MAX_SHAFTS
            && Size::new(threading.ends(), treadling.picks()).is_ok();
        if fits {
            Ok(Self {
                threading,
                tie_up,
                treadling,
            })
        } else {
            Err(PlanError::Mismatch)
        }
    }

    /// The fewest shafts and treadles, numbered as they are first used, which gives a twill a straight draw.
    pub(super) fn derive(
        pattern: &Pattern,
        shed: Shed,
        as_liftplan: bool,
    ) -> Result<Self, PlanError> {
        let columns = pattern.transposed();
        let shafts = columns.row_kinds();
        if shafts.first_rows.len() > Self::MAX_SHAFTS {
            return Err(PlanError::TooManyShafts(shafts.first_rows.len()));
        }
        let lifts = shed.applied(columns.with_rows(&shafts.first_rows).transposed());
        let threading = one_mark_a_row(&shafts.of_row, shafts.first_rows.len()).transposed();
        let plan = Self {
            threading,
            tie_up: None,
            treadling: lifts,
        };
        Ok(if as_liftplan {
            plan
        } else {
            plan.with_tie_up()
        })
    }

    pub fn threading(&self) -> &Pattern {
        &self.threading
    }

    pub fn tie_up(&self) -> Option<&Pattern> {
        self.tie_up.as_ref()
    }

    pub fn treadling(&self) -> &Pattern {
        &self.treadling
    }

    pub fn shafts(&self) -> usize {
        self.threading.picks()
    }

    /// With a liftplan, as many as there are shafts.
    pub fn treadles(&self) -> usize {
        self.treadling.ends()
    }

    pub fn part(&self, part: Part) -> Option<&Pattern> {
        match part {
            Part::Threading => Some(&self.threading),
            Part::TieUp => self.tie_up.as_ref(),
            Part::Treadling => Some(&self.treadling),
        }
    }

    /// The number of ends on each shaft.
    pub fn heddles(&self) -> Vec<usize> {
        (0..self.shafts())
            .map(|shaft| self.threading.ones_in(shaft).count())
            .collect()
    }

    /// Sets a mark. Unless it `adds`, an end leaves its other shafts and a pick its other treadles.
    pub fn mark(&mut self, part: Part, column: usize, row: usize, is_marked: bool, adds: bool) {
        let replaces = is_marked && !adds;
        match (part, &mut self.tie_up) {
            (Part::Threading, _) => {
                if replaces {
                    (0..self.shafts()).for_each(|shaft| self.threading.set(column, shaft, false));
                }
                self.threading.set(column, row, is_marked);
            }
            (Part::TieUp, Some(tie_up)) => tie_up.set(column, row, is_marked),
            (Part::TieUp, None) => {}
            (Part::Treadling, tie_up) => {
                if replaces && tie_up.is_some() {
                    self.treadling.row_mut(row).fill(0);
                }
                self.treadling.set(column, row, is_marked);
            }
        }
    }

    /// The same marks on a loom with other numbers of shafts and treadles.
    pub fn resized(&self, shafts: usize, treadles: usize) -> Self {
        let [shafts, treadles] = [shafts, treadles].map(|count| count.clamp(1, Self::MAX_SHAFTS));
        let columns = if self.tie_up.is_some() {
            treadles
        } else {
            shafts
        };
        Self {
            threading: self
                .threading
                .resized(Size::of(self.threading.ends(), shafts)),
            tie_up: self
                .tie_up
                .as_ref()
                .map(|tie_up| tie_up.resized(Size::of(shafts, treadles))),
            treadling: self
                .treadling
                .resized(Size::of(columns, self.treadling.picks())),
        }
    }

    pub fn drawdown(&self, shed: Shed) -> Pattern {
        shed.applied(product(&self.lifts(), &self.threading))
    }

    /// The shafts that each pick moves.
    pub fn lifts(&self) -> Cow<'_, Pattern> {
        self.tie_up
            .as_ref()
            .map_or(Cow::Borrowed(&self.treadling), |tie_up| {
                Cow::Owned(product(&self.treadling, tie_up))
            })
    }

    pub(super) fn with_liftplan(&self) -> Self {
        Self {
            threading: self.threading.clone(),
            tie_up: None,
            treadling: self.lifts().into_owned(),
        }
    }

    /// A treadle for each distinct lift, unless there are too many for a tie-up.
    pub(super) fn with_tie_up(self) -> Self {
        let kinds = self.treadling.row_kinds();
        if self.tie_up.is_some() || kinds.first_rows.len() > Self::MAX_SHAFTS {
            return self;
        }
        let tie_up = Some(self.treadling.with_rows(&kinds.first_rows));
        Self {
            tie_up,
            treadling: one_mark_a_row(&kinds.of_row, kinds.first_rows.len()),
            ..self
        }
    }

    /// Every shaft that was moved stays, and every other is moved.
    pub(super) fn with_opposite_marks(mut self) -> Self {
        let marks = self.tie_up.as_mut().unwrap_or(&mut self.treadling);
        *marks = marks.transformed(Transform::INVERT);
        self
    }

    /// Takes the treadles from these picks again, after a change that gave them some.
    pub(super) fn without_treadles_on(mut self, picks: &[usize]) -> Self {
        picks
            .iter()
            .for_each(|&pick| self.treadling.row_mut(pick).fill(0));
        self
    }

    pub(super) fn with_threads(&self, ends: &[usize], picks: &[usize]) -> Self {
        Self {
            threading: self.threading.with_columns(ends),
            tie_up: self.tie_up.clone(),
            treadling: self.treadling.with_rows(picks),
        }
    }

    pub(super) fn unused_threads(&self) -> Threads {
        let empty_rows = |grid: &Pattern| {
            (0..grid.picks())
                .filter(|&row| grid.ones_in(row).next().is_none())
                .collect()
        };
        Threads {
            ends: empty_rows(&self.threading.transposed()),
            picks: empty_rows(&self.treadling),
        }
    }
}

impl Shed {
    /// Turns "moved" into "on top", and back.
    fn applied(self, grid: Pattern) -> Pattern {
        if self == Self::Rising {
            grid
        } else {
            grid.transformed(Transform::INVERT)
        }
    }
}

fn one_mark_a_row(marks: &[usize], columns: usize) -> Pattern {
    let mut grid = Pattern::blank(Size::of(columns, marks.len()));
    marks
        .iter()
        .enumerate()
        .for_each(|(row, &column)| grid.set(column, row, true));
    grid
}

/// Each row is the OR of the rows of `choices` that the same row of `chooser` marks.
fn product(chooser: &Pattern, choices: &Pattern) -> Pattern {
    // A Jacquard shaft holds one end, so skipping the empty words turns a cubic cost into a square one.
    let used_words = |row: &[u64]| {
        row.iter()
            .copied()
            .enumerate()
            .filter(|(_, word)| *word != 0)
            .collect()
    };
    let choices_words: Vec<Vec<(usize, u64)>> = choices.rows().map(used_words).collect();
    let kinds = chooser.row_kinds();
    let mut distinct = Pattern::blank(Size::of(choices.ends(), kinds.first_rows.len()));
    for (kind, &first) in kinds.first_rows.iter().enumerate() {
        let row = distinct.row_mut(kind);
        chooser
            .ones_in(first)
            .flat_map(|choice| &choices_words[choice])
            .for_each(|&(index, word)| row[index] |= word);
    }
    distinct.with_rows(&kinds.of_row)
}
