use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::{
    studio::{Action, Edit, Notice, Remedy},
    web::{
        app::App,
        commands,
        parts::{Button, Icon, progress},
        platform::workers,
    },
};

pub fn view(app: &App) -> Html {
    let busy = app.studio.busy.clone().map(|doing| html! { <div class="notice delayed">{ progress(doing, None, Callback::from(|()| workers::stop())) }</div> });
    html! {
        <aside class="notices" aria-label="Messages" aria-live="polite">
            <div class="stack tight">{ for app.studio.notices.iter().map(|notice| html! { <Toast app={app.clone()} notice={notice.clone()} /> }) }</div>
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
    let remedy = notice.remedy.clone().map(|remedy| {
        let label = match remedy {
            Remedy::Undo(_) => "Bring it back",
            Remedy::PutBack(_) | Remedy::Redraw { .. } => "Undo",
            Remedy::Download => "Download my work",
            Remedy::Reload => "Reload",
        };
        let dismiss = dismiss.clone();
        let take = app.with(move |app, ()| {
            dismiss.emit(());
            apply(app, remedy.clone());
        });
        Button::new(label, take).view()
    });
    html! {
        <div class={classes!("notice", "row", notice.is_problem.then_some("problem"))} role={notice.is_problem.then_some("alert")}>
            { if notice.is_problem { Icon::WARNING } else { Icon::TICK }.view() }
            <p>{ &notice.text }</p>
            { for remedy }
            { Button::new("Dismiss", dismiss).icon(Icon::CLOSE).view() }
        </div>
    }
}

fn apply(app: &App, remedy: Remedy) {
    match remedy {
        Remedy::Undo(slots) => slots
            .into_iter()
            .for_each(|slot| app.act(Action::Edit(slot, Edit::Undo))),
        Remedy::PutBack(entry) => commands::keep_entries(app, vec![entry]),
        Remedy::Redraw { key, text } => {
            commands::set_drawing(app, key, Some(text), Notice::news("The drawing is back."))
        }
        Remedy::Download => commands::back_up(app, true),
        Remedy::Reload => _ = gloo::utils::window().location().reload(),
    }
}
