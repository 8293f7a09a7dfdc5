use std::io::Cursor;

use tiff::{
    ColorType, TiffError,
    decoder::{Decoder, DecodingResult},
    encoder::{Rational, TiffEncoder},
    tags::Tag,
};

use super::{Pixel, Sorter, black_is_zero, pixel_of};
use crate::{
    formats::{ImageFault, ImageFormat, ReadError, WriteError},
    weave::Pattern,
};

const BLACK_IS_ZERO: u16 = 1;
const PALETTE: u16 = 3;
const UNCOMPRESSED: u16 = 1;
const INCHES: u16 = 2;

fn unreadable(fault: ImageFault) -> ReadError {
    ReadError::Image(ImageFormat::Tiff, fault)
}

fn refusal(error: TiffError) -> ReadError {
    unreadable(match error {
        TiffError::LimitsExceeded => ImageFault::TooLarge,
        TiffError::UnsupportedError(_) => ImageFault::Encoding,
        _ => ImageFault::Damaged,
    })
}

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let mut decoder = Decoder::new(Cursor::new(bytes)).map_err(refusal)?;
    let mut setting = |tag: Tag| decoder.find_tag_unsigned::<u16>(tag).map_err(refusal);
    // The decoder ignores these, which would give the wrong cells without a word.
    for tag in [Tag::FillOrder, Tag::Orientation] {
        if setting(tag)?.is_some_and(|order| order != 1) {
            return Err(unreadable(ImageFault::Reversed));
        }
    }
    if setting(Tag::PhotometricInterpretation)? != Some(PALETTE) {
        return decode(decoder, &[]);
    }
    // All the reds come first, then the greens, then the blues.
    let map = decoder.get_tag_u16_vec(Tag::ColorMap).map_err(refusal)?;
    let colours = map.len() / 3;
    let colour = |index| [0, 1, 2].map(|channel| high_byte(map[channel * colours + index]));
    let palette: Vec<Pixel> = (0..colours).map(|index| pixel_of(&colour(index))).collect();
    let as_grey = relabelled_as_grey(bytes).ok_or(unreadable(ImageFault::Colours))?;
    let decoder = Decoder::new(Cursor::new(&as_grey[..])).map_err(refusal)?;
    decode(decoder, &palette)
}

fn high_byte(sample: u16) -> u8 {
    (sample >> 8) as u8
}

/// The decoder refuses palettes, but gives the indices when they are labelled as greys.
fn relabelled_as_grey(bytes: &[u8]) -> Option<Vec<u8>> {
    const ENTRY_BYTES: usize = 12;
    let is_little_endian = bytes[0] == b'I';
    let short = |value: u16| {
        if is_little_endian {
            value.to_le_bytes()
        } else {
            value.to_be_bytes()
        }
    };
    let offset = bytes.get(4..8)?.try_into().ok()?;
    let directory = if is_little_endian {
        u32::from_le_bytes(offset)
    } else {
        u32::from_be_bytes(offset)
    };
    let mut copy = bytes.to_vec();
    let entries = copy.get_mut((directory as usize).checked_add(2)?..)?;
    let tag = short(Tag::PhotometricInterpretation.to_u16());
    let entry = entries
        .chunks_exact_mut(ENTRY_BYTES)
        .find(|entry| entry[..2] == tag)?;
    entry[8..10].copy_from_slice(&short(BLACK_IS_ZERO));
    Some(copy)
}

fn decode(mut decoder: Decoder<Cursor<&[u8]>>, palette: &[Pixel]) -> Result<Pattern, ReadError> {
    let (width, height) = decoder.dimensions().map_err(refusal)?;
    let mut sorter = Sorter::new(width, height)?;
    let (ends, picks) = sorter.size().into();
    let (samples, depth) = match decoder.colortype().map_err(refusal)? {
        ColorType::Gray(depth @ (1 | 2 | 4 | 8 | 16)) => (1, depth),
        ColorType::GrayA(depth @ (8 | 16))
        | ColorType::Multiband {
            bit_depth: depth @ (8 | 16),
            num_samples: 2,
        } => (2, depth),
        ColorType::RGB(depth @ (8 | 16)) => (3, depth),
        ColorType::RGBA(depth @ (8 | 16)) => (4, depth),
        _ => return Err(unreadable(ImageFault::Colours)),
    };
    let image = match decoder.read_image().map_err(refusal)? {
        DecodingResult::U8(image) => image,
        DecodingResult::U16(image) => image.into_iter().map(high_byte).collect(),
        _ => return Err(unreadable(ImageFault::Colours)),
    };
    let depth = usize::from(depth.min(8));
    let stride = (ends * samples * depth).div_ceil(8);
    if image.len() != stride * picks {
        return Err(unreadable(ImageFault::Planes));
    }
    for (pick, row) in image.chunks_exact(stride).enumerate() {
        for end in 0..ends {
            let pixel = match samples {
                1 => packed_pixel(row, end, depth, palette),
                _ => pixel_of(&row[end * samples..][..samples]),
            };
            sorter.add(end, pick, pixel)?;
        }
    }
    Ok(sorter.finish())
}

/// From a row of greys or palette indices of 1, 2, 4 or 8 bits, high bits first.
fn packed_pixel(row: &[u8], index: usize, depth: usize, palette: &[Pixel]) -> Pixel {
    let bit = index * depth;
    let sample = row[bit / 8] << (bit % 8) >> (8 - depth);
    let white = u8::MAX >> (8 - depth);
    match palette.get(usize::from(sample)) {
        Some(pixel) => *pixel,
        None => pixel_of(&[sample * (u8::MAX / white)]),
    }
}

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
