//! Bars along the long floats of a drawdown.

use std::ops::Range;

use super::{Metrics, Place, Rect, Ruler, Surface};
use crate::{
    draft::Rgb,
    weave::{Pattern, Size},
};

pub(super) const LONG_FLOAT: Rgb = Rgb::hex(0xf08a1c);

/// Draws a bar along each float that is longer than `limit`. Small squares are covered whole.
pub(super) fn mark_long_floats(
    pattern: &Pattern,
    limit: usize,
    [across, down]: [&Ruler; 2],
    metrics: Metrics,
    surface: &mut impl Surface,
) {
    let bar = (metrics.cell / 6).max(metrics.scaled(2));
    let bar_in = |pixels: Range<usize>| {
        let start = (pixels.start + pixels.end + 1).saturating_sub(bar) / 2;
        start..start + bar
    };
    let columns = ThreadPixels::of(across);
    let rows = ThreadPixels::of(down);
    let mut fill = |x: Range<usize>, y: Range<usize>| {
        surface.fill(Rect::new(x.start, y.start, x.len(), y.len()), LONG_FLOAT);
    };
    for (pick, ends) in long_floats(pattern, limit, columns.threads(), rows.threads()) {
        fill(columns.span(ends), bar_in(rows.span(pick..pick + 1)));
    }
    for (end, picks) in long_floats(
        &pattern.transposed(),
        limit,
        rows.threads(),
        columns.threads(),
    ) {
        fill(bar_in(columns.span(end..end + 1)), rows.span(picks));
    }
}

/// The long floats of these rows, cut to these columns. Each comes with its row.
fn long_floats(
    pattern: &Pattern,
    limit: usize,
    columns: Range<usize>,
    rows: Range<usize>,
) -> Vec<(usize, Range<usize>)> {
    if columns.is_empty() || rows.is_empty() {
        return Vec::new();
    }
    // A float that reaches the columns from past this margin is long in any case.
    let margin = limit.min(pattern.ends());
    let width = columns.len() + 2 * margin;
    let first = columns.start + pattern.ends() - margin;
    let window = pattern.cut(first, rows.start, Size::of(width, rows.len()));
    let mut floats = Vec::new();
    for (index, row) in rows.enumerate() {
        let stretches = window.stretches_in(index);
        let endless = stretches.is_empty().then_some(0..width);
        let long = stretches.into_iter().filter(|it| it.len() > limit);
        // The last stretch runs on round the window's edge.
        let pieces = long.flat_map(|it| [0..it.end.saturating_sub(width), it]);
        for piece in pieces.chain(endless) {
            let start = piece.start.max(margin) - margin;
            let stop = piece.end.saturating_sub(margin).min(columns.len());
            if start < stop {
                floats.push((row, columns.start + start..columns.start + stop));
            }
        }
    }
    floats
}

/// Where the threads of a ruler lie, in the order of their numbers.
struct ThreadPixels {
    first: usize,
    starts: Vec<usize>,
    pitch: usize,
}

impl ThreadPixels {
    fn of(ruler: &Ruler) -> Self {
        let mut slots: Vec<(usize, usize)> = thread_slots(ruler).collect();
        slots.sort_by_key(|(_, thread)| *thread);
        Self {
            first: slots.first().map_or(0, |(_, thread)| *thread),
            starts: slots.iter().map(|(start, _)| *start).collect(),
            pitch: ruler.bands.last().map_or(0, |band| band.pitch),
        }
    }

    fn threads(&self) -> Range<usize> {
        self.first..self.first + self.starts.len()
    }

    fn span(&self, threads: Range<usize>) -> Range<usize> {
        let from = self.starts[threads.start - self.first];
        let to = self.starts[threads.end - 1 - self.first];
        from.min(to)..from.max(to) + self.pitch
    }
}

/// The first pixel and the index of each thread in view.
pub(super) fn thread_slots(ruler: &Ruler) -> impl Iterator<Item = (usize, usize)> {
    let slots = ruler.bands.iter().flat_map(|band| band.slots());
    slots.filter_map(|(start, place)| match place {
        Place::Thread(thread) => Some((start, thread)),
        _ => None,
    })
}
