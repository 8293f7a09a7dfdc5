//! Asks before an edit takes away part of a loom's set-up.

use yew::prelude::*;

use crate::{
    app::{Edit, Question, Slot},
    web::{
        handle::App,
        parts::{Button, Dialog},
    },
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
    // The first button gets the focus, so a key that is pressed twice changes nothing.
    html! {
        <Dialog title={question.title()} on_close={answer(false)}>
            <p>{ question.detail() }</p>
            <div class="row">
                <Button label="Leave it as it is" on_click={answer(false)} />
                <Button label={question.yes()} is_primary=true on_click={answer(true)} />
            </div>
        </Dialog>
    }
}
