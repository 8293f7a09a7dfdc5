//! Asks before an edit takes away part of a loom's set-up.

use yew::prelude::*;

use crate::{
    app::{Edit, Question, Slot},
    web::{handle::App, parts::ConfirmDialog},
};

#[derive(Properties, PartialEq)]
pub struct QuestionDialogProps {
    pub app: App,
    pub slot: Slot,
    pub question: Question,
}

#[component]
pub fn QuestionDialog(props: &QuestionDialogProps) -> Html {
    let question = props.question;
    let answer = |is_yes| props.app.edits(props.slot, Edit::Answer { is_yes });
    html! {
        <ConfirmDialog
            title={question.title()}
            detail={question.detail()}
            yes_label={question.yes()}
            on_yes={answer(true)}
            on_no={answer(false)}
        />
    }
}
