//! The changes that the Draft view makes: to runs of threads, to areas, and to the whole plan.

use std::rc::Rc;

use super::{Editor, Question};
use crate::app::Fallible;
use crate::{
    draft::{CopiedThreads, Draft, Part, Placing, Plan, Region, Run, RunEdit, RunError, ThreadSet},
    notation::retyped,
    weave::{Area, Pattern, Size},
};

#[derive(Clone, Debug, PartialEq)]
pub enum PlanEdit {
    Type(Part, String),
    /// A tie-up or liftplan whose marks do the opposite of the draft's, as in a Swedish book.
    TypeForOtherShed(Part, String),
    /// Puts an end on one shaft or a pick on one treadle, or on none.
    /// The thread after the last is added.
    SetThread {
        set: ThreadSet,
        thread: usize,
        choice: Option<usize>,
    },
    TrompAsWrit,
    SwapShafts([usize; 2]),
    SwapTreadles([usize; 2]),
    /// Takes another plan for the same drawdown, such as a skeleton tie-up.
    Refit(Plan),
}

impl PlanEdit {
    /// Whether it changes the tie-up or treadling as they are shown.
    fn is_of_lifts(&self) -> bool {
        match self {
            Self::Type(part, _) => *part != Part::Threading,
            Self::SetThread { set, .. } => *set == ThreadSet::Weft,
            Self::TypeForOtherShed(..) | Self::TrompAsWrit | Self::SwapTreadles(_) => true,
            Self::SwapShafts(_) | Self::Refit(_) => false,
        }
    }

    fn applied(&self, draft: &Draft) -> Fallible<Draft> {
        Ok(match *self {
            Self::Type(part, ref text) => retyped(draft, part, text)?,
            Self::TypeForOtherShed(part, ref text) => retyped(&draft.for_other_shed(), part, text)?,
            Self::SetThread {
                set,
                thread,
                choice,
            } => draft.with_thread_on(set, thread, choice)?,
            Self::TrompAsWrit => draft.tromped_as_writ()?,
            Self::SwapShafts(shafts) => draft.with_shafts_swapped(shafts)?,
            Self::SwapTreadles(treadles) => draft.with_treadles_swapped(treadles)?,
            Self::Refit(ref plan) => {
                // The plan may have been worked out for an earlier version.
                let refitted = draft.with_plan(plan.clone());
                let is_same = refitted.pattern() == draft.pattern();
                if is_same { refitted } else { draft.clone() }
            }
        })
    }
}

impl Editor {
    /// What an edit would make of the draft. A field asks, to show a mistake beside its text.
    pub fn outcome_of(&self, edit: &PlanEdit) -> Fallible<Draft> {
        edit.applied(self.starting_point(edit.is_of_lifts()))
    }

    pub(super) fn edit_plan(&mut self, edit: &PlanEdit) -> Fallible<()> {
        let result = self.outcome_of(edit)?;
        if matches!(edit, PlanEdit::Type(..) | PlanEdit::TypeForOtherShed(..)) {
            // What was guessed about the file may not hold for what is typed over it.
            self.warnings.clear();
        }
        self.propose(self.question_before(edit.is_of_lifts()), result);
        Ok(())
    }

    /// What stands in the run's place afterwards is selected, if the run was.
    pub(super) fn edit_run(&mut self, run: Run, edit: &RunEdit) -> Fallible<()> {
        let sets_marks = matches!(edit, RunEdit::Move(_) | RunEdit::Paste(..));
        let is_of_lifts = sets_marks && run.set == ThreadSet::Weft;
        let (result, new_run) = self.starting_point(is_of_lifts).edited(run, edit)?;
        let makes_threads = matches!(edit, RunEdit::Insert(..) | RunEdit::Paste(..));
        let selects = makes_threads || self.selection == Some(Region::Run(run));
        self.propose(self.question_before(is_of_lifts), result);
        if selects && self.question.is_none() {
            self.selection = new_run.map(Region::Run);
        }
        Ok(())
    }

    /// With no run selected, the threads go after the last.
    pub(super) fn paste_threads(&mut self, copied: CopiedThreads) -> Fallible<()> {
        let (run, placing) = match self.selection {
            Some(Region::Run(run)) => (run, Placing::Over),
            _ => (Run::all(copied.set, self.draft().size()), Placing::After),
        };
        self.edit_run(run, &RunEdit::Paste(copied, placing))
    }

    /// The cells repeat to fill the selected area, and run past it if they are more.
    pub(super) fn paste_cells(&mut self, cells: &Pattern) {
        let Some(Region::Area(area)) = self.selection else {
            return;
        };
        let size = self.draft().size();
        let ends = cells.ends().min(size.ends() - area.end);
        let picks = cells.picks().min(size.picks() - area.pick);
        let size = Size::of(ends.max(area.size.ends()), picks.max(area.size.picks()));
        self.selection = Some(Region::Area(Area { size, ..area }));
        self.fill(cells);
    }

    pub(super) fn fill(&mut self, weave: &Pattern) {
        if let Some(Region::Area(area)) = self.selection {
            let draft = self.draft();
            let question = draft.is_loom().then_some(Question::DrawOnLoom);
            self.propose(question, draft.filled(area, weave));
        }
    }

    pub(super) fn select(&mut self, run: Run) -> Fallible<()> {
        self.check_thread(run)?;
        self.selection = Some(Region::Run(run));
        Ok(())
    }

    pub(super) fn check_thread(&self, run: Run) -> Result<(), RunError> {
        let size = self.draft().size();
        if run.is_within(size) {
            Ok(())
        } else {
            Err(RunError::NoSuchThread(run.set, run.set.threads_in(size)))
        }
    }

    fn starting_point(&self, is_of_lifts: bool) -> &Rc<Draft> {
        if is_of_lifts {
            self.shown()
        } else {
            self.threaded()
        }
    }

    fn question_before(&self, is_of_lifts: bool) -> Option<Question> {
        (is_of_lifts && self.is_converted()).then_some(Question::AdoptShownPlan)
    }
}
