//! What surrounds every screen: the top bar, its dialogs, and the notices.

mod bitmap_export;
mod download;
mod export;
mod help;
mod keep;
mod listeners;
mod notices;
mod question;
mod share;
mod shortcuts;
mod top_bar;
mod unsaved;

use yew::prelude::*;

use self::{
    export::ExportDialog,
    help::HelpDialog,
    keep::KeepDialog,
    listeners::use_page_listeners,
    notices::Notices,
    question::QuestionDialog,
    share::{LinkProblem, ShareDialog},
    top_bar::TopBar,
    unsaved::UnsavedMark,
};
use super::{
    handle::{App, AppProps},
    hooks::{set, set_to},
    screens::CurrentScreen,
};

/// The dialogs that can be opened from any screen.
#[derive(Clone, PartialEq)]
pub enum ShellDialog {
    Export,
    Keep,
    Help,
    Share(LinkProblem),
}

#[derive(Properties, PartialEq)]
pub struct AppDialogProps {
    app: App,
    on_close: Callback<()>,
}

#[component]
pub fn Shell(AppProps { app }: &AppProps) -> Html {
    let dialog = use_state(|| None::<ShellDialog>);
    let on_open = set(&dialog).reform(Some);
    let on_close = set_to(&dialog, None);
    let is_dropping = use_page_listeners(app, on_open.clone());
    let mut slots = app.state.screen.slots().iter();
    let asked = slots.find_map(|&slot| Some((slot, app.editor(slot).question()?)));
    html! {
        <div class={classes!("shell", is_dropping.then_some("dropping"))}>
            <TopBar {app} {on_open} />
            <UnsavedMark {app} />
            <main>
                <CurrentScreen {app} />
            </main>
            <div>
                if let Some(dialog) = (*dialog).clone() {
                    <CurrentDialog {app} {dialog} {on_close} />
                }
            </div>
            <div>
                if let Some((slot, question)) = asked {
                    <QuestionDialog {app} {slot} {question} />
                }
            </div>
            <Notices {app} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CurrentDialogProps {
    app: App,
    dialog: ShellDialog,
    on_close: Callback<()>,
}

#[component]
fn CurrentDialog(props: &CurrentDialogProps) -> Html {
    let CurrentDialogProps { app, on_close, .. } = props;
    match props.dialog.clone() {
        ShellDialog::Export => html! {
            <ExportDialog {app} {on_close} />
        },
        ShellDialog::Keep => html! {
            <KeepDialog {app} {on_close} />
        },
        ShellDialog::Help => html! {
            <HelpDialog {app} {on_close} />
        },
        ShellDialog::Share(problem) => html! {
            <ShareDialog {app} {problem} {on_close} />
        },
    }
}
