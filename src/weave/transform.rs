//! The sixteen ways to flip, turn and invert a grid, and which of them count as the same weave.

use serde::{Deserialize, Serialize};

use super::{
    Pattern,
    bits::{self, WORD},
};

/// A way to flip, turn or invert a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Transform {
    // Applied in this order.
    pub(crate) transposes: bool,
    pub(crate) reverses_ends: bool,
    pub(crate) reverses_picks: bool,
    pub(crate) inverts: bool,
}

impl Transform {
    /// Changes nothing.
    pub const NONE: Self = Self {
        transposes: false,
        reverses_ends: false,
        reverses_picks: false,
        inverts: false,
    };
    /// The mirror image, left to right.
    pub const MIRROR: Self = Self {
        reverses_ends: true,
        ..Self::NONE
    };
    /// The mirror image, top to bottom.
    pub const FLIP: Self = Self {
        reverses_picks: true,
        ..Self::NONE
    };
    /// Warp and weft change places at every crossing.
    pub const INVERT: Self = Self {
        inverts: true,
        ..Self::NONE
    };
    /// The back of the cloth: the mirror image, inverted.
    pub const BACK: Self = Self::MIRROR.then(Self::INVERT);
    /// The cloth given a quarter turn clockwise. Ends become picks, so the grid is also inverted.
    pub const TURN: Self = Self {
        transposes: true,
        ..Self::BACK
    };
    /// The cloth given a half turn.
    pub const HALF_TURN: Self = Self::TURN.then(Self::TURN);

    /// The effect of `self` followed by `next`.
    pub const fn then(self, next: Self) -> Self {
        let mut first = self;
        if next.transposes {
            first.reverses_ends = self.reverses_picks;
            first.reverses_picks = self.reverses_ends;
        }
        Self {
            transposes: first.transposes ^ next.transposes,
            reverses_ends: first.reverses_ends ^ next.reverses_ends,
            reverses_picks: first.reverses_picks ^ next.reverses_picks,
            inverts: first.inverts ^ next.inverts,
        }
    }
}

/// What counts as the same weave, besides a shift. Each switch accepts either axis or every turn,
/// and they combine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Sameness {
    /// A mirror image.
    pub mirror: bool,
    /// The back of the cloth.
    pub back: bool,
    /// The cloth turned round.
    pub turn: bool,
}

impl Sameness {
    /// All three switches.
    pub const ANY: Self = Self {
        mirror: true,
        back: true,
        turn: true,
    };

    /// Every transform that the switches allow, alone or combined, simplest first.
    pub(crate) fn transforms(self) -> Vec<Transform> {
        let steps = [
            (self.mirror, Transform::MIRROR),
            (self.mirror, Transform::FLIP),
            (self.back, Transform::BACK),
            (self.back, Transform::FLIP.then(Transform::INVERT)),
            (self.turn, Transform::TURN),
            (self.turn, Transform::HALF_TURN),
            (self.turn, Transform::HALF_TURN.then(Transform::TURN)),
        ];
        let mut found = vec![Transform::NONE];
        let mut visited = 0;
        while let Some(&member) = found.get(visited) {
            for (_, step) in steps.iter().filter(|(is_on, _)| *is_on) {
                if !found.contains(&member.then(*step)) {
                    found.push(member.then(*step));
                }
            }
            visited += 1;
        }
        found
    }
}

impl Pattern {
    /// The grid flipped, turned or inverted.
    ///
    /// ```
    /// use weave_atlas::weave::{Pattern, Transform};
    ///
    /// // ■ ■ ·   back   ■ · ·
    /// // ■ · ·    ->    ■ ■ ·
    /// let pattern: Pattern = "110/100".parse()?;
    /// assert_eq!(pattern.transformed(Transform::BACK).to_string(), "100/110");
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn transformed(&self, transform: Transform) -> Self {
        let mut result = if transform.transposes {
            self.transposed()
        } else {
            self.clone()
        };
        if transform.reverses_picks {
            result = result.with_rows(&(0..result.picks()).rev().collect::<Vec<_>>());
        }
        let ends = result.ends();
        for row in result.rows_mut() {
            if transform.reverses_ends {
                reverse(row, ends);
            }
            if transform.inverts {
                row.iter_mut().for_each(|word| *word = !*word);
                bits::clear_padding(row, ends);
            }
        }
        result
    }

    /// Columns as rows, so that work along the ends can go a word at a time too.
    pub(crate) fn transposed(&self) -> Self {
        let mut result = Self::blank(self.size().transposed());
        for top in (0..self.picks()).step_by(WORD) {
            for left in (0..self.ends()).step_by(WORD) {
                let mut block = [0; WORD];
                for (word, pick) in block.iter_mut().zip(top..self.picks()) {
                    *word = self.row(pick)[left / WORD];
                }
                bits::transpose(&mut block);
                for (word, end) in block.into_iter().zip(left..self.ends()) {
                    result.row_mut(end)[top / WORD] = word;
                }
            }
        }
        result
    }
}

fn reverse(row: &mut [u64], length: usize) {
    row.reverse();
    row.iter_mut().for_each(|word| *word = word.reverse_bits());
    let padding = row.len() * WORD - length;
    for index in 0..row.len() {
        row[index] = bits::window(row, index * WORD + padding);
    }
}
