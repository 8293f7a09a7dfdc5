use std::{
    cell::{RefCell, RefMut},
    rc::Rc,
};

use yew::prelude::*;

use super::store::Store;
use crate::studio::{Action, Bench, Edit, Notice, Preferences, Slot, Studio};

/// What every view is given: the studio to read, and the way to send it actions.
#[derive(Clone)]
pub struct App {
    pub studio: Rc<Studio>,
    store: Rc<RefCell<Store>>,
}

#[derive(Properties, PartialEq)]
pub struct AppProps {
    pub app: App,
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.studio, &other.studio)
    }
}

impl App {
    pub fn new(studio: Studio) -> Self {
        let studio = Rc::new(studio);
        Self {
            store: Rc::new(RefCell::new(Store::new(studio.clone()))),
            studio,
        }
    }

    pub(super) fn store(&self) -> RefMut<'_, Store> {
        self.store.borrow_mut()
    }

    /// With the studio as it is now, which may be ahead of what has been rendered.
    pub fn latest(&self) -> Self {
        Self {
            studio: self.store().studio.clone(),
            store: self.store.clone(),
        }
    }

    pub fn act(&self, action: Action) {
        self.store().apply(action);
    }

    pub fn notify(&self, notice: Notice) {
        self.act(Action::Notify(notice));
    }

    pub fn bench(&self, slot: Slot) -> &Bench {
        self.studio.bench(slot)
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
            let mut preferences = app.studio.preferences;
            change(&mut preferences, value);
            app.act(Action::Prefer(preferences));
        })
    }
}
