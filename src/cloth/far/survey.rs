//! Learns how much of each thread shows at each kind of crossing, from a few patches seen near.
//!
//! A crossing's kind is the nine cells round it, and whether its end and its pick are thick.
//! That is enough to tell the top layer of double cloth from the bottom one,
//! or a pattern pick from the tabby that it covers.
//!
//! The patches are drawn in black, grey and white at once, one in each colour channel.
//! Those three give the curve that takes any yarn's colour to the colour seen.

use super::Neighbourhoods;
use crate::{
    cloth::{
        fabric::{Fabric, Threads},
        light::Light,
        near::{self, Owner},
        settle::Settler,
        window::Window,
        yarn,
    },
    draft::{BySet, ThreadSet},
};

const KINDS: usize = 1 << 11;
const MIDDLE_CELL: usize = 1 << 4;
const GREYS: [f32; 4] = [0.0, 0.5, 1.0, 0.0];
/// The threads along a patch's side, and the most pixels.
const PATCH: i32 = 40;
const MOST_PIXELS: f64 = 280.0;
const PIXELS_A_THICKNESS: f64 = 5.0;
/// Where the patches lie in a large draft, as shares of its width and length.
const SITES: [[f32; 2]; 4] = [[0.1, 0.35], [0.35, 0.85], [0.6, 0.1], [0.85, 0.6]];

pub struct Survey {
    /// By kind: the light from each thread in three lanes, and the area that it shows in the last.
    shown: Vec<BySet<Light>>,
    /// What black, grey and white yarn look like, against grey. The flat drawdown has none.
    greys: Option<BySet<[f32; 4]>>,
}

/// What the patches showed of one kind of crossing.
#[derive(Clone, Copy)]
struct Tally {
    crossings: f32,
    shown: BySet<Light>,
}

pub fn kind(cells: usize, is_end_thick: bool, is_pick_thick: bool) -> usize {
    cells | usize::from(is_end_thick) << 9 | usize::from(is_pick_thick) << 10
}

pub fn is_thick(threads: &Threads, place: i32) -> bool {
    threads.strand(place).thickness > 1.1 * threads.mean_thickness
}

impl Survey {
    /// Each crossing shows the thread on top, in its own colour.
    pub fn flat() -> Self {
        let shown = |kind: usize| {
            let warp = Light::splat(f32::from(kind & MIDDLE_CELL != 0));
            let weft = Light::ONE - warp;
            BySet { warp, weft }
        };
        Self {
            shown: (0..KINDS).map(shown).collect(),
            greys: None,
        }
    }

    pub fn of(fabric: &Fabric, settler: &mut Settler) -> Self {
        let mut undyed = fabric.clone();
        for set in ThreadSet::BOTH {
            for strand in &mut undyed.sets[set].strands {
                strand.reflectance = Light::new(GREYS);
            }
        }
        let periods = BySet::from_fn(|set| fabric.sets[set].period.min(100_000) as f32);
        let is_small = periods.warp.max(periods.weft) <= PATCH as f32;
        let mut tallies = vec![Tally::NONE; KINDS];
        let mut greys = BySet::from_fn(|_| Light::splat(f32::MIN_POSITIVE));
        for site in &SITES[..if is_small { 1 } else { SITES.len() }] {
            let first = BySet::from_fn(|set| (site[set as usize] * periods[set]) as i32);
            tally_patch(&undyed, first, settler, &mut tallies, &mut greys);
        }

        // A kind that no patch had is taken to be like all with the same thread on top.
        let usual = [0, MIDDLE_CELL].map(|middle| {
            let alike = (0..KINDS).filter(|kind| kind & MIDDLE_CELL == middle);
            alike.fold(Tally::NONE, |sum, kind| sum.plus(tallies[kind], 1.0))
        });
        let all = usual[0].plus(usual[1], 1.0);
        let shown = |kind: usize| {
            let usual = usual[usize::from(kind & MIDDLE_CELL != 0)].plus(all, 1e-4);
            let tally = tallies[kind].plus(usual, 0.05 / usual.crossings);
            BySet::from_fn(|set| tally.shown[set] / tally.crossings)
        };
        let against_grey = |set: ThreadSet| (greys[set] / greys[set].to_array()[1]).to_array();
        Self {
            shown: (0..KINDS).map(shown).collect(),
            greys: Some(BySet::from_fn(against_grey)),
        }
    }

    #[inline]
    pub fn shown(&self, kind: usize) -> &BySet<Light> {
        &self.shown[kind]
    }

    /// What a crossing's light is divided by, for a thread so many pixels wide.
    /// Surveyed light is that of a whole crossing, and flat colour is that of each part of it.
    pub fn spread(&self, pixels: f32) -> f32 {
        if self.greys.is_some() {
            pixels.max(1e-6)
        } else {
            1.0
        }
    }

    /// How much the tone of a thread varies.
    pub fn mottle(&self, threads: &Threads, place: i32) -> f32 {
        let mottle = yarn::character(threads.strand(place).fibre).mottle;
        if self.greys.is_some() { mottle } else { 0.0 }
    }

    /// The colour of a thread, to be multiplied by [`Self::shown`].
    pub fn light(&self, threads: &Threads, set: ThreadSet, place: i32) -> Light {
        let strand = threads.strand(place);
        let Some(greys) = self.greys else {
            return strand.colour;
        };
        let [black, grey, white, _] = greys[set];
        // The parabola through the three.
        let bend = 2.0 * (black + white - 2.0 * grey);
        let dye = strand.reflectance;
        let tone = 1.0 + 0.7 * self.mottle(threads, place) * threads.tone(place);
        (dye * (dye * bend + (white - black - bend)) + black) * tone
    }
}

impl Tally {
    const NONE: Self = Self {
        crossings: 0.0,
        shown: BySet {
            warp: Light::ZERO,
            weft: Light::ZERO,
        },
    };

    fn plus(self, other: Self, weight: f32) -> Self {
        Self {
            crossings: self.crossings + other.crossings * weight,
            shown: BySet::from_fn(|set| self.shown[set] + other.shown[set] * weight),
        }
    }
}

fn tally_patch(
    fabric: &Fabric,
    first: BySet<i32>,
    settler: &mut Settler,
    tallies: &mut [Tally],
    greys: &mut BySet<Light>,
) {
    let places = BySet::from_fn(|set| first[set]..first[set] + PATCH);
    let mut neighbourhoods = Neighbourhoods::new(fabric, &places);
    let mut kinds = Vec::new();
    for pick in places.weft.clone() {
        let is_pick_thick = is_thick(&fabric.sets.weft, pick);
        for (end, cells) in places.warp.clone().zip(neighbourhoods.next_row()) {
            let kind = kind(cells, is_thick(&fabric.sets.warp, end), is_pick_thick);
            tallies[kind].crossings += 1.0;
            kinds.push(kind);
        }
    }

    let window = patch_window(fabric, first);
    let image = near::draw(fabric, &window, settler);
    let places_by_pixel = BySet::from_fn(|set| {
        let place = |pixel| fabric.sets[set].place_at(window.position(set, pixel as f64 + 0.5));
        (0..window.pixels[set]).map(place).collect::<Vec<_>>()
    });
    let pixel_area = window.scale.powi(-2) as f32;
    for (index, (&light, owner)) in image.lights.iter().zip(image.owners).enumerate() {
        let mut at = BySet {
            warp: places_by_pixel.warp[index % window.width()],
            weft: places_by_pixel.weft[index / window.width()],
        };
        // A hole counts towards both threads of its crossing in turn.
        let set = ThreadSet::BOTH[index % 2];
        let place = at[set];
        let Owner { set, place } = owner.unwrap_or(Owner { set, place });
        at[set] = place;
        if places[set].contains(&place) && places[set.other()].contains(&at[set.other()]) {
            let kind = kinds[((at.weft - first.weft) * PATCH + at.warp - first.warp) as usize];
            let grey = light.to_array()[1];
            tallies[kind].shown[set] += Light::new([grey, grey, grey, 1.0]) * pixel_area;
            greys[set] += light;
        }
    }
}

/// It has a margin, into which the patch's threads may have slid.
fn patch_window(fabric: &Fabric, first: BySet<i32>) -> Window {
    let corner = BySet::from_fn(|set| fabric.sets[set].start(first[set] - 2));
    let sides = BySet::from_fn(|set| fabric.sets[set].start(first[set] + PATCH + 2) - corner[set]);
    let scale = PIXELS_A_THICKNESS / f64::from(fabric.thickness);
    let scale = scale.min(MOST_PIXELS / (sides.warp * sides.weft).sqrt());
    Window {
        corner,
        pixels: BySet::from_fn(|set| (sides[set] * scale).ceil() as usize),
        scale,
    }
}
