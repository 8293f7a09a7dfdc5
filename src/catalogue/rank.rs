//! Counts the classes from a given code on, without walking to it.
//!
//! Call that code the *bound*. A class lies at or after it when none of its shifts is below it.
//!
//! 1. Build an automaton that reads rows. A state is the set of shifts that match the first rows
//!    of the bound. A row is refused when it would put one of them below the bound.
//! 2. A pattern repeats, so one with no shift below the bound is a closed walk of the automaton.
//! 3. By Burnside's lemma, the classes are as many as the patterns that a shift leaves unchanged,
//!    on average. Those are shorter walks over fewer rows, counted by matrix products.
//! 4. For weaves, inclusion and exclusion takes out the patterns with a loose end. That only
//!    narrows the rows that a walk may use, its *alphabet*. Most narrow alphabets reach very few
//!    states, which is why a count takes a fraction of a millisecond.
//!
//! For example, take all 2 x 2 grids and the bound `01/10`. The row `00` is always refused. So is
//! `01` after `01`, and `10` after `10`. Of the patterns that are left:
//!
//! ```text
//! shift         leaves unchanged
//! none          01/10 10/01 01/11 10/11 11/01 11/10 11/11   7
//! one end       11/11                                       1
//! one pick      11/11                                       1
//! one of each   01/10 10/01 11/11                           3
//! ```
//!
//! That makes 12 / 4 = 3 classes from the bound on. There are 7 in all, so the bound is number 5.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::{
    Scope,
    packing::{MatchingShifts, Packing},
    row_set::RowSet,
};

/// The form of the patterns that a shift leaves unchanged: a block of rows again and again,
/// rotated a little further each time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Block {
    /// The rows in the block.
    length: usize,
    /// Each row repeats after this many ends.
    row_period: usize,
    /// The rotation from one block to the next.
    turn: usize,
    /// The cycles into which the shift splits the ends. The ends of a cycle are loose together.
    end_cycles: usize,
}

impl Block {
    fn of(packing: &Packing, across: usize, down: usize) -> Self {
        let ends = packing.size.ends();
        let picks = packing.size.picks();
        let length = down.gcd(&picks);
        let row_period = (across * picks / length).gcd(&ends);
        let shifts_to_next_block = (0..picks)
            .find(|shifts| shifts * down % picks == length % picks)
            .unwrap_or(0);
        Self {
            length,
            row_period,
            turn: shifts_to_next_block * across % row_period,
            end_cycles: across.gcd(&ends),
        }
    }
}

/// One term of the sum: `weight` times the walks of `length` rows from `alphabet` that end in
/// their first state, rotated by `turn`.
struct Term {
    weight: i64,
    alphabet: RowSet,
    length: usize,
    turn: usize,
}

/// The terms of Burnside's sum for a size, which are the same for every bound.
pub struct Ranking {
    terms: Vec<Term>,
}

impl Ranking {
    pub fn new(packing: &Packing, scope: Scope) -> Self {
        let mut shifts_by_block: BTreeMap<Block, i64> = BTreeMap::new();
        for (across, down) in packing.size.cells() {
            let block = Block::of(packing, across, down);
            *shifts_by_block.entry(block).or_default() += 1;
        }
        let mut terms = Vec::new();
        for (block, shifts) in shifts_by_block {
            let periodic = packing.rows_with_period(block.row_period);
            let alphabets = match scope {
                Scope::AllGrids => vec![(1, packing.every_row)],
                Scope::Weaves => weighted_alphabets(packing, block.end_cycles),
            };
            for (weight, rows) in alphabets {
                let alphabet = rows & periodic;
                if !alphabet.is_empty() {
                    terms.push(Term {
                        weight: weight * shifts,
                        alphabet,
                        length: block.length,
                        turn: block.turn,
                    });
                }
            }
        }
        Self { terms }
    }

    /// The number of classes whose canonical code is at least `bound`.
    ///
    /// The bound must not be 0: for all grids of 8 x 8, that count would pass 64 bits on the way.
    pub fn classes_from(&self, packing: &Packing, bound: u64) -> u64 {
        let states = automaton(packing, bound);
        let mut counter = WalkCounter::default();
        let mut sum = 0;
        for term in &self.terms {
            let walks = counter.count(packing, &states, term);
            sum += i128::from(term.weight) * i128::from(walks);
        }
        (sum / packing.size.crossings() as i128) as u64
    }
}

/// Each way to hold some cycles of ends always up and others always down, as its weight in the
/// inclusion and exclusion and the rows that remain.
///
/// Ways that are rotations of each other count alike, so the least stands for them all.
fn weighted_alphabets(packing: &Packing, end_cycles: usize) -> Vec<(i64, RowSet)> {
    let whole_cycles = packing.rows_with_period(end_cycles);
    let mut alphabets = Vec::new();
    for up in whole_cycles.iter() {
        for down in (whole_cycles & packing.holding(0, up)).iter() {
            let rotations =
                (0..end_cycles).map(|turn| (packing.rotate(up, turn), packing.rotate(down, turn)));
            if rotations.clone().any(|rotated| rotated < (up, down)) {
                continue;
            }
            let unchanged = rotations.filter(|&rotated| rotated == (up, down)).count();
            let ways = (end_cycles / unchanged) as i64;
            let loose_ends = (up | down).count_ones() as usize;
            let loose_cycles = loose_ends * end_cycles / packing.size.ends();
            let weight = if loose_cycles.is_even() { ways } else { -ways };
            alphabets.push((weight, packing.interlacing & packing.holding(up, down)));
        }
    }
    alphabets
}

/// A state of the automaton. In state 0 no shift matches.
struct State {
    matching: MatchingShifts,
    /// The allowed rows after which no shift matches, which lead to state 0.
    to_start: RowSet,
    /// The other allowed rows, each with the state that it leads to.
    onward: Vec<(u8, usize)>,
}

fn automaton(packing: &Packing, bound: u64) -> Vec<State> {
    let bound_rows = packing.rows(bound);
    let rotations = |row: u8| (0..packing.size.ends()).map(move |turn| packing.rotate(row, turn));
    let may_match: RowSet = bound_rows[..packing.size.picks() - 1]
        .iter()
        .flat_map(|&row| rotations(row))
        .collect();
    let never_below_first = packing.later_rows(bound_rows[0]);

    // Breadth first: `found` runs ahead of `states`.
    let mut found = vec![MatchingShifts::NONE];
    let mut states = Vec::new();
    while let Some(&matching) = found.get(states.len()) {
        let mut allowed = never_below_first;
        for (matched, turn) in matching.iter() {
            allowed &= packing.at_least(turn, bound_rows[matched]);
        }
        let mut state = State {
            matching,
            to_start: allowed,
            onward: Vec::new(),
        };
        for row in (allowed & may_match).iter() {
            let next = packing.advance(matching, row, &bound_rows);
            if next != MatchingShifts::NONE {
                state.to_start.remove(row);
                state.onward.push((row, find_or_push(&mut found, next)));
            }
        }
        states.push(state);
    }
    states
}

/// The index of an item in a short list, to which it is added if it is new.
fn find_or_push<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter()
        .position(|other| *other == item)
        .unwrap_or_else(|| {
            list.push(item);
            list.len() - 1
        })
}

/// Counts the walks of a term. Its buffers are kept from one term to the next.
#[derive(Default)]
struct WalkCounter {
    /// The states that the term's alphabet reaches. The other fields go by position in this list.
    reached: Vec<usize>,
    /// For each state, how many rows lead to state 0.
    rows_to_start: Vec<u64>,
    /// A `(from, to)` for each other row.
    arcs: Vec<(usize, usize)>,
    /// A square matrix: at `to * width + from`, the walks so far between those states.
    walks: Vec<u64>,
    /// The same, one row longer.
    longer: Vec<u64>,
}

impl WalkCounter {
    fn count(&mut self, packing: &Packing, states: &[State], term: &Term) -> u64 {
        self.restrict(states, term.alphabet);
        let width = self.reached.len();
        self.walks.clear();
        self.walks.resize(width * width, 0);
        self.longer.resize(width * width, 0);
        // A walk of no rows stays where it is.
        for state in 0..width {
            self.walks[state * width + state] = 1;
        }
        for _ in 0..term.length {
            self.add_row();
        }
        let closed_walks = |from: usize| {
            let goal = states[self.reached[from]]
                .matching
                .rotated(packing, term.turn);
            let to = self
                .reached
                .iter()
                .position(|&state| states[state].matching == goal)?;
            Some(self.walks[to * width + from])
        };
        (0..width).filter_map(closed_walks).sum()
    }

    /// Makes every walk one row longer.
    #[inline]
    fn add_row(&mut self) {
        let width = self.reached.len();
        self.longer.fill(0);
        for (arrived, &rows) in self.walks.chunks_exact(width).zip(&self.rows_to_start) {
            for (sum, walks) in self.longer.iter_mut().zip(arrived) {
                *sum += walks * rows;
            }
        }
        for &(from, to) in &self.arcs {
            let arrived = &self.walks[from * width..][..width];
            for (sum, walks) in self.longer[to * width..].iter_mut().zip(arrived) {
                *sum += walks;
            }
        }
        std::mem::swap(&mut self.walks, &mut self.longer);
    }

    /// Takes the part of the automaton that an alphabet reaches from state 0.
    fn restrict(&mut self, states: &[State], alphabet: RowSet) {
        self.reached.clear();
        self.rows_to_start.clear();
        self.arcs.clear();
        self.reached.push(0);
        let mut from = 0;
        while let Some(&index) = self.reached.get(from) {
            let state = &states[index];
            self.rows_to_start.push((state.to_start & alphabet).len());
            for &(row, target) in &state.onward {
                if alphabet.contains(row) {
                    let to = find_or_push(&mut self.reached, target);
                    self.arcs.push((from, to));
                }
            }
            from += 1;
        }
    }
}
