//! Threading, tie-up and treadling. The drawdown is their Boolean product.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::{Sequence, Setup, Shed, ThreadSet};
use crate::weave::{Pattern, Size, Threads};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Threading,
    TieUp,
    /// The liftplan, where there is no tie-up.
    Treadling,
}

impl Part {
    /// The warp for a threading, and the weft for a treadling.
    pub fn set(self) -> Option<ThreadSet> {
        ThreadSet::BOTH.into_iter().find(|set| set.part() == self)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    threading: Sequence,
    tie_up: Option<Sequence>,
    treadling: Sequence,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum PlanError {
    #[error(
        "this weave needs {0} shafts, and a draft holds at most 5,000: \
         export it as a bitmap for a Jacquard loom"
    )]
    TooManyShafts(usize),
    #[error("the threading, tie-up and treadling do not fit each other")]
    Mismatch,
    #[error("shafts and treadles are counted in whole numbers, from 1 to 5,000")]
    Count,
}

impl Plan {
    /// The most shafts, and the most treadles.
    /// With the most threads, a grid of them is at the limit of crossings.
    pub const MAX_SHAFTS: usize = Size::MAX_CROSSINGS / Size::MAX_SIDE;

    /// Without a tie-up, `treadling` is a liftplan.
    pub fn new(
        threading: Sequence,
        tie_up: Option<Sequence>,
        treadling: Sequence,
    ) -> Result<Self, PlanError> {
        let shafts = threading.choices();
        let treadles = treadling.choices();
        let parts_agree = match &tie_up {
            Some(tie_up) => tie_up.choices() == shafts && tie_up.steps() == treadles,
            None => treadles == shafts,
        };
        let is_within_limits = shafts.max(treadles) <= Self::MAX_SHAFTS
            && Size::new(threading.steps(), treadling.steps()).is_ok();
        if !(parts_agree && is_within_limits) {
            return Err(PlanError::Mismatch);
        }
        Ok(Self {
            threading,
            tie_up,
            treadling,
        })
    }

    /// From parts that may each name fewer shafts or treadles than another.
    pub fn padded(
        threading: &Sequence,
        tie_up: Option<&Sequence>,
        treadling: &Sequence,
    ) -> Result<Self, PlanError> {
        let shafts = threading.choices();
        let shafts = shafts.max(tie_up.unwrap_or(treadling).choices());
        let treadles = tie_up.map_or(shafts, |tie_up| tie_up.steps().max(treadling.choices()));
        if shafts.max(treadles) > Self::MAX_SHAFTS {
            return Err(PlanError::Count);
        }
        Self::new(
            threading.resized(threading.steps(), shafts),
            tie_up.map(|tie_up| tie_up.resized(treadles, shafts)),
            treadling.resized(treadling.steps(), treadles),
        )
    }

    /// The fewest shafts and treadles, numbered as first used, so a twill gets a straight draw.
    pub(super) fn derive(pattern: &Pattern, setup: Setup) -> Result<Self, PlanError> {
        let columns = Sequence::from_rows(pattern.transposed());
        let (shafts, threading) = columns
            .factored(Self::MAX_SHAFTS)
            .ok_or_else(|| PlanError::TooManyShafts(pattern.shafts()))?;
        let plan = Self {
            threading,
            tie_up: None,
            treadling: setup.shed.applied(shafts.transposed()),
        };
        Ok(if setup.has_liftplan {
            plan
        } else {
            plan.with_treadle_for_each_lift()
        })
    }

    pub fn threading(&self) -> &Sequence {
        &self.threading
    }

    pub fn tie_up(&self) -> Option<&Sequence> {
        self.tie_up.as_ref()
    }

    pub fn treadling(&self) -> &Sequence {
        &self.treadling
    }

    pub fn part(&self, part: Part) -> Option<&Sequence> {
        match part {
            Part::Threading => Some(&self.threading),
            Part::TieUp => self.tie_up.as_ref(),
            Part::Treadling => Some(&self.treadling),
        }
    }

    pub fn shafts(&self) -> usize {
        self.threading.choices()
    }

    /// With a liftplan, as many as there are shafts.
    pub fn treadles(&self) -> usize {
        self.treadling.choices()
    }

    /// Sets a mark, if the plan has such a square.
    /// Unless it `adds`, an end leaves its other shafts and a pick its other treadles.
    pub fn mark(&mut self, part: Part, step: usize, choice: usize, is_marked: bool, adds: bool) {
        let (sequence, takes_one) = match (part, &mut self.tie_up) {
            (Part::Threading, _) => (&mut self.threading, true),
            (Part::TieUp, Some(tie_up)) => (tie_up, false),
            (Part::TieUp, None) => return,
            (Part::Treadling, tie_up) => (&mut self.treadling, tie_up.is_some()),
        };
        if !sequence.contains(step, choice) {
            return;
        }
        if takes_one && is_marked && !adds {
            sequence.clear(step);
        }
        sequence.set(step, choice, is_marked);
    }

    /// The same marks on a loom with another number of shafts. Those past it are lost.
    pub fn with_shafts(&self, shafts: usize) -> Result<Self, PlanError> {
        let treadles = self.tie_up().map_or(shafts, Sequence::steps);
        self.resized(shafts, treadles)
    }

    /// The same marks on a loom with another number of treadles. Those past it are lost.
    pub fn with_treadles(&self, treadles: usize) -> Result<Self, PlanError> {
        self.resized(self.shafts(), treadles)
    }

    fn resized(&self, shafts: usize, treadles: usize) -> Result<Self, PlanError> {
        let counts = 1..=Self::MAX_SHAFTS;
        if !counts.contains(&shafts) || !counts.contains(&treadles) {
            return Err(PlanError::Count);
        }
        Self::new(
            self.threading.resized(self.threading.steps(), shafts),
            self.tie_up().map(|ties| ties.resized(treadles, shafts)),
            self.treadling.resized(self.treadling.steps(), treadles),
        )
    }

    pub fn drawdown(&self, shed: Shed) -> Pattern {
        let moved_ends = self.lifts().through(&self.threading.transposed());
        shed.applied(moved_ends).into_rows()
    }

    /// The shafts that each pick moves.
    pub fn lifts(&self) -> Cow<'_, Sequence> {
        match &self.tie_up {
            Some(tie_up) => Cow::Owned(self.treadling.through(tie_up)),
            None => Cow::Borrowed(&self.treadling),
        }
    }

    pub(super) fn with_liftplan(&self) -> Self {
        Self {
            threading: self.threading.clone(),
            tie_up: None,
            treadling: self.lifts().into_owned(),
        }
    }

    /// A new tie-up for one foot, or a liftplan if that would need too many treadles.
    pub(super) fn with_treadle_for_each_lift(&self) -> Self {
        match self.lifts().factored(Self::MAX_SHAFTS) {
            Some((tie_up, treadling)) => Self {
                threading: self.threading.clone(),
                tie_up: Some(tie_up),
                treadling,
            },
            None => self.with_liftplan(),
        }
    }

    /// As [`Self::with_treadle_for_each_lift`], but an untreadled pick stays untreadled.
    pub(super) fn for_one_foot(&self) -> Self {
        self.with_treadle_for_each_lift()
            .without_treadles_on(&self.treadling.empty_steps())
    }

    /// Each treadle, or each pick of a liftplan, moves the shafts that it did not.
    pub(super) fn with_opposite_marks(mut self) -> Self {
        let marks = self.tie_up.as_mut().unwrap_or(&mut self.treadling);
        *marks = marks.opposite();
        self
    }

    /// Takes the treadles from these picks again, after a change that gave them some.
    pub(super) fn without_treadles_on(mut self, picks: &[usize]) -> Self {
        for &pick in picks {
            self.treadling.clear(pick);
        }
        self
    }

    /// Copies of the given ends and picks, on the same shafts and treadles.
    pub(super) fn with_steps(&self, ends: &[usize], picks: &[usize]) -> Self {
        Self {
            threading: self.threading.with_steps(ends),
            tie_up: self.tie_up.clone(),
            treadling: self.treadling.with_steps(picks),
        }
    }

    /// The treadling becomes the threading, and the threading the treadling.
    /// `None` unless there is a tie-up.
    pub(super) fn transposed(&self) -> Option<Self> {
        Some(Self {
            threading: self.treadling.clone(),
            tie_up: Some(self.tie_up.as_ref()?.transposed()),
            treadling: self.threading.clone(),
        })
    }

    /// Whether each pick is on one treadle at most, so that it can become an end on one shaft.
    pub fn is_for_one_foot(&self) -> bool {
        self.tie_up.is_some() && self.treadling.has_single_marks()
    }

    pub(super) fn unused_threads(&self) -> Threads {
        Threads {
            ends: self.threading.empty_steps(),
            picks: self.treadling.empty_steps(),
        }
    }
}
