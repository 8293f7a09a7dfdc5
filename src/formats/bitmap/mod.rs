//! Two-colour images at one pixel a crossing.
//! The darker colour is warp up; the top-left pixel is end 1, pick 1.

mod bmp;
mod drawn_grid;
mod gif;
mod lzw;
mod pixels;
mod png;
mod sorter;
mod tiff;

pub use self::{
    bmp::write as write_bmp,
    png::{encode_picture, encode_picture_at, write as write_png},
    tiff::write as write_tiff,
};
use super::{Opened, PhotographSign, ReadError, Warning};
use crate::{
    draft::Draft,
    weave::{Pattern, Transform},
};

/// `None` if the bytes are no image.
pub fn read(bytes: &[u8]) -> Option<Result<Opened, ReadError>> {
    let photograph = |sign| Err(ReadError::Photograph(sign));
    let picture = match bytes {
        [0x89, b'P', b'N', b'G', ..] => png::read(bytes),
        [b'B', b'M', ..] if bytes.iter().take(18).any(|byte| *byte == 0) => bmp::read(bytes),
        [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => tiff::read(bytes),
        [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => gif::read(bytes),
        [0xff, 0xd8, 0xff, ..] => photograph(PhotographSign::Jpeg),
        [b'R', b'I', b'F', b'F', ..] if bytes.get(8..12) == Some(b"WEBP") => {
            photograph(PhotographSign::WebP)
        }
        [0, 0, _, _, b'f', b't', b'y', b'p', ..] => photograph(PhotographSign::Heif),
        _ => return None,
    };
    Some(picture.map(Picture::opened))
}

/// A cell for each pixel of an image.
struct Picture {
    cells: Pattern,
    warnings: Vec<Warning>,
}

impl Picture {
    /// Warns if the file has more pages than this one.
    fn first_of(mut self, pages: usize) -> Self {
        if pages > 1 {
            self.warnings.push(Warning::PagesLeftOut { pages });
        }
        self
    }

    fn opened(mut self) -> Opened {
        self.warnings.extend(drawn_grid::notice(&self.cells));
        Opened {
            draft: Draft::new(self.cells),
            warnings: self.warnings,
        }
    }
}

/// Rows padded to whole bytes, with 0 for warp up: loom software expects 0 to be black.
fn black_is_zero(pattern: &Pattern) -> Vec<u8> {
    pattern.transformed(Transform::INVERT).to_bytes()
}
