//! TIFF, a row at a time.
//!
//! The `tiff` crate reads the tags, and other crates undo the compression.
//! Its own image reader takes a whole strip at once, which may be 300 MB,
//! and knows neither palettes, Group 3 nor the fill order. So the rows are put together here.

mod compression;
mod page;
mod write;

use std::{
    borrow::Cow,
    io::{Cursor, Read},
};

use page::Page;
use tiff::{TiffError, decoder::Decoder, tags::Tag};
pub use write::write;

use super::{Picture, sorter::Sorter};
use crate::formats::{ImageFault, ImageFormat, ReadError};

type Tags<'a> = Decoder<Cursor<&'a [u8]>>;

const MOST_PAGES: usize = 1_000;
const DAMAGED: ReadError = unreadable(ImageFault::Damaged);

const fn unreadable(fault: ImageFault) -> ReadError {
    ReadError::Image(ImageFormat::Tiff, fault)
}

fn refusal(error: TiffError) -> ReadError {
    unreadable(match error {
        TiffError::LimitsExceeded => ImageFault::TooLarge,
        TiffError::UnsupportedError(_) => ImageFault::Layout,
        _ => ImageFault::Damaged,
    })
}

pub fn read(bytes: &[u8]) -> Result<Picture, ReadError> {
    let mut tags = Decoder::new(Cursor::new(bytes)).map_err(refusal)?;
    while is_thumbnail(&mut tags) && tags.more_images() {
        tags.next_image().map_err(refusal)?;
    }
    let (width, height) = tags.dimensions().map_err(refusal)?;
    let mut sorter = Sorter::new(width, height)?;
    let page = Page::read(&mut tags, sorter.size())?;
    let bytes = if page.has_low_bits_first {
        Cow::Owned(bytes.iter().map(|byte| byte.reverse_bits()).collect())
    } else {
        Cow::Borrowed(bytes)
    };
    for chunk in 0..page.chunks_a_plane() {
        read_chunk(&page, chunk, &bytes, &mut sorter)?;
    }
    let mut picture = sorter.finish()?;
    picture.cells = picture.cells.transformed(page.orientation);
    Ok(picture.first_of(pages_from(tags)))
}

fn is_thumbnail(tags: &mut Tags) -> bool {
    let kind = tags.find_tag_unsigned::<u32>(Tag::NewSubfileType);
    matches!(kind, Ok(Some(kind)) if kind & 1 == 1)
}

/// Counts this page and those after it.
fn pages_from(mut tags: Tags) -> usize {
    let mut pages = 1;
    while tags.more_images() && pages < MOST_PAGES {
        if tags.next_image().is_err() {
            return pages + 1;
        }
        pages += usize::from(!is_thumbnail(&mut tags));
    }
    pages
}

/// Reads a strip or tile. Where each channel has a plane of its own, all are read side by side.
fn read_chunk(
    page: &Page,
    chunk: usize,
    file: &[u8],
    sorter: &mut Sorter,
) -> Result<(), ReadError> {
    let (ends, picks) = page.place_of(chunk);
    let open = |plane: usize| {
        let data = page.data_of(chunk, plane, file).ok_or(DAMAGED)?;
        let rows = page.compression.reader(data, page.chunk_width, picks.len());
        rows.ok_or(DAMAGED)
    };
    let mut planes = (0..page.planes).map(open).collect::<Result<Vec<_>, _>>()?;
    let format = &page.format;
    let channels = format.channels / page.planes;
    let mut row = vec![0; (page.chunk_width * channels * format.depth).div_ceil(8)];
    let mut read_samples = |plane: &mut Box<dyn Read + '_>| {
        plane.read_exact(&mut row).map_err(|_| DAMAGED)?;
        let mut samples = format.samples(&row);
        samples.truncate(ends.len() * channels);
        if page.has_differences {
            for index in channels..samples.len() {
                let sum = samples[index].wrapping_add(samples[index - channels]);
                samples[index] = sum & format.highest();
            }
        }
        Ok::<_, ReadError>(samples)
    };
    for pick in picks {
        let rows: Result<Vec<_>, _> = planes.iter_mut().map(&mut read_samples).collect();
        let pixels = format.pixels_of_samples(&interleaved(rows?));
        sorter.add_row(pick, ends.clone(), &pixels)?;
    }
    Ok(())
}

fn interleaved(mut planes: Vec<Vec<u16>>) -> Vec<u16> {
    if planes.len() == 1 {
        return planes.remove(0);
    }
    let pixel = |index: usize| planes.iter().map(move |plane| plane[index]);
    (0..planes[0].len()).flat_map(pixel).collect()
}
