//! The one shape that a threading, a tie-up, a treadling and a liftplan share.

use serde::{Deserialize, Serialize};

use super::loose_period;
use crate::weave::{Pattern, Size, Transform, period};

/// A list of steps, each of which marks some of a range of choices. All count from 0.
///
/// | Part | A step is | A choice is |
/// |---|---|---|
/// | threading | an end | a shaft |
/// | tie-up | a treadle | a shaft |
/// | treadling | a pick | a treadle |
/// | liftplan | a pick | a shaft |
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Sequence(Pattern);

impl Sequence {
    /// From a grid with a row for each step.
    pub fn from_rows(rows: Pattern) -> Self {
        Self(rows)
    }

    /// From what each step marks, which must be less than `choices`.
    pub fn from_marks<M: IntoIterator<Item = usize>>(
        choices: usize,
        steps: impl ExactSizeIterator<Item = M>,
    ) -> Self {
        let mut rows = Pattern::blank(Size::of(choices, steps.len()));
        for (step, marks) in steps.enumerate() {
            for choice in marks {
                rows.set(choice, step, true);
            }
        }
        Self(rows)
    }

    /// From the one choice of each step.
    pub fn from_single_marks(choices: usize, marks: &[usize]) -> Self {
        Self::from_marks(choices, marks.iter().map(|&choice| [choice]))
    }

    /// A grid with a row for each step.
    pub fn rows(&self) -> &Pattern {
        &self.0
    }

    pub fn into_rows(self) -> Pattern {
        self.0
    }

    pub fn steps(&self) -> usize {
        self.0.picks()
    }

    pub fn choices(&self) -> usize {
        self.0.ends()
    }

    /// False outside the sequence.
    pub fn is_marked(&self, step: usize, choice: usize) -> bool {
        self.contains(step, choice) && self.0.get(choice, step)
    }

    pub fn contains(&self, step: usize, choice: usize) -> bool {
        step < self.steps() && choice < self.choices()
    }

    pub fn marks(&self, step: usize) -> impl Iterator<Item = usize> {
        self.0.ones_in(step)
    }

    pub fn set(&mut self, step: usize, choice: usize, is_marked: bool) {
        self.0.set(choice, step, is_marked);
    }

    pub fn clear(&mut self, step: usize) {
        self.0.row_mut(step).fill(0);
    }

    /// Whether no step marks more than one choice.
    pub fn has_single_marks(&self) -> bool {
        (0..self.steps()).all(|step| self.marks(step).nth(1).is_none())
    }

    pub fn empty_steps(&self) -> Vec<usize> {
        let is_empty = |step: &usize| self.marks(*step).next().is_none();
        (0..self.steps()).filter(is_empty).collect()
    }

    /// How many steps mark each choice: in a threading, the heddles on each shaft.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.choices()];
        for choice in (0..self.steps()).flat_map(|step| self.marks(step)) {
            uses[choice] += 1;
        }
        uses
    }

    /// How many choices some step marks.
    pub fn choices_in_use(&self) -> usize {
        self.uses().iter().filter(|uses| **uses > 0).count()
    }

    /// What each step marks.
    pub fn to_lists(&self) -> Vec<Vec<usize>> {
        let marks = |step| self.marks(step).collect();
        (0..self.steps()).map(marks).collect()
    }

    /// One more than the highest choice that is marked.
    pub fn choices_needed(&self) -> usize {
        let highest = self.uses().iter().rposition(|uses| *uses > 0);
        highest.map_or(0, |choice| choice + 1)
    }

    /// How many steps mark a choice at or past `first`.
    pub fn steps_marking_from(&self, first: usize) -> usize {
        let is_past = |step: &usize| self.marks(*step).any(|choice| choice >= first);
        (0..self.steps()).filter(is_past).count()
    }

    /// A number for each step, equal for steps that mark the same.
    pub fn kinds(&self) -> Vec<usize> {
        self.0.row_kinds().of_row
    }

    /// The fewest steps of which it is a whole number of repeats.
    pub fn period(&self) -> usize {
        period(&self.kinds())
    }

    /// Copies of the given steps, in that order.
    pub fn with_steps(&self, steps: &[usize]) -> Self {
        Self(self.0.with_rows(steps))
    }

    /// Copies of the given choices, in that order.
    pub fn with_choices(&self, choices: &[usize]) -> Self {
        Self(self.0.with_columns(choices))
    }

    /// With other steps in place of those from `start` on, and more choices if they need them.
    pub fn overwritten(&self, start: usize, new: &Self) -> Self {
        let choices = self.choices().max(new.choices_needed());
        let mut result = self.resized(self.steps(), choices);
        for (offset, row) in new.resized(new.steps(), choices).0.rows().enumerate() {
            result.0.row_mut(start + offset).copy_from_slice(row);
        }
        result
    }

    /// Cut or padded with empty steps and choices.
    pub fn resized(&self, steps: usize, choices: usize) -> Self {
        Self(self.0.resized(Size::of(choices, steps)))
    }

    /// The steps that cut it to a length, or carry it on: `1 2 3 4 1 2` goes on `3 4 1`.
    pub fn continuation(&self, length: usize) -> Vec<usize> {
        let kinds = self.kinds();
        let mut repeat = loose_period(&kinds);
        // `1 2 3 2 1` goes on with 2, but `1 2 2 1` has doubled steps and goes on with 1.
        let has_doubles = kinds.windows(2).any(|pair| pair[0] == pair[1]);
        if repeat + 1 == kinds.len() && has_doubles {
            repeat = kinds.len();
        }
        (0..length).map(|step| step % repeat).collect()
    }

    /// Steps become choices, and choices steps.
    pub fn transposed(&self) -> Self {
        Self(self.0.transposed())
    }

    /// Every step marks what it did not.
    pub fn opposite(&self) -> Self {
        Self(self.0.transformed(Transform::INVERT))
    }

    /// Each step marks all that its choices mark in `next`.
    /// A treadling through a tie-up is a liftplan.
    pub fn through(&self, next: &Self) -> Self {
        // A Jacquard shaft holds one end. Skipping empty words makes that square, not cubic.
        let used_words = |row: &[u64]| -> Vec<(usize, u64)> {
            let words = row.iter().copied().enumerate();
            words.filter(|(_, word)| *word != 0).collect()
        };
        let next_words: Vec<_> = next.0.rows().map(used_words).collect();
        let kinds = self.0.row_kinds();
        let mut distinct = Pattern::blank(Size::of(next.choices(), kinds.first_rows.len()));
        for (kind, &step) in kinds.first_rows.iter().enumerate() {
            let row = distinct.row_mut(kind);
            for &(index, word) in self.marks(step).flat_map(|choice| &next_words[choice]) {
                row[index] |= word;
            }
        }
        Self(distinct.with_rows(&kinds.of_row))
    }

    /// The distinct steps in order of first use, and which of them each step is.
    /// `None` if there are more than `most`.
    pub fn factored(&self, most: usize) -> Option<(Self, Self)> {
        let kinds = self.0.row_kinds();
        let count = kinds.first_rows.len();
        (count <= most).then(|| {
            let order = Self::from_single_marks(count, &kinds.of_row);
            (self.with_steps(&kinds.first_rows), order)
        })
    }
}
