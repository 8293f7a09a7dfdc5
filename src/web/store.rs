//! Owns the studio, applies actions, and keeps the address and storage in step.
//!
//! This stands outside Yew, whose queue can wait on a timer: an edit is saved even if the tab closes before it is shown.

use std::rc::Rc;

use gloo::{timers::callback::Timeout, utils::window};
use yew::Callback;

use super::platform::{autosave, page};
use crate::studio::{Action, Slot, Studio, link, stored::Saver};

/// Larger drafts take long enough to encode that saving waits for a pause.
const MOST_CROSSINGS_SAVED_AT_ONCE: usize = 250_000;
const PAUSE_MILLISECONDS: u32 = 400;

pub struct Store {
    pub studio: Rc<Studio>,
    savers: [Saver; 3],
    save_timer: Option<Timeout>,
    pub on_change: Callback<()>,
    pub on_pause: Callback<()>,
    pub on_save_failure: Callback<String>,
}

impl Store {
    pub fn new(studio: Rc<Studio>) -> Self {
        Self {
            savers: Slot::ALL.map(|slot| Saver::new(studio.bench(slot).version().clone())),
            studio,
            save_timer: None,
            on_change: Callback::noop(),
            on_pause: Callback::noop(),
            on_save_failure: Callback::noop(),
        }
    }

    pub fn apply(&mut self, action: Action) {
        let before = self.studio.clone();
        let is_following = matches!(action, Action::Follow(_));
        Rc::make_mut(&mut self.studio).apply(action);
        let studio = self.studio.clone();

        if studio.preferences != before.preferences {
            autosave::save_preferences(&studio.preferences);
        }
        page::dress(studio.screen, studio.preferences.theme);
        if !Slot::ALL
            .iter()
            .any(|&slot| studio.bench(slot).is_mid_gesture())
            || is_following
        {
            let has_moved = (studio.screen, studio.query, studio.shelf)
                != (before.screen, before.query, before.shelf);
            let address = studio
                .address()
                .unwrap_or_else(|| link::to_screen(studio.screen));
            page::show_address(&address, has_moved && !is_following);
        }
        if studio.screen != before.screen {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        for slot in Slot::ALL {
            let bench = studio.bench(slot);
            self.save(
                slot,
                !bench.is_mid_gesture()
                    && bench.draft().size().crossings() <= MOST_CROSSINGS_SAVED_AT_ONCE,
            );
        }
        if !self.savers.iter().all(Saver::is_saved) {
            let on_pause = self.on_pause.clone();
            self.save_timer = Some(Timeout::new(PAUSE_MILLISECONDS, move || on_pause.emit(())));
        }
        self.on_change.emit(());
    }

    pub fn save_all(&mut self) {
        Slot::ALL.into_iter().for_each(|slot| self.save(slot, true));
    }

    fn save(&mut self, slot: Slot, is_due: bool) {
        let saver = &mut self.savers[slot as usize];
        let mut writes =
            Vec::from_iter(saver.observe(self.studio.bench(slot).version(), page::now()));
        if is_due {
            writes.extend(saver.flush(page::now()));
        }
        autosave::save(slot, writes, self.on_save_failure.clone());
    }
}
