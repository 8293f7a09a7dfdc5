//! What a search has found, and how it is going.

use yew::prelude::*;

use super::{
    search::{Page, Search},
    weaves::Weaves,
};
use crate::{
    app::{Action, Failure, Position, Query},
    catalogue::{CatalogueError, Filter, MAX_SHUFFLED_SIDE, Scope},
    render::words::sentence,
    weave::Size,
    web::{
        handle::App,
        parts::{Button, EmptyState, Problem, Progress, ZoomButtons},
    },
};

const SWATCH_SIZES: &[usize] = &[130, 160, 200, 260, 340, 500];
const SELECTION: &str = "There are too many to sort, so these are a selection, \
    drawn from symmetric treadlings. The rest follow in order.";

const NONE_IN_SHUFFLE: &str =
    "Shuffling found no match. At this size that does not prove that there is none.";

#[derive(Properties, PartialEq)]
pub struct SearchStatusProps {
    pub app: App,
    pub search: Search,
}

/// The order and the number of matches, with a way to stop, resume or recover.
#[component]
pub fn SearchStatus(SearchStatusProps { app, search }: &SearchStatusProps) -> Html {
    let query = &app.state.query;
    let report = search.report();
    let order = match query.position {
        Position::Shuffled { .. } => "Shuffled",
        Position::Regular { .. } => "Most regular first",
        Position::Ascending { .. } => "In order",
        Position::From(_) | Position::To(_) => "In catalogue order",
    };
    let summary = match report.and_then(|report| report.match_count(query)) {
        Some(count) => format!("{order} · {count}"),
        None => order.to_owned(),
    };
    let is_found = search.is_page_found();
    let is_finished = report.is_some_and(|report| report.is_finished);
    let can_resume = !is_finished && search.is_idle();
    let is_counted = !query.filter.is_empty() || query.warp.is_some();
    let shows_progress = !is_finished && (!is_found || is_counted);
    let resume_label = if is_found {
        "Keep counting"
    } else {
        "Stopped. Search on"
    };
    let progress_label = if is_found { "Counting" } else { "Searching" };
    let restart = app.sends(Action::Browse(nearest_valid(query)));
    let set_size = app.prefers(|preferences, size| preferences.swatch_size = size);
    html! {
        <div class="row search-status">
            <p class="hint" aria-live={if search.is_idle() { "polite" } else { "off" }}>
                { summary }
            </p>
            if let Some(cause) = search.failure() {
                <Problem cause={cause.to_string()}>
                    if cause.is_worth_retrying() {
                        <Button label="Try again" on_click={&search.resume} />
                    } else if !matches!(cause, Failure::Warp(_)) {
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
            if search.failure().is_none() {
                <div class="row swatch-size">
                    <span class="hint" aria-hidden="true">{ "Size" }</span>
                    <ZoomButtons
                        label="Size of the swatches"
                        out_label="Smaller swatches"
                        in_label="Larger swatches"
                        steps={SWATCH_SIZES}
                        value={app.state.preferences.swatch_size}
                        on_change={set_size}
                    />
                </div>
            }
            if report.is_some_and(|report| report.is_selection) {
                <p class="callout">{ SELECTION }</p>
            }
        </div>
    }
}

fn nearest_valid(query: &Query) -> Query {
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
    html! {
        if page.report.is_page_found && page.report.swatches.is_empty() {
            <NoResults {app} page={page.clone()} />
        } else {
            <Weaves {app} page={page.clone()} />
        }
    }
}

/// Why a page is empty, and a way on.
#[component]
fn NoResults(PageProps { app, page }: &PageProps) -> Html {
    let query = &page.query;
    let browse = |query| app.sends(Action::Browse(query));
    let show_all_grids = browse(Query {
        scope: Scope::AllGrids,
        ..query.clone()
    });
    let no_match = match query.warp {
        Some(_) => "No weave on this warp meets all of that. Try more picks, or loosen a limit.",
        None => "No weave of this size meets all of these limits. Try loosening one.",
    };
    let restart = browse(query.restarted());
    let clear_filters = browse(query.filtered(Filter::default()));
    html! {
        if let Some(size) = query.size_for_shafts() {
            <TooFewEnds {app} query={query.clone()} {size} />
        } else if page.report.total == "0" {
            <EmptyState
                heading="No weaves"
                advice={sentence(CatalogueError::NoWeaves(query.size))}
            >
                <Button label="Show all grids" on_click={show_all_grids} />
            </EmptyState>
        } else if *query != query.restarted() {
            <EmptyState heading="No more matches" advice="There are none from here on.">
                <Button label="Go to the first page" on_click={restart} />
            </EmptyState>
        } else if page.report.matches.is_exact {
            <EmptyState heading="Nothing matches" advice={no_match}>
                if !query.filter.is_empty() {
                    <Button label="Clear the filters" on_click={clear_filters} />
                }
            </EmptyState>
        } else {
            <EmptyState heading="None found" advice={NONE_IN_SHUFFLE}>
                <Button label="Clear the filters" on_click={clear_filters} />
            </EmptyState>
        }
    }
}

#[derive(Properties, PartialEq)]
struct TooFewEndsProps {
    app: App,
    query: Query,
    /// One that has ends enough.
    size: Size,
}

#[component]
fn TooFewEnds(TooFewEndsProps { app, query, size }: &TooFewEndsProps) -> Html {
    let shafts = size.ends();
    let advice = format!("To use {shafts} shafts, a repeat needs at least {shafts} ends.");
    let enlarge = app.sends(Action::Browse(query.changed(|query| query.size = *size)));
    html! {
        <EmptyState heading="This repeat is too small" {advice}>
            <Button label={format!("Look at {size:#}")} is_primary=true on_click={enlarge} />
        </EmptyState>
    }
}
