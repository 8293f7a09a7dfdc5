//! What is copied from a weave, as text that any tab can paste.
//!
//! It is in the order of the threads' numbers, so the layouts of the two tabs do not matter.
//! An area is plain rows of 0 and 1. Threads are a line to read, and then their record.

use super::Editor;
use crate::app::{
    Fallible,
    stored::{Record, decode, encode},
};
use crate::{
    draft::{CopiedThreads, Region, ThreadSet},
    notation::write_part,
};

/// How the text begins, by the threads that it holds and whether they came from a grid.
const HEADINGS: [(&str, ThreadSet, bool); 4] = [
    ("Weave Atlas ends:", ThreadSet::Warp, false),
    ("Weave Atlas picks:", ThreadSet::Weft, false),
    ("Weave Atlas ends of a grid:", ThreadSet::Warp, true),
    ("Weave Atlas picks of a grid:", ThreadSet::Weft, true),
];

impl Editor {
    /// `None` if nothing is selected.
    pub fn selection_as_text(&self) -> Option<String> {
        let draft = self.shown();
        Some(match self.selection()? {
            Region::Area(area) => draft.pattern().cropped(area).to_text('\n'),
            Region::Run(run) => text_of(&draft.copy_of(run)),
        })
    }
}

fn text_of(copied: &CopiedThreads) -> String {
    let kind = (copied.set, copied.is_from_grid);
    let heading = HEADINGS.iter().find(|(_, set, grid)| (*set, *grid) == kind);
    let heading = heading.map_or("", |(heading, ..)| heading);
    let plan = copied.draft.own_plan();
    let marks = plan.map(|plan| write_part(plan, copied.set.part()));
    let record = encode(&Record::of(&copied.draft));
    format!("{heading} {}\n{record}", marks.unwrap_or_default())
}

/// `None` if the text is not that of copied threads.
pub fn copied_threads(text: &str) -> Option<Fallible<CopiedThreads>> {
    let text = text.trim();
    let mut headings = HEADINGS.into_iter();
    let (_, set, is_from_grid) = headings.find(|(heading, ..)| text.starts_with(heading))?;
    let (_, record) = text.split_once('\n').unwrap_or_default();
    let draft = decode::<Record>(record).and_then(|record| record.draft());
    Some(draft.map_err(Into::into).map(|draft| CopiedThreads {
        set,
        draft: Box::new(draft),
        is_from_grid,
    }))
}
