use std::collections::HashMap;

use super::{
    document::{Document, Entry},
    values,
};
use crate::{
    draft::{ColourOrder, Colouring, Rgb, ThreadSet},
    weave::Size,
};

pub fn read(document: &Document, size: Size, warnings: &mut Vec<String>) -> Colouring {
    let palette = Palette::read(document, warnings);
    let mut colouring = Colouring::default();
    for yarn in ThreadSet::BOTH {
        let (section, threads) = (yarn.name().to_ascii_uppercase(), yarn.threads_in(size));
        let (name, stand_in) = (yarn.name().to_lowercase(), colouring[yarn].get(0));
        let default_entry = document.get(&section, "COLOR");
        let default = default_entry.and_then(|entry| palette.colour(entry));
        if let Some(entry) = default_entry.filter(|_| default.is_none()) {
            warnings.push(format!(
                "Line {}: the {name}'s default colour is not in the colour table.",
                entry.line
            ));
        }

        let entries = document.numbered(&format!("{section} COLORS"), Size::MAX_SIDE, warnings);
        let own_entry = |thread: usize| entries.get(thread).copied().flatten();
        if let Some(entry) = (0..threads)
            .filter_map(own_entry)
            .find(|entry| palette.colour(*entry).is_none())
        {
            warnings.push(format!(
                "Line {}: a {name} colour is not in the colour table, so the default was used.",
                entry.line
            ));
        }
        let colour = |thread: usize| {
            own_entry(thread)
                .and_then(|entry| palette.colour(entry))
                .or(default)
        };
        if (0..threads).any(|thread| colour(thread).is_none()) {
            warnings.push(format!(
                "Some {name} threads have no colour in the file, so they are shown in {}.",
                stand_in.nearest_name()
            ));
        }
        colouring[yarn] =
            ColourOrder::from_fn(threads, |thread| colour(thread).unwrap_or(stand_in)).shortest();
    }
    colouring
}

struct Palette {
    table: HashMap<usize, [f64; 3]>,
    low: f64,
    high: f64,
}

impl Palette {
    fn read(document: &Document, warnings: &mut Vec<String>) -> Self {
        // Some programs write the table's rows inside [COLOR PALETTE].
        let rows = document
            .entries("COLOR PALETTE")
            .chain(document.entries("COLOR TABLE"));
        let table: HashMap<usize, [f64; 3]> = rows
            .filter_map(|entry| {
                Some((
                    entry.key.parse().ok()?,
                    triple(values::numbers(entry.value))?,
                ))
            })
            .collect();
        let range = document.get("COLOR PALETTE", "RANGE").and_then(|entry| {
            let mut bounds = values::numbers(entry.value);
            bounds
                .next()
                .zip(bounds.next())
                .filter(|(low, high)| low < high)
        });
        let (low, high) = range.unwrap_or_else(|| {
            let brightest = table.values().flatten().copied().fold(0.0, f64::max);
            let high = [255.0, 999.0]
                .into_iter()
                .find(|high| brightest <= *high)
                .unwrap_or(65_535.0);
            if !table.is_empty() {
                warnings.push(format!(
                    "The colours have no range, so 0 to {high} was assumed."
                ));
            }
            (0.0, high)
        });
        if table
            .values()
            .flatten()
            .any(|channel| !(low..=high).contains(channel))
        {
            warnings
                .push("Some colours lie outside the file's own range, so the nearest inside it were used.".to_owned());
        }
        Self { table, low, high }
    }

    /// A value is an index, perhaps followed by the colour itself.
    fn colour(&self, entry: Entry) -> Option<Rgb> {
        let listed = values::count(entry.value).and_then(|index| self.table.get(&index).copied());
        let channels = listed.or_else(|| triple(values::numbers(entry.value).skip(1)))?;
        Some(Rgb(channels.map(|channel| {
            ((channel - self.low) / (self.high - self.low) * 255.0).round() as u8
        })))
    }
}

fn triple(mut numbers: impl Iterator<Item = f64>) -> Option<[f64; 3]> {
    Some([numbers.next()?, numbers.next()?, numbers.next()?])
}
