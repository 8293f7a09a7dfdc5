//! The LZW data of a GIF or TIFF, as a stream that can be read a row at a time.

use std::io::{self, Read};

use weezl::{BitOrder, LzwStatus, decode::Decoder};

pub struct Lzw<'a> {
    data: &'a [u8],
    decoder: Decoder,
    has_ended: bool,
}

impl<'a> Lzw<'a> {
    /// `None` unless the pixels have 1 to 11 bits.
    pub fn of_gif(data: &'a [u8], bits: u8) -> Option<Self> {
        let is_legal = (1..=11).contains(&bits);
        is_legal.then(|| Self::new(data, Decoder::new(BitOrder::Lsb, bits)))
    }

    pub fn of_tiff(data: &'a [u8]) -> Self {
        // Before TIFF 6 the bits ran the other way, which shows in the first code.
        let decoder = match data {
            [0, second, ..] if second & 1 == 1 => Decoder::new(BitOrder::Lsb, 8),
            _ => Decoder::with_tiff_size_switch(BitOrder::Msb, 8),
        };
        Self::new(data, decoder)
    }

    fn new(data: &'a [u8], decoder: Decoder) -> Self {
        Self {
            data,
            decoder,
            has_ended: false,
        }
    }
}

impl Read for Lzw<'_> {
    /// A bad code ends the stream, since some programs leave rubbish after the last pixel.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A call may only fill the decoder's own buffer, so one without progress is not the end.
        let mut idle_calls = 0;
        while !self.has_ended && idle_calls < 3 {
            let result = self.decoder.decode_bytes(self.data, buffer);
            self.data = &self.data[result.consumed_in..];
            self.has_ended = matches!(result.status, Err(_) | Ok(LzwStatus::Done));
            if result.consumed_out > 0 {
                return Ok(result.consumed_out);
            }
            idle_calls = if result.consumed_in == 0 {
                idle_calls + 1
            } else {
                0
            };
        }
        Ok(0)
    }
}
