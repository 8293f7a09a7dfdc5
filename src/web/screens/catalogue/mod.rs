mod filters;
mod pager;

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Action, Position, Query, link, presets,
        work::{Browse, Fallible, Report, Swatch},
    },
    catalogue::{CatalogueError, Filter, Scope},
    draft::Colouring,
    render::words::sentence,
    web::{
        handle::{App, AppProps},
        hooks::{Task, sets},
        parts::{Button, SwatchCard, empty_state, failure, progress},
        platform::{page, workers},
    },
};

/// How long matches are counted unasked, once the page is shown.
const COUNTING_MILLISECONDS: u64 = 2_500;
const REFRESH_MILLISECONDS: u64 = 120;

#[derive(Clone, Copy, PartialEq)]
enum Effort {
    Usual,
    Stopped,
    /// The user has asked to go on, this many times.
    Unlimited(u32),
}

struct Answer {
    query: Query,
    report: Fallible<Report>,
    is_resting: bool,
}

/// Asks for slice after slice of work until the page is finished, replaced or stopped.
async fn drive(query: Query, effort: Effort, show: UseStateSetter<Option<Rc<Answer>>>) {
    let (mut shown_at, mut counting_since, mut stage_shown) =
        (page::now(), page::now(), (false, true));
    loop {
        let (report, now) = (workers::ask_flat(Browse { query }).await, page::now());
        let stage = report.as_ref().map_or((true, false), |report| {
            (report.is_page_found, report.is_numbering)
        });
        if stage != (true, false) {
            counting_since = now;
        }
        let is_tired = effort == Effort::Usual && now > counting_since + COUNTING_MILLISECONDS;
        let is_resting = is_tired || report.as_ref().map_or(true, |report| report.is_finished);
        if is_resting || (stage != stage_shown && stage.0) || now > shown_at + REFRESH_MILLISECONDS
        {
            show.set(Some(Rc::new(Answer {
                query,
                report,
                is_resting,
            })));
            (shown_at, stage_shown) = (now, stage);
        }
        if is_resting {
            return;
        }
    }
}

#[component]
pub fn CatalogueScreen(AppProps { app }: &AppProps) -> Html {
    let query = app.state.query;
    let (answer, asked) = (
        use_state(|| None::<Rc<Answer>>),
        use_state(|| (query, Effort::Usual)),
    );
    let effort = if asked.0 == query {
        asked.1
    } else {
        Effort::Usual
    };
    let (show, forget) = (answer.setter(), asked.setter());
    use_effect_with((query, effort), move |_| {
        forget.set((query, effort));
        let task =
            (effort != Effort::Stopped).then(|| Task::spawn(Box::pin(drive(query, effort, show))));
        move || drop(task)
    });
    let stop = sets(&asked, (query, Effort::Stopped));
    let go_on = sets(
        &asked,
        (
            query,
            Effort::Unlimited(if let Effort::Unlimited(times) = effort {
                times + 1
            } else {
                0
            }),
        ),
    );

    // The page before stays until this one's first answer, which spares a blink.
    let current = answer.as_ref().filter(|answer| answer.query == query);
    let shown = answer
        .as_ref()
        .and_then(|answer| Some((answer.query, answer.report.as_ref().ok()?)));
    let report = current.and_then(|answer| answer.report.as_ref().ok());
    let is_resting = effort == Effort::Stopped || current.is_some_and(|answer| answer.is_resting);
    let is_found = report.is_some_and(|report| report.is_page_found);
    let work = match current.map(|answer| &answer.report) {
        Some(Err(cause)) if workers::is_passing(cause) => {
            failure(cause, Some(Button::new("Try again", go_on)))
        }
        Some(Err(cause)) => failure(
            cause,
            Some(Button::new(
                "Go to the first page",
                app.sends(Action::Browse(nearest_valid(query))),
            )),
        ),
        Some(Ok(report)) if report.is_finished => Html::default(),
        _ if is_resting => Button::new(
            if is_found {
                "Keep counting"
            } else {
                "Stopped. Search on"
            },
            go_on,
        )
        .view(),
        _ if is_found && query.filter.is_empty() => Html::default(),
        _ => progress(
            if is_found { "Counting" } else { "Searching" }.to_owned(),
            report.and_then(|report| report.progress),
            stop,
        ),
    };
    let order = if matches!(query.position, Position::Shuffled { .. }) {
        "Shuffled"
    } else {
        "In catalogue order"
    };
    let point = |(name, point): (&'static str, Query)| {
        html! {
            <a
                class="chip"
                href={link::to_catalogue(point)}
                aria-current={(point.at(query.position) == query).then_some("true")}
            >
                { name }
            </a>
        }
    };
    html! {
        <div class="catalogue">
            <header class="stack tight">
                <h1>
                    { shown.map_or("Catalogue".to_owned(), |(query, report)| report.heading(&query)) }
                </h1>
                <nav class="row tight" aria-label="Starting points">
                    <span class="hint">{ "Try" }</span>
                    { for presets::starting_points().map(point) }
                </nav>
            </header>
            <filters::Filters app={app.clone()} />
            <div class="stack results" aria-busy={(!is_found && !is_resting).to_string()}>
                { pager::view(app, shown.filter(|(shown, _)| shown.at(query.position) == query).map(|(_, report)| report), is_found) }
                <div class="row tally">
                    <p class="hint" aria-live={if is_resting { "polite" } else { "off" }}>
                        { order }
                        { for report.and_then(|report| report.match_count(&query)).map(|count| format!(" · {count}")) }
                    </p>
                    { work }
                </div>
                { shown.map_or_else(Html::default, |(query, report)| page_view(app, query, report)) }
                if shown.is_some_and(|(_, report)| report.swatches.len() > 12) {
                    { pager::foot(app, report.filter(|_| is_found)) }
                }
            </div>
        </div>
    }
}

fn nearest_valid(query: Query) -> Query {
    if query.size.longer_side() > crate::catalogue::MAX_SHUFFLED_SIDE {
        Query::default()
    } else {
        query.restarted()
    }
}

fn page_view(app: &App, query: Query, report: &Report) -> Html {
    let goes_to = |label: &'static str, query: Query| {
        Button::new(label, app.sends(Action::Browse(query))).view()
    };
    let unfiltered = goes_to("Clear the filters", query.filtered(Filter::default()));
    match report.matches {
        _ if !report.swatches.is_empty() || !report.is_page_found => swatches(
            app,
            &report.swatches,
            if query.is_numbered() { "No. …" } else { "" },
        ),
        _ if report.total == "0" => empty_state(
            "No weaves",
            &sentence(CatalogueError::NoWeaves(query.size)),
            goes_to(
                "Show all grids",
                Query {
                    scope: Scope::AllGrids,
                    ..query
                },
            ),
        ),
        _ if query != query.restarted() => empty_state(
            "No more matches",
            "There are none from here on.",
            goes_to("Go to the first page", query.restarted()),
        ),
        matches if matches.is_exact => empty_state(
            "Nothing matches",
            "No weave of this size meets all of these limits. Try loosening one.",
            unfiltered,
        ),
        _ => empty_state(
            "None found",
            "Shuffling found no match. At this size that does not prove that there is none.",
            unfiltered,
        ),
    }
}

/// A grid of swatches in the catalogue's yarns.
fn swatches(app: &App, swatches: &[Swatch], stand_in: &'static str) -> Html {
    let [warp, weft] = app.state.preferences.swatch_yarns;
    swatches_in(app, swatches, &Colouring::solid(warp, weft), stand_in)
}

/// A swatch without a number is headed `stand_in`, or by its size if that is empty.
pub fn swatches_in(
    app: &App,
    swatches: &[Swatch],
    colouring: &Colouring,
    stand_in: &'static str,
) -> Html {
    let card = |swatch: &Swatch| {
        let kept = app
            .state
            .collection
            .as_ref()
            .and_then(|collection| collection.holding(swatch.key));
        let stand_in = if stand_in.is_empty() {
            format!("{:#}", swatch.pattern.size())
        } else {
            stand_in.to_owned()
        };
        html! {
            <SwatchCard
                swatch={swatch.clone()}
                colouring={colouring.clone()}
                layout={app.state.preferences.layout}
                {stand_in}
                kept_as={kept.map(|card| AttrValue::from(card.title().to_owned()))}
            />
        }
    };
    html! { <ul class="swatches">{ for swatches.iter().map(card) }</ul> }
}
