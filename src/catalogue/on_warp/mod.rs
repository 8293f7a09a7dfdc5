//! Every distinct weave that one threading can make.
//!
//! A pick is a *lift*: the set of shafts that it raises. A weave is a lift for each pick, so all
//! work here is on short lists of words, however wide the threading is.
//!
//! | File | Job |
//! |---|---|
//! | `end_map` | what shifting or mirroring the cloth does to a lift |
//! | `facts` | regularity, floats and the filter, from lifts alone |
//! | `limits` | the filter as a test of an unfinished weave |
//! | `walk` | every weave, in order |
//! | `sample` | random weaves, with or without a symmetry |
//! | `orders` | shuffled, and most regular first |

mod end_map;
mod facts;
mod limits;
mod orders;
mod sample;
mod walk;

use std::rc::Rc;

use self::{
    end_map::EndMap,
    orders::{RegularOnWarp, ShuffledOnWarp},
    walk::Walk,
};
use super::{Filter, Folded, Listing, family_of};
use crate::weave::{Pattern, Sameness, Size};

/// A bit for each shaft in use. The shaft of the first end is the highest, so lifts are ordered as
/// their rows are. No pick lifts nothing, so 0 stands for a pick that has not been chosen yet.
type Lift = u64;

pub const MAX_WARP_SHAFTS: usize = Lift::BITS as usize;
pub const MAX_WARP_PICKS: usize = 256;
/// Up to this many shafts, what is asked of a lift is looked up in a table.
const MOST_TABLED_SHAFTS: usize = 8;

/// What the weaver will not change.
pub enum Hold {
    Nothing,
    /// The row that each treadle weaves.
    TieUp(Pattern),
    /// The treadle of each pick.
    Treadling(Vec<usize>),
    /// The one drawdown that they weave together.
    Both(Pattern),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarpOrder {
    Ascending,
    Regular,
    Shuffled { seed: u64 },
}

/// One repeat of a threading, with a number of picks and what is held.
pub struct Warp {
    /// Each end's shaft, as its bit.
    ends: Vec<Lift>,
    picks: usize,
    every_shaft: Lift,
    /// The ends on each shaft, by its bit.
    heddles: Vec<usize>,
    /// The picks that must share a lift, in order of their first. Mostly each pick stands alone.
    slots: Vec<Vec<usize>>,
    slot_of_pick: Vec<usize>,
    /// The lifts that may be used, ascending. A held tie-up gives one list for all picks, and a
    /// held drawdown one for each pick. With no list, any lift will do.
    alphabets: Vec<Vec<Lift>>,
    /// Whether a weave can begin at any of its picks and still be woven as asked.
    can_rotate: bool,
    shifts: Vec<EndMap>,
    mirrors: Vec<EndMap>,
    /// The longest weft float of each lift, where the shafts are few.
    weft_floats: Vec<usize>,
}

impl Warp {
    /// `threading` names each end's shaft, and must be no repeat of a shorter one.
    /// The shafts in use and the picks must be within the limits.
    pub fn new(threading: &[usize], picks: usize, hold: &Hold) -> Self {
        let by_shaft = grouped_places(threading);
        let shafts = by_shaft.len();
        let mut ends = vec![0; threading.len()];
        for (bit, shaft) in by_shaft.iter().rev().enumerate() {
            shaft.iter().for_each(|&end| ends[end] = 1 << bit);
        }
        let slots = match hold {
            Hold::Treadling(treadles) => grouped_places(treadles),
            _ => (0..picks).map(|pick| vec![pick]).collect(),
        };
        let mut slot_of_pick = vec![0; picks];
        for (slot, picks) in slots.iter().enumerate() {
            picks.iter().for_each(|&pick| slot_of_pick[pick] = slot);
        }
        let mut warp = Self {
            ends,
            picks,
            every_shaft: Lift::MAX >> (MAX_WARP_SHAFTS - shafts),
            heddles: by_shaft.iter().rev().map(Vec::len).collect(),
            slots,
            slot_of_pick,
            alphabets: Vec::new(),
            can_rotate: matches!(hold, Hold::Nothing | Hold::TieUp(_)),
            shifts: Vec::new(),
            mirrors: Vec::new(),
            weft_floats: Vec::new(),
        };
        warp.alphabets = warp.alphabets_for(hold);
        warp.shifts = EndMap::all(&warp, false);
        warp.mirrors = EndMap::all(&warp, true);
        warp.weft_floats = warp
            .tabled_lifts()
            .map(|lift| warp.weft_float(lift))
            .collect();
        warp
    }

    fn alphabets_for(&self, hold: &Hold) -> Vec<Vec<Lift>> {
        let lifts = |rows: &Pattern| self.lifts_of(rows, 0).unwrap_or_default();
        let mut alphabets = match hold {
            Hold::Nothing | Hold::Treadling(_) => Vec::new(),
            Hold::TieUp(treadles) => vec![lifts(treadles)],
            Hold::Both(drawdown) => lifts(drawdown).iter().map(|&lift| vec![lift]).collect(),
        };
        for alphabet in &mut alphabets {
            alphabet.retain(|&lift| lift != 0 && lift != self.every_shaft);
            alphabet.sort_unstable();
            alphabet.dedup();
        }
        alphabets
    }

    /// The size of its weaves.
    pub fn size(&self) -> Size {
        Size::of(self.ends.len(), self.picks)
    }

    /// Each distinct weave that passes a filter once, as it comes off the threading.
    pub fn listing(
        self: &Rc<Self>,
        filter: Filter,
        sameness: Sameness,
        order: WarpOrder,
    ) -> Box<dyn Listing> {
        let walk = Walk::new(self.clone(), filter);
        match order {
            WarpOrder::Ascending if !sameness.is_any_on() => Box::new(walk),
            WarpOrder::Ascending => Box::new(Folded::to_first(walk, sameness)),
            WarpOrder::Regular => Box::new(Folded::to_first(RegularOnWarp::new(walk), sameness)),
            WarpOrder::Shuffled { seed } => {
                Box::new(Folded::to_first(ShuffledOnWarp::new(walk, seed), sameness))
            }
        }
    }

    /// The members of a weave's family that it can make, each as it comes off the threading.
    pub fn family_of(&self, pattern: &Pattern, sameness: Sameness) -> Vec<Pattern> {
        let woven = |member: &Pattern| {
            let mut fitting = (0..self.ends.len()).filter_map(|end| self.lifts_of(member, end));
            fitting.find_map(|lifts| self.least_form(&lifts))
        };
        let mut members: Vec<_> = family_of(pattern, sameness)
            .iter()
            .filter_map(woven)
            .collect();
        members.sort_unstable();
        members.iter().map(|lifts| self.pattern(lifts)).collect()
    }

    /// About how many weaves an unfiltered walk must look at.
    pub fn search_space(&self) -> f64 {
        let choices = |slot| match self.alphabet(slot) {
            Some(alphabet) => alphabet.len() as f64,
            None => self.every_shaft as f64,
        };
        let rotations = if self.can_rotate { self.picks } else { 1 };
        (0..self.slots.len()).map(choices).product::<f64>() / rotations as f64
    }

    fn shafts(&self) -> usize {
        self.heddles.len()
    }

    /// Every lift if the shafts are few, and otherwise none.
    fn tabled_lifts(&self) -> impl Iterator<Item = Lift> + use<> {
        let is_tabled = self.shafts() <= MOST_TABLED_SHAFTS;
        0..if is_tabled { self.every_shaft + 1 } else { 0 }
    }

    /// `None` if any lift will do.
    fn alphabet(&self, slot: usize) -> Option<&[Lift]> {
        let alphabet = self.alphabets.get(slot).or(self.alphabets.first());
        alphabet.map(Vec::as_slice)
    }

    fn allows(&self, slot: usize, lift: Lift) -> bool {
        self.alphabet(slot)
            .is_none_or(|alphabet| alphabet.binary_search(&lift).is_ok())
    }

    /// Whether the lifts, begun at pick `start`, keep to what is held.
    fn can_weave(&self, lifts: &[Lift], start: usize) -> bool {
        let lift = |pick: usize| lifts[(pick + start) % self.picks];
        self.slots.iter().enumerate().all(|(slot, picks)| {
            let first = lift(picks[0]);
            self.allows(slot, first) && picks[1..].iter().all(|&pick| lift(pick) == first)
        })
    }

    /// Gives a lift to every pick of a slot.
    fn assign(&self, lifts: &mut [Lift], slot: usize, lift: Lift) {
        self.slots[slot].iter().for_each(|&pick| lifts[pick] = lift);
    }

    /// The lifts that weave a pattern from one of its ends on, if it fits the threading there.
    fn lifts_of(&self, pattern: &Pattern, first_end: usize) -> Option<Vec<Lift>> {
        let lift = |pick: usize| {
            let mut shafts = [0; 2];
            for (end, shaft) in self.ends.iter().enumerate() {
                shafts[usize::from(pattern.get(first_end + end, pick))] |= shaft;
                if shafts[0] & shafts[1] != 0 {
                    return None;
                }
            }
            Some(shafts[1])
        };
        (0..pattern.picks()).map(lift).collect()
    }

    fn pattern(&self, lifts: &[Lift]) -> Pattern {
        Pattern::from_fn(self.size(), |end, pick| lifts[pick] & self.ends[end] != 0)
    }
}

/// The places of each value, with the values in order of first use.
fn grouped_places(values: &[usize]) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (place, value) in values.iter().enumerate() {
        match groups.iter_mut().find(|group| values[group[0]] == *value) {
            Some(group) => group.push(place),
            None => groups.push(vec![place]),
        }
    }
    groups
}
