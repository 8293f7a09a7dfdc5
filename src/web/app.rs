//! The root: owns the studio, applies actions, and keeps the address and storage in step with it.

use std::rc::Rc;

use gloo::{
    events::EventListener,
    timers::callback::Timeout,
    utils::{document, window},
};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{
    commands,
    platform::{autosave, database, page, shelves, workers},
    shell,
};
use crate::studio::{Action, Bench, Edit, Notice, Preferences, Remedy, Slot, Studio, stored::Saver, work::Lane};

/// Larger drafts take long enough to encode that saving waits for a pause.
const MOST_CROSSINGS_SAVED_AT_ONCE: usize = 250_000;

/// What every view is given: the studio to read, and the way to send it actions.
#[derive(Clone)]
pub struct App {
    pub studio: Rc<Studio>,
    dispatch: Callback<Action>,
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
    pub fn act(&self, action: Action) {
        self.dispatch.emit(action);
    }

    pub fn notify(&self, notice: Notice) {
        self.act(Action::Notify(notice));
    }

    pub fn bench(&self, slot: Slot) -> &Bench {
        self.studio.bench(slot)
    }

    /// A callback that has the app at hand.
    pub fn with<T: 'static>(&self, run: impl Fn(&Self, T) + 'static) -> Callback<T> {
        let app = self.clone();
        Callback::from(move |value| run(&app, value))
    }

    pub fn on<T: 'static>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        self.dispatch.reform(action)
    }

    pub fn sends(&self, action: Action) -> Callback<()> {
        self.on(move |()| action.clone())
    }

    pub fn edits(&self, slot: Slot, edit: Edit) -> Callback<()> {
        self.sends(Action::Edit(slot, edit))
    }

    pub fn prefers<T: 'static>(&self, change: impl Fn(&mut Preferences, T) + 'static) -> Callback<T> {
        self.with(move |app, value| {
            let mut preferences = app.studio.preferences;
            change(&mut preferences, value);
            app.act(Action::Prefer(preferences));
        })
    }
}

pub fn start_page() {
    yew::set_custom_panic_hook(Box::new(|panic| page::show_failure(&panic.to_string())));
    spawn_local(async {
        let has_storage =
            database::open(|| _ = web_sys::Event::new("storage-opened").map(|event| window().dispatch_event(&event)))
                .await;
        let (mut saved, mut notices) = ([None, None, None], Vec::new());
        for slot in Slot::ALL {
            saved[slot as usize] = autosave::restore(slot).await.map_err(|notice| notices.push(notice)).unwrap_or(None);
        }
        notices.extend(
            (!has_storage).then(|| commands::storage_failure("this browser does not let the page store anything")),
        );
        let mut studio = Studio::new(saved, autosave::preferences(), page::random_below(1 << 50));
        notices.into_iter().for_each(|notice| studio.apply(Action::Notify(notice)));
        if let Some(root) = document().get_element_by_id("app") {
            yew::Renderer::<Root>::with_root_and_props(root, RootProps { studio: Rc::new(studio), has_storage })
                .render();
        }
    });
}

#[derive(Properties)]
struct RootProps {
    studio: Rc<Studio>,
    has_storage: bool,
}

impl PartialEq for RootProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.studio, &other.studio)
    }
}

enum Message {
    Act(Action),
    Save,
    SaveFailed(String),
    ReloadCollection,
}

struct Root {
    app: App,
    savers: [Saver; 3],
    save_timer: Option<Timeout>,
    has_told_of_failure: bool,
}

impl Component for Root {
    type Message = Message;
    type Properties = RootProps;

    fn create(context: &Context<Self>) -> Self {
        let (link, studio) = (context.link(), context.props().studio.clone());
        let listen = |target: &web_sys::EventTarget, event: &'static str, message: fn() -> Message| {
            let link = link.clone();
            EventListener::new(target, event, move |_| link.send_message(message())).forget();
        };
        listen(&window(), "hashchange", || Message::Act(Action::Follow(page::address())));
        listen(&window(), "beforeunload", || Message::Save);
        listen(&window(), "pagehide", || Message::Save);
        listen(&document(), "visibilitychange", || Message::Save);
        listen(&window(), "storage-opened", || Message::ReloadCollection);
        listen(&window(), "release-installed", || {
            Message::Act(Action::Notify(
                Notice::news("A new version of Weave Atlas is ready.").offering(Remedy::Reload),
            ))
        });
        let reload = link.callback(|()| Message::ReloadCollection);
        reload.emit(());
        shelves::on_change_elsewhere(move || reload.emit(()));
        [Lane::Quick, Lane::Heavy].into_iter().for_each(workers::advance);

        let savers = Slot::ALL.map(|slot| Saver::new(studio.bench(slot).version().clone()));
        let app = App { studio, dispatch: link.callback(Message::Act) };
        let mut root = Self { app, savers, save_timer: None, has_told_of_failure: !context.props().has_storage };
        root.apply(context, Action::Follow(page::opening_address()));
        root
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let is_shown = matches!(message, Message::Act(_));
        match message {
            Message::Act(action) => self.apply(context, action),
            Message::Save => Slot::ALL.into_iter().for_each(|slot| self.save(context, slot, true)),
            Message::SaveFailed(cause) if !std::mem::replace(&mut self.has_told_of_failure, true) => {
                self.app.notify(commands::storage_failure(&cause));
            }
            Message::SaveFailed(_) => {}
            Message::ReloadCollection => self.app.spawn(async |app| commands::reload_collection(&app).await),
        }
        is_shown
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! { <shell::Shell app={self.app.clone()} /> }
    }
}

impl Root {
    fn apply(&mut self, context: &Context<Self>, action: Action) {
        let before = self.app.studio.clone();
        let is_following = matches!(action, Action::Follow(_));
        Rc::make_mut(&mut self.app.studio).apply(action);
        let studio = self.app.studio.clone();

        if studio.preferences != before.preferences {
            autosave::save_preferences(&studio.preferences);
        }
        page::dress(studio.screen, studio.preferences.theme);
        if !Slot::ALL.iter().any(|&slot| studio.bench(slot).is_mid_gesture()) || is_following {
            let has_moved = (studio.screen, studio.query, studio.shelf) != (before.screen, before.query, before.shelf);
            let address = studio.address().unwrap_or_else(|| crate::studio::link::to_screen(studio.screen));
            page::show_address(&address, has_moved && !is_following);
        }
        if studio.screen != before.screen {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        for slot in Slot::ALL {
            let bench = studio.bench(slot);
            self.save(
                context,
                slot,
                !bench.is_mid_gesture() && bench.draft().size().crossings() <= MOST_CROSSINGS_SAVED_AT_ONCE,
            );
        }
        if !self.savers.iter().all(Saver::is_saved) {
            let link = context.link().clone();
            self.save_timer = Some(Timeout::new(400, move || link.send_message(Message::Save)));
        }
    }

    fn save(&mut self, context: &Context<Self>, slot: Slot, is_due: bool) {
        let saver = &mut self.savers[slot as usize];
        let mut writes = Vec::from_iter(saver.observe(self.app.bench(slot).version(), page::now()));
        if is_due {
            writes.extend(saver.flush(page::now()));
        }
        autosave::save(slot, writes, context.link().callback(Message::SaveFailed));
    }
}
