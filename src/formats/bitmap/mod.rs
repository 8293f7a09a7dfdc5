//! Two-colour images at one pixel a crossing.
//! The darker colour is warp up; the top-left pixel is end 1, pick 1.

mod bmp;
mod png;
mod tiff;

pub use self::{
    bmp::write as write_bmp,
    png::{encode_picture, write as write_png},
    tiff::write as write_tiff,
};
use super::{Opened, PhotographSign, ReadError};
use crate::{
    draft::{Draft, Rgb},
    weave::{Pattern, Size, Transform},
};

/// `None` if the bytes are no image.
pub fn read(bytes: &[u8]) -> Option<Result<Opened, ReadError>> {
    let photograph = |sign| Err(ReadError::Photograph(sign));
    let pattern = match bytes {
        [0x89, b'P', b'N', b'G', ..] => png::read(bytes),
        [b'B', b'M', ..] if bytes.iter().take(18).any(|byte| *byte == 0) => bmp::read(bytes),
        [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => tiff::read(bytes),
        [0xff, 0xd8, 0xff, ..] => photograph(PhotographSign::Jpeg),
        [b'G', b'I', b'F', b'8', ..] => photograph(PhotographSign::Gif),
        _ if bytes.get(8..12) == Some(b"WEBP") => photograph(PhotographSign::WebP),
        _ if bytes.get(4..8) == Some(b"ftyp") => photograph(PhotographSign::Heif),
        _ => return None,
    };
    Some(pattern.map(|pattern| Opened {
        draft: Draft::new(pattern),
        warnings: Vec::new(),
    }))
}

/// Red, green, blue and opacity.
type Pixel = [u8; 4];

/// Reads grey, grey and opacity, RGB or RGBA samples.
fn pixel_of(samples: &[u8]) -> Pixel {
    match *samples {
        [_, 0] | [_, _, _, 0] => [255, 255, 255, 0],
        [grey] => [grey, grey, grey, 255],
        [grey, opacity] => [grey, grey, grey, opacity],
        [red, green, blue] => [red, green, blue, 255],
        [red, green, blue, opacity, ..] => [red, green, blue, opacity],
        [] => [0; 4],
    }
}

/// Sorts pixels into two colours as they are decoded, so that a photograph is refused at its third.
struct Sorter {
    has_second_colour: Pattern,
    colours: Vec<Pixel>,
}

impl Sorter {
    fn new(width: u32, height: u32) -> Result<Self, ReadError> {
        let size = Size::new(width as usize, height as usize)?;
        Ok(Self {
            has_second_colour: Pattern::blank(size),
            colours: Vec::new(),
        })
    }

    fn size(&self) -> Size {
        self.has_second_colour.size()
    }

    fn add(&mut self, end: usize, pick: usize, pixel: Pixel) -> Result<(), ReadError> {
        if !self.colours.contains(&pixel) {
            if self.colours.len() == 2 {
                return Err(ReadError::Photograph(PhotographSign::ThirdColour {
                    row: pick + 1,
                    column: end + 1,
                }));
            }
            self.colours.push(pixel);
        }
        if pixel != self.colours[0] {
            self.has_second_colour.set(end, pick, true);
        }
        Ok(())
    }

    fn finish(self) -> Pattern {
        const MIDDLE_GREY: Pixel = [128, 128, 128, 255];
        let colour = |index: usize| *self.colours.get(index).unwrap_or(&MIDDLE_GREY);
        if darkness(colour(0)) > darkness(colour(1)) {
            self.has_second_colour.transformed(Transform::INVERT)
        } else {
            self.has_second_colour
        }
    }
}

/// As seen on white paper. Of two that look alike there, the more opaque is the darker.
fn darkness([red, green, blue, opacity]: Pixel) -> (u32, u8) {
    let ink = 255_000 - Rgb([red, green, blue]).luma();
    (ink * u32::from(opacity), opacity)
}

/// Rows padded to whole bytes, with 0 for warp up: loom software expects 0 to be black.
fn black_is_zero(pattern: &Pattern) -> Vec<u8> {
    pattern.transformed(Transform::INVERT).to_bytes()
}
