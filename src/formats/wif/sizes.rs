//! Reads the thickness and spacing of each thread, and their unit.

use super::{
    Measure, WifList,
    document::{Document, Entry, RawSection},
    names::normal,
    names::{DISPLAY_KEYS, section_of},
    values,
};
use crate::{
    draft::{BySet, Draft, Length, Repeating, Section, ThreadOrder, ThreadSet, Unit, Yarn},
    formats::{Excerpt, Warning},
};

type Lengths = Repeating<Option<Length>>;

/// Moves into the threads the sizes that stored version 1 kept as sections of text.
///
/// If some of that text gives no thread a size, the sections stay too, as private ones.
pub fn adopt_kept_sizes(mut draft: Draft) -> Draft {
    let mut kept = Vec::new();
    for section in std::mem::take(&mut draft.metadata.sections) {
        if !holds_sizes(&section) {
            draft.metadata.sections.push(section);
            continue;
        }
        let is_for_display = |line: &&str| {
            Entry::of(0, line)
                .is_some_and(|entry| DISPLAY_KEYS.contains(&normal(entry.key).as_str()))
        };
        let (display, sizes): (String, String) =
            section.text.split_inclusive('\n').partition(is_for_display);
        let part = |text: String| {
            let name = section.name.clone();
            (!text.is_empty()).then_some(Section { name, text })
        };
        draft.metadata.sections.extend(part(display));
        kept.extend(part(sizes));
    }
    if kept.is_empty() {
        return draft;
    }
    let raw = kept
        .iter()
        .map(|kept| RawSection::new(&kept.name, 1, &kept.text));
    let document = Document::of(raw.collect());
    let mut warnings = Vec::new();
    read_into(&mut draft, &document, &mut warnings);
    if !warnings.is_empty() {
        let private = |section: Section| Section {
            name: format!("PRIVATE WeaveAtlas {}", section.name),
            ..section
        };
        let sections = &mut draft.metadata.sections;
        sections.extend(kept.into_iter().map(private));
    }
    draft
}

fn holds_sizes(section: &Section) -> bool {
    let name = normal(&section.name);
    ThreadSet::BOTH.into_iter().any(|set| {
        let lists = Measure::BOTH.map(|measure| WifList::Sizes(set, measure).to_string());
        name == section_of(set) || lists.contains(&name)
    })
}

pub fn read_into(draft: &mut Draft, document: &Document, warnings: &mut Vec<Warning>) {
    let declared = BySet::from_fn(|set| declared_unit(document, set, warnings));
    let units = BySet {
        warp: declared.warp.or(declared.weft).unwrap_or_default(),
        weft: declared.weft.or(declared.warp).unwrap_or_default(),
    };
    let mut has_sizes = BySet::from_fn(|_| false);
    for set in ThreadSet::BOTH {
        let threads = set.threads_in(draft.size());
        let mut read = |measure| lengths(document, set, measure, threads, units[set], warnings);
        let spacings = read(Measure::Spacing);
        let thicknesses = read(Measure::Thickness);
        has_sizes[set] = spacings.items() != [None] || thicknesses.items() != [None];
        if has_sizes[set] {
            draft.threads[set] = sized(&draft.threads[set], &spacings, &thicknesses);
        }
    }
    draft.metadata.unit = match (has_sizes.warp, has_sizes.weft) {
        // A draft has one unit, and any number of inches is an exact decimal in centimetres.
        (true, true) if units.warp != units.weft => Unit::Centimetres,
        (false, true) => units.weft,
        _ => units.warp,
    };
}

fn declared_unit(document: &Document, set: ThreadSet, warnings: &mut Vec<Warning>) -> Option<Unit> {
    let entry = document.get(section_of(set), "Units")?;
    match values::first_word(entry.value).to_lowercase().as_str() {
        "centimeters" | "centimetres" | "cm" | "metric" => Some(Unit::Centimetres),
        "millimeters" | "millimetres" | "mm" => Some(Unit::Millimetres),
        "inches" | "inch" | "in" | "english" | "imperial" => Some(Unit::Inches),
        "decipoints" => Some(Unit::Decipoints),
        "" => None,
        _ => {
            warnings.push(Warning::UnknownUnit {
                line: entry.line,
                text: Excerpt::of(entry.value),
            });
            None
        }
    }
}

/// Each thread's own size, or else the default, in the shortest repeat.
fn lengths(
    document: &Document,
    set: ThreadSet,
    measure: Measure,
    threads: usize,
    unit: Unit,
    warnings: &mut Vec<Warning>,
) -> Lengths {
    let default = document.get(section_of(set), measure.key());
    let mut entries = document.numbered(WifList::Sizes(set, measure), threads, warnings);
    entries.resize(threads, None);
    let length = |entry: Entry| {
        let is_default =
            default.is_some_and(|default| default.line == entry.line && default.key == entry.key);
        let real = if is_default {
            values::lone_real
        } else {
            values::real
        };
        Length::new(real(entry.value)?, unit)
    };

    // Programs write 0 for a size that they do not know.
    let is_blank = |value: &str| value.starts_with(';') || values::real(value) == Some(0.0);
    let mut given = default.iter().chain(entries.iter().flatten());
    if let Some(entry) = given.find(|entry| length(**entry).is_none() && !is_blank(entry.value)) {
        warnings.push(Warning::ImpossibleSize {
            line: entry.line,
            text: Excerpt::of(entry.value),
        });
    }
    let default = default.and_then(length);
    Repeating::from_fn(threads, |thread| {
        entries[thread].and_then(length).or(default)
    })
    .shortest()
}

fn sized(order: &ThreadOrder, spacings: &Lengths, thicknesses: &Lengths) -> ThreadOrder {
    let length = spacings.common_length(thicknesses.common_length(order.length()));
    ThreadOrder::from_fn(length, |thread| {
        let yarn = order.yarn(thread);
        let yarn = Yarn {
            thickness: thicknesses.get(thread).or(yarn.thickness),
            ..yarn.clone()
        };
        (yarn, spacings.get(thread).or(order.spacing(thread)))
    })
}
