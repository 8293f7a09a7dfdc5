//! The catalogue: every distinct weave of a size or on a warp, a page at a time.

mod filters;
mod go_to;
mod pager;
mod results;
mod sampler_bar;
mod search;
mod warp_fields;
mod weaves;

use yew::prelude::*;

use self::{
    filters::Filters,
    pager::{BottomPager, Pager},
    results::{ResultsPage, SearchStatus},
    sampler_bar::SamplerBar,
    search::use_search,
};
use crate::{
    app::{Query, Slot, link, presets},
    web::handle::AppProps,
};

/// A page with more swatches gets a second pager underneath.
const MOST_SWATCHES_WITH_ONE_PAGER: usize = 12;

#[component]
pub fn CatalogueScreen(AppProps { app }: &AppProps) -> Html {
    let query = &app.state.query;
    let search = use_search(query.clone());
    let is_found = search.is_page_found();
    let is_busy = !is_found && !search.is_idle();
    // The page before stays until this one's first answer, which spares a blink.
    let shown = search.latest_page();
    let heading = match &shown {
        Some(page) => page.report.heading(&page.query),
        None => "Catalogue".to_owned(),
    };
    let same_catalogue = shown
        .as_ref()
        .filter(|page| page.query.has_weaves_of(query));
    let any_report = same_catalogue.map(|page| page.report.clone());
    let found_report = any_report.clone().filter(|_| is_found);
    let swatch_count = shown.as_ref().map_or(0, |page| page.report.swatches.len());
    html! {
        <div class="catalogue">
            <header class="stack tight">
                <h1>{ heading }</h1>
                <StartingPoints {app} />
            </header>
            <Filters {app} />
            <div class="stack results" aria-busy={is_busy.to_string()}>
                <Pager {app} report={any_report} {is_found} />
                <SearchStatus {app} {search} />
                if let Some(page) = shown {
                    <ResultsPage {app} {page} />
                }
                if swatch_count > MOST_SWATCHES_WITH_ONE_PAGER {
                    <BottomPager {app} report={found_report} />
                }
                if let Some(request) = &query.warp {
                    <SamplerBar {app} {request} />
                }
            </div>
        </div>
    }
}

#[component]
fn StartingPoints(AppProps { app }: &AppProps) -> Html {
    let query = &app.state.query;
    let draft = app.editor(Slot::Draw).draft();
    let points = use_memo(
        (query.clone(), draft.clone()),
        |(query, draft)| match query.warp {
            Some(_) => presets::warp_starting_points(query, draft).to_vec(),
            None => presets::starting_points().to_vec(),
        },
    );
    let is_current = |point: &Query| point.has_weaves_of(query);
    html! {
        <nav class="row tight" aria-label="Starting points">
            <span class="hint">{ "Try" }</span>
            for (name, point) in points.iter() {
                <a
                    class="chip"
                    href={link::to_catalogue(point)}
                    aria-current={is_current(point).then_some("true")}
                >
                    { *name }
                </a>
            }
        </nav>
    }
}
