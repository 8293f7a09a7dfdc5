//! What the tags of a page say about its pixels.

use std::ops::Range;

use tiff::{
    decoder::ChunkType,
    tags::{ByteOrder, Tag},
};

use super::{DAMAGED, Tags, compression::Compression, refusal, unreadable};
use crate::{
    formats::{
        ImageFault, ReadError,
        bitmap::pixels::{Colours, PixelFormat},
    },
    weave::{Size, Transform},
};

/// As many as Photoshop can save.
const MOST_CHANNELS: usize = 56;
/// A tile may overhang the image, but not by so much that it is most of the work.
const WIDEST_OVERHANG: usize = 4_096;
const GROUP_3_OPTIONS: Tag = Tag::Unknown(292);

pub struct Page {
    size: Size,
    pub format: PixelFormat,
    pub compression: Compression,
    /// Each sample is stored as its difference from the pixel before.
    pub has_differences: bool,
    pub has_low_bits_first: bool,
    /// What turns the stored rows into the picture.
    pub orientation: Transform,
    pub planes: usize,
    /// The width of a strip or tile.
    pub chunk_width: usize,
    chunk_height: usize,
    offsets: Vec<usize>,
    lengths: Vec<usize>,
}

fn numbers(tags: &mut Tags, tag: Tag) -> Result<Vec<usize>, ReadError> {
    let numbers = tags.find_tag_unsigned_vec(tag).map_err(refusal)?;
    Ok(numbers.unwrap_or_default())
}

fn number(tags: &mut Tags, tag: Tag, default: usize) -> Result<usize, ReadError> {
    Ok(numbers(tags, tag)?.first().copied().unwrap_or(default))
}

impl Page {
    pub fn read(tags: &mut Tags, size: Size) -> Result<Self, ReadError> {
        let scheme = number(tags, Tag::Compression, 1)?;
        let compression = Compression::of(scheme, number(tags, GROUP_3_OPTIONS, 0)?);
        let compression = compression.map_err(unreadable)?;
        let format = pixel_format(tags)?;
        let predictor = number(tags, Tag::Predictor, 1)?;
        let is_planar = number(tags, Tag::PlanarConfiguration, 1)? == 2;
        let is_bilevel = format.depth == 1 && format.channels == 1;
        if predictor > 2 || (compression.is_fax() && !is_bilevel) {
            return Err(unreadable(ImageFault::Layout));
        }
        let (width, height) = tags.chunk_dimensions();
        if width as usize > size.ends() + WIDEST_OVERHANG {
            return Err(unreadable(ImageFault::TooLarge));
        }
        let (offsets, lengths) = match tags.get_chunk_type() {
            ChunkType::Strip => (Tag::StripOffsets, Tag::StripByteCounts),
            ChunkType::Tile => (Tag::TileOffsets, Tag::TileByteCounts),
        };
        Ok(Self {
            size,
            compression,
            has_differences: predictor == 2 && compression.takes_predictor(),
            has_low_bits_first: number(tags, Tag::FillOrder, 1)? == 2,
            orientation: orientation(number(tags, Tag::Orientation, 1)?),
            planes: if is_planar { format.channels } else { 1 },
            format,
            chunk_width: width as usize,
            chunk_height: size.picks().min(height as usize),
            offsets: numbers(tags, offsets)?,
            lengths: numbers(tags, lengths)?,
        })
    }

    fn chunks_across(&self) -> usize {
        self.size.ends().div_ceil(self.chunk_width)
    }

    pub fn chunks_a_plane(&self) -> usize {
        self.chunks_across() * self.size.picks().div_ceil(self.chunk_height)
    }

    /// The ends and picks that a strip or tile covers.
    pub fn place_of(&self, chunk: usize) -> (Range<usize>, Range<usize>) {
        let left = chunk % self.chunks_across() * self.chunk_width;
        let top = chunk / self.chunks_across() * self.chunk_height;
        let right = self.size.ends().min(left + self.chunk_width);
        let bottom = self.size.picks().min(top + self.chunk_height);
        (left..right, top..bottom)
    }

    /// Some programs give the last strip a length that runs past the end of the file.
    pub fn data_of<'a>(&self, chunk: usize, plane: usize, file: &'a [u8]) -> Option<&'a [u8]> {
        let index = plane * self.chunks_a_plane() + chunk;
        let rest = file.get(*self.offsets.get(index)?..)?;
        match (self.compression, *self.lengths.get(index)?) {
            (Compression::None, _) => Some(rest),
            (_, length) => Some(&rest[..rest.len().min(length)]),
        }
    }
}

fn pixel_format(tags: &mut Tags) -> Result<PixelFormat, ReadError> {
    let depth = number(tags, Tag::BitsPerSample, 1)?;
    let is_unsigned = matches!(number(tags, Tag::SampleFormat, 1)?, 1 | 4);
    if !matches!(depth, 1 | 2 | 4 | 8 | 16) || !is_unsigned {
        return Err(unreadable(ImageFault::Samples));
    }
    let colours = match number(tags, Tag::PhotometricInterpretation, 0)? {
        0 => Colours::Ink,
        1 => Colours::Grey,
        2 => Colours::Rgb,
        3 => Colours::Palette(palette(tags, depth)?),
        5 => Colours::Cmyk,
        6 => return Err(unreadable(ImageFault::YCbCr)),
        8..=10 => return Err(unreadable(ImageFault::Lab)),
        _ => return Err(unreadable(ImageFault::Colours)),
    };
    let channels = number(tags, Tag::SamplesPerPixel, 1)?;
    if !(colours.channels()..=MOST_CHANNELS).contains(&channels) {
        return Err(unreadable(ImageFault::Colours));
    }
    // 0 is a channel of no stated meaning, such as a saved selection. 1 and 2 are opacity.
    let extras = numbers(tags, Tag::ExtraSamples)?;
    let first_extra = channels
        .saturating_sub(extras.len())
        .max(colours.channels());
    let opacity = (first_extra..channels)
        .zip(extras)
        .find(|(_, kind)| matches!(kind, 1 | 2));
    Ok(PixelFormat {
        colours,
        channels,
        opacity_channel: opacity.map(|(channel, _)| channel),
        is_premultiplied: opacity.is_some_and(|(_, kind)| kind == 1),
        depth,
        is_little_endian: matches!(tags.byte_order(), ByteOrder::LittleEndian),
    })
}

/// All the reds come first, then the greens, then the blues.
fn palette(tags: &mut Tags, depth: usize) -> Result<Vec<[u16; 3]>, ReadError> {
    let map = tags.get_tag_u16_vec(Tag::ColorMap).map_err(refusal)?;
    let count = map.len() / 3;
    if count == 0 {
        return Err(DAMAGED);
    }
    // The levels should have 16 bits, but some programs write 8.
    let scale = if map.iter().all(|level| *level < 256) {
        257
    } else {
        1
    };
    let colour = |index| [0, 1, 2].map(|channel| map[channel * count + index] * scale);
    let mut palette: Vec<_> = (0..count).map(colour).collect();
    palette.resize(1 << depth, [0; 3]);
    Ok(palette)
}

fn orientation(tag: usize) -> Transform {
    Transform {
        transposes: matches!(tag, 5..=8),
        reverses_ends: matches!(tag, 2 | 3 | 6 | 7),
        reverses_picks: matches!(tag, 3 | 4 | 7 | 8),
        ..Transform::NONE
    }
}
