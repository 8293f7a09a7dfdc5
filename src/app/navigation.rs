//! Keeps the address in step with the state, and the state with Back, Forward and links.
//!
//! What is stored is the truth, and the address is a view of it.
//! An address may be late, or too short to hold a draft,
//! so each history entry also names its documents and where they are stored.

use serde::{Deserialize, Serialize};

use super::{
    AppState, Document, Effect, Id, Incoming, Notice, Screen, Slot, Task, Timer,
    link::{self, Link},
    saving::Urgency,
    stored::{Location, decode, encode},
};
use crate::{catalogue::Filter, draft::Draft};

/// Safari allows 100 changes of address in 30 seconds. These two keep within that.
const MILLISECONDS_A_CHANGE: u32 = 400;
const CHANGES_IN_A_BURST: u64 = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HistoryEntry {
    /// From the `#` on.
    pub address: String,
    pub(super) documents: Vec<NamedDocument>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct NamedDocument {
    pub slot: Slot,
    pub opening: Id,
    pub location: Option<Location>,
}

impl HistoryEntry {
    /// `note` is what [`Self::note`] gave when the entry was made, if the app made it.
    pub fn new(address: &str, note: Option<&str>) -> Self {
        Self {
            address: address.to_owned(),
            documents: note.and_then(|note| decode(note).ok()).unwrap_or_default(),
        }
    }

    /// What the browser keeps with the entry.
    pub fn note(&self) -> String {
        encode(&self.documents)
    }

    fn opening_in(&self, slot: Slot) -> Option<&Id> {
        let named = self.documents.iter().find(|named| named.slot == slot);
        named.map(|named| &named.opening)
    }
}

/// What the browser has been told.
#[derive(Clone, Debug, Default)]
pub(super) struct AddressBar {
    shown: Option<HistoryEntry>,
    needs_new_entry: bool,
    is_held: bool,
    /// The time by which the changes so far will all have been earned.
    paid_off_at: u64,
}

impl AddressBar {
    pub fn begin_entry(&mut self) {
        self.needs_new_entry = true;
    }

    /// Leaves the address alone until the user does something more.
    /// A reload that has begun would load the address from before, without its entry's note.
    pub fn hold(&mut self) {
        self.is_held = true;
    }

    fn may_change(&self, now: u64) -> bool {
        self.paid_off_at <= now + CHANGES_IN_A_BURST * u64::from(MILLISECONDS_A_CHANGE)
    }
}

impl AppState {
    /// The address of what is shown, or `None` if its weaves are too large for one.
    pub fn address(&self) -> Option<String> {
        match self.screen {
            Screen::Catalogue => Some(link::to_catalogue(&self.query)),
            Screen::Counts => Some(link::to_counts(self.counted)),
            Screen::Collection => Some(link::to_collection(self.tab)),
            screen => {
                let draft = |&slot: &Slot| (slot, &**self.editor(slot).draft());
                let drafts: Vec<_> = screen.slots().iter().map(draft).collect();
                link::to_drafts(screen, &drafts, self.sameness, self.view)
            }
        }
    }

    /// Where the menu leads: each screen as it was left, the catalogue within the loom's limits.
    pub fn menu_address(&self, screen: Screen) -> String {
        if screen != Screen::Catalogue {
            return link::to_view(screen, self.view);
        }
        link::to_catalogue(&self.query.filtered(Filter {
            max_shafts: self.preferences.loom_shafts,
            max_treadles: self.preferences.loom_treadles,
            ..self.query.filter
        }))
    }

    /// An entry that names the documents that are open now.
    pub(super) fn entry_at(&self, address: String, slots: &[Slot]) -> HistoryEntry {
        let named = |&slot: &Slot| NamedDocument {
            slot,
            opening: self.editor(slot).document().opening.clone(),
            location: self.savers[slot as usize].location().cloned(),
        };
        HistoryEntry {
            address,
            documents: slots.iter().map(named).collect(),
        }
    }

    pub(super) fn update_address(&mut self, urgency: Urgency, now: u64) {
        self.address_bar.is_held &= urgency == Urgency::Now;
        if self.address_bar.is_held {
            return;
        }
        let is_dragging = self.editors.iter().any(|editor| editor.is_mid_gesture());
        let bar = &self.address_bar;
        let can_wait = urgency == Urgency::Soon && bar.shown.is_some() && !bar.needs_new_entry;
        if can_wait && (is_dragging || !bar.may_change(now)) {
            return self.wait_for_pause(MILLISECONDS_A_CHANGE);
        }
        let address = self.address();
        let address = address.unwrap_or_else(|| link::to_view(self.screen, self.view));
        let entry = self.entry_at(address, self.screen.slots());
        let bar = &mut self.address_bar;
        let is_new = std::mem::take(&mut bar.needs_new_entry);
        if bar.shown.as_ref() != Some(&entry) {
            bar.paid_off_at = bar.paid_off_at.max(now) + u64::from(MILLISECONDS_A_CHANGE);
            bar.shown = Some(entry.clone());
            self.effects.push(Effect::ShowAddress { entry, is_new });
        }
    }

    pub(super) fn retry_address(&mut self, is_new: bool) {
        self.address_bar.shown = None;
        self.address_bar.needs_new_entry |= is_new;
        self.wait_for_pause(1_000);
    }

    pub(super) fn wait_for_pause(&mut self, milliseconds: u32) {
        let timer = Timer::Pause;
        self.effects.push(Effect::Wait {
            timer,
            milliseconds,
        });
    }

    pub(super) fn follow(&mut self, entry: HistoryEntry) {
        let must_be_read = |named: &NamedDocument| {
            let is_at_hand = self.version_of(named.slot, &named.opening).is_some();
            let location = named.location.clone().filter(|_| !is_at_hand)?;
            Some((named.slot, location))
        };
        let locations: Vec<_> = entry.documents.iter().filter_map(must_be_read).collect();
        if locations.is_empty() {
            return self.arrive(&entry, Vec::new());
        }
        self.effects
            .push(Effect::Run(Task::Revisit { entry, locations }));
    }

    /// The latest version of an opening that an editor still has.
    fn version_of(&self, slot: Slot, opening: &Id) -> Option<&Document> {
        self.find_version(slot, |version| version.opening == *opening)
    }

    fn find_version(&self, slot: Slot, test: impl Fn(&Document) -> bool) -> Option<&Document> {
        let editor = self.editor(slot);
        let mut versions = [editor.document()].into_iter().chain(editor.history());
        versions.find(|version| test(version))
    }

    pub(super) fn arrive(&mut self, entry: &HistoryEntry, stored: Vec<(Slot, Incoming)>) {
        self.address_bar.shown = None;
        self.address_bar.needs_new_entry = false;
        self.screen = link::screen_of(&entry.address).unwrap_or(self.screen);
        let link = match Link::parse(&entry.address) {
            Ok(link) => link,
            Err(error) => return self.notices.post(Notice::BrokenLink(error)),
        };
        // The menu's bare address leaves Compare as it was.
        let has_parameters = entry.address.contains('?');
        match link.screen {
            Screen::Draw => self.view = link.view,
            Screen::Compare if has_parameters => self.sameness = link.sameness,
            Screen::Catalogue => self.query = link.query,
            Screen::Counts => self.counted = link.counted,
            Screen::Collection => self.tab = link.tab,
            _ => {}
        }
        let mut documents = Vec::new();
        for &slot in link.screen.slots() {
            let stored = stored.iter().find(|(place, _)| *place == slot);
            let linked = link.drafts.iter().find(|(place, _)| *place == slot);
            let named = entry.opening_in(slot);
            let document = match (
                named.and_then(|id| self.version_of(slot, id)),
                stored,
                linked,
            ) {
                (Some(version), ..) => version.clone(),
                (_, Some((_, incoming)), _) => self.ids.open(incoming.clone()),
                (_, _, Some((_, draft))) => self.linked_document(slot, draft),
                _ => continue,
            };
            if document != *self.editor(slot).document() {
                documents.push((slot, document));
            }
        }
        self.replace_documents(documents);
    }

    /// A link leaves out notes and the like, so a draft at hand that it describes is better.
    fn linked_document(&mut self, slot: Slot, linked: &Draft) -> Document {
        let open = self.editor(slot).document();
        if link::describes(linked, &open.draft) {
            return open.clone();
        }
        let known = self.find_version(slot, |version| link::describes(linked, &version.draft));
        let draft = known.map_or(linked, |version| &version.draft).clone();
        self.ids.open(draft.into())
    }
}
