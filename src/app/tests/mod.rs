mod addresses;
mod collection;
mod draft_edits;
mod edits;
mod failing_storage;
mod host;
mod looms;
mod pages;
mod places;
mod random_actions;
mod restoring;

use std::rc::Rc;

use host::Tab;

use super::{collection::*, link::*, stored::*, tasks::*, work::*, *};
use crate::{
    draft::{
        Draft, Part, Placing, Region, Rgb, Run, RunEdit, Setup, Shed, ThreadSet,
        tests::{loom, striped_towel, towel},
    },
    formats::Format,
    render::Square,
    weave::{Area, Pattern, Size, Transform, naive::pattern},
};

const TWILL: &str = "1100/0110/0011/1001";
const LIFTPLAN: Setup = Setup {
    shed: Shed::Rising,
    has_liftplan: true,
};

/// Its last two treadles weave tabby, and no pick uses them.
fn rosepath() -> Draft {
    loom("1 2 3 4 1 4 3 2", "12 23 34 14 13 24", "1 2 3 4 1 4 3 2")
}

fn at(end: usize, pick: usize) -> Square {
    Square::Crossing { end, pick }
}

fn in_plan(part: Part, step: usize, choice: usize) -> Square {
    Square::Plan { part, step, choice }
}

fn press(square: Square) -> Press {
    Press {
        square,
        selects: false,
        adds: false,
        strip_length: None,
    }
}

fn file(name: &str, bytes: impl Into<Vec<u8>>) -> IncomingFile {
    let bytes = bytes.into();
    let length = bytes.len() as u64;
    IncomingFile::new(name.to_owned(), length, move || {
        std::future::ready(Ok(bytes.clone()))
    })
}

/// A grid that does not compress.
fn noise(side: usize, seed: u64) -> Draft {
    let mut random = oorandom::Rand32::new(seed);
    Draft::new(Pattern::from_fn(Size::of(side, side), |_, _| {
        random.rand_u32() & 1 == 1
    }))
}

impl Tab {
    fn holding(draft: Draft) -> Self {
        let tab = Self::at("#/draw");
        tab.open(draft);
        tab
    }

    fn open(&self, draft: Draft) {
        self.act(Action::open(Slot::Draw, draft));
    }

    fn run(&self, task: Task) {
        self.act(Action::Run(task));
    }

    fn edit(&self, edit: Edit) {
        self.act(Action::Edit(Slot::Draw, edit));
    }

    fn drag_from(&self, press: Press, squares: &[Square]) {
        self.edit(Edit::Press(press));
        for square in squares {
            self.edit(Edit::Drag(*square));
        }
        self.edit(Edit::Release);
    }

    fn click(&self, square: Square) {
        self.drag_from(press(square), &[]);
    }

    fn keep(&self, title: &str, as_copy: bool) {
        self.edit(Edit::Describe {
            title: title.to_owned(),
            notes: String::new(),
        });
        let slot = Slot::Draw;
        self.run(Task::Keep { slot, as_copy });
    }

    fn draft(&self) -> Draft {
        Draft::clone(self.current().editor(Slot::Draw).draft())
    }

    fn cells(&self) -> String {
        self.draft().pattern().to_string()
    }

    fn question(&self) -> Option<Question> {
        self.current().editor(Slot::Draw).question()
    }

    fn notices(&self) -> Vec<Notice> {
        self.current().notices.all().to_vec()
    }

    fn kept(&self) -> Vec<Entry> {
        let collection = self.current().collection.clone().unwrap();
        let entries = host::finish(kept_entries(self, collection.summaries().to_vec()));
        entries.into_iter().flatten().collect()
    }

    fn kept_titles(&self) -> Vec<String> {
        let mut titles = Vec::from_iter(self.kept().into_iter().map(|entry| entry.summary.name));
        titles.sort();
        titles
    }

    fn drawings(&self) -> Vec<Draft> {
        let items = host::finish(earlier_drawings(self)).items;
        items
            .iter()
            .map(|(_, saved)| saved.weave.draft().unwrap())
            .collect()
    }

    fn drawn_cells(&self) -> Vec<String> {
        let drawings = self.drawings();
        let mut cells = Vec::from_iter(drawings.iter().map(|draft| draft.pattern().to_string()));
        cells.sort();
        cells
    }
}
