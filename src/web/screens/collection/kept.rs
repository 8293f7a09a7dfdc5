//! The kept weaves. Only the rows in view exist, and each card fetches its own record.

use std::rc::Rc;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::{
    app::{
        Slot,
        collection::{CollectionFilter, Entry, Order, Summary},
    },
    render::words::{counted, sentence},
    web::{
        commands,
        handle::{App, AppProps},
        hooks::{sets, use_answer, use_size},
        parts::{
            Button, Icon, NamingDialog, Sample, choice, empty_state, limit_choice, loom_needs,
        },
        platform::collection_store,
    },
};

/// With the gap, in the page's pixels. The style sheet's `.rack` has the same height.
const ROW_HEIGHT: usize = 244;
const NARROWEST_COLUMN: usize = 160;
const ORDERS: [(Order, &str); 4] = [
    (Order::Newest, "Newest"),
    (Order::Name, "Name"),
    (Order::Shafts, "Fewest shafts"),
    (Order::Float, "Shortest floats"),
];

#[component]
pub fn Kept(AppProps { app }: &AppProps) -> Html {
    let collection = app.state.collection.clone().unwrap_or_default();
    let filter = use_state(CollectionFilter::default);
    let shown = use_memo(
        (collection.clone(), (*filter).clone()),
        |(collection, filter)| collection.filtered(filter),
    );
    if collection.cards().is_empty() {
        let advice = "Press Keep in Draw to put a weave here, or bring in the drafts that you already have. Nothing leaves this browser.";
        return empty_state("Nothing kept yet", advice, super::file_buttons(app));
    }
    fn sifts<T: 'static>(
        filter: &UseStateHandle<CollectionFilter>,
        change: fn(&mut CollectionFilter, T),
    ) -> Callback<T> {
        let filter = filter.clone();
        Callback::from(move |value| {
            let mut changed = (*filter).clone();
            change(&mut changed, value);
            filter.set(changed);
        })
    }
    let search = sifts(&filter, |filter, event: InputEvent| {
        filter.search = event.target_unchecked_into::<HtmlInputElement>().value()
    });
    html! {
        <>
            <div class="card row">
                <input
                    class="grow"
                    type="search"
                    aria-label="Search by name"
                    placeholder="Search by name"
                    oninput={search}
                />
                { choice("Sort by", ORDERS, filter.order, sifts(&filter, |filter, order| filter.order = order)) }
                { limit_choice("Shafts, at most", "Any", 2, filter.max_shafts, sifts(&filter, |filter, limit| filter.max_shafts = limit)) }
                { limit_choice("Longest float", "Any", 1, filter.max_float, sifts(&filter, |filter, limit| filter.max_float = limit)) }
                <p class="hint" role="status">{ counted(shown.len(), "weave") }</p>
            </div>
            if shown.is_empty() {
                { empty_state("Nothing matches", "No kept weave has this name and these limits.", Html::default()) }
            } else {
                <VirtualGrid app={app.clone()} {shown} />
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct VirtualGridProps {
    app: App,
    shown: Rc<Vec<usize>>,
}

#[component]
fn VirtualGrid(VirtualGridProps { app, shown }: &VirtualGridProps) -> Html {
    let (viewport, top_row) = (use_node_ref(), use_state_eq(|| 0));
    let (width, height) = use_size(&viewport);
    let cards = app
        .state
        .collection
        .as_deref()
        .map_or(&[][..], |collection| collection.cards());
    let columns = (width as usize / (NARROWEST_COLUMN + if width > 600 { 40 } else { 0 })).max(1);
    let (rows, rows_in_view) = (
        shown.len().div_ceil(columns),
        height as usize / ROW_HEIGHT + 4,
    );
    let first_row = usize::min(*top_row, rows).saturating_sub(1);
    let in_view = shown.iter().skip(first_row * columns).take(if width > 0 {
        rows_in_view * columns
    } else {
        0
    });
    let card = |card: &Summary| {
        html! { <KeptCard key={card.id.clone()} app={app.clone()} card={card.clone()} /> }
    };
    let onscroll = move |event: Event| {
        top_row
            .set(event.target_unchecked_into::<Element>().scroll_top().max(0) as usize / ROW_HEIGHT)
    };
    let style = format!(
        "height:{}px;padding-top:{}px;grid-template-columns:repeat({columns},minmax(0,1fr))",
        rows * ROW_HEIGHT,
        first_row * ROW_HEIGHT
    );
    html! {
        <div ref={viewport} class="rack" {onscroll}>
            <ul {style}>{ for in_view.filter_map(|index| cards.get(*index)).map(card) }</ul>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CardProps {
    app: App,
    card: Summary,
}

#[component]
fn KeptCard(CardProps { app, card }: &CardProps) -> Html {
    // It is read again with each new collection, since a restore may have mended it.
    let awaited = use_answer(
        (card.clone(), app.state.collection.as_ref().map(Rc::as_ptr)),
        async |(card, _)| {
            let record = collection_store::record(&card.id).await?;
            Ok((
                Rc::new(record.cloth().map_err(|cause| cause.to_string())?),
                Rc::new(Entry { card, record }),
            ))
        },
    );
    let is_renaming = use_state(|| false);
    let Some((cloth, entry)) = awaited.latest().as_deref().cloned() else {
        let cause = awaited.failure().map(|cause| {
            sentence(format!(
                "this weave cannot be read and is left untouched: {cause}"
            ))
        });
        return html! {
            <li class="card swatch">
                <span class="sample unread">{ cause }</span>
                <strong>{ card.title() }</strong>
            </li>
        };
    };
    let with_entry = |run: fn(&App, &Rc<Entry>)| {
        let entry = entry.clone();
        app.with(move |app, ()| run(app, &entry))
    };
    let renaming = is_renaming
        .then(|| entry.record.draft().ok())
        .flatten()
        .map(|draft| {
            let (card, notes) = (card.clone(), draft.metadata.notes.clone());
            let on_save = app.with(move |app, (title, notes)| {
                let mut draft = draft.clone();
                (draft.metadata.title, draft.metadata.notes) = (title, notes);
                commands::keep(app, draft, Some(card.clone()));
            });
            html! {
                <NamingDialog
                    title="Rename"
                    verb="Save"
                    name={entry.card.name.clone()}
                    {notes}
                    {on_save}
                    on_close={sets(&is_renaming, false)}
                />
            }
        });
    let title = card.title();
    html! {
        <li class="card swatch">
            <button
                type="button"
                title={title.to_owned()}
                onclick={with_entry(|app, entry| commands::open_record(app, Slot::Draw, &entry.record)).reform(|_| ())}
            >
                <Sample draft={cloth} layout={app.state.preferences.layout} />
                <strong>{ title }</strong>
                <small>{ loom_needs(card.shafts, card.treadles, card.float) }</small>
            </button>
            <div class="row tight card-tools">
                <small class="grow">{ format!("{:#}", card.size) }</small>
                { Button::new(format!("Compare {title}"), with_entry(|app, entry| commands::open_record(app, Slot::B, &entry.record))).icon(Icon::COMPARE).view() }
                { Button::new(format!("Rename {title}"), sets(&is_renaming, true)).icon(Icon::PENCIL).view() }
                { Button::new(format!("Delete {title}"), with_entry(|app, entry| commands::delete(app, entry.clone()))).icon(Icon::BIN).view() }
            </div>
            { for renaming }
        </li>
    }
}
