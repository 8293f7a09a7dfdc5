use super::{
    Layout, Rect, Surface,
    paint::{LINE, PAPER},
};
use crate::{draft::Rgb, weave::Pattern};

/// A bare grid in a small square. Of a pattern with more cells than the square has pixels, it shows the first.
pub struct Thumbnail<'a> {
    pattern: &'a Pattern,
    layout: Layout,
    cell: usize,
    shown: (usize, usize),
}

impl<'a> Thumbnail<'a> {
    pub fn new(pattern: &'a Pattern, layout: Layout, side: usize) -> Self {
        let cell = (side / pattern.size().longer_side()).max(1);
        Self {
            pattern,
            layout,
            cell,
            shown: (pattern.ends().min(side), pattern.picks().min(side)),
        }
    }

    /// Width and height, with the border.
    pub fn extent(&self) -> (usize, usize) {
        (self.shown.0 * self.cell + 2, self.shown.1 * self.cell + 2)
    }

    /// A margin of paper, which sets the grid off from the cloth behind it.
    pub fn paint_mount(&self, left: usize, top: usize, margin: usize, surface: &mut impl Surface) {
        let ((width, height), [x, y]) = (
            self.extent(),
            [left, top].map(|edge| edge.saturating_sub(margin)),
        );
        surface.fill(
            Rect {
                x,
                y,
                width: width + 2 * margin,
                height: height + 2 * margin,
            },
            PAPER,
        );
    }

    pub fn paint(&self, left: usize, top: usize, surface: &mut impl Surface) {
        let ((width, height), (ends, picks)) = (self.extent(), self.shown);
        let is_ruled = self.cell >= 9;
        let (side, trim) = (self.cell - usize::from(is_ruled), usize::from(is_ruled));
        surface.fill(
            Rect {
                x: left,
                y: top,
                width: width - trim,
                height: height - trim,
            },
            LINE,
        );
        for (row, column) in (0..picks).flat_map(|row| (0..ends).map(move |column| (row, column))) {
            let end = if self.layout.reverses_ends() {
                ends - 1 - column
            } else {
                column
            };
            let pick = if self.layout.reverses_picks() {
                picks - 1 - row
            } else {
                row
            };
            let colour = if self.pattern.get(end, pick) != self.layout.fills_weft() {
                Rgb::INDIGO
            } else {
                PAPER
            };
            surface.fill(
                Rect {
                    x: left + 1 + column * self.cell,
                    y: top + 1 + row * self.cell,
                    width: side,
                    height: side,
                },
                colour,
            );
        }
    }
}
