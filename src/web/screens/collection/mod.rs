//! The collection: kept weaves, duplicates, earlier drawings and the bin.

mod bin;
mod duplicates;
mod earlier;
mod fitting;
mod groups;
mod kept;
mod kept_weave;
mod members;
mod on_loom;

use yew::prelude::*;

use self::{
    bin::BinTab, duplicates::DuplicatesTab, earlier::EarlierTab, kept::KeptTab, on_loom::OnTheLoom,
};
use crate::{
    app::{Action, Failure, Report, Task, collection::CollectionTab, link, tasks::IncomingFile},
    catalogue::grouped,
    render::words::counted,
    web::{
        handle::{App, AppProps},
        parts::{Button, ButtonLink, FileButton, Problem},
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
    let count = collection.summaries().len();
    let tabs = [
        (CollectionTab::Kept, format!("Kept ({})", grouped(count))),
        (CollectionTab::Duplicates, "Duplicates".to_owned()),
        (CollectionTab::Earlier, "Earlier drawings".to_owned()),
        (CollectionTab::Bin, "Bin".to_owned()),
    ];
    let restore =
        app.with(|app, mut files: Vec<IncomingFile>| app.run(Task::Restore(files.remove(0))));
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
                <Button label="Back up" on_click={app.runs(Task::BackUp)} />
                <FileButton label="Restore…" on_files={restore} />
            </header>
            <UnreadableNote {app} noun="stored weave" failures={collection.unreadable.clone()} />
            <CurrentTab {app} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct UnreadableNoteProps {
    app: App,
    noun: &'static str,
    failures: Vec<Failure>,
}

#[component]
fn UnreadableNote(props: &UnreadableNoteProps) -> Html {
    let items = counted(props.failures.len(), props.noun);
    let cause = props.failures.first().map(|cause| match cause {
        Failure::Storage(_) => format!("{cause}, so some of your work may be missing here"),
        _ => format!("{items} cannot be read and will be left untouched: {cause}"),
    });
    let back_up = props.app.runs(Task::BackUp);
    let read_again = props.app.sends(Report::StoredElsewhere.into());
    html! {
        <div class="hide-if-empty">
            if let Some(cause) = cause {
                <Problem {cause}>
                    if props.failures[0].is_worth_retrying() {
                        <Button label="Try again" on_click={read_again} />
                    } else {
                        <Button label="Back up everything" on_click={back_up} />
                    }
                </Problem>
            }
        </div>
    }
}

#[component]
fn CurrentTab(AppProps { app }: &AppProps) -> Html {
    match app.state.tab {
        CollectionTab::Kept => html! {
            <>
                <OnTheLoom {app} />
                <KeptTab {app} />
            </>
        },
        CollectionTab::Duplicates => html! {
            <DuplicatesTab {app} />
        },
        CollectionTab::Earlier => html! {
            <EarlierTab {app} />
        },
        CollectionTab::Bin => html! {
            <BinTab {app} />
        },
    }
}

/// Chooses files to be searched for duplicates.
#[component]
fn ScanButtons(AppProps { app }: &AppProps) -> Html {
    let scan = app.on(|files| Action::Run(Task::Scan(files)));
    html! {
        <div class="row">
            <FileButton label="Choose files…" takes_many=true on_files={&scan} />
            <FileButton label="Choose a folder…" takes_folder=true on_files={&scan} />
        </div>
    }
}
