//! Notices a picture of a grid, in which a crossing takes many pixels.
//!
//! Rows and columns are treated alike. Each is cut into bands of equal neighbours.
//! Bands of 16, 8 and 8 pixels are four crossings enlarged eight times.
//! Bands of 1, 7, 1, 7 and 1, of which the thin ones are all one colour, are two between lines.

use num_integer::Integer;

use crate::{
    draft::{BySet, ThreadSet},
    formats::{SmallGrid, Warning},
    weave::{Pattern, Size},
};

/// Basket weaves up to this size are woven as they are, though they look like enlarged tabby.
const LARGEST_BASKET: usize = 4;
/// With fewer pixels than this, a square is as likely to be a float.
const LEAST_SQUARE: usize = 3;

/// Equal rows, or equal columns, side by side.
#[derive(Clone, Copy)]
struct Band {
    start: usize,
    width: usize,
    /// Its one colour, if it has only one.
    solid: Option<bool>,
}

impl Band {
    fn end(self) -> usize {
        self.start + self.width
    }
}

fn row_bands(cells: &Pattern) -> Vec<Band> {
    let mut bands: Vec<Band> = Vec::new();
    for (start, row) in cells.rows().enumerate() {
        if let Some(last) = bands.last_mut().filter(|last| cells.row(last.start) == row) {
            last.width += 1;
            continue;
        }
        let filled: u32 = row.iter().map(|word| word.count_ones()).sum();
        let is_solid = filled == 0 || filled as usize == cells.ends();
        bands.push(Band {
            start,
            width: 1,
            solid: is_solid.then_some(filled > 0),
        });
    }
    bands
}

/// `None` for most weaves, whose rows show at once that they are no picture.
fn bands(cells: &Pattern) -> Option<BySet<Vec<Band>>> {
    let weft = row_bands(cells);
    let is_wide_or_line = |band: &Band| band.width > 1 || band.solid.is_some();
    let wide = weft.iter().filter(|band| is_wide_or_line(band)).count();
    (2 * wide > weft.len()).then(|| BySet {
        warp: row_bands(&cells.transposed()),
        weft,
    })
}

pub fn notice(cells: &Pattern) -> Option<Warning> {
    between_lines(cells)
        .map(Warning::GridLines)
        .or_else(|| enlarged(cells))
}

fn enlarged(cells: &Pattern) -> Option<Warning> {
    let size = cells.size();
    let bands = bands(cells)?;
    if bands.warp.len() < 2 || bands.weft.len() < 2 {
        return None;
    }
    let counts = whole_enlargement(&bands, size).or_else(|| {
        Some(BySet {
            warp: count_at_any_scale(&bands.warp, size.ends())?,
            weft: count_at_any_scale(&bands.weft, size.picks())?,
        })
    })?;
    let middles = |set: ThreadSet| {
        let middle = |square| (2 * square + 1) * set.threads_in(size) / (2 * counts[set]);
        (0..counts[set]).map(middle).collect()
    };
    let small = SmallGrid::new(size, BySet::from_fn(middles));
    let pixels = (size.ends() + counts.warp / 2) / counts.warp;
    let is_basket = || {
        let grid = cells
            .with_rows(&small.kept.weft)
            .with_columns(&small.kept.warp);
        grid.smallest_repeat().size().longer_side() <= 2
    };
    (pixels > LARGEST_BASKET || !is_basket()).then_some(Warning::Enlarged { pixels, small })
}

/// The numbers of squares, if each has a whole number of pixels.
fn whole_enlargement(bands: &BySet<Vec<Band>>, size: Size) -> Option<BySet<usize>> {
    let widths = BySet::from_fn(|set| bands[set].iter().fold(0, |gcd, band| band.width.gcd(&gcd)));
    let least = widths.warp.min(widths.weft);
    // Squares of 16 by 8 are doubled ends, but those of 8 by 6 were drawn so.
    let is_square = widths.warp.gcd(&widths.weft) == least;
    let width = |set: ThreadSet| if is_square { least } else { widths[set] };
    (least > 1).then(|| BySet::from_fn(|set| set.threads_in(size) / width(set)))
}

/// The number of squares in a picture that was stretched to a size, so that they differ by a pixel.
fn count_at_any_scale(bands: &[Band], length: usize) -> Option<usize> {
    let thinnest = bands.iter().map(|band| band.width).min()?;
    let fits = |count: &usize| {
        bands.iter().all(|band| {
            let past = band.start * count % length;
            past.min(length - past) < *count
        })
    };
    let mut counts = (length / (thinnest + 1)).max(2)..=length / (thinnest - 1).max(1);
    (thinnest > LARGEST_BASKET).then(|| counts.find(fits))?
}

/// The squares between ruled lines, if there are such lines.
pub fn between_lines(cells: &Pattern) -> Option<SmallGrid> {
    let outer = bands(cells)?;
    let kept = lined_squares(&outer).or_else(|| {
        // A margin breaks the lines, so they are looked for again inside it.
        let inside = BySet::from_fn(|set| inside_margins(&outer[set]));
        if inside.warp.is_empty() || inside.weft.is_empty() {
            return None;
        }
        let cropped = cells.with_rows(&inside.weft).with_columns(&inside.warp);
        let kept = lined_squares(&bands(&cropped)?)?;
        let placed = |set: ThreadSet| kept[set].iter().map(|&line| inside[set][line]).collect();
        Some(BySet::from_fn(placed))
    })?;
    Some(SmallGrid::new(cells.size(), kept))
}

fn inside_margins(bands: &[Band]) -> Vec<usize> {
    let margin = |band: &&Band| band.solid.is_some();
    let start = bands.first().filter(margin).map_or(0, |band| band.end());
    let end = bands.last().map_or(0, |band| match band.solid {
        Some(_) => band.start,
        None => band.end(),
    });
    (start..end).collect()
}

fn lined_squares(bands: &BySet<Vec<Band>>) -> Option<BySet<Vec<usize>>> {
    [true, false].into_iter().find_map(|colour| {
        Some(BySet {
            warp: square_middles(&bands.warp, colour)?,
            weft: square_middles(&bands.weft, colour)?,
        })
    })
}

/// Squares that have the colour of the lines make one wide band with them, and are counted too.
fn square_middles(bands: &[Band], line_colour: bool) -> Option<Vec<usize>> {
    let is_line = |band: &Band| band.solid == Some(line_colour);
    let alternates = bands
        .windows(2)
        .all(|pair| is_line(&pair[0]) != is_line(&pair[1]));
    let squares = || bands.iter().filter(|band| !is_line(band));
    let square = squares().map(|band| band.width).min()?;
    let inner = bands.get(1..bands.len() - 1)?.iter();
    let line = inner
        .filter(|band| is_line(band))
        .map(|band| band.width)
        .min()?;
    // The last square may be cut by a line more, or lack one.
    let are_even = squares().all(|band| band.width <= square + line);
    if !alternates || !are_even || square < LEAST_SQUARE || 2 * line > square {
        return None;
    }
    let middles = |band: &Band| {
        let count = if is_line(band) {
            band.width / (square + line)
        } else {
            1
        };
        let Band { start, width, .. } = *band;
        (0..count).map(move |index| start + (2 * index + 1) * width / (2 * count))
    };
    Some(bands.iter().flat_map(middles).collect())
}
