//! Changes to the whole draft: its treadling, its tabby, and the numbers of shafts and treadles.

use yew::prelude::*;

use super::{
    PlanProps,
    number_form::{NumberForm, index_in},
};
use crate::{
    app::{Action, Edit, PlanEdit, Slot},
    draft::{Region, Run, RunEdit, ThreadSet},
    weave::Transform,
    web::parts::{Button, ButtonGroup, TransformButtons},
};

/// The threading becomes the treadling as it stands, and the face of the cloth stays up.
const TURNED_DRAFT: Transform = Transform {
    transposes: true,
    ..Transform::INVERT
};

#[component]
pub fn WholeDraftTools(PlanProps { app, plan }: &PlanProps) -> Html {
    let slot = Slot::Draw;
    let editor = app.editor(slot);
    let (picks, scope) = match editor.selection() {
        Some(Region::Run(run)) if run.set == ThreadSet::Weft => (run, "each selected pick"),
        _ => (
            Run::all(ThreadSet::Weft, editor.draft().size()),
            "each pick",
        ),
    };
    let edit = |edit| app.edits(slot, edit);
    let swap = |label: &'static str, swap: fn([usize; 2]) -> PlanEdit| {
        let on_submit = app.on(move |texts: Vec<String>| {
            let pair = [index_in(&texts[0]), index_in(&texts[1])];
            Action::Edit(slot, Edit::Plan(swap(pair)))
        });
        vec![(label.into(), on_submit)]
    };
    let pair = |noun: &'static str| vec![(noun.into(), 1), ("and".into(), 2)];
    let swap_shafts = swap("Swap shafts", PlanEdit::SwapShafts);
    html! {
        <div class="stack">
            <ButtonGroup label="Treadling">
                <Button label="Tromp as writ" on_click={edit(Edit::Plan(PlanEdit::TrompAsWrit))} />
                <Button label="Turn the draft" on_click={edit(Edit::Transform(TURNED_DRAFT))} />
            </ButtonGroup>
            <p class="hint">
                { "Treadle as the warp is threaded, or have warp and weft change places." }
            </p>
            <ButtonGroup label="Tabby">
                <Button
                    label="Insert tabby"
                    on_click={edit(Edit::Run(picks, RunEdit::InsertTabby))}
                />
                <Button
                    label="Remove tabby"
                    on_click={edit(Edit::Run(picks, RunEdit::RemoveTabby))}
                />
            </ButtonGroup>
            <p class="hint">
                { format!("A plain pick goes before {scope}, in the warp’s yarn.") }
            </p>
            <h2 class="label ruled">{ "Renumber, and keep the cloth" }</h2>
            <NumberForm fields={pair("Shaft")} buttons={swap_shafts} />
            if plan.tie_up().is_some() {
                <NumberForm
                    fields={pair("Treadle")}
                    buttons={swap("Swap treadles", PlanEdit::SwapTreadles)}
                />
            }
            <h2
                class="label ruled"
            >
                { "Move the whole weave" }
            </h2>
            <TransformButtons {app} {slot} />
        </div>
    }
}
