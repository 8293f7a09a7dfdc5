//! IndexedDB as tables of text by key. A connection that fails is dropped and opened again.

use std::{cell::RefCell, future::IntoFuture, pin::pin, rc::Rc};

use futures::{
    FutureExt, StreamExt,
    channel::{mpsc, oneshot},
    future::{Either, LocalBoxFuture, Shared, select},
};
use gloo::{timers::future::TimeoutFuture, utils::window};
use idb::{
    Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode,
};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use crate::app::{Change, StorageError, stored::Table};

const MILLISECONDS_TO_OPEN: u32 = 3_000;
const MILLISECONDS_TO_ANSWER: u32 = 20_000;

type Outcome<T> = Result<T, StorageError>;
/// All who need the database wait on one opening, and go on in the order in which they came.
type Connection = Shared<LocalBoxFuture<'static, Outcome<Rc<Database>>>>;

thread_local! {
    static CONNECTION: RefCell<Option<Connection>> = const { RefCell::new(None) };
}

/// Runs work in a task of its own, since a request that is dropped half-way throws.
async fn within<T: 'static>(
    milliseconds: u32,
    work: impl Future<Output = Outcome<T>> + 'static,
) -> Outcome<T> {
    let (done, answer) = oneshot::channel();
    spawn_local(async move { _ = done.send(work.await) });
    match select(answer, pin!(TimeoutFuture::new(milliseconds))).await {
        Either::Left((Ok(outcome), _)) => outcome,
        _ => Err(StorageError::Silent),
    }
}

async fn connection() -> Outcome<Rc<Database>> {
    let begin = || {
        let opening = async { open().await.map_err(|_| StorageError::Denied) };
        within(MILLISECONDS_TO_OPEN, opening).boxed_local().shared()
    };
    let connection = CONNECTION.with_borrow_mut(|slot| slot.get_or_insert_with(begin).clone());
    let outcome = connection.clone().await;
    if outcome.is_err() {
        // Tasks that read several tables in a row should not each wait again.
        spawn_local(async move {
            TimeoutFuture::new(300).await;
            CONNECTION
                .with_borrow_mut(|slot| slot.take_if(|it| it.peek().is_some_and(Result::is_err)));
        });
    }
    outcome
}

async fn open() -> Result<Rc<Database>, idb::Error> {
    // With no version named, a database that a later release has upgraded still opens.
    let mut request = Factory::new()?.open("weave-atlas", None)?;
    request.on_upgrade_needed(|event| {
        if let Ok(database) = event.database() {
            for name in Table::STORES {
                _ = database.create_object_store(name, ObjectStoreParams::new());
            }
        }
    });
    let mut database = request.await?;
    // Another tab cannot upgrade the database while this one holds it.
    database.on_version_change(|_| spawn_local(async { disconnect() }));
    Ok(Rc::new(database))
}

fn disconnect() {
    let Some(connection) = CONNECTION.take() else {
        return;
    };
    if let Some(Ok(database)) = connection.peek() {
        database.close();
    }
}

async fn transaction(stores: &[&str], mode: TransactionMode) -> Outcome<Transaction> {
    if let Ok(transaction) = connection().await?.transaction(stores, mode) {
        return Ok(transaction);
    }
    // The browser has closed the connection.
    disconnect();
    let transaction = connection().await?.transaction(stores, mode);
    transaction.map_err(|_| StorageError::Denied)
}

/// All of the changes are stored, or none.
pub async fn write(changes: Rc<[Change]>) -> Outcome<()> {
    let writing = async move {
        let mut transaction = transaction(&Table::STORES, TransactionMode::ReadWrite).await?;
        if changes
            .iter()
            .any(|change| apply(&transaction, change).is_err())
        {
            _ = transaction.abort();
            return Err(StorageError::Refused);
        }
        let (completed, mut outcome) = mpsc::unbounded();
        let aborted = completed.clone();
        transaction.on_complete(move |_| _ = completed.unbounded_send(Ok(())));
        transaction.on_abort(move |_| _ = aborted.unbounded_send(Err(StorageError::Refused)));
        // Asked for at once, the commit goes through even if the page closes now.
        // The transaction holds the listeners, so it must outlive the wait.
        let _transaction = transaction.commit().map_err(|_| StorageError::Refused)?;
        outcome.next().await.unwrap_or(Err(StorageError::Refused))
    };
    within(MILLISECONDS_TO_ANSWER, writing).await
}

fn apply(transaction: &Transaction, change: &Change) -> Result<(), idb::Error> {
    let store = transaction.object_store(change.table.place().0)?;
    let key = stored_key(change.table, &change.key);
    match &change.text {
        Some(text) => store.put(&JsValue::from(&**text), Some(&key)).map(drop),
        None => store.delete(key).map(drop),
    }
}

fn stored_key(table: Table, key: &str) -> JsValue {
    format!("{}{key}", table.place().1).into()
}

async fn query<T: 'static>(
    table: Table,
    query: impl AsyncFnOnce(ObjectStore) -> Result<T, idb::Error> + 'static,
) -> Outcome<T> {
    let reading = async move {
        let name = table.place().0;
        let transaction = transaction(&[name], TransactionMode::ReadOnly).await?;
        let answer = async { query(transaction.object_store(name)?).await };
        answer.await.map_err(|_| StorageError::Unreadable)
    };
    within(MILLISECONDS_TO_ANSWER, reading).await
}

/// Whatever is not text is damaged, and is reported as such when it is decoded.
fn text(value: JsValue) -> String {
    let as_json = || js_sys::JSON::stringify(&value).ok()?.as_string();
    value.as_string().or_else(as_json).unwrap_or_default()
}

pub async fn read(table: Table, keys: &[String]) -> Outcome<Vec<Option<String>>> {
    let keys: Vec<JsValue> = keys.iter().map(|key| stored_key(table, key)).collect();
    query(table, async move |store| {
        let request = |key| store.get(key).map(IntoFuture::into_future);
        let requests: Result<Vec<_>, _> = keys.into_iter().map(request).collect();
        let mut values = Vec::new();
        for request in requests? {
            values.push(request.await);
        }
        values
            .into_iter()
            .map(|value| Ok(value?.map(text)))
            .collect()
    })
    .await
}

pub async fn keys(table: Table) -> Outcome<Vec<String>> {
    let all = query(table, async |store| store.get_all_keys(None, None)?.await).await?;
    let own = |key: String| key.strip_prefix(table.place().1).map(str::to_owned);
    Ok(all.into_iter().map(text).filter_map(own).collect())
}

/// Without this the browser may clear the database when its disk runs low.
pub fn ask_to_persist() {
    let storage = window().navigator().storage();
    if !storage.is_undefined() {
        _ = storage.persist();
    }
}
