use std::io::Cursor;

use image::{ImageDecoder, ImageError, codecs::bmp::BmpDecoder};

use super::{
    Picture, black_is_zero,
    pixels::{Pixel, PixelFormat},
    sorter::Sorter,
};
use crate::{
    formats::{ImageFault, ImageFormat, ReadError},
    weave::Pattern,
};

const DAMAGED: ReadError = ReadError::Image(ImageFormat::Bmp, ImageFault::Damaged);
const ROWS_AT_ONCE: usize = 64;

fn refusal(error: ImageError) -> ReadError {
    let fault = match error {
        ImageError::Limits(_) => ImageFault::TooLarge,
        ImageError::Unsupported(_) => ImageFault::Layout,
        _ => ImageFault::Damaged,
    };
    ReadError::Image(ImageFormat::Bmp, fault)
}

/// What is needed to find a row in the file.
struct Header {
    data_offset: usize,
    bits_a_pixel: usize,
    /// The first version of the header has sides of 16 bits.
    is_first_version: bool,
    is_top_down: bool,
    has_runs: bool,
}

impl Header {
    fn read(bytes: &[u8]) -> Option<Self> {
        let number = |at: usize| {
            bytes
                .get(at..)?
                .first_chunk()
                .copied()
                .map(u32::from_le_bytes)
        };
        let is_first_version = number(14)? == 12;
        let planes_and_bits = number(if is_first_version { 22 } else { 26 })?;
        Some(Self {
            data_offset: number(10)? as usize,
            bits_a_pixel: (planes_and_bits >> 16) as usize,
            is_first_version,
            is_top_down: !is_first_version && (number(22)? as i32) < 0,
            has_runs: !is_first_version && matches!(number(30)?, 1 | 2),
        })
    }

    /// Makes `file` one of so many rows, stored bottom up.
    fn set_height(&self, file: &mut [u8], rows: u16) -> Option<()> {
        let field = if self.is_first_version {
            20..22
        } else {
            22..26
        };
        let height = u32::from(rows).to_le_bytes();
        let field = file.get_mut(field)?;
        field.copy_from_slice(&height[..field.len()]);
        Some(())
    }

    fn pick_of(&self, stored_row: usize, picks: usize) -> usize {
        if self.is_top_down {
            stored_row
        } else {
            picks - 1 - stored_row
        }
    }
}

pub fn read(bytes: &[u8]) -> Result<Picture, ReadError> {
    let decoder = BmpDecoder::new(Cursor::new(bytes)).map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    let mut sorter = Sorter::new(width, height)?;
    let header = Header::read(bytes).ok_or(DAMAGED)?;
    let (front, data) = bytes.split_at_checked(header.data_offset).ok_or(DAMAGED)?;
    if header.has_runs {
        let palette = decoder.get_palette().ok_or(DAMAGED)?;
        let palette: Vec<_> = palette.iter().copied().map(Pixel::opaque).collect();
        read_runs(&header, data, &palette, &mut sorter)?;
    } else {
        read_bands(&header, front, data, &mut sorter)?;
    }
    sorter.finish()
}

/// The decoder gives only whole images, at three bytes a pixel.
/// So it is handed a few rows at a time, each under a copy of the header.
fn read_bands(
    header: &Header,
    front: &[u8],
    data: &[u8],
    sorter: &mut Sorter,
) -> Result<(), ReadError> {
    let (ends, picks) = sorter.size().into();
    let stride = (ends * header.bits_a_pixel).div_ceil(32) * 4;
    let mut file = front.to_vec();
    for first in (0..picks).step_by(ROWS_AT_ONCE) {
        let rows = ROWS_AT_ONCE.min(picks - first);
        let rest = data.get(first * stride..).ok_or(DAMAGED)?;
        file.truncate(front.len());
        header.set_height(&mut file, rows as u16).ok_or(DAMAGED)?;
        file.extend(&rest[..rest.len().min(rows * stride)]);

        let decoder = BmpDecoder::new(Cursor::new(&file[..])).map_err(refusal)?;
        if decoder.dimensions() != (ends as u32, rows as u32) {
            return Err(DAMAGED);
        }
        let channels = usize::from(decoder.color_type().channel_count());
        let mut band = vec![0; ends * channels * rows];
        decoder.read_image(&mut band).map_err(refusal)?;
        let format = PixelFormat::interleaved(channels, 8);
        for (index, row) in band.chunks_exact(ends * channels).rev().enumerate() {
            let pick = header.pick_of(first + index, picks);
            sorter.add_row(pick, 0.., &format.pixels(row))?;
        }
    }
    Ok(())
}

/// Rows of runs cannot be found without reading those before them, so they are expanded here.
fn read_runs(
    header: &Header,
    mut data: &[u8],
    palette: &[Pixel],
    sorter: &mut Sorter,
) -> Result<(), ReadError> {
    let (ends, picks) = sorter.size().into();
    let has_half_bytes = header.bits_a_pixel == 4;
    let index_in = |byte: u8, place: usize| match (has_half_bytes, place % 2) {
        (false, _) => byte,
        (true, 0) => byte >> 4,
        (true, _) => byte & 15,
    };
    let mut take = |count: usize| data.split_off(..count).ok_or(DAMAGED);
    let mut row: Vec<u8> = Vec::new();
    let mut stored_row = 0;
    while stored_row < picks {
        let mut column = 0;
        let rows_ended = match *take(2)? {
            [0, 0] => 1,
            [0, 1] => picks,
            [0, 2] => {
                let jump = take(2)?;
                column = row.len() + usize::from(jump[0]);
                usize::from(jump[1])
            }
            [0, count] => {
                let count = usize::from(count);
                let a_byte = if has_half_bytes { 2 } else { 1 };
                let bytes = take(count.div_ceil(a_byte).next_multiple_of(2))?;
                row.extend((0..count).map(|place| index_in(bytes[place / a_byte], place)));
                0
            }
            [count, byte] => {
                row.extend((0..usize::from(count)).map(|place| index_in(byte, place)));
                0
            }
            _ => return Err(DAMAGED),
        };
        for _ in 0..rows_ended.min(picks - stored_row) {
            row.resize(ends, 0);
            let colour = |index: u8| palette.get(usize::from(index)).copied();
            let pixels: Option<Vec<_>> = row.drain(..).map(colour).collect();
            let pick = header.pick_of(stored_row, picks);
            sorter.add_row(pick, 0.., &pixels.ok_or(DAMAGED)?)?;
            stored_row += 1;
        }
        // Pixels that are jumped over have the first colour.
        row.resize(row.len().max(column).min(ends), 0);
    }
    Ok(())
}

/// Written here because the `image` crate has no 1-bit encoder.
pub fn write(pattern: &Pattern) -> Vec<u8> {
    const FILE_HEADER_BYTES: usize = 14;
    const INFO_HEADER_BYTES: usize = 40;
    const PALETTE: [usize; 2] = [0x000000, 0xffffff];
    const DATA_OFFSET: usize = FILE_HEADER_BYTES + INFO_HEADER_BYTES + 4 * PALETTE.len();
    const ONE_PLANE_ONE_BIT: usize = 1 | 1 << 16;
    const UNCOMPRESSED: usize = 0;
    const PIXELS_A_METRE: usize = 2835;

    let (ends, picks) = pattern.size().into();
    let row_bytes = ends.div_ceil(8);
    let stride = row_bytes.next_multiple_of(4);
    let file_header = [DATA_OFFSET + stride * picks, 0, DATA_OFFSET];
    let info_header = [
        INFO_HEADER_BYTES,
        ends,
        picks,
        ONE_PLANE_ONE_BIT,
        UNCOMPRESSED,
        stride * picks,
        PIXELS_A_METRE,
        PIXELS_A_METRE,
        PALETTE.len(),
        PALETTE.len(),
    ];

    let mut file = b"BM".to_vec();
    for field in file_header.into_iter().chain(info_header).chain(PALETTE) {
        file.extend((field as u32).to_le_bytes());
    }
    for row in black_is_zero(pattern).chunks_exact(row_bytes).rev() {
        file.extend(row);
        file.extend(std::iter::repeat_n(0, stride - row_bytes));
    }
    file
}
