use std::io::Cursor;

use tiff::{
    TiffError,
    encoder::{Rational, TiffEncoder},
    tags::Tag,
};

use crate::{
    formats::{ImageFormat, WriteError, bitmap::black_is_zero},
    weave::Pattern,
};

const BLACK_IS_ZERO: u16 = 1;
const UNCOMPRESSED: u16 = 1;
const INCHES: u16 = 2;

pub fn write(pattern: &Pattern) -> Result<Vec<u8>, WriteError> {
    encode(pattern).map_err(|_| WriteError::Image(ImageFormat::Tiff))
}

/// One uncompressed strip, which every loom reads.
fn encode(pattern: &Pattern) -> Result<Vec<u8>, TiffError> {
    let data = black_is_zero(pattern);
    let mut file = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut file)?;
    let mut directory = encoder.image_directory()?;
    let offset = directory.write_data(&data[..])? as usize;
    let longs = [
        (Tag::ImageWidth, pattern.ends()),
        (Tag::ImageLength, pattern.picks()),
        (Tag::RowsPerStrip, pattern.picks()),
        (Tag::StripOffsets, offset),
        (Tag::StripByteCounts, data.len()),
    ];
    for (tag, value) in longs {
        directory.write_tag(tag, value as u32)?;
    }
    let shorts = [
        (Tag::BitsPerSample, 1),
        (Tag::SamplesPerPixel, 1),
        (Tag::Compression, UNCOMPRESSED),
        (Tag::PhotometricInterpretation, BLACK_IS_ZERO),
        (Tag::ResolutionUnit, INCHES),
    ];
    for (tag, value) in shorts {
        directory.write_tag(tag, value)?;
    }
    for tag in [Tag::XResolution, Tag::YResolution] {
        directory.write_tag(tag, Rational { n: 72, d: 1 })?;
    }
    directory.finish()?;
    Ok(file.into_inner())
}
