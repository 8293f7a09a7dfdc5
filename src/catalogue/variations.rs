//! The weaves that are one small change away from a given one.

use std::collections::HashSet;

use super::{CatalogueError, Work};
use crate::weave::Pattern;

/// Enough to try every change up to 32 x 32. Larger weaves get a share of them.
const MOST_CROSSINGS_TRIED: usize = 1 << 20;

/// The weaves with one crossing changed, shortest floats first. No weave stands twice, and the
/// original is left out.
pub fn variations(pattern: &Pattern) -> Result<Vec<Pattern>, CatalogueError> {
    let is_large = pattern.size().longer_side() > 32;
    let pattern = &if is_large {
        pattern.smallest_repeat()
    } else {
        pattern.clone()
    };
    Work::Varying.check(pattern.size())?;
    let most = MOST_CROSSINGS_TRIED / pattern.size().crossings();
    // An odd stride does not keep to the same few ends of an even width.
    let stride = pattern.size().crossings().div_ceil(most) | 1;
    let mut seen = HashSet::from([pattern.canonical_repeat()]);
    let flip = |(end, pick)| {
        let mut flipped = pattern.clone();
        flipped.set(end, pick, !pattern.get(end, pick));
        flipped
    };
    let mut weaves: Vec<Pattern> = pattern.size().cells().step_by(stride).map(flip).collect();
    weaves.retain(|weave| weave.is_weave() && seen.insert(weave.canonical_repeat()));
    weaves.sort_by_cached_key(|weave| weave.floats().longest());
    Ok(weaves)
}
