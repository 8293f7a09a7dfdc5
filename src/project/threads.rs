//! The warp and the weft as the sums see them: a material and a width for each thread.

use std::collections::HashMap;

use super::YarnCount;
use crate::{
    cloth::Sizes,
    draft::{BySet, Draft, Fibre, Repeating, Rgb, ThreadSet, Yarn},
    render::words::yarn_letter,
};

/// One yarn to buy, be it for warp, weft or both.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub colour: Rgb,
    /// Its own name or its colour's, with a letter if another has the same.
    pub name: String,
    /// As typed. Empty if the count is only guessed from the thickness.
    pub label: String,
    pub count: YarnCount,
}

/// One set's threads, which repeat without end.
#[derive(Clone, Debug, PartialEq)]
pub struct Threads {
    /// Indices into the materials.
    materials: Repeating<usize>,
    /// The room that the first 0, 1, 2… threads take, up to one whole repeat.
    offsets: Vec<f64>,
    /// The material of each of the draft's yarns.
    pub of_yarn: Vec<usize>,
    pub is_evenly_spaced: bool,
}

/// The materials in order of first use, and the threads that are made of them.
pub(super) fn read(draft: &Draft) -> (Vec<Material>, BySet<Threads>) {
    let sizes = Sizes::of(draft);
    let mut materials = Vec::new();
    let mut numbers = HashMap::new();
    let threads = BySet::from_fn(|set| {
        let number_of = |(index, yarn): (usize, &Yarn)| {
            let material = Material::of(yarn, sizes.thickness(set, index));
            let tex = material.count.tex.to_bits();
            let fibre = material.count.fibre.unwrap_or(Fibre::Cotton);
            let key = (material.colour, material.name.clone(), tex, fibre);
            *numbers.entry(key).or_insert_with(|| {
                materials.push(material);
                materials.len() - 1
            })
        };
        let yarns = draft.threads[set].yarns().iter().enumerate();
        Threads::new(draft, set, &sizes, yarns.map(number_of).collect())
    });
    tell_apart(&mut materials);
    (materials, threads)
}

fn tell_apart(materials: &mut [Material]) {
    let mut holders: HashMap<String, usize> = HashMap::new();
    for material in &*materials {
        *holders.entry(material.name.clone()).or_default() += 1;
    }
    for (index, material) in materials.iter_mut().enumerate() {
        if holders[&material.name] > 1 {
            material.name += &format!(" ({})", yarn_letter(index));
        }
    }
}

impl Material {
    fn of(yarn: &Yarn, thickness: f64) -> Self {
        let read = YarnCount::read(&yarn.count, yarn.fibre).ok();
        Self {
            colour: yarn.colour,
            name: yarn.shown_name().to_owned(),
            label: read.map(|_| yarn.count.clone()).unwrap_or_default(),
            count: read.unwrap_or_else(|| YarnCount::of_thickness(thickness, yarn.fibre)),
        }
    }

    pub fn is_guess(&self) -> bool {
        self.label.is_empty()
    }
}

impl Threads {
    fn new(draft: &Draft, set: ThreadSet, sizes: &Sizes, of_yarn: Vec<usize>) -> Self {
        let length = match draft.unfinished_repeat(set) {
            Some(repeat) => repeat.with_yarns,
            None => draft.order_as_woven(set).length(),
        };
        let order = draft.threads[set].threads();
        let spacing = |thread| sizes.spacing(set, thread);
        let mut offsets = vec![0.0];
        for thread in 0..length {
            offsets.push(offsets[thread] + spacing(thread));
        }
        Self {
            materials: Repeating::from_fn(length, |thread| of_yarn[order.get(thread).yarn]),
            offsets,
            of_yarn,
            is_evenly_spaced: (0..length).all(|thread| spacing(thread) == spacing(0)),
        }
    }

    fn length(&self) -> u64 {
        self.materials.length() as u64
    }

    pub fn material(&self, thread: u64) -> usize {
        self.materials.get((thread % self.length()) as usize)
    }

    pub fn mean_spacing(&self) -> f64 {
        self.room(self.length()) / self.length() as f64
    }

    /// What the first so many threads take up.
    pub fn room(&self, threads: u64) -> f64 {
        let repeats = (threads / self.length()) as f64;
        let rest = (threads % self.length()) as usize;
        repeats * self.offsets[self.materials.length()] + self.offsets[rest]
    }

    /// The number of threads, from the first on, that come nearest to filling this room.
    pub fn filling(&self, room: f64) -> u64 {
        let repeat = self.room(self.length());
        let repeats = (room / repeat).floor();
        let rest = room - repeats * repeat;
        let is_mostly_inside = |edges: &&[f64]| edges[0].midpoint(edges[1]) <= rest;
        let last = self.offsets.windows(2).take_while(is_mostly_inside).count();
        repeats as u64 * self.length() + last as u64
    }

    /// How many of the first so many threads are of each material.
    pub fn tally(&self, threads: u64, materials: usize) -> Vec<u64> {
        let mut tally = vec![0; materials];
        for (index, &material) in (0..).zip(self.materials.items()) {
            tally[material] += threads / self.length() + u64::from(index < threads % self.length());
        }
        tally
    }

    pub fn mean_diameter(&self, materials: &[Material]) -> f64 {
        let diameters: Vec<f64> = materials.iter().map(|it| it.count.diameter()).collect();
        let threads = self.materials.items().iter();
        threads.map(|&material| diameters[material]).sum::<f64>() / self.length() as f64
    }
}
