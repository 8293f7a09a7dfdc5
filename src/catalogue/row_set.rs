use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub};

/// A set of rows of up to 8 ends, so that a condition on the next row is one AND instead of 256
/// tests.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RowSet([u64; 4]);

/// The room that [`RowSet::spell_out`] needs: every row, and one write of eight past the last.
pub const SPELLING_ROOM: usize = 256 + 8;

/// The first row of each word of a set.
const WORD_STARTS: [u8; 4] = [0, 64, 128, 192];

/// For each byte, the places of its 1s and how many they are.
struct OnesInBytes {
    places: [[u16; 8]; 256],
    counts: [u8; 256],
}

static ONES: OnesInBytes = {
    let mut places = [[0; 8]; 256];
    let mut counts = [0; 256];
    let mut bit = 0;
    while bit < 256 * 8 {
        let byte = bit / 8;
        let place = bit % 8;
        if byte >> place & 1 == 1 {
            places[byte][counts[byte] as usize] = place as u16;
            counts[byte] += 1;
        }
        bit += 1;
    }
    OnesInBytes { places, counts }
};

impl RowSet {
    pub const EMPTY: Self = Self([0; 4]);

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn len(self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    pub fn contains(&self, row: u8) -> bool {
        self.0[usize::from(row / 64)] >> (row % 64) & 1 == 1
    }

    pub fn insert(&mut self, row: u8) {
        self.0[usize::from(row / 64)] |= 1 << (row % 64);
    }

    pub fn remove(&mut self, row: u8) {
        self.0[usize::from(row / 64)] &= !(1 << (row % 64));
    }

    pub fn pop_least(&mut self) -> Option<u8> {
        let (word, base) = self
            .0
            .iter_mut()
            .zip(WORD_STARTS)
            .find(|(word, _)| **word != 0)?;
        let row = base + word.trailing_zeros() as u8;
        *word &= *word - 1;
        Some(row)
    }

    pub fn pop_greatest(&mut self) -> Option<u8> {
        let (word, base) = self
            .0
            .iter()
            .zip(WORD_STARTS)
            .rfind(|(word, _)| **word != 0)?;
        let row = base + word.ilog2() as u8;
        self.remove(row);
        Some(row)
    }

    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || self.pop_least())
    }

    /// [`Self::iter`] for the innermost loop: it does not look for the first word again after each
    /// row.
    #[inline]
    pub fn for_each(self, mut visit: impl FnMut(u64)) {
        for (mut word, base) in self.0.into_iter().zip(WORD_STARTS) {
            while word != 0 {
                visit(u64::from(base) + u64::from(word.trailing_zeros()));
                word &= word - 1;
            }
        }
    }

    /// Writes `base` plus each row of `ends` ends, and returns how many.
    ///
    /// Each byte of the set writes eight values, however few of its bits are 1, and the next byte
    /// overwrites the spare ones. That compiles to vector stores, with no branch to mispredict.
    #[inline]
    pub fn spell_out(self, ends: usize, base: u16, out: &mut [u16; SPELLING_ROOM]) -> usize {
        let possible_rows = 1_usize << ends;
        let mut written = 0;
        let mut bases = [base; 8];
        for word in &self.0[..possible_rows.div_ceil(64)] {
            let bytes = word.to_le_bytes();
            let halves = bytes.as_chunks::<4>().0;
            for half in halves.iter().take(possible_rows.div_ceil(32)) {
                for byte in half.map(usize::from) {
                    let rows: [u16; 8] =
                        std::array::from_fn(|lane| bases[lane] + ONES.places[byte][lane]);
                    // The remainder spares a bounds check: `written` is below 256 here.
                    out[written % 256..][..8].copy_from_slice(&rows);
                    written += usize::from(ONES.counts[byte]);
                    bases = bases.map(|base| base.wrapping_add(8));
                }
            }
        }
        written
    }

    pub fn filter(self, keep: impl Fn(u8) -> bool) -> Self {
        self.iter().filter(|&row| keep(row)).collect()
    }

    fn combine(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|index| {
            operation(self.0[index], other.0[index])
        }))
    }
}

impl FromIterator<u8> for RowSet {
    fn from_iter<I: IntoIterator<Item = u8>>(rows: I) -> Self {
        let mut set = Self::EMPTY;
        rows.into_iter().for_each(|row| set.insert(row));
        set
    }
}

impl BitAnd for RowSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        self.combine(other, |a, b| a & b)
    }
}

impl BitOr for RowSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.combine(other, |a, b| a | b)
    }
}

impl Sub for RowSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }
}

impl BitAndAssign for RowSet {
    fn bitand_assign(&mut self, other: Self) {
        *self = *self & other;
    }
}

impl BitOrAssign for RowSet {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}
