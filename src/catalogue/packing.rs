//! Patterns of up to 8 x 8 as single words, and the tables that walking and numbering share.
//!
//! A *code* is a pattern read row after row as one integer, so codes are ordered as patterns are. A
//! *turn* is a rotation of a row, by so many ends to the left.

use super::{MAX_NUMBERED_SIDE as SIDE, row_set::RowSet};
use crate::weave::{Pattern, Size, Transform};

const ROWS: usize = 1 << SIDE;

/// The shifts that still match the first rows of some pattern.
///
/// Bit `8 * (n - 1) + turn` says that the last `n` rows read, each rotated by `turn`, equal that
/// pattern's first `n` rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MatchingShifts(pub u64);

impl MatchingShifts {
    pub const NONE: Self = Self(0);

    /// The same shifts, with `turn` added to the turn of each.
    pub fn rotated(self, packing: &Packing, turn: usize) -> Self {
        let bytes = self
            .0
            .to_le_bytes()
            .map(|turns| packing.rotate(turns, turn));
        Self(u64::from_le_bytes(bytes))
    }

    /// Each shift as the number of rows matched and its turn.
    pub fn iter(mut self) -> impl Iterator<Item = (usize, usize)> {
        std::iter::from_fn(move || {
            let bit = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
            self.0 &= self.0 - 1;
            Some((bit / 8 + 1, bit % 8))
        })
    }
}

/// The tables for one size.
pub struct Packing {
    pub size: Size,
    /// The row of all 1s.
    pub full: u8,
    pub every_row: RowSet,
    /// The rows that hold both a 0 and a 1.
    pub interlacing: RowSet,
    /// `[t]`: the rows that a rotation by `t` does not make smaller.
    pub no_less_rotated: [RowSet; SIDE],
    /// `[t][row]`: the rows that, rotated by `t`, are at least `row`.
    at_least: Vec<[RowSet; ROWS]>,
    /// `[a][b]`: a bit for each rotation that takes `a` to `b`.
    rotations_between: Vec<[u8; ROWS]>,
    /// `[value][mask]`: the rows with that value throughout the mask.
    holding: Box<[[RowSet; ROWS]; 2]>,
    /// `[t]`: the low `t` bits of every row of a code.
    wrapped_bits: [u64; SIDE],
    code_mask: u64,
}

impl Packing {
    pub fn new(size: Size) -> Self {
        let full = u8::MAX >> (SIDE - size.ends());
        let every_row: RowSet = (0..=full).collect();
        let in_every_row =
            |bits: u64| (0..size.picks()).fold(0, |code, _| code << size.ends() | bits);
        let mut packing = Self {
            size,
            full,
            every_row,
            interlacing: (1..full).collect(),
            no_less_rotated: Default::default(),
            at_least: vec![[RowSet::EMPTY; ROWS]; size.ends()],
            rotations_between: vec![[0; ROWS]; usize::from(full) + 1],
            holding: Box::new([[every_row; ROWS]; 2]),
            wrapped_bits: std::array::from_fn(|turn| in_every_row((1 << turn) - 1)),
            code_mask: in_every_row(full.into()),
        };
        packing.fill_rotation_tables();
        packing.fill_holding_table();
        packing
    }

    fn fill_rotation_tables(&mut self) {
        for turn in 0..self.size.ends() {
            self.no_less_rotated[turn] = self.every_row.filter(|row| self.rotate(row, turn) >= row);
            let mut at_least = RowSet::EMPTY;
            for rotated in (0..=self.full).rev() {
                let row = self.rotate_back(rotated, turn);
                at_least.insert(row);
                self.at_least[turn][usize::from(rotated)] = at_least;
                self.rotations_between[usize::from(row)][usize::from(rotated)] |= 1 << turn;
            }
        }
    }

    fn fill_holding_table(&mut self) {
        for (value, sets) in self.holding.iter_mut().enumerate() {
            for mask in 1..=usize::from(self.full) {
                // A mask of several bits is made of two smaller masks, which are done already.
                let rest = mask & (mask - 1);
                sets[mask] = match rest {
                    0 => self
                        .every_row
                        .filter(|row| usize::from(row) & mask == mask * value),
                    _ => sets[rest] & sets[mask ^ rest],
                };
            }
        }
    }

    pub fn rotate(&self, row: u8, turn: usize) -> u8 {
        let wide = u32::from(row) << turn;
        (wide | wide >> self.size.ends()) as u8 & self.full
    }

    pub fn rotate_back(&self, row: u8, turn: usize) -> u8 {
        self.rotate(row, self.size.ends() - turn)
    }

    /// The rows that repeat after `period` ends.
    pub fn rows_with_period(&self, period: usize) -> RowSet {
        self.every_row.filter(|row| self.rotate(row, period) == row)
    }

    /// The rows that, rotated by `turn`, are at least `row`.
    pub fn at_least(&self, turn: usize, row: u8) -> RowSet {
        self.at_least[turn][usize::from(row)]
    }

    /// The rows with no rotation below `first`: all that can follow it in a canonical form.
    pub fn later_rows(&self, first: u8) -> RowSet {
        (0..self.size.ends()).fold(self.every_row, |rows, turn| {
            rows & self.at_least(turn, first)
        })
    }

    /// A bit for each turn that takes `from` to `to`.
    pub fn rotations_between(&self, from: u8, to: u8) -> u8 {
        self.rotations_between[usize::from(from)][usize::from(to)]
    }

    /// The rows with 1 throughout `ones` and 0 throughout `zeros`.
    pub fn holding(&self, ones: u8, zeros: u8) -> RowSet {
        self.holding[1][usize::from(ones)] & self.holding[0][usize::from(zeros)]
    }

    /// The shifts that match after one more row, against the pattern that begins with `rows`.
    #[inline]
    pub fn advance(&self, matching: MatchingShifts, row: u8, rows: &[u8; SIDE]) -> MatchingShifts {
        let mut next = u64::from(self.rotations_between(row, rows[0]));
        for (matched, turn) in matching.iter() {
            if matched + 1 < self.size.picks() {
                let still_matches = self.rotate(row, turn) == rows[matched];
                next |= u64::from(still_matches) << (8 * matched + turn);
            }
        }
        MatchingShifts(next)
    }

    /// The code read from row `first` on, with every row rotated by `turn`.
    pub fn shift(&self, code: u64, first: usize, turn: usize) -> u64 {
        let ends = self.size.ends();
        let wrapped = self.wrapped_bits[turn];
        let kept_bits = code << turn & !wrapped;
        let wrapped_bits = code >> (ends - turn) & wrapped;
        let rotated = (kept_bits | wrapped_bits) & self.code_mask;

        let moved = first * ends;
        // Shifted in two steps, since a shift by all 64 bits would overflow.
        let rows_above_first = rotated >> 1 >> (self.size.crossings() - moved - 1);
        (rotated << moved | rows_above_first) & self.code_mask
    }

    /// The canonical form of a code.
    pub fn least_shift(&self, code: u64) -> u64 {
        let ends = self.size.ends();
        let rows_above_last = self.size.crossings() - ends;
        let mut least = code;
        for turn in 0..ends {
            let mut shifted = self.shift(code, 0, turn);
            for _ in 0..self.size.picks() {
                least = least.min(shifted);
                shifted = (shifted << ends | shifted >> rows_above_last) & self.code_mask;
            }
        }
        least
    }

    /// The transform must keep the size.
    pub fn transformed(&self, code: u64, transform: Transform) -> u64 {
        let (ends, picks) = self.size.into();
        let mut rows = self.rows(code);
        if transform.transposes {
            let column = |end: usize| {
                let cells = rows[..picks].iter().map(|row| row >> (ends - 1 - end) & 1);
                cells.fold(0, |column, cell| column << 1 | cell)
            };
            rows = std::array::from_fn(|end| if end < ends { column(end) } else { 0 });
        }
        let rows = &mut rows[..picks];
        if transform.reverses_picks {
            rows.reverse();
        }
        if transform.reverses_ends {
            rows.iter_mut()
                .for_each(|row| *row = row.reverse_bits() >> (SIDE - ends));
        }
        let code = rows
            .iter()
            .fold(0, |code, &row| code << ends | u64::from(row));
        code ^ (self.code_mask * u64::from(transform.inverts))
    }

    pub fn is_weave(&self, code: u64) -> bool {
        let rows = &self.rows(code)[..self.size.picks()];
        rows.iter().all(|&row| self.interlacing.contains(row))
            && rows.iter().fold(0, |raised, row| raised | row) == self.full
            && rows.iter().fold(self.full, |raised, row| raised & row) == 0
    }

    pub fn last_code(&self) -> u64 {
        self.code_mask
    }

    /// The rows of a code, followed by 0s.
    pub fn rows(&self, code: u64) -> [u8; SIDE] {
        let ends = self.size.ends();
        let picks = self.size.picks();
        std::array::from_fn(|pick| {
            if pick < picks {
                (code >> ((picks - 1 - pick) * ends)) as u8 & self.full
            } else {
                0
            }
        })
    }

    pub fn pattern(&self, code: u64) -> Pattern {
        let mut pattern = Pattern::blank(self.size);
        for (pick, &row) in self.rows(code)[..self.size.picks()].iter().enumerate() {
            pattern.row_mut(pick)[0] = u64::from(row) << (64 - self.size.ends());
        }
        pattern
    }

    pub fn code(&self, pattern: &Pattern) -> u64 {
        pattern.rows().fold(0, |code, row| {
            code << self.size.ends() | row[0] >> (64 - self.size.ends())
        })
    }
}
