//! What can be told of a weave from its lifts. Each has a twin that reads a [`Pattern`].
//!
//! [`Pattern`]: crate::weave::Pattern

use super::{Lift, Warp, end_map::EndMap};
use crate::{
    catalogue::{Face, Filter, Symmetry},
    weave::{Transform, period},
};

impl Warp {
    /// The least way to weave the same cloth as asked, which stands for all of them.
    pub(super) fn least_form(&self, lifts: &[Lift]) -> Option<Vec<Lift>> {
        let mut least: Option<Vec<Lift>> = None;
        let mut image = vec![0; self.picks];
        for shift in &self.shifts {
            if !shift.write_images(lifts, &mut image) {
                continue;
            }
            for start in 0..self.picks {
                let is_less = |least: &Vec<Lift>| rotated(&image, start).lt(least);
                if least.as_ref().is_none_or(is_less) && self.can_weave(&image, start) {
                    least = Some(rotated(&image, start).copied().collect());
                }
            }
        }
        least
    }

    pub(super) fn regularity(&self, lifts: &[Lift]) -> usize {
        let mut moves = 0;
        let mut image = vec![0; self.picks];
        for map in self.shifts.iter().chain(&self.mirrors) {
            if !map.write_images(lifts, &mut image) {
                continue;
            }
            for _ in 0..2 {
                for inversion in [0, self.every_shaft] {
                    moves += map.ways * starts_that_match(&image, inversion, lifts);
                }
                image.reverse();
            }
        }
        // The moves that swap warp and weft are either none, or as many as the others.
        if self.may_be_own_turn(lifts) && self.is_own_turn(lifts) {
            moves *= 2;
        }
        moves
    }

    fn is_own_turn(&self, lifts: &[Lift]) -> bool {
        let pattern = self.pattern(lifts);
        let repeat = pattern.canonical_repeat();
        let turned = pattern.transposed();
        let flips = [
            Transform::NONE,
            Transform::MIRROR,
            Transform::FLIP,
            Transform::HALF_TURN,
        ];
        let can_invert = 2 * pattern.warp_up() == pattern.size().crossings();
        let inverses = flips.map(|flip| flip.then(Transform::INVERT));
        flips
            .iter()
            .chain(inverses.iter().filter(|_| can_invert))
            .any(|&transform| turned.transformed(transform).canonical_repeat() == repeat)
    }

    /// A quick test that most fail: the ends must be like the picks in number and in kind.
    fn may_be_own_turn(&self, lifts: &[Lift]) -> bool {
        if self.ends.len() != self.picks {
            return false;
        }
        // The same for a thread however it is shifted, reversed or inverted.
        let mark = |is_up: &dyn Fn(usize) -> bool| {
            let mut up = 0;
            let mut changes = 0;
            let mut before = is_up(self.picks - 1);
            for now in (0..self.picks).map(is_up) {
                up += usize::from(now);
                changes += usize::from(now != before);
                before = now;
            }
            ((up * (self.picks - up) + 5 * changes) as u64).pow(3)
        };
        let of_pick = |lift: &Lift| mark(&|end| lift & self.ends[end] != 0);
        let of_end = |shaft: &Lift| mark(&|pick| lifts[pick] & shaft != 0);
        lifts.iter().map(of_pick).sum::<u64>() == self.ends.iter().map(of_end).sum::<u64>()
    }

    /// For a weave, in which every thread interlaces.
    pub(super) fn longest_float(&self, lifts: &[Lift]) -> usize {
        let warp_float = |pick: usize| {
            let mut floating = self.every_shaft;
            let floats_on = |later: &&Lift| {
                floating &= !(lifts[pick] ^ **later);
                floating != 0
            };
            rotated(lifts, pick).take_while(floats_on).count()
        };
        (0..self.picks)
            .map(|pick| warp_float(pick).max(self.weft_float(lifts[pick])))
            .max()
            .unwrap_or(0)
    }

    pub(super) fn weft_float(&self, lift: Lift) -> usize {
        if !self.weft_floats.is_empty() {
            return self.weft_floats[lift as usize];
        }
        let twice = [&self.ends[..], &self.ends].concat();
        let runs = twice.chunk_by(|a, b| (a & lift == 0) == (b & lift == 0));
        runs.map(<[Lift]>::len).max().unwrap_or(0)
    }

    /// For a weave. [`Filter::accepts`] is the definition.
    pub(super) fn accepts(&self, filter: &Filter, lifts: &[Lift]) -> bool {
        let shafts = || self.alike_shafts(lifts).len();
        let has_face = |face: Face| face.warp_up(self.size()).contains(&self.warp_up(lifts));
        filter.face.is_none_or(has_face)
            && filter
                .max_treadles
                .is_none_or(|most| distinct_lifts(lifts).len() <= most)
            && filter.max_shafts.is_none_or(|most| shafts() <= most)
            && filter.min_shafts.is_none_or(|least| shafts() >= least)
            && filter
                .max_float
                .is_none_or(|most| self.longest_float(lifts) <= most)
            && !(filter.true_repeat && self.has_smaller_repeat(lifts))
            && (!filter.one_layer || self.hangs_together(lifts))
            && filter
                .symmetry
                .is_none_or(|symmetry| self.has_symmetry(symmetry, lifts))
    }

    pub(super) fn warp_up(&self, lifts: &[Lift]) -> usize {
        let raised = |(bit, heddles): (usize, &usize)| {
            heddles * lifts.iter().filter(|&lift| lift >> bit & 1 == 1).count()
        };
        self.heddles.iter().enumerate().map(raised).sum()
    }

    /// The sets of shafts that always move together.
    pub(super) fn alike_shafts(&self, lifts: &[Lift]) -> Vec<Lift> {
        let mut sets = Vec::with_capacity(self.shafts());
        sets.push(self.every_shaft);
        for &lift in lifts {
            for index in 0..sets.len() {
                let raised = sets[index] & lift;
                if raised != 0 && raised != sets[index] {
                    sets[index] ^= raised;
                    sets.push(raised);
                }
            }
        }
        sets
    }

    fn has_smaller_repeat(&self, lifts: &[Lift]) -> bool {
        let keeps = |shift: &EndMap| lifts.iter().all(|&lift| shift.image(lift) == lift);
        period(lifts) < self.picks
            || self
                .shifts
                .iter()
                .any(|shift| !shift.is_identity && keeps(shift))
    }

    /// Whether every shaft lies both below and above one of them, through a chain of crossings.
    fn hangs_together(&self, lifts: &[Lift]) -> bool {
        [0, self.every_shaft].into_iter().all(|inversion| {
            let mut reached = 1;
            loop {
                let rows = lifts.iter().map(|lift| lift ^ inversion);
                let under = rows.filter(|row| row & reached != 0);
                let further = under.fold(reached, |shafts, row| shafts | (row ^ self.every_shaft));
                if further == reached {
                    return reached == self.every_shaft;
                }
                reached = further;
            }
        })
    }

    fn has_symmetry(&self, symmetry: Symmetry, lifts: &[Lift]) -> bool {
        let is_own_image = |transform: &Transform| {
            let mut image = vec![0; self.picks];
            self.maps_for(*transform).iter().any(|map| {
                let fits = map.write_images(lifts, &mut image);
                if transform.reverses_picks {
                    image.reverse();
                }
                fits && starts_that_match(&image, 0, lifts) > 0
            })
        };
        let is_step = |shift: &EndMap| {
            let images = lifts.iter().map(|&lift| shift.image(lift));
            images.eq(rotated(lifts, 1).copied())
        };
        match symmetry {
            Symmetry::Stepped => self.shifts.iter().any(is_step),
            Symmetry::QuarterTurn => {
                self.may_be_own_turn(lifts) && symmetry.holds(&self.pattern(lifts))
            }
            _ => symmetry.images().iter().all(is_own_image),
        }
    }

    /// What a transform that keeps ends as ends can do to them, with any shift.
    pub(super) fn maps_for(&self, transform: Transform) -> &[EndMap] {
        if transform.reverses_ends {
            &self.mirrors
        } else {
            &self.shifts
        }
    }
}

/// The lifts that have been chosen, each once, ascending.
pub(super) fn distinct_lifts(lifts: &[Lift]) -> Vec<Lift> {
    let mut distinct = lifts.to_vec();
    distinct.retain(|lift| *lift != 0);
    distinct.sort_unstable();
    distinct.dedup();
    distinct
}

/// The lifts from pick `start` on, round the repeat.
pub(super) fn rotated(lifts: &[Lift], start: usize) -> impl Iterator<Item = &Lift> {
    let (before, after) = lifts.split_at(start);
    after.iter().chain(before)
}

/// From how many of its picks `image`, with the shafts of `inversion` changed, reads as `lifts`.
fn starts_that_match(image: &[Lift], inversion: Lift, lifts: &[Lift]) -> usize {
    let matches = |start: &usize| {
        image[*start] ^ inversion == lifts[0]
            && rotated(image, *start)
                .zip(lifts)
                .all(|(a, b)| a ^ inversion == *b)
    };
    (0..image.len()).filter(matches).count()
}
