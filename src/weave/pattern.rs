use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::{
    Size, SizeError,
    bits::{self, WORD},
};

/// A binary grid that repeats. Patterns of one size are ordered by pick 1, then pick 2, and so on.
///
/// ```
/// use weave_atlas::weave::Pattern;
///
/// // ■ · ·
/// // · ■ ■
/// let pattern: Pattern = "100/011".parse()?;
/// assert_eq!((pattern.ends(), pattern.picks()), (3, 2));
/// assert!(pattern.get(2, 1));
/// # Ok::<(), weave_atlas::weave::PatternError>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "(Size, Vec<u8>)", into = "(Size, Vec<u8>)")]
pub struct Pattern {
    size: Size,
    words: Vec<u64>,
}

/// Why cells do not make a pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum PatternError {
    /// The size is empty or past the limits.
    #[error(transparent)]
    Size(#[from] SizeError),
    /// A row, counted from 1, differs in length from the first or holds more than 0 and 1.
    #[error("row {0} is not a row of 0 and 1 as long as the first")]
    Row(usize),
    /// Packed cells are too few or too many.
    #[error("the cells do not fill a grid of {0}")]
    Length(Size),
}

impl Pattern {
    /// Weft on top everywhere.
    pub fn blank(size: Size) -> Self {
        Self {
            size,
            words: vec![0; size.ends().div_ceil(WORD) * size.picks()],
        }
    }

    /// Asks `is_warp_up(end, pick)` for each cell, in reading order.
    pub fn from_fn(size: Size, mut is_warp_up: impl FnMut(usize, usize) -> bool) -> Self {
        let mut pattern = Self::blank(size);
        for (pick, row) in pattern.rows_mut().enumerate() {
            for end in 0..size.ends() {
                row[end / WORD] |= u64::from(is_warp_up(end, pick)) << (WORD - 1 - end % WORD);
            }
        }
        pattern
    }

    /// Ends by picks.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The width.
    pub fn ends(&self) -> usize {
        self.size.ends()
    }

    /// The height.
    pub fn picks(&self) -> usize {
        self.size.picks()
    }

    /// Whether the warp is on top at a crossing. Places past the edge fall in the next repeat.
    pub fn get(&self, end: usize, pick: usize) -> bool {
        bits::get(self.row(pick % self.picks()), end % self.ends())
    }

    /// Puts the warp or the weft on top at a crossing. Places past the edge fall in the next
    /// repeat.
    pub fn set(&mut self, end: usize, pick: usize, is_warp_up: bool) {
        let end = end % self.ends();
        let pick = pick % self.picks();
        bits::set(self.row_mut(pick), end, is_warp_up);
    }

    /// The number of crossings with the warp on top.
    pub fn warp_up(&self) -> usize {
        bits::count(&self.words)
    }

    /// The cloth repeated, or cut, to `size`.
    pub fn tiled(&self, size: Size) -> Self {
        self.cut(0, 0, size)
    }

    /// A piece of the endless cloth, whose first crossing is at `end` and `pick`.
    pub(crate) fn cut(&self, end: usize, pick: usize, size: Size) -> Self {
        let mut piece = Self::blank(size);
        let stride = piece.stride();
        for index in 0..size.picks() {
            if let Some(earlier) = index.checked_sub(self.picks()) {
                piece
                    .words
                    .copy_within(earlier * stride..(earlier + 1) * stride, index * stride);
            } else {
                let source = self.row((pick + index) % self.picks());
                bits::copy_cyclic(piece.row_mut(index), size.ends(), source, self.ends(), end);
            }
        }
        piece
    }

    /// The same cells on a grid of another size; new cells are blank.
    pub(crate) fn resized(&self, size: Size) -> Self {
        let mut resized = Self::blank(size);
        for (target, source) in resized.rows_mut().zip(self.rows()) {
            bits::copy_cyclic(target, size.ends().min(self.ends()), source, self.ends(), 0);
        }
        resized
    }

    /// The given rows, of which there must be at least one, in the given order.
    pub(crate) fn with_rows(&self, picks: &[usize]) -> Self {
        let mut words = Vec::with_capacity(picks.len() * self.stride());
        for &pick in picks {
            words.extend_from_slice(self.row(pick));
        }
        Self {
            size: Size::of(self.ends(), picks.len()),
            words,
        }
    }

    /// The given columns, of which there must be at least one, in the given order.
    pub(crate) fn with_columns(&self, ends: &[usize]) -> Self {
        self.transposed().with_rows(ends).transposed()
    }

    /// The words in a row.
    fn stride(&self) -> usize {
        self.ends().div_ceil(WORD)
    }

    pub(crate) fn row(&self, pick: usize) -> &[u64] {
        &self.words[pick * self.stride()..][..self.stride()]
    }

    /// The caller leaves the padding 0.
    pub(crate) fn row_mut(&mut self, pick: usize) -> &mut [u64] {
        let stride = self.stride();
        &mut self.words[pick * stride..][..stride]
    }

    pub(crate) fn rows(&self) -> std::slice::ChunksExact<'_, u64> {
        self.words.chunks_exact(self.stride())
    }

    pub(super) fn rows_mut(&mut self) -> std::slice::ChunksExactMut<'_, u64> {
        let stride = self.stride();
        self.words.chunks_exact_mut(stride)
    }

    /// The columns that hold a 1 in a row.
    pub(crate) fn ones_in(&self, pick: usize) -> impl Iterator<Item = usize> {
        bits::ones(self.row(pick))
    }

    /// Eight cells a byte, top bit first, each row padded with 0 to whole bytes: the packing of
    /// 1-bit images.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let length = self.ends().div_ceil(8);
        self.rows()
            .flat_map(|row| row.iter().flat_map(|word| word.to_be_bytes()).take(length))
            .collect()
    }

    pub(crate) fn from_bytes(size: Size, bytes: &[u8]) -> Result<Self, PatternError> {
        let length = size.ends().div_ceil(8);
        if bytes.len() != length * size.picks() {
            return Err(PatternError::Length(size));
        }
        let mut pattern = Self::blank(size);
        for (row, packed) in pattern.rows_mut().zip(bytes.chunks_exact(length)) {
            for (index, &byte) in packed.iter().enumerate() {
                row[index / 8] |= u64::from(byte) << (56 - index % 8 * 8);
            }
            bits::clear_padding(row, size.ends());
        }
        Ok(pattern)
    }

    /// A digest of the size, as text, and the packed cells.
    pub(crate) fn short_digest(&self) -> u64 {
        bits::short_digest(&[format!("{}:", self.size).into_bytes(), self.to_bytes()].concat())
    }

    /// Rows of 0 and 1 with `separator` between them.
    pub(crate) fn to_text(&self, separator: char) -> String {
        let mut text = String::with_capacity(self.size.crossings() + self.picks());
        for row in self.rows() {
            text.extend((0..self.ends()).map(|end| if bits::get(row, end) { '1' } else { '0' }));
            text.push(separator);
        }
        text.pop();
        text
    }
}

impl TryFrom<(Size, Vec<u8>)> for Pattern {
    type Error = PatternError;

    fn try_from((size, bytes): (Size, Vec<u8>)) -> Result<Self, PatternError> {
        Self::from_bytes(size, &bytes)
    }
}

impl From<Pattern> for (Size, Vec<u8>) {
    fn from(pattern: Pattern) -> Self {
        (pattern.size, pattern.to_bytes())
    }
}

/// Reads exactly what [`Display`](fmt::Display) writes: rows of 0 and 1 with `/` between them.
impl FromStr for Pattern {
    type Err = PatternError;

    fn from_str(text: &str) -> Result<Self, PatternError> {
        let rows: Vec<&[u8]> = text.split('/').map(str::as_bytes).collect();
        let size = Size::new(rows[0].len(), rows.len())?;
        let is_sound = |row: &[u8]| {
            row.len() == size.ends() && row.iter().all(|cell| matches!(cell, b'0' | b'1'))
        };
        match rows.iter().position(|row| !is_sound(row)) {
            Some(index) => Err(PatternError::Row(index + 1)),
            None => Ok(Self::from_fn(size, |end, pick| rows[pick][end] == b'1')),
        }
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text('/'))
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
