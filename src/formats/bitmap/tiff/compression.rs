//! Turns the bytes of a strip or tile into a stream of rows.

use std::io::{self, Cursor, ErrorKind, Read};

use flate2::bufread::ZlibDecoder;
use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};

use crate::formats::{ImageFault, bitmap::lzw::Lzw};

#[derive(Clone, Copy)]
pub enum Compression {
    None,
    PackBits,
    Lzw,
    Deflate,
    Fax {
        mode: EncodingMode,
        are_rows_aligned: bool,
    },
}

impl Compression {
    /// From the numbers in the tags.
    pub fn of(scheme: usize, group_3_options: usize) -> Result<Self, ImageFault> {
        let fax = |mode| Self::Fax {
            mode,
            are_rows_aligned: scheme == 2,
        };
        Ok(match scheme {
            1 => Self::None,
            3 if group_3_options & 1 == 1 => fax(EncodingMode::Group3_2D { k: 4 }),
            2 | 3 => fax(EncodingMode::Group3_1D),
            4 => fax(EncodingMode::Group4),
            5 => Self::Lzw,
            8 | 32946 => Self::Deflate,
            32773 => Self::PackBits,
            _ => return Err(ImageFault::Compression(scheme)),
        })
    }

    pub fn is_fax(self) -> bool {
        matches!(self, Self::Fax { .. })
    }

    pub fn takes_predictor(self) -> bool {
        matches!(self, Self::Lzw | Self::Deflate)
    }

    /// `None` if the data is damaged, though that may also show only as it is read.
    pub fn reader(self, data: &[u8], width: usize, rows: usize) -> Option<Box<dyn Read + '_>> {
        Some(match self {
            Self::None => Box::new(data),
            Self::PackBits => Box::new(PackBits {
                data,
                run: Cursor::default(),
            }),
            Self::Lzw => Box::new(Lzw::of_tiff(data)),
            Self::Deflate => Box::new(ZlibDecoder::new(data)),
            Self::Fax {
                mode,
                are_rows_aligned,
            } => {
                let mut context = DecoderContext::new(DecodeSettings {
                    columns: width as u32,
                    rows: rows as u32,
                    end_of_block: true,
                    end_of_line: false,
                    rows_are_byte_aligned: are_rows_aligned,
                    encoding: mode,
                    invert_black: false,
                });
                let mut rows = FaxRows::default();
                hayro_ccitt::decode(data, &mut rows, &mut context).ok()?;
                Box::new(Cursor::new(rows.bytes))
            }
        })
    }
}

struct PackBits<'a> {
    data: &'a [u8],
    run: Cursor<Vec<u8>>,
}

impl Read for PackBits<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.run.position() == self.run.get_ref().len() as u64 {
            let mut take = |count| self.data.split_off(..count).ok_or(ErrorKind::UnexpectedEof);
            let run = match usize::from(take(1)?[0]) {
                count @ 0..128 => take(count + 1)?.to_vec(),
                128 => continue,
                count => take(1)?.repeat(257 - count),
            };
            self.run = Cursor::new(run);
        }
        self.run.read(buffer)
    }
}

/// Rows of bits, in which what a fax calls white is 0.
#[derive(Default)]
struct FaxRows {
    bytes: Vec<u8>,
    /// How many bits of the last byte are still to come.
    free_bits: u8,
}

impl hayro_ccitt::Decoder for FaxRows {
    fn push_pixel(&mut self, is_white: bool) {
        if self.free_bits == 0 {
            self.bytes.push(0);
            self.free_bits = 8;
        }
        self.free_bits -= 1;
        if let Some(byte) = self.bytes.last_mut() {
            *byte |= u8::from(!is_white) << self.free_bits;
        }
    }

    fn push_pixel_chunk(&mut self, is_white: bool, bytes: u32) {
        let byte = if is_white { 0 } else { u8::MAX };
        self.bytes.extend(std::iter::repeat_n(byte, bytes as usize));
    }

    fn next_line(&mut self) {
        self.free_bits = 0;
    }
}
