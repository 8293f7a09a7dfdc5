//! What is highlighted on a drawdown: loose threads, layers, long floats, selection and cursor.

use std::ops::Range;

use super::{
    Metrics, Place, Rect, Ruler, Surface,
    float_marks::{mark_long_floats, thread_slots},
    surface::PAPER,
};
use crate::{
    draft::{Region, Rgb, ThreadSet},
    weave::{Facts, Pattern},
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
const DIFFERENCE: Rgb = Rgb::hex(0xf2545b);
const OUTLINE: Rgb = Rgb::hex(0xd6336c);
const REVEALED: Rgb = Rgb::hex(0xffd60a);
const REVEALED_EDGE: Rgb = Rgb::hex(0x1f1d2b);

#[derive(Clone, Copy, Default)]
pub struct Marks<'a> {
    /// Ignored unless they are of a pattern of the sheet's size.
    pub facts: Option<&'a Facts>,
    /// Marks crossings that are not what they are compared with. Ignored at another size.
    pub differences: Option<&'a Pattern>,
    pub floats_over: Option<usize>,
    pub selection: Option<Region>,
    pub revealed: Option<Region>,
    pub cursor: Option<(Place, Place)>,
}

impl Marks<'_> {
    /// The colour in which a layer, counted from the top, is marked.
    pub fn layer_colour(layer: usize) -> Rgb {
        LAYERS[layer % LAYERS.len()][0]
    }

    /// The special inks, if any, of each crossing. In colour, layers keep their yarns.
    pub(super) fn inks(
        &self,
        pattern: &Pattern,
        is_coloured: bool,
    ) -> impl Fn(usize, usize) -> Option<Inks> {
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
            if !is_coloured && cloths.len() > 1 && layers.of_end[end] == layers.of_pick[pick] {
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
        if let Some(limit) = self.floats_over {
            mark_long_floats(pattern, limit, [across, down], metrics, surface);
        }
        surface.next_layer();
        if let Some(differences) = self.differences
            && differences.size() == pattern.size()
        {
            mark_differences(differences, [across, down], metrics, surface);
        }
        if let Some(region) = self.revealed {
            for rect in rects_of(region, pattern, [across, down]) {
                frame(rect, metrics.scaled(4), REVEALED_EDGE, surface);
                frame(rect, metrics.scaled(3), REVEALED, surface);
                frame(rect, metrics.scaled(1), REVEALED_EDGE, surface);
            }
        }
        if let Some(region) = self.selection {
            for rect in rects_of(region, pattern, [across, down]) {
                frame(rect, metrics.scaled(2) + 1, PAPER, surface);
                frame(rect, metrics.scaled(2), OUTLINE, surface);
            }
        }
        if let Some((column, row)) = self.cursor
            && let Some(x) = across.span_of(column)
            && let Some(y) = down.span_of(row)
        {
            outline(x, y, metrics, surface);
        }
    }
}

/// The pixels of a region that are in view. An area that runs over an edge has several pieces.
fn rects_of(region: Region, pattern: &Pattern, [across, down]: [&Ruler; 2]) -> Vec<Rect> {
    let spans = |set: ThreadSet, ruler: &Ruler| -> Vec<Range<usize>> {
        let Some(threads) = region.threads(set) else {
            let whole = ruler.gutter..ruler.length;
            return vec![whole];
        };
        let count = set.threads_in(pattern.size());
        let wrapped = 0..threads.end.saturating_sub(count);
        let pieces = [threads, wrapped].into_iter();
        pieces.filter_map(|piece| ruler.pixels_of(piece)).collect()
    };
    let mut rects = Vec::new();
    for x in spans(ThreadSet::Warp, across) {
        for y in spans(ThreadSet::Weft, down) {
            rects.push(Rect::new(x.start, y.start, x.len(), y.len()));
        }
    }
    rects
}

/// Draws a square in the middle of each marked crossing, large enough to see at any zoom.
fn mark_differences(
    differences: &Pattern,
    [across, down]: [&Ruler; 2],
    metrics: Metrics,
    surface: &mut impl Surface,
) {
    let side = (metrics.cell * 2 / 7).max(metrics.scaled(3));
    let corner = |start: usize| (start + metrics.cell.div_ceil(2)).saturating_sub(side / 2);
    for (y, pick) in thread_slots(down) {
        for (x, _) in thread_slots(across).filter(|&(_, end)| differences.get(end, pick)) {
            surface.fill(Rect::new(corner(x), corner(y), side, side), DIFFERENCE);
        }
    }
}

/// A border round the outside of a rectangle, so that it hides nothing within, however small.
fn frame(rect: Rect, line: usize, colour: Rgb, surface: &mut impl Surface) {
    let left = rect.x.saturating_sub(line);
    let top = rect.y.saturating_sub(line);
    let right = rect.x + rect.width;
    let bottom = rect.y + rect.height;
    let width = right + line - left;
    surface.fill(Rect::new(left, top, width, rect.y - top), colour);
    surface.fill(Rect::new(left, bottom, width, line), colour);
    surface.fill(Rect::new(left, rect.y, rect.x - left, rect.height), colour);
    surface.fill(Rect::new(right, rect.y, line, rect.height), colour);
}

fn outline(x: Range<usize>, y: Range<usize>, metrics: Metrics, surface: &mut impl Surface) {
    if metrics.cell < metrics.scaled(8) {
        let square = Rect::new(x.start, y.start, x.len(), y.len());
        return frame(square, metrics.scaled(2), OUTLINE, surface);
    }
    let widest = metrics.scaled(3).min(metrics.cell.div_ceil(4));
    let line = widest.min(x.len()).min(y.len());
    for top in [y.start, y.end + 1 - line] {
        surface.fill(Rect::new(x.start, top, x.len() + 1, line), OUTLINE);
    }
    for left in [x.start, x.end + 1 - line] {
        surface.fill(Rect::new(left, y.start, line, y.len() + 1), OUTLINE);
    }
}
