pub mod autosave;
pub mod canvas;
pub mod database;
pub mod files;
pub mod page;
pub mod shelves;
pub mod worker_side;
pub mod workers;
