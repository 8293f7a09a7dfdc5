//! The part of Export that writes a bitmap, and shows it first.

use std::fmt::Write;

use yew::prelude::*;

use super::{AppDialogProps, download::close_and_download};
use crate::{
    app::work::{Bitmap, Origin, Product},
    formats::Format,
    render::words::{counted, sentence},
    weave::{Pattern, Size},
    web::{
        hooks::set,
        parts::{Button, NumberField, Select},
    },
};

const FORMATS: [(Format, &str); 3] = [
    (Format::Tiff, "TIFF"),
    (Format::Bmp, "BMP"),
    (Format::Png, "PNG"),
];
/// In pixels of the page. A crossing gets a whole number of them, so that none looks wider.
const PREVIEW_SIDE: usize = 128;
const MOST_SHOWN: Size = Size::of(PREVIEW_SIDE / 2, PREVIEW_SIDE / 2);

/// The weave, repeated to a size that the user gives.
#[component]
pub fn BitmapExport(AppDialogProps { app, on_close }: &AppDialogProps) -> Html {
    let layout = app.state.preferences.layout;
    let weave = app.editor(app.state.active_slot()).draft().pattern();
    let repeat = weave.size();
    let ends = use_state(|| repeat.ends());
    let picks = use_state(|| repeat.picks());
    let origin = use_state(Origin::default);
    let size = Size::new(*ends, *picks);
    let is_valid = size.is_ok();
    let remark = match &size {
        Ok(size) => {
            let difference = origin.difference_from(layout).unwrap_or_default();
            format!("{} {difference}", describe_tiling(*size, repeat))
        }
        Err(cause) => sentence(cause),
    };
    let bitmap = Bitmap {
        size: size.unwrap_or(repeat),
        origin: *origin,
    };
    let download = |format| close_and_download(app, Product::Tiled(format, bitmap), on_close);
    html! {
        <div class="bitmap-export">
            <div class="stack">
                <div class="row">
                    <NumberField label="Ends" value={*ends} on_change={set(&ends)} />
                    <NumberField label="Picks" value={*picks} on_change={set(&picks)} />
                </div>
                <Select<Origin>
                    label="First crossing"
                    options={Origin::choices(layout)}
                    value={*origin}
                    on_change={set(&origin)}
                />
                <p class={if is_valid { "hint" } else { "bad" }} role="status">{ remark }</p>
                <div class="row">
                    for (format, label) in FORMATS {
                        <Button {label} is_enabled={is_valid} on_click={download(format)} />
                    }
                </div>
            </div>
            <Preview shown={bitmap.corner(MOST_SHOWN).pixels(weave)} whole={bitmap.size} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PreviewProps {
    shown: Pattern,
    whole: Size,
}

#[component]
fn Preview(PreviewProps { shown, whole }: &PreviewProps) -> Html {
    let (ends, picks) = shown.size().into();
    let scale = PREVIEW_SIDE / ends.max(picks);
    let caption = if shown.size() == *whole {
        format!("{whole:#} pixels")
    } else {
        format!("The first {:#} of {whole:#} pixels", shown.size())
    };
    html! {
        <figure class="bitmap-preview">
            <svg
                role="img"
                aria-label="The bitmap that will be written"
                width={(ends * scale).to_string()}
                height={(picks * scale).to_string()}
                viewBox={format!("0 0 {ends} {picks}")}
            >
                <path d={black_squares(shown)} />
            </svg>
            <figcaption class="hint">{ caption }</figcaption>
        </figure>
    }
}

fn black_squares(pixels: &Pattern) -> String {
    let mut path = String::new();
    for (x, y) in pixels.size().cells().filter(|&(x, y)| pixels.get(x, y)) {
        _ = write!(path, "M{x} {y}h1v1h-1z");
    }
    path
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
