//! The entries of the project sheet: what each shows, and what typing in it changes.

use std::ops::RangeInclusive;

use super::{
    InputError, Material, Sheet, YarnCount,
    figures::Figures,
    sheet::{MOST_ENDS, MOST_PIECES, width_left},
    typed::{read_density, read_length, read_per_cent, read_whole, within},
    units::{self, Scale, number},
};
use crate::{
    cloth::{Sizes, choices::with_fixed_thicknesses},
    draft::{
        BySet, Draft, Length, Loss, Measurement, ProjectSettings, ThreadOrder, ThreadSet, Unit,
        UnitSystem, Width,
    },
};

// In millimetres.
const WIDTHS: RangeInclusive<f64> = 5.0..=10_000.0;
const LENGTHS: RangeInclusive<f64> = 10.0..=100_000.0;
const ALLOWANCES: RangeInclusive<f64> = 0.0..=5_000.0;
// To a millimetre.
const SETTS: RangeInclusive<f64> = 0.02..=20.0;
const REEDS: RangeInclusive<f64> = 0.05..=5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Width,
    Ends,
    Length,
    Pieces,
    Hem,
    Fringe,
    TakeUp(ThreadSet),
    Shrinkage(ThreadSet),
    LoomWaste,
    Reed,
    Sett(ThreadSet),
    /// All the yarns of a set.
    Yarns(ThreadSet),
    /// One, by its number in the set's [`ThreadOrder::yarns`].
    Yarn(ThreadSet, usize),
}

/// What an entry changes. Yarns and setts are the draft's own, so the cloth shows them too.
#[derive(Clone, Debug, PartialEq)]
pub enum Revision {
    Settings(ProjectSettings),
    Threads(BySet<ThreadOrder>),
}

impl Field {
    pub fn label(self, sheet: &Sheet) -> String {
        let direction = |set| match set {
            ThreadSet::Warp => "length",
            ThreadSet::Weft => "width",
        };
        match self {
            Self::Width => "Finished width".into(),
            Self::Ends => "Ends".into(),
            Self::Length => "Finished length".into(),
            Self::Pieces => "Pieces".into(),
            Self::Hem => "Hem, each end".into(),
            Self::Fringe => "Fringe, each end".into(),
            Self::TakeUp(set) => format!("Take-up in {}", direction(set)),
            Self::Shrinkage(set) => format!("Shrinkage in {}", direction(set)),
            Self::LoomWaste => "Loom waste".into(),
            Self::Reed => "Reed".into(),
            Self::Sett(set) => format!("{} sett", set.name()),
            Self::Yarns(set) => format!("{} yarn", set.name()),
            Self::Yarn(set, _) => {
                let material = self.materials(sheet).next();
                let name = material.map_or("", |material| &material.name);
                format!("{}: {name}", set.name())
            }
        }
    }

    /// What a bare number is taken to be.
    pub fn unit(self, units: UnitSystem) -> Option<String> {
        let short = Scale::short(units).symbol;
        Some(match self {
            Self::Width | Self::Length | Self::Hem | Self::Fringe | Self::LoomWaste => short.into(),
            Self::TakeUp(_) | Self::Shrinkage(_) => "%".into(),
            Self::Reed => format!("dents/{}", Scale::of_reeds(units).symbol),
            Self::Sett(set) => format!("{}s/{short}", set.thread()),
            Self::Ends | Self::Pieces | Self::Yarns(_) | Self::Yarn(..) => return None,
        })
    }

    /// Empty for yarns that are unknown or differ.
    pub fn text(self, sheet: &Sheet, units: UnitSystem) -> String {
        let settings = &sheet.settings;
        let short = Scale::short(units);
        let measurement =
            |measurement: Measurement| number(measurement.millimetres() / short.millimetres, 2);
        match (self, sheet.width) {
            (Self::Width, Width::Finished(width)) => measurement(width),
            (Self::Width, _) => {
                let width = sheet.finished_width() / short.millimetres;
                number(width, units::size_places(units))
            }
            (Self::Ends, Width::Ends(ends)) => ends.to_string(),
            (Self::Ends, _) => sheet.pattern_ends.to_string(),
            (Self::Length, _) => measurement(settings.length),
            (Self::Pieces, _) => settings.pieces.to_string(),
            (Self::Hem, _) => measurement(settings.hem),
            (Self::Fringe, _) => measurement(settings.fringe),
            (Self::TakeUp(set), _) => number(settings.take_up[set].per_cent(), 2),
            (Self::Shrinkage(set), _) => number(settings.shrinkage[set].per_cent(), 2),
            (Self::LoomWaste, _) => measurement(settings.loom_waste),
            (Self::Reed, _) => Scale::of_reeds(units).count_of(sheet.dent()),
            (Self::Sett(set), _) => short.count_of(sheet.threads[set].mean_spacing()),
            (Self::Yarns(_) | Self::Yarn(..), _) => {
                let shared = self.shared_material(sheet);
                shared.map(|it| it.label.clone()).unwrap_or_default()
            }
        }
    }

    /// What was understood of a yarn, or what else there is to know of an entry.
    pub fn remark(self, sheet: &Sheet) -> Option<String> {
        match self {
            Self::Yarns(_) | Self::Yarn(..) => Some(match self.shared_material(sheet) {
                None => "Its yarns differ. One typed here replaces them all.".into(),
                Some(material) if material.is_guess() => {
                    format!("Guessed: {}", material.count.in_words())
                }
                Some(material) => format!("Read as {}", material.count.in_words()),
            }),
            Self::Sett(set) if !sheet.threads[set].is_evenly_spaced => {
                Some("This is the mean. One typed here spaces all alike.".into())
            }
            Self::Ends if matches!(sheet.width, Width::Ends(_)) => {
                let is_rounded = sheet.wanted_ends != sheet.pattern_ends;
                is_rounded.then(|| format!("Rounded to {}", sheet.pattern_ends))
            }
            _ => None,
        }
    }

    fn materials(self, sheet: &Sheet) -> impl Iterator<Item = &Material> {
        let numbers = match self {
            Self::Yarns(set) => Some(&sheet.threads[set].of_yarn[..]),
            Self::Yarn(set, yarn) => sheet.threads[set].of_yarn.get(yarn..=yarn),
            _ => None,
        };
        let numbers = numbers.into_iter().flatten();
        numbers.map(|&number| &sheet.materials[number])
    }

    /// One of its materials, if all are of one count.
    fn shared_material(self, sheet: &Sheet) -> Option<&Material> {
        let first = self.materials(sheet).next()?;
        let is_alike =
            |other: &Material| other.is_guess() == first.is_guess() && other.count == first.count;
        self.materials(sheet).all(is_alike).then_some(first)
    }

    /// `sheet` is that of the draft.
    pub fn read(
        self,
        text: &str,
        draft: &Draft,
        sheet: &Sheet,
        units: UnitSystem,
    ) -> Result<Revision, InputError> {
        let measurement = |range| {
            let length = read_length(text, Scale::short(units).millimetres)?;
            within(length, range, |bound| units::size(bound, units))
                .map(Measurement::of_millimetres)
        };
        let loss = || {
            let range = 0.0..=Loss::MOST_PER_CENT;
            within(read_per_cent(text)?, range, |bound| format!("{bound}%")).map(Loss::of_per_cent)
        };
        let mut settings = draft.metadata.project;
        match self {
            Self::Width => {
                let width = measurement(WIDTHS)?;
                let in_reed = width.millimetres() / width_left(&settings);
                if sheet.threads.warp.filling(in_reed) > MOST_ENDS {
                    return Err(InputError::TooManyEnds);
                }
                settings.width = Some(Width::Finished(width));
            }
            Self::Ends => {
                settings.width = Some(Width::Ends(read_whole(text, 1..=MOST_ENDS)? as u32));
            }
            Self::Length => settings.length = measurement(LENGTHS)?,
            Self::Pieces => settings.pieces = read_whole(text, 1..=MOST_PIECES.into())? as u32,
            Self::Hem => settings.hem = measurement(ALLOWANCES)?,
            Self::Fringe => settings.fringe = measurement(ALLOWANCES)?,
            Self::TakeUp(set) => settings.take_up[set] = loss()?,
            Self::Shrinkage(set) => settings.shrinkage[set] = loss()?,
            Self::LoomWaste => settings.loom_waste = measurement(ALLOWANCES)?,
            Self::Reed => settings.dent = read_spacing(text, Scale::of_reeds(units), REEDS)?,
            Self::Sett(set) => {
                let spacing = read_spacing(text, Scale::short(units), SETTS)?;
                return Ok(Revision::Threads(with_sett(
                    draft.threads.clone(),
                    set,
                    spacing,
                )));
            }
            Self::Yarns(set) => return with_yarns(draft, set, text).map(Revision::Threads),
            Self::Yarn(set, yarn) => {
                let mut threads = draft.threads.clone();
                threads[set] = labelled(&threads[set], text, |number| number == yarn)?;
                return Ok(Revision::Threads(threads));
            }
        }
        Ok(Revision::Settings(settings))
    }
}

/// The draft's threads at the sett that its sheet suggests. A cloth that is square stays square.
pub fn at_usual_sett(draft: &Draft, sheet: &Sheet, units: UnitSystem) -> BySet<ThreadOrder> {
    let spacing = Length::new(Figures { sheet, units }.usual_spacing(), Unit::Millimetres);
    // The suggestion is for these yarns, so a guessed one must not change with it.
    let threads = with_fixed_thicknesses(draft, &Sizes::of(draft));
    let mut threads = with_sett(threads, ThreadSet::Warp, spacing);
    let ratio = sheet.threads.warp.mean_spacing() / sheet.threads.weft.mean_spacing();
    if (ratio - 1.0).abs() < 1e-6 {
        threads.weft = threads.weft.with_spacing(spacing);
    }
    threads
}

/// The room that one thread or dent takes, from how many there are to a scale.
fn read_spacing(
    text: &str,
    scale: Scale,
    range: RangeInclusive<f64>,
) -> Result<Option<Length>, InputError> {
    let words = |density: f64| format!("{}/{}", scale.count_of(1.0 / density), scale.symbol);
    let density = within(read_density(text, scale.millimetres)?, range, words)?;
    Ok(Length::new(1.0 / density, Unit::Millimetres))
}

/// A weft that has no sett yet takes the warp's.
fn with_sett(
    mut threads: BySet<ThreadOrder>,
    set: ThreadSet,
    spacing: Option<Length>,
) -> BySet<ThreadOrder> {
    threads[set] = threads[set].with_spacing(spacing);
    if threads.weft == threads.weft.with_spacing(None) {
        threads.weft = threads.weft.with_spacing(spacing);
    }
    threads
}

/// A weft of which no size is known takes the warp's yarn.
fn with_yarns(
    draft: &Draft,
    set: ThreadSet,
    label: &str,
) -> Result<BySet<ThreadOrder>, InputError> {
    let mut threads = draft.threads.clone();
    threads[set] = labelled(&threads[set], label, |_| true)?;
    let weft = threads.weft.yarns();
    let is_unknown = weft.iter().all(|yarn| yarn.count.is_empty())
        && weft.iter().all(|yarn| yarn.thickness == weft[0].thickness);
    if is_unknown && let Ok(weft) = labelled(&threads.weft, label, |_| true) {
        threads.weft = weft;
    }
    Ok(threads)
}

/// Gives the chosen yarns the count, fibre and thickness of a label.
fn labelled(
    order: &ThreadOrder,
    label: &str,
    is_chosen: impl Fn(usize) -> bool,
) -> Result<ThreadOrder, InputError> {
    let mut yarns = order.yarns().to_vec();
    for (_, yarn) in (0..)
        .zip(&mut yarns)
        .filter(|(number, _)| is_chosen(*number))
    {
        let count = YarnCount::read(label, yarn.fibre)?;
        yarn.count = label.trim().to_owned();
        yarn.fibre = count.fibre;
        yarn.thickness = Length::new(count.thickness(), Unit::Millimetres);
    }
    Ok(ThreadOrder::new(&yarns, order.threads()).unwrap_or_else(|| order.clone()))
}
