use std::{
    cell::{RefCell, RefMut},
    rc::Rc,
};

use yew::prelude::*;

use super::store::Store;
use crate::app::{Action, AppState, Edit, Editor, Notice, Preferences, Slot};

/// What every view is given: the state to read, and the way to send it actions.
#[derive(Clone)]
pub struct App {
    pub state: Rc<AppState>,
    store: Rc<RefCell<Store>>,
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
    pub fn new(state: AppState) -> Self {
        let state = Rc::new(state);
        Self {
            store: Rc::new(RefCell::new(Store::new(state.clone()))),
            state,
        }
    }

    pub(super) fn store(&self) -> RefMut<'_, Store> {
        self.store.borrow_mut()
    }

    /// With the state as it is now, which may be ahead of what has been rendered.
    pub fn latest(&self) -> Self {
        Self {
            state: self.store().state.clone(),
            store: self.store.clone(),
        }
    }

    pub fn act(&self, action: Action) {
        self.store().apply(action);
    }

    pub fn notify(&self, notice: Notice) {
        self.act(Action::Notify(notice));
    }

    pub fn editor(&self, slot: Slot) -> &Editor {
        self.state.editor(slot)
    }

    /// A callback that has the latest app at hand.
    pub fn with<T: 'static>(&self, run: impl Fn(&Self, T) + 'static) -> Callback<T> {
        let app = self.clone();
        Callback::from(move |value| run(&app.latest(), value))
    }

    pub fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let app = self.clone();
        Callback::from(move |value| app.act(action(value)))
    }

    pub fn sends(&self, action: Action) -> Callback<()> {
        self.on(move |()| action.clone())
    }

    pub fn edits(&self, slot: Slot, edit: Edit) -> Callback<()> {
        self.sends(Action::Edit(slot, edit))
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
