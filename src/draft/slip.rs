//! A thread that was left out or put in, so that all after it are out of step.
//!
//! 1. For each length of repeat, take the first threads as the repeat.
//! 2. Follow it as far as it holds.
//! 3. From there, see whether it holds again once a thread or two are added or dropped.
//! 4. Go on so to the last thread. If a few slips were enough, name the first.
//!
//! In `1234 1234 124 1234`, a repeat of four holds for ten threads.
//! The rest follows it again if a 3 is added there.

use serde::{Deserialize, Serialize};

use super::{
    Draft, Run, RunError, Sequence, ThreadSet, loose_period,
    odd_threads::{FEWEST_REPEATS, judged_threads, kinds_in},
};

/// A pair keeps the tabby, so it is the slip that is most easily missed.
const MOST_SLIPPED: usize = 2;
/// More than this are a design, such as a skip twill.
const MOST_SLIPS: usize = 3;
const LONGEST_REPEAT: usize = 500;
/// In a narrower draft, one thread more or less is likely a design.
const FEWEST_THREADS: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Slip {
    /// Threads like those of `model` are missing before this thread.
    Missing {
        before: usize,
        model: Run,
    },
    Extra(Run),
}

impl Slip {
    /// The extra threads, or the two between which some are missing.
    pub fn place(self) -> Run {
        match self {
            Self::Missing { before, model } => Run::between(model.set, before - 1, before),
            Self::Extra(run) => run,
        }
    }
}

impl Draft {
    /// The first of the few slips that break an otherwise exact repeat. The warp is judged first.
    pub fn slip(&self) -> Option<Slip> {
        ThreadSet::BOTH
            .into_iter()
            .find_map(|set| self.slip_in(set))
    }

    /// The missing threads put in, or the extra ones taken out.
    pub fn without_slip(&self, slip: Slip) -> Result<Self, RunError> {
        match slip {
            Slip::Missing { before, model } => {
                let next = Run::between(model.set, before, before);
                self.with_run_as(next, model.threads().chain([before]))
            }
            Slip::Extra(run) => self.with_run_as(run, []),
        }
    }

    fn slip_in(&self, set: ThreadSet) -> Option<Slip> {
        let own_kinds = self.own_sequence(set).map(Sequence::kinds);
        let kinds = own_kinds.unwrap_or_else(|| kinds_in(self.pattern(), set));
        let judged = judged_threads(kinds.len());
        let body = &kinds[judged.clone()];
        // A thread on no shaft or treadle was left so on purpose.
        let has_gaps = self.used_threads(set).len() < kinds.len();
        // What comes round again is part of the design.
        if has_gaps || body.len() < FEWEST_THREADS || 2 * loose_period(body) <= body.len() {
            return None;
        }
        let longest = (body.len() / FEWEST_REPEATS).min(LONGEST_REPEAT);
        (2..=longest).find_map(|period| slip_from_repeat(body, period, set, judged.start))
    }
}

/// The first slip, if a few explain the whole body.
/// `body` has the kind of each thread from `start` on.
fn slip_from_repeat(body: &[usize], period: usize, set: ThreadSet, start: usize) -> Option<Slip> {
    // How many threads from `index` on follow the repeat, if that one stands at `phase` in it.
    let holds_for = |index: usize, phase: usize| {
        let rest = body.get(index..).unwrap_or_default();
        let expected = body[..period].iter().cycle().skip(phase % period);
        rest.iter()
            .zip(expected)
            .take_while(|(a, b)| a == b)
            .count()
    };
    let run = |first: usize, count: usize| Run::between(set, first, first + count - 1);
    let mut first_slip = None;
    let mut fault = holds_for(0, 0);
    let mut phase = fault;
    for _ in 0..MOST_SLIPS {
        let before = start + fault;
        // Each guess comes with the index and the phase at which the repeat would go on.
        let mut guesses = (1..=MOST_SLIPPED.min(period - 1)).flat_map(|count| {
            let model = run(before - period, count);
            [
                (Slip::Missing { before, model }, fault, phase + count),
                (Slip::Extra(run(before, count)), fault + count, phase),
            ]
        });
        let (slip, next_fault, next_phase) = guesses.find_map(|(slip, index, phase)| {
            let length = holds_for(index, phase);
            let is_last = index + length == body.len();
            let repeats = if is_last { 1 } else { FEWEST_REPEATS };
            (length >= repeats * period).then_some((slip, index + length, phase + length))
        })?;
        first_slip.get_or_insert(slip);
        if next_fault == body.len() {
            return first_slip;
        }
        fault = next_fault;
        phase = next_phase;
    }
    None
}
