//! Threads that are not what a repeat, or another draft, says they should be.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{BySet, Draft, Sequence, ThreadSet, loose_period};
use crate::weave::Pattern;

/// More threads than this are a design, not a mistake.
const MOST_ODD_THREADS: usize = 6;
/// And so is more than one thread in so many.
const THREADS_FOR_EACH_ODD: usize = 12;
/// Selvedges differ on purpose, so up to this many threads at each edge are not judged.
const WIDEST_SELVEDGE: usize = 16;
/// It takes three repeats for two to outvote one.
pub(super) const FEWEST_REPEATS: usize = 3;
/// How far to each side the neighbours of two threads are compared.
const NEIGHBOURS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OddThread {
    pub set: ThreadSet,
    pub thread: usize,
    /// Another thread of the draft that weaves as this one should.
    pub model: Option<usize>,
}

impl OddThread {
    /// "end 263".
    pub fn name(&self) -> String {
        format!("{} {}", self.set.thread(), self.thread + 1)
    }
}

/// A few threads that break an otherwise exact repeat.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BrokenRepeat {
    pub threads: Vec<OddThread>,
    /// Marks the crossings that differ from the repeat.
    pub differences: Pattern,
}

impl Draft {
    /// Ends are judged first, so that one wrong crossing is not also blamed on its pick.
    pub fn broken_repeat(&self) -> Option<BrokenRepeat> {
        let columns = self.pattern().transposed();
        let (odd_ends, columns) = outvoted_rows(columns);
        let (odd_picks, expected) = outvoted_rows(columns.transposed());
        let mut odd = BySet {
            warp: odd_ends,
            weft: odd_picks,
        };
        // An end on no shaft is a gap that was left on purpose, and is reported as unused.
        let unused = self.unused_threads();
        odd.warp.retain(|end| !unused.ends.contains(end));
        odd.weft.retain(|pick| !unused.picks.contains(pick));
        let is_broken = !(odd.warp.is_empty() && odd.weft.is_empty());
        (is_broken && expected.is_weave()).then(|| BrokenRepeat {
            threads: self.with_models(&odd, &expected),
            differences: self.pattern().differences_from(&expected),
        })
    }

    /// The few threads along which all the marked crossings lie. Empty if it takes many.
    pub(super) fn threads_along(&self, differences: &Pattern) -> Vec<OddThread> {
        let Some(odd) = covering_threads(differences) else {
            return Vec::new();
        };
        self.with_models(&odd, &self.pattern().differences_from(differences))
    }

    /// Each odd thread put on the shafts or treadles of its model. It keeps its yarn.
    pub fn mended(&self, threads: &[OddThread]) -> Self {
        let mut sources = BySet::from_fn(|set| Vec::from_iter(0..set.threads_in(self.size())));
        for odd in threads {
            sources[odd.set][odd.thread] = odd.model.unwrap_or(odd.thread);
        }
        let BySet { warp, weft } = sources;
        match self.own_plan() {
            Some(plan) => self.with_plan(plan.with_steps(&warp, &weft)),
            None => self.as_grid(self.pattern().with_columns(&warp).with_rows(&weft)),
        }
    }

    fn with_models(&self, odd: &BySet<Vec<usize>>, expected: &Pattern) -> Vec<OddThread> {
        let mut threads = Vec::new();
        for set in ThreadSet::BOTH {
            if odd[set].is_empty() {
                continue;
            }
            let kinds = kinds_in(expected, set);
            let steps = self.own_sequence(set).map(Sequence::kinds);
            let steps = steps.as_ref().unwrap_or(&kinds);
            let mut models = self.used_threads(set);
            models.retain(|other| !odd[set].contains(other));
            for &thread in &odd[set] {
                // Several shafts may weave alike. The neighbours tell which of them belongs here.
                let model = (models.iter().copied())
                    .filter(|&other| kinds[other] == kinds[thread])
                    .max_by_key(|&other| neighbours_alike(steps, thread, other));
                threads.push(OddThread { set, thread, model });
            }
        }
        threads
    }
}

/// For each end or pick, a number that it shares with those that weave alike.
pub(super) fn kinds_in(pattern: &Pattern, set: ThreadSet) -> Vec<usize> {
    match set {
        ThreadSet::Warp => pattern.transposed().row_kinds().of_row,
        ThreadSet::Weft => pattern.row_kinds().of_row,
    }
}

fn neighbours_alike(steps: &[usize], one: usize, other: usize) -> usize {
    let before = steps[..one].iter().rev().zip(steps[..other].iter().rev());
    let after = steps[one + 1..].iter().zip(&steps[other + 1..]);
    let neighbours = before.take(NEIGHBOURS).chain(after.take(NEIGHBOURS));
    neighbours.filter(|(one, other)| one == other).count()
}

/// Of so many threads, those between the selvedges.
pub(super) fn judged_threads(count: usize) -> Range<usize> {
    let margin = (count / 8).min(WIDEST_SELVEDGE);
    margin..count - margin
}

/// The rows that differ from most of their repeats, and the pattern with those put right.
fn outvoted_rows(pattern: Pattern) -> (Vec<usize>, Pattern) {
    let kinds = pattern.row_kinds();
    let length = kinds.of_row.len();
    let judged = judged_threads(length);
    let margin = judged.start;
    let body = &kinds.of_row[judged];
    let most = (body.len() / THREADS_FOR_EACH_ODD).min(MOST_ODD_THREADS);
    // What comes round again is part of the design.
    if 2 * loose_period(body) <= body.len() {
        return (Vec::new(), pattern);
    }
    let found = (2..=body.len() / FEWEST_REPEATS).find_map(|period| outvoted(body, period, most));
    let mut rows = Vec::from_iter(0..length);
    let mut odd = Vec::new();
    for (index, kind) in found.unwrap_or_default() {
        rows[margin + index] = kinds.first_rows[kind];
        odd.push(margin + index);
    }
    odd.sort_unstable();
    (odd, pattern.with_rows(&rows))
}

/// Each item that differs from the majority of those a whole number of periods away,
/// with what that majority is. `None` if they are more than `most`, or there is no majority.
fn outvoted(items: &[usize], period: usize, most: usize) -> Option<Vec<(usize, usize)>> {
    // An odd item spoils two of these pairs at most, so most periods are ruled out at once.
    let pairs = items.iter().zip(&items[period..]);
    if pairs.filter(|(a, b)| a != b).nth(2 * most).is_some() {
        return None;
    }
    let mut odd = Vec::new();
    for start in 0..period {
        let places = (start..items.len()).step_by(period);
        let mut votes: Vec<usize> = places.clone().map(|place| items[place]).collect();
        votes.sort_unstable();
        let winner = votes[votes.len() / 2];
        let losers: Vec<usize> = places.filter(|&place| items[place] != winner).collect();
        if 2 * losers.len() >= votes.len() {
            return None;
        }
        odd.extend(losers.into_iter().map(|place| (place, winner)));
    }
    (odd.len() <= most).then_some(odd)
}

/// Takes the thread with the most marks, again and again, until no mark is left.
/// `None` if that takes more than a few threads.
fn covering_threads(marks: &Pattern) -> Option<BySet<Vec<usize>>> {
    let size = marks.size();
    if marks.warp_up() > MOST_ODD_THREADS * size.longer_side() {
        return None;
    }
    let mut left: Vec<BySet<usize>> = (marks.marked_cells())
        .map(|(warp, weft)| BySet { warp, weft })
        .collect();
    let mut taken = BySet::from_fn(|_| Vec::new());
    while !left.is_empty() {
        let mut counts = BySet::from_fn(|set| vec![0; set.threads_in(size)]);
        for crossing in &left {
            counts.warp[crossing.warp] += 1;
            counts.weft[crossing.weft] += 1;
        }
        // The last of equals is taken, so an end goes before a pick.
        let (set, thread) = [ThreadSet::Weft, ThreadSet::Warp]
            .into_iter()
            .flat_map(|set| (0..set.threads_in(size)).map(move |thread| (set, thread)))
            .max_by_key(|&(set, thread)| counts[set][thread])?;
        taken[set].push(thread);
        taken[set].sort_unstable();
        left.retain(|crossing| crossing[set] != thread);
        let most = (size.longer_side() / THREADS_FOR_EACH_ODD).clamp(1, MOST_ODD_THREADS);
        if taken.warp.len() + taken.weft.len() > most {
            return None;
        }
    }
    Some(taken)
}
