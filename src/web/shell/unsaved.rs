//! The mark that stands for as long as any work is not saved.

use yew::prelude::*;

use crate::{
    app::Task,
    web::{
        handle::AppProps,
        parts::{Button, Problem},
    },
};

#[component]
pub fn UnsavedMark(AppProps { app }: &AppProps) -> Html {
    let cause = app.state.unsaved().map(|cause| {
        format!(
            "not saved: {cause}. Weave Atlas keeps trying. \
             You can go on working, but download your work before you close this tab"
        )
    });
    html! {
        <div class="unsaved hide-if-empty screen-only">
            if let Some(cause) = cause {
                <Problem {cause}>
                    <Button label="Download my work" on_click={app.runs(Task::BackUp)} />
                </Problem>
            }
        </div>
    }
}
