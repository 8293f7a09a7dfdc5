//! What a search has found, and how it is going.

use std::rc::Rc;

use yew::prelude::*;

use super::search::{Page, Search};
use crate::{
    app::{Action, Position, Query},
    catalogue::{CatalogueError, Filter, MAX_SHUFFLED_SIDE, Scope},
    draft::{Colouring, Draft},
    render::words::sentence,
    weave::Pattern,
    web::{
        handle::App,
        parts::{Button, EmptyState, Problem, Progress, SwatchList},
    },
};

#[derive(Properties, PartialEq)]
pub struct SearchStatusProps {
    pub app: App,
    pub search: Search,
}

/// The order and the number of matches, with a way to stop, resume or recover.
#[component]
pub fn SearchStatus(SearchStatusProps { app, search }: &SearchStatusProps) -> Html {
    let query = app.state.query;
    let report = search.report();
    let order = match query.position {
        Position::Shuffled { .. } => "Shuffled",
        _ => "In catalogue order",
    };
    let summary = match report.and_then(|report| report.match_count(&query)) {
        Some(count) => format!("{order} · {count}"),
        None => order.to_owned(),
    };
    let is_found = search.is_page_found();
    let is_finished = report.is_some_and(|report| report.is_finished);
    let can_resume = !is_finished && search.is_idle();
    let shows_progress = !is_finished && (!is_found || !query.filter.is_empty());
    let resume_label = if is_found {
        "Keep counting"
    } else {
        "Stopped. Search on"
    };
    let progress_label = if is_found { "Counting" } else { "Searching" };
    let restart = app.sends(Action::Browse(nearest_valid(query)));
    html! {
        <div class="row search-status">
            <p class="hint" aria-live={if search.is_idle() { "polite" } else { "off" }}>
                { summary }
            </p>
            if let Some(cause) = search.failure() {
                <Problem cause={cause.to_string()}>
                    if cause.is_worth_retrying() {
                        <Button label="Try again" on_click={&search.resume} />
                    } else {
                        <Button label="Go to the first page" on_click={restart} />
                    }
                </Problem>
            } else if can_resume {
                <Button label={resume_label} on_click={&search.resume} />
            } else if shows_progress {
                <Progress
                    label={progress_label}
                    share={report.and_then(|report| report.progress)}
                    on_stop={&search.stop}
                />
            }
        </div>
    }
}

fn nearest_valid(query: Query) -> Query {
    if query.size.longer_side() > MAX_SHUFFLED_SIDE {
        Query::default()
    } else {
        query.restarted()
    }
}

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub app: App,
    pub page: Page,
}

#[component]
pub fn ResultsPage(PageProps { app, page }: &PageProps) -> Html {
    let [warp, weft] = app.state.preferences.swatch_yarns;
    let blank = Draft::new(Pattern::blank(page.query.size));
    let model = Rc::new(blank.coloured(&Colouring::solid(warp, weft)));
    html! {
        if page.report.is_page_found && page.report.swatches.is_empty() {
            <NoResults {app} page={page.clone()} />
        } else {
            <SwatchList
                {app}
                swatches={page.report.swatches.clone()}
                {model}
                awaits_numbers={page.query.is_numbered()}
            />
        }
    }
}

/// Why a page is empty, and a way on.
#[component]
fn NoResults(PageProps { app, page }: &PageProps) -> Html {
    let query = page.query;
    let browse = |query| app.sends(Action::Browse(query));
    let show_all_grids = browse(Query {
        scope: Scope::AllGrids,
        ..query
    });
    let restart = browse(query.restarted());
    let clear_filters = browse(query.filtered(Filter::default()));
    html! {
        if page.report.total == "0" {
            <EmptyState
                heading="No weaves"
                advice={sentence(CatalogueError::NoWeaves(query.size))}
            >
                <Button label="Show all grids" on_click={show_all_grids} />
            </EmptyState>
        } else if query != query.restarted() {
            <EmptyState heading="No more matches" advice="There are none from here on.">
                <Button label="Go to the first page" on_click={restart} />
            </EmptyState>
        } else if page.report.matches.is_exact {
            <EmptyState
                heading="Nothing matches"
                advice="No weave of this size meets all of these limits. Try loosening one."
            >
                <Button label="Clear the filters" on_click={clear_filters} />
            </EmptyState>
        } else {
            <EmptyState heading="None found" advice={NONE_IN_SHUFFLE}>
                <Button label="Clear the filters" on_click={clear_filters} />
            </EmptyState>
        }
    }
}

const NONE_IN_SHUFFLE: &str =
    "Shuffling found no match. At this size that does not prove that there is none.";
