use std::io::Cursor;

use image::{ImageDecoder, ImageError, codecs::bmp::BmpDecoder};

use super::{Sorter, black_is_zero, pixel_of};
use crate::{
    formats::{ImageFault, ImageFormat, ReadError},
    weave::Pattern,
};

fn refusal(error: ImageError) -> ReadError {
    let fault = match error {
        ImageError::Limits(_) => ImageFault::TooLarge,
        ImageError::Unsupported(_) => ImageFault::Encoding,
        _ => ImageFault::Damaged,
    };
    ReadError::Image(ImageFormat::Bmp, fault)
}

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let decoder = BmpDecoder::new(Cursor::new(bytes)).map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    let samples = usize::from(decoder.color_type().bytes_per_pixel());
    let mut sorter = Sorter::new(width, height)?;
    let mut image = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut image).map_err(refusal)?;
    for (pick, row) in image.chunks_exact(width as usize * samples).enumerate() {
        for (end, samples) in row.chunks_exact(samples).enumerate() {
            sorter.add(end, pick, pixel_of(samples))?;
        }
    }
    Ok(sorter.finish())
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
