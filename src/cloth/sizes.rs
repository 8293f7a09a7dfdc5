//! The thickness and spacing of every thread: the draft's own, or else defaults that suit it.

use std::ops::RangeInclusive;

use super::{ClothWarning, sett};
use crate::draft::{BySet, Draft, Length, ThreadOrder, ThreadSet, Unit};

/// In millimetres, as are all lengths in this file.
pub(super) const THICKNESSES: RangeInclusive<f64> = 0.02..=25.0;
pub(super) const SPACINGS: RangeInclusive<f64> = 0.02..=50.0;
/// About that of washed 8/2 cotton.
pub(super) const USUAL_THICKNESS: f64 = 0.9;
/// What handweaving.net writes into every file, whatever the yarn.
const PLACEHOLDER_SPACING: f64 = 0.185;
const PLACEHOLDER_THICKNESS: f64 = 0.213;
/// No yarn is drawn thicker than this many spacings.
const MOST_CROWDING: f64 = 10.0;

/// The sizes with which a draft is drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Sizes {
    sets: BySet<SetSizes>,
    /// Spacing over thickness, at the sett that suits the weave.
    pub(super) openness: BySet<f64>,
    pub warnings: Vec<ClothWarning>,
}

#[derive(Clone, Debug, PartialEq)]
struct SetSizes {
    /// Of each yarn.
    thicknesses: Vec<f64>,
    /// Of each thread in the order.
    spacings: Vec<f64>,
    mean_thickness: f64,
    mean_spacing: f64,
    has_own_spacing: bool,
}

/// The sizes of one set that the draft gives, and that can be believed.
struct Given {
    thicknesses: Vec<Option<f64>>,
    spacings: Vec<Option<f64>>,
}

impl Sizes {
    pub fn of(draft: &Draft) -> Self {
        let mut warnings = Vec::new();
        let openness = sett::openness(draft.pattern());
        let given = BySet::from_fn(|set| Given::of(&draft.threads[set], set, &mut warnings));
        let default = default_thickness(&given, openness);
        let sets = BySet::from_fn(|set| {
            let mut sizes = given[set].completed(&draft.threads[set], default, openness[set]);
            if sizes.thin_to_fit(&draft.threads[set]) {
                warnings.push(ClothWarning::Crowded(set));
            }
            sizes
        });
        Self {
            sets,
            openness,
            warnings,
        }
    }

    /// Of a yarn, by its number in the set's [`ThreadOrder::yarns`], in millimetres.
    pub fn thickness(&self, set: ThreadSet, yarn: usize) -> f64 {
        self.sets[set].thicknesses[yarn]
    }

    /// The room that an end or a pick takes, in millimetres.
    pub fn spacing(&self, set: ThreadSet, thread: usize) -> f64 {
        let spacings = &self.sets[set].spacings;
        spacings[thread % spacings.len()]
    }

    pub fn mean_thickness(&self, set: ThreadSet) -> f64 {
        self.sets[set].mean_thickness
    }

    pub fn mean_spacing(&self, set: ThreadSet) -> f64 {
        self.sets[set].mean_spacing
    }

    /// The ends or picks in one centimetre, inch or other unit.
    pub fn sett(&self, set: ThreadSet, unit: Unit) -> f64 {
        unit.millimetres() / self.mean_spacing(set)
    }

    /// Whether the sett is the draft's own, and not a default.
    pub fn has_own_sett(&self, set: ThreadSet) -> bool {
        self.sets[set].has_own_spacing
    }

    /// The thinner set's, which decides how fine the picture must be.
    pub(super) fn typical_thickness(&self) -> f64 {
        self.sets
            .warp
            .mean_thickness
            .min(self.sets.weft.mean_thickness)
    }

    /// The room of a typical thread. It follows the yarn and not the sett, as far as it can,
    /// so that a closer sett shows more threads and not larger ones.
    pub(super) fn typical_pitch(&self) -> f64 {
        let spacing = (self.sets.warp.mean_spacing * self.sets.weft.mean_spacing).sqrt();
        (1.15 * self.typical_thickness()).clamp(0.55 * spacing, 1.8 * spacing)
    }
}

impl Given {
    fn of(order: &ThreadOrder, set: ThreadSet, warnings: &mut Vec<ClothWarning>) -> Self {
        let millimetres = |length: Option<Length>| Some(length?.value(Unit::Millimetres));
        let threads = order.threads().items().iter();
        let yarns = order.yarns().iter();
        let mut spacings: Vec<_> = threads.map(|thread| millimetres(thread.spacing)).collect();
        let mut thicknesses: Vec<_> = yarns.map(|yarn| millimetres(yarn.thickness)).collect();

        if spacings.iter().all(|&it| it == Some(PLACEHOLDER_SPACING)) {
            spacings.fill(None);
        }
        forget(&mut thicknesses, |it| it == PLACEHOLDER_THICKNESS);
        if forget(&mut spacings, |it| !SPACINGS.contains(&it)) {
            warnings.push(ClothWarning::Spacing(set));
        }
        if forget(&mut thicknesses, |it| !THICKNESSES.contains(&it)) {
            warnings.push(ClothWarning::Thickness(set));
        }
        Self {
            thicknesses,
            spacings,
        }
    }

    fn completed(&self, order: &ThreadOrder, default_thickness: f64, openness: f64) -> SetSizes {
        let thicknesses = self.thicknesses.iter();
        let thicknesses: Vec<f64> = thicknesses
            .map(|given| given.unwrap_or(default_thickness))
            .collect();
        let threads = order.threads().items().iter().zip(&self.spacings);
        let spacings: Vec<f64> = threads
            .map(|(thread, given)| given.unwrap_or(thicknesses[thread.yarn] * openness))
            .collect();
        SetSizes {
            mean_thickness: mean_by_thread(order, &thicknesses),
            mean_spacing: mean(spacings.iter().copied()).unwrap_or(default_thickness),
            has_own_spacing: self.spacings.iter().any(Option::is_some),
            thicknesses,
            spacings,
        }
    }
}

impl SetSizes {
    /// Says whether any yarn had to be thinned.
    fn thin_to_fit(&mut self, order: &ThreadOrder) -> bool {
        let most = MOST_CROWDING * self.mean_spacing;
        let is_crowded = self.thicknesses.iter().any(|&thickness| thickness > most);
        for thickness in &mut self.thicknesses {
            *thickness = thickness.min(most);
        }
        self.mean_thickness = mean_by_thread(order, &self.thicknesses);
        is_crowded
    }
}

/// Forgets the sizes that are wrong, and says whether there were any.
fn forget(sizes: &mut [Option<f64>], is_wrong: impl Fn(f64) -> bool) -> bool {
    let forgotten = sizes
        .iter_mut()
        .filter_map(|it| it.take_if(|it| is_wrong(*it)));
    forgotten.count() > 0
}

/// That of a yarn which suits the sett, if there is one, or else that of the thinnest warp yarn.
fn default_thickness(given: &BySet<Given>, openness: BySet<f64>) -> f64 {
    let suited = |set: ThreadSet| {
        let spacing = mean(given[set].spacings.iter().flatten().copied())?;
        Some((spacing / openness[set]).ln())
    };
    let for_sett = mean(ThreadSet::BOTH.into_iter().filter_map(suited)).map(f64::exp);
    let known = given.warp.thicknesses.iter().flatten().copied();
    let thickness = for_sett.or(known.reduce(f64::min));
    let thickness = thickness.unwrap_or(USUAL_THICKNESS);
    thickness.clamp(*THICKNESSES.start(), *THICKNESSES.end())
}

fn mean_by_thread(order: &ThreadOrder, by_yarn: &[f64]) -> f64 {
    let threads = order.threads().items().iter();
    mean(threads.map(|thread| by_yarn[thread.yarn])).unwrap_or(USUAL_THICKNESS)
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), it| (sum + it, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
