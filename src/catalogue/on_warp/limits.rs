//! A filter as a test of an unfinished weave, so that a search can give up on it early.
//!
//! Floats are tested by *windows*: any threads side by side, one more than the longest float, must
//! not all lie the same way. The window of all threads says that each thread interlaces.
//!
//! For example, on `1 2 3 4 3 2` with floats of at most 2, the windows across the warp hold the
//! shafts `123`, `234`, `34` and `12`. So `13` and `14` may be lifted, but not `12`.

use std::{collections::BTreeSet, rc::Rc};

use super::{Lift, Warp, end_map::EndMap, facts::distinct_lifts};
use crate::catalogue::{Filter, Scope, Symmetry};

/// The shafts on which a pick has no choice, lest a warp float grow too long.
#[derive(Clone, Copy, Default)]
pub(super) struct Forced {
    pub rise: Lift,
    pub sink: Lift,
}

pub(super) struct Limits {
    pub warp: Rc<Warp>,
    pub filter: Filter,
    /// The shafts of each window of ends.
    shaft_windows: Vec<Lift>,
    /// For each slot, the windows of picks that hold it, as a pick of each of their other slots.
    pick_windows: Vec<Vec<Vec<usize>>>,
    /// The most shafts that one pick can raise, and the most that it can leave down.
    most_moved: [usize; 2],
}

impl Limits {
    pub fn new(warp: Rc<Warp>, filter: Filter) -> Self {
        let width = filter.max_float.unwrap_or(usize::MAX).saturating_add(1);
        let shaft_windows = windows(&warp.ends, width)
            .into_iter()
            .map(|shafts| shafts.into_iter().sum());
        let mut pick_windows = vec![Vec::new(); warp.slots.len()];
        for slots in windows(&warp.slot_of_pick, width) {
            for &slot in &slots {
                let others = slots.iter().rev().filter(|&&other| other != slot);
                pick_windows[slot].push(others.map(|&other| warp.slots[other][0]).collect());
            }
        }
        let most_moved = [0, warp.every_shaft].map(|inversion| {
            let lifts = warp.alphabets.iter().flatten();
            let moved = lifts.map(|lift| (lift ^ inversion).count_ones() as usize);
            moved.max().unwrap_or(warp.shafts())
        });
        Self {
            shaft_windows: shaft_windows.collect(),
            pick_windows,
            most_moved,
            warp,
            filter,
        }
    }

    /// For a weave whose floats have been kept within the windows.
    #[inline]
    pub fn accepts(&self, lifts: &[Lift]) -> bool {
        let rest = Filter {
            max_float: None,
            ..self.filter
        };
        self.warp.accepts(&rest, lifts)
    }

    /// Whether the threading alone rules out every weave.
    pub fn is_hopeless(&self) -> bool {
        let warp = &self.warp;
        let needs_mirror = matches!(
            self.filter.symmetry,
            Some(Symmetry::Mirror | Symmetry::BothMirrors | Symmetry::HalfTurn)
        );
        self.filter.is_hopeless(warp.size(), Scope::Weaves)
            || self.filter.min_shafts > Some(warp.shafts())
            || (needs_mirror && warp.mirrors.is_empty())
    }

    /// From the windows in which every other pick has been chosen.
    #[inline]
    pub fn forced(&self, slot: usize, lifts: &[Lift]) -> Forced {
        let every_shaft = self.warp.every_shaft;
        let mut forced = Forced::default();
        'windows: for others in &self.pick_windows[slot] {
            let mut always_up = every_shaft;
            let mut ever_up = 0;
            for &pick in others {
                if lifts[pick] == 0 {
                    continue 'windows;
                }
                always_up &= lifts[pick];
                ever_up |= lifts[pick];
            }
            forced.sink |= always_up;
            forced.rise |= every_shaft ^ ever_up;
        }
        forced
    }

    /// The windows of ends over which a lift floats.
    #[inline]
    pub fn long_floats(&self, lift: Lift) -> impl Iterator<Item = Lift> {
        let windows = self.shaft_windows.iter().copied();
        windows.filter(move |&window| lift & window == 0 || lift & window == window)
    }

    /// 0 if a lift is allowed. Otherwise some shafts, such that no lift is allowed that agrees with
    /// this one from the highest of them up.
    #[inline]
    pub fn objection(&self, lift: Lift, forced: Forced) -> Lift {
        let unforced = (forced.rise & !lift) | (forced.sink & lift) | (forced.rise & forced.sink);
        let lowest_shaft = |window: Lift| window & window.wrapping_neg();
        self.long_floats(lift)
            .fold(unforced, |shafts, window| shafts | lowest_shaft(window))
    }

    /// The lifts so far, if they have taken every treadle that is allowed.
    pub fn lifts_to_reuse(&self, lifts: &[Lift]) -> Option<Vec<Lift>> {
        let most = self.filter.max_treadles?;
        Some(distinct_lifts(lifts)).filter(|used| used.len() >= most)
    }

    /// False if no lifts for the last `slots_left` slots can make a match.
    pub fn can_be_finished(&self, lifts: &[Lift], slots_left: usize) -> bool {
        self.can_interlace(lifts, slots_left)
            && self.can_meet_shafts(lifts, slots_left)
            && self.can_meet_face(lifts)
            && self.can_be_stepped(lifts)
    }

    fn can_be_stepped(&self, lifts: &[Lift]) -> bool {
        let is_step = |shift: &EndMap| {
            let mut pairs = lifts.windows(2).filter(|pair| !pair.contains(&0));
            pairs.all(|pair| shift.image(pair[0]) == pair[1])
        };
        self.filter.symmetry != Some(Symmetry::Stepped) || self.warp.shifts.iter().any(is_step)
    }

    fn can_interlace(&self, lifts: &[Lift], slots_left: usize) -> bool {
        let every_shaft = self.warp.every_shaft;
        let mut sides = [0, every_shaft].into_iter().zip(self.most_moved);
        sides.all(|(inversion, most_moved)| {
            let within_reach = slots_left * most_moved;
            if within_reach >= self.warp.shafts() {
                return true;
            }
            let chosen = lifts.iter().filter(|&&lift| lift != 0);
            let moved = chosen.fold(0, |shafts, lift| shafts | (lift ^ inversion));
            (every_shaft ^ moved).count_ones() as usize <= within_reach
        })
    }

    fn can_meet_shafts(&self, lifts: &[Lift], slots_left: usize) -> bool {
        let Filter {
            max_shafts,
            min_shafts,
            ..
        } = self.filter;
        if max_shafts.or(min_shafts).is_none() {
            return true;
        }
        // Each further lift at most splits a set of alike shafts in two.
        let sets = self.warp.alike_shafts(lifts);
        let most_parts = 1 << slots_left.min(6);
        let parts = |set: &Lift| most_parts.min(set.count_ones() as usize);
        max_shafts.is_none_or(|most| sets.len() <= most)
            && min_shafts.is_none_or(|least| sets.iter().map(parts).sum::<usize>() >= least)
    }

    fn can_meet_face(&self, lifts: &[Lift]) -> bool {
        let Some(face) = self.filter.face else {
            return true;
        };
        let size = self.warp.size();
        let wanted = face.warp_up(size);
        let so_far = self.warp.warp_up(lifts);
        let picks_left = lifts.iter().filter(|&&lift| lift == 0).count();
        let fewest_ends = self.warp.heddles.iter().copied().min().unwrap_or(0);
        !wanted.is_empty()
            && so_far + picks_left * fewest_ends <= *wanted.end()
            && so_far + picks_left * (size.ends() - fewest_ends) >= *wanted.start()
    }
}

/// The distinct sets of values in `width` places side by side, round the repeat.
fn windows<T: Copy + Ord>(values: &[T], width: usize) -> BTreeSet<BTreeSet<T>> {
    let starts = if width < values.len() {
        values.len()
    } else {
        1
    };
    let window = |start: usize| {
        let from_start = values[start..].iter().chain(&values[..start]);
        from_start.take(width).copied().collect()
    };
    (0..starts).map(window).collect()
}
