//! IndexedDB as stores of text by key. What cannot be written is held in memory, so the tab goes on working.

use std::{cell::RefCell, collections::HashMap, future::IntoFuture, pin::pin, rc::Rc};

use futures::{
    StreamExt,
    channel::{mpsc, oneshot},
    future::{Either, select},
};
use gloo::timers::future::TimeoutFuture;
use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, TransactionMode};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use crate::app::work::Fallible;

#[derive(Clone, Copy)]
pub enum Table {
    Weaves,
    Cards,
    Drawings,
    Benches,
}

pub const DENIED: &str = "this browser does not let the page store anything";
const NAMES: [&str; 4] = ["weaves", "cards", "drawings", "benches"];

/// Text to put under a key, or `None` to delete it.
pub type Change = (Table, String, Option<String>);

thread_local! {
    static DATABASE: RefCell<Option<Rc<Database>>> = const { RefCell::new(None) };
    static UNWRITTEN: RefCell<[HashMap<String, Option<String>>; NAMES.len()]> = RefCell::default();
}

/// Whether it opened soon. One that opens later is still used from then on, and announced by `when_late`.
pub async fn open(when_late: impl FnOnce() + 'static) -> bool {
    let (done, opened) = oneshot::channel();
    spawn_local(async move {
        let database = connect().await.ok();
        let is_open = database.is_some();
        DATABASE.set(database.map(Rc::new));
        if done.send(is_open) == Err(true) {
            when_late();
        }
    });
    matches!(
        select(opened, pin!(TimeoutFuture::new(3_000))).await,
        Either::Left((Ok(true), _))
    )
}

async fn connect() -> Result<Database, idb::Error> {
    // With no version named, a database that a later release has upgraded still opens.
    let mut request = Factory::new()?.open("weave-atlas", None)?;
    request.on_upgrade_needed(|event| {
        for (database, name) in event
            .database()
            .iter()
            .flat_map(|database| NAMES.map(|name| (database, name)))
        {
            _ = database.create_object_store(name, ObjectStoreParams::new());
        }
    });
    let mut database = request.await?;
    database.on_version_change(|_| _ = DATABASE.take().inspect(|database| database.close()));
    Ok(database)
}

/// All of the changes are stored, or none.
pub async fn write(changes: Vec<Change>) -> Fallible<()> {
    let outcome = commit(&changes).await;
    UNWRITTEN.with_borrow_mut(|unwritten| {
        for (store, key, text) in changes {
            match outcome {
                Ok(()) => unwritten[store as usize].remove(&key),
                Err(_) => unwritten[store as usize].insert(key, text),
            };
        }
    });
    outcome
}

/// Whether what a key holds is only in memory.
pub fn is_unwritten(store: Table, key: &str) -> bool {
    UNWRITTEN.with_borrow(|unwritten| unwritten[store as usize].contains_key(key))
}

async fn commit(changes: &[Change]) -> Fallible<()> {
    const FULL: &str = "this browser’s storage is full or refuses to save";
    let database = DATABASE.with_borrow(Clone::clone).ok_or(DENIED)?;
    let mut transaction = database
        .transaction(&NAMES, TransactionMode::ReadWrite)
        .map_err(|_| DENIED)?;
    let apply = |(store, key, text): &Change| -> Result<(), idb::Error> {
        let (store, key) = (
            transaction.object_store(NAMES[*store as usize])?,
            JsValue::from(key),
        );
        match text {
            Some(text) => store.put(&text.into(), Some(&key)).map(drop),
            None => store.delete(key).map(drop),
        }
    };
    if changes.iter().try_for_each(apply).is_err() {
        _ = transaction.abort();
        return Err(FULL.to_owned());
    }
    let (completed, mut outcome) = mpsc::unbounded();
    let aborted = completed.clone();
    transaction.on_complete(move |_| _ = completed.unbounded_send(true));
    transaction.on_abort(move |_| _ = aborted.unbounded_send(false));
    if outcome.next().await == Some(true) {
        Ok(())
    } else {
        Err(FULL.to_owned())
    }
}

/// Reads in a task of its own, since a request that is dropped half-way throws. With no database, there is nothing.
async fn read<T: Default + 'static>(
    store: Table,
    query: impl AsyncFnOnce(ObjectStore) -> Result<T, idb::Error> + 'static,
) -> Fallible<T> {
    let Some(database) = DATABASE.with_borrow(Clone::clone) else {
        return Ok(T::default());
    };
    let (done, answer) = oneshot::channel();
    spawn_local(async move {
        let name = NAMES[store as usize];
        let reading = async {
            query(
                database
                    .transaction(&[name], TransactionMode::ReadOnly)?
                    .object_store(name)?,
            )
            .await
        };
        _ = done.send(reading.await.ok());
    });
    answer
        .await
        .ok()
        .flatten()
        .ok_or_else(|| "this browser’s storage cannot be read".to_owned())
}

fn text(value: JsValue) -> String {
    value
        .as_string()
        .or_else(|| js_sys::JSON::stringify(&value).ok()?.as_string())
        .unwrap_or_default()
}

pub async fn get(store: Table, keys: Vec<String>) -> Fallible<Vec<Option<String>>> {
    let wanted = keys.clone();
    let mut texts = read(store, async move |store| {
        let requests: Result<Vec<_>, _> = wanted
            .iter()
            .map(|key| store.get(JsValue::from(key)).map(IntoFuture::into_future))
            .collect();
        let mut values = Vec::new();
        for request in requests? {
            values.push(request.await);
        }
        values
            .into_iter()
            .map(|value| Ok(value?.map(text)))
            .collect::<Result<Vec<_>, _>>()
    })
    .await?;
    texts.resize(keys.len(), None);
    let newest = |(key, stored)| {
        UNWRITTEN.with_borrow(|unwritten| {
            unwritten[store as usize]
                .get(&key)
                .cloned()
                .unwrap_or(stored)
        })
    };
    Ok(keys.into_iter().zip(texts).map(newest).collect())
}

/// Every key, with its text if that is wanted and else an empty one.
pub async fn all(store: Table, with_texts: bool) -> Fallible<Vec<(String, String)>> {
    let mut all: Vec<(String, String)> = read(store, async move |store| {
        let keys = store.get_all_keys(None, None)?.await?;
        let values = if with_texts {
            store.get_all(None, None)?.await?
        } else {
            Vec::new()
        };
        Ok(keys
            .into_iter()
            .map(text)
            .zip(
                values
                    .into_iter()
                    .map(text)
                    .chain(std::iter::repeat(String::new())),
            )
            .collect())
    })
    .await?;
    UNWRITTEN.with_borrow(|unwritten| {
        let unwritten = &unwritten[store as usize];
        all.retain(|(key, _)| !unwritten.contains_key(key));
        all.extend(
            unwritten
                .iter()
                .filter_map(|(key, text)| Some((key.clone(), text.clone()?))),
        );
    });
    Ok(all)
}
