//! Controls for settings that several screens offer.

use yew::prelude::*;

use super::{Checkbox, LimitSelect, Select};
use crate::{app::Action, render::Layout, weave::Sameness, web::handle::AppProps};

#[component]
pub fn LayoutSelect(AppProps { app }: &AppProps) -> Html {
    let value = app.state.preferences.layout;
    let on_change = app.prefers(|preferences, layout| preferences.layout = layout);
    html! {
        <Select<Layout> label="Layout" options={Layout::NAMED} {value} {on_change} />
    }
}

#[component]
pub fn FloatLimitSelect(AppProps { app }: &AppProps) -> Html {
    let value = app.state.preferences.marks_floats_over;
    let on_change = app.prefers(|preferences, limit| preferences.marks_floats_over = limit);
    html! {
        <LimitSelect label="Mark floats over" none_label="Off" least=1 {value} {on_change} />
    }
}

/// Whether a draft's drawdown is shown in its yarns' colours.
#[component]
pub fn InColourCheckbox(AppProps { app }: &AppProps) -> Html {
    let value = app.state.preferences.colours_drawdown;
    let on_change = app.prefers(|preferences, is_on| preferences.colours_drawdown = is_on);
    html! {
        <Checkbox label="In colour" {value} {on_change} />
    }
}

/// What else counts as the same weave.
#[component]
pub fn SamenessCheckboxes(AppProps { app }: &AppProps) -> Html {
    let now = app.state.sameness;
    let set_mirror = app.on(move |mirror| Action::Sameness(Sameness { mirror, ..now }));
    let set_back = app.on(move |back| Action::Sameness(Sameness { back, ..now }));
    let set_turn = app.on(move |turn| Action::Sameness(Sameness { turn, ..now }));
    html! {
        <div class="row sameness" role="group" aria-label="Also count as the same">
            <span>{ "Also count as the same:" }</span>
            <Checkbox label="Mirror image" value={now.mirror} on_change={set_mirror} />
            <Checkbox label="The back of the cloth" value={now.back} on_change={set_back} />
            <Checkbox label="Cloth turned round" value={now.turn} on_change={set_turn} />
        </div>
    }
}
