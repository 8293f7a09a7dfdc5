//! The messages at the foot of the window.

use gloo::{timers::callback::Timeout, utils::window};
use yew::prelude::*;

use crate::{
    app::{Action, Edit, Notice, NoticeAction},
    web::{
        commands,
        handle::{App, AppProps},
        hooks::chain,
        parts::{Button, Icon, IconImage, Progress},
        platform::workers,
    },
};

/// How long a notice stays, if it is one that goes by itself.
const SHOWN_MILLISECONDS: u32 = 7_000;

#[component]
pub fn Notices(AppProps { app }: &AppProps) -> Html {
    let on_stop = |()| workers::stop();
    html! {
        <aside class="notices" aria-label="Messages" aria-live="polite">
            <div class="stack tight">
                for notice in app.state.notices.iter() {
                    <NoticeRow {app} notice={notice.clone()} />
                }
            </div>
            if let Some(label) = app.state.busy.clone() {
                <div class="notice delayed">
                    <Progress {label} {on_stop} />
                </div>
            }
        </aside>
    }
}

#[derive(Properties, PartialEq)]
struct NoticeRowProps {
    app: App,
    notice: Notice,
}

#[component]
fn NoticeRow(NoticeRowProps { app, notice }: &NoticeRowProps) -> Html {
    let dismiss = app.sends(Action::Dismiss(notice.clone()));
    use_effect_with(notice.clone(), {
        let dismiss = dismiss.clone();
        move |notice| {
            let start_timer = || Timeout::new(SHOWN_MILLISECONDS, move || dismiss.emit(()));
            let timer = notice.is_passing().then(start_timer);
            move || drop(timer)
        }
    });
    let take = |action: &NoticeAction| {
        let action = action.clone();
        let perform = app.with(move |app, ()| perform(app, action.clone()));
        chain(dismiss.clone(), &perform)
    };
    let icon = if notice.is_problem {
        Icon::WARNING
    } else {
        Icon::TICK
    };
    html! {
        <div
            class={classes!("notice", "row", notice.is_problem.then_some("problem"))}
            role={notice.is_problem.then_some("alert")}
        >
            <IconImage {icon} />
            <p>{ &notice.text }</p>
            if let Some(action) = &notice.action {
                <Button label={label_of(action)} on_click={take(action)} />
            }
            <Button
                label="Dismiss"
                icon={Icon::CLOSE}
                on_click={&dismiss}
            />
        </div>
    }
}

fn label_of(action: &NoticeAction) -> &'static str {
    match action {
        NoticeAction::Undo(_) => "Bring it back",
        NoticeAction::PutBack(_) | NoticeAction::Redraw { .. } => "Undo",
        NoticeAction::Download => "Download my work",
        NoticeAction::Reload => "Reload",
    }
}

fn perform(app: &App, action: NoticeAction) {
    match action {
        NoticeAction::Undo(slots) => {
            for slot in slots {
                app.act(Action::Edit(slot, Edit::Undo));
            }
        }
        NoticeAction::PutBack(entry) => commands::keep_entries(app, vec![entry]),
        NoticeAction::Redraw { key, text } => {
            commands::set_drawing(app, key, Some(text), Notice::news("The drawing is back."));
        }
        NoticeAction::Download => commands::back_up(app, true),
        NoticeAction::Reload => _ = window().location().reload(),
    }
}
