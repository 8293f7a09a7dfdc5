use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::{MAX_COUNTED_SIDE, MAX_NUMBERED_SIDE, MAX_SHUFFLED_SIDE, MAX_VARIED_SIDE, grouped};
use crate::weave::Size;

/// Why the catalogue cannot answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum CatalogueError {
    /// The size is past what this kind of work supports.
    #[error("{size} is too large: {work} goes up to {limit} threads a side")]
    TooLarge {
        /// The size asked for.
        size: Size,
        /// The kind of work, in words.
        #[serde(serialize_with = "write_work", deserialize_with = "read_work")]
        work: Words,
        /// The longest side that it supports.
        limit: usize,
    },
    /// No class has the number.
    #[error("that number is out of range: {size} runs from 1 to {}", grouped(.total))]
    OutOfRange {
        /// The catalogue's size.
        size: Size,
        /// Its last number.
        total: u64,
    },
    /// A number was asked of a size with a single end or pick.
    #[error("{0} has no weaves: a thread needs at least two others to go over and under")]
    NoWeaves(Size),
    /// Text that is no whole number.
    #[error(
        "“{0}” is not a catalogue number: write digits, \
         with or without commas, dots or spaces between the thousands"
    )]
    NotANumber(String),
}

/// An alias, because serde would try to borrow a field written as `&str` from its input.
type Words = &'static str;

/// The kinds of work that have a limit on their size.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) enum Work {
    Counting,
    Numbering,
    Shuffling,
    Varying,
}

impl Work {
    pub const ALL: [Self; 4] = [
        Self::Counting,
        Self::Numbering,
        Self::Shuffling,
        Self::Varying,
    ];

    /// Refuses a size that is past the limit.
    pub fn check(self, size: Size) -> Result<(), CatalogueError> {
        let limit = self.longest_side();
        if size.longer_side() > limit {
            let work = self.words();
            return Err(CatalogueError::TooLarge { size, work, limit });
        }
        Ok(())
    }

    fn longest_side(self) -> usize {
        match self {
            Self::Counting => MAX_COUNTED_SIDE,
            Self::Numbering => MAX_NUMBERED_SIDE,
            Self::Shuffling => MAX_SHUFFLED_SIDE,
            Self::Varying => MAX_VARIED_SIDE,
        }
    }

    fn words(self) -> Words {
        match self {
            Self::Counting => "counting",
            Self::Numbering => "the numbered catalogue",
            Self::Shuffling => "shuffling",
            Self::Varying => "finding variations",
        }
    }
}

/// The public field holds static words, which cannot be read back, so their [`Work`] is sent.
fn write_work<S: Serializer>(words: &Words, serializer: S) -> Result<S::Ok, S::Error> {
    let work = Work::ALL.into_iter().find(|work| work.words() == *words);
    work.ok_or_else(|| ser::Error::custom("not a kind of work that the catalogue does"))?
        .serialize(serializer)
}

fn read_work<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Words, D::Error> {
    Work::deserialize(deserializer).map(Work::words)
}
