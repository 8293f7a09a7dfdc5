//! The ways through the catalogue: in each of three orders, by page, by number and by slider.

use std::rc::Rc;

use yew::prelude::*;

use super::go_to::GoToField;
use crate::{
    app::{Action, Position, work::PageReport},
    catalogue::grouped,
    web::{
        handle::App,
        parts::{Button, ButtonGroup, Icon, Slider},
        platform::page,
    },
};

const SLIDER_STEPS: u64 = 1_000;

#[derive(Properties, PartialEq)]
pub struct PagerProps {
    pub app: App,
    /// Until this page `is_found`, it may be of another page of the same catalogue.
    pub report: Option<Rc<PageReport>>,
    pub is_found: bool,
}

#[component]
pub fn Pager(props: &PagerProps) -> Html {
    let app = &props.app;
    let query = &app.state.query;
    let is_shuffled = matches!(query.position, Position::Shuffled { .. });
    let is_regular = matches!(query.position, Position::Regular { .. });
    let report = props.report.as_ref();
    let found = report.filter(|_| props.is_found);

    let in_order = query.in_order();
    let regular = in_order.map(|_| Position::Regular { page: 1 });
    let first = Some(query.restarted().position).filter(|first| *first != query.position);
    let previous = found.and_then(|report| report.previous(query));
    let next = found.and_then(|report| report.next(query));
    let is_at_end = props.is_found && next.is_none();
    let last = report
        .and_then(|report| report.last(query))
        .filter(|_| !is_at_end);
    let slider_report =
        report.filter(|report| report.can_jump(query) && report.last_number > Some(1));

    let shuffle = app.with(|app, ()| {
        let seed = page::random_below(1_000_000);
        app.act(Action::Browse(
            app.state.query.at(Position::Shuffled { seed, page: 1 }),
        ));
    });
    html! {
        <div class="row pager">
            <ButtonGroup label="Order">
                <PageButton {app} label="Most regular first" to={regular} is_pressed={is_regular} />
                <PageButton
                    {app}
                    label="In order"
                    to={in_order}
                    is_pressed={!is_shuffled && !is_regular}
                />
                <Button
                    label={if is_shuffled { "Shuffle again" } else { "Shuffle" }}
                    is_pressed={is_shuffled}
                    on_click={shuffle}
                />
            </ButtonGroup>
            <div class="row grow go-to">
                if query.is_numbered() {
                    <GoToField />
                    if let Some(report) = slider_report {
                        <PlaceSlider {app} {report} />
                    }
                }
            </div>
            <ButtonGroup label="Pages">
                <PageButton {app} label="First page" icon={Icon::FIRST} to={first} />
                <PageButton {app} label="Previous page" icon={Icon::PREVIOUS} to={previous} />
                <PageButton {app} label="Next page" icon={Icon::NEXT} to={next} />
                <PageButton {app} label="Last page" icon={Icon::LAST} to={last} />
            </ButtonGroup>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct BottomPagerProps {
    pub app: App,
    pub report: Option<Rc<PageReport>>,
}

/// Under the swatches. Turning the page here also goes back to its top.
#[component]
pub fn BottomPager(BottomPagerProps { app, report }: &BottomPagerProps) -> Html {
    let query = &app.state.query;
    let previous = report.as_ref().and_then(|report| report.previous(query));
    let next = report.as_ref().and_then(|report| report.next(query));
    let scroll_to_top = |_| page::scroll_to_top();
    html! {
        <div class="row spread" onclick={scroll_to_top}>
            <PageButton {app} label="Earlier weaves" to={previous} />
            <PageButton {app} label="More weaves" to={next} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PageButtonProps {
    app: App,
    label: AttrValue,
    /// With nowhere to go, the button is disabled.
    to: Option<Position>,
    #[prop_or_default]
    icon: Option<Icon>,
    #[prop_or_default]
    is_pressed: Option<bool>,
}

#[component]
fn PageButton(props: &PageButtonProps) -> Html {
    let query = &props.app.state.query;
    let position = props.to.unwrap_or(query.position);
    let on_click = props.app.sends(Action::Browse(query.at(position)));
    html! {
        <Button
            label={&props.label}
            icon={props.icon}
            is_enabled={props.to.is_some()}
            is_pressed={props.is_pressed}
            {on_click}
        />
    }
}

#[derive(Properties, PartialEq)]
struct PlaceSliderProps {
    app: App,
    report: Rc<PageReport>,
}

#[component]
fn PlaceSlider(PlaceSliderProps { app, report }: &PlaceSliderProps) -> Html {
    let query = app.state.query.clone();
    let number = match query.position {
        Position::From(number) | Position::To(number) => number,
        _ => 1,
    };
    let value = report.step_of(number, SLIDER_STEPS);
    let report = report.clone();
    let on_change = app.on(move |step| {
        let number = report.number_at(step, SLIDER_STEPS);
        Action::Browse(query.at(Position::From(number)))
    });
    html! {
        <Slider
            label="Place in the catalogue"
            {value}
            max={SLIDER_STEPS}
            value_text={format!("number {}", grouped(number))}
            {on_change}
        />
    }
}
