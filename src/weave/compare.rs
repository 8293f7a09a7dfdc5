use serde::{Deserialize, Serialize};

use super::{Pattern, Sameness, Shift, Transform, canonical::Class};

/// How one weave becomes another: its smallest repeat is transformed, then shifted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Likeness {
    /// [`Transform::NONE`] when a shift is enough.
    pub transform: Transform,
    /// The move: fewest picks, then fewest ends.
    pub shift: Shift,
}

/// Whether two patterns, of any sizes, are the same weave.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    /// The same, in the simplest way that the switches allow.
    Same(Likeness),
    /// Different, with every way in which they would be the same under other switches, simplest
    /// first.
    Different(Vec<Likeness>),
}

impl Verdict {
    /// Compares `a` with `b`.
    ///
    /// ```
    /// use weave_atlas::weave::{Sameness, Shift, Verdict};
    ///
    /// // ■ ·      · ■ · ■
    /// // · ■      ■ · ■ ·
    /// let small = "10/01".parse()?;
    /// let wide = "0101/1010".parse()?;
    /// let verdict = Verdict::of(&small, &wide, Sameness::default());
    /// let one_end = Shift { ends: 1, picks: 0 };
    /// assert!(matches!(verdict, Verdict::Same(likeness) if likeness.shift == one_end));
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn of(a: &Pattern, b: &Pattern, sameness: Sameness) -> Self {
        let repeat = a.smallest_repeat();
        let target = Class::of(b);
        let likeness = |transform: Transform| {
            let image = repeat.transformed(transform);
            if image.size() != target.repeat.size() || image.warp_up() != target.repeat.warp_up() {
                return None;
            }
            Class::of(&image)
                .moves_onto(&target)
                .min()
                .map(|shift| Likeness { transform, shift })
        };
        let allowed = sameness.transforms();
        match allowed.iter().copied().find_map(likeness) {
            Some(likeness) => Self::Same(likeness),
            None => {
                let others = Sameness::ANY
                    .transforms()
                    .into_iter()
                    .filter(|other| !allowed.contains(other));
                Self::Different(others.filter_map(likeness).collect())
            }
        }
    }
}
