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
    let analysis = Some(&props.analysis).filter(|analysis| analysis.facts.size == draft.size());
    let broken = analysis.and_then(|analysis| analysis.broken_repeat.as_ref());
    let slip = analysis.and_then(|analysis| analysis.slip);
    html! {
        <div class="row callout hide-if-empty">
            if let Some(broken) = broken {
                <p class="own-line">{ differences::broken_repeat(broken, draft) }</p>
                for odd in &broken.threads {
                    <Button label={format!("Show {}", odd.name())} on_click={reveal(odd)} />
                }
                <Button label="Put it right" on_click={edit(Edit::MendRepeat)} />
            }
            if let Some(slip) = slip {
                <p class="own-line">{ differences::slip(slip, draft) }</p>
                <Button
                    label="Show the place"
                    on_click={edit(Edit::Reveal(Region::Run(slip.place())))}
                />
                <Button label="Put it right" on_click={edit(Edit::MendRepeat)} />
            }
        </div>
    }
}
