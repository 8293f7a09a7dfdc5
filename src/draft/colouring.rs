use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::{ColourOrder, Rgb};
use crate::weave::{Size, Transform};

/// One of the two sets of threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThreadSet {
    Warp,
    Weft,
}

impl ThreadSet {
    pub const BOTH: [Self; 2] = [Self::Warp, Self::Weft];

    pub fn name(self) -> &'static str {
        if self == Self::Warp { "Warp" } else { "Weft" }
    }

    /// What one of its threads is called.
    pub fn thread(self) -> &'static str {
        if self == Self::Warp { "end" } else { "pick" }
    }

    pub fn threads_in(self, size: Size) -> usize {
        if self == Self::Warp {
            size.ends()
        } else {
            size.picks()
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Colouring {
    pub warp: ColourOrder,
    pub weft: ColourOrder,
}

impl Default for Colouring {
    fn default() -> Self {
        Self::solid(Rgb::INDIGO, Rgb::ECRU)
    }
}

impl Colouring {
    pub fn solid(warp: Rgb, weft: Rgb) -> Self {
        Self {
            warp: ColourOrder::solid(warp),
            weft: ColourOrder::solid(weft),
        }
    }

    /// The distinct colours, the warp's first.
    pub fn yarns(&self) -> Vec<Rgb> {
        let warp = self.warp.length();
        let thread = |index: usize| {
            if index < warp {
                self.warp.get(index)
            } else {
                self.weft.get(index - warp)
            }
        };
        ColourOrder::from_fn(warp + self.weft.length(), thread).yarns()
    }

    /// The colours that go with a pattern of `size` when it is transformed.
    pub(super) fn transformed(&self, transform: Transform, size: Size) -> Self {
        let (warp, weft, size) = match transform.transposes {
            true => (&self.weft, &self.warp, size.transposed()),
            false => (&self.warp, &self.weft, size),
        };
        Self {
            warp: if transform.reverses_ends {
                warp.reversed(size.ends())
            } else {
                warp.clone()
            },
            weft: if transform.reverses_picks {
                weft.reversed(size.picks())
            } else {
                weft.clone()
            },
        }
    }
}

impl Index<ThreadSet> for Colouring {
    type Output = ColourOrder;

    fn index(&self, yarn: ThreadSet) -> &ColourOrder {
        if yarn == ThreadSet::Warp {
            &self.warp
        } else {
            &self.weft
        }
    }
}

impl IndexMut<ThreadSet> for Colouring {
    fn index_mut(&mut self, yarn: ThreadSet) -> &mut ColourOrder {
        if yarn == ThreadSet::Warp {
            &mut self.warp
        } else {
            &mut self.weft
        }
    }
}
