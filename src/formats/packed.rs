//! Cells as short text, for links and stored records: plain rows if few, and deflated if many.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{deflate::compress_to_vec_zlib, inflate::decompress_to_vec_zlib_with_limit};

use super::{ReadError, text};
use crate::weave::{Pattern, Size};

const MOST_PLAIN_CROSSINGS: usize = 256;

/// `0011/0110/…`, or `z` + size + `.` + the rows, eight cells a byte, in zlib and URL-safe Base64.
pub fn pack(pattern: &Pattern) -> String {
    let crossings = pattern.size().crossings();
    if crossings <= MOST_PLAIN_CROSSINGS {
        return pattern.to_string();
    }
    let effort = if crossings > 1 << 20 { 1 } else { 6 };
    let deflated = compress_to_vec_zlib(&pattern.to_bytes(), effort);
    format!("z{}.{}", pattern.size(), URL_SAFE_NO_PAD.encode(deflated))
}

pub fn unpack(packed: &str) -> Result<Pattern, ReadError> {
    let deflated = packed.strip_prefix('z');
    let Some((size, cells)) = deflated.and_then(|rest| rest.split_once('.')) else {
        return text::read_plain(packed).map(|opened| opened.draft.pattern().clone());
    };
    let size: Size = size.parse()?;
    inflated(size, cells).ok_or(ReadError::PackedCells(size))
}

fn inflated(size: Size, cells: &str) -> Option<Pattern> {
    let length = size.ends().div_ceil(8) * size.picks();
    let deflated = URL_SAFE_NO_PAD.decode(cells).ok()?;
    let bytes = decompress_to_vec_zlib_with_limit(&deflated, length).ok()?;
    Pattern::from_bytes(size, &bytes).ok()
}
