//! The kept weaves, searched and sorted.

use std::rc::Rc;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::{
    ScanButtons,
    fitting::{FittingNote, use_fitting},
    kept_weave::KeptWeave,
};
use crate::{
    app::collection::{CollectionFilter, Order},
    render::words::counted,
    web::{
        handle::{App, AppProps},
        hooks::{set, use_size},
        parts::{Checkbox, EmptyState, LimitSelect, Select},
    },
};

/// With the gap, in the page's pixels. The style sheet's `.virtual-grid` has the same height.
const ROW_HEIGHT: usize = 244;
/// Rows rendered beyond those that fit, so that scrolling shows no gap.
const SPARE_ROWS: usize = 4;
const ORDERS: [(Order, &str); 4] = [
    (Order::Newest, "Newest"),
    (Order::Name, "Name"),
    (Order::Shafts, "Fewest shafts"),
    (Order::Float, "Shortest floats"),
];
const FIRST_STEPS: &str = "Press Keep in Draw to put a weave here, \
    or bring in the drafts that you already have. Nothing leaves this browser.";

#[component]
pub fn KeptTab(AppProps { app }: &AppProps) -> Html {
    let collection = app.state.collection.clone().unwrap_or_default();
    let filter = use_state(CollectionFilter::default);
    let must_fit = use_state(|| false);
    let fitting = use_fitting(app, &collection, *must_fit);
    let matches = use_memo(
        (collection.clone(), (*filter).clone(), fitting.clone()),
        |(collection, filter, fitting)| {
            let mut matches = collection.filtered(filter);
            matches.retain(|&index| fitting.accepts(&collection.summaries()[index].id));
            matches
        },
    );
    if collection.summaries().is_empty() {
        return html! {
            <EmptyState heading="Nothing kept yet" advice={FIRST_STEPS}>
                <ScanButtons {app} />
            </EmptyState>
        };
    }
    let search = change_filter(&filter, |filter, event: InputEvent| {
        filter.search = event.target_unchecked_into::<HtmlInputElement>().value();
    });
    let set_order = change_filter(&filter, |filter, order| filter.order = order);
    let set_shafts = change_filter(&filter, |filter, limit| filter.max_shafts = limit);
    let set_float = change_filter(&filter, |filter, limit| filter.max_float = limit);
    html! {
        <>
            <div class="panel row">
                <input
                    class="grow"
                    type="search"
                    aria-label="Search by name"
                    placeholder="Search by name"
                    oninput={search}
                />
                <Select<Order>
                    label="Sort by"
                    options={ORDERS}
                    value={filter.order}
                    on_change={set_order}
                />
                <LimitSelect
                    label="Shafts, at most"
                    least=2
                    value={filter.max_shafts}
                    on_change={set_shafts}
                />
                <LimitSelect
                    label="Longest float"
                    least=1
                    value={filter.max_float}
                    on_change={set_float}
                />
                <Checkbox label="Fits my warp" value={*must_fit} on_change={set(&must_fit)} />
                <p class="hint" role="status">{ counted(matches.len(), "weave") }</p>
            </div>
            <FittingNote fitting={fitting.clone()} />
            if matches.is_empty() && fitting.is_known() {
                <EmptyState
                    heading="Nothing matches"
                    advice="No kept weave has this name and these limits."
                />
            } else {
                <VirtualGrid {app} {matches} />
            }
        </>
    }
}

fn change_filter<T: 'static>(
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

#[derive(Properties, PartialEq)]
struct VirtualGridProps {
    app: App,
    /// Indices into the collection.
    matches: Rc<Vec<usize>>,
}

/// Only the rows in view exist. Padding stands in for those above.
#[component]
fn VirtualGrid(VirtualGridProps { app, matches }: &VirtualGridProps) -> Html {
    let viewport = use_node_ref();
    let (width, height) = use_size(&viewport);
    let top_row = use_state_eq(|| 0);

    let narrowest_column = if width > 600 { 200 } else { 160 };
    let columns = (width as usize / narrowest_column).max(1);
    let rows = matches.len().div_ceil(columns);
    let first_row = rows.min(*top_row).saturating_sub(1);
    let rendered_rows = match width {
        0 => 0,
        _ => height as usize / ROW_HEIGHT + SPARE_ROWS,
    };
    let collection = app.state.collection.clone().unwrap_or_default();
    let rendered = matches
        .iter()
        .skip(first_row * columns)
        .take(rendered_rows * columns)
        .filter_map(|index| collection.summaries().get(*index));
    let style = format!(
        "height:{}px;padding-top:{}px;grid-template-columns:repeat({columns},minmax(0,1fr))",
        rows * ROW_HEIGHT,
        first_row * ROW_HEIGHT
    );
    let onscroll = move |event: Event| {
        let viewport: Element = event.target_unchecked_into();
        top_row.set(viewport.scroll_top().max(0) as usize / ROW_HEIGHT);
    };
    html! {
        <div ref={viewport} class="virtual-grid" {onscroll}>
            <ul {style}>
                for summary in rendered {
                    <KeptWeave key={summary.id.clone()} {app} summary={summary.clone()} />
                }
            </ul>
        </div>
    }
}
