use std::io::Cursor;

use tiff::{
    ColorType, TiffError,
    decoder::{Decoder, DecodingResult},
    encoder::{Rational, TiffEncoder},
    tags::Tag,
};

use super::{Pixel, Sorter, black_is_zero, pixel_of, sample_at};
use crate::{
    formats::{ReadError, WriteError},
    weave::Pattern,
};

const BLACK_IS_ZERO: u16 = 1;
const PALETTE: u16 = 3;

fn fault(cause: impl ToString) -> ReadError {
    ReadError::Image("TIFF", cause.to_string())
}

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let mut decoder = Decoder::new(Cursor::new(bytes)).map_err(fault)?;
    let mut setting = |tag: Tag| decoder.find_tag_unsigned::<u16>(tag).map_err(fault);
    // The decoder ignores these, which would give the wrong cells without a word.
    if setting(Tag::FillOrder)?.unwrap_or(1) != 1 || setting(Tag::Orientation)?.unwrap_or(1) != 1 {
        return Err(fault("its bits or rows are stored in reverse"));
    }
    if setting(Tag::PhotometricInterpretation)? != Some(PALETTE) {
        return decode(decoder, &[]);
    }
    let map = decoder.get_tag_u16_vec(Tag::ColorMap).map_err(fault)?;
    let colours = map.len() / 3;
    let palette: Vec<Pixel> = (0..colours)
        .map(|index| {
            pixel_of(&[0, 1, 2].map(|channel| (map[channel * colours + index] >> 8) as u8))
        })
        .collect();
    let as_grey = relabelled_as_grey(bytes)
        .ok_or_else(|| fault("its palette is of a kind that is not supported"))?;
    decode(
        Decoder::new(Cursor::new(&as_grey[..])).map_err(fault)?,
        &palette,
    )
}

/// The decoder refuses palettes, but gives the indices when they are labelled as greys.
fn relabelled_as_grey(bytes: &[u8]) -> Option<Vec<u8>> {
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
    } as usize;
    let mut copy = bytes.to_vec();
    let mut entries = copy
        .get_mut(directory.checked_add(2)?..)?
        .chunks_exact_mut(12);
    let entry =
        entries.find(|entry| entry[..2] == short(Tag::PhotometricInterpretation.to_u16()))?;
    entry[8..10].copy_from_slice(&short(BLACK_IS_ZERO));
    Some(copy)
}

fn decode(mut decoder: Decoder<Cursor<&[u8]>>, palette: &[Pixel]) -> Result<Pattern, ReadError> {
    let (width, height) = decoder.dimensions().map_err(fault)?;
    let mut sorter = Sorter::new(width, height)?;
    let (samples, depth) = match decoder.colortype().map_err(fault)? {
        ColorType::Gray(depth @ (1 | 2 | 4 | 8 | 16)) => (1, depth),
        ColorType::GrayA(depth @ (8 | 16))
        | ColorType::Multiband {
            bit_depth: depth @ (8 | 16),
            num_samples: 2,
        } => (2, depth),
        ColorType::RGB(depth @ (8 | 16)) => (3, depth),
        ColorType::RGBA(depth @ (8 | 16)) => (4, depth),
        other => return Err(fault(format!("its colours are {other:?}"))),
    };
    let (image, depth) = match decoder.read_image().map_err(fault)? {
        DecodingResult::U8(image) => (image, usize::from(depth)),
        DecodingResult::U16(image) => (
            image
                .into_iter()
                .map(|sample| (sample >> 8) as u8)
                .collect(),
            8,
        ),
        _ => return Err(fault("its samples are not whole numbers")),
    };
    let stride = (width as usize * samples * depth).div_ceil(8);
    if image.len() != stride * height as usize {
        return Err(fault("its colours are stored in separate planes"));
    }
    let white = u8::MAX >> (8 - depth);
    for (pick, row) in image.chunks_exact(stride).enumerate() {
        let pixel = |end: usize| {
            if samples > 1 {
                return pixel_of(&row[end * samples..][..samples]);
            }
            let sample = sample_at(row, end, depth);
            palette
                .get(sample)
                .copied()
                .unwrap_or_else(|| pixel_of(&[sample as u8 * (u8::MAX / white)]))
        };
        (0..width as usize).try_for_each(|end| sorter.add(end, pick, pixel(end)))?;
    }
    Ok(sorter.finish())
}

/// One uncompressed strip, which every loom reads.
pub fn write(pattern: &Pattern) -> Result<Vec<u8>, WriteError> {
    let encode = || -> Result<Vec<u8>, TiffError> {
        let (data, mut file) = (black_is_zero(pattern), Cursor::new(Vec::new()));
        let mut encoder = TiffEncoder::new(&mut file)?;
        let mut directory = encoder.image_directory()?;
        let offset = directory.write_data(&data[..])? as usize;
        let (ends, picks) = pattern.size().into();
        let longs = [
            (Tag::ImageWidth, ends),
            (Tag::ImageLength, picks),
            (Tag::RowsPerStrip, picks),
            (Tag::StripOffsets, offset),
            (Tag::StripByteCounts, data.len()),
        ];
        longs
            .into_iter()
            .try_for_each(|(tag, value)| directory.write_tag(tag, value as u32))?;
        let shorts = [
            (Tag::BitsPerSample, 1),
            (Tag::SamplesPerPixel, 1),
            (Tag::Compression, 1),
            (Tag::PhotometricInterpretation, BLACK_IS_ZERO),
            (Tag::ResolutionUnit, 2),
        ];
        shorts
            .into_iter()
            .try_for_each(|(tag, value)| directory.write_tag(tag, value))?;
        [Tag::XResolution, Tag::YResolution]
            .into_iter()
            .try_for_each(|tag| directory.write_tag(tag, Rational { n: 72, d: 1 }))?;
        directory.finish()?;
        Ok(file.into_inner())
    };
    encode().map_err(|error| WriteError::Image(error.to_string()))
}
