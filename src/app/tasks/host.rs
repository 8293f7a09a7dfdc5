//! What tasks need of the world.

use std::rc::Rc;

use crate::app::{
    Action, AppState, Fallible, Memory, Report, StorageError, WorkerError, stored::Table, work::Job,
};

/// The browser, or a test's stand-in for it.
#[expect(async_fn_in_trait, reason = "the app has one thread")]
pub trait Host {
    /// The state as it is now.
    fn current(&self) -> Rc<AppState>;

    /// Applies an action and carries out its effects.
    fn act(&self, action: Action);

    fn report(&self, report: Report) {
        self.act(report.into());
    }

    /// Milliseconds since 1970.
    fn now(&self) -> u64;

    /// Has a worker do a job.
    async fn ask<J: Job>(&self, job: J) -> Result<J::Answer, WorkerError>;

    /// The same, for a job that can itself fail.
    async fn try_job<T, J: Job<Answer = Fallible<T>>>(&self, job: J) -> Fallible<T> {
        self.ask(job).await?
    }

    /// What the database holds. Tasks go through `reading`, which knows of unconfirmed writes.
    async fn read(
        &self,
        table: Table,
        keys: &[String],
    ) -> Result<Vec<Option<String>>, StorageError>;

    async fn keys(&self, table: Table) -> Result<Vec<String>, StorageError>;

    fn recall(&self, memory: Memory, key: &str) -> Option<String>;

    fn download(&self, name: &str, bytes: &[u8]);
}
