//! A figure that opens to show its sum.

use yew::prelude::*;

use crate::{project::figures::Figure, render::words::sentence};

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub figure: Figure,
}

#[component]
pub fn FigureView(FigureProps { figure }: &FigureProps) -> Html {
    html! {
        <details class="sum">
            <summary>
                <span>{ &figure.label }</span>
                { " " }
                <strong>
                    for part in figure.value.split_inclusive("· ") {
                        <span>{ part.trim_end() }</span>
                        { " " }
                    }
                </strong>
            </summary>
            <p class="hint">{ sentence(&figure.sum) }</p>
        </details>
    }
}
