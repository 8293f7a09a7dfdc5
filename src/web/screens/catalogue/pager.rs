//! The ways through the catalogue: in order or shuffled, by page, by number and by slider.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{
    app::{Action, Notice, Position, Query, work::Report},
    catalogue::{grouped, parse_number},
    web::{
        handle::App,
        parts::{Button, Field, Icon, segments},
        platform::page,
    },
};

const SLIDER_STEPS: u64 = 1_000;

fn turns_to(app: &App, label: &'static str, position: Option<Position>) -> Button {
    let query = app.state.query;
    Button::new(
        label,
        app.sends(Action::Browse(query.at(position.unwrap_or(query.position)))),
    )
    .enabled(position.is_some())
}

/// `report` may be of another page of the same catalogue, until this one `is_found`.
pub fn view(app: &App, report: Option<&Report>, is_found: bool) -> Html {
    let query = app.state.query;
    let is_shuffled = matches!(query.position, Position::Shuffled { .. });
    let page = report.filter(|_| is_found);
    let (previous, next) = (
        page.and_then(|report| report.previous(&query)),
        page.and_then(|report| report.next(&query)),
    );
    let last = report
        .and_then(|report| report.last(&query))
        .filter(|_| !is_shuffled && (next.is_some() || !is_found));
    let shuffle = app.on(move |()| {
        Action::Browse(query.at(Position::Shuffled {
            seed: page::random_below(1_000_000),
            page: 1,
        }))
    });
    let go_to = app.with(move |app, text: String| match parse_number(&text) {
        _ if text.trim().is_empty() => {}
        Ok(number) => app.act(Action::Browse(query.at(Position::From(number)))),
        Err(cause) => app.notify(Notice::problem(cause)),
    });
    html! {
        <div class="row pager">
            { segments("Order", [
                turns_to(app, "In order", query.is_numbered().then_some(Position::From(1))).pressed(!is_shuffled),
                Button::new(if is_shuffled { "Shuffle again" } else { "Shuffle" }, shuffle).pressed(is_shuffled),
            ]) }
            <div class="row grow seek">
                if query.is_numbered() {
                    <Field
                        label="Go to number"
                        class="bare"
                        placeholder="Go to no. …"
                        value=""
                        on_change={go_to}
                    />
                    if let Some(report) = report.filter(|report| !is_shuffled && report.last_number > Some(1)) {
                        { slider(app, query, report) }
                    }
                }
            </div>
            { segments("Pages", [
                turns_to(app, "First page", Some(query.restarted().position).filter(|first| *first != query.position)).icon(Icon::FIRST),
                turns_to(app, "Previous page", previous).icon(Icon::PREVIOUS),
                turns_to(app, "Next page", next).icon(Icon::NEXT),
                turns_to(app, "Last page", last).icon(Icon::LAST),
            ]) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SliderProps {
    step: u64,
    spoken: String,
    on_slide: Callback<u64>,
}

/// Its value is set only when the page changes, so that news from the search does not pull it from under the pointer.
#[component]
fn Slider(
    SliderProps {
        step,
        spoken,
        on_slide,
    }: &SliderProps,
) -> Html {
    let input = use_node_ref();
    use_effect_with((input.clone(), *step), |(input, step)| {
        _ = input
            .cast::<HtmlInputElement>()
            .inspect(|input| input.set_value(&step.to_string()))
    });
    let onchange = on_slide.reform(|event: Event| {
        event
            .target_unchecked_into::<HtmlInputElement>()
            .value_as_number() as u64
    });
    html! {
        <input
            ref={input}
            class="grow"
            type="range"
            min="0"
            max={SLIDER_STEPS.to_string()}
            aria-label="Place in the catalogue"
            aria-valuetext={spoken.clone()}
            {onchange}
        />
    }
}

fn slider(app: &App, query: Query, report: &Report) -> Html {
    let number = if let Position::From(number) | Position::To(number) = query.position {
        number
    } else {
        1
    };
    let scale = Report {
        last_number: report.last_number,
        ..Report::default()
    };
    let on_slide = app.on(move |step| {
        Action::Browse(query.at(Position::From(scale.number_at(step, SLIDER_STEPS))))
    });
    html! {
        <Slider
            step={report.step_of(number, SLIDER_STEPS)}
            spoken={format!("number {}", grouped(number))}
            {on_slide}
        />
    }
}

/// Under the swatches. Turning the page here also goes back to its top.
pub fn foot(app: &App, report: Option<&Report>) -> Html {
    let query = app.state.query;
    html! {
        <div
            class="row spread"
            onclick={|_| gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0)}
        >
            { turns_to(app, "Earlier weaves", report.and_then(|report| report.previous(&query))).view() }
            { turns_to(app, "More weaves", report.and_then(|report| report.next(&query))).view() }
        </div>
    }
}
