//! What is highlighted on a drawdown: loose threads, layers, long floats, selection and cursor.

use std::ops::Range;

use super::{Metrics, Place, Rect, Ruler, Surface};
use crate::{
    draft::Rgb,
    weave::{Area, Facts, Pattern},
};

/// Ink, then paper.
pub(super) type Inks = [Rgb; 2];

const LOOSE: Inks = [Rgb::hex(0xb3261e), Rgb::hex(0xfbd9d3)];
const LAYERS: [Inks; 4] = [
    [Rgb::hex(0x14707a), Rgb::hex(0xc6ebee)],
    [Rgb::hex(0x9a5b00), Rgb::hex(0xfbe3b5)],
    [Rgb::hex(0x7a3f93), Rgb::hex(0xecd6f5)],
    [Rgb::hex(0x3f7223), Rgb::hex(0xd9efc6)],
];
const LONG_FLOAT: Rgb = Rgb::hex(0xf08a1c);
const OUTLINE: Rgb = Rgb::hex(0xd6336c);

#[derive(Clone, Copy, Default)]
pub struct Marks<'a> {
    /// Ignored unless they are of a pattern of the sheet's size.
    pub facts: Option<&'a Facts>,
    pub floats_over: Option<usize>,
    pub selection: Option<Area>,
    pub cursor: Option<(Place, Place)>,
}

impl Marks<'_> {
    /// The colour in which a layer, counted from the top, is marked.
    pub fn layer_colour(layer: usize) -> Rgb {
        LAYERS[layer % LAYERS.len()][0]
    }

    /// The special inks, if any, of each crossing.
    pub(super) fn inks(&self, pattern: &Pattern) -> impl Fn(usize, usize) -> Option<Inks> {
        let facts = self
            .facts
            .filter(|facts| facts.size == pattern.size() && facts.layers.count > 1);
        let cloths = facts.map(|facts| facts.layers.cloths()).unwrap_or_default();
        move |end, pick| {
            let Facts { loose, layers, .. } = facts?;
            if loose.ends.binary_search(&end).is_ok() || loose.picks.binary_search(&pick).is_ok() {
                return Some(LOOSE);
            }
            let layer = cloths.binary_search(&layers.of_end[end]).ok()?;
            if cloths.len() > 1 && layers.of_end[end] == layers.of_pick[pick] {
                Some(LAYERS[layer % LAYERS.len()])
            } else {
                None
            }
        }
    }

    pub(super) fn draw_over(
        &self,
        pattern: &Pattern,
        [across, down]: [&Ruler; 2],
        metrics: Metrics,
        surface: &mut impl Surface,
    ) {
        if let Some(limit) = self.floats_over
            && metrics.cell >= metrics.scaled(4)
        {
            mark_long_floats(pattern, limit, [across, down], metrics.cell, surface);
        }
        surface.next_layer();
        if let Some(area) = self.selection
            && let Some(x) = extent(across, area.ends(), metrics.cell)
            && let Some(y) = extent(down, area.picks(), metrics.cell)
        {
            outline(x, y, metrics, surface);
        }
        if let Some((column, row)) = self.cursor
            && let Some(x) = across.span_of(column)
            && let Some(y) = down.span_of(row)
        {
            outline(x, y, metrics, surface);
        }
    }
}

/// Draws a bar along each float that is longer than `limit`.
fn mark_long_floats(
    pattern: &Pattern,
    limit: usize,
    [across, down]: [&Ruler; 2],
    cell: usize,
    surface: &mut impl Surface,
) {
    let bar = (cell / 6).max(1);
    let inset = (cell - bar).div_ceil(2);
    for (y, pick) in thread_slots(down) {
        for (x, end) in thread_slots(across) {
            let (warp_floats, weft_floats) = pattern.floats_past(end, pick, limit);
            if warp_floats {
                surface.fill(Rect::new(x + inset, y, bar, cell), LONG_FLOAT);
            }
            if weft_floats {
                surface.fill(Rect::new(x, y + inset, cell, bar), LONG_FLOAT);
            }
        }
    }
}

/// The pixels of those `threads` that are in view.
fn extent(ruler: &Ruler, threads: Range<usize>, cell: usize) -> Option<Range<usize>> {
    let starts = || {
        thread_slots(ruler)
            .filter(|(_, thread)| threads.contains(thread))
            .map(|(start, _)| start)
    };
    Some(starts().min()?..starts().max()? + cell)
}

fn outline(x: Range<usize>, y: Range<usize>, metrics: Metrics, surface: &mut impl Surface) {
    let widest = metrics.scaled(3).min(metrics.cell.div_ceil(4));
    let line = widest.min(x.len()).min(y.len());
    for top in [y.start, y.end + 1 - line] {
        surface.fill(Rect::new(x.start, top, x.len() + 1, line), OUTLINE);
    }
    for left in [x.start, x.end + 1 - line] {
        surface.fill(Rect::new(left, y.start, line, y.len() + 1), OUTLINE);
    }
}

/// Each thread in view, after its first pixel.
fn thread_slots(ruler: &Ruler) -> impl Iterator<Item = (usize, usize)> {
    let slots = ruler.bands.iter().flat_map(|band| band.slots());
    slots.filter_map(|(start, place)| match place {
        Place::Thread(thread) => Some((start, thread)),
        _ => None,
    })
}
