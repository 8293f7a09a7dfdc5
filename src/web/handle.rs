//! What every view is given: the state to read, and the way to send it actions.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::host::Browser;
use crate::app::{
    Action, AppState, Edit, Editor, Fallible, Host, Incoming, Notice, Preferences, Slot, Task,
};

#[derive(Clone)]
pub struct App {
    /// The state as it was rendered.
    pub state: Rc<AppState>,
}

#[derive(Properties, PartialEq)]
pub struct AppProps {
    pub app: App,
}

impl yew::html::ImplicitClone for App {}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl App {
    /// With the state as it is now, which may be ahead of what has been rendered.
    pub fn latest() -> Self {
        Self {
            state: Browser.current(),
        }
    }

    pub fn editor(&self, slot: Slot) -> &Editor {
        self.state.editor(slot)
    }

    pub fn act(&self, action: Action) {
        Browser.act(action);
    }

    pub fn notify(&self, notice: Notice) {
        self.act(Action::Notify(notice));
    }

    pub fn run(&self, task: Task) {
        self.act(Action::Run(task));
    }

    /// Opens a stored weave, or says why it cannot be read.
    pub fn open(&self, slot: Slot, incoming: Fallible<Incoming>) {
        match incoming {
            Ok(incoming) => self.act(Action::Open(slot, incoming)),
            Err(cause) => self.notify(Notice::Unopened(cause)),
        }
    }

    pub fn spawn(&self, work: impl AsyncFnOnce(Self) + 'static) {
        let app = self.clone();
        spawn_local(async move { work(app).await });
    }

    /// A callback that has the latest app at hand.
    pub fn with<T: 'static>(&self, run: impl Fn(&Self, T) + 'static) -> Callback<T> {
        Callback::from(move |value| run(&Self::latest(), value))
    }

    pub fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        Callback::from(move |value| Browser.act(action(value)))
    }

    pub fn sends(&self, action: Action) -> Callback<()> {
        self.on(move |()| action.clone())
    }

    pub fn edits(&self, slot: Slot, edit: Edit) -> Callback<()> {
        self.sends(Action::Edit(slot, edit))
    }

    pub fn runs(&self, task: Task) -> Callback<()> {
        self.sends(Action::Run(task))
    }

    pub fn prefers<T: 'static>(
        &self,
        change: impl Fn(&mut Preferences, T) + 'static,
    ) -> Callback<T> {
        self.with(move |app, value| {
            let mut preferences = app.state.preferences;
            change(&mut preferences, value);
            app.act(Action::Prefer(preferences));
        })
    }
}
