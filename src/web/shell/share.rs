//! Copy link, and what to send when a link will not do.

use yew::prelude::*;

use super::export::{cloth_picture, download};
use crate::{
    app::{Notice, work::Product},
    formats::Format,
    web::{
        handle::App,
        parts::{Button, Dialog},
        platform::page,
    },
};

#[derive(Clone, PartialEq)]
pub enum Obstacle {
    TooLarge,
    /// With the link, which works on this computer alone.
    Private(String),
    /// The browser would not copy this link.
    Clipboard(String),
}

pub fn copy_link(app: &App, on_obstacle: Callback<Obstacle>) {
    match app.state.address().map(|address| page::full_link(&address)) {
        None => on_obstacle.emit(Obstacle::TooLarge),
        Some(link) if page::is_private() => on_obstacle.emit(Obstacle::Private(link)),
        Some(link) => copy(
            app,
            link.clone(),
            Callback::from(move |()| on_obstacle.emit(Obstacle::Clipboard(link.clone()))),
        ),
    }
}

fn copy(app: &App, link: String, on_refusal: Callback<()>) {
    app.spawn(async move |app| {
        if page::copy(&link).await {
            app.notify(Notice::news("Link copied."))
        } else {
            on_refusal.emit(())
        }
    });
}

pub fn dialog(app: &App, obstacle: Obstacle, on_close: Callback<()>) -> Html {
    let (title, reason, link) = match obstacle {
        Obstacle::TooLarge => (
            "Too large for a link",
            "This draft does not fit in a link. Reduce it to its repeat, or send it as a file.",
            None,
        ),
        Obstacle::Private(link) => (
            "This link works only here",
            "Weave Atlas is running on your own computer, so a link to it is useless to anyone else.",
            Some(link),
        ),
        Obstacle::Clipboard(link) => (
            "Copy this link",
            "The browser would not copy the link, so select it below and copy it yourself.",
            Some(link),
        ),
    };
    let slot = app.state.active_slot();
    let picture = cloth_picture(
        app.editor(slot).draft().size(),
        app.state.preferences.layout,
    );
    let own_use = link.map(|link| {
        let (copied, on_close) = (link.clone(), on_close.clone());
        let copy_anyway = app.with(move |app, ()| {
            on_close.emit(());
            copy(
                app,
                copied.clone(),
                app.with(|app, ()| {
                    app.notify(Notice::problem(
                        "the browser would not copy the link: copy it from the address bar",
                    ))
                }),
            );
        });
        html! {
            <div class="row ruled">
                <input class="grow" type="text" readonly=true aria-label="Link" value={link} />
                { Button::new("Copy it anyway", copy_anyway).view() }
            </div>
        }
    });
    html! {
        <Dialog {title} on_close={on_close.clone()}>
            <p>{ reason }</p>
            if !app.state.screen.slots().is_empty() {
                <p>
                    { "A picture shows anyone the cloth, and every weaving program opens a WIF." }
                </p>
                <div class="row">
                    { download(app, "Download a picture", (slot, picture), &on_close).primary().view() }
                    { download(app, "Download a WIF", (slot, Product::File(Format::Wif)), &on_close).primary().view() }
                </div>
            }
            { for own_use }
        </Dialog>
    }
}
