use super::{Layout, Rect, Surface, paint::LINE, surface::PAPER};
use crate::{draft::Rgb, weave::Pattern};

/// A bare grid in a small square.
/// A pattern with more threads than the square has pixels is cut short.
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
        let (width, height) = self.extent();
        let x = left.saturating_sub(margin);
        let y = top.saturating_sub(margin);
        let mount = Rect::new(x, y, width + 2 * margin, height + 2 * margin);
        surface.fill(mount, PAPER);
    }

    pub fn paint(&self, left: usize, top: usize, surface: &mut impl Surface) {
        let (width, height) = self.extent();
        let (ends, picks) = self.shown;
        // The background shows through the gaps as grid lines.
        let gap = usize::from(self.cell >= 9);
        let side = self.cell - gap;
        surface.fill(Rect::new(left, top, width - gap, height - gap), LINE);
        for row in 0..picks {
            for column in 0..ends {
                let x = left + 1 + column * self.cell;
                let y = top + 1 + row * self.cell;
                surface.fill(Rect::new(x, y, side, side), self.colour(column, row));
            }
        }
    }

    fn colour(&self, column: usize, row: usize) -> Rgb {
        let (ends, picks) = self.shown;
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
        if self.pattern.get(end, pick) != self.layout.fills_weft() {
            Rgb::INDIGO
        } else {
            PAPER
        }
    }
}
