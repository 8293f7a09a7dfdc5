//! Bytes to text and text to lines, in one place for every text format.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Warning;

const CTRL_Z: u8 = 0x1a;

/// The text, and a warning if its encoding had to be guessed.
pub fn text(bytes: &[u8]) -> (Cow<'_, str>, Option<Warning>) {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    if let Some(encoding) = marked.or_else(|| unmarked_utf16(bytes)) {
        let (text, _) = encoding.decode_with_bom_removal(without_odd_byte(bytes, encoding));
        return (text, None);
    }
    let bytes = without_padding(bytes);
    if let Ok(text) = std::str::from_utf8(bytes) {
        return (Cow::Borrowed(text), None);
    }
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    (text, Some(Warning::Windows1252))
}

/// Old programs pad a file with zeros, or end it with Ctrl-Z.
fn without_padding(mut bytes: &[u8]) -> &[u8] {
    while let [rest @ .., 0 | CTRL_Z] = bytes {
        bytes = rest;
    }
    bytes
}

/// A tool that knows no UTF-16 may have added a line end of one byte.
fn without_odd_byte<'a>(bytes: &'a [u8], encoding: &Encoding) -> &'a [u8] {
    if encoding == UTF_16LE || encoding == UTF_16BE {
        &bytes[..bytes.len() / 2 * 2]
    } else {
        bytes
    }
}

/// Every format here is mostly ASCII, which in UTF-16 makes every other byte 0.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(200);
    let is_mostly_zero = |side: usize| {
        let ascii = pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        2 * ascii.count() > pairs().count()
    };
    if is_mostly_zero(0) {
        Some(UTF_16BE)
    } else if is_mostly_zero(1) {
        Some(UTF_16LE)
    } else {
        None
    }
}

/// Splits off the first line.
/// It may end in LF, CR, CRLF, or the CR CR LF of a file that was converted twice.
pub fn split_line(text: &str) -> (&str, &str) {
    let length = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
    let (line, rest) = text.split_at(length.unwrap_or(text.len()));
    let mut endings = ["\r\r\n", "\r\n", "\r", "\n"].into_iter();
    let rest = endings.find_map(|ending| rest.strip_prefix(ending));
    (line, rest.unwrap_or(""))
}

/// Each line with its number, the first being `first`.
pub fn lines(mut text: &str, first: usize) -> impl Iterator<Item = (usize, &str)> {
    (first..).map_while(move |number| {
        let (line, rest) = (!text.is_empty()).then(|| split_line(text))?;
        text = rest;
        Some((number, line))
    })
}

pub fn is_blank(mark: char) -> bool {
    mark.is_whitespace() || matches!(mark, '\u{feff}' | '\u{200b}' | '\u{1a}')
}
