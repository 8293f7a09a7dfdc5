//! A browser for tests. Its storage fails, and its history refuses, when a test says so.

use std::{
    cell::{Cell, RefCell},
    collections::{BTreeMap, HashMap, HashSet},
    rc::Rc,
};

use futures::FutureExt;

use crate::app::{
    stored::{ADDRESS_KEY, Table},
    work::{Job, Request, WorkerState},
    *,
};

/// Nothing here really waits, so a task runs straight to its end.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    work.now_or_never().unwrap()
}

/// What all tabs share.
#[derive(Default)]
pub struct Browser {
    pub database: RefCell<BTreeMap<(Table, String), String>>,
    pub memory: RefCell<HashMap<String, String>>,
    pub refuses_writes: Cell<bool>,
    pub refuses_reads: Cell<bool>,
    pub refuses_addresses: Cell<bool>,
    /// The longest text that memory takes, if there is a limit.
    pub memory_limit: Cell<Option<usize>>,
    clock: Cell<u64>,
    visits: Cell<u64>,
}

pub struct Tab {
    pub browser: Rc<Browser>,
    pub memory: RefCell<HashMap<String, String>>,
    pub history: RefCell<Vec<HistoryEntry>>,
    pub address_changes: Cell<usize>,
    pub downloads: RefCell<Vec<Vec<u8>>>,
    place: Cell<usize>,
    timers: RefCell<HashSet<Timer>>,
    state: RefCell<Rc<AppState>>,
}

impl Tab {
    pub fn at(address: &str) -> Self {
        Self::in_browser(Rc::default(), address)
    }

    /// Another tab of the same browser.
    pub fn other(&self, address: &str) -> Self {
        Self::in_browser(self.browser.clone(), address)
    }

    pub fn in_browser(browser: Rc<Browser>, address: &str) -> Self {
        let tab = Self::unloaded(browser, address);
        tab.load();
        tab
    }

    pub fn unloaded(browser: Rc<Browser>, address: &str) -> Self {
        Self {
            browser,
            memory: RefCell::default(),
            history: RefCell::new(vec![HistoryEntry::new(address, None)]),
            address_changes: Cell::new(0),
            downloads: RefCell::default(),
            place: Cell::new(0),
            timers: RefCell::default(),
            state: RefCell::new(Rc::new(AppState::new("", Preferences::default()))),
        }
    }

    /// Loads the page with no warning to the one that was there, as after a crash.
    pub fn load(&self) {
        self.timers.take();
        self.state
            .replace(Rc::new(AppState::new("", Preferences::default())));
        let visit = self.browser.visits.replace(self.browser.visits.get() + 1);
        let (state, actions) = finish(tasks::start(self, &format!("v{visit}"), self.entry()));
        self.state.replace(Rc::new(state));
        actions.into_iter().for_each(|action| self.act(action));
    }

    pub fn reload(&self) {
        self.act(Action::Leave);
        self.load();
    }

    pub fn entry(&self) -> HistoryEntry {
        let entry = &self.history.borrow()[self.place.get()];
        HistoryEntry::new(&entry.address, Some(&entry.note()))
    }

    pub fn address(&self) -> String {
        self.entry().address
    }

    pub fn go_to(&self, address: &str) {
        self.push(HistoryEntry::new(address, None));
        self.act(Action::Follow(self.entry()));
    }

    pub fn go_back(&self) {
        self.place.set(self.place.get().saturating_sub(1));
        self.act(Action::Follow(self.entry()));
    }

    /// Lets ten seconds go by.
    pub fn wait(&self) {
        self.browser.clock.set(self.now() + 10_000);
        for timer in self.timers.take() {
            self.report(Report::Elapsed(timer));
        }
    }

    fn push(&self, entry: HistoryEntry) {
        let mut history = self.history.borrow_mut();
        history.truncate(self.place.get() + 1);
        self.place.set(history.len());
        history.push(entry);
    }

    fn memory_of(&self, memory: Memory) -> &RefCell<HashMap<String, String>> {
        match memory {
            Memory::Tab => &self.memory,
            Memory::Browser => &self.browser.memory,
        }
    }

    fn remember(&self, memory: Memory, key: &str, texts: &[Rc<str>]) {
        let limit = self.browser.memory_limit.get().unwrap_or(usize::MAX);
        let mut memory = self.memory_of(memory).borrow_mut();
        match texts.iter().find(|text| text.len() <= limit) {
            Some(text) => memory.insert(key.to_owned(), text.to_string()),
            None => memory.remove(key),
        };
    }

    fn write(&self, changes: &[Change]) -> Result<(), StorageError> {
        if self.browser.refuses_writes.get() {
            return Err(StorageError::Refused);
        }
        let mut database = self.browser.database.borrow_mut();
        for change in changes {
            let key = (change.table, change.key.clone());
            match &change.text {
                Some(text) => database.insert(key, text.to_string()),
                None => database.remove(&key),
            };
        }
        Ok(())
    }

    fn show(&self, entry: HistoryEntry, is_new: bool) {
        self.address_changes.set(self.address_changes.get() + 1);
        if self.browser.refuses_addresses.get() {
            self.report(Report::AddressRefused { is_new });
        } else if is_new {
            self.push(entry);
        } else {
            self.history.borrow_mut()[self.place.get()] = entry;
        }
        self.remember(Memory::Tab, ADDRESS_KEY, &[self.address().into()]);
    }

    fn carry_out(&self, effect: Effect) {
        match effect {
            Effect::Write(Batch { number, changes }) => self.report(Report::Written {
                batch: number,
                outcome: self.write(&changes),
            }),
            Effect::Remember { memory, key, texts } => self.remember(memory, &key, &texts),
            Effect::ShowAddress { entry, is_new } => self.show(entry, is_new),
            Effect::Wait { timer, .. } => _ = self.timers.borrow_mut().insert(timer),
            Effect::Run(task) => finish(task.run(self)),
            Effect::StopWorker | Effect::CollectionStored => {}
        }
    }

    fn readable(&self) -> Result<(), StorageError> {
        match self.browser.refuses_reads.get() {
            true => Err(StorageError::Unreadable),
            false => Ok(()),
        }
    }
}

impl Host for Tab {
    fn current(&self) -> Rc<AppState> {
        self.state.borrow().clone()
    }

    fn act(&self, action: Action) {
        self.browser.clock.set(self.now() + 1);
        let effects = Rc::make_mut(&mut self.state.borrow_mut()).apply(action, self.now());
        // As in a browser, tasks start only when the other effects have been carried out.
        let (tasks, others): (Vec<_>, Vec<_>) = effects
            .into_iter()
            .partition(|effect| matches!(effect, Effect::Run(_)));
        for effect in others.into_iter().chain(tasks) {
            self.carry_out(effect);
        }
    }

    fn now(&self) -> u64 {
        self.browser.clock.get()
    }

    /// Through bytes, as a real worker is asked.
    async fn ask<J: Job>(&self, job: J) -> Result<J::Answer, WorkerError> {
        let request = postcard::to_allocvec::<Request>(&job.into()).unwrap();
        let answer = WorkerState::new(|| 0.0).answer(&request).unwrap();
        Ok(postcard::from_bytes(&answer).unwrap())
    }

    async fn read(
        &self,
        table: Table,
        keys: &[String],
    ) -> Result<Vec<Option<String>>, StorageError> {
        self.readable()?;
        let database = self.browser.database.borrow();
        let text = |key: &String| database.get(&(table, key.clone())).cloned();
        Ok(keys.iter().map(text).collect())
    }

    async fn keys(&self, table: Table) -> Result<Vec<String>, StorageError> {
        self.readable()?;
        let database = self.browser.database.borrow();
        let own = database.keys().filter(|(place, _)| *place == table);
        Ok(own.map(|(_, key)| key.clone()).collect())
    }

    fn recall(&self, memory: Memory, key: &str) -> Option<String> {
        self.memory_of(memory).borrow().get(key).cloned()
    }

    fn download(&self, _: &str, bytes: &[u8]) {
        self.downloads.borrow_mut().push(bytes.to_vec());
    }
}
