use yew::prelude::*;

use super::AppDialogProps;
use crate::{
    app::{Action, Edit, Screen, Slot, Task, link, work::Product},
    draft::{Extent, Setup},
    formats::Format,
    render::{
        ClothView,
        words::{counted, sentence},
    },
    weave::Size,
    web::{
        handle::App,
        hooks::{chain, set},
        parts::{Button, ButtonLink, Dialog, ExtentChoice, NumberField, Select},
    },
};

const LIFTPLAN_OPTIONS: [(bool, &str); 2] = [(false, "Tie-up and treadling"), (true, "Liftplan")];
const BITMAP_FORMATS: [(Format, &str); 3] = [
    (Format::Tiff, "TIFF"),
    (Format::Bmp, "BMP"),
    (Format::Png, "PNG"),
];

/// A picture of the cloth of the weave at hand.
pub fn cloth_picture(app: &App) -> Product {
    let size = app.editor(app.state.active_slot()).draft().size();
    Product::Cloth(ClothView {
        pitch: (1200 / size.longer_side()).clamp(4, 25),
        shows_back: false,
        layout: app.state.preferences.layout,
    })
}

/// Downloads the weave at hand. The dialog is closed first, so as not to hide progress or failure.
pub fn close_and_download(app: &App, product: Product, on_close: &Callback<()>) -> Callback<()> {
    let slot = app.state.active_slot();
    let download = app.runs(Task::Export(slot, product));
    chain(on_close.clone(), &download)
}

#[component]
pub fn ExportDialog(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let slot = app.state.active_slot();
    let preferences = app.state.preferences;
    let draft = app.editor(slot).shown();
    let setup = draft.setup();
    let extent = use_state(|| draft.usual_extent());
    let svg = Product::DraftSvg {
        extent: *extent,
        layout: preferences.layout,
        is_coloured: preferences.colours_drawdown,
    };
    let download = |product| close_and_download(app, product, on_close);
    let set_liftplan = app.on(move |has_liftplan| {
        Action::Edit(
            slot,
            Edit::ViewFor(Setup {
                has_liftplan,
                ..setup
            }),
        )
    });
    html! {
        <Dialog title="Export" {on_close}>
            <h3>{ "For a shaft loom or a weaving program" }</h3>
            <div class="row">
                <Button
                    label="Download WIF"
                    is_primary=true
                    on_click={download(Product::File(Format::Wif, *extent))}
                />
                <Select<bool>
                    label="with"
                    options={LIFTPLAN_OPTIONS}
                    value={setup.has_liftplan}
                    on_change={set_liftplan}
                />
            </div>
            <ExtentChoice {draft} value={*extent} on_change={set(&extent)} />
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
                    on_click={download(cloth_picture(app))}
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

/// The weave, repeated to a size that the user gives.
#[component]
fn BitmapExport(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let repeat = app.editor(app.state.active_slot()).draft().size();
    let ends = use_state(|| repeat.ends());
    let picks = use_state(|| repeat.picks());
    let size = Size::new(*ends, *picks);
    let is_valid = size.is_ok();
    let remark = match &size {
        Ok(size) => describe_tiling(*size, repeat),
        Err(cause) => sentence(cause),
    };
    let size = size.unwrap_or(repeat);
    let download = |format| close_and_download(app, Product::Tiled(format, size), on_close);
    html! {
        <>
            <div class="row">
                <NumberField label="Ends" value={*ends} on_change={set(&ends)} />
                <NumberField label="Picks" value={*picks} on_change={set(&picks)} />
            </div>
            <p class={if is_valid { "hint" } else { "bad" }} role="status">{ remark }</p>
            <div class="row">
                for (format, label) in BITMAP_FORMATS {
                    <Button {label} is_enabled={is_valid} on_click={download(format)} />
                }
            </div>
        </>
    }
}

fn describe_tiling(size: Size, repeat: Size) -> String {
    let across = repeats_in(size.ends(), repeat.ends(), "end");
    let down = repeats_in(size.picks(), repeat.picks(), "pick");
    format!("{across} across; {down} down. Black is warp up.")
}

fn repeats_in(threads: usize, repeat: usize, noun: &str) -> String {
    let whole = threads / repeat;
    match threads % repeat {
        0 => counted(whole, "whole repeat"),
        rest => format!("{} and {}", counted(whole, "repeat"), counted(rest, noun)),
    }
}
