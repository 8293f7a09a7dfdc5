use miniz_oxide::{
    DataFormat, MZFlush,
    inflate::stream::{InflateState, inflate},
};

use super::{GREY, GREY_ALPHA, PALETTE, RGB, RGBA, SIGNATURE, checksum};
use crate::{
    formats::{
        ReadError,
        bitmap::{Pixel, Sorter, pixel_of, sample_at},
    },
    weave::Pattern,
};

/// Where each pass of an interlaced image begins, and its steps, across and down.
const ADAM7: [[usize; 4]; 7] = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

#[derive(Default)]
pub(super) struct Image<'a> {
    pub width: usize,
    pub height: usize,
    pub depth: usize,
    pub samples: usize,
    pub is_interlaced: bool,
    pub palette: Option<&'a [u8]>,
    /// Opacities for the palette, or else the one colour that is clear.
    pub transparency: &'a [u8],
    pub data: Vec<u8>,
}

fn fault(cause: &str) -> ReadError {
    ReadError::Image("PNG", cause.to_owned())
}

pub fn read(bytes: &[u8]) -> Result<Pattern, ReadError> {
    let image = Image::parse(bytes)?;
    let mut sorter = Sorter::new(image.width as u32, image.height as u32)?;
    image.visit(&mut |x, y, pixel| sorter.add(x, y, pixel))?;
    Ok(sorter.finish())
}

/// A chunk's kind and data, and the rest of the file.
fn split_chunk(bytes: &[u8]) -> Option<(&[u8; 4], &[u8], &[u8])> {
    let (length, rest) = bytes.split_first_chunk()?;
    let (chunk, rest) =
        rest.split_at_checked((u32::from_be_bytes(*length) as usize).checked_add(4)?)?;
    let ((kind, data), (sum, rest)) = chunk.split_first_chunk().zip(rest.split_first_chunk())?;
    (*sum == checksum(chunk)).then_some((kind, data, rest))
}

impl<'a> Image<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let damaged = || fault("it is damaged or cut short");
        let Some((b"IHDR", header @ &[.., depth, colour, 0, 0, interlace @ (0 | 1)], mut rest)) =
            bytes
                .strip_prefix(SIGNATURE)
                .and_then(split_chunk)
                .filter(|(_, header, _)| header.len() == 13)
        else {
            return Err(damaged());
        };
        let samples = match (colour, depth) {
            (GREY, 1 | 2 | 4 | 8 | 16) | (PALETTE, 1 | 2 | 4 | 8) => 1,
            (GREY_ALPHA, 8 | 16) => 2,
            (RGB, 8 | 16) => 3,
            (RGBA, 8 | 16) => 4,
            _ => return Err(fault("its colours are of no known kind")),
        };
        let [width, height] =
            [0, 1].map(|index| u32::from_be_bytes(header.as_chunks().0[index]) as usize);
        let (depth, is_interlaced, palette) = (
            depth.into(),
            interlace == 1,
            (colour == PALETTE).then_some(&[][..]),
        );
        let mut image = Self {
            width,
            height,
            depth,
            samples,
            is_interlaced,
            palette,
            ..Self::default()
        };
        loop {
            let (kind, data, after) = split_chunk(rest).ok_or_else(damaged)?;
            match kind {
                b"PLTE" if colour == PALETTE => image.palette = Some(data),
                b"tRNS" => image.transparency = data,
                b"IDAT" => image.data.extend(data),
                b"IEND" => return Ok(image),
                _ => {}
            }
            rest = after;
        }
    }

    pub fn passes(&self) -> impl Iterator<Item = [usize; 4]> {
        let passes: &[_] = if self.is_interlaced {
            &ADAM7
        } else {
            &[[0, 0, 1, 1]]
        };
        passes
            .iter()
            .copied()
            .filter(|[left, ..]| *left < self.width)
    }

    /// Inflates a row at a time, so that a small file cannot ask for much memory.
    pub fn visit(
        &self,
        visit: &mut dyn FnMut(usize, usize, Pixel) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let (mut zlib, mut input) = (InflateState::new_boxed(DataFormat::Zlib), &self.data[..]);
        let bits = self.samples * self.depth;
        for [left, top, across, down] in self.passes() {
            let columns = (left..self.width).step_by(across);
            let mut above = vec![0; 1 + (columns.len() * bits).div_ceil(8)];
            let mut row = above.clone();
            for y in (top..self.height).step_by(down) {
                let mut filled = 0;
                while filled < row.len() {
                    let step = inflate(&mut zlib, input, &mut row[filled..], MZFlush::None);
                    if step.status.is_err() || step.bytes_written + step.bytes_consumed == 0 {
                        return Err(fault("its pixels are damaged or cut short"));
                    }
                    (input, filled) = (&input[step.bytes_consumed..], filled + step.bytes_written);
                }
                unfilter(row[0], &mut row[1..], &above[1..], bits.div_ceil(8))?;
                columns
                    .clone()
                    .enumerate()
                    .try_for_each(|(index, x)| visit(x, y, self.pixel(&row[1..], index)?))?;
                std::mem::swap(&mut row, &mut above);
            }
        }
        Ok(())
    }

    fn pixel(&self, row: &[u8], index: usize) -> Result<Pixel, ReadError> {
        let sample = |channel: usize| sample_at(row, index * self.samples + channel, self.depth);
        if let Some(palette) = self.palette {
            let entry = sample(0);
            let &[red, green, blue] = palette
                .as_chunks()
                .0
                .get(entry)
                .ok_or_else(|| fault("its palette is too short"))?;
            return Ok(pixel_of(&[
                red,
                green,
                blue,
                self.transparency.get(entry).copied().unwrap_or(u8::MAX),
            ]));
        }
        let is_clear = self.transparency.len() == 2 * self.samples
            && (0..self.samples)
                .all(|channel| sample(channel) == sample_at(self.transparency, channel, 16));
        let mut bytes = [0; 4];
        for (channel, byte) in bytes[..self.samples].iter_mut().enumerate() {
            *byte = if self.depth == 16 {
                sample(channel) >> 8
            } else {
                sample(channel) * 255 / ((1 << self.depth) - 1)
            } as u8;
        }
        Ok(pixel_of(if is_clear {
            &[0, 0]
        } else {
            &bytes[..self.samples]
        }))
    }
}

fn unfilter(filter: u8, row: &mut [u8], above: &[u8], step: usize) -> Result<(), ReadError> {
    for index in 0..row.len() {
        let [left, corner] = index
            .checked_sub(step)
            .map_or([0, 0], |back| [row[back], above[back]].map(i16::from));
        let up = i16::from(above[index]);
        let predicted = match filter {
            0 => break,
            1 => left,
            2 => up,
            3 => (left + up) / 2,
            4 => [left, up, corner]
                .into_iter()
                .min_by_key(|near| near.abs_diff(left + up - corner))
                .unwrap_or(left),
            _ => return Err(fault("a row has no known filter")),
        };
        row[index] = row[index].wrapping_add(predicted as u8);
    }
    Ok(())
}
