//! Random weaves on a warp, built to have a symmetry and to keep within the limits.
//!
//! 1. Draw a few moves, each of which takes every pick to another and changes its lift.
//! 2. Draw a lift for the first open slot, and spread it to the picks that the moves lead to.
//! 3. If that meets another lift or makes a float too long, take it back and draw again.
//!
//! For example, on `1 2 3 4` the move "one pick on, one end along" spreads `12` to a 2/2 twill.
//!
//! Links hold seeds, so the order in which random numbers are drawn here must never change.

use std::rc::Rc;

use oorandom::Rand64;

use super::{Lift, Warp, end_map::EndMap, limits::Limits};
use crate::{catalogue::Symmetry, weave::Transform};

/// Lifts drawn for one slot before the sample is given up.
const DRAWS_A_SLOT: usize = 12;
/// Shafts changed in one lift to shorten its floats.
const MOST_REPAIRS: usize = 32;

struct Move<'a> {
    map: &'a EndMap,
    /// The shafts that are then changed: all or none.
    inversion: Lift,
    reverses_picks: bool,
    /// How many picks it moves on.
    offset: usize,
}

pub(super) struct Sampler {
    limits: Rc<Limits>,
    random: Rand64,
    /// The numbers that divide the picks.
    divisors: Vec<usize>,
}

impl Sampler {
    pub fn new(limits: Rc<Limits>, seed: u64) -> Self {
        let picks = limits.warp.picks;
        Self {
            limits,
            random: Rand64::new(seed.into()),
            divisors: (1..=picks)
                .filter(|&part| picks.is_multiple_of(part))
                .collect(),
        }
    }

    /// A random number from 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.random.rand_range(0..bound as u64) as usize
    }

    /// A match in its least form, with the filter's symmetry and so many more. `None` if this try
    /// came to nothing.
    pub fn sample(&mut self, more_moves: usize) -> Option<Vec<Lift>> {
        let limits = self.limits.clone();
        let warp = &*limits.warp;
        let moves = self.moves(warp, more_moves)?;
        let mut lifts = vec![0; warp.picks];
        let mut trial = lifts.clone();
        let mut pending = Vec::new();
        for (slot, picks) in warp.slots.iter().enumerate() {
            if lifts[picks[0]] != 0 {
                continue;
            }
            (0..DRAWS_A_SLOT).find(|_| {
                trial.copy_from_slice(&lifts);
                pending.clear();
                pending.push((slot, self.lift(slot, &lifts)));
                spread(&limits, &moves, &mut pending, &mut trial)
            })?;
            lifts.copy_from_slice(&trial);
        }
        limits.accepts(&lifts).then(|| warp.least_form(&lifts))?
    }

    fn moves<'a>(&mut self, warp: &'a Warp, more_moves: usize) -> Option<Vec<Move<'a>>> {
        let symmetry = self.limits.filter.symmetry;
        let required: &[Transform] = match symmetry {
            Some(Symmetry::QuarterTurn) => &[Transform::HALF_TURN],
            _ => symmetry.map_or(&[], Symmetry::images),
        };
        let mut moves = Vec::new();
        for &transform in required {
            let mut required = self.move_for(warp, transform)?;
            if symmetry == Some(Symmetry::Stepped) {
                required.offset = 1;
            }
            moves.push(required);
        }
        for _ in 0..more_moves {
            let transform = Transform {
                transposes: false,
                reverses_ends: self.below(2) == 0 && !warp.mirrors.is_empty(),
                reverses_picks: self.below(2) == 0,
                inverts: self.below(3) == 0,
            };
            moves.push(self.move_for(warp, transform)?);
        }
        Some(moves)
    }

    /// The transform with a random shift.
    fn move_for<'a>(&mut self, warp: &'a Warp, transform: Transform) -> Option<Move<'a>> {
        let maps = Some(warp.maps_for(transform)).filter(|maps| !maps.is_empty())?;
        // A map that fits only a few lifts seldom gets far.
        let draws = [(); 4].map(|()| &maps[self.below(maps.len())]);
        let map = draws
            .into_iter()
            .find(|map| map.is_total)
            .unwrap_or(draws[0]);
        let offset = if transform.reverses_picks {
            self.below(warp.picks)
        } else {
            let index = self.below(self.divisors.len());
            self.divisors[index]
        };
        Some(Move {
            map,
            inversion: warp.every_shaft * Lift::from(transform.inverts),
            reverses_picks: transform.reverses_picks,
            offset,
        })
    }

    /// A lift that is likely to be allowed in a slot. It is 0 if there is none.
    fn lift(&mut self, slot: usize, lifts: &[Lift]) -> Lift {
        let limits = self.limits.clone();
        let forced = limits.forced(slot, lifts);
        let reused = limits.lifts_to_reuse(lifts);
        if let Some(choices) = reused.as_deref().or(limits.warp.alphabet(slot)) {
            let is_allowed = |lift: &&Lift| limits.objection(**lift, forced) == 0;
            let mut allowed = choices.iter().filter(is_allowed);
            let index = self.below(allowed.clone().count().max(1));
            return allowed.nth(index).copied().unwrap_or(0);
        }
        let free = limits.warp.every_shaft & !(forced.rise | forced.sink);
        let mut lift = (self.random.rand_u64() & free) | forced.rise;
        for _ in 0..MOST_REPAIRS {
            let Some(window) = limits.long_floats(lift).next() else {
                break;
            };
            lift ^= self.one_of(window & free);
        }
        lift
    }

    /// One of some shafts, or 0 if there are none.
    fn one_of(&mut self, mut shafts: Lift) -> Lift {
        for _ in 0..self.below(shafts.count_ones().max(1) as usize) {
            shafts &= shafts - 1;
        }
        shafts & shafts.wrapping_neg()
    }
}

/// Gives each pending slot its lift, and so on through the moves. False if that cannot be done.
fn spread(
    limits: &Limits,
    moves: &[Move],
    pending: &mut Vec<(usize, Lift)>,
    lifts: &mut [Lift],
) -> bool {
    let warp = &*limits.warp;
    while let Some((slot, lift)) = pending.pop() {
        let present = lifts[warp.slots[slot][0]];
        if present != 0 && present == lift {
            continue;
        }
        let is_allowed = || limits.objection(lift, limits.forced(slot, lifts)) == 0;
        if present != 0 || !warp.allows(slot, lift) || !is_allowed() {
            return false;
        }
        warp.assign(lifts, slot, lift);
        for step in moves {
            let image = step.map.image(lift) ^ step.inversion;
            for &pick in &warp.slots[slot] {
                let from = if step.reverses_picks {
                    warp.picks - pick
                } else {
                    pick
                };
                pending.push((warp.slot_of_pick[(from + step.offset) % warp.picks], image));
            }
        }
    }
    true
}
