//! Holds the state, and carries out the effects of actions in the browser.
//!
//! This stands outside Yew, whose queue can wait on a timer.
//! So an edit is saved even if the tab closes before the edit is shown.

use std::{cell::RefCell, collections::HashMap, rc::Rc};

use gloo::timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::platform::{database, files, history, memory, other_tabs, page, workers};
use crate::app::{
    Action, AppState, Effect, Host, Memory, Preferences, Report, StorageError, Timer, WeaveView,
    WorkerError,
    stored::{ADDRESS_KEY, Table},
    work::Job,
};

thread_local! {
    static STATE: RefCell<Rc<AppState>> = RefCell::new(blank_state());
    static ON_CHANGE: RefCell<Callback<()>> = RefCell::default();
    static TIMERS: RefCell<HashMap<Timer, Timeout>> = RefCell::default();
}

/// What there is while the last visit's work is being read. It is never shown.
fn blank_state() -> Rc<AppState> {
    Rc::new(AppState::new("", Preferences::default()))
}

pub struct Browser;

impl Browser {
    pub fn begin_with(state: AppState) {
        STATE.set(Rc::new(state));
    }

    pub fn on_change(callback: Callback<()>) {
        ON_CHANGE.set(callback);
    }
}

impl Host for Browser {
    fn current(&self) -> Rc<AppState> {
        STATE.with_borrow(Rc::clone)
    }

    fn act(&self, action: Action) {
        let place = |state: &AppState| (state.screen, WeaveView::of(state.screen, state.view));
        let place_before = place(&self.current());
        let effects = STATE.with_borrow_mut(|state| Rc::make_mut(state).apply(action, page::now()));
        let state = self.current();
        page::set_title_and_theme(state.screen, state.preferences.theme);
        if place(&state) != place_before {
            page::scroll_to_top();
        }
        effects.into_iter().for_each(carry_out);
        ON_CHANGE.with_borrow(Callback::clone).emit(());
    }

    fn now(&self) -> u64 {
        page::now()
    }

    async fn ask<J: Job>(&self, job: J) -> Result<J::Answer, WorkerError> {
        workers::ask(job).await
    }

    async fn read(
        &self,
        table: Table,
        keys: &[String],
    ) -> Result<Vec<Option<String>>, StorageError> {
        database::read(table, keys).await
    }

    async fn keys(&self, table: Table) -> Result<Vec<String>, StorageError> {
        database::keys(table).await
    }

    fn recall(&self, memory: Memory, key: &str) -> Option<String> {
        memory::recall(memory, key)
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        files::download(name, bytes);
    }
}

fn carry_out(effect: Effect) {
    match effect {
        Effect::Write(batch) => spawn_local(async move {
            let outcome = database::write(batch.changes).await;
            let batch = batch.number;
            Browser.report(Report::Written { batch, outcome });
        }),
        Effect::Remember { memory, key, texts } => memory::remember(memory, &key, &texts),
        Effect::ShowAddress { entry, is_new } => {
            let is_shown = history::show(&entry, is_new);
            memory::remember(Memory::Tab, ADDRESS_KEY, &[history::address().into()]);
            if !is_shown {
                Browser.report(Report::AddressRefused { is_new });
            }
        }
        Effect::Wait {
            timer,
            milliseconds,
        } => {
            // The report may start this timer again, which must not drop it while it runs.
            let report = move || spawn_local(async move { Browser.report(Report::Elapsed(timer)) });
            TIMERS.with_borrow_mut(|all| all.insert(timer, Timeout::new(milliseconds, report)));
        }
        Effect::Run(task) => spawn_local(task.run(&Browser)),
        Effect::StopWorker => workers::stop(),
        Effect::CollectionStored => {
            other_tabs::tell_of_change();
            database::ask_to_persist();
        }
    }
}
