use yew::prelude::*;

use super::listeners::SHORTCUTS;
use crate::{
    app::Theme,
    web::{
        handle::App,
        parts::{Dialog, choice, layout_choice},
        platform::page,
    },
};

const THEMES: [(Theme, &str); 3] = [
    (Theme::System, "As the system"),
    (Theme::Light, "Light"),
    (Theme::Dark, "Dark"),
];

pub fn dialog(app: &App, on_close: Callback<()>) -> Html {
    html! {
        <Dialog title="Help and shortcuts" {on_close}>
            <p>
                { "A weave repeats, so starting it at another end or pick gives the same cloth. Weave Atlas knows a weave however it is started. Your work is saved in this browser and never leaves it." }
            </p>
            if !page::is_file() {
                <p>
                    <a href="weave-atlas.html" download="weave-atlas.html">
                        { "Download the app as one file" }
                    </a>
                    { ", to use without a connection or to pass on." }
                </p>
            }
            <div
                class="row"
            >
                { choice("Appearance", THEMES, app.state.preferences.theme, app.prefers(|preferences, theme| preferences.theme = theme)) }
                { layout_choice(app) }
            </div>
            <h3>{ "Shortcuts" }</h3>
            <dl class="figures shortcuts">
                { for SHORTCUTS.map(|(keys, effect)| html! { <div><dt>{ effect }</dt><dd><kbd>{ keys }</kbd></dd></div> }) }
            </dl>
        </Dialog>
    }
}
