//! The help dialog, with the appearance and the shortcuts.

use yew::prelude::*;

use super::{AppDialogProps, shortcuts::SHORTCUTS};
use crate::{
    app::Theme,
    web::{
        parts::{Dialog, LayoutSelect, Select},
        platform::page,
    },
};

const THEMES: [(Theme, &str); 3] = [
    (Theme::System, "As the system"),
    (Theme::Light, "Light"),
    (Theme::Dark, "Dark"),
];
const INTRODUCTION: &str = "A weave repeats, so starting it at another end or pick \
    gives the same cloth. Weave Atlas knows a weave however it is started. \
    Your work is saved in this browser and never leaves it.";

#[component]
pub fn HelpDialog(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let set_theme = app.prefers(|preferences, theme| preferences.theme = theme);
    html! {
        <Dialog title="Help and shortcuts" {on_close}>
            <p>{ INTRODUCTION }</p>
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
                <Select<Theme>
                    label="Appearance"
                    options={THEMES}
                    value={app.state.preferences.theme}
                    on_change={set_theme}
                />
                <LayoutSelect {app} />
            </div>
            <h3>{ "Shortcuts" }</h3>
            <dl class="figures shortcuts">
                for (keys, effect) in SHORTCUTS {
                    <div>
                        <dt>{ effect }</dt>
                        <dd>
                            <kbd>{ keys }</kbd>
                        </dd>
                    </div>
                }
            </dl>
        </Dialog>
    }
}
