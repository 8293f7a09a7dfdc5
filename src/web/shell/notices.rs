use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::{
    app::{Action, Edit, Notice, NoticeAction},
    web::{
        commands,
        handle::App,
        parts::{Button, Icon, progress},
        platform::workers,
    },
};

pub fn view(app: &App) -> Html {
    let busy = app.state.busy.clone().map(|doing| {
        html! {
            <div class="notice delayed">
                { progress(doing, None, Callback::from(|()| workers::stop())) }
            </div>
        }
    });
    html! {
        <aside class="notices" aria-label="Messages" aria-live="polite">
            <div class="stack tight">
                { for app.state.notices.iter().map(|notice| html! { <Toast app={app.clone()} notice={notice.clone()} /> }) }
            </div>
            { for busy }
        </aside>
    }
}

#[derive(Properties, PartialEq)]
struct ToastProps {
    app: App,
    notice: Notice,
}

#[component]
fn Toast(ToastProps { app, notice }: &ToastProps) -> Html {
    let dismiss = app.sends(Action::Dismiss(notice.clone()));
    let fade = dismiss.clone();
    use_effect_with(notice.clone(), move |notice| {
        let timer = notice
            .is_passing()
            .then(|| Timeout::new(7_000, move || fade.emit(())));
        move || drop(timer)
    });
    let action = notice.action.clone().map(|action| {
        let label = match action {
            NoticeAction::Undo(_) => "Bring it back",
            NoticeAction::PutBack(_) | NoticeAction::Redraw { .. } => "Undo",
            NoticeAction::Download => "Download my work",
            NoticeAction::Reload => "Reload",
        };
        let dismiss = dismiss.clone();
        let take = app.with(move |app, ()| {
            dismiss.emit(());
            apply(app, action.clone());
        });
        Button::new(label, take).view()
    });
    html! {
        <div
            class={classes!("notice", "row", notice.is_problem.then_some("problem"))}
            role={notice.is_problem.then_some("alert")}
        >
            { if notice.is_problem { Icon::WARNING } else { Icon::TICK }.view() }
            <p>{ &notice.text }</p>
            { for action }
            { Button::new("Dismiss", dismiss).icon(Icon::CLOSE).view() }
        </div>
    }
}

fn apply(app: &App, action: NoticeAction) {
    match action {
        NoticeAction::Undo(slots) => slots
            .into_iter()
            .for_each(|slot| app.act(Action::Edit(slot, Edit::Undo))),
        NoticeAction::PutBack(entry) => commands::keep_entries(app, vec![entry]),
        NoticeAction::Redraw { key, text } => {
            commands::set_drawing(app, key, Some(text), Notice::news("The drawing is back."))
        }
        NoticeAction::Download => commands::back_up(app, true),
        NoticeAction::Reload => _ = gloo::utils::window().location().reload(),
    }
}
