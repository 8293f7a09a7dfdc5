use std::io::Cursor;

use image::{ImageDecoder, codecs::bmp::BmpDecoder};

use super::{Sorter, black_is_zero, pixel_of};
use crate::{formats::ReadError, weave::Pattern};

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let fault = |error: image::ImageError| ReadError::Image("BMP", error.to_string());
    let decoder = BmpDecoder::new(Cursor::new(bytes)).map_err(fault)?;
    let ((width, height), samples) = (
        decoder.dimensions(),
        usize::from(decoder.color_type().bytes_per_pixel()),
    );
    let mut sorter = Sorter::new(width, height)?;
    let mut image = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut image).map_err(fault)?;
    for (pick, row) in image.chunks_exact(width as usize * samples).enumerate() {
        row.chunks_exact(samples)
            .enumerate()
            .try_for_each(|(end, samples)| sorter.add(end, pick, pixel_of(samples)))?;
    }
    Ok(sorter.finish())
}

/// Written here because the `image` crate has no 1-bit encoder.
pub fn write(pattern: &Pattern) -> Vec<u8> {
    const DATA_OFFSET: usize = 14 + 40 + 2 * 4;
    const PIXELS_A_METRE: usize = 2835;
    const ONE_PLANE_ONE_BIT: usize = 1 | 1 << 16;
    let (row_bytes, (ends, picks)) = (pattern.ends().div_ceil(8), pattern.size().into());
    let stride = row_bytes.next_multiple_of(4);
    let file_header = [DATA_OFFSET + stride * picks, 0, DATA_OFFSET];
    let info_header = [
        40,
        ends,
        picks,
        ONE_PLANE_ONE_BIT,
        0,
        stride * picks,
        PIXELS_A_METRE,
        PIXELS_A_METRE,
        2,
        2,
    ];
    let palette = [0x000000, 0xffffff];

    let mut file = b"BM".to_vec();
    file.extend(
        file_header
            .iter()
            .chain(&info_header)
            .chain(&palette)
            .flat_map(|field| (*field as u32).to_le_bytes()),
    );
    for row in black_is_zero(pattern).chunks_exact(row_bytes).rev() {
        file.extend(
            row.iter()
                .chain(std::iter::repeat_n(&0, stride - row_bytes)),
        );
    }
    file
}
