//! A thread that was left out or put in, so that all after it are out of step.
//!
//! 1. For each length of repeat, take the first threads as the repeat.
//! 2. Follow it as far as it holds.
//! 3. From there, see whether the rest follows it too, once a thread or two are added or dropped.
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
    /// The one slip that breaks an otherwise exact repeat. The warp is judged first.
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

/// `body` has the kind of each thread from `start` on.
fn slip_from_repeat(body: &[usize], period: usize, set: ThreadSet, start: usize) -> Option<Slip> {
    let repeat = &body[..period];
    let fault = (period..body.len()).find(|&index| body[index] != repeat[index % period])?;
    // Whether there is a whole repeat from `index` on, and all of them begin at `phase`.
    let resumes = |index: usize, phase: usize| {
        let rest = body.get(index..).unwrap_or_default();
        let expected = repeat.iter().cycle().skip(phase % period);
        rest.len() >= period && rest.iter().eq(expected.take(rest.len()))
    };
    let run = |first: usize, count: usize| Run::between(set, first, first + count - 1);
    let thread = start + fault;
    (1..=MOST_SLIPPED.min(period - 1)).find_map(|count| {
        if resumes(fault, fault + count) {
            let model = run(thread - period, count);
            return Some(Slip::Missing {
                before: thread,
                model,
            });
        }
        resumes(fault + count, fault).then(|| Slip::Extra(run(thread, count)))
    })
}
