//! The endless cloth as it faces the viewer.
//!
//! A *place* numbers the threads from left to right or from top to bottom, and may be negative.
//! Place 0 begins at position 0. Positions are in millimetres.

use std::ops::Range;

use num_integer::Integer;

use super::{
    Sizes,
    light::{self, Light},
    numbers::Noise,
};
use crate::{
    draft::{BySet, Draft, Fibre, Repeating, ThreadSet},
    render::Layout,
    weave::Pattern,
};

#[derive(Clone)]
pub struct Fabric<'a> {
    pub pattern: &'a Pattern,
    pub shows_back: bool,
    pub sets: BySet<Threads>,
    /// The thickness of a typical thread.
    pub thickness: f32,
}

#[derive(Clone, Copy)]
pub struct Strand {
    /// The yarn's colour as chosen.
    pub colour: Light,
    pub reflectance: Light,
    pub fibre: Fibre,
    pub thickness: f32,
    pub spacing: f32,
}

/// The warp or the weft.
#[derive(Clone)]
pub struct Threads {
    /// One repeat of the order, by place.
    pub strands: Vec<Strand>,
    /// Where each of those begins, and where the last ends.
    starts: Vec<f64>,
    /// The ends or picks of the pattern.
    count: usize,
    is_reversed: bool,
    noise: Noise,
    /// After so many threads, the weave and the sizes both repeat.
    pub period: usize,
    pub mean_thickness: f32,
    pub most_thickness: f32,
}

impl<'a> Fabric<'a> {
    pub fn new(draft: &'a Draft, sizes: &Sizes, layout: Layout, shows_back: bool) -> Self {
        let is_reversed = BySet {
            warp: layout.reverses_ends() != shows_back,
            weft: layout.reverses_picks(),
        };
        Self {
            pattern: draft.pattern(),
            shows_back,
            sets: BySet::from_fn(|set| Threads::new(draft, sizes, set, is_reversed[set])),
            thickness: sizes.typical_thickness() as f32,
        }
    }

    /// Whether the warp is towards the viewer at each of some ends, given by [`Threads::indices`].
    pub fn row(&self, ends: &[usize], pick: i32) -> impl Iterator<Item = bool> {
        let pick = self.sets.weft.index(pick);
        let cells = ends.iter().map(move |&end| self.pattern.get(end, pick));
        cells.map(|is_warp_up| is_warp_up != self.shows_back)
    }

    /// What shows through holes: a dark table, which the cloth tints.
    pub fn backdrop(&self) -> Light {
        let mean = |threads: &Threads| {
            let all = threads.strands.iter().map(|strand| strand.reflectance);
            all.sum::<Light>() / threads.strands.len() as f32
        };
        (mean(&self.sets.warp) + mean(&self.sets.weft)) * 0.03 + 0.02
    }
}

impl Threads {
    fn new(draft: &Draft, sizes: &Sizes, set: ThreadSet, is_reversed: bool) -> Self {
        let order = &draft.threads[set];
        let count = set.threads_in(draft.size());
        let length = draft.order_as_woven(set).length();
        let strand = |place: usize| {
            let thread = thread_at(place as i32, count, is_reversed, length);
            let yarn = order.yarn(thread);
            Strand {
                colour: light::linear(yarn.colour),
                reflectance: light::reflectance(yarn.colour),
                fibre: yarn.fibre.unwrap_or(Fibre::Cotton),
                thickness: sizes.thickness(set, order.threads().get(thread).yarn) as f32,
                spacing: sizes.spacing(set, thread) as f32,
            }
        };
        let strands: Vec<Strand> = (0..length).map(strand).collect();
        let mut starts = vec![0.0];
        for (place, strand) in strands.iter().enumerate() {
            starts.push(starts[place] + f64::from(strand.spacing));
        }
        let size = |place: usize| (strands[place].thickness, strands[place].spacing);
        let thicknesses = strands.iter().map(|strand| strand.thickness);
        Self {
            period: count.lcm(&Repeating::from_fn(length, size).shortest().length()),
            mean_thickness: sizes.mean_thickness(set) as f32,
            most_thickness: thicknesses.fold(0.0, f32::max),
            noise: Noise::new(0x5eed).branch(set as i32),
            strands,
            starts,
            count,
            is_reversed,
        }
    }

    /// Which end or pick of the pattern lies at a place.
    pub fn index(&self, place: i32) -> usize {
        thread_at(place, self.count, self.is_reversed, self.count)
    }

    pub fn indices(&self, places: Range<i32>) -> Vec<usize> {
        places.map(|place| self.index(place)).collect()
    }

    /// The places of the first so many threads.
    pub fn places_of_first(&self, threads: i32) -> Range<i32> {
        let count = self.count as i32;
        if self.is_reversed {
            count - threads..count
        } else {
            0..threads
        }
    }

    pub fn strand(&self, place: i32) -> &Strand {
        &self.strands[place.rem_euclid(self.strands.len() as i32) as usize]
    }

    /// What makes this thread unlike every other.
    pub fn noise(&self, place: i32) -> Noise {
        self.noise.branch(place)
    }

    /// How much lighter or darker a thread is than its yarn. Neighbours are somewhat alike.
    pub fn tone(&self, place: i32) -> f32 {
        0.7 * self.noise.branch(-1).at(place) + 0.45 * self.noise.curve(place as f32 / 6.3)
    }

    pub fn start(&self, place: i32) -> f64 {
        let (repeats, within) = place.div_mod_floor(&(self.strands.len() as i32));
        f64::from(repeats) * self.repeat_length() + self.starts[within as usize]
    }

    pub fn middle(&self, place: i32) -> f64 {
        self.start(place) + f64::from(self.strand(place).spacing) / 2.0
    }

    pub fn place_at(&self, position: f64) -> i32 {
        let repeats = (position / self.repeat_length()).floor();
        let within = position - repeats * self.repeat_length();
        let before = self.starts[1..].partition_point(|&end| end <= within);
        (repeats * self.strands.len() as f64 + before as f64) as i32
    }

    /// The places that some positions touch, and so many more on each side.
    pub fn places_in(&self, positions: Range<f64>, more: i32) -> Range<i32> {
        self.place_at(positions.start) - more..self.place_at(positions.end) + 1 + more
    }

    pub fn mean_spacing(&self) -> f64 {
        self.repeat_length() / self.strands.len() as f64
    }

    fn repeat_length(&self) -> f64 {
        self.starts[self.strands.len()]
    }
}

/// The thread at a place, within a repeat of `length`.
fn thread_at(place: i32, count: usize, is_reversed: bool, length: usize) -> usize {
    let thread = if is_reversed {
        count as i32 - 1 - place
    } else {
        place
    };
    thread.rem_euclid(length as i32) as usize
}
