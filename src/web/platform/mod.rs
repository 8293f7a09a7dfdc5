pub mod autosave;
pub mod canvas;
pub mod collection_store;
pub mod database;
pub mod files;
pub mod page;
pub mod worker_side;
pub mod workers;
