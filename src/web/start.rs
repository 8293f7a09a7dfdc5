//! Restores the state, connects it to the browser's events, and shows it.

use std::cell::Cell;

use gloo::{
    events::EventListener,
    utils::{document, window},
};
use wasm_bindgen_futures::spawn_local;
use web_sys::EventTarget;
use yew::prelude::*;

use super::{
    commands,
    handle::{App, AppProps},
    platform::{autosave, collection_store, database, page, workers},
    shell::Shell,
};
use crate::app::{Action, AppState, Notice, NoticeAction, Slot, work::Lane};

const STORAGE_OPENED: &str = "storage-opened";

pub fn start_page() {
    yew::set_custom_panic_hook(Box::new(|panic| page::show_failure(&panic.to_string())));
    [Lane::Quick, Lane::Heavy]
        .into_iter()
        .for_each(workers::advance);
    spawn_local(async {
        let announce =
            || _ = Event::new(STORAGE_OPENED).map(|event| window().dispatch_event(&event));
        let has_storage = database::open(announce).await;
        let (mut saved, mut notices) = ([None, None, None], Vec::new());
        for slot in Slot::ALL {
            saved[slot as usize] = autosave::restore(slot)
                .await
                .map_err(|notice| notices.push(notice))
                .unwrap_or(None);
        }
        notices.extend((!has_storage).then(|| commands::storage_failure(database::DENIED)));

        let app = App::new(AppState::new(
            saved,
            autosave::preferences(),
            page::random_below(1 << 50),
        ));
        connect(&app, has_storage);
        app.act(Action::Follow(page::address()));
        notices.into_iter().for_each(|notice| app.notify(notice));
        if let Some(root) = document().get_element_by_id("app") {
            yew::Renderer::<Root>::with_root_and_props(root, AppProps { app }).render();
        }
    });
}

fn connect(app: &App, has_storage: bool) {
    let listen = |target: &EventTarget, event: &'static str, callback: &Callback<()>| {
        let callback = callback.clone();
        EventListener::new(target, event, move |_| callback.emit(())).forget();
    };
    let save = app.with(|app, ()| app.store().save_all());
    let reload = app.with(|app, ()| app.spawn(async |app| commands::reload_collection(&app).await));
    let new_release =
        Notice::news("A new version of Weave Atlas is ready.").offering(NoticeAction::Reload);
    listen(
        &window(),
        "hashchange",
        &app.on(|()| Action::Follow(page::address())),
    );
    listen(&window(), "beforeunload", &save);
    listen(&document(), "visibilitychange", &save);
    listen(&window(), STORAGE_OPENED, &reload);
    listen(
        &window(),
        "release-installed",
        &app.sends(Action::Notify(new_release)),
    );
    reload.emit(());
    collection_store::on_change_elsewhere(move || reload.emit(()));

    let has_told = Cell::new(!has_storage);
    let tell = app.with(move |app, cause: String| {
        if !has_told.replace(true) {
            app.notify(commands::storage_failure(&cause));
        }
    });
    let mut store = app.store();
    (store.on_pause, store.on_save_failure) = (save, tell);
}

#[component]
fn Root(AppProps { app }: &AppProps) -> Html {
    let render = use_force_update();
    app.store().on_change = Callback::from(move |()| render.force_update());
    html! {
        <Shell app={app.latest()} />
    }
}
