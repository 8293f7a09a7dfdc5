//! Decides which pixels are warp, a row at a time and in one bit each.
//!
//! 1. While there are two colours at most, a cell records which of them its pixel has.
//!    At the end the darker is warp.
//! 2. At a third colour, the cells change their meaning to "dark", and tones are tallied.
//! 3. The image is taken if it has one dark side and one light side:
//!    0, 1, 254 and 255 are black and white, and 0, 242 and 255 are black, unset and white.
//!    Anything else is a photograph, and is refused at the first row that shows it.

use super::{Picture, drawn_grid, pixels::Pixel};
use crate::{
    formats::{PhotographSign, ReadError, Warning},
    weave::{Pattern, Size, Transform},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tone {
    NearBlack,
    Dark,
    Middle,
    Pale,
    OffWhite,
    NearWhite,
}

impl Tone {
    fn of(pixel: Pixel) -> Self {
        let colour = pixel.on_paper();
        let [red, green, blue] = colour.0;
        match red.min(green).min(blue) {
            _ if pixel == Pixel::CLEAR => Self::OffWhite,
            247.. => Self::NearWhite,
            216.. => Self::OffWhite,
            168.. => Self::Pale,
            _ if red.max(green).max(blue) <= 40 => Self::NearBlack,
            _ if colour.luma() < 128_000 => Self::Dark,
            _ => Self::Middle,
        }
    }

    fn is_dark(self) -> bool {
        matches!(self, Self::NearBlack | Self::Dark)
    }
}

/// Up to three colours of each tone, which is enough to tell what an image is.
#[derive(Default)]
struct Tally([Vec<Pixel>; 6]);

impl Tally {
    fn add(&mut self, pixel: Pixel) -> Tone {
        let tone = Tone::of(pixel);
        let colours = &mut self.0[tone as usize];
        if colours.len() < 3 && !colours.contains(&pixel) {
            colours.push(pixel);
        }
        tone
    }

    fn count(&self, tone: Tone) -> usize {
        self.0[tone as usize].len()
    }

    fn total(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    fn darks(&self) -> usize {
        self.count(Tone::NearBlack) + self.count(Tone::Dark)
    }

    /// Whether it has colours that are neither the dark side nor the light one.
    fn has_midtones(&self) -> bool {
        let pale = self.count(Tone::Pale);
        self.count(Tone::Middle) > 0
            || (self.count(Tone::Dark) > 0 && self.darks() > 1)
            || (pale > 0 && pale + self.count(Tone::OffWhite) > 1)
    }

    fn warnings(&self) -> Vec<Warning> {
        let whites = self.count(Tone::NearWhite);
        let greys = self.count(Tone::Pale) + self.count(Tone::OffWhite);
        let mut warnings = Vec::new();
        if self.darks() > 1 || whites > 1 || greys > 1 {
            warnings.push(Warning::ColoursJoined);
        }
        if greys == 1 && whites > 0 {
            warnings.push(Warning::PaleAsWeft);
        }
        warnings
    }
}

pub struct Sorter {
    cells: Pattern,
    /// The first two colours, each with the cell that it gives.
    known: Vec<(Pixel, bool)>,
    /// Where the third colour first came.
    third: Option<PhotographSign>,
    tally: Tally,
}

impl Sorter {
    pub fn new(width: u32, height: u32) -> Result<Self, ReadError> {
        let size = Size::new(width as usize, height as usize)?;
        Ok(Self {
            cells: Pattern::blank(size),
            known: Vec::new(),
            third: None,
            tally: Tally::default(),
        })
    }

    pub fn size(&self) -> Size {
        self.cells.size()
    }

    /// Takes the pixels of a pick at the given ends, which must be in the image.
    pub fn add_row(
        &mut self,
        pick: usize,
        ends: impl Iterator<Item = usize>,
        pixels: &[Pixel],
    ) -> Result<(), ReadError> {
        for (&pixel, end) in pixels.iter().zip(ends) {
            let cell = match self.known[..] {
                // One test for both colours, since which of them comes next cannot be predicted.
                [(first, of_first), (second, of_second)]
                    if (pixel == first) | (pixel == second) =>
                {
                    ((pixel == first) & of_first) | ((pixel == second) & of_second)
                }
                [(only, cell)] if pixel == only => cell,
                _ => self.cell_of_other(pixel, end, pick),
            };
            let word = &mut self.cells.row_mut(pick)[end / 64];
            let shift = 63 - end % 64;
            *word = *word & !(1 << shift) | u64::from(cell) << shift;
        }
        match self.third {
            Some(sign) if self.tally.total() > 3 && self.tally.has_midtones() => {
                Err(ReadError::Photograph(sign))
            }
            _ => Ok(()),
        }
    }

    #[cold]
    fn cell_of_other(&mut self, pixel: Pixel, end: usize, pick: usize) -> bool {
        let tone = self.tally.add(pixel);
        if self.known.len() < 2 {
            let is_second = self.known.len() == 1;
            self.known.push((pixel, is_second));
            return is_second;
        }
        if self.third.is_none() {
            self.third = Some(PhotographSign::ThirdColour {
                row: pick + 1,
                column: end + 1,
            });
            self.mark_dark_cells();
        }
        tone.is_dark()
    }

    fn mark_dark_cells(&mut self) {
        for (pixel, cell) in &mut self.known {
            *cell = Tone::of(*pixel).is_dark();
        }
        let is_first_dark = self.known[0].1;
        if is_first_dark == self.known[1].1 {
            self.cells = Pattern::blank(self.size());
        }
        if is_first_dark {
            self.cells = self.cells.transformed(Transform::INVERT);
        }
    }

    pub fn finish(self) -> Result<Picture, ReadError> {
        let Some(sign) = self.third else {
            return Ok(self.darker_as_warp());
        };
        let Self { cells, tally, .. } = self;
        let has_both_sides = (1..tally.total()).contains(&tally.darks());
        let warnings = if has_both_sides && !tally.has_midtones() {
            tally.warnings()
        } else if has_both_sides && drawn_grid::between_lines(&cells).is_some() {
            // The third colour is that of the lines, which get a warning of their own.
            Vec::new()
        } else {
            return Err(ReadError::Photograph(sign));
        };
        Ok(Picture { cells, warnings })
    }

    fn darker_as_warp(self) -> Picture {
        let middle_grey = Pixel::opaque([128; 3]);
        let colour = |index: usize| self.known.get(index).map_or(middle_grey, |known| known.0);
        let is_clear = matches!(self.known[..], [(Pixel::CLEAR, _)]);
        let cells = if colour(0).darkness() > colour(1).darkness() {
            self.cells.transformed(Transform::INVERT)
        } else {
            self.cells
        };
        let warnings = Vec::from_iter(is_clear.then_some(Warning::AllClear));
        Picture { cells, warnings }
    }
}
