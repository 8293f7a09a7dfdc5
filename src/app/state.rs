//! All that the app knows, and how an action changes it.

use std::rc::Rc;

use super::{
    Action, Activity, Document, Edit, Editor, Effect, Incoming, Memory, Notice, Preferences, Query,
    Report, Screen, Slot, Task, Timer, View,
    collection::{Collection, CollectionTab, Scan},
    document::Ids,
    editor::EditOptions,
    loom::Looms,
    navigation::AddressBar,
    notice::Notices,
    presets,
    saving::{Outbox, Saver, Urgency},
    stored::{PREFERENCES_KEY, encode},
};
use crate::{
    draft::{Draft, Rgb},
    notation::names::NameContext,
    weave::{Sameness, Size},
};

#[derive(Clone, Debug)]
pub struct AppState {
    pub screen: Screen,
    pub view: View,
    pub brush: Rgb,
    pub sameness: Sameness,
    pub query: Query,
    /// The looms that are ticked for a sampler, in the order of their bands.
    pub ticked: Vec<Rc<Draft>>,
    pub counted: Option<Size>,
    pub preferences: Preferences,
    /// `None` until storage has answered.
    pub collection: Option<Rc<Collection>>,
    /// Grows whenever the collection, the earlier drawings or the bin should be read again.
    pub stored_revision: u64,
    pub tab: CollectionTab,
    pub scan: Option<Rc<Scan>>,
    pub busy: Option<Activity>,
    pub notices: Notices,
    pub(super) editors: [Editor; 3],
    pub(super) savers: [Saver; 3],
    pub(super) outbox: Outbox,
    pub(super) looms: Looms,
    pub(super) address_bar: AddressBar,
    pub(super) ids: Ids,
    /// What the action in hand has asked for so far.
    pub(super) effects: Vec<Effect>,
    focus: Slot,
}

impl AppState {
    /// A first visit. `visit` must differ for each loading of the page, in any tab.
    pub fn new(visit: &str, preferences: Preferences) -> Self {
        let mut ids = Ids::new(visit);
        let documents = Slot::ALL.map(|slot| ids.open(presets::first_draft(slot).into()));
        Self {
            screen: Screen::Draw,
            view: View::default(),
            brush: Rgb::MADDER,
            sameness: Sameness::default(),
            query: Query::opening(),
            ticked: Vec::new(),
            counted: None,
            preferences,
            collection: None,
            stored_revision: 0,
            tab: CollectionTab::default(),
            scan: None,
            busy: None,
            notices: Notices::default(),
            savers: documents.clone().map(Saver::saved),
            editors: documents.map(Editor::new),
            outbox: Outbox::default(),
            looms: Looms::default(),
            address_bar: AddressBar::default(),
            ids,
            effects: Vec::new(),
            focus: Slot::A,
        }
    }

    /// Starts an editor on what an earlier visit left there.
    pub(super) fn resume(&mut self, slot: Slot, document: Document) {
        self.savers[slot as usize] = Saver::resumed(document.clone());
        self.editors[slot as usize] = Editor::new(document);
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

    /// What a typed name means for a weave: its layout, size and colours.
    pub fn name_context(&self, slot: Slot) -> NameContext {
        let draft = self.editor(slot).draft();
        NameContext {
            flip: self.preferences.layout.flip(),
            size: Some(draft.size()),
            colouring: draft.colouring(),
        }
    }

    /// `now` is in milliseconds since 1970.
    pub fn apply(&mut self, action: Action, now: u64) -> Vec<Effect> {
        let page = self.page();
        let is_navigation = matches!(action, Action::Follow(_) | Action::Arrive(..));
        let urgency = match &action {
            Action::SaveNow | Action::Leave | Action::Report(Report::Elapsed(Timer::Pause)) => {
                Some(Urgency::Now)
            }
            Action::Report(Report::Scan(_) | Report::KeptAs { .. }) => Some(Urgency::Soon),
            Action::Report(_) | Action::Notify(_) | Action::Dismiss(_) | Action::AtLoom(..) => None,
            _ => Some(Urgency::Soon),
        };
        self.change(action, now);
        if urgency == Some(Urgency::Now) {
            self.store_waiting_weave(now);
        }
        if self.page() != page && !is_navigation {
            self.address_bar.begin_entry();
        }
        if let Some(urgency) = urgency {
            self.save_open_work(urgency, now);
            self.update_address(urgency, now);
        }
        std::mem::take(&mut self.effects)
    }

    /// A change of any of these makes a new history entry.
    fn page(&self) -> impl PartialEq + use<> {
        (self.screen, self.query.clone(), self.tab)
    }

    fn change(&mut self, action: Action, now: u64) {
        match action {
            Action::Follow(entry) => self.follow(entry),
            Action::Arrive(entry, stored) => self.arrive(&entry, stored),
            Action::Browse(query) => {
                self.notices.drop_refusals();
                self.screen = Screen::Catalogue;
                self.query = query;
            }
            Action::Tick(drafts) => self.ticked = drafts,
            Action::View(view) => self.view = view,
            Action::Count(size) => self.counted = Some(size),
            Action::Edit(slot, edit) => self.edit(slot, edit),
            Action::Open(slot, incoming) => {
                self.open(slot, incoming);
                self.screen = slot.screen();
            }
            Action::Start(slot, pattern) => {
                let colouring = self.editor(slot).draft().colouring();
                self.open(slot, Draft::new(pattern).coloured(&colouring).into());
            }
            Action::ColourPreset(index) => self.use_colour_preset(index),
            Action::Focus(slot) => self.focus_on(slot),
            Action::AtLoom(weave, action) => self.act_at_loom(&weave, action, now),
            Action::ShowLoom(incoming) => {
                if let Some(incoming) = incoming {
                    self.open(Slot::Draw, incoming);
                }
                self.screen = Screen::Loom;
            }
            Action::TakeOffLoom(id) => self.take_off_loom(&id),
            Action::Brush(colour) => self.brush = colour,
            Action::Sameness(sameness) => self.sameness = sameness,
            Action::Prefer(preferences) => self.prefer(preferences),
            Action::Notify(notice) => self.notices.post(notice),
            Action::Dismiss(notice) => self.notices.dismiss(&notice),
            Action::Run(task) => self.effects.push(Effect::Run(task)),
            Action::Stop => self.stop(),
            Action::SaveNow => self.retry_writes(),
            Action::Leave => {
                self.address_bar.hold();
                self.retry_writes();
            }
            Action::Report(report) => self.take(report),
        }
    }

    fn take(&mut self, report: Report) {
        match report {
            Report::Busy(activity) => self.busy = activity,
            Report::Collection(collection) => self.collection = Some(collection),
            Report::Scan(scan) => self.show_scan(scan),
            Report::Places {
                all,
                missed,
                read_at,
            } => {
                self.take_progress(all, read_at);
                self.store(missed, None);
            }
            Report::Store(changes, notice) => {
                self.store(changes, notice);
                self.read_collection_again();
            }
            Report::KeptAs { opening, id } => {
                for editor in &mut self.editors {
                    editor.reidentify(&opening, &id);
                }
            }
            Report::Written { batch, outcome } => self.take_outcome(batch, outcome),
            Report::StoredElsewhere => self.read_collection_again(),
            Report::AddressRefused { is_new } => self.retry_address(is_new),
            Report::Elapsed(Timer::Pause) => {}
            Report::Elapsed(Timer::Retry) => self.retry_writes(),
        }
    }

    pub(super) fn read_collection_again(&mut self) {
        self.stored_revision += 1;
        self.effects.push(Effect::Run(Task::ReadCollection));
    }

    fn focus_on(&mut self, slot: Slot) {
        if slot != Slot::Draw {
            self.focus = slot;
        }
    }

    fn prefer(&mut self, preferences: Preferences) {
        self.preferences = preferences;
        // Preferences are no one's work: if they cannot be stored, they last for the visit.
        self.effects.push(Effect::Remember {
            memory: Memory::Browser,
            key: PREFERENCES_KEY.to_owned(),
            texts: vec![encode(&self.preferences).into()],
        });
    }

    fn edit(&mut self, slot: Slot, edit: Edit) {
        self.focus_on(slot);
        if edit != Edit::Release {
            self.notices.outdate(slot);
        }
        if let Edit::AddStripe(_, colour) | Edit::Recolour { colour, .. } = edit {
            self.brush = colour;
        }
        let options = EditOptions {
            brush: self.brush,
            moves_colours: self.preferences.moves_colours,
        };
        let editor = &mut self.editors[slot as usize];
        let turns = matches!(edit, Edit::Transform(transform) if transform.transposes);
        match editor.edit(edit, options) {
            Err(cause) => self.notices.post(Notice::Refused(cause)),
            Ok(()) if turns && editor.draft().is_loom() && editor.question().is_none() => {
                self.notices.post(Notice::Turned);
            }
            Ok(()) => {}
        }
    }

    fn use_colour_preset(&mut self, index: usize) {
        let preset = &presets::COLOUR_PRESETS[index];
        let colouring = preset.colouring(&self.editor(Slot::Draw).draft().colouring());
        match preset.weave.and_then(presets::weave) {
            Some(pattern) => self.open(Slot::Draw, Draft::new(pattern).coloured(&colouring).into()),
            None => self.edit(Slot::Draw, Edit::Colouring(colouring)),
        }
    }

    fn open(&mut self, slot: Slot, mut incoming: Incoming) {
        let warnings = std::mem::take(&mut incoming.warnings);
        let document = self.ids.open(incoming);
        self.replace_documents(vec![(slot, document)]);
        self.editors[slot as usize].warnings = warnings;
    }

    pub(super) fn replace_documents(&mut self, documents: Vec<(Slot, Document)>) {
        let mut displaced = Vec::new();
        for (slot, document) in documents {
            self.notices.outdate(slot);
            self.focus_on(slot);
            let editor = &mut self.editors[slot as usize];
            if editor.document().is_edited() {
                displaced.push(slot);
            }
            editor.replace(document);
        }
        // While saving fails, the standing mark tells the truth and this would not.
        if !displaced.is_empty() && self.unsaved().is_none() {
            self.notices.post(Notice::Displaced(displaced));
        }
    }

    fn show_scan(&mut self, scan: Option<Rc<Scan>>) {
        let number = |scan: &Option<Rc<Scan>>| scan.as_ref().map(|scan| scan.number);
        if scan.is_some() && number(&scan) != number(&self.scan) {
            self.screen = Screen::Collection;
            self.tab = CollectionTab::Duplicates;
        }
        self.scan = scan;
    }

    fn stop(&mut self) {
        if let Some(scan) = self.scan.as_mut().filter(|scan| scan.is_running) {
            Rc::make_mut(scan).is_stopping = true;
        }
        self.effects.push(Effect::StopWorker);
    }
}
