//! Says unasked which threads break a weave's repeat.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{Edit, Slot, work::Analysis},
    draft::{OddThread, Region},
    render::differences,
    web::{handle::App, parts::Button},
};

#[derive(Properties, PartialEq)]
pub struct BrokenRepeatProps {
    pub app: App,
    pub slot: Slot,
    pub analysis: Rc<Analysis>,
}

#[component]
pub fn BrokenRepeatNote(props: &BrokenRepeatProps) -> Html {
    let editor = props.app.editor(props.slot);
    let draft = editor.draft();
    let edit = |edit| props.app.edits(props.slot, edit);
    let reveal = |odd: &OddThread| edit(Edit::Reveal(Region::thread(odd.set, odd.thread)));
    // A large draft's analysis may be of its last version.
    let broken = props.analysis.broken_repeat.as_ref();
    let broken = broken.filter(|broken| broken.differences.size() == draft.size());
    html! {
        <div class="row callout hide-if-empty">
            if let Some(broken) = broken {
                <p class="own-line">{ differences::broken_repeat(broken, draft) }</p>
                for odd in &broken.threads {
                    <Button label={format!("Show {}", odd.name())} on_click={reveal(odd)} />
                }
                <Button label="Put it right" on_click={edit(Edit::MendRepeat)} />
            }
        </div>
    }
}
