use std::collections::HashSet;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::Rgb;
use crate::weave::{Size, period};

/// The colours of the ends or of the picks. It is never empty, and repeats at its own length, whatever the weave's.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ColourOrder(Vec<Rgb>);

impl ColourOrder {
    pub fn solid(colour: Rgb) -> Self {
        Self(vec![colour])
    }

    /// `length` must be at least 1.
    pub fn from_fn(length: usize, colour: impl FnMut(usize) -> Rgb) -> Self {
        Self((0..length.max(1)).map(colour).collect())
    }

    pub fn length(&self) -> usize {
        self.0.len()
    }

    pub fn get(&self, thread: usize) -> Rgb {
        self.0[thread % self.0.len()]
    }

    /// The same stripes in the fewest threads.
    pub fn shortest(&self) -> Self {
        self.tiled(period(&self.0))
    }

    pub fn tiled(&self, length: usize) -> Self {
        Self::from_fn(length, |thread| self.get(thread))
    }

    /// Each stripe's width and colour.
    pub fn stripes(&self) -> impl Iterator<Item = (usize, Rgb)> {
        self.0
            .chunk_by(Rgb::eq)
            .map(|stripe| (stripe.len(), stripe[0]))
    }

    /// The distinct colours, in order of first use.
    pub fn yarns(&self) -> Vec<Rgb> {
        let mut seen = HashSet::new();
        self.0
            .iter()
            .copied()
            .filter(|colour| seen.insert(*colour))
            .collect()
    }

    pub fn recoloured(&self, old: Rgb, new: Rgb) -> Self {
        Self(
            self.0
                .iter()
                .map(|&colour| if colour == old { new } else { colour })
                .collect(),
        )
    }

    /// With a stripe of four threads more. A solid colour first becomes a stripe as wide.
    pub fn with_stripe(&self, colour: Rgb) -> Self {
        let kept = self.length().clamp(4, Size::MAX_SIDE - 4);
        Self::from_fn(kept + 4, |thread| {
            if thread < kept {
                self.get(thread)
            } else {
                colour
            }
        })
    }

    /// Colours one of `shown` threads and no other among them, lengthening the order if it must.
    pub fn paint(&mut self, thread: usize, shown: usize, colour: Rgb) {
        if self.get(thread) != colour {
            *self = self.tiled(shown.next_multiple_of(self.length()).min(Size::MAX_SIDE));
            self.0[thread] = colour;
        }
    }

    /// The threads that hold a whole number of both this order and a weave of `threads`.
    pub fn common_length(&self, threads: usize) -> usize {
        period(&self.0).lcm(&threads)
    }

    pub(super) fn moved(&self, by: isize) -> Self {
        let back = (-by).rem_euclid(self.length() as isize) as usize;
        Self::from_fn(self.length(), |thread| self.get(thread + back))
    }

    /// As seen when a weave of `threads` is flipped.
    pub(super) fn reversed(&self, threads: usize) -> Self {
        Self::from_fn(self.length(), |thread| {
            self.get(self.length() + threads - 1 - thread)
        })
    }

    /// The order from `start` on. Stripes that repeat between two margins of that width lose the margins.
    pub(super) fn body_from(&self, start: usize) -> Self {
        let body = self
            .0
            .get(start..self.length().saturating_sub(start))
            .unwrap_or_default();
        match (1..=body.len() / 2).find(|&block| body[block..] == body[..body.len() - block]) {
            Some(block)
                if period(&self.0) == self.length() && body.len() * 4 >= self.length() * 3 =>
            {
                Self(body[..block].to_vec())
            }
            _ => self.moved(-(start as isize)),
        }
    }

    /// The least move that gives `other`, and the period after which it does so again.
    pub(super) fn move_onto(&self, other: &Self) -> Option<(usize, usize)> {
        let (from, to) = (self.shortest().0, other.shortest().0);
        let length = from.len();
        let lands =
            |&by: &usize| from[..length - by] == to[by..] && from[length - by..] == to[..by];
        (length == to.len())
            .then(|| (0..length).find(lands))
            .flatten()
            .map(|by| (by, length))
    }
}
