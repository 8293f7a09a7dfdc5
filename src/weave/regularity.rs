//! How many moves leave a pattern unchanged.

use super::{Pattern, Sameness, Size, Transform};

impl Sameness {
    /// The allowed transforms that take a pattern of this size to another of this size.
    pub(crate) fn transforms_keeping(self, size: Size) -> Vec<Transform> {
        let mut transforms = self.transforms();
        transforms.retain(|transform| !transform.transposes || size.ends() == size.picks());
        transforms
    }

    /// Whether any switch is on.
    pub(crate) fn is_any_on(self) -> bool {
        self != Self::default()
    }
}

impl Pattern {
    /// The number of moves that leave it unchanged. A move is any shift, after any turn or flip
    /// that keeps the size, with or without inverting.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// let twill: Pattern = "0011/0110/1100/1001".parse()?;
    /// assert_eq!(twill.regularity(), 32);
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn regularity(&self) -> usize {
        let size = self.size();
        let canonical = self.canonical();
        let repeat = canonical.pattern.smallest_repeat();
        let keeps_weave = |transform: &&Transform| {
            let image = repeat.transformed(**transform);
            image.size() == repeat.size()
                && image.warp_up() == repeat.warp_up()
                && image.canonical_repeat() == repeat
        };
        let transforms = Sameness::ANY.transforms_keeping(size);
        // Each transform that keeps the weave does so with as many shifts as keep it alone.
        transforms.iter().filter(keeps_weave).count() * (size.crossings() / canonical.orbit)
    }
}
