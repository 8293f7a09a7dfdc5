//! Samples drafted as a weaver would, like point twills and rosepath.

use super::Sampler;
use crate::{
    catalogue::{Face, Symmetry},
    weave::{Pattern, Size},
};

impl Sampler {
    /// A twill tie-up under a threading and a treadling that run and turn.
    pub(super) fn drafted(&mut self) -> Pattern {
        let ends = self.size.ends();
        let picks = self.size.picks();
        let symmetry = self.filter.symmetry;
        let shafts = self.shaft_count();
        let lifts = self.bold_lifts(shafts);

        let is_pointed = symmetry.is_some() || self.one_in(2);
        let threading = self.shaft_order(ends, shafts, is_pointed);

        let is_as_drawn_in =
            ends == picks && (symmetry == Some(Symmetry::QuarterTurn) || self.one_in(2));
        let treadling = if is_as_drawn_in {
            threading.clone()
        } else {
            let must_be_pointed = symmetry.is_some_and(|symmetry| symmetry != Symmetry::Mirror);
            let is_pointed = must_be_pointed || self.one_in(2);
            self.shaft_order(picks, shafts, is_pointed)
        };
        drawdown(&lifts[..shafts], &threading, &treadling)
    }

    /// Usually as many shafts as are allowed, and now and then fewer.
    fn shaft_count(&mut self) -> usize {
        let allowed = self.filter.max_shafts;
        let allowed = allowed.unwrap_or(self.filter.min_shafts.unwrap_or(0).max(8));
        let most = allowed.min(self.size.longer_side()).max(2);
        if self.filter.min_shafts.is_none() && self.one_in(6) {
            most - self.below(most / 2)
        } else {
            most
        }
    }

    /// The boldest of a few random lifts. Bold lifts are near balance, so a filter that wants
    /// mostly warp or mostly weft takes the first that comes.
    fn bold_lifts(&mut self, shafts: usize) -> Vec<bool> {
        let longest = self.filter.max_float.unwrap_or(3).min(shafts - 1).min(3);
        let is_one_sided = matches!(self.filter.face, Some(Face::Warp | Face::Weft));
        // Bold lifts float too far where a threading turns, and leave few that need every shaft.
        let wants_variety = self.filter.min_shafts.is_some() && self.one_in(2);
        let tries = if is_one_sided || wants_variety { 1 } else { 6 };
        (0..tries)
            .map(|_| self.lifts(shafts, longest))
            .max_by_key(|lifts| boldness(&lifts[..shafts]))
            .unwrap_or_default()
    }

    /// What the first treadle lifts: runs of raised and lowered shafts in turn.
    /// The last run may go past the last shaft.
    fn lifts(&mut self, shafts: usize, longest: usize) -> Vec<bool> {
        let mut lifts = Vec::new();
        let mut is_up = self.one_in(2);
        while lifts.len() < shafts {
            lifts.extend(std::iter::repeat_n(is_up, 1 + self.below(longest)));
            is_up = !is_up;
        }
        lifts
    }

    /// A threading or treadling that steps from shaft to shaft, with a turn or a skip now and
    /// then. A pointed one comes back the way it went.
    fn shaft_order(&mut self, length: usize, shafts: usize, is_pointed: bool) -> Vec<usize> {
        let mut order = vec![0];
        let mut step = 1;
        let outward = if is_pointed { length / 2 + 1 } else { length };
        // With no threads to spare, a turn would leave out a shaft that is wanted.
        let may_turn = self.filter.min_shafts.is_none_or(|least| least < outward) || self.one_in(4);
        for index in 1..length {
            // These are drawn on the way back too, where they go unused.
            if self.one_in(3 + shafts / 2) && may_turn {
                step = shafts - step;
            }
            let stride = if self.one_in(14) && may_turn {
                2 * step
            } else {
                step
            };
            let is_returning = is_pointed && 2 * index > length;
            let shaft = if is_returning {
                order[length - index]
            } else {
                (order[index - 1] + stride) % shafts
            };
            order.push(shaft);
        }
        order
    }
}

/// A figure shows best where warp and weft both lie in floats. This counts the neighbouring shafts
/// that rise together or stay down together, whichever are fewer, up to what is enough.
fn boldness(lifts: &[bool]) -> usize {
    let shafts = lifts.len();
    let pairs = |is_up: bool| {
        (0..shafts)
            .filter(|&shaft| lifts[shaft] == is_up && lifts[(shaft + 1) % shafts] == is_up)
            .count()
    };
    let enough = 1 + shafts / 8;
    pairs(true).min(pairs(false)).min(enough)
}

/// The cloth of a twill tie-up, in which each treadle has the same lifts, moved by one more shaft.
pub fn drawdown(lifts: &[bool], threading: &[usize], treadling: &[usize]) -> Pattern {
    let size = Size::of(threading.len(), treadling.len());
    Pattern::from_fn(size, |end, pick| {
        lifts[(threading[end] + treadling[pick]) % lifts.len()]
    })
}
