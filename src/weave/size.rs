use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// Ends by picks. A `Size` is never empty and never past the limits, so a pattern of it can always
/// be allocated.
///
/// ```
/// use weave_atlas::weave::Size;
///
/// assert_eq!("3x4".parse(), Size::new(3, 4));
/// assert_eq!("6".parse(), Size::new(6, 6));
/// assert!(Size::new(0, 4).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "(usize, usize)", into = "(usize, usize)")]
pub struct Size {
    ends: usize,
    picks: usize,
}

/// Why a size was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum SizeError {
    /// A side of 0.
    #[error(
        "a size of 0 has no threads: a weave needs a whole number of ends and picks, \
         at least 1 of each"
    )]
    Empty,
    /// A side past [`Size::MAX_SIDE`]. It is kept as written, since it may fit no integer.
    #[error("{0} threads are too many: the limit is 20,000 a side")]
    TooLong(String),
    /// An area past [`Size::MAX_CROSSINGS`].
    #[error("{0} ends by {1} picks are too many crossings: the limit is 100 million")]
    TooLarge(usize, usize),
    /// Text that names no size.
    #[error("“{0}” is not a size: write ends x picks, such as 4x6, or one number for a square")]
    Unreadable(String),
}

impl Size {
    /// The most ends, and the most picks.
    pub const MAX_SIDE: usize = 20_000;
    /// The most crossings.
    pub const MAX_CROSSINGS: usize = 100_000_000;

    /// Checks a size against the limits.
    pub fn new(ends: usize, picks: usize) -> Result<Self, SizeError> {
        if ends == 0 || picks == 0 {
            Err(SizeError::Empty)
        } else if ends.max(picks) > Self::MAX_SIDE {
            Err(SizeError::TooLong(ends.max(picks).to_string()))
        } else if ends * picks > Self::MAX_CROSSINGS {
            Err(SizeError::TooLarge(ends, picks))
        } else {
            Ok(Self { ends, picks })
        }
    }

    /// For sides that are within the limits by construction, such as those of a part of a pattern.
    pub(crate) const fn of(ends: usize, picks: usize) -> Self {
        debug_assert!(ends > 0 && picks > 0);
        Self { ends, picks }
    }

    /// The number of warp threads: the width.
    pub const fn ends(self) -> usize {
        self.ends
    }

    /// The number of weft threads: the height.
    pub const fn picks(self) -> usize {
        self.picks
    }

    /// The number of cells.
    pub const fn crossings(self) -> usize {
        self.ends * self.picks
    }

    pub(crate) fn longer_side(self) -> usize {
        self.ends.max(self.picks)
    }

    pub(crate) const fn transposed(self) -> Self {
        Self::of(self.picks, self.ends)
    }

    /// Every `(end, pick)`, in reading order.
    pub(crate) fn cells(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.picks).flat_map(move |pick| (0..self.ends).map(move |end| (end, pick)))
    }
}

impl TryFrom<(usize, usize)> for Size {
    type Error = SizeError;

    fn try_from((ends, picks): (usize, usize)) -> Result<Self, SizeError> {
        Self::new(ends, picks)
    }
}

impl From<Size> for (usize, usize) {
    fn from(size: Size) -> Self {
        (size.ends, size.picks)
    }
}

impl FromStr for Size {
    type Err = SizeError;

    fn from_str(text: &str) -> Result<Self, SizeError> {
        let side = |digits: &str| {
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(SizeError::Unreadable(text.to_owned()));
            }
            digits
                .parse()
                .map_err(|_| SizeError::TooLong(digits.to_owned()))
        };
        let (ends, picks) = text
            .split_once(['x', 'X', '×', '*'])
            .unwrap_or((text, text));
        Self::new(side(ends.trim())?, side(picks.trim())?)
    }
}

/// `4x6`, or `4 × 6` with `{:#}`.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let by = if f.alternate() { " × " } else { "x" };
        write!(f, "{}{by}{}", self.ends, self.picks)
    }
}
