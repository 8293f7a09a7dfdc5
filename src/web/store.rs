//! Owns the state, applies actions, and keeps the address and storage in step.
//!
//! This stands outside Yew, whose queue can wait on a timer: an edit is saved even if the tab closes before it is shown.

use std::rc::Rc;

use gloo::{timers::callback::Timeout, utils::window};
use yew::Callback;

use super::platform::{autosave, page};
use crate::app::{Action, AppState, Slot, link, stored::Saver};

/// Larger drafts take long enough to encode that saving waits for a pause.
const MOST_CROSSINGS_SAVED_AT_ONCE: usize = 250_000;
const PAUSE_MILLISECONDS: u32 = 400;

pub struct Store {
    pub state: Rc<AppState>,
    savers: [Saver; 3],
    save_timer: Option<Timeout>,
    pub on_change: Callback<()>,
    pub on_pause: Callback<()>,
    pub on_save_failure: Callback<String>,
}

impl Store {
    pub fn new(state: Rc<AppState>) -> Self {
        Self {
            savers: Slot::ALL.map(|slot| Saver::new(state.editor(slot).snapshot().clone())),
            state,
            save_timer: None,
            on_change: Callback::noop(),
            on_pause: Callback::noop(),
            on_save_failure: Callback::noop(),
        }
    }

    pub fn apply(&mut self, action: Action) {
        let before = self.state.clone();
        let is_following = matches!(action, Action::Follow(_));
        Rc::make_mut(&mut self.state).apply(action);
        let state = self.state.clone();

        if state.preferences != before.preferences {
            autosave::save_preferences(&state.preferences);
        }
        page::set_title_and_theme(state.screen, state.preferences.theme);
        if !Slot::ALL
            .iter()
            .any(|&slot| state.editor(slot).is_mid_gesture())
            || is_following
        {
            let has_moved =
                (state.screen, state.query, state.tab) != (before.screen, before.query, before.tab);
            let address = state
                .address()
                .unwrap_or_else(|| link::to_screen(state.screen));
            page::show_address(&address, has_moved && !is_following);
        }
        if state.screen != before.screen {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        for slot in Slot::ALL {
            let editor = state.editor(slot);
            self.save(
                slot,
                !editor.is_mid_gesture()
                    && editor.draft().size().crossings() <= MOST_CROSSINGS_SAVED_AT_ONCE,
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
            Vec::from_iter(saver.observe(self.state.editor(slot).snapshot(), page::now()));
        if is_due {
            writes.extend(saver.flush(page::now()));
        }
        autosave::save(slot, writes, self.on_save_failure.clone());
    }
}
