//! The collection: kept weaves, duplicates, and earlier drawings.

mod duplicates;
mod earlier;
mod groups;
mod kept;
mod kept_weave;

use yew::prelude::*;

use self::{duplicates::DuplicatesTab, earlier::EarlierTab, kept::KeptTab};
use crate::{
    app::{
        collection::{Collection, CollectionTab},
        link,
    },
    catalogue::grouped,
    render::words::counted,
    web::{
        commands,
        handle::AppProps,
        parts::{Button, ButtonLink, Failure, FileButton},
        platform::files::Incoming,
    },
};

#[component]
pub fn CollectionScreen(AppProps { app }: &AppProps) -> Html {
    let Some(collection) = &app.state.collection else {
        return html! {
            <div class="stack">
                <h1>{ "Your collection" }</h1>
                <p class="hint progress">{ "Opening…" }</p>
            </div>
        };
    };
    let count = collection.cards().len();
    let tabs = [
        (CollectionTab::Kept, format!("Kept ({})", grouped(count))),
        (CollectionTab::Duplicates, "Duplicates".to_owned()),
        (CollectionTab::Earlier, "Earlier drawings".to_owned()),
    ];
    let back_up = app.with(|app, ()| commands::back_up(app, false));
    let restore = app.with(|app, mut files: Vec<Incoming>| commands::restore(app, files.remove(0)));
    html! {
        <div class="stack collection">
            <header class="row">
                <h1 class="grow">{ "Your collection" }</h1>
                <nav class="button-group" aria-label="Parts of the collection">
                    for (tab, label) in tabs {
                        <ButtonLink
                            {label}
                            href={link::to_collection(tab)}
                            is_current={tab == app.state.tab}
                        />
                    }
                </nav>
                <Button label="Back up" is_enabled={count > 0} on_click={&back_up} />
                <FileButton label="Restore…" on_files={restore} />
            </header>
            if let Some(cause) = describe_unreadable(collection) {
                <Failure {cause}>
                    <Button label="Back up everything" on_click={&back_up} />
                </Failure>
            }
            <CurrentTab
                {app}
            />
        </div>
    }
}

fn describe_unreadable(collection: &Collection) -> Option<String> {
    let cause = collection.unreadable.first()?;
    let weaves = counted(collection.unreadable.len(), "stored weave");
    Some(format!(
        "{weaves} cannot be read and will be left untouched: {cause}"
    ))
}

#[component]
fn CurrentTab(AppProps { app }: &AppProps) -> Html {
    match app.state.tab {
        CollectionTab::Kept => html! {
            <KeptTab {app} />
        },
        CollectionTab::Duplicates => html! {
            <DuplicatesTab {app} />
        },
        CollectionTab::Earlier => html! {
            <EarlierTab {app} />
        },
    }
}

/// Chooses files to be searched for duplicates.
#[component]
fn ScanButtons(AppProps { app }: &AppProps) -> Html {
    let scan = app.with(commands::scan);
    html! {
        <div class="row">
            <FileButton label="Choose files…" takes_many=true on_files={&scan} />
            <FileButton label="Choose a folder…" takes_folder=true on_files={&scan} />
        </div>
    }
}
