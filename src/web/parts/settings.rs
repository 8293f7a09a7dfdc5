//! Controls for settings that several screens offer.

use yew::prelude::*;

use super::{Checkbox, ChoiceButtons, LimitSelect, Select};
use crate::{
    app::Action, catalogue::Scope, render::Layout, weave::Sameness, web::handle::AppProps,
};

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
    html! {
        <div class="row sameness" role="group" aria-label="Also count as the same">
            <span>{ "Also count as the same:" }</span>
            <SamenessFields value={app.state.sameness} on_change={app.on(Action::Sameness)} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct SettingProps<T: PartialEq> {
    pub value: T,
    pub on_change: Callback<T>,
}

/// The three switches, to go in a group that says what they are for.
#[component]
pub fn SamenessFields(SettingProps { value, on_change }: &SettingProps<Sameness>) -> Html {
    let now = *value;
    let set_mirror = on_change.reform(move |mirror| Sameness { mirror, ..now });
    let set_back = on_change.reform(move |back| Sameness { back, ..now });
    let set_turn = on_change.reform(move |turn| Sameness { turn, ..now });
    html! {
        <>
            <Checkbox label="Mirror image" value={now.mirror} on_change={set_mirror} />
            <Checkbox label="The back of the cloth" value={now.back} on_change={set_back} />
            <Checkbox label="Cloth turned round" value={now.turn} on_change={set_turn} />
        </>
    }
}

#[component]
pub fn ScopeButtons(SettingProps { value, on_change }: &SettingProps<Scope>) -> Html {
    let options = [(Scope::Weaves, "Weaves"), (Scope::AllGrids, "All grids")];
    html! {
        <ChoiceButtons<Scope> label="Which grids" {options} value={*value} {on_change} />
    }
}
