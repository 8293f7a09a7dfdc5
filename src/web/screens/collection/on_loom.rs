//! The weaves that are on the loom, kept or not, each with its place.

use yew::prelude::*;

use crate::{
    app::{Action, Task, collection::title_or_untitled, stored::Progress},
    web::{
        handle::{App, AppProps},
        hooks::{chain, use_open_state},
        parts::{Button, ConfirmDialog},
        platform::page,
    },
};

#[component]
pub fn OnTheLoom(AppProps { app }: &AppProps) -> Html {
    let read_places = app.runs(Task::ReadPlaces);
    use_effect_with((), move |()| read_places.emit(()));
    let all: Vec<Progress> = app.state.on_the_loom().cloned().collect();
    html! {
        <section class="panel stack on-loom" aria-label="On the loom" hidden={all.is_empty()}>
            <h2 class="label">{ "On the loom" }</h2>
            <ul>
                for progress in all {
                    <WeaveOnLoom key={&*progress.id} {app} progress={progress.clone()} />
                }
            </ul>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct WeaveOnLoomProps {
    app: App,
    progress: Progress,
}

#[component]
fn WeaveOnLoom(WeaveOnLoomProps { app, progress }: &WeaveOnLoomProps) -> Html {
    let question = use_open_state();
    let title = title_or_untitled(&progress.title);
    let place = progress.place.in_words(progress.total);
    let carry_on = app.runs(Task::CarryOn(progress.clone()));
    let take_off = app.sends(Action::TakeOffLoom(progress.id.clone()));
    let take_off = chain(take_off, &question.close);
    let warning = format!("Your place in “{title}” will be lost. A kept weave stays kept.");
    html! {
        <li class="row">
            <p>
                <strong>{ title }</strong>
                <span>{ place }</span>
                <small>{ page::date(progress.saved_at) }</small>
            </p>
            <Button label="Carry on" is_primary=true on_click={carry_on} />
            <Button label="Take off…" on_click={question.open} />
            if question.is_open {
                <ConfirmDialog
                    title="Take it off the loom?"
                    detail={warning}
                    yes_label="Take it off"
                    no_label="Leave it on"
                    on_yes={take_off}
                    on_no={&question.close}
                />
            }
        </li>
    }
}
