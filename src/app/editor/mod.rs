//! One weave being worked on, with its history.

mod clipboard;
mod draft_edit;
mod edit;
mod find;
mod gesture;
mod question;

use std::rc::Rc;

pub use clipboard::copied_threads;
pub use draft_edit::PlanEdit;
pub use edit::Edit;
pub(super) use edit::EditOptions;
pub use find::{Finding, Found};
use gesture::Gesture;
pub use gesture::Press;
pub use question::Question;

use super::{Document, Edits, Id};
use crate::{
    draft::{Draft, Region, Setup, ThreadSet},
    formats::Warning,
};

const MOST_STEPS: usize = 500;
/// About 250 MB of history, for the largest drafts.
const MOST_REMEMBERED_CROSSINGS: usize = 2_000_000_000;

/// Changes that follow each other and are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Series {
    Drag,
    /// Colours tried in the picker of one yarn.
    Recolouring(ThreadSet, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Editor {
    now: Document,
    past: Vec<Document>,
    future: Vec<Document>,
    /// The series that the latest step of history belongs to, while it can go on.
    series: Option<Series>,
    /// The kind of loom that the user has asked to see the draft for.
    viewed_setup: Option<Setup>,
    shown: Rc<Draft>,
    gesture: Option<Gesture>,
    selection: Option<Region>,
    revealed: Option<Region>,
    reveal_count: u64,
    found: Option<Found>,
    /// An edit that waits for the user's yes, and its result.
    question: Option<(Question, Rc<Draft>)>,
    pub(super) warnings: Vec<Warning>,
}

impl Editor {
    pub(super) fn new(now: Document) -> Self {
        Self {
            shown: now.draft.clone(),
            now,
            past: Vec::new(),
            future: Vec::new(),
            series: None,
            viewed_setup: None,
            gesture: None,
            selection: None,
            revealed: None,
            reveal_count: 0,
            found: None,
            question: None,
            warnings: Vec::new(),
        }
    }

    pub fn document(&self) -> &Document {
        &self.now
    }

    pub fn draft(&self) -> &Rc<Draft> {
        &self.now.draft
    }

    /// The draft, written for the shed and the kind of plan that the user is looking at.
    pub fn shown(&self) -> &Rc<Draft> {
        &self.shown
    }

    /// Whether what is shown is a loom's plan rewritten, and not its own.
    pub fn is_converted(&self) -> bool {
        self.draft().is_loom() && self.shown.setup() != self.draft().setup()
    }

    pub fn selection(&self) -> Option<Region> {
        self.selection
    }

    /// What is pointed out on the grid.
    pub fn revealed(&self) -> Option<Region> {
        self.revealed
    }

    /// Grows whenever the grid should scroll to what is revealed, even to the same place again.
    pub fn reveal_count(&self) -> u64 {
        self.reveal_count
    }

    /// What is said of the revealed place, if it is one of a finding's.
    pub fn found(&self) -> Option<&Found> {
        self.found.as_ref()
    }

    fn conceal(&mut self) {
        self.revealed = None;
        self.found = None;
    }

    fn reveal(&mut self, region: Region) {
        self.found = None;
        self.revealed = Some(region);
        self.reveal_count += 1;
    }

    pub fn question(&self) -> Option<Question> {
        self.question.as_ref().map(|(question, _)| *question)
    }

    /// What was guessed when the file was opened.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub fn is_mid_gesture(&self) -> bool {
        self.gesture.is_some()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The last of this opening's edits that redo would bring back.
    pub(super) fn last_undone(&self) -> Option<&Document> {
        let is_own = |version: &&Document| version.opening == self.now.opening;
        self.future.iter().find(is_own)
    }

    /// The versions that undo and redo reach. Of each opening, the latest comes first.
    pub(super) fn history(&self) -> impl Iterator<Item = &Document> {
        self.future.iter().chain(self.past.iter().rev())
    }

    /// Looking is not editing, so this is no step of history.
    fn view_for(&mut self, setup: Setup) {
        self.viewed_setup = Some(setup);
        self.refresh_shown();
    }

    fn commit(&mut self, draft: impl Into<Rc<Draft>>) {
        self.commit_in(None, draft);
    }

    fn commit_in(&mut self, series: Option<Series>, draft: impl Into<Rc<Draft>>) {
        let draft = draft.into();
        if draft == self.now.draft {
            return;
        }
        let edited = Document {
            draft,
            edits: Edits::New,
            ..self.now.clone()
        };
        let before = self.set(edited);
        if series.is_none() || series != self.series {
            self.remember(before);
        }
        self.series = series;
        self.future.clear();
    }

    /// Puts another document in its place. Undo brings this one back.
    pub(super) fn replace(&mut self, document: Document) {
        self.end_series();
        self.question = None;
        self.selection = None;
        let before = self.set(document);
        self.remember(before);
        self.future.clear();
    }

    /// Makes the versions of an opening another document, as when a copy is saved.
    pub(super) fn reidentify(&mut self, opening: &Id, id: &Id) {
        let others = self.past.iter_mut().chain(&mut self.future);
        for version in others.chain([&mut self.now]) {
            if version.opening == *opening {
                version.id = id.clone();
            }
        }
    }

    fn end_series(&mut self) {
        self.gesture = None;
        self.series = None;
    }

    /// Takes back the drag under way.
    fn abandon(&mut self) {
        let is_dragging = self.series == Some(Series::Drag);
        if let Some(before) = self.past.pop_if(|_| is_dragging) {
            self.set(before);
        }
    }

    fn undo(&mut self) {
        if let Some(version) = self.past.pop() {
            let before = self.set(version);
            self.future.push(before);
            self.selection = None;
        }
    }

    fn redo(&mut self) {
        if let Some(version) = self.future.pop() {
            let before = self.set(version);
            self.past.push(before);
            self.selection = None;
        }
    }

    /// Returns the version that was there.
    fn set(&mut self, version: Document) -> Document {
        let before = std::mem::replace(&mut self.now, version);
        self.conceal();
        if before.draft.size() != self.now.draft.size() {
            self.selection = None;
        }
        if before.opening != self.now.opening {
            self.warnings.clear();
        }
        if before.opening != self.now.opening || before.draft.setup() != self.now.draft.setup() {
            self.viewed_setup = None;
        }
        self.refresh_shown();
        before
    }

    fn refresh_shown(&mut self) {
        let draft = &self.now.draft;
        self.shown = match self.viewed_setup {
            Some(setup) if setup != draft.setup() => Rc::new(draft.for_setup(setup)),
            _ => draft.clone(),
        };
    }

    fn remember(&mut self, version: Document) {
        self.past.push(version);
        let mut crossings = 0;
        let fits = |version: &&Document| {
            crossings = version.draft.size().crossings().saturating_add(crossings);
            crossings <= MOST_REMEMBERED_CROSSINGS
        };
        let newest = self.past.iter().rev().take(MOST_STEPS);
        let kept = newest.take_while(fits).count();
        self.past.drain(..self.past.len() - kept);
    }
}
