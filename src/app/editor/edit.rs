//! The changes that can be made to one weave.

use std::rc::Rc;

use super::{Editor, Finding, PlanEdit, Press, Question, Series};
use crate::app::Fallible;
use crate::{
    draft::{
        BySet, ColourOrder, Colouring, CopiedThreads, Draft, Extent, ProjectSettings, Region, Rgb,
        Run, RunEdit, Setup, ThreadOrder, ThreadSet,
    },
    formats::SmallGrid,
    render::Square,
    weave::{Area, Pattern, Size, Transform},
};

/// Whatever changes the draft can be undone.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Press(Press),
    Drag(Square),
    Release,
    /// Takes back the drag under way, as when the finger turns out to be one of a pinch.
    Abandon,
    Undo,
    Redo,
    /// The answer to the editor's [`Question`].
    Answer {
        is_yes: bool,
    },
    Resize {
        ends: usize,
        picks: usize,
    },
    Move {
        ends: isize,
        picks: isize,
    },
    /// Repeats the weave until its colours come round.
    RepeatToWholeColours,
    Transform(Transform),
    Crop(Area),
    /// Crops to the repeat of the drawdown, or as much more as a loom's threading needs.
    ReduceToRepeat(Area),
    /// Takes away the selection, and the mark on what was revealed.
    Deselect,
    /// Scrolls the grid to an area or some threads, and marks them until the draft changes.
    Reveal(Region),
    /// Reveals the place of a finding with this index. Those past the last begin again.
    Find(Finding, isize),
    Select(Run),
    Run(Run, RunEdit),
    Plan(PlanEdit),
    /// In place of the selected run, or after the last thread.
    PasteThreads(CopiedThreads),
    /// Into the selected area.
    PasteCells(Pattern),
    /// Repeats a weave over the selected area.
    Fill(Pattern),
    DropUnusedThreads,
    /// Puts right the few threads that break an otherwise exact repeat.
    MendRepeat,
    DismissWarnings,
    /// Takes the smaller grid that a warning offers.
    TakeSmallGrid(SmallGrid),
    /// Shows the draft for another kind of loom, and leaves it as it is.
    ViewFor(Setup),
    Shafts(usize),
    Treadles(usize),
    Colouring(Colouring),
    /// Gives the threads other yarns or spacings.
    Threads(BySet<ThreadOrder>),
    Project(ProjectSettings),
    TypeColours(ThreadSet, String),
    Recolour {
        set: ThreadSet,
        yarn: usize,
        colour: Rgb,
    },
    AddStripe(ThreadSet, Rgb),
    Describe {
        title: String,
        notes: String,
    },
}

/// The settings that an edit depends on.
#[derive(Clone, Copy)]
pub struct EditOptions {
    pub brush: Rgb,
    pub moves_colours: bool,
}

impl Editor {
    /// On an error nothing has changed.
    pub(in crate::app) fn edit(&mut self, edit: Edit, options: EditOptions) -> Fallible<()> {
        match edit {
            Edit::Drag(_) | Edit::Abandon => {}
            Edit::Recolour { .. } => self.gesture = None,
            _ => self.end_series(),
        }
        // The press that raises a question is followed by the rest of its gesture.
        let asked = match edit {
            Edit::Drag(_) | Edit::Release => None,
            _ => self.question.take(),
        };
        let draft = self.draft().clone();
        match edit {
            Edit::Press(press) => self.press(press, options.brush),
            Edit::Drag(square) => self.drag(square),
            Edit::Release | Edit::Answer { is_yes: false } => {}
            Edit::Abandon => {
                self.abandon();
                self.end_series();
            }
            Edit::Undo => self.undo(),
            Edit::Redo => self.redo(),
            Edit::Answer { is_yes: true } => {
                if let Some((_, result)) = asked {
                    self.commit(result);
                }
            }
            Edit::Deselect => {
                self.selection = None;
                self.conceal();
            }
            Edit::Reveal(region) => {
                if let Region::Run(run) = region {
                    self.check_thread(run)?;
                }
                self.reveal(region);
            }
            Edit::Find(finding, index) => self.find(finding, index),
            Edit::Select(run) => self.select(run)?,
            Edit::Run(run, edit) => self.edit_run(run, &edit)?,
            Edit::Plan(edit) => self.edit_plan(&edit)?,
            Edit::PasteThreads(copied) => self.paste_threads(copied)?,
            Edit::PasteCells(cells) => self.paste_cells(&cells),
            Edit::Fill(weave) => self.fill(&weave),
            Edit::TakeSmallGrid(small) => {
                self.commit(small.cut_from(&draft).map_or(draft, Rc::new))
            }
            Edit::DismissWarnings => self.warnings.clear(),
            Edit::ViewFor(setup) => self.view_for(setup),
            Edit::Resize { ends, picks } => self.commit(draft.resized(Size::new(ends, picks)?)),
            Edit::Move { ends, picks } => {
                self.commit(self.with_colour_rule(draft.moved(ends, picks), options));
            }
            Edit::Transform(transform) => self.transform(transform, options),
            Edit::RepeatToWholeColours => self.commit(draft.to_extent(Extent::WholeColours)),
            Edit::Crop(area) => self.crop(area, |area| area),
            Edit::ReduceToRepeat(area) => self.crop(area, |area| draft.whole_repeat_of(area)),
            Edit::DropUnusedThreads => self.commit(draft.woven().into_owned()),
            Edit::MendRepeat => {
                if let Some(broken) = draft.broken_repeat() {
                    self.commit(draft.mended(&broken.threads));
                } else if let Some(slip) = draft.slip() {
                    self.commit(draft.without_slip(slip)?);
                }
            }
            Edit::Shafts(shafts) => self.set_shafts(shafts)?,
            Edit::Treadles(treadles) => self.set_treadles(treadles)?,
            Edit::Colouring(colouring) => self.commit(Draft::clone(&draft).coloured(&colouring)),
            Edit::Threads(threads) => self.change(None, |draft| draft.threads = threads),
            Edit::Project(settings) => self.change(None, |draft| draft.metadata.project = settings),
            Edit::TypeColours(set, text) => {
                let colours = ColourOrder::typed(&text, &draft.colouring().palette())?;
                self.change(None, |draft| {
                    draft.threads[set] = draft.threads[set].coloured(&colours);
                });
            }
            Edit::Recolour { set, yarn, colour } => {
                self.change(Some(Series::Recolouring(set, yarn)), |draft| {
                    let order = &mut draft.threads[set];
                    *order = order.with_yarn(yarn, |yarn| yarn.colour = colour);
                });
            }
            Edit::AddStripe(set, colour) => self.change(None, |draft| {
                draft.threads[set] = draft.threads[set].with_stripe(colour);
            }),
            Edit::Describe { title, notes } => self.change(None, |draft| {
                draft.metadata.title = title;
                draft.metadata.notes = notes;
            }),
        }
        Ok(())
    }

    fn change(&mut self, series: Option<Series>, change: impl FnOnce(&mut Draft)) {
        let mut draft = Draft::clone(self.draft());
        change(&mut draft);
        self.commit_in(series, draft);
    }

    /// Makes the change at once, unless there is something to ask first.
    pub(super) fn propose(&mut self, question: Option<Question>, result: Draft) {
        match question {
            Some(question) => self.question = Some((question, Rc::new(result))),
            None => self.commit(result),
        }
    }

    fn with_colour_rule(&self, moved: Draft, options: EditOptions) -> Draft {
        if options.moves_colours {
            moved
        } else {
            moved.coloured(&self.draft().colouring())
        }
    }

    fn transform(&mut self, transform: Transform, options: EditOptions) {
        let draft = self.draft();
        let plan = draft.own_plan();
        let is_lossy = transform.transposes && plan.is_some_and(|plan| !plan.is_for_one_foot());
        let result = self.with_colour_rule(draft.transformed(transform), options);
        self.propose(is_lossy.then_some(Question::TurnWithNewThreading), result);
    }

    fn crop(&mut self, area: Area, widen: impl FnOnce(Area) -> Area) {
        // An area may have been chosen in an earlier version.
        let size = self.draft().size();
        if area.ends().end <= size.ends() && area.picks().end <= size.picks() {
            self.commit(self.draft().cropped(widen(area)));
        }
        self.selection = None;
    }

    /// The draft whose threading is edited: a loom itself, or a grid with the plan on show.
    pub fn threaded(&self) -> &Rc<Draft> {
        if self.draft().is_loom() {
            self.draft()
        } else {
            self.shown()
        }
    }

    fn set_shafts(&mut self, shafts: usize) -> Fallible<()> {
        let draft = self.threaded();
        let plan = draft.plan()?;
        let result = draft.with_plan(plan.with_shafts(shafts)?);
        let unthreaded_ends = plan.threading().steps_marking_from(shafts);
        let lifts = plan.tie_up().unwrap_or(plan.treadling());
        let is_lossy = unthreaded_ends > 0 || lifts.choices_needed() > shafts;
        let question = Question::RemoveShafts { unthreaded_ends };
        self.propose(is_lossy.then_some(question), result);
        Ok(())
    }

    fn set_treadles(&mut self, treadles: usize) -> Fallible<()> {
        let draft = self.shown();
        let plan = draft.plan()?;
        let Some(tie_up) = plan.tie_up() else {
            return Ok(());
        };
        let result = draft.with_plan(plan.with_treadles(treadles)?);
        let emptied_picks = plan.treadling().steps_marking_from(treadles);
        let is_tied = |treadle| tie_up.marks(treadle).next().is_some();
        let question = if emptied_picks > 0 || (treadles..tie_up.steps()).any(is_tied) {
            Some(Question::RemoveTreadles { emptied_picks })
        } else {
            self.is_converted().then_some(Question::AdoptShownPlan)
        };
        self.propose(question, result);
        Ok(())
    }
}
