//! Counts the classes from a given code on, without walking to it.
//!
//! A class lies at or after a bound when none of its shifts is below the bound. Such patterns are the closed walks of
//! an automaton whose states are the ties with the bound, so Burnside's lemma counts their classes. For weaves,
//! inclusion and exclusion over constant ends only narrows the rows that a walk may use; most of those narrow
//! alphabets reach very few states, which is what makes a count take a fraction of a millisecond.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::{
    Scope,
    packing::{MatchingShifts, Packing},
    row_set::RowSet,
};

/// `weight` times the walks of `length` rows from `alphabet` that end in their first state rotated by `twist`.
struct Term {
    weight: i64,
    alphabet: RowSet,
    length: usize,
    twist: usize,
}

pub struct Ranking {
    terms: Vec<Term>,
}

impl Ranking {
    pub fn new(packing: &Packing, scope: Scope) -> Self {
        let (ends, picks) = packing.size.into();
        let mut shifts: BTreeMap<_, i64> = BTreeMap::new();
        for (across, down) in packing.size.cells() {
            // A pattern that this shift fixes is a block of `length` rows, each with period `row_period`, and
            // then the same block again and again, rotated by `twist` each time.
            let length = down.gcd(&picks);
            let row_period = (across * picks / length).gcd(&ends);
            let steps = (0..picks)
                .find(|steps| steps * down % picks == length % picks)
                .unwrap_or(0);
            *shifts
                .entry((
                    length,
                    row_period,
                    steps * across % row_period,
                    across.gcd(&ends),
                ))
                .or_default() += 1;
        }
        let mut terms = Vec::new();
        for ((length, row_period, twist, end_cycles), count) in shifts {
            let periodic = packing
                .every_row
                .filter(|row| packing.rotate(row, row_period) == row);
            let alphabets = match scope {
                Scope::AllGrids => vec![(1, packing.every_row)],
                Scope::Weaves => signed_alphabets(packing, end_cycles),
            };
            let term = |(weight, rows): (i64, RowSet)| Term {
                weight: weight * count,
                alphabet: rows & periodic,
                length,
                twist,
            };
            terms.extend(
                alphabets
                    .into_iter()
                    .map(term)
                    .filter(|term| !term.alphabet.is_empty()),
            );
        }
        Self { terms }
    }

    /// The number of classes whose canonical code is at least `bound`, which must not be 0: that one count, for all
    /// grids of 8 x 8, would pass 64 bits on the way.
    pub fn classes_from(&self, packing: &Packing, bound: u64) -> u64 {
        let states = automaton(packing, bound);
        let mut walks = Walks::default();
        let weighted =
            |term: &Term| i128::from(term.weight) * i128::from(walks.count(packing, &states, term));
        (self.terms.iter().map(weighted).sum::<i128>() / packing.size.crossings() as i128) as u64
    }
}

/// Each way to hold some cycles of ends constant, as a sign and the rows that remain. Ways that are rotations of each
/// other count alike, so one stands for them all.
fn signed_alphabets(packing: &Packing, end_cycles: usize) -> Vec<(i64, RowSet)> {
    let masks = packing
        .every_row
        .filter(|mask| packing.rotate(mask, end_cycles) == mask);
    let mut alphabets = Vec::new();
    for ones in masks.iter() {
        for zeros in (masks & packing.holding(0, ones)).iter() {
            let rotations = (0..end_cycles)
                .map(|turn| (packing.rotate(ones, turn), packing.rotate(zeros, turn)));
            if rotations.clone().all(|rotated| rotated >= (ones, zeros)) {
                let copies = (end_cycles
                    / rotations
                        .filter(|&rotated| rotated == (ones, zeros))
                        .count()) as i64;
                let constant_cycles =
                    (ones | zeros).count_ones() as usize * end_cycles / packing.size.ends();
                let weight = if constant_cycles.is_even() {
                    copies
                } else {
                    -copies
                };
                alphabets.push((weight, packing.interlacing & packing.holding(ones, zeros)));
            }
        }
    }
    alphabets
}

struct State {
    ties: MatchingShifts,
    /// The rows that end every tie and begin none, and so lead back to state 0.
    to_root: RowSet,
    /// The other rows that put no shift below the bound, with the state that each leads to.
    onward: Vec<(u8, usize)>,
}

fn automaton(packing: &Packing, bound: u64) -> Vec<State> {
    let rows = packing.rows(bound);
    let rotations = |row: u8| (0..packing.size.ends()).map(move |turn| packing.rotate(row, turn));
    let tying: RowSet = rows[..packing.size.picks() - 1]
        .iter()
        .flat_map(|&row| rotations(row))
        .collect();
    let followers = packing.followers(rows[0]);

    let mut known = vec![MatchingShifts::default()];
    let mut states = Vec::new();
    while let Some(&ties) = known.get(states.len()) {
        let allowed = ties.iter().fold(followers, |allowed, (matched, turn)| {
            allowed & packing.at_least(turn, rows[matched])
        });
        let mut state = State {
            ties,
            to_root: allowed,
            onward: Vec::new(),
        };
        for row in (allowed & tying).iter() {
            let next = packing.advance(ties, row, &rows);
            if next != MatchingShifts::default() {
                let index = known
                    .iter()
                    .position(|&other| other == next)
                    .unwrap_or_else(|| {
                        known.push(next);
                        known.len() - 1
                    });
                state.to_root.remove(row);
                state.onward.push((row, index));
            }
        }
        states.push(state);
    }
    states
}

/// Buffers for counting walks, kept from one term to the next.
#[derive(Default)]
struct Walks {
    /// The states that the term's alphabet reaches; the other fields go by position in this list.
    reached: Vec<usize>,
    rows_to_root: Vec<u64>,
    arcs: Vec<(usize, usize)>,
    /// A row for each state reached and a column for each state started from, before and after a step.
    ways: [Vec<u64>; 2],
}

impl Walks {
    fn count(&mut self, packing: &Packing, states: &[State], term: &Term) -> u64 {
        self.restrict(states, term.alphabet);
        let (width, [ways, next]) = (self.reached.len(), &mut self.ways);
        ways.clear();
        ways.resize(width * width, 0);
        next.resize(width * width, 0);
        ways.iter_mut()
            .step_by(width + 1)
            .for_each(|stay| *stay = 1);
        for _ in 0..term.length {
            next.fill(0);
            for (from, &rows) in ways.chunks_exact(width).zip(&self.rows_to_root) {
                next.iter_mut()
                    .zip(from)
                    .for_each(|(sum, ways)| *sum += ways * rows);
            }
            for &(from, to) in &self.arcs {
                next[to * width..]
                    .iter_mut()
                    .zip(&ways[from * width..][..width])
                    .for_each(|(sum, ways)| *sum += ways);
            }
            std::mem::swap(ways, next);
        }
        let closed = |(start, &state): (usize, &usize)| {
            let twisted = states[state]
                .ties
                .0
                .to_le_bytes()
                .map(|turns| packing.rotate(turns, term.twist));
            let goal = self
                .reached
                .iter()
                .position(|&state| states[state].ties.0 == u64::from_le_bytes(twisted))?;
            Some(ways[goal * width + start])
        };
        self.reached.iter().enumerate().filter_map(closed).sum()
    }

    fn restrict(&mut self, states: &[State], alphabet: RowSet) {
        self.reached.clear();
        self.rows_to_root.clear();
        self.arcs.clear();
        self.reached.push(0);
        while let Some(&state) = self.reached.get(self.rows_to_root.len()) {
            let from = self.rows_to_root.len();
            self.rows_to_root
                .push((states[state].to_root & alphabet).len());
            for &(_, target) in states[state]
                .onward
                .iter()
                .filter(|(row, _)| alphabet.contains(*row))
            {
                let to = self
                    .reached
                    .iter()
                    .position(|&other| other == target)
                    .unwrap_or_else(|| {
                        self.reached.push(target);
                        self.reached.len() - 1
                    });
                self.arcs.push((from, to));
            }
        }
    }
}
