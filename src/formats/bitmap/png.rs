use std::io::Cursor;

use png::{BitDepth, ColorType, Decoder, DecodingError, Encoder, Transformations};

use super::{Picture, black_is_zero, pixels::PixelFormat, sorter::Sorter};
use crate::{
    formats::{ImageFault, ImageFormat, ReadError, WriteError},
    weave::Pattern,
};

/// Some of an image's pixels: the first column and row, and the steps across and down.
type Pass = [usize; 4];

const ALL_AT_ONCE: [Pass; 1] = [[0, 0, 1, 1]];
const INTERLACED: [Pass; 7] = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

const DAMAGED: ReadError = ReadError::Image(ImageFormat::Png, ImageFault::Damaged);

fn refusal(error: DecodingError) -> ReadError {
    match error {
        DecodingError::LimitsExceeded => ReadError::Image(ImageFormat::Png, ImageFault::TooLarge),
        _ => DAMAGED,
    }
}

/// Takes a row at a time, so that a small file cannot ask for much memory.
pub fn read(bytes: &[u8]) -> Result<Picture, ReadError> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let header = decoder.read_header_info().map_err(refusal)?;
    let mut sorter = Sorter::new(header.width, header.height)?;
    let (ends, picks) = sorter.size().into();
    let passes: &[Pass] = if header.interlaced {
        &INTERLACED
    } else {
        &ALL_AT_ONCE
    };

    let mut reader = decoder.read_info().map_err(refusal)?;
    let (colour_type, depth) = reader.output_color_type();
    let format = PixelFormat::interleaved(colour_type.samples(), depth as usize);
    for &[left, top, across, down] in passes.iter().filter(|[left, ..]| *left < ends) {
        for pick in (top..picks).step_by(down) {
            let row = reader.next_row().map_err(refusal)?.ok_or(DAMAGED)?;
            sorter.add_row(pick, (left..).step_by(across), &format.pixels(row.data()))?;
        }
    }
    reader.finish().map_err(refusal)?;
    let animation = reader.info().animation_control;
    let frames = animation.map_or(1, |animation| animation.num_frames);
    Ok(sorter.finish()?.first_of(frames as usize))
}

pub fn write(pattern: &Pattern) -> Result<Vec<u8>, WriteError> {
    let rows = black_is_zero(pattern);
    let (ends, picks) = pattern.size().into();
    encode(
        ends,
        picks,
        ColorType::Grayscale,
        BitDepth::One,
        &rows,
        None,
    )
}

/// A full-colour picture, from four bytes a pixel.
pub fn encode_picture(width: usize, height: usize, rgba: &[u8]) -> Result<Vec<u8>, WriteError> {
    encode(width, height, ColorType::Rgba, BitDepth::Eight, rgba, None)
}

/// The same, marked with its pixels to the inch, so that it prints at true size.
pub fn encode_picture_at(
    width: usize,
    height: usize,
    rgba: &[u8],
    dpi: f64,
) -> Result<Vec<u8>, WriteError> {
    let per_metre = (dpi / 0.0254).round() as u32;
    let resolution = png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    };
    encode(
        width,
        height,
        ColorType::Rgba,
        BitDepth::Eight,
        rgba,
        Some(resolution),
    )
}

fn encode(
    width: usize,
    height: usize,
    colour_type: ColorType,
    depth: BitDepth,
    rows: &[u8],
    resolution: Option<png::PixelDimensions>,
) -> Result<Vec<u8>, WriteError> {
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(colour_type);
    encoder.set_depth(depth);
    encoder.set_pixel_dims(resolution);
    let written = encoder.write_header().and_then(|mut writer| {
        writer.write_image_data(rows)?;
        writer.finish()
    });
    written.map_err(|_| WriteError::Image(ImageFormat::Png))?;
    Ok(file)
}
