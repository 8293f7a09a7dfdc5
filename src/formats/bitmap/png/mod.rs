//! PNG on top of the zlib that links already need. The `png` crate would add 40 KB to a download of at most 600, so
//! it serves as this module's twin in the tests.

mod read;
#[cfg(test)]
mod tests;

use miniz_oxide::deflate::compress_to_vec_zlib;
pub use read::read;

use super::black_is_zero;
use crate::weave::Pattern;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const GREY: u8 = 0;
const RGB: u8 = 2;
const PALETTE: u8 = 3;
const GREY_ALPHA: u8 = 4;
const RGBA: u8 = 6;

pub fn write(pattern: &Pattern) -> Vec<u8> {
    encode(pattern.size().into(), [1, GREY], &black_is_zero(pattern))
}

/// A full-colour picture, from four bytes a pixel.
pub fn encode_picture(width: usize, height: usize, rgba: &[u8]) -> Vec<u8> {
    encode((width, height), [8, RGBA], rgba)
}

fn encode((width, height): (usize, usize), [depth, colour]: [u8; 2], rows: &[u8]) -> Vec<u8> {
    let header = [
        &(width as u32).to_be_bytes()[..],
        &(height as u32).to_be_bytes(),
        &[depth, colour, 0, 0, 0],
    ];
    let unfiltered: Vec<&[u8]> = rows
        .chunks(rows.len() / height)
        .flat_map(|row| [&[0], row])
        .collect();
    file(&[
        (b"IHDR", &header.concat()),
        (b"IDAT", &compress_to_vec_zlib(&unfiltered.concat(), 6)),
        (b"IEND", &[]),
    ])
}

fn file(chunks: &[(&[u8; 4], &[u8])]) -> Vec<u8> {
    let mut file = SIGNATURE.to_vec();
    for &(kind, data) in chunks {
        file.extend((data.len() as u32).to_be_bytes());
        let start = file.len();
        file.extend(kind.iter().chain(data));
        file.extend(checksum(&file[start..]));
    }
    file
}

/// CRC-32.
fn checksum(bytes: &[u8]) -> [u8; 4] {
    let divide = |rest: u32, _| rest >> 1 ^ if rest & 1 == 1 { 0xedb8_8320 } else { 0 };
    (!bytes.iter().fold(!0, |rest, &byte| {
        (0..8).fold(rest ^ u32::from(byte), divide)
    }))
    .to_be_bytes()
}
