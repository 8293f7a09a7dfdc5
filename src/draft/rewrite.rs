//! Changes to a whole plan: other numbers for its shafts and treadles, and other parts.

use super::{Draft, Part, Plan, PlanError, RunError, Sequence, ThreadSet};
use crate::weave::{Area, Pattern};

impl Plan {
    /// The threading, or the treadling.
    pub fn order(&self, set: ThreadSet) -> &Sequence {
        match set {
            ThreadSet::Warp => self.threading(),
            ThreadSet::Weft => self.treadling(),
        }
    }

    /// With one part replaced, and as many more shafts and treadles as that takes.
    fn with_part(&self, part: Part, new: &Sequence) -> Result<Self, PlanError> {
        match part {
            Part::Threading => Self::padded(new, self.tie_up(), self.treadling()),
            Part::TieUp => Self::padded(self.threading(), Some(new), self.treadling()),
            Part::Treadling => Self::padded(self.threading(), self.tie_up(), new),
        }
    }

    /// With other marks for the threads from `start` on.
    pub(super) fn overwritten(
        &self,
        set: ThreadSet,
        start: usize,
        marks: &Sequence,
    ) -> Result<Self, PlanError> {
        self.with_part(set.part(), &self.order(set).overwritten(start, marks))
    }

    /// The plan with a treadle for each of these lifts, and the treadling that weaves them.
    /// Only those that it lacks are added. A liftplan takes the lifts as they are.
    pub(super) fn with_treadles_for(
        &self,
        lifts: &Sequence,
    ) -> Result<(Self, Sequence), PlanError> {
        let Some(tie_up) = self.tie_up() else {
            return Ok((self.clone(), lifts.clone()));
        };
        let mut ties = tie_up.to_lists();
        let mut treadles = Vec::new();
        for lift in lifts.to_lists() {
            let known = ties.iter().position(|shafts| *shafts == lift);
            treadles.push(known.unwrap_or(ties.len()));
            if known.is_none() {
                ties.push(lift);
            }
        }
        if ties.len() > Self::MAX_SHAFTS {
            return Err(PlanError::Count);
        }
        let treadling = Sequence::from_single_marks(ties.len(), &treadles);
        let shafts = self.shafts().max(lifts.choices());
        let tie_up = Sequence::from_marks(shafts, ties.into_iter());
        Ok((self.with_part(Part::TieUp, &tie_up)?, treadling))
    }

    /// The shafts that hold an end.
    pub fn shafts_in_use(&self) -> usize {
        self.threading().choices_in_use()
    }

    /// The treadles that some pick presses. `None` for a liftplan.
    pub fn treadles_in_use(&self) -> Option<usize> {
        self.tie_up().map(|_| self.treadling().choices_in_use())
    }

    /// The highest shaft that is threaded or tied, and the highest treadle that is used or tied.
    fn highest_marked(&self) -> (usize, usize) {
        let lifts = self.tie_up().unwrap_or(self.treadling());
        let shafts = self.threading().choices_needed();
        let tied = self.tie_up().map(|ties| ties.transposed().choices_needed());
        let treadles = self.treadling().choices_needed().max(tied.unwrap_or(0));
        (shafts.max(lifts.choices_needed()).max(1), treadles.max(1))
    }

    /// Without the last shafts and treadles, where only the `earlier` plan had a use for them.
    fn trimmed_since(mut self, earlier: &Self) -> Result<Self, PlanError> {
        let (shafts, treadles) = self.highest_marked();
        let (earlier_shafts, earlier_treadles) = earlier.highest_marked();
        if earlier_shafts == earlier.shafts() {
            self = self.with_shafts(shafts)?;
        }
        if self.tie_up().is_some() && earlier_treadles == earlier.treadles() {
            self = self.with_treadles(treadles)?;
        }
        Ok(self)
    }

    /// The same cloth with one shaft for all that move alike, and none that is empty.
    pub fn on_fewer_shafts(&self) -> Result<Self, PlanError> {
        let (kept, new_shafts) = self.distinct_shafts();
        if kept.is_empty() {
            return Ok(self.clone());
        }
        let renumbered = Sequence::from_marks(kept.len(), new_shafts.into_iter());
        self.rethreaded(self.threading().through(&renumbered), &kept)
    }

    /// With another threading, whose shafts move as the given old ones did.
    fn rethreaded(&self, threading: Sequence, shafts: &[usize]) -> Result<Self, PlanError> {
        match self.tie_up() {
            Some(tie_up) => {
                let tie_up = tie_up.with_choices(shafts);
                Self::new(threading, Some(tie_up), self.treadling().clone())
            }
            None => Self::new(threading, None, self.treadling().with_choices(shafts)),
        }
    }

    /// The first of each kind of threaded shaft, and for each shaft the number of its kind.
    pub(super) fn distinct_shafts(&self) -> (Vec<usize>, Vec<Option<usize>>) {
        let movements = self.lifts().transposed().kinds();
        let mut firsts = Vec::new();
        let mut numbers = vec![None; self.shafts()];
        let mut kinds = Vec::new();
        for (shaft, heddles) in self.threading().uses().into_iter().enumerate() {
            let number = &mut numbers[movements[shaft]];
            if heddles > 0 && number.is_none() {
                *number = Some(firsts.len());
                firsts.push(shaft);
            }
            kinds.push(number.filter(|_| heddles > 0));
        }
        (firsts, kinds)
    }
}

impl Draft {
    /// A loom with another threading, tie-up or treadling.
    /// Where threads were only added or taken out, the others keep their yarns.
    pub fn with_part(&self, part: Part, new: &Sequence) -> Result<Self, RunError> {
        let plan = self.plan()?;
        let mut draft = self.clone();
        if let Some(set) = part.set() {
            self.check_count(set, new.steps())?;
            let old = plan.order(set).to_lists();
            if self.threads[set].fits_in(old.len())
                && let Some(sources) = matching_steps(&old, &new.to_lists())
            {
                let order = self.threads[set].rearranged(sources.len(), |thread| sources[thread]);
                draft.threads[set] = order.shortest();
            }
            if old.len() != new.steps() {
                draft.metadata.forget_thread_numbers(set);
            }
        }
        Ok(draft.with_plan(plan.with_part(part, new)?.trimmed_since(&plan)?))
    }

    /// With an end on one shaft or a pick on one treadle, or on none.
    /// The thread after the last is added.
    pub fn with_thread_on(
        &self,
        set: ThreadSet,
        thread: usize,
        choice: Option<usize>,
    ) -> Result<Self, RunError> {
        let mut draft = self.as_loom()?;
        let count = self.count(set);
        if thread > count {
            return Err(RunError::NoSuchThread(set, count));
        }
        if thread == count {
            draft = draft.tiled(self.check_count(set, count + 1)?);
        }
        let plan = draft.plan()?;
        let choices = plan.order(set).choices();
        if choice >= Some(choices) {
            return Err(match set {
                ThreadSet::Weft if plan.tie_up().is_some() => RunError::NoSuchTreadle(choices),
                _ => RunError::NoSuchShaft(choices),
            });
        }
        let marks = Sequence::from_marks(choices, [choice].into_iter());
        Ok(draft.with_plan(plan.overwritten(set, thread, &marks)?))
    }

    /// Treadled as it is threaded.
    pub fn tromped_as_writ(&self) -> Result<Self, RunError> {
        let plan = self.plan()?;
        plan.tie_up().ok_or(RunError::NoTreadles)?;
        let threading = plan.threading();
        let used = threading.choices_needed().max(1);
        self.check_count(ThreadSet::Weft, threading.steps())?;
        let treadling = threading.resized(threading.steps(), used);
        let tromped = plan.with_part(Part::Treadling, &treadling)?;
        let mut draft = self.with_plan(tromped.trimmed_since(&plan)?);
        draft.metadata.forget_thread_numbers(ThreadSet::Weft);
        Ok(draft)
    }

    /// The same cloth, with the ends and ties of two shafts exchanged.
    pub fn with_shafts_swapped(&self, shafts: [usize; 2]) -> Result<Self, RunError> {
        let plan = self.plan()?;
        let count = plan.shafts();
        let order = swapped(count, shafts).ok_or(RunError::NoSuchShaft(count))?;
        let threading = plan.threading().with_choices(&order);
        Ok(self.with_plan(plan.rethreaded(threading, &order)?))
    }

    /// The same cloth, with the ties and picks of two treadles exchanged.
    pub fn with_treadles_swapped(&self, treadles: [usize; 2]) -> Result<Self, RunError> {
        let plan = self.plan()?;
        let tie_up = plan.tie_up().ok_or(RunError::NoTreadles)?;
        let count = plan.treadles();
        let order = swapped(count, treadles).ok_or(RunError::NoSuchTreadle(count))?;
        let tie_up = Some(tie_up.with_steps(&order));
        let treadling = plan.treadling().with_choices(&order);
        Ok(self.with_plan(Plan::new(plan.threading().clone(), tie_up, treadling)?))
    }

    /// A grid with a weave repeated over an area, from the area's first end and pick.
    pub fn filled(&self, area: Area, weave: &Pattern) -> Self {
        let mut pattern = self.pattern().clone();
        let ends = area.end..area.ends().end.min(pattern.ends());
        for pick in area.pick..area.picks().end.min(pattern.picks()) {
            for end in ends.clone() {
                pattern.set(end, pick, weave.get(end - area.end, pick - area.pick));
            }
        }
        self.as_grid(pattern)
    }
}

fn swapped(count: usize, [first, second]: [usize; 2]) -> Option<Vec<usize>> {
    (first.max(second) < count).then(|| {
        let mut order: Vec<usize> = (0..count).collect();
        order.swap(first, second);
        order
    })
}

/// For each new step, the old one whose yarn it takes. That is known where one stretch was put in
/// or taken out, or where something was put at both edges. New steps take a neighbour's yarn.
///
/// `None` also where only the far end changed, since there the yarn order simply runs on.
fn matching_steps<T: PartialEq>(old: &[T], new: &[T]) -> Option<Vec<usize>> {
    let shorter = old.len().min(new.len());
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    if head == shorter {
        return None;
    }
    if old.ends_with(&new[head..]) || new.ends_with(&old[head..]) {
        let source = |step: usize| match step < head {
            true => step,
            false => (step + old.len()).saturating_sub(new.len()).max(head),
        };
        return Some((0..new.len()).map(source).collect());
    }
    if let Some(start) = new.windows(old.len()).position(|steps| steps == old) {
        let source = |step: usize| step.saturating_sub(start).min(old.len() - 1);
        return Some((0..new.len()).map(source).collect());
    }
    None
}
