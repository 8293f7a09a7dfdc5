//! The empty, busy and failed states that screens share.

use yew::prelude::*;

use super::{Button, Icon, IconImage};
use crate::{
    render::words::sentence,
    web::{hooks::Status, platform::workers},
};

#[derive(Properties, PartialEq)]
pub struct ProgressProps {
    pub label: AttrValue,
    /// How much is done, from 0 to 1, if that is known.
    #[prop_or_default]
    pub share: Option<f64>,
    pub on_stop: Callback<()>,
}

/// It appears after a fifth of a second, so quick work never flashes it.
#[component]
pub fn Progress(props: &ProgressProps) -> Html {
    let value = props
        .share
        .map(|share| ((share * 1000.0) as u32).to_string());
    html! {
        <div class="row progress">
            <span>{ &props.label }</span>
            <progress aria-label={&props.label} max="1000" {value} />
            <Button label="Stop" on_click={&props.on_stop} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ProblemProps {
    pub cause: AttrValue,
    /// A button that offers a way on.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Problem(ProblemProps { cause, children }: &ProblemProps) -> Html {
    html! {
        <div class="row callout problem" role="alert">
            <IconImage icon={Icon::WARNING} />
            <p>{ sentence(cause) }</p>
            { children.clone() }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct WaitingProps {
    /// What is being done, such as "Counting".
    pub label: AttrValue,
    pub status: Status,
}

/// Progress while an answer is awaited, and the cause if it failed.
#[component]
pub fn Waiting(WaitingProps { label, status }: &WaitingProps) -> Html {
    let on_stop = |()| workers::stop();
    match status {
        Status::Pending => html! {
            <Progress {label} {on_stop} />
        },
        Status::Answered => html! {
            <div hidden=true />
        },
        Status::Failed { cause, retry } => html! {
            <Problem cause={cause.to_string()}>
                if cause.is_worth_retrying() {
                    <Button label="Try again" on_click={retry} />
                }
            </Problem>
        },
    }
}

#[derive(Properties, PartialEq)]
pub struct EmptyStateProps {
    pub heading: AttrValue,
    pub advice: AttrValue,
    /// Buttons that offer a way on.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn EmptyState(props: &EmptyStateProps) -> Html {
    html! {
        <div class="panel empty">
            <h2>{ &props.heading }</h2>
            <p>{ &props.advice }</p>
            { props.children.clone() }
        </div>
    }
}
