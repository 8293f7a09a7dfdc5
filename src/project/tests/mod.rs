mod entries;
mod steps;
mod sums;
mod yarns;

use std::rc::Rc;

use super::{figures::Figures, units::*, *};
use crate::draft::{
    BySet, Draft, ThreadSet,
    ThreadSet::{Warp, Weft},
    UnitSystem,
    UnitSystem::{Imperial, Metric},
    tests::{any_loom, loom, order, towel},
};
use crate::weave::naive::seeded;

fn sheet_of(draft: &Draft) -> Sheet {
    Sheet::new(draft, &Structure::of(draft))
}

fn enter(draft: &Draft, field: Field, text: &str, units: UnitSystem) -> Result<Draft, InputError> {
    let mut changed = draft.clone();
    match field.read(text, draft, &sheet_of(draft), units)? {
        Revision::Settings(settings) => changed.metadata.project = settings,
        Revision::Threads(threads) => changed.threads = threads,
    }
    Ok(changed)
}

fn filled(draft: Draft, units: UnitSystem, entries: &[(Field, &str)]) -> Draft {
    let with_entry = |draft, &(field, text)| enter(&draft, field, text, units).unwrap();
    entries.iter().fold(draft, with_entry)
}

/// With no hems, losses or waste.
fn lossless(draft: Draft) -> Draft {
    let fields = [
        Field::Hem,
        Field::LoomWaste,
        Field::TakeUp(Warp),
        Field::TakeUp(Weft),
        Field::Shrinkage(Warp),
        Field::Shrinkage(Weft),
    ];
    filled(draft, Metric, &fields.map(|field| (field, "0")))
}

fn striped(mut draft: Draft, set: ThreadSet, colours: &str) -> Draft {
    draft.threads[set] = draft.threads[set].coloured(&order(colours));
    draft
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not {expected}"
    );
}

/// Every figure of the sheet, with its sum.
fn all_words(sheet: &Sheet, units: UnitSystem) -> Vec<figures::Figure> {
    let figures = Figures { sheet, units };
    let needs = BySet::from_fn(|set| sheet.quantities(set));
    let mut all = Vec::from(figures.sizes());
    all.extend([figures.sleying(), figures.suggested_sett()]);
    all.extend(figures.heddles());
    for (index, material) in sheet.materials.iter().enumerate() {
        all.extend(
            ThreadSet::BOTH.map(|set| figures.yarn_in(set, needs[set][index], Some(material))),
        );
        all.push(figures.yarn_in_both(needs.warp[index], needs.weft[index]));
    }
    all
}
