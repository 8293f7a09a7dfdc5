//! The Export dialog.

use yew::prelude::*;

use super::{AppDialogProps, bitmap_export::BitmapExport, download::close_and_download};
use crate::{
    app::{
        Action, Edit, Screen, Slot, link,
        work::{ListOmissions, Product},
    },
    draft::{Extent, Setup},
    formats::{Format, wif::WifOptions},
    web::{
        handle::App,
        hooks::{set, use_live},
        parts::{Button, ButtonLink, Checkbox, Dialog, ExtentChoice, Select, TextField},
    },
};

const LIFTPLAN_OPTIONS: [(bool, &str); 2] = [(false, "Tie-up and treadling"), (true, "Liftplan")];

#[component]
pub fn ExportDialog(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let slot = app.state.active_slot();
    let preferences = app.state.preferences;
    let draft = app.editor(slot).shown();
    let extent = use_state(|| draft.usual_extent());
    let svg = Product::DraftSvg {
        extent: *extent,
        layout: preferences.layout,
        is_coloured: preferences.colours_drawdown,
    };
    let download = |product| close_and_download(app, product, on_close);
    html! {
        <Dialog title="Export" {on_close}>
            <h3>{ "For a shaft loom or a weaving program" }</h3>
            <WifExport {app} extent={*extent} on_extent={set(&extent)} {on_close} />
            <h3>{ "For a Jacquard loom: one pixel a crossing" }</h3>
            <BitmapExport {app} {on_close} />
            <h3>{ "To look at" }</h3>
            <div class="row">
                if slot == Slot::Draw {
                    <ButtonLink
                        label="Print the draft…"
                        href={link::to_screen(Screen::Print)}
                        on_click={on_close}
                    />
                }
                <Button
                    label="Cloth as PNG"
                    on_click={download(Product::Cloth(app.state.preferences.layout))}
                />
                <Button label="Draft as SVG" on_click={download(svg)} />
                <Button
                    label="Grid as text"
                    on_click={download(Product::File(Format::Text, Extent::Own))}
                />
            </div>
        </Dialog>
    }
}

#[derive(Properties, PartialEq)]
struct WifExportProps {
    app: App,
    extent: Extent,
    on_extent: Callback<Extent>,
    on_close: Callback<()>,
}

/// The WIF, with its options and what they leave out.
#[component]
fn WifExport(props: &WifExportProps) -> Html {
    let WifExportProps { app, on_close, .. } = props;
    let slot = app.state.active_slot();
    let draft = app.editor(slot).shown();
    let setup = draft.setup();
    let is_for_loom = use_state(|| false);
    let options = WifOptions {
        is_for_loom: *is_for_loom,
        as_liftplan: false,
    };
    let job = ListOmissions {
        draft: draft.clone(),
        options,
        extent: props.extent,
    };
    let omissions = use_live(job, draft.size().crossings(), ListOmissions::list);
    let omissions = omissions.latest().unwrap_or_default();
    let set_liftplan = app.on(move |has_liftplan| {
        let setup = Setup {
            has_liftplan,
            ..setup
        };
        Action::Edit(slot, Edit::ViewFor(setup))
    });
    let rename = app.with(move |app, title: String| {
        let title = title.trim().to_owned();
        let notes = app.editor(slot).draft().metadata.notes.clone();
        app.act(Action::Edit(slot, Edit::Describe { title, notes }));
    });
    let product = Product::Wif(options, props.extent);
    html! {
        <div class="stack">
            <div class="row">
                <Button
                    label="Download WIF"
                    is_primary=true
                    on_click={close_and_download(app, product, on_close)}
                />
                <Select<bool>
                    label="with"
                    options={LIFTPLAN_OPTIONS}
                    value={setup.has_liftplan}
                    on_change={set_liftplan}
                />
                <Checkbox label="For a loom" value={*is_for_loom} on_change={set(&is_for_loom)} />
            </div>
            <TextField
                class="grow"
                label="Name"
                value={draft.metadata.title.clone()}
                on_change={rename}
            />
            <ExtentChoice {draft} value={props.extent} on_change={&props.on_extent} />
            <div class="stack tight" aria-live="polite">
                if *is_for_loom {
                    <p class="hint">{ "The plainest WIF, for loom software that is strict." }</p>
                }
                for omission in omissions.iter() {
                    <p class="callout">{ omission.to_string() }</p>
                }
            </div>
        </div>
    }
}
