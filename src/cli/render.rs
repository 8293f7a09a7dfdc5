//! `weave-atlas render`: the cloth as a PNG, at true scale.

use std::{fs, path::PathBuf};

use clap::Args;

use super::{Outcome, error::CommandError, input::Input, tell};
use crate::{
    cloth::{ClothError, ClothPainter, ClothView, Frame, Look, Sizes},
    formats,
    render::Layout,
};

#[derive(Args)]
pub struct Rendering {
    /// A pattern, a name, a file, or -
    input: Input,
    /// A file ending in .png
    #[arg(value_name = "OUTPUT")]
    target: PathBuf,
    /// Width x height in pixels; at most 16384 a side and 40 million in all
    #[arg(long, value_name = "WxH", default_value = "800x600")]
    #[arg(value_parser = picture_size, allow_hyphen_values = true)]
    size: (usize, usize),
    /// Pixels to an inch of cloth, from 1 to 20000
    #[arg(
        long,
        value_name = "N",
        default_value_t = 300.0,
        allow_hyphen_values = true
    )]
    dpi: f64,
    /// Show the back of the cloth
    #[arg(long)]
    back: bool,
}

/// `800x600`, or `800` for a square.
fn picture_size(text: &str) -> Result<(usize, usize), ClothError> {
    let (width, height) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
    let side = |text: &str| text.trim().parse().map_err(|_| ClothError::PictureSize);
    Ok((side(width)?, side(height)?))
}

pub fn write(rendering: Rendering) -> Outcome {
    let target = rendering.target;
    let ending = target.extension();
    if !ending.is_some_and(|ending| ending.eq_ignore_ascii_case("png")) {
        return Err(CommandError::NotPng(target));
    }
    let draft = rendering.input.draft()?;
    for warning in Sizes::of(&draft).warnings {
        tell("warning", warning);
    }
    let (width, height) = rendering.size;
    let view = ClothView {
        look: if rendering.back {
            Look::Back
        } else {
            Look::Face
        },
        layout: Layout::AsWritten,
        frame: Frame::Dpi(rendering.dpi),
        width,
        height,
    };
    let picture = ClothPainter::default().paint(&draft, &view)?;
    let bytes = formats::encode_picture_at(width, height, picture.bytes(), rendering.dpi)?;
    fs::write(&target, bytes).map_err(|error| CommandError::Unwritable(target, error))
}
