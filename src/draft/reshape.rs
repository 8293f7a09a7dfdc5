//! Moving, flipping and cutting a draft. Colours and threading go with their threads.

use std::borrow::Cow;

use super::{ColourOrder, Colouring, Draft, Shed};
use crate::weave::{Area, Size, Transform};

impl Draft {
    /// Moved rightwards and downwards; negative numbers go the other way.
    pub fn moved(&self, ends: isize, picks: isize) -> Self {
        let order = |count: usize, by: isize| -> Vec<usize> {
            (0..count as isize)
                .map(|thread| (thread - by).rem_euclid(count as isize) as usize)
                .collect()
        };
        let colouring = Colouring {
            warp: self.colouring.warp.moved(ends),
            weft: self.colouring.weft.moved(picks),
        };
        self.with_threads(
            &order(self.pattern.ends(), ends),
            &order(self.pattern.picks(), picks),
            colouring,
        )
    }

    pub fn transformed(&self, transform: Transform) -> Self {
        let colouring = self.colouring.transformed(transform, self.size());
        if transform == Transform::INVERT {
            // The other shed weaves the inverse on the same threading.
            let opposite = self.with_shed(if self.shed == Shed::Rising {
                Shed::Sinking
            } else {
                Shed::Rising
            });
            let pattern = self.pattern.transformed(transform);
            let own_plan = opposite
                .own_plan
                .filter(|plan| plan.drawdown(self.shed) == pattern);
            return Self {
                pattern,
                own_plan,
                colouring,
                ..self.clone()
            };
        }
        if transform.transposes || transform.inverts {
            let mut draft = Self {
                pattern: self.pattern.transformed(transform),
                own_plan: None,
                colouring,
                ..self.clone()
            };
            draft.metadata.forget_threads();
            return draft;
        }
        let order = |count: usize, is_reversed: bool| -> Vec<usize> {
            (0..count)
                .map(|thread| {
                    if is_reversed {
                        count - 1 - thread
                    } else {
                        thread
                    }
                })
                .collect()
        };
        let ends = order(self.pattern.ends(), transform.reverses_ends);
        self.with_threads(
            &ends,
            &order(self.pattern.picks(), transform.reverses_picks),
            colouring,
        )
    }

    /// An area as the whole weave. The colour orders keep their own repeats.
    pub fn cropped(&self, area: Area) -> Self {
        let Colouring { warp, weft } = &self.colouring;
        let colouring = Colouring {
            warp: warp.body_from(area.end),
            weft: weft.body_from(area.pick),
        };
        self.with_threads(
            &area.ends().collect::<Vec<_>>(),
            &area.picks().collect::<Vec<_>>(),
            colouring,
        )
    }

    /// The smallest repeat of the cells, in the same colour orders.
    pub fn one_repeat(&self) -> Self {
        self.tiled(self.pattern.smallest_repeat().size())
    }

    /// Repeated, or cut, to a size.
    pub fn tiled(&self, size: Size) -> Self {
        let order = |count: usize, old: usize| -> Vec<usize> {
            (0..count).map(|thread| thread % old).collect()
        };
        let ends = order(size.ends(), self.pattern.ends());
        self.with_threads(
            &ends,
            &order(size.picks(), self.pattern.picks()),
            self.colouring.clone(),
        )
    }

    /// Repeated until the colour orders come out even too, as a loom needs it, or as near that as the limits allow.
    pub fn complete(&self) -> Cow<'_, Self> {
        let (Colouring { warp, weft }, (ends, picks)) = (&self.colouring, self.size().into());
        let size = Size::new(warp.common_length(ends), weft.common_length(picks)).or_else(|_| {
            Size::new(
                warp.length().next_multiple_of(ends),
                weft.length().next_multiple_of(picks),
            )
        });
        match size {
            Ok(size) if size != self.size() => Cow::Owned(self.tiled(size)),
            _ => Cow::Borrowed(self),
        }
    }

    /// The cloth that comes off the loom: without unthreaded ends and untreadled picks, unless that leaves nothing.
    pub fn woven(&self) -> Cow<'_, Self> {
        let unused = self.unused_threads();
        let rest = |count: usize, unused: &[usize]| -> Vec<usize> {
            (0..count)
                .filter(|thread| unused.binary_search(thread).is_err())
                .collect()
        };
        let (ends, picks) = (
            rest(self.pattern.ends(), &unused.ends),
            rest(self.pattern.picks(), &unused.picks),
        );
        if unused.is_empty() || ends.is_empty() || picks.is_empty() {
            return Cow::Borrowed(self);
        }
        let colours = |order: &ColourOrder, kept: &[usize], count: usize| match kept.len() == count
        {
            true => order.clone(),
            false => ColourOrder::from_fn(kept.len(), |index| order.get(kept[index])).shortest(),
        };
        let warp = colours(&self.colouring.warp, &ends, self.pattern.ends());
        let weft = colours(&self.colouring.weft, &picks, self.pattern.picks());
        Cow::Owned(self.with_threads(&ends, &picks, Colouring { warp, weft }))
    }

    fn with_threads(&self, ends: &[usize], picks: &[usize], colouring: Colouring) -> Self {
        let mut metadata = self.metadata.clone();
        metadata.forget_threads();
        Self {
            pattern: self.pattern.with_columns(ends).with_rows(picks),
            own_plan: self
                .own_plan
                .as_ref()
                .map(|plan| plan.with_threads(ends, picks)),
            colouring,
            metadata,
            ..*self
        }
    }
}
