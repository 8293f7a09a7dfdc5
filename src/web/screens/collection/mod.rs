mod duplicates;
mod earlier;
mod groups;
mod kept;

use yew::prelude::*;

use crate::{
    catalogue::grouped,
    render::words::counted,
    studio::{collection::Shelf, link},
    web::{
        app::App,
        commands,
        parts::{Button, FileButton, failure},
        platform::files::Incoming,
    },
};

pub fn view(app: &App) -> Html {
    let Some(collection) = &app.studio.collection else {
        return html! { <div class="stack"><h1>{ "Your collection" }</h1><p class="hint progress">{ "Opening…" }</p></div> };
    };
    let tabs = [
        (
            Shelf::Kept,
            format!("Kept ({})", grouped(collection.cards().len())),
        ),
        (Shelf::Duplicates, "Duplicates".to_owned()),
        (Shelf::Earlier, "Earlier drawings".to_owned()),
    ];
    let tab = |(shelf, name): (Shelf, String)| html! { <a class="button" href={link::to_shelf(shelf)} aria-current={(shelf == app.studio.shelf).then_some("true")}>{ name }</a> };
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
                <nav class="segments" aria-label="Parts of the collection">{ for tabs.map(tab) }</nav>
                { Button::new("Back up", back_up).enabled(!collection.cards().is_empty()).view() }
                <FileButton label="Restore…" on_files={app.with(|app, mut files: Vec<Incoming>| commands::restore(app, files.remove(0)))} />
            </header>
            <div class="when-filled">{ for unreadable }</div>
            { match app.studio.shelf {
                Shelf::Kept => html! { <kept::Kept {app} /> },
                Shelf::Duplicates => html! { <duplicates::DuplicatesShelf {app} /> },
                Shelf::Earlier => html! { <earlier::Earlier {app} /> },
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
