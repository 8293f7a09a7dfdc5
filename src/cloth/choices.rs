//! What a weaver can choose about yarn and sett, and what each choice does to the threads.

use super::{
    ClothError, Sett, Sizes,
    sizes::{SPACINGS, THICKNESSES, USUAL_THICKNESS},
};
use crate::draft::{
    BySet, Draft, Fibre, Length, Thread, ThreadOrder, ThreadSet, Unit, UnitSystem, Yarn,
};

/// In millimetres.
pub const NAMED_THICKNESSES: [(f64, &str); 5] = [
    (0.35, "Fine"),
    (0.6, "Thin"),
    (USUAL_THICKNESS, "Medium"),
    (1.5, "Thick"),
    (2.4, "Very thick"),
];

/// The yarns that a choice is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum YarnGroup {
    All,
    Set(ThreadSet),
    /// By its number in the set's order.
    One(ThreadSet, usize),
}

/// Lengths are in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    /// `None` leaves the sett to follow the weave.
    Sett(Option<Sett>),
    Spacing(ThreadSet, f64),
    Thickness(YarnGroup, f64),
    Fibre(YarnGroup, Fibre),
}

impl YarnGroup {
    /// Each with its set and its number there.
    pub fn members(self, draft: &Draft) -> impl Iterator<Item = (ThreadSet, usize, &Yarn)> {
        let all = ThreadSet::BOTH.into_iter().flat_map(|set| {
            let yarns = draft.threads[set].yarns().iter().enumerate();
            yarns.map(move |(number, yarn)| (set, number, yarn))
        });
        all.filter(move |&(set, number, _)| self.has(set, number))
    }

    /// The thickness with which they are drawn, if it is the same for all.
    pub fn thickness(self, draft: &Draft, sizes: &Sizes) -> Option<f64> {
        shared(
            self.members(draft)
                .map(|(set, number, _)| sizes.thickness(set, number)),
        )
    }

    pub fn fibre(self, draft: &Draft) -> Option<Fibre> {
        shared(
            self.members(draft)
                .map(|(.., yarn)| yarn.fibre.unwrap_or(Fibre::Cotton)),
        )
    }

    fn has(self, set: ThreadSet, number: usize) -> bool {
        [Self::All, Self::Set(set), Self::One(set, number)].contains(&self)
    }
}

fn shared<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    values.all(|value| value == first).then_some(first)
}

impl Choice {
    /// From a number of threads to the centimetre or the inch.
    pub fn typed_sett(set: ThreadSet, text: &str, units: UnitSystem) -> Result<Self, ClothError> {
        let spacing = number(text).map(|threads| sett_unit(units).millimetres() / threads);
        let spacing = spacing.filter(|spacing| SPACINGS.contains(spacing));
        Ok(Self::Spacing(set, spacing.ok_or(ClothError::Sett(units))?))
    }

    /// From millimetres or inches.
    pub fn typed_thickness(
        yarns: YarnGroup,
        text: &str,
        units: UnitSystem,
    ) -> Result<Self, ClothError> {
        let thickness = number(text).map(|it| it * thickness_unit(units).millimetres());
        let thickness = thickness.filter(|thickness| THICKNESSES.contains(thickness));
        Ok(Self::Thickness(
            yarns,
            thickness.ok_or(ClothError::Thickness(units))?,
        ))
    }

    /// The draft's threads once this is chosen.
    pub fn threads(self, draft: &Draft) -> BySet<ThreadOrder> {
        let sizes = Sizes::of(draft);
        let fixed = with_fixed_thicknesses(draft, &sizes);
        match self {
            Self::Sett(None) => BySet::from_fn(|set| fixed[set].with_spacing(None)),
            Self::Sett(Some(sett)) => {
                BySet::from_fn(|set| spaced(&fixed[set], &sizes, set, sett.spacing(&sizes, set)))
            }
            Self::Spacing(set, spacing) => {
                let mut threads = fixed;
                threads[set] = spaced(&threads[set], &sizes, set, spacing);
                threads
            }
            Self::Thickness(yarns, thickness) => {
                let mut threads = with_yarns(&fixed, yarns, |yarn, _, _| {
                    yarn.thickness = length(thickness);
                });
                // One yarn among others, such as a pattern weft, is packed into the room it had.
                if let YarnGroup::One(set, _) = yarns
                    && threads[set].yarns().len() > 1
                {
                    threads[set] = spaced(&threads[set], &sizes, set, sizes.mean_spacing(set));
                    return threads;
                }
                // An open sett stays open in the new yarn.
                match Sett::of(&sizes) {
                    Some(sett) => {
                        Self::Sett(Some(sett)).threads(&draft.clone().with_threads(threads))
                    }
                    None => threads,
                }
            }
            Self::Fibre(yarns, fibre) => {
                with_yarns(&draft.threads, yarns, |yarn, _, _| yarn.fibre = Some(fibre))
            }
        }
    }
}

/// An unknown thickness follows the sett and the other yarns. In these threads none does.
pub fn with_fixed_thicknesses(draft: &Draft, sizes: &Sizes) -> BySet<ThreadOrder> {
    with_yarns(&draft.threads, YarnGroup::All, |yarn, set, number| {
        yarn.thickness = length(sizes.thickness(set, number));
    })
}

fn sett_unit(units: UnitSystem) -> Unit {
    match units {
        UnitSystem::Metric => Unit::Centimetres,
        UnitSystem::Imperial => Unit::Inches,
    }
}

fn thickness_unit(units: UnitSystem) -> Unit {
    match units {
        UnitSystem::Metric => Unit::Millimetres,
        UnitSystem::Imperial => Unit::Inches,
    }
}

/// A set's threads to the centimetre or the inch, as it would be typed.
pub fn sett_text(sizes: &Sizes, set: ThreadSet, units: UnitSystem) -> String {
    rounded(sizes.sett(set, sett_unit(units)))
}

/// A thickness in millimetres or inches, as it would be typed.
pub fn thickness_text(millimetres: f64, units: UnitSystem) -> String {
    rounded(millimetres / thickness_unit(units).millimetres())
}

/// To three significant figures.
fn rounded(value: f64) -> String {
    let scale = 10f64.powi((2 - value.log10().floor() as i32).max(0));
    ((value * scale).round() / scale).to_string()
}

/// With a decimal point or comma, or as a fraction such as 1/32.
fn number(text: &str) -> Option<f64> {
    let decimal = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
    match text.split_once('/') {
        Some((above, below)) => Some(decimal(above)? / decimal(below)?),
        None => decimal(text),
    }
}

fn length(millimetres: f64) -> Option<Length> {
    Length::new(millimetres, Unit::Millimetres)
}

fn with_yarns(
    threads: &BySet<ThreadOrder>,
    group: YarnGroup,
    change: impl Fn(&mut Yarn, ThreadSet, usize),
) -> BySet<ThreadOrder> {
    BySet::from_fn(|set| {
        let mut yarns = threads[set].yarns().to_vec();
        for (number, yarn) in yarns.iter_mut().enumerate() {
            if group.has(set, number) {
                change(yarn, set, number);
            }
        }
        ThreadOrder::new(&yarns, threads[set].threads()).unwrap_or_else(|| threads[set].clone())
    })
}

/// At another mean spacing. Crammed and spaced stripes keep their proportions.
fn spaced(order: &ThreadOrder, sizes: &Sizes, set: ThreadSet, mean: f64) -> ThreadOrder {
    let mut number = 0;
    let threads = order.threads().map(|thread| {
        let share = if sizes.has_own_sett(set) {
            sizes.spacing(set, number) / sizes.mean_spacing(set)
        } else {
            1.0
        };
        number += 1;
        let spacing = length((mean * share).clamp(*SPACINGS.start(), *SPACINGS.end()));
        Thread { spacing, ..thread }
    });
    ThreadOrder::new(order.yarns(), &threads).unwrap_or_else(|| order.clone())
}
