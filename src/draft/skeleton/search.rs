//! Finds at most so many ties of which every lift is one, or the union of two.
//!
//! 1. A treadle can always grow to the shafts that all of its lifts share.
//!    So the only ties worth trying, the candidates, are intersections of lifts.
//! 2. Each lift has a list of ways: the candidates, alone or in pairs, that make it.
//! 3. Take the lift not yet made that has the fewest ways left, and try each of them in turn.
//! 4. A candidate that failed as the only new treadle is left out of the tries that follow.
//! 5. Give up where the treadles that remain could not make the lifts that remain.
//!
//! For `12 23 34 14 13 24` the candidates are those six, and `1`, `2`, `3` and `4`. The ways to
//! make `12` are itself, and `1` with `2`. The second leads to the four treadles `1 2 3 4`.

use std::collections::HashSet;

/// A bit for each shaft.
pub type Lift = u128;
/// A bit for each lift.
type Lifts = u128;

const MOST_CANDIDATES: usize = 2000;
const STEPS_BETWEEN_CLOCKS: usize = 256;

pub enum Outcome {
    Found(Vec<Lift>),
    Impossible,
    /// The time ran out, or there were too many candidates to try them all.
    Unknown,
}

pub struct Search {
    /// The lifts themselves come first, in their own order.
    candidates: Vec<Lift>,
    has_all_candidates: bool,
    /// For each lift, the pairs of candidates that make it. One alone is paired with itself.
    ways: Vec<Vec<[usize; 2]>>,
    /// For each candidate, its partners, each with the lift that the two make.
    partners: Vec<Vec<(usize, usize)>>,
}

/// One run of a search.
struct Attempt<'a> {
    search: &'a Search,
    chosen: Vec<usize>,
    states: Vec<State>,
    steps: usize,
    is_late: &'a dyn Fn() -> bool,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Free,
    Chosen,
    LeftOut,
}

/// What the chosen treadles achieve.
#[derive(Clone)]
struct Progress {
    missing: Lifts,
    /// For each candidate, the lifts that it would make alone or with a chosen treadle.
    gains: Vec<Lifts>,
}

struct OutOfTime;

impl Search {
    /// The lifts are distinct and none is empty. `None` if there are too many of them.
    pub fn new(lifts: &[Lift]) -> Option<Self> {
        if lifts.len() > Lifts::BITS as usize {
            return None;
        }
        let candidates = intersections(lifts);
        let mut ways = Vec::new();
        let mut partners = vec![Vec::new(); candidates.len()];
        for (index, &lift) in lifts.iter().enumerate() {
            let is_part = |it: &usize| *it != index && candidates[*it] & !lift == 0;
            let parts: Vec<usize> = (0..candidates.len()).filter(is_part).collect();
            let mut pairs = vec![[index, index]];
            for (place, &left) in parts.iter().enumerate() {
                for &right in &parts[..place] {
                    if candidates[left] | candidates[right] == lift {
                        pairs.push([left, right]);
                        partners[left].push((right, index));
                        partners[right].push((left, index));
                    }
                }
            }
            ways.push(pairs);
        }
        Some(Self {
            has_all_candidates: candidates.len() < MOST_CANDIDATES,
            candidates,
            ways,
            partners,
        })
    }

    pub fn run(&self, treadles: usize, is_late: &dyn Fn() -> bool) -> Outcome {
        let mut gains = vec![0; self.candidates.len()];
        let mut missing = 0;
        for (lift, gain) in gains.iter_mut().enumerate().take(self.ways.len()) {
            *gain = 1 << lift;
            missing |= 1 << lift;
        }
        let mut attempt = Attempt {
            search: self,
            chosen: Vec::new(),
            states: vec![State::Free; self.candidates.len()],
            steps: 0,
            is_late,
        };
        match attempt.complete(&Progress { missing, gains }, treadles) {
            Ok(true) => Outcome::Found(
                attempt
                    .chosen
                    .iter()
                    .map(|&it| self.candidates[it])
                    .collect(),
            ),
            Ok(false) if self.has_all_candidates => Outcome::Impossible,
            Ok(false) | Err(OutOfTime) => Outcome::Unknown,
        }
    }
}

impl Attempt<'_> {
    /// Whether `spare` more treadles can make what is missing. If so, they stay chosen.
    fn complete(&mut self, progress: &Progress, spare: usize) -> Result<bool, OutOfTime> {
        if progress.missing == 0 {
            return Ok(true);
        }
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_BETWEEN_CLOCKS) && (self.is_late)() {
            return Err(OutOfTime);
        }
        if !self.may_complete(progress, spare) {
            return Ok(false);
        }
        let mut left_out = Vec::new();
        for [first, second] in self.hardest_choice(progress, spare) {
            if self.states[first] == State::LeftOut || self.states[second] == State::LeftOut {
                continue;
            }
            let earlier = self.chosen.len();
            let mut next = progress.clone();
            self.choose(first, &mut next);
            if second != first {
                self.choose(second, &mut next);
            }
            if self.complete(&next, spare - (self.chosen.len() - earlier))? {
                return Ok(true);
            }
            for candidate in self.chosen.drain(earlier..) {
                self.states[candidate] = State::Free;
            }
            if second == first {
                self.states[first] = State::LeftOut;
                left_out.push(first);
            }
        }
        for candidate in left_out {
            self.states[candidate] = State::Free;
        }
        Ok(false)
    }

    fn choose(&mut self, candidate: usize, progress: &mut Progress) {
        self.chosen.push(candidate);
        self.states[candidate] = State::Chosen;
        progress.missing &= !progress.gains[candidate];
        for &(partner, lift) in &self.search.partners[candidate] {
            progress.gains[partner] |= 1 << lift;
        }
    }

    /// At best each new treadle makes all that it gains, and one lift with each other new one.
    fn may_complete(&self, progress: &Progress, spare: usize) -> bool {
        let needed = progress.missing.count_ones() as usize;
        let mut with_gain = [0; Lifts::BITS as usize + 1];
        for (candidate, state) in self.states.iter().enumerate() {
            if *state == State::Free {
                with_gain[progress.gain(candidate)] += 1;
            }
        }
        let gains = (1..=needed).rev();
        let gains = gains.flat_map(|gain| std::iter::repeat_n(gain, with_gain[gain]));
        gains.take(spare).sum::<usize>() + spare * spare.saturating_sub(1) / 2 >= needed
    }

    /// The new treadles of each way to make the missing lift that has the fewest ways.
    /// Single treadles come first, and among equals those that gain most.
    fn hardest_choice(&self, progress: &Progress, spare: usize) -> Vec<[usize; 2]> {
        let ways_of = |lift: usize| {
            let ways = self.search.ways[lift].iter();
            ways.filter_map(move |&way| self.new_treadles(way, spare))
        };
        let lifts = (0..self.search.ways.len()).filter(|lift| progress.missing >> lift & 1 == 1);
        let mut hardest = 0;
        let mut fewest = usize::MAX;
        for lift in lifts {
            let count = ways_of(lift).take(fewest).count();
            if count < fewest {
                hardest = lift;
                fewest = count;
            }
        }
        let mut ways: Vec<[usize; 2]> = ways_of(hardest).collect();
        ways.sort_by_key(|&[first, second]| {
            let gain = progress.gain(first) + progress.gain(second);
            (first != second, std::cmp::Reverse(gain))
        });
        ways
    }

    /// What a way needs besides the chosen treadles, if that can be had.
    fn new_treadles(&self, [left, right]: [usize; 2], spare: usize) -> Option<[usize; 2]> {
        match (self.states[left], self.states[right]) {
            (State::Free, State::Chosen) => Some([left, left]),
            (State::Chosen, State::Free) => Some([right, right]),
            (State::Free, State::Free) if left == right || spare > 1 => Some([left, right]),
            _ => None,
        }
    }
}

impl Progress {
    fn gain(&self, candidate: usize) -> usize {
        (self.gains[candidate] & self.missing).count_ones() as usize
    }
}

/// The lifts, then what two of them share, then three, and so on up to the limit.
fn intersections(lifts: &[Lift]) -> Vec<Lift> {
    let mut all = lifts.to_vec();
    let mut known: HashSet<Lift> = lifts.iter().copied().chain([0]).collect();
    let mut next = 0;
    while next < all.len() && all.len() < MOST_CANDIDATES {
        let candidate = all[next];
        let shared = lifts.iter().map(|lift| lift & candidate);
        all.extend(shared.filter(|shared| known.insert(*shared)));
        next += 1;
    }
    all
}
