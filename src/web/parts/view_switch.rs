//! The links between the four views of the open weave.

use yew::prelude::*;

use crate::{
    app::{WeaveView, link},
    web::handle::AppProps,
};

#[component]
pub fn ViewSwitch(AppProps { app }: &AppProps) -> Html {
    let current = WeaveView::of(app.state.screen, app.state.view);
    html! {
        <nav class="view-switch" aria-label="Views of this weave">
            for view in WeaveView::ALL {
                <a
                    href={link::to_weave_view(view)}
                    aria-current={(Some(view) == current).then_some("true")}
                >
                    { view.title() }
                </a>
            }
        </nav>
    }
}
