//! One direction of a sheet: the numbers, the colour strip, the threads, and the shafts or
//! treadles.
//!
//! The screen and each printed page show a window onto two of these. The shafts stay in view while
//! the threads scroll past them. When there are too many shafts for that, they scroll too.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Colour,
    Thread(usize),
    /// A shaft or a treadle.
    Harness(usize),
}

/// Lengths in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metrics {
    pub cell: usize,
    /// Device pixels to a CSS pixel.
    pub scale: f64,
}

impl Metrics {
    pub fn scaled(self, length: usize) -> usize {
        ((length as f64 * self.scale).round() as usize).max(1)
    }

    pub(super) fn font(self) -> usize {
        self.scaled(11)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axis {
    pub(super) threads: usize,
    pub(super) harness: usize,
    pub(super) reverses_threads: bool,
    pub(super) reverses_harness: bool,
    pub(super) has_harness_first: bool,
    /// The room for the other axis's numbers, in CSS pixels.
    pub(super) gutter: usize,
}

/// What a window shows of an axis: runs of places, each with the pixel at which it begins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ruler {
    pub(super) bands: Vec<Band>,
    pub(super) gutter: usize,
    pub length: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Band {
    pub start: usize,
    pub pitch: usize,
    pub places: Vec<Place>,
}

const STRIP: usize = 10;
const STRIP_GAP: usize = 4;
const HARNESS_GAP: usize = 10;
const BORDER: usize = 2;

impl Axis {
    /// The pixels that hold no cell of a grid.
    pub fn margin(&self, metrics: Metrics) -> usize {
        let lengths = [self.gutter, STRIP, STRIP_GAP, BORDER];
        let mut margin = lengths.iter().map(|&length| metrics.scaled(length)).sum();
        if self.harness > 0 {
            margin += metrics.scaled(HARNESS_GAP);
        }
        margin
    }

    pub fn cells(&self) -> usize {
        self.threads + self.harness
    }

    pub fn full_length(&self, metrics: Metrics) -> usize {
        self.margin(metrics) + self.cells() * metrics.cell
    }

    /// How many cells fit in `room` pixels.
    fn capacity(&self, metrics: Metrics, room: usize) -> usize {
        (room.saturating_sub(self.margin(metrics)) / metrics.cell).clamp(1, self.cells())
    }

    /// How many shafts or treadles stay in view: all, if they leave a third for the threads.
    fn pinned(&self, capacity: usize) -> usize {
        if self.least_pinning() <= capacity {
            self.harness
        } else {
            0
        }
    }

    /// The fewest cells in view with which the shafts or treadles stay there.
    fn least_pinning(&self) -> usize {
        self.harness + self.harness.div_ceil(2)
    }

    /// The largest cell at which the shafts or treadles stay in view while the threads scroll.
    pub fn largest_cell_pinned(&self, metrics: Metrics, room: usize) -> usize {
        room.saturating_sub(self.margin(metrics)) / self.least_pinning().max(1)
    }

    /// The furthest that a window of `room` pixels scrolls, in cells.
    pub fn last_offset(&self, metrics: Metrics, room: usize) -> usize {
        self.cells() - self.capacity(metrics, room)
    }

    /// The offset that shows the first threads, however many shafts or treadles come before them.
    pub fn home_offset(&self, metrics: Metrics, room: usize) -> usize {
        let first = if self.reverses_threads {
            self.last_offset(metrics, room)
        } else {
            0
        };
        let half_a_window = (self.capacity(metrics, room) / 2).clamp(1, self.threads);
        self.reveal(Place::Thread(half_a_window - 1), metrics, room, first)
    }

    /// Every place, in the order of the picture.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        std::iter::once(Place::Colour)
            .chain((0..self.cells()).map(|position| self.place_at(position)))
    }

    fn place_at(&self, position: usize) -> Place {
        let turned = |index: usize, count: usize, is_reversed: bool| {
            if is_reversed {
                count - 1 - index
            } else {
                index
            }
        };
        let thread =
            |index: usize| Place::Thread(turned(index, self.threads, self.reverses_threads));
        let harness =
            |index: usize| Place::Harness(turned(index, self.harness, self.reverses_harness));
        match self.has_harness_first {
            true if position < self.harness => harness(position),
            true => thread(position - self.harness),
            false if position < self.threads => thread(position),
            false => harness(position - self.threads),
        }
    }

    /// The place so many steps along the picture, stopping at its edges.
    /// A place that no longer exists counts as thread 1.
    pub fn step(&self, from: Place, by: isize) -> Place {
        let position_of = |wanted: Place| self.places().position(|place| place == wanted);
        let position = position_of(from)
            .or_else(|| position_of(Place::Thread(0)))
            .unwrap_or(0);
        self.places()
            .nth(position.saturating_add_signed(by).min(self.cells()))
            .unwrap_or(from)
    }

    /// The nearest offset to `offset` at which a place is in view.
    pub fn reveal(&self, place: Place, metrics: Metrics, room: usize, offset: usize) -> usize {
        let capacity = self.capacity(metrics, room);
        let pinned = self.pinned(capacity);
        if pinned > 0 && !matches!(place, Place::Thread(_)) {
            return offset;
        }
        let Some(position) = (0..self.cells()).find(|&at| self.place_at(at) == place) else {
            return offset;
        };
        let position = if self.has_harness_first {
            position - pinned
        } else {
            position
        };
        offset.clamp((position + 1).saturating_sub(capacity - pinned), position)
    }

    /// The offset that puts a place as near as can be to a pixel of the window.
    pub fn aligning(&self, place: Place, pixel: usize, metrics: Metrics, room: usize) -> usize {
        let offset = self.reveal(place, metrics, room, 0);
        let Some(span) = self.window(metrics, room, offset).span_of(place) else {
            return offset;
        };
        let cells = (span.end as isize - 1 - pixel as isize).div_euclid(metrics.cell as isize);
        let aligned = offset.saturating_add_signed(cells);
        self.reveal(place, metrics, room, aligned)
            .min(self.last_offset(metrics, room))
    }

    pub fn window(&self, metrics: Metrics, room: usize, offset: usize) -> Ruler {
        let capacity = self.capacity(metrics, room);
        let pinned = self.pinned(capacity);
        let offset = offset.min(self.cells() - capacity);
        self.ruler(metrics, pinned, offset..offset + capacity - pinned)
    }

    /// The shafts or treadles with no threads and no colour strip, as for a tie-up alone.
    pub(super) fn harness_alone(&self, metrics: Metrics) -> Ruler {
        let gutter = metrics.scaled(self.gutter);
        let is_harness = |place: &Place| matches!(place, Place::Harness(_));
        let band = Band {
            start: gutter,
            pitch: metrics.cell,
            places: self.places().filter(is_harness).collect(),
        };
        Ruler {
            length: gutter + band.length() + metrics.scaled(BORDER),
            bands: vec![band],
            gutter,
        }
    }

    /// Windows that show each thread once, beginning with thread 1.
    /// Each holds whole tens where it can.
    pub(super) fn pages(&self, metrics: Metrics, room: usize) -> Vec<Ruler> {
        let capacity = self.capacity(metrics, room);
        let pinned = self.pinned(capacity);
        let moving = self.cells() - pinned;
        let fitting = capacity - pinned;
        let stride = if fitting < moving && fitting > 10 {
            fitting / 10 * 10
        } else {
            fitting
        };
        let page = |start: usize| {
            let stop = (start + stride).min(moving);
            let shown = if self.reverses_threads {
                moving - stop..moving - start
            } else {
                start..stop
            };
            self.ruler(metrics, pinned, shown)
        };
        (0..moving).step_by(stride).map(page).collect()
    }

    fn ruler(&self, metrics: Metrics, pinned: usize, moving: Range<usize>) -> Ruler {
        let positions: Vec<usize> = match self.has_harness_first {
            true => (0..pinned)
                .chain(moving.map(|position| position + pinned))
                .collect(),
            false => moving.chain(self.threads..self.threads + pinned).collect(),
        };
        let places: Vec<Place> = positions
            .into_iter()
            .map(|position| self.place_at(position))
            .collect();
        let gutter = metrics.scaled(self.gutter);
        let mut bands = vec![Band {
            start: gutter,
            pitch: metrics.scaled(STRIP),
            places: vec![Place::Colour],
        }];
        let mut start = gutter + metrics.scaled(STRIP) + metrics.scaled(STRIP_GAP);
        for run in places.chunk_by(|a, b| std::mem::discriminant(a) == std::mem::discriminant(b)) {
            bands.push(Band {
                start,
                pitch: metrics.cell,
                places: run.to_vec(),
            });
            start += run.len() * metrics.cell + metrics.scaled(HARNESS_GAP);
        }
        Ruler {
            bands,
            gutter,
            length: start - metrics.scaled(HARNESS_GAP) + metrics.scaled(BORDER),
        }
    }
}

impl Band {
    pub fn length(&self) -> usize {
        self.places.len() * self.pitch
    }

    /// Each place with its first pixel.
    pub fn slots(&self) -> impl Iterator<Item = (usize, Place)> {
        (self.start..)
            .step_by(self.pitch)
            .zip(self.places.iter().copied())
    }
}

impl Ruler {
    /// Whether a pixel is among the other axis's numbers.
    pub fn is_in_gutter(&self, pixel: usize) -> bool {
        pixel < self.gutter
    }

    /// The thread in view that is nearest to a pixel.
    pub fn thread_near(&self, pixel: usize) -> Option<Place> {
        let slots = self.bands.iter().flat_map(Band::slots);
        let threads = slots.filter(|(_, place)| matches!(place, Place::Thread(_)));
        let nearest = threads.min_by_key(|(start, _)| (*start > pixel, start.abs_diff(pixel)));
        nearest.map(|(_, place)| place)
    }

    pub fn place_at(&self, pixel: usize) -> Option<Place> {
        self.bands.iter().find_map(|band| {
            band.places
                .get(pixel.checked_sub(band.start)? / band.pitch)
                .copied()
        })
    }

    /// The pixels of a place, if it is in view.
    pub fn span_of(&self, place: Place) -> Option<Range<usize>> {
        self.bands.iter().find_map(|band| {
            band.slots()
                .find(|slot| slot.1 == place)
                .map(|(start, _)| start..start + band.pitch)
        })
    }

    /// The pixels of those `threads` that are in view.
    pub fn pixels_of(&self, threads: Range<usize>) -> Option<Range<usize>> {
        let (first, last) = self.threads()?;
        let shown = threads.start.max(first)..threads.end.min(last + 1);
        let from = self.span_of(Place::Thread(shown.clone().min()?))?;
        let to = self.span_of(Place::Thread(shown.max()?))?;
        Some(from.start.min(to.start)..from.end.max(to.end))
    }

    /// The first and last thread in view.
    pub fn threads(&self) -> Option<(usize, usize)> {
        self.bands
            .iter()
            .find_map(|band| match (band.places.first()?, band.places.last()?) {
                (Place::Thread(a), Place::Thread(b)) => Some((*a.min(b), *a.max(b))),
                _ => None,
            })
    }
}
