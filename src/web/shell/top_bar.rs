//! The menu, and the buttons that act on the weave at hand.

use yew::prelude::*;

use super::{ShellDialog, listeners::receive_files, share::copy_link};
use crate::{
    app::Screen,
    web::{
        handle::{App, AppProps},
        parts::{Button, FileButton, Icon},
    },
};

#[derive(Properties, PartialEq)]
pub struct TopBarProps {
    pub app: App,
    pub on_open: Callback<ShellDialog>,
}

#[component]
pub fn TopBar(TopBarProps { app, on_open }: &TopBarProps) -> Html {
    let screen = app.state.screen;
    let has_weave = !screen.slots().is_empty();
    // In Compare the buttons say which side they mean.
    let side = match screen {
        Screen::Compare => format!(" {}", app.state.active_slot().key().to_ascii_uppercase()),
        _ => String::new(),
    };
    let open_files = app.with(|app, files| receive_files(app, None, files));
    let export = on_open.reform(|()| ShellDialog::Export);
    let keep = on_open.reform(|()| ShellDialog::Keep);
    let help = on_open.reform(|()| ShellDialog::Help);
    let on_link_problem = on_open.reform(ShellDialog::Share);
    let share = app.with(move |app, ()| copy_link(app, &on_link_problem));
    html! {
        <header class="top-bar">
            <span class="brand">{ "Weave Atlas" }</span>
            <Menu {app} />
            <div class="row tight actions">
                <FileButton label="Open" takes_many=true on_files={open_files} />
                if has_weave {
                    <Button label={format!("Export{side}")} on_click={export} />
                }
                if screen != Screen::Collection {
                    <Button label="Copy link" on_click={share} />
                }
                if has_weave {
                    <Button label={format!("Keep{side}")} is_primary=true on_click={keep} />
                }
            </div>
            <span class="help">
                <Button label="Help and shortcuts" icon={Icon::HELP} on_click={help} />
            </span>
        </header>
    }
}

#[component]
fn Menu(AppProps { app }: &AppProps) -> Html {
    // The screens that are not in the menu belong to Draw.
    let current = match app.state.screen {
        screen if Screen::MENU.contains(&screen) => screen,
        _ => Screen::Draw,
    };
    html! {
        <nav aria-label="Screens">
            for screen in Screen::MENU {
                <a
                    href={app.state.menu_address(screen)}
                    aria-current={(screen == current).then_some("page")}
                >
                    { screen.title() }
                </a>
            }
        </nav>
    }
}
