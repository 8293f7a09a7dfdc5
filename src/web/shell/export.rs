use yew::prelude::*;

use crate::{
    app::{Action, Edit, Screen, Slot, link, work::Product},
    formats::Format,
    render::{
        ClothView, Layout,
        words::{counted, sentence},
    },
    weave::Size,
    web::{
        commands,
        handle::App,
        hooks::setting,
        parts::{Button, Dialog, choice, number_field},
    },
};

#[derive(Properties, PartialEq)]
pub struct ExportProps {
    pub app: App,
    pub on_close: Callback<()>,
}

pub fn cloth_picture(size: Size, layout: Layout) -> Product {
    Product::Cloth(ClothView {
        pitch: (1200 / size.longer_side()).clamp(4, 25),
        shows_back: false,
        layout,
    })
}

/// A button that closes its dialog, so that the download's progress or failure is not hidden behind it.
pub fn download(
    app: &App,
    label: &'static str,
    (slot, product): (Slot, Product),
    on_close: &Callback<()>,
) -> Button {
    let on_close = on_close.clone();
    Button::new(
        label,
        app.with(move |app, ()| {
            on_close.emit(());
            commands::export(app, slot, product);
        }),
    )
}

#[component]
pub fn ExportDialog(ExportProps { app, on_close }: &ExportProps) -> Html {
    let (slot, preferences) = (app.state.active_slot(), app.state.preferences);
    let draft = app.editor(slot).draft();
    let (ends, picks) = (
        use_state(|| draft.size().ends()),
        use_state(|| draft.size().picks()),
    );
    let button =
        |label: &'static str, product: Product| download(app, label, (slot, product), on_close);
    let tiled = Size::new(*ends, *picks);
    let bitmap = |(label, format)| {
        button(
            label,
            Product::Tiled(format, tiled.clone().unwrap_or(draft.size())),
        )
        .enabled(tiled.is_ok())
        .view()
    };
    let fit = |threads: usize, repeat: usize, noun: &str, way: &str| match threads % repeat {
        0 => format!("{} {way}", counted(threads / repeat, "whole repeat")),
        rest => format!(
            "{} and {} {way}",
            counted(threads / repeat, "repeat"),
            counted(rest, noun)
        ),
    };
    let remark = match &tiled {
        Ok(_) => format!(
            "{}; {}. Black is warp up.",
            fit(*ends, draft.size().ends(), "end", "across"),
            fit(*picks, draft.size().picks(), "pick", "down")
        ),
        Err(cause) => sentence(cause),
    };
    let plans = [(false, "Tie-up and treadling"), (true, "Liftplan")];
    html! {
        <Dialog title="Export" on_close={on_close.clone()}>
            <h3>{ "For a shaft loom or a weaving program" }</h3>
            <div class="row">
                { button("Download WIF", Product::File(Format::Wif)).primary().view() }
                { choice("with", plans, draft.has_liftplan(), app.on(move |lifts| Action::Edit(slot, Edit::Liftplan(lifts)))) }
            </div>
            <h3>{ "For a Jacquard loom: one pixel a crossing" }</h3>
            <div class="row">
                { number_field("Ends", *ends, setting(&ends)) }
                { number_field("Picks", *picks, setting(&picks)) }
            </div>
            <p class={if tiled.is_ok() { "hint" } else { "bad" }} role="status">{ remark }</p>
            <div class="row">
                { for [("TIFF", Format::Tiff), ("BMP", Format::Bmp), ("PNG", Format::Png)].map(bitmap) }
            </div>
            <h3>{ "To look at" }</h3>
            <div class="row">
                if slot == Slot::Draw {
                    <a
                        class="button"
                        href={link::to_screen(Screen::Print)}
                        onclick={on_close.reform(|_| ())}
                    >
                        { "Print the draft…" }
                    </a>
                }
                { button("Cloth as PNG", cloth_picture(draft.size(), preferences.layout)).view() }
                { button("Draft as SVG", Product::DraftSvg { layout: preferences.layout, is_coloured: preferences.colours_drawdown }).view() }
                { button("Grid as text", Product::File(Format::Text)).view() }
            </div>
        </Dialog>
    }
}
