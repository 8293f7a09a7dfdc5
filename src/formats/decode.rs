//! Bytes to text and text to lines, in one place for every text format.

use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9f; its other bytes are their own code points. `encoding_rs` would add 150 KB of
/// Asian tables to the download, so it serves only to test this.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Makes a UTF-16 unit of two bytes.
type ByteOrder = fn([u8; 2]) -> u16;

/// The text, and a warning if its encoding had to be guessed.
pub fn text(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    match (bytes, unmarked_utf16(bytes)) {
        ([0xef, 0xbb, 0xbf, rest @ ..], _) => return (String::from_utf8_lossy(rest), None),
        ([0xff, 0xfe, rest @ ..], _) => return (utf16(rest, u16::from_le_bytes), None),
        ([0xfe, 0xff, rest @ ..], _) => return (utf16(rest, u16::from_be_bytes), None),
        (_, Some(order)) => return (utf16(bytes, order), None),
        _ => {}
    }
    // Old programs pad a file with zeros, or end it with Ctrl-Z.
    let bytes = &bytes[..bytes
        .iter()
        .rposition(|byte| !matches!(byte, 0 | 0x1a))
        .map_or(0, |last| last + 1)];
    match std::str::from_utf8(bytes) {
        Ok(text) => (Cow::Borrowed(text), None),
        Err(_) => {
            let warning = "The text is not UTF-8, so it was read as Windows-1252: check any accented letters.";
            (
                bytes.iter().copied().map(windows_1252).collect(),
                Some(warning.to_owned()),
            )
        }
    }
}

fn windows_1252(byte: u8) -> char {
    let special = (0x80..0xa0)
        .contains(&byte)
        .then(|| WINDOWS_1252.chars().nth(usize::from(byte - 0x80)));
    special.flatten().unwrap_or(byte.into())
}

fn utf16(bytes: &[u8], order: ByteOrder) -> Cow<'static, str> {
    let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(order).collect();
    String::from_utf16_lossy(&units).into()
}

/// Every format here is mostly ASCII, which in UTF-16 makes every other byte 0.
fn unmarked_utf16(bytes: &[u8]) -> Option<ByteOrder> {
    let pairs = || bytes.chunks_exact(2).take(200);
    let is_mostly_zero = |side: usize| {
        2 * pairs()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0)
            .count()
            > pairs().count()
    };
    let orders: [ByteOrder; 2] = [u16::from_be_bytes, u16::from_le_bytes];
    (0..2)
        .find(|side| is_mostly_zero(*side))
        .map(|side| orders[side])
}

/// Splits off the first line. It may end in LF, CR, CRLF, or the CR CR LF of a file converted twice.
pub fn split_line(text: &str) -> (&str, &str) {
    let (line, rest) = text.split_at(
        text.bytes()
            .position(|byte| matches!(byte, b'\n' | b'\r'))
            .unwrap_or(text.len()),
    );
    let ending = ["\r\r\n", "\r\n"]
        .iter()
        .find(|ending| rest.starts_with(**ending))
        .map_or(1, |ending| ending.len());
    (line, rest.get(ending..).unwrap_or(""))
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
