//! Cloth as pixels, copied together from cached sprites.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{
    Layout, Raster,
    sprite::{self, Shade, Shape, TONES},
};
use crate::draft::{Draft, Rgb, ThreadOrder, ThreadSet};

/// Past this many cached pixels the cache starts again.
/// Only a warp of very many colours gets there.
const MOST_CACHED_PIXELS: usize = 4 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClothView {
    /// Pixels a thread.
    pub pitch: usize,
    pub shows_back: bool,
    pub layout: Layout,
}

/// The sprites of one pair of yarns at one pitch, by tone and shape.
type Sprites = [[Vec<[u8; 4]>; Shape::COUNT]; TONES.len()];

#[derive(Default)]
pub struct ClothPainter {
    shadings: HashMap<(usize, Shape), Vec<Shade>>,
    set_of: HashMap<(usize, Rgb, Rgb), usize>,
    sets: Vec<Sprites>,
    cached_pixels: usize,
}

/// A thread as the picture shows it.
#[derive(Clone, Copy)]
struct Strand {
    index: usize,
    colour: Rgb,
    tone: usize,
}

impl ClothPainter {
    pub fn paint(&mut self, draft: &Draft, view: ClothView, width: usize, height: usize) -> Raster {
        let pattern = draft.pattern();
        let pitch = view.pitch.max(1);
        let is_mirrored = view.layout.reverses_ends() != view.shows_back;
        let ends = strands(
            width.div_ceil(pitch),
            pattern.ends(),
            &draft.order_as_woven(ThreadSet::Warp),
            is_mirrored,
        );
        let picks = strands(
            height.div_ceil(pitch),
            pattern.picks(),
            &draft.order_as_woven(ThreadSet::Weft),
            view.layout.reverses_picks(),
        );
        let shown: Vec<Vec<bool>> = picks
            .iter()
            .map(|pick| {
                ends.iter()
                    .map(|end| pattern.get(end.index, pick.index) != view.shows_back)
                    .collect()
            })
            .collect();

        let mut raster = Raster::new(width, height);
        for (row, band) in (1..).zip(raster.pixels.chunks_mut((width * pitch).max(1))) {
            if self.cached_pixels > MOST_CACHED_PIXELS {
                *self = Self::default();
            }
            let pick = picks[row];
            let mut last_set = None;
            for (column, left) in (1..).zip((0..width).step_by(pitch)) {
                let end = ends[column];
                let is_warp_up = shown[row][column];
                let neighbours = match is_warp_up {
                    true => [shown[row - 1][column], shown[row + 1][column]],
                    false => [shown[row][column - 1], shown[row][column + 1]],
                };
                let set = match last_set {
                    Some((colour, set)) if colour == end.colour => set,
                    _ => {
                        let set = self.set(pitch, end.colour, pick.colour);
                        last_set = Some((end.colour, set));
                        set
                    }
                };
                let shape = Shape {
                    is_warp_up,
                    dives: neighbours.map(|neighbour| neighbour != is_warp_up),
                };
                let sprite = self.sprite(
                    set,
                    pitch,
                    shape,
                    if is_warp_up { [end, pick] } else { [pick, end] },
                );
                let visible = pitch.min(width - left);
                for (line, source) in band.chunks_exact_mut(width).zip(sprite.chunks_exact(pitch)) {
                    line[left..left + visible].copy_from_slice(&source[..visible]);
                }
            }
        }
        raster
    }

    fn set(&mut self, pitch: usize, warp: Rgb, weft: Rgb) -> usize {
        *self.set_of.entry((pitch, warp, weft)).or_insert_with(|| {
            self.sets.push(Sprites::default());
            self.cached_pixels += size_of::<Sprites>() / 4;
            self.sets.len() - 1
        })
    }

    fn sprite(
        &mut self,
        set: usize,
        pitch: usize,
        shape: Shape,
        [upper, lower]: [Strand; 2],
    ) -> &[[u8; 4]] {
        let sprite = &mut self.sets[set][upper.tone][shape.index()];
        if sprite.is_empty() {
            let shading = self
                .shadings
                .entry((pitch, shape))
                .or_insert_with(|| sprite::shading(shape, pitch));
            *sprite = sprite::coloured(shading, upper.colour, lower.colour, TONES[upper.tone]);
            self.cached_pixels += sprite.len();
        }
        sprite
    }
}

/// The threads at `count` places and one more on each side.
/// The floats of those two decide how the outer ones look.
fn strands(count: usize, repeat: usize, order: &ThreadOrder, is_reversed: bool) -> Vec<Strand> {
    let strand = |place: isize| {
        let thread = if is_reversed {
            repeat as isize - 1 - place
        } else {
            place
        };
        let scrambled = (place as u32)
            .wrapping_mul(0x9e37_79b9)
            .rotate_left(13)
            .wrapping_mul(0x85eb_ca6b);
        Strand {
            index: thread.rem_euclid(repeat as isize) as usize,
            colour: order.colour(thread.rem_euclid(order.length() as isize) as usize),
            tone: (scrambled >> 24) as usize % TONES.len(),
        }
    };
    (-1..=count as isize).map(strand).collect()
}
