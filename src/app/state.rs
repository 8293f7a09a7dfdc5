use std::rc::Rc;

use super::{
    Edit, Editor, Notice, NoticeAction, Preferences, Query, Slot, Snapshot,
    collection::{Collection, CollectionTab, Scan},
    edit::EditOptions,
    link::{self, Link},
    presets,
};
use crate::{
    catalogue::Filter,
    draft::{Draft, Rgb},
    formats::Opened,
    weave::{Pattern, Sameness, Size},
};

const MOST_NOTICES: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Screen {
    #[default]
    Draw,
    Compare,
    Catalogue,
    Collection,
    Counts,
    Variations,
    Print,
}

impl Screen {
    pub const ALL: [Self; 7] = [
        Self::Draw,
        Self::Compare,
        Self::Catalogue,
        Self::Collection,
        Self::Counts,
        Self::Variations,
        Self::Print,
    ];
    pub const MENU: [Self; 5] = [
        Self::Draw,
        Self::Compare,
        Self::Catalogue,
        Self::Collection,
        Self::Counts,
    ];

    /// In lower case this is also its route.
    pub fn title(self) -> &'static str {
        [
            "Draw",
            "Compare",
            "Catalogue",
            "Collection",
            "Counts",
            "Variations",
            "Print",
        ][self as usize]
    }

    /// The weaves that it shows.
    pub fn slots(self) -> &'static [Slot] {
        match self {
            Self::Draw | Self::Variations | Self::Print => &[Slot::Draw],
            Self::Compare => &[Slot::A, Slot::B],
            Self::Catalogue | Self::Collection | Self::Counts => &[],
        }
    }
}

/// What stands beside the grid in Draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Face,
    Back,
    Draft,
}

impl View {
    /// Each with its name in links.
    pub const NAMED: [(Self, &str); 3] = [
        (Self::Face, "face"),
        (Self::Back, "back"),
        (Self::Draft, "draft"),
    ];
}

/// Everything that changes the state.
#[derive(Clone, Debug)]
pub enum Action {
    /// The address has changed.
    Follow(String),
    Browse(Query),
    Count(Size),
    View(View),
    Edit(Slot, Edit),
    /// Puts a draft on an editor and shows it.
    Open(Slot, Box<Opened>),
    /// Begins again with other cells in the same yarns.
    Start(Slot, Pattern),
    ColourPreset(usize),
    /// Chooses the side of Compare that shortcuts, pasting and the header's buttons act on.
    Focus(Slot),
    Brush(Rgb),
    Sameness(Sameness),
    Prefer(Preferences),
    Collection(Rc<Collection>),
    Scan(Option<Rc<Scan>>),
    /// Long work has begun, or is over.
    Busy(Option<String>),
    Notify(Notice),
    Dismiss(Notice),
}

impl Action {
    pub fn open(slot: Slot, draft: Draft) -> Self {
        Self::Open(
            slot,
            Box::new(Opened {
                draft,
                warnings: Vec::new(),
            }),
        )
    }
}

#[derive(Clone, Debug)]
pub struct AppState {
    pub screen: Screen,
    pub view: View,
    editors: [Editor; 3],
    focus: Slot,
    pub brush: Rgb,
    pub sameness: Sameness,
    pub query: Query,
    pub counted: Option<Size>,
    pub preferences: Preferences,
    /// `None` until storage has answered.
    pub collection: Option<Rc<Collection>>,
    pub tab: CollectionTab,
    pub scan: Option<Rc<Scan>>,
    pub busy: Option<String>,
    pub notices: Vec<Notice>,
    last_drawing: u64,
}

impl AppState {
    /// The `seed` must differ between tabs, since drawings are stored under numbers counted from it.
    pub fn new(saved: [Option<Snapshot>; 3], preferences: Preferences, seed: u64) -> Self {
        let first = |slot: Slot| Snapshot {
            draft: Rc::new(presets::first_draft(slot)),
            drawing: seed + slot as u64,
            is_edited: false,
        };
        Self {
            screen: Screen::Draw,
            view: View::default(),
            editors: Slot::ALL.map(|slot| {
                Editor::new(saved[slot as usize].clone().unwrap_or_else(|| first(slot)))
            }),
            focus: Slot::A,
            brush: Rgb::MADDER,
            sameness: Sameness::default(),
            query: Query::default(),
            counted: None,
            preferences,
            collection: None,
            tab: CollectionTab::default(),
            scan: None,
            busy: None,
            notices: Vec::new(),
            last_drawing: seed + Slot::ALL.len() as u64,
        }
    }

    pub fn editor(&self, slot: Slot) -> &Editor {
        &self.editors[slot as usize]
    }

    /// The weave that shortcuts, pasting and the header's buttons act on.
    pub fn active_slot(&self) -> Slot {
        if self.screen == Screen::Compare {
            self.focus
        } else {
            Slot::Draw
        }
    }

    /// The address of what is shown, or `None` if its weaves are too large for one.
    pub fn address(&self) -> Option<String> {
        match self.screen {
            Screen::Catalogue => Some(link::to_catalogue(self.query)),
            Screen::Counts => Some(link::to_counts(self.counted)),
            Screen::Collection => Some(link::to_collection(self.tab)),
            screen => {
                let drafts: Vec<_> = screen
                    .slots()
                    .iter()
                    .map(|&slot| (slot, &**self.editor(slot).draft()))
                    .collect();
                link::to_drafts(screen, &drafts, self.sameness)
                    .map(|address| link::with_view(address, screen, self.view))
            }
        }
    }

    /// Where the menu leads: each screen as it was left, and the catalogue within the loom's limits.
    pub fn menu_address(&self, screen: Screen) -> String {
        let Preferences {
            loom_shafts: max_shafts,
            loom_treadles: max_treadles,
            ..
        } = self.preferences;
        match screen {
            Screen::Catalogue => link::to_catalogue(self.query.filtered(Filter {
                max_shafts,
                max_treadles,
                ..self.query.filter
            })),
            _ => link::to_screen(screen),
        }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Follow(address) => self.follow(&address),
            Action::Browse(query) => {
                self.drop_refusals();
                (self.screen, self.query) = (Screen::Catalogue, query);
            }
            Action::View(view) => self.view = view,
            Action::Count(size) => self.counted = Some(size),
            Action::Edit(slot, edit) => self.edit(slot, edit),
            Action::Open(slot, opened) => {
                self.begin(vec![(slot, opened.draft)]);
                self.editors[slot as usize].warnings = opened.warnings;
                self.screen = if slot == Slot::Draw {
                    Screen::Draw
                } else {
                    Screen::Compare
                };
            }
            Action::Start(slot, pattern) => {
                let colouring = self.editor(slot).draft().colouring.clone();
                self.begin(vec![(slot, Draft::new(pattern).coloured(colouring))]);
            }
            Action::ColourPreset(index) => {
                let preset = &presets::COLOUR_PRESETS[index];
                let colouring = preset.colouring(&self.editor(Slot::Draw).draft().colouring);
                match preset.weave.and_then(presets::weave) {
                    Some(pattern) => {
                        self.begin(vec![(Slot::Draw, Draft::new(pattern).coloured(colouring))])
                    }
                    None => self.edit(Slot::Draw, Edit::Colouring(colouring)),
                }
            }
            Action::Focus(slot) => self.focus_on(slot),
            Action::Brush(colour) => self.brush = colour,
            Action::Sameness(sameness) => self.sameness = sameness,
            Action::Prefer(preferences) => self.preferences = preferences,
            Action::Collection(collection) => self.collection = Some(collection),
            Action::Scan(scan) => {
                if scan
                    .as_ref()
                    .is_some_and(|scan| scan.is_running && scan.tried == 0)
                {
                    (self.screen, self.tab) = (Screen::Collection, CollectionTab::Duplicates);
                }
                self.scan = scan;
            }
            Action::Busy(work) => self.busy = work,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(notice) => self.notices.retain(|shown| *shown != notice),
        }
    }

    fn focus_on(&mut self, slot: Slot) {
        if slot != Slot::Draw {
            self.focus = slot;
        }
    }

    fn edit(&mut self, slot: Slot, edit: Edit) {
        self.focus_on(slot);
        if edit != Edit::Release {
            self.outdate_notices(slot);
        }
        if let Edit::AddYarn(_, colour) | Edit::Recolour { new: colour, .. } = edit {
            self.brush = colour;
        }
        let options = EditOptions {
            brush: self.brush,
            moves_colours: self.preferences.moves_colours,
        };
        if let Err(cause) = self.editors[slot as usize].edit(edit, options) {
            self.notify(Notice::problem(cause));
        }
    }

    /// Once a weave changes, a refusal is old news, and Undo no longer brings back what a notice speaks of.
    fn outdate_notices(&mut self, slot: Slot) {
        self.notices.retain(
            |notice| !matches!(&notice.action, Some(NoticeAction::Undo(slots)) if slots.contains(&slot)),
        );
        self.drop_refusals();
    }

    fn drop_refusals(&mut self) {
        self.notices
            .retain(|notice| !notice.is_problem || notice.action.is_some());
    }

    fn notify(&mut self, notice: Notice) {
        self.notices
            .retain(|shown| !shown.is_passing() && *shown != notice);
        self.notices.push(notice);
        self.notices
            .drain(..self.notices.len().saturating_sub(MOST_NOTICES));
    }

    fn follow(&mut self, address: &str) {
        self.screen = link::screen_of(address).unwrap_or(self.screen);
        let link = match Link::parse(address) {
            Ok(link) => link,
            Err(error) => return self.notify(Notice::problem(error)),
        };
        match link.screen {
            Screen::Draw if address.contains('?') => self.view = link.view,
            Screen::Compare if address.contains('?') => self.sameness = link.sameness,
            Screen::Catalogue => self.query = link.query,
            Screen::Counts => self.counted = link.counted,
            Screen::Collection => self.tab = link.tab,
            _ => {}
        }
        // A link holds only cells and colours. When they are those of a draft at hand, that has its title and threading.
        let mut versions = Vec::new();
        for (slot, linked) in link.drafts {
            let is_linked = |version: &&Snapshot| {
                version.draft.pattern() == linked.pattern()
                    && version.draft.colouring == linked.colouring
            };
            let editor = self.editor(slot);
            if !is_linked(&editor.snapshot()) {
                let known = editor
                    .history()
                    .find(is_linked)
                    .map(|version| version.draft.clone());
                versions.push((slot, known.map_or(linked, Rc::unwrap_or_clone)));
            }
        }
        self.begin(versions);
    }

    fn begin(&mut self, drafts: Vec<(Slot, Draft)>) {
        let mut displaced = Vec::new();
        for (slot, draft) in drafts {
            self.outdate_notices(slot);
            self.last_drawing += 1;
            self.focus_on(slot);
            displaced.extend(self.editor(slot).snapshot().is_edited.then_some(slot));
            self.editors[slot as usize].replace(Snapshot {
                draft: Rc::new(draft),
                drawing: self.last_drawing,
                is_edited: false,
            });
        }
        if !displaced.is_empty() {
            self.notify(
                Notice::news("Your last drawing is saved under Collection.")
                    .offering(NoticeAction::Undo(displaced)),
            );
        }
    }
}
