//! Duplicates among dropped files, and among the kept weaves.

use std::rc::Rc;

use yew::prelude::*;

use super::groups::{Groups, Members};
use crate::{
    app::{
        Action,
        collection::{Collection, Entry, Scan, with_relatives},
        work::Fallible,
    },
    catalogue::grouped,
    render::words::{counted, sentence},
    web::{
        commands,
        handle::{App, AppProps},
        hooks::use_answer,
        parts::{Button, progress, switches, waiting},
        platform::collection_store,
    },
};

#[component]
pub fn DuplicatesShelf(AppProps { app }: &AppProps) -> Html {
    let collection = app.state.collection.clone().unwrap_or_default();
    let kept = use_answer(collection.clone(), async |collection| {
        suspects(&collection).await
    });
    html! {
        <div class="stack roomy">
            <section class="card stack dropzone" aria-label="Search files">
                <h2>{ "Which of your drafts are the same?" }</h2>
                <p class="hint">
                    { "Drop files or a folder anywhere on this page. They are grouped by weave, whatever their start, size, colours or threading. Nothing is changed, kept or sent anywhere." }
                </p>
                { super::file_buttons(app) }
                { switches(app) }
            </section>
            <div class="when-filled">
                { for app.state.scan.as_ref().map(|scan| scan_view(app, scan)) }
            </div>
            if collection.cards().len() > 1 {
                <section class="stack" aria-label="In your collection">
                    <h2>{ "In your collection" }</h2>
                    { kept.latest().map_or_else(|| waiting(&kept, "Reading"), |members| html! { <Groups app={app.clone()} {members} are_kept=true /> }) }
                </section>
            }
        </div>
    }
}

/// The kept weaves that might have duplicates, oldest first. Those that cannot be read are reported under Kept.
async fn suspects(collection: &Collection) -> Fallible<Members> {
    let cards: Vec<_> = with_relatives(collection.cards().iter())
        .into_iter()
        .rev()
        .map(|index| &collection.cards()[index])
        .collect();
    let records =
        collection_store::records(cards.iter().map(|card| card.id.clone()).collect()).await?;
    let readable = cards.into_iter().zip(records).filter_map(|(card, record)| {
        Some(Entry {
            card: card.clone(),
            record: record.ok()?,
        })
    });
    Ok(readable
        .map(|entry| (entry.card.title().to_owned(), Rc::new(entry)))
        .collect())
}

fn scan_view(app: &App, scan: &Scan) -> Html {
    if scan.is_running {
        let doing = format!(
            "Read {} of {}",
            grouped(scan.tried),
            counted(scan.total, "file")
        );
        return html! {
            <div class="card">
                { progress(doing, Some(scan.tried as f64 / scan.total.max(1) as f64), Callback::from(|()| commands::stop_scan())) }
            </div>
        };
    }
    let drafts = scan.drafts.clone();
    let keep_all = app.with(move |app, ()| {
        commands::keep_entries(app, drafts.iter().map(|(_, entry)| entry.clone()).collect())
    });
    let remarks = [
        Some(format!("Read {}.", counted(scan.drafts.len(), "draft"))),
        (scan.tried < scan.total).then(|| {
            format!(
                "Stopped with {} unread.",
                counted(scan.total - scan.tried, "file")
            )
        }),
        (scan.passed_over > 0).then(|| {
            format!(
                "Passed over {} of other kinds.",
                counted(scan.passed_over, "file")
            )
        }),
    ];
    html! {
        <section class="stack" aria-label="In these files">
            <div class="row">
                <h2>{ "In these files" }</h2>
                <p class="grow hint">
                    { remarks.into_iter().flatten().collect::<Vec<_>>().join(" ") }
                </p>
                { Button::new("Keep them all", keep_all).enabled(!scan.drafts.is_empty()).view() }
                { Button::new("Close these results", app.sends(Action::Scan(None))).view() }
            </div>
            <Groups app={app.clone()} members={scan.drafts.clone()} are_kept=false />
            if !scan.unreadable.is_empty() {
                <div class="card stack">
                    <h3 class="plain">
                        { format!("{} could not be read", counted(scan.unreadable.len(), "file")) }
                    </h3>
                    <ul class="stack tight prose">
                        { for scan.unreadable.iter().map(|(path, cause)| html! { <li><strong>{ path }</strong>{ ": " }{ sentence(cause) }</li> }) }
                    </ul>
                </div>
            }
        </section>
    }
}
