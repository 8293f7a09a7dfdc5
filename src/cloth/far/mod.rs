//! Cloth with many threads to a pixel, and the flat drawdown.
//!
//! Nothing is settled here. Each crossing gives some of its end's colour and some of its pick's,
//! as a [`Survey`] found for crossings like it. That light is spread over the nearby pixels in a
//! bell curve, which is wide enough to leave no moiré.

mod survey;

use std::ops::Range;

pub use survey::Survey;

use super::{
    fabric::{Fabric, Threads},
    light::Light,
    numbers::Noise,
    window::Window,
};
use crate::draft::{BySet, ThreadSet};

/// The standard deviation of the bell curve, in pixels.
const BLUR: f32 = 0.56;
/// The same for threads so wide that only their edges need smoothing.
const SLIGHT_BLUR: f32 = 0.25;
const WIDE_THREAD: f64 = 6.0;
const STREAKS: usize = 4096;

/// A thread as this drawing needs it.
struct Source {
    /// Its colour, with 1 in the spare lane, where the area that it shows is added up.
    light: Light,
    /// How much that varies along it.
    mottle: Light,
    place: i32,
    /// Where in the streaks it begins.
    first_streak: i32,
    is_thick: bool,
    first_pixel: usize,
    /// How much of it falls on that pixel and those after.
    shares: Vec<f32>,
}

/// The kinds of a row of crossings, as the picks go by. See [`survey::kind`].
struct Neighbourhoods<'a> {
    fabric: &'a Fabric<'a>,
    /// With one more on each side.
    ends: Vec<usize>,
    /// For each of those, a bit for the pick above, this one and the one below.
    columns: Vec<u8>,
    pick: i32,
}

impl<'a> Neighbourhoods<'a> {
    fn new(fabric: &'a Fabric<'a>, places: &BySet<Range<i32>>) -> Self {
        let ends = &places.warp;
        let mut neighbourhoods = Self {
            fabric,
            ends: fabric.sets.warp.indices(ends.start - 1..ends.end + 1),
            columns: vec![0; ends.len() + 2],
            pick: places.weft.start - 1,
        };
        neighbourhoods.take_pick();
        neighbourhoods.take_pick();
        neighbourhoods
    }

    fn take_pick(&mut self) {
        let row = self.fabric.row(&self.ends, self.pick);
        for (column, is_warp_up) in self.columns.iter_mut().zip(row) {
            *column = (*column << 1 | u8::from(is_warp_up)) & 0b111;
        }
        self.pick += 1;
    }

    /// The nine cells round each crossing of the next pick, as bits.
    fn next_row(&mut self) -> impl Iterator<Item = usize> {
        self.take_pick();
        let bits = |it: &[u8]| usize::from(it[0]) << 6 | usize::from(it[1] << 3 | it[2]);
        self.columns.windows(3).map(bits)
    }
}

pub fn draw(fabric: &Fabric, window: &Window, survey: &Survey) -> Vec<Light> {
    let more = f64::from(3.0 * BLUR) / window.scale;
    let places = BySet::from_fn(|set| fabric.sets[set].places_in(window.positions(set, more), 0));
    let sources = BySet::from_fn(|set| {
        let source = |place| Source::new(&fabric.sets[set], set, place, window, survey);
        places[set].clone().map(source).collect::<Vec<_>>()
    });
    let mut neighbourhoods = Neighbourhoods::new(fabric, &places);
    let streaks = &streaks();
    let mut sums = vec![Light::ZERO; window.area()];
    let mut row = vec![Light::ZERO; window.width()];
    for pick in &sources.weft {
        row.fill(Light::ZERO);
        let crossings = sources.warp.iter().zip(neighbourhoods.next_row());
        for (end, cells) in crossings {
            let shown = survey.shown(survey::kind(cells, end.is_thick, pick.is_thick));
            let light =
                end.light_at(pick, streaks) * shown.warp + pick.light_at(end, streaks) * shown.weft;
            for (sum, &share) in row[end.first_pixel..].iter_mut().zip(&end.shares) {
                *sum += light * share;
            }
        }
        let rows = sums[pick.first_pixel * window.width()..].chunks_exact_mut(window.width());
        for (sums, &share) in rows.zip(&pick.shares) {
            for (sum, &light) in sums.iter_mut().zip(&row) {
                *sum += light * share;
            }
        }
    }
    for sum in &mut sums {
        *sum = *sum / (sum.to_array()[3] + f32::MIN_POSITIVE);
    }
    sums
}

impl Source {
    fn new(
        threads: &Threads,
        set: ThreadSet,
        place: i32,
        window: &Window,
        survey: &Survey,
    ) -> Self {
        let is_wide = threads.mean_spacing() * window.scale >= WIDE_THREAD;
        let blur = if is_wide { SLIGHT_BLUR } else { BLUR };
        let start = window.pixel(set, threads.start(place));
        let end = window.pixel(set, threads.start(place + 1));
        let pixel = |at: f32| ((at + 0.5) as usize).min(window.pixels[set]);
        let pixels = pixel(start - 3.0 * blur)..pixel(end + 3.0 * blur);
        let share = |pixel: usize| {
            let middle = pixel as f32 + 0.5;
            let share = bell_below((end - middle) / blur) - bell_below((start - middle) / blur);
            share / survey.spread(end - start)
        };
        let mut light = survey.light(threads, set, place);
        light.as_array_mut()[3] = 1.0;
        Self {
            light,
            mottle: light * survey.mottle(threads, place) * Light::new([1.0, 1.0, 1.0, 0.0]),
            place,
            first_streak: (threads.noise(place).share(0) * STREAKS as f32) as i32,
            is_thick: survey::is_thick(threads, place),
            first_pixel: pixels.start,
            shares: pixels.map(share).collect(),
        }
    }

    #[inline]
    fn light_at(&self, crossed: &Self, streaks: &[f32; STREAKS]) -> Light {
        let streak = (self.first_streak + crossed.place).rem_euclid(STREAKS as i32);
        self.light + self.mottle * streaks[streak as usize]
    }
}

/// How the tone of a thread varies from crossing to crossing, which gives far cloth its grain.
fn streaks() -> [f32; STREAKS] {
    let noise = Noise::new(0x57ea);
    std::array::from_fn(|at| {
        1.6 * noise.curve(at as f32 / 5.0) + 1.8 * noise.branch(1).at(at as i32)
    })
}

/// The share of a bell curve below so many standard deviations, nearly.
fn bell_below(deviations: f32) -> f32 {
    let stretched = 1.5976 * deviations * (1.0 + 0.04417 * deviations * deviations);
    1.0 / (1.0 + (-stretched).exp())
}
