//! Says when a small draft shows only the start of its colour order.

use yew::prelude::*;

use crate::{
    app::{Edit, Slot},
    draft::{Extent, ThreadSet},
    web::{handle::AppProps, parts::Button},
};

/// No larger draft is offered, since it would no longer be a repeat to look at.
const MOST_THREADS: usize = 256;

#[component]
pub fn ColourNote(AppProps { app }: &AppProps) -> Html {
    let whole = use_memo(app.editor(Slot::Draw).draft().clone(), |draft| {
        let is_cut = |set: ThreadSet| draft.threads[set].length() > set.threads_in(draft.size());
        let size = draft.size_of(Extent::WholeColours);
        let is_larger = size != draft.size() && size.longer_side() <= MOST_THREADS;
        (is_larger && ThreadSet::BOTH.into_iter().any(is_cut)).then_some(size)
    });
    let repeat = app.edits(Slot::Draw, Edit::RepeatToWholeColours);
    html! {
        <div class="row callout hide-if-empty">
            if let Some(size) = *whole {
                <p>{ "The colour order is longer than the draft." }</p>
                <Button label={format!("Repeat to {size:#}")} on_click={repeat} />
            }
        </div>
    }
}
