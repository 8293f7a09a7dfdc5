use serde::{Deserialize, Serialize};

use super::{Area, Canonical, Floats, Layers, Name, Pattern, Size, Threads};

/// Everything that the app and the command say about one pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Facts {
    /// The pattern's own size.
    pub size: Size,
    /// See [`Pattern::canonical`].
    pub canonical: Canonical,
    /// See [`Pattern::canonical_repeat`].
    pub repeat: Pattern,
    /// See [`Pattern::body_repeat`].
    pub body: Option<Area>,
    /// See [`Pattern::loose_threads`].
    pub loose: Threads,
    /// See [`Pattern::layers`].
    pub layers: Layers,
    /// See [`Pattern::shafts`].
    pub shafts: usize,
    /// See [`Pattern::treadles`].
    pub treadles: usize,
    /// See [`Pattern::floats`].
    pub floats: Floats,
    /// See [`Pattern::warp_up`].
    pub warp_up: usize,
    /// See [`Pattern::name`].
    pub name: Option<Name>,
}

impl Facts {
    /// Analyses a pattern, in time near its area.
    pub fn of(pattern: &Pattern) -> Self {
        let canonical = pattern.canonical();
        let repeat = canonical.pattern.smallest_repeat();
        Self {
            size: pattern.size(),
            body: pattern.body_repeat(),
            loose: pattern.loose_threads(),
            layers: pattern.layers(),
            shafts: repeat.shafts(),
            treadles: repeat.treadles(),
            floats: repeat.floats(),
            warp_up: pattern.warp_up(),
            name: repeat.name(),
            canonical,
            repeat,
        }
    }

    /// The share of the face that is warp, to the nearest per cent.
    pub(crate) fn warp_percent(&self) -> usize {
        (self.warp_up as f64 * 100.0 / self.size.crossings() as f64).round() as usize
    }
}
