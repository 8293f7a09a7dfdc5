use std::io::Cursor;

use png::{BitDepth, ColorType, Decoder, Encoder, Transformations};

use super::{Sorter, black_is_zero, pixel_of};
use crate::{
    formats::{ReadError, WriteError},
    weave::Pattern,
};

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let fault = |error: png::DecodingError| ReadError::Image("PNG", error.to_string());
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info().map_err(fault)?.size();
    let mut sorter = Sorter::new(width, height)?;
    let mut reader = decoder.read_info().map_err(fault)?;
    let samples = reader.output_color_type().0.samples();
    let mut add_row = |pick: usize, row: &[u8]| sorter.add_row(pick, row.chunks_exact(samples).map(pixel_of));
    if reader.info().interlaced {
        let mut image = vec![0; reader.output_buffer_size().unwrap_or(0)];
        let stride = reader.next_frame(&mut image).map_err(fault)?.line_size;
        image.chunks_exact(stride).enumerate().try_for_each(|(pick, row)| add_row(pick, row))?;
    } else {
        for pick in 0..height as usize {
            let row = reader.next_row().map_err(fault)?;
            add_row(pick, row.ok_or_else(|| ReadError::Image("PNG", "it is cut short".to_owned()))?.data())?;
        }
    }
    Ok(sorter.finish())
}

pub fn write(pattern: &Pattern) -> Result<Vec<u8>, WriteError> {
    encode(pattern.size().into(), ColorType::Grayscale, BitDepth::One, &black_is_zero(pattern))
}

/// A full-colour picture, from four bytes a pixel.
pub fn encode_picture(width: usize, height: usize, rgba: &[u8]) -> Result<Vec<u8>, WriteError> {
    encode((width, height), ColorType::Rgba, BitDepth::Eight, rgba)
}

fn encode(
    (width, height): (usize, usize),
    colour: ColorType,
    depth: BitDepth,
    data: &[u8],
) -> Result<Vec<u8>, WriteError> {
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(data).and_then(|()| writer.finish()));
    written.map(|()| file).map_err(|error| WriteError::Image(error.to_string()))
}
