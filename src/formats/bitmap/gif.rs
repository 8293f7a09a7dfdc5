use std::io::Read;

use gif::{DecodeOptions, DecodingError, MemoryLimit};

use super::{Picture, lzw::Lzw, pixels::Pixel, sorter::Sorter};
use crate::formats::{ImageFault, ImageFormat, ReadError};

const DAMAGED: ReadError = ReadError::Image(ImageFormat::Gif, ImageFault::Damaged);

/// The first row and the step of each pass.
const ALL_AT_ONCE: [(usize, usize); 1] = [(0, 1)];
const INTERLACED: [(usize, usize); 4] = [(0, 8), (4, 8), (2, 4), (1, 2)];

fn refusal(error: DecodingError) -> ReadError {
    match error {
        DecodingError::MemoryLimit | DecodingError::OutOfMemory => {
            ReadError::Image(ImageFormat::Gif, ImageFault::TooLarge)
        }
        _ => DAMAGED,
    }
}

/// Reads the first frame. Whatever it leaves uncovered is clear.
pub fn read(bytes: &[u8]) -> Result<Picture, ReadError> {
    // The crate unpacks only whole frames reliably, so it is asked for the packed data.
    let mut options = DecodeOptions::new();
    options.skip_frame_decoding(true);
    options.set_memory_limit(MemoryLimit::Unlimited);
    let mut decoder = options.read_info(bytes).map_err(refusal)?;
    let mut sorter = Sorter::new(decoder.width().into(), decoder.height().into())?;
    let (ends, picks) = sorter.size().into();
    let global_palette = decoder.global_palette().map(<[u8]>::to_vec);
    let frame = decoder.read_next_frame().map_err(refusal)?.ok_or(DAMAGED)?;
    let (&bits, packed) = frame.buffer.split_first().ok_or(DAMAGED)?;
    let mut stream = Lzw::of_gif(packed, bits).ok_or(DAMAGED)?;
    let columns = usize::from(frame.left)..usize::from(frame.left) + usize::from(frame.width);
    let rows = usize::from(frame.top)..usize::from(frame.top) + usize::from(frame.height);
    if columns.is_empty() || columns.end > ends || rows.end > picks {
        return Err(DAMAGED);
    }
    let levels = frame.palette.as_ref().or(global_palette.as_ref());
    let (colours, _) = levels.ok_or(DAMAGED)?.as_chunks();
    let mut palette: Vec<_> = colours.iter().copied().map(Pixel::opaque).collect();
    if let Some(clear) = frame.transparent.map(usize::from) {
        palette.resize(palette.len().max(clear + 1), Pixel::CLEAR);
        palette[clear] = Pixel::CLEAR;
    }

    let mut pixels = vec![Pixel::CLEAR; ends];
    for pick in (0..picks).filter(|pick| !rows.contains(pick)) {
        sorter.add_row(pick, 0.., &pixels)?;
    }
    let passes: &[_] = if frame.interlaced {
        &INTERLACED
    } else {
        &ALL_AT_ONCE
    };
    let mut indices = vec![0; columns.len()];
    for &(first, step) in passes {
        for pick in rows.clone().skip(first).step_by(step) {
            stream.read_exact(&mut indices).map_err(|_| DAMAGED)?;
            for (pixel, &index) in pixels[columns.clone()].iter_mut().zip(&indices) {
                *pixel = *palette.get(usize::from(index)).ok_or(DAMAGED)?;
            }
            sorter.add_row(pick, 0.., &pixels)?;
        }
    }
    let mut frames = 1;
    while let Ok(Some(_)) = decoder.read_next_frame() {
        frames += 1;
    }
    Ok(sorter.finish()?.first_of(frames))
}
