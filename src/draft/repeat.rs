//! Where a draft repeats. A loom repeats only where its threading and treadling do.

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{BySet, Draft, Sequence, ThreadSet, loose_period};
use crate::weave::{Area, Size};

/// A grid with more threads than this is a piece of cloth, not a repeat that someone drew.
const LARGEST_DRAWN_REPEAT: usize = 64;
/// With fewer, the likeness of the first and last threads may be a design.
const FEWEST_WHOLE_REPEATS: usize = 3;
/// A treadling so many times as long as the threading's repeat weaves one pattern after another.
const BANDED_RATIO: usize = 4;

/// How much of a draft to write or print.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    /// The ends and picks that it has.
    Own,
    /// Repeated until its yarns come round too.
    WholeColours,
}

/// A repeat that a full-width loom breaks off, as 528 ends do with a threading of 14.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnfinishedRepeat {
    /// The threads after which the threading or treadling comes round.
    pub length: usize,
    /// The threads after which the yarns come round with it.
    pub with_yarns: usize,
}

impl Draft {
    /// The size of the smallest repeat.
    pub fn repeat_size(&self) -> Size {
        match self.own_plan() {
            Some(plan) => Size::of(plan.threading().period(), plan.treadling().period()),
            None => self.pattern().smallest_repeat().size(),
        }
    }

    /// Whether the ends or picks are a repeat, over which wider stripes are meant to run on.
    /// A long threading, or one that starts again, is a warp's whole width instead.
    pub(crate) fn is_one_repeat(&self, set: ThreadSet) -> bool {
        self.own_plan().is_none_or(|plan| {
            let steps = plan.order(set).kinds();
            steps.len() <= LARGEST_DRAWN_REPEAT && loose_period(&steps) + 1 >= steps.len()
        })
    }

    pub fn one_repeat(&self) -> Self {
        self.tiled(self.repeat_size())
    }

    /// The picks in the repeat of a loom that weaves bands, as a sampler does.
    pub fn banded_picks(&self) -> Option<usize> {
        let plan = self.own_plan()?;
        let picks = loose_period(&plan.treadling().kinds());
        (picks >= BANDED_RATIO * loose_period(&plan.threading().kinds())).then_some(picks)
    }

    /// `None` also where the yarns do not repeat, since they could not go on in step with it.
    pub fn unfinished_repeat(&self, set: ThreadSet) -> Option<UnfinishedRepeat> {
        let steps = self.own_sequence(set)?.kinds();
        let count = steps.len();
        let length = loose_period(&steps);
        let is_full_width = count > LARGEST_DRAWN_REPEAT && count >= FEWEST_WHOLE_REPEATS * length;
        if !is_full_width || count.is_multiple_of(length) {
            return None;
        }
        let yarns = loose_period(self.threads[set].threads().tiled(count).items());
        let with_yarns = length.lcm(&yarns);
        let is_in_step = 2 * yarns <= count && with_yarns <= count;
        is_in_step.then_some(UnfinishedRepeat { length, with_yarns })
    }

    /// Cut back so that it repeats without a break. `None` if no repeat is unfinished.
    pub fn without_unfinished_repeats(&self) -> Option<Self> {
        let kept = BySet::from_fn(|set| match self.unfinished_repeat(set) {
            Some(repeat) => repeat.with_yarns,
            None => set.threads_in(self.size()),
        });
        let area = Area::between((0, 0), (kept.warp - 1, kept.weft - 1));
        (area.size != self.size()).then(|| self.cropped(area))
    }

    /// Widens the repeat of the drawdown's body until the threading and treadling repeat too.
    pub fn whole_repeat_of(&self, body: Area) -> Area {
        let Some(plan) = self.own_plan() else {
            return body;
        };
        let picks = Sequence::from_rows(self.pattern().clone());
        let ends = picks.transposed();
        let width = widened(&ends, plan.threading(), body.end, body.size.ends());
        let height = widened(&picks, plan.treadling(), body.pick, body.size.picks());
        Area {
            size: Size::of(width, height),
            ..body
        }
    }

    /// The extent to write unless another is asked for.
    pub fn usual_extent(&self) -> Extent {
        if self.is_loom() || self.size().longer_side() > LARGEST_DRAWN_REPEAT {
            Extent::Own
        } else {
            Extent::WholeColours
        }
    }

    /// The size of an extent, or as near to it as the limits allow.
    pub fn size_of(&self, extent: Extent) -> Size {
        if extent == Extent::Own {
            return self.size();
        }
        let (ends, picks) = self.size().into();
        let warp = &self.threads.warp;
        let weft = &self.threads.weft;
        let once_through = |_| {
            Size::new(
                warp.length().next_multiple_of(ends),
                weft.length().next_multiple_of(picks),
            )
        };
        Size::new(warp.common_length(ends), weft.common_length(picks))
            .or_else(once_through)
            .unwrap_or(self.size())
    }

    pub fn to_extent(&self, extent: Extent) -> Self {
        self.tiled(self.size_of(extent))
    }
}

/// The least multiple of `repeat` with which `steps` repeat as far as the `cloth` does.
fn widened(cloth: &Sequence, steps: &Sequence, start: usize, repeat: usize) -> usize {
    let cloth = &cloth.kinds()[start..];
    let repeated = cloth.iter().zip(&cloth[repeat..]);
    let length = repeat + repeated.take_while(|(a, b)| a == b).count();
    let steps = &steps.kinds()[start..start + length];
    // A few threads at the far edge may weave like the body on shafts of their own.
    let body = &steps[..length - start.min(length / 4)];
    (repeat..=body.len() / 2)
        .step_by(repeat)
        .find(|&width| body[width..] == body[..body.len() - width])
        .unwrap_or(length)
}
