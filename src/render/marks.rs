//! What is pointed out on a drawdown: loose threads, layers, long floats, the selection and the cursor.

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
            (cloths.len() > 1 && layers.of_end[end] == layers.of_pick[pick])
                .then_some(LAYERS[layer % LAYERS.len()])
        }
    }

    pub(super) fn draw_over(
        &self,
        pattern: &Pattern,
        [across, down]: [&Ruler; 2],
        metrics: Metrics,
        surface: &mut impl Surface,
    ) {
        if let Some(limit) = self
            .floats_over
            .filter(|_| metrics.cell >= metrics.scaled(4))
        {
            let (cell, bar) = (metrics.cell, (metrics.cell / 6).max(1));
            for (y, pick) in thread_slots(down) {
                for (x, end) in thread_slots(across) {
                    let (warp_floats, weft_floats) = pattern.floats_past(end, pick, limit);
                    if warp_floats {
                        surface.fill(
                            Rect {
                                x: x + (cell - bar).div_ceil(2),
                                y,
                                width: bar,
                                height: cell,
                            },
                            LONG_FLOAT,
                        );
                    }
                    if weft_floats {
                        surface.fill(
                            Rect {
                                x,
                                y: y + (cell - bar).div_ceil(2),
                                width: cell,
                                height: bar,
                            },
                            LONG_FLOAT,
                        );
                    }
                }
            }
        }
        surface.next_layer();
        let extent = |ruler: &Ruler, threads: Range<usize>| {
            let starts = || {
                thread_slots(ruler)
                    .filter(|(_, thread)| threads.contains(thread))
                    .map(|(start, _)| start)
            };
            Some(starts().min()?..starts().max()? + metrics.cell)
        };
        let selection = self
            .selection
            .and_then(|area| extent(across, area.ends()).zip(extent(down, area.picks())));
        let cursor = self
            .cursor
            .and_then(|(x, y)| across.span_of(x).zip(down.span_of(y)));
        for (x, y) in selection.into_iter().chain(cursor) {
            let line = metrics
                .scaled(3)
                .min(metrics.cell.div_ceil(4))
                .min(x.len())
                .min(y.len());
            let (width, height) = (x.len() + 1, y.len() + 1);
            for top in [y.start, y.end + 1 - line] {
                surface.fill(
                    Rect {
                        x: x.start,
                        y: top,
                        width,
                        height: line,
                    },
                    OUTLINE,
                );
            }
            for left in [x.start, x.end + 1 - line] {
                surface.fill(
                    Rect {
                        x: left,
                        y: y.start,
                        width: line,
                        height,
                    },
                    OUTLINE,
                );
            }
        }
    }
}

fn thread_slots(ruler: &Ruler) -> impl Iterator<Item = (usize, usize)> {
    let slots = ruler.bands.iter().flat_map(|band| band.slots());
    slots.filter_map(|(start, place)| {
        if let Place::Thread(thread) = place {
            Some((start, thread))
        } else {
            None
        }
    })
}
