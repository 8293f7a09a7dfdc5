//! Cloth seen from near enough to tell its threads apart.
//!
//! 1. The cloth in the window is settled.
//! 2. Each thread becomes a smooth [`Path`] through its crossings.
//! 3. A row at a time, each path leaves a fragment of yarn on the pixels that it passes over,
//!    and each pixel's fragments are blended by height.
//! 4. What lies below its surroundings is shaded.
//! 5. Stray hairs are drawn over that.

mod hairs;

mod path;
pub mod shadows;
pub mod stack;

use std::ops::Range;

use path::{Path, Station};
use stack::Stack;

use super::{
    fabric::Fabric,
    light::Light,
    numbers::Noise,
    settle::{Region, Settler},
    window::Window,
};
use crate::draft::{BySet, ThreadSet};

/// Threads this far outside the window may still reach into it, in thicknesses and in places.
const REACH: f64 = 2.5;
const MORE_PLACES: i32 = 4;
/// How far the table lies behind the middle of the cloth, in thicknesses.
const TABLE: f32 = 1.1;

/// Each list has one item for each pixel, a row at a time.
pub struct Image {
    pub lights: Vec<Light>,
    heights: Vec<f32>,
    /// The thread that shows most, if any does.
    pub owners: Vec<Option<Owner>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Owner {
    pub set: ThreadSet,
    pub place: i32,
}

/// The places that must be settled to draw a window.
pub fn places(fabric: &Fabric, window: &Window) -> BySet<Range<i32>> {
    let thickest = fabric
        .sets
        .warp
        .most_thickness
        .max(fabric.sets.weft.most_thickness);
    let more = REACH * f64::from(thickest);
    BySet::from_fn(|set| fabric.sets[set].places_in(window.positions(set, more), MORE_PLACES))
}

pub fn draw(fabric: &Fabric, window: &Window, settler: &mut Settler) -> Image {
    let mut region = settler.region(fabric, places(fabric, window));
    relax(&mut region, fabric);
    let paths = BySet::from_fn(|set| {
        let path = |place| Path::new(fabric, &region, window, Owner { set, place });
        region.places[set].clone().map(path).collect::<Vec<_>>()
    });
    let thickness = fabric.thickness * window.scale as f32;
    let mut image = lay(&paths, window, fabric.backdrop(), -TABLE * thickness);
    shadows::cast(&mut image, window.width(), thickness);
    for path in paths.warp.iter().chain(&paths.weft) {
        hairs::draw(path, window, &mut image);
    }
    image
}

/// Washed cloth is not ruled straight. Both sets drift together, by a fraction of a thread.
fn relax(region: &mut Region, fabric: &Fabric) {
    let drifts = BySet::from_fn(|set| Noise::new(0xd21f).branch(set as i32));
    let steps = BySet::from_fn(|set| fabric.sets[set].mean_spacing() as f32 / fabric.thickness);
    let rows = region.crossings.chunks_exact_mut(region.places.warp.len());
    for (pick, row) in region.places.weft.clone().zip(rows) {
        let y = pick as f32 * steps.weft;
        for (end, crossing) in region.places.warp.clone().zip(row) {
            let x = end as f32 * steps.warp;
            crossing.shift.warp += 0.14 * fabric.thickness * drifts.warp.surface(x / 9.0, y / 11.0);
            crossing.shift.weft += 0.22 * fabric.thickness * drifts.weft.surface(x / 11.0, y / 9.0);
        }
    }
}

fn lay(paths: &BySet<Vec<Path>>, window: &Window, backdrop: Light, table: f32) -> Image {
    let mut image = Image {
        lights: Vec::with_capacity(window.area()),
        heights: Vec::with_capacity(window.area()),
        owners: Vec::with_capacity(window.area()),
    };
    let mut stacks = vec![Stack::default(); window.width()];
    // A pick's stations serve every row that it touches, so they are kept while it is in reach.
    let mut pick_stations: Vec<Vec<Station>> = vec![Vec::new(); paths.weft.len()];
    for row in 0..window.height() {
        let y = row as f32 + 0.5;
        for end in &paths.warp {
            let station = end.station(y);
            let columns = station.pixels(window.width());
            for (column, stack) in columns.clone().zip(&mut stacks[columns]) {
                end.leave_fragment(&station, column as f32 + 0.5, stack);
            }
        }
        for (pick, stations) in paths.weft.iter().zip(&mut pick_stations) {
            if !pick.extent.contains(&y) {
                *stations = Vec::new();
                continue;
            }
            if stations.is_empty() {
                stations.extend((0..window.width()).map(|x| pick.station(x as f32 + 0.5)));
            }
            for (station, stack) in stations.iter().zip(&mut stacks) {
                if station.reaches(y) {
                    pick.leave_fragment(station, y, stack);
                }
            }
        }
        for stack in &mut stacks {
            let seen = stack.take(backdrop, table);
            image.lights.push(seen.light);
            image.heights.push(seen.height);
            image.owners.push(seen.owner);
        }
    }
    image
}
