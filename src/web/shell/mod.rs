//! What surrounds every screen: the menu, the buttons that act on the weave at hand, dialogs and notices.

mod export;
mod help;
mod listeners;
mod notices;
mod share;

use yew::prelude::*;

use super::{
    commands,
    handle::{App, AppProps},
    hooks::{sets, setting},
    parts::{Button, FileButton, Icon, NamingDialog},
    screens,
};
use crate::app::{Action, Edit, Screen};

#[derive(Clone, PartialEq)]
pub enum Overlay {
    Export,
    Keep,
    Help,
    Share(share::Obstacle),
}

#[component]
pub fn Shell(AppProps { app }: &AppProps) -> Html {
    let open = use_state(|| None::<Overlay>);
    let is_dropping = listeners::use_page_listeners(app, setting(&open));
    let (screen, on_close) = (app.state.screen, sets(&open, None));
    let item = |item: Screen| {
        let is_current =
            item == screen || (item == Screen::Draw && !Screen::MENU.contains(&screen));
        html! {
            <a href={app.state.menu_address(item)} aria-current={is_current.then_some("page")}>
                { item.title() }
            </a>
        }
    };
    // In Compare the buttons say which side they mean.
    let side = if screen == Screen::Compare {
        format!(" {}", app.state.active_slot().key().to_ascii_uppercase())
    } else {
        String::new()
    };
    let obstacle = setting(&open).reform(|obstacle| Some(Overlay::Share(obstacle)));
    let dialog = match (*open).clone() {
        None => Html::default(),
        Some(Overlay::Export) => html! { <export::ExportDialog app={app.clone()} {on_close} /> },
        Some(Overlay::Keep) => keep_dialog(app, on_close),
        Some(Overlay::Help) => help::dialog(app, on_close),
        Some(Overlay::Share(obstacle)) => share::dialog(app, obstacle, on_close),
    };
    html! {
        <div class={classes!("shell", is_dropping.then_some("dropping"))}>
            <header class="top">
                <span class="brand">{ "Weave Atlas" }</span>
                <nav aria-label="Screens">{ for Screen::MENU.map(item) }</nav>
                <div class="row tight actions">
                    <FileButton
                        label="Open"
                        takes_many=true
                        on_files={app.with(|app, files| listeners::receive(app, None, files))}
                    />
                    if !screen.slots().is_empty() {
                        { Button::new(format!("Export{side}"), sets(&open, Some(Overlay::Export))).view() }
                    }
                    if screen != Screen::Collection {
                        { Button::new("Copy link", app.with(move |app, ()| share::copy_link(app, obstacle.clone()))).view() }
                    }
                    if !screen.slots().is_empty() {
                        { Button::new(format!("Keep{side}"), sets(&open, Some(Overlay::Keep))).primary().view() }
                    }
                </div>
                <span class="help">
                    { Button::new("Help and shortcuts", sets(&open, Some(Overlay::Help))).icon(Icon::HELP).view() }
                </span>
            </header>
            <main>{ screens::view(app.clone()) }</main>
            <div>{ dialog }</div>
            { notices::view(app) }
        </div>
    }
}

fn keep_dialog(app: &App, on_close: Callback<()>) -> Html {
    let slot = app.state.active_slot();
    let draft = app.editor(slot).draft();
    let on_save = app.with(move |app, (title, notes): (String, String)| {
        let mut draft = (**app.editor(slot).draft()).clone();
        (draft.metadata.title, draft.metadata.notes) = (title.clone(), notes.clone());
        app.act(Action::Edit(slot, Edit::Describe { title, notes }));
        commands::keep(app, draft, None);
    });
    let name = match draft.metadata.title.as_str() {
        "" => draft
            .pattern()
            .name()
            .map_or_else(|| format!("{:#} weave", draft.size()), |name| name.text),
        title => title.to_owned(),
    };
    html! {
        <NamingDialog
            title="Keep in your collection"
            verb="Keep"
            {name}
            notes={draft.metadata.notes.clone()}
            {on_save}
            {on_close}
        />
    }
}
