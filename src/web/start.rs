//! Restores the state, connects it to the browser's events, and shows it.

use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::future::TimeoutFuture,
    utils::{document, window},
};
use wasm_bindgen_futures::spawn_local;
use web_sys::EventTarget;
use yew::prelude::*;

use super::{
    handle::App,
    host::Browser,
    platform::{history, other_tabs, page, workers},
    shell::Shell,
};
use crate::app::{Action, Host, Notice, Report, tasks, work::Lane};

const FIRST_SCREEN_MILLISECONDS: u32 = 500;

pub fn start_page() {
    yew::set_custom_panic_hook(Box::new(|panic| page::show_failure(&panic.to_string())));
    spawn_local(async {
        let visit = format!("{:x}", page::random_below(1 << 52));
        let entry = history::entry();
        let (state, actions) = tasks::start(&Browser, &visit, entry.clone()).await;
        // The user may have gone on to another address while storage was being read.
        let later_entry = Some(history::entry()).filter(|later| *later != entry);
        Browser::begin_with(state);
        for action in actions.into_iter().chain(later_entry.map(Action::Follow)) {
            Browser.act(action);
        }
        connect();
        if let Some(root) = document().get_element_by_id("app") {
            yew::Renderer::<Root>::with_root(root).render();
        }
        // Ready for the first file, but not in the way of the first screen.
        TimeoutFuture::new(FIRST_SCREEN_MILLISECONDS).await;
        workers::advance(Lane::Heavy);
    });
}

fn connect() {
    let on = |target: &EventTarget, event: &'static str, action: fn() -> Action| {
        EventListener::new(target, event, move |_| Browser.act(action())).forget();
    };
    on(&window(), "popstate", || Action::Follow(history::entry()));
    on(&window(), "release-installed", || {
        Action::Notify(Notice::NewRelease)
    });
    on(&window(), "pagehide", || Action::SaveNow);
    on(&document(), "visibilitychange", || Action::SaveNow);
    other_tabs::on_change(|| Browser.report(Report::StoredElsewhere));

    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "beforeunload", options, before_leaving).forget();
}

fn before_leaving(event: &Event) {
    Browser.act(Action::Leave);
    if Browser.current().is_unsafe_to_leave() {
        // The browser then asks the user.
        event.prevent_default();
    }
}

#[component]
fn Root() -> Html {
    let render = use_force_update();
    Browser::on_change(Callback::from(move |()| render.force_update()));
    html! {
        <Shell app={App::latest()} />
    }
}
