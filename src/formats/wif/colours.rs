//! The colour of each thread.

use std::collections::HashMap;

use super::{
    WifList,
    document::{Document, Entry},
    names::section_of,
    values,
};
use crate::{
    draft::{BySet, ColourOrder, Colouring, Rgb, ThreadSet},
    formats::Warning,
    weave::Size,
};

pub fn read(document: &Document, size: Size, warnings: &mut Vec<Warning>) -> Colouring {
    let palette = Palette::read(document, warnings);
    BySet::from_fn(|set| read_order(document, &palette, set, set.threads_in(size), warnings))
}

fn read_order(
    document: &Document,
    palette: &Palette,
    set: ThreadSet,
    threads: usize,
    warnings: &mut Vec<Warning>,
) -> ColourOrder {
    let default_entry = document.get(section_of(set), "Color");
    let default = default_entry.and_then(|entry| palette.colour(entry));
    if let Some(Entry { line, .. }) = default_entry
        && default.is_none()
    {
        warnings.push(Warning::UnknownDefaultColour { line, set });
    }

    let mut entries = document.numbered(WifList::Colours(set), Size::MAX_SIDE, warnings);
    entries.resize(threads, None);
    let is_unknown = |entry: &Entry| palette.colour(*entry).is_none();
    if let Some(Entry { line, .. }) = entries.iter().flatten().copied().find(is_unknown) {
        warnings.push(Warning::UnknownColour { line, set });
    }

    let colour = |entry: Option<Entry>| entry.and_then(|entry| palette.colour(entry)).or(default);
    let colours: Vec<_> = entries.into_iter().map(colour).collect();
    let shown = Colouring::default()[set].get(0);
    if colours.contains(&None) {
        warnings.push(Warning::NoColour { set, shown });
    }
    ColourOrder::from_fn(threads, |thread| colours[thread].unwrap_or(shown)).shortest()
}

struct Palette {
    table: HashMap<usize, [f64; 3]>,
    low: f64,
    high: f64,
}

impl Palette {
    fn read(document: &Document, warnings: &mut Vec<Warning>) -> Self {
        let row = |entry: Entry| {
            entry
                .key
                .parse()
                .ok()
                .zip(triple(values::numbers(entry.value)))
        };
        // Some programs write the table's rows inside [COLOR PALETTE].
        let table: HashMap<usize, [f64; 3]> = document
            .entries("COLOR PALETTE")
            .chain(document.entries("COLOR TABLE"))
            .filter_map(row)
            .collect();
        let levels = || table.values().flatten().copied();
        let (low, high) = declared_range(document).unwrap_or_else(|| {
            let brightest = levels().fold(0.0, f64::max);
            let holds_all = |highest: &u16| brightest <= f64::from(*highest);
            let highest = [255, 999].into_iter().find(holds_all).unwrap_or(u16::MAX);
            if !table.is_empty() {
                warnings.push(Warning::RangeAssumed { highest });
            }
            (0.0, f64::from(highest))
        });
        if levels().any(|level| !(low..=high).contains(&level)) {
            warnings.push(Warning::ColoursOutOfRange);
        }
        Self { table, low, high }
    }

    /// A value is an index, perhaps followed by the colour itself.
    fn colour(&self, entry: Entry) -> Option<Rgb> {
        let listed = values::count(entry.value).and_then(|index| self.table.get(&index).copied());
        let levels = listed.or_else(|| triple(values::numbers(entry.value).skip(1)))?;
        let share = |level: f64| (level - self.low) / (self.high - self.low);
        Some(Rgb(levels.map(|level| (share(level) * 255.0).round() as u8)))
    }
}

fn declared_range(document: &Document) -> Option<(f64, f64)> {
    let mut bounds = values::numbers(document.get("COLOR PALETTE", "Range")?.value);
    let low = bounds.next()?;
    let high = bounds.next()?;
    (low < high).then_some((low, high))
}

fn triple(mut numbers: impl Iterator<Item = f64>) -> Option<[f64; 3]> {
    Some([numbers.next()?, numbers.next()?, numbers.next()?])
}
