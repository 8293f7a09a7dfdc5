//! Every weave on a warp in ascending order, by a depth-first search that can pause.
//!
//! Several lists of lifts can weave one cloth, and only the least of them is given.
//!
//! 1. Choose a lift for each slot in turn, skipping whole ranges that the [`Limits`] object to.
//! 2. Some shifts of the ends keep every weave on the threading. Follow those that still match the
//!    first picks, as the catalogue's tree does, and drop a branch when one of them reads less.
//! 3. The other shifts fit only some weaves, so test a finished weave against all of them.
//!
//! For example, on `1 2 3 4` the lifts `34`, `23` may begin a weave. But `34`, `1` may not: read
//! from its second pick and shifted by one end, it would begin with `4`, whose row is less.

use std::{cmp::Ordering, rc::Rc};

use super::{
    Lift, Warp,
    facts::rotated,
    limits::{Forced, Limits},
};
use crate::{
    catalogue::{Filter, Listing, Step},
    weave::Pattern,
};

/// Enough to hide the cost of pausing, and well under a millisecond.
const TRIES_A_STEP: u64 = 256;

/// The choice of one slot's lift.
struct Level {
    /// The least lift that has not been tried.
    next: Lift,
    forced: Forced,
    /// The only lifts to try, once the treadles are all taken.
    reused: Option<Vec<Lift>>,
    /// The shifts that match up to this slot, as a range of [`Walk::matching`].
    matching: std::ops::Range<usize>,
}

/// A shift under which the last lifts equal the first.
#[derive(Clone, Copy)]
struct MatchingShift {
    shift: usize,
    /// How many lifts have matched.
    length: usize,
}

pub(super) struct Walk {
    pub limits: Rc<Limits>,
    /// How many lifts have been tried so far.
    pub tries: u64,
    /// The shifts of step 2, by index.
    total_shifts: Vec<usize>,
    lifts: Vec<Lift>,
    levels: Vec<Level>,
    matching: Vec<MatchingShift>,
    /// Room for a shifted weave.
    image: Vec<Lift>,
}

impl Walk {
    pub fn new(warp: Rc<Warp>, filter: Filter) -> Self {
        Self::within(Rc::new(Limits::new(warp, filter)))
    }

    pub fn within(limits: Rc<Limits>) -> Self {
        let warp = &limits.warp;
        let shifts = 0..warp.shifts.len();
        let mut walk = Self {
            tries: 0,
            total_shifts: shifts
                .filter(|&shift| warp.shifts[shift].is_total)
                .collect(),
            lifts: vec![0; warp.picks],
            levels: Vec::new(),
            matching: Vec::new(),
            image: vec![0; warp.picks],
            limits,
        };
        if !walk.limits.is_hopeless() {
            walk.descend(0);
        }
        walk
    }

    pub fn next_lifts(&mut self) -> Step<&[Lift]> {
        for _ in 0..TRIES_A_STEP {
            if self.levels.is_empty() {
                return Step::Finished;
            }
            self.tries += 1;
            if self.try_next() {
                return Step::Found(&self.lifts);
            }
        }
        Step::Working
    }

    /// Tries one more lift at the deepest level. True if that finishes a weave to be given.
    #[inline]
    fn try_next(&mut self) -> bool {
        let limits = &*self.limits;
        let warp = &*limits.warp;
        let slot = self.levels.len() - 1;
        let level = &mut self.levels[slot];
        let lift = match level.reused.as_deref().or(warp.alphabet(slot)) {
            Some(lifts) => lifts.iter().copied().find(|&lift| lift >= level.next),
            None => Some(level.next).filter(|&lift| lift < warp.every_shaft),
        };
        let Some(lift) = lift else {
            warp.assign(&mut self.lifts, slot, 0);
            self.levels.pop();
            return false;
        };
        let objection = limits.objection(lift, level.forced);
        let shafts_below = (1 << objection.checked_ilog2().unwrap_or(0)) - 1;
        level.next = (lift | shafts_below).saturating_add(1);
        if objection != 0 || (level.reused.is_some() && !warp.allows(slot, lift)) {
            return false;
        }
        warp.assign(&mut self.lifts, slot, lift);
        let slots_left = warp.slots.len() - 1 - slot;
        let first_match = level.matching.end;
        if !self.follow_shifts(slot, lift) {
            return false;
        }
        if slots_left == 0 {
            return self.is_least() && self.limits.accepts(&self.lifts);
        }
        if self.limits.can_be_finished(&self.lifts, slots_left) {
            self.descend(first_match);
        }
        false
    }

    /// Opens the next slot, whose matching shifts are those from `first_match` on.
    fn descend(&mut self, first_match: usize) {
        let warp = &self.limits.warp;
        let slot = self.levels.len();
        let least = if warp.can_rotate { self.lifts[0] } else { 0 };
        self.levels.push(Level {
            next: least.max(1),
            forced: self.limits.forced(slot, &self.lifts),
            reused: self.limits.lifts_to_reuse(&self.lifts),
            matching: first_match..self.matching.len(),
        });
    }

    /// Notes the shifts that match after a new lift. False if one of them reads less.
    #[inline]
    fn follow_shifts(&mut self, slot: usize, lift: Lift) -> bool {
        let warp = &*self.limits.warp;
        let earlier = self.levels[slot].matching.clone();
        self.matching.truncate(earlier.end);
        let follow = |matching: &mut Vec<MatchingShift>, shift: usize, length: usize| {
            let expected = self.lifts[warp.slots[length][0]];
            let order = warp.shifts[shift].image(lift).cmp(&expected);
            if order == Ordering::Equal {
                let length = length + 1;
                matching.push(MatchingShift { shift, length });
            }
            order != Ordering::Less
        };
        for index in earlier {
            let MatchingShift { shift, length } = self.matching[index];
            if !follow(&mut self.matching, shift, length) {
                return false;
            }
        }
        let can_start_here = slot == 0 || warp.can_rotate;
        let mut starting = self.total_shifts.iter();
        !can_start_here || starting.all(|&shift| follow(&mut self.matching, shift, 0))
    }

    fn is_least(&mut self) -> bool {
        let warp = &*self.limits.warp;
        let lifts = &self.lifts;
        let image = &mut self.image;
        !warp.shifts.iter().any(|shift| {
            if !shift.write_images(lifts, image) {
                false
            } else if warp.can_rotate {
                has_rotation_below(image, lifts) && warp.can_weave(image, 0)
            } else {
                (0..warp.picks)
                    .any(|start| rotated(image, start).lt(lifts) && warp.can_weave(image, start))
            }
        })
    }
}

/// No later part of `lifts` may read less than its beginning. Then a start inside a stretch that
/// matched and lost must lose too, and skipping those makes this linear.
fn has_rotation_below(image: &[Lift], lifts: &[Lift]) -> bool {
    let mut start = 0;
    while start < image.len() {
        let mut pairs = rotated(image, start).zip(lifts).enumerate();
        match pairs.find(|(_, (a, b))| a != b) {
            Some((_, (a, b))) if a < b => return true,
            Some((matched, _)) => start += matched + 1,
            None => start += 1,
        }
    }
    false
}

impl Listing for Walk {
    fn step(&mut self) -> Step<Pattern> {
        match self.next_lifts() {
            Step::Found(_) => Step::Found(self.limits.warp.pattern(&self.lifts)),
            Step::Working => Step::Working,
            Step::Finished => Step::Finished,
        }
    }

    fn progress(&self) -> Option<f64> {
        let warp = &self.limits.warp;
        let mut passed = 0.0;
        let mut width = 1.0;
        for (slot, picks) in warp.slots.iter().enumerate().take(self.levels.len()) {
            let lift = self.lifts[picks[0]];
            let (before, choices) = match warp.alphabet(slot) {
                Some(all) => (
                    all.partition_point(|&other| other < lift) as u64,
                    all.len() as u64,
                ),
                None => (lift.saturating_sub(1), warp.every_shaft - 1),
            };
            width /= choices.max(1) as f64;
            passed += width * before as f64;
        }
        // Each weave stands at the least of its forms, so the early part of the search holds most.
        let starts = if warp.can_rotate { warp.picks } else { 1 };
        Some(1.0 - (1.0 - passed).powi((starts * self.total_shifts.len()) as i32))
    }

    fn count_some(&mut self) -> Option<u64> {
        if self.levels.is_empty() {
            return None;
        }
        let mut count = 0;
        let last_try = self.tries + TRIES_A_STEP;
        while self.tries < last_try && !self.levels.is_empty() {
            count += u64::from(matches!(self.next_lifts(), Step::Found(_)));
        }
        Some(count)
    }
}
