//! How many ends and picks a file or a printout will have.

use std::rc::Rc;

use yew::prelude::*;

use super::Select;
use crate::{
    draft::{Draft, Extent},
    render::words::counted,
};

#[derive(Properties, PartialEq)]
pub struct ExtentChoiceProps {
    pub draft: Rc<Draft>,
    pub value: Extent,
    pub on_change: Callback<Extent>,
}

/// Says the size. Where the colours do not come round evenly, it offers both sizes.
#[component]
pub fn ExtentChoice(props: &ExtentChoiceProps) -> Html {
    let own = props.draft.size_of(Extent::Own);
    let whole = props.draft.size_of(Extent::WholeColours);
    if own == whole {
        let ends = counted(own.ends(), "end");
        let picks = counted(own.picks(), "pick");
        return html! {
            <p class="hint">{ format!("{ends} by {picks}") }</p>
        };
    }
    let options = [
        (Extent::Own, format!("{own:#}, as drafted")),
        (
            Extent::WholeColours,
            format!("{whole:#}, until the colours come round"),
        ),
    ];
    html! {
        <Select<Extent> label="Size" {options} value={props.value} on_change={&props.on_change} />
    }
}
