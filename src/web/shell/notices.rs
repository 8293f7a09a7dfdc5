//! The messages at the foot of the window.

use gloo::{timers::callback::Timeout, utils::window};
use yew::prelude::*;

use crate::{
    app::{Action, Edit, Notice, NoticeAction, Task},
    web::{
        handle::{App, AppProps},
        hooks::chain,
        parts::{Button, Icon, IconImage, Progress},
    },
};

/// How long a notice stays, if it is one that goes by itself.
const SHOWN_MILLISECONDS: u32 = 7_000;

#[component]
pub fn Notices(AppProps { app }: &AppProps) -> Html {
    let on_stop = app.sends(Action::Stop);
    html! {
        <aside class="notices" aria-label="Messages" aria-live="polite">
            <div class="stack tight">
                for notice in app.state.notices.all() {
                    <NoticeRow {app} notice={notice.clone()} />
                }
            </div>
            if let Some(label) = app.state.busy.as_ref().map(ToString::to_string) {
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
    let icon = if notice.is_problem() {
        Icon::WARNING
    } else {
        Icon::TICK
    };
    html! {
        <div
            class={classes!("notice", "row", notice.is_problem().then_some("problem"))}
            role={notice.is_problem().then_some("alert")}
        >
            <IconImage {icon} />
            <p>{ notice.to_string() }</p>
            if let Some(action) = &notice.action() {
                <Button label={action.label()} on_click={take(action)} />
            }
            <Button
                label="Dismiss"
                icon={Icon::CLOSE}
                on_click={&dismiss}
            />
        </div>
    }
}

fn perform(app: &App, action: NoticeAction) {
    match action {
        NoticeAction::Undo(slots) => {
            for slot in slots {
                app.act(Action::Edit(slot, Edit::Undo));
            }
        }
        NoticeAction::PutBack { key } => app.run(Task::PutBack { key }),
        NoticeAction::Reload => _ = window().location().reload(),
    }
}
