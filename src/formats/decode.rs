//! Bytes to text and text to lines, in one place for every text format.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and a warning if its encoding had to be guessed.
pub fn text(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    if let Some(encoding) = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes)) {
        return (encoding.decode(bytes).0, None);
    }
    // Old programs pad a file with zeros, or end it with Ctrl-Z.
    let bytes = &bytes[..bytes.iter().rposition(|byte| !matches!(byte, 0 | 0x1a)).map_or(0, |last| last + 1)];
    match std::str::from_utf8(bytes) {
        Ok(text) => (Cow::Borrowed(text), None),
        Err(_) => {
            let warning = "The text is not UTF-8, so it was read as Windows-1252: check any accented letters.";
            (WINDOWS_1252.decode(bytes).0, Some(warning.to_owned()))
        }
    }
}

/// Every format here is mostly ASCII, which in UTF-16 makes every other byte 0.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(200);
    let is_mostly_zero =
        |side: usize| 2 * pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs().count();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(side, _)| is_mostly_zero(*side)).map(|(_, encoding)| encoding)
}

/// Splits off the first line. It may end in LF, CR, CRLF, or the CR CR LF of a file converted twice.
pub fn split_line(text: &str) -> (&str, &str) {
    let (line, rest) = text.split_at(text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len()));
    let ending = ["\r\r\n", "\r\n"].iter().find(|ending| rest.starts_with(**ending)).map_or(1, |ending| ending.len());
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
