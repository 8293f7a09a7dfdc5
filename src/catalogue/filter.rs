//! What a designer can ask of a weave. [`Filter::accepts`] is the definition; the pruner is its
//! fast twin.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::Scope;
use crate::weave::{Pattern, Size, Transform};

/// Conditions that a pattern must all meet. The default has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Filter {
    /// The most shafts.
    pub max_shafts: Option<usize>,
    /// The fewest shafts.
    #[serde(default)]
    pub min_shafts: Option<usize>,
    /// The most treadles, pressed one at a time.
    pub max_treadles: Option<usize>,
    /// The longest float, of warp or weft, on either side.
    pub max_float: Option<usize>,
    /// The cloth hangs together.
    pub one_layer: bool,
    /// The pattern has no smaller repeat.
    pub true_repeat: bool,
    /// Which threads show most.
    pub face: Option<Face>,
    /// A symmetry that holds up to some shift.
    pub symmetry: Option<Symmetry>,
}

/// Which threads show most on the face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Face {
    /// More than half is warp.
    Warp,
    /// More than half is weft.
    Weft,
    /// Exactly half and half.
    Balanced,
}

/// A way in which a pattern can be a shift of its own image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Symmetry {
    /// Left to right.
    Mirror,
    /// Left to right, and top to bottom.
    BothMirrors,
    /// A half turn.
    HalfTurn,
    /// A quarter turn of the matrix, not inverted. Only square patterns have one.
    QuarterTurn,
    /// Each pick is the one before it moved by a fixed step, as in a twill or satin.
    Stepped,
}

impl Face {
    /// Each with its name in links and flags.
    pub(crate) const NAMED: [(Self, &str); 3] = [
        (Self::Warp, "warp"),
        (Self::Weft, "weft"),
        (Self::Balanced, "balanced"),
    ];

    /// How many crossings may have the warp on top.
    pub(super) fn warp_up(self, size: Size) -> RangeInclusive<usize> {
        let crossings = size.crossings();
        match self {
            Self::Warp => crossings / 2 + 1..=crossings,
            Self::Weft => 0..=(crossings - 1) / 2,
            Self::Balanced => crossings.div_ceil(2)..=crossings / 2,
        }
    }
}

impl Symmetry {
    /// Each with its name in links and flags.
    pub(crate) const NAMED: [(Self, &str); 5] = [
        (Self::Mirror, "mirror"),
        (Self::BothMirrors, "both-mirrors"),
        (Self::HalfTurn, "half-turn"),
        (Self::QuarterTurn, "quarter-turn"),
        (Self::Stepped, "stepped"),
    ];

    /// The images of the pattern that must be shifts of it. For `Stepped` that shift must be of one
    /// pick.
    pub(super) fn images(self) -> &'static [Transform] {
        const QUARTER_TURN: Transform = Transform::TURN.then(Transform::INVERT);
        match self {
            Self::Mirror => &[Transform::MIRROR],
            Self::BothMirrors => &[Transform::MIRROR, Transform::FLIP],
            Self::HalfTurn => &[Transform::HALF_TURN],
            Self::QuarterTurn => &[QUARTER_TURN],
            Self::Stepped => &[Transform::NONE],
        }
    }

    pub(super) fn holds(self, pattern: &Pattern) -> bool {
        if self == Self::Stepped {
            return (0..pattern.ends()).any(|step| pattern.has_step(step));
        }
        let canonical = pattern.canonical().pattern;
        self.images()
            .iter()
            .all(|&image| pattern.transformed(image).canonical().pattern == canonical)
    }
}

impl Filter {
    /// Whether a pattern meets every condition.
    pub fn accepts(&self, pattern: &Pattern) -> bool {
        let has_face = |face: Face| face.warp_up(pattern.size()).contains(&pattern.warp_up());
        let has_short_floats = |most| {
            pattern
                .floats()
                .longest()
                .is_some_and(|float| float <= most)
        };
        self.face.is_none_or(has_face)
            && self
                .max_treadles
                .is_none_or(|most| pattern.treadles() <= most)
            && self.max_shafts.is_none_or(|most| pattern.shafts() <= most)
            && self
                .min_shafts
                .is_none_or(|least| pattern.shafts() >= least)
            && self.max_float.is_none_or(has_short_floats)
            && (!self.true_repeat || pattern.smallest_repeat().size() == pattern.size())
            && (!self.one_layer || pattern.layers().count == 1)
            && self.symmetry.is_none_or(|symmetry| symmetry.holds(pattern))
    }

    pub(crate) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// The scope that is worth searching. A loose thread rules out both a limit on floats and a
    /// single layer.
    pub(super) fn narrowed(&self, scope: Scope) -> Scope {
        if self.max_float.is_some() || self.one_layer {
            Scope::Weaves
        } else {
            scope
        }
    }

    /// Whether the size alone rules out every pattern.
    pub(super) fn is_hopeless(&self, size: Size, scope: Scope) -> bool {
        // A weave needs two kinds of end and two kinds of pick.
        let fewest = match self.narrowed(scope) {
            Scope::Weaves => 2,
            Scope::AllGrids => 1,
        };
        let limits = [
            self.max_shafts,
            self.max_treadles,
            Some(size.ends()),
            Some(size.picks()),
        ];
        // Floats of 1 make plain weave, which needs even sides.
        let has_odd_side = size.ends() % 2 == 1 || size.picks() % 2 == 1;
        // Each shaft needs a column of its own, and few picks or treadles make few columns.
        let rows = self.max_treadles.unwrap_or(usize::MAX).min(size.picks());
        let columns = 2_usize.saturating_pow(rows as u32) - 2 * (fewest - 1).min(rows);
        let most_shafts = self.max_shafts.unwrap_or(usize::MAX).min(size.ends());
        self.min_shafts > Some(most_shafts.min(columns))
            || limits.into_iter().flatten().any(|most| most < fewest)
            || self
                .max_float
                .is_some_and(|most| most == 0 || (most == 1 && has_odd_side))
            || self.face.is_some_and(|face| face.warp_up(size).is_empty())
            || (self.symmetry == Some(Symmetry::QuarterTurn) && size.ends() != size.picks())
    }
}
