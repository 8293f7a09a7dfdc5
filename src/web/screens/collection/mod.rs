mod duplicates;
mod earlier;
mod groups;
mod kept;

use yew::prelude::*;

use crate::{
    app::{collection::CollectionTab, link},
    catalogue::grouped,
    render::words::counted,
    web::{
        commands,
        handle::App,
        parts::{Button, FileButton, failure},
        platform::files::Incoming,
    },
};

pub fn view(app: &App) -> Html {
    let Some(collection) = &app.state.collection else {
        return html! {
            <div class="stack">
                <h1>{ "Your collection" }</h1>
                <p class="hint progress">{ "Opening…" }</p>
            </div>
        };
    };
    let tabs = [
        (
            CollectionTab::Kept,
            format!("Kept ({})", grouped(collection.cards().len())),
        ),
        (CollectionTab::Duplicates, "Duplicates".to_owned()),
        (CollectionTab::Earlier, "Earlier drawings".to_owned()),
    ];
    let tab = |(tab, name): (CollectionTab, String)| {
        html! {
            <a
                class="button"
                href={link::to_collection(tab)}
                aria-current={(tab == app.state.tab).then_some("true")}
            >
                { name }
            </a>
        }
    };
    let back_up = app.with(|app, ()| commands::back_up(app, false));
    let unreadable = collection.unreadable.first().map(|cause| {
        let count = counted(collection.unreadable.len(), "stored weave");
        failure(
            &format!("{count} cannot be read and will be left untouched: {cause}"),
            Some(Button::new("Back up everything", back_up.clone())),
        )
    });
    let app = app.clone();
    html! {
        <div class="stack collection">
            <header class="row">
                <h1 class="grow">{ "Your collection" }</h1>
                <nav class="segments" aria-label="Parts of the collection">
                    { for tabs.map(tab) }
                </nav>
                { Button::new("Back up", back_up).enabled(!collection.cards().is_empty()).view() }
                <FileButton
                    label="Restore…"
                    on_files={app.with(|app, mut files: Vec<Incoming>| commands::restore(app, files.remove(0)))}
                />
            </header>
            <div class="when-filled">{ for unreadable }</div>
            { match app.state.tab {
                CollectionTab::Kept => html! { <kept::Kept {app} /> },
                CollectionTab::Duplicates => html! { <duplicates::DuplicatesShelf {app} /> },
                CollectionTab::Earlier => html! { <earlier::Earlier {app} /> },
            } }
        </div>
    }
}

fn file_buttons(app: &App) -> Html {
    let on_files = app.with(commands::scan);
    html! {
        <div class="row">
            <FileButton label="Choose files…" takes_many=true on_files={on_files.clone()} />
            <FileButton label="Choose a folder…" takes_folder=true {on_files} />
        </div>
    }
}
