//! The colour table, and the yarn of each thread.

use std::collections::BTreeMap;

use super::{
    WifList,
    document::{Document, Entry, warn_of_repeat},
    names::{COLOUR_TABLE, section_of},
    palette::{Labels, MOST_COLOURS},
    values,
};
use crate::{
    draft::{BySet, Colouring, Rgb, ThreadOrder, ThreadSet, Yarn},
    formats::{ReadError, Warning, WifFault},
    weave::Size,
};

pub struct ColourTable {
    levels: BTreeMap<usize, [f64; 3]>,
    low: f64,
    high: f64,
}

impl ColourTable {
    pub fn read(document: &Document, warnings: &mut Vec<Warning>) -> Result<Self, ReadError> {
        let mut levels = BTreeMap::new();
        let mut repeat = None;
        // Some programs write the table's rows inside [COLOR PALETTE].
        for entry in document
            .entries("COLOR PALETTE")
            .chain(document.entries(COLOUR_TABLE))
        {
            let Some((number, colour)) = entry
                .key
                .parse()
                .ok()
                .zip(triple(values::numbers(entry.value)))
            else {
                continue;
            };
            if levels
                .insert(number, colour)
                .is_some_and(|earlier| earlier != colour)
            {
                repeat.get_or_insert(entry);
            }
            if levels.len() > MOST_COLOURS {
                return Err(entry.error(WifFault::TooManyColours));
            }
        }
        warn_of_repeat(repeat, COLOUR_TABLE, warnings);
        let all = || levels.values().flatten().copied();
        let (low, high) = declared_range(document).unwrap_or_else(|| {
            let brightest = all().fold(0.0, f64::max);
            let holds_all = |highest: &u16| brightest <= f64::from(*highest);
            let highest = [255, 999].into_iter().find(holds_all).unwrap_or(u16::MAX);
            if !levels.is_empty() {
                warnings.push(Warning::RangeAssumed { highest });
            }
            (0.0, f64::from(highest))
        });
        if all().any(|level| !(low..=high).contains(&level)) {
            warnings.push(Warning::ColoursOutOfRange);
        }
        Ok(Self { levels, low, high })
    }

    /// Each colour with its number in the file, in their order.
    pub fn colours(&self) -> impl Iterator<Item = (usize, Rgb)> {
        self.levels
            .iter()
            .map(|(number, levels)| (*number, self.scaled(*levels)))
    }

    pub fn threads(
        &self,
        document: &Document,
        size: Size,
        warnings: &mut Vec<Warning>,
    ) -> BySet<ThreadOrder> {
        let labels = Labels::read(document);
        BySet::from_fn(|set| self.order(document, &labels, set, set.threads_in(size), warnings))
    }

    fn order(
        &self,
        document: &Document,
        labels: &Labels,
        set: ThreadSet,
        threads: usize,
        warnings: &mut Vec<Warning>,
    ) -> ThreadOrder {
        let default_entry = document.get(section_of(set), "Color");
        let default = default_entry.and_then(|entry| self.yarn(entry, labels));
        if let Some(Entry { line, .. }) = default_entry
            && default.is_none()
        {
            warnings.push(Warning::UnknownDefaultColour { line, set });
        }

        let mut entries = document.numbered(WifList::Colours(set), Size::MAX_SIDE, warnings);
        entries.resize(threads, None);
        let mut unknown_line = None;
        let mut is_any_missing = false;
        let shown = Colouring::default()[set].get(0);
        let order = ThreadOrder::from_fn(threads, |thread| {
            let own = entries[thread].and_then(|entry| self.yarn(entry, labels));
            if own.is_none() {
                unknown_line = unknown_line.or(entries[thread].map(|entry| entry.line));
                is_any_missing |= default.is_none();
            }
            (
                own.or_else(|| default.clone()).unwrap_or(Yarn::of(shown)),
                None,
            )
        });
        warnings.extend(unknown_line.map(|line| Warning::UnknownColour { line, set }));
        if is_any_missing {
            warnings.push(Warning::NoColour { set, shown });
        }
        order.shortest()
    }

    /// A value is an index, perhaps followed by the colour itself.
    fn yarn(&self, entry: Entry, labels: &Labels) -> Option<Yarn> {
        let number = values::count(entry.value).filter(|number| self.levels.contains_key(number));
        let listed = number.map(|number| self.levels[&number]);
        let levels = listed.or_else(|| triple(values::numbers(entry.value).skip(1)))?;
        Some(labels.yarn(number, self.scaled(levels)))
    }

    fn scaled(&self, levels: [f64; 3]) -> Rgb {
        let share = |level: f64| (level - self.low) / (self.high - self.low);
        Rgb(levels.map(|level| (share(level) * 255.0).round() as u8))
    }
}

fn declared_range(document: &Document) -> Option<(f64, f64)> {
    let range = document.get("COLOR PALETTE", "Range").and_then(|entry| {
        let mut bounds = values::numbers(entry.value);
        bounds
            .next()
            .zip(bounds.next())
            .filter(|(low, high)| low < high)
    });
    let is_percent = |key| {
        let unit = document
            .get("COLOR PALETTE", key)
            .map(|entry| entry.value.to_lowercase());
        unit.is_some_and(|unit| unit.starts_with("percent") || unit.starts_with('%'))
    };
    range.or_else(|| {
        ["Unit", "Units"]
            .into_iter()
            .any(is_percent)
            .then_some((0.0, 100.0))
    })
}

fn triple(mut numbers: impl Iterator<Item = f64>) -> Option<[f64; 3]> {
    Some([numbers.next()?, numbers.next()?, numbers.next()?])
}
