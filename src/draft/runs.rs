//! Changes to a run of ends or picks. Each thread takes its yarn and its spacing with it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{BySet, Draft, Plan, PlanError, Rgb, Run, Sequence, ThreadOrder, ThreadSet};
use crate::weave::{Size, SizeError};

#[derive(Clone, Debug, PartialEq)]
pub enum RunEdit {
    Delete,
    /// New threads with no marks, in the yarn of the thread beside them.
    Insert(usize, Placing),
    Paste(CopiedThreads, Placing),
    /// So many times in all.
    Repeat(usize),
    /// Until the whole warp or weft has so many threads. The last repeat may be cut short.
    RepeatTo(usize),
    Reverse,
    /// `1 2 3 4` becomes `1 2 3 4 3 2 1`. Where the point is to repeat, it ends `3 2`.
    Mirror {
        is_repeated: bool,
    },
    /// To higher shafts or treadles, and from the highest round to the first.
    Move(isize),
    Colour(Rgb),
    /// A tabby pick before each pick.
    InsertTabby,
    RemoveTabby,
}

/// Where new threads go, in the order of the threads' numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placing {
    Before,
    Over,
    After,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum RunError {
    #[error(transparent)]
    Size(#[from] SizeError),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error("the draft has no such {}: they are numbered from 1 to {}", .0.thread(), .1)]
    NoSuchThread(ThreadSet, usize),
    #[error("a draft needs at least one {}, so they cannot all go", .0.thread())]
    NothingLeft(ThreadSet),
    #[error("a count is a whole number, from 1 up")]
    Count,
    #[error("the other {}s alone are {}: ask for more than that", .0.thread(), .1)]
    TooNarrow(ThreadSet, usize),
    #[error("the draft has no such shaft: they are numbered from 1 to {0}")]
    NoSuchShaft(usize),
    #[error("the draft has no such treadle: they are numbered from 1 to {0}")]
    NoSuchTreadle(usize),
    #[error("a liftplan has no treadles: choose to weave with a tie-up first")]
    NoTreadles,
    #[error("this threading cannot weave tabby: end {} is on a shaft of odd and even ends", .0 + 1)]
    NoTabby(usize),
    #[error("none of these picks weaves tabby")]
    NoTabbyPicks,
}

/// Ends or picks on the clipboard.
#[derive(Clone, Debug, PartialEq)]
pub struct CopiedThreads {
    pub set: ThreadSet,
    /// Only those threads, on the shafts and treadles that they were shown on.
    pub draft: Box<Draft>,
    /// If so, another grid takes their crossings, and not their shafts or treadles.
    pub is_from_grid: bool,
}

impl Placing {
    /// The threads that make way. Before or after a run there are none.
    fn replaced(self, run: Run) -> Range<usize> {
        match self {
            Self::Before => run.first..run.first,
            Self::Over => run.threads(),
            Self::After => run.last + 1..run.last + 1,
        }
    }
}

impl Draft {
    pub fn copy_of(&self, run: Run) -> CopiedThreads {
        let planned = self.as_loom();
        let source = planned.as_ref().unwrap_or(self);
        let mut draft = source.rearranged(&self.sources(run.set, run.threads().collect()));
        draft.metadata = Default::default();
        CopiedThreads {
            set: run.set,
            draft: Box::new(draft),
            is_from_grid: !self.is_loom(),
        }
    }

    /// The changed draft, and the threads that stand where the run was, if any do.
    pub fn edited(&self, run: Run, edit: &RunEdit) -> Result<(Self, Option<Run>), RunError> {
        let set = run.set;
        let count = self.count(set);
        if !run.is_within(self.size()) {
            return Err(RunError::NoSuchThread(set, count));
        }
        let others = count - run.length();
        let draft = match *edit {
            RunEdit::Insert(new, placing) => self.with_blanks(run, new, placing)?,
            RunEdit::Paste(ref copied, placing) => self.pasted(run, copied, placing)?,
            RunEdit::Delete => self.with_run_as(run, [])?,
            RunEdit::Repeat(0) | RunEdit::RepeatTo(0) => return Err(RunError::Count),
            RunEdit::Repeat(times) => self.repeated(run, run.length().saturating_mul(times))?,
            RunEdit::RepeatTo(total) if total > others => self.repeated(run, total - others)?,
            RunEdit::RepeatTo(_) => return Err(RunError::TooNarrow(set, others)),
            RunEdit::Reverse => self.with_run_as(run, run.threads().rev())?,
            RunEdit::Mirror { is_repeated } => {
                let back = run.first + usize::from(is_repeated)..run.last;
                self.with_run_as(run, run.threads().chain(back.rev()))?
            }
            RunEdit::InsertTabby | RunEdit::RemoveTabby if set == ThreadSet::Warp => {
                return Err(RunError::NoTabbyPicks);
            }
            RunEdit::InsertTabby => self.with_tabby(run)?,
            RunEdit::RemoveTabby => self.without_tabby(run)?,
            RunEdit::Move(by) => self.with_marks_moved(run, by)?,
            RunEdit::Colour(colour) => {
                let threads: Vec<usize> = run.threads().collect();
                self.clone().painted(set, &threads, colour)
            }
        };
        let replaced = match *edit {
            RunEdit::Insert(_, placing) | RunEdit::Paste(_, placing) => placing.replaced(run),
            _ => run.threads(),
        };
        let start = replaced.start;
        let length = draft.count(set) + replaced.len() - count;
        let result = (length > 0).then(|| Run::between(set, start, start + length - 1));
        Ok((draft, result))
    }

    pub(super) fn count(&self, set: ThreadSet) -> usize {
        set.threads_in(self.size())
    }

    /// The size with so many ends or picks, if the limits allow it.
    pub(super) fn check_count(&self, set: ThreadSet, count: usize) -> Result<Size, RunError> {
        let size = match set {
            _ if count == 0 => return Err(RunError::NothingLeft(set)),
            ThreadSet::Warp => Size::new(count, self.size().picks()),
            ThreadSet::Weft => Size::new(self.size().ends(), count),
        };
        Ok(size?)
    }

    /// The given threads of one set, and all of the other.
    fn sources(&self, set: ThreadSet, threads: Vec<usize>) -> BySet<Vec<usize>> {
        let mut sources = BySet::from_fn(|set| (0..self.count(set)).collect());
        sources[set] = threads;
        sources
    }

    /// With copies of the given threads in place of the run.
    pub(super) fn with_run_as(
        &self,
        run: Run,
        threads: impl IntoIterator<Item = usize>,
    ) -> Result<Self, RunError> {
        let set = run.set;
        let mut sources: Vec<usize> = (0..self.count(set)).collect();
        sources.splice(run.threads(), threads);
        self.check_count(set, sources.len())?;
        let mut draft = self.rearranged(&self.sources(set, sources.clone()));
        let order = &self.threads[set];
        if !order.fits_in(self.count(set)) {
            // Stripes that are wider than the draft keep what lies past its edge.
            sources.extend(self.count(set)..order.length());
            draft.threads[set] = order.rearranged(sources.len(), |thread| sources[thread]);
        }
        Ok(draft)
    }

    fn repeated(&self, run: Run, length: usize) -> Result<Self, RunError> {
        let count = self.count(run.set);
        let size = self.check_count(run.set, length.saturating_add(count - run.length()))?;
        if run.length() == count && !self.threads[run.set].fits_in(count) {
            // Stripes that are wider than the draft were meant to run across its repeats.
            return Ok(self.tiled(size));
        }
        self.with_run_as(run, run.threads().cycle().take(length))
    }

    /// With `new` copies of the run's nearest thread, and the place of the first of them.
    fn with_room(&self, run: Run, new: usize, placing: Placing) -> Result<(Self, usize), RunError> {
        if new == 0 {
            return Err(RunError::Count);
        }
        let replaced = placing.replaced(run);
        let kept = self.count(run.set) - replaced.len();
        self.check_count(run.set, kept.saturating_add(new))?;
        let neighbour = replaced.start.min(run.last);
        let mut threads: Vec<usize> = run.threads().collect();
        let within = replaced.start - run.first..replaced.end - run.first;
        threads.splice(within, std::iter::repeat_n(neighbour, new));
        Ok((self.with_run_as(run, threads)?, replaced.start))
    }

    fn with_blanks(&self, run: Run, new: usize, placing: Placing) -> Result<Self, RunError> {
        let (draft, start) = self.with_room(run, new, placing)?;
        let blanks = Sequence::from_marks(1, std::iter::repeat_n([], new));
        match draft.own_plan() {
            Some(plan) => Ok(draft.with_plan(plan.overwritten(run.set, start, &blanks)?)),
            None => Ok(draft.with_crossings(run.set, start, &blanks)),
        }
    }

    fn pasted(&self, run: Run, copied: &CopiedThreads, placing: Placing) -> Result<Self, RunError> {
        let set = run.set;
        let new = copied.draft.count(copied.set);
        let (mut draft, start) = if copied.is_from_grid && !self.is_loom() && copied.set == set {
            let (draft, start) = self.with_room(run, new, placing)?;
            let crossings = copied.draft.crossings(set);
            (draft.with_crossings(set, start, &crossings), start)
        } else {
            let (draft, start) = self.as_loom()?.with_room(run, new, placing)?;
            let (plan, marks) = copied.marks_for(draft.plan()?.into_owned(), set, self)?;
            (
                draft.with_plan(plan.overwritten(set, start, &marks)?),
                start,
            )
        };
        draft.overwrite_yarns(set, start..start + new, &copied.draft.threads[copied.set]);
        Ok(draft)
    }

    /// Gives some threads the yarns and spacings of another order.
    pub(super) fn overwrite_yarns(
        &mut self,
        set: ThreadSet,
        threads: impl Iterator<Item = usize>,
        source: &ThreadOrder,
    ) {
        let own = &self.threads[set];
        let length = own.length().max(self.count(set));
        self.threads[set] = own.overwritten(length, threads, source).shortest();
    }

    /// A grid becomes a loom with the plan that is shown for it.
    pub fn as_loom(&self) -> Result<Self, PlanError> {
        if self.is_loom() {
            return Ok(self.clone());
        }
        Ok(self.with_plan(self.plan()?.into_owned()))
    }

    /// A step for each end or pick, which marks where the warp is on top along it.
    pub(super) fn crossings(&self, set: ThreadSet) -> Sequence {
        Sequence::from_rows(match set {
            ThreadSet::Warp => self.pattern().transposed(),
            ThreadSet::Weft => self.pattern().clone(),
        })
    }

    /// Overwrites threads of a grid. Shorter threads repeat, and longer ones are cut.
    fn with_crossings(&self, set: ThreadSet, start: usize, new: &Sequence) -> Self {
        let own = self.crossings(set);
        let fitted = new.rows().tiled(Size::of(own.choices(), new.steps()));
        let rows = own.overwritten(start, &Sequence::from_rows(fitted));
        self.as_grid(match set {
            ThreadSet::Warp => rows.transposed().into_rows(),
            ThreadSet::Weft => rows.into_rows(),
        })
    }

    fn with_marks_moved(&self, run: Run, by: isize) -> Result<Self, RunError> {
        let plan = self.plan()?;
        let sequence = plan.order(run.set);
        let choices = sequence.choices();
        let by = by.rem_euclid(choices as isize) as usize;
        let moved = |step| sequence.marks(step).map(move |mark| (mark + by) % choices);
        let marks = Sequence::from_marks(choices, run.threads().map(moved));
        Ok(self.with_plan(plan.overwritten(run.set, run.first, &marks)?))
    }
}

impl CopiedThreads {
    /// Their marks in another plan, which may need more treadles for picks from a liftplan.
    fn marks_for(
        &self,
        plan: Plan,
        set: ThreadSet,
        target: &Draft,
    ) -> Result<(Plan, Sequence), PlanError> {
        let own = self.draft.plan()?;
        let are_both_tied = own.tie_up().is_some() && plan.tie_up().is_some();
        if set == ThreadSet::Warp || self.set == ThreadSet::Warp || are_both_tied {
            return Ok((plan, own.order(self.set).clone()));
        }
        let mut lifts = own.lifts().into_owned();
        if self.draft.setup().shed != target.setup().shed {
            lifts = lifts.opposite();
        }
        plan.with_treadles_for(&lifts)
    }
}
