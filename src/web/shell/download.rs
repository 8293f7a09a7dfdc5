//! Downloading from a dialog.

use yew::prelude::*;

use crate::{
    app::{Task, work::Product},
    web::{handle::App, hooks::chain},
};

/// Downloads the weave at hand. The dialog is closed first, so as not to hide progress or failure.
pub fn close_and_download(app: &App, product: Product, on_close: &Callback<()>) -> Callback<()> {
    let slot = app.state.active_slot();
    let download = app.runs(Task::Export(slot, product));
    chain(on_close.clone(), &download)
}
