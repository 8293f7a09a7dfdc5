//! The title and notes, and all that is kept only to be written again.

use std::collections::{HashMap, HashSet};

use super::{
    WifList,
    comments::Comments,
    document::{Document, Entry},
    names::normal,
    names::{DISPLAY_KEYS, OWN_SECTIONS, OWN_YARNS, section_of},
    palette::MOST_COLOURS,
    values::one_line,
};
use crate::{
    draft::{Metadata, Section, ThreadSet},
    formats::{Excerpt, Warning},
};

const MOST_NOTE_LINES: usize = 100_000;

/// `colour_numbers` are those of the file's table, which will be written without gaps.
pub fn read(
    document: &Document,
    colour_numbers: &[usize],
    warnings: &mut Vec<Warning>,
) -> Metadata {
    let title = document.get("TEXT", "Title").map(|entry| entry.value);
    let mut comments = Comments::read(document, title, warnings);
    let mut notes = notes(document, warnings);
    notes.append(&mut comments.credits);
    let mut sections = Vec::from_iter(kept_keys(document, "TEXT", |key| key != "TITLE"));
    for set in ThreadSet::BOTH {
        sections.extend(kept_keys(document, section_of(set), |key| {
            DISPLAY_KEYS.contains(&key)
        }));
    }
    sections.extend(foreign_sections(document, colour_numbers));
    comments.keep_in(&mut sections);
    Metadata {
        title: title.or(comments.title).unwrap_or_default().to_owned(),
        notes: notes.join("\n"),
        sections,
        ..Metadata::default()
    }
}

/// A line without a number carries on the note before it. A number that is passed over is a blank.
fn notes(document: &Document, warnings: &mut Vec<Warning>) -> Vec<String> {
    let mut lines = document.lines("NOTES");
    let mut numbered: Vec<(usize, &str)> = Vec::new();
    for (line, text) in lines.by_ref().take(MOST_NOTE_LINES) {
        let own =
            Entry::of(line, text).and_then(|entry| Some((entry.key.parse().ok()?, entry.value)));
        let carried_on = (numbered.last().map_or(1, |(number, _)| *number), text);
        numbered.push(
            own.filter(|(number, _)| *number <= MOST_NOTE_LINES)
                .unwrap_or(carried_on),
        );
    }
    if let Some((line, text)) = lines.next() {
        warnings.push(Warning::SkippedLines {
            line,
            text: Excerpt::of(text),
            list: WifList::Notes,
            most: MOST_NOTE_LINES,
            others: lines.count(),
        });
    }
    numbered.sort_by_key(|(number, _)| *number);
    let mut notes = Vec::new();
    let mut last_number = 0;
    for (number, text) in numbered.into_iter().filter(|(_, text)| !text.is_empty()) {
        let blanks = number.saturating_sub(last_number + 1);
        notes.resize(notes.len() + blanks, String::new());
        notes.push(text.to_owned());
        last_number = number;
    }
    notes
}

/// Some keys of one of the format's own sections, such as the author beside the title.
fn kept_keys(document: &Document, name: &str, is_kept: impl Fn(&str) -> bool) -> Option<Section> {
    let entries = document
        .entries(name)
        .filter(|entry| is_kept(&normal(entry.key)));
    let text: String = entries
        .filter(|entry| !entry.key.is_empty())
        .map(line_of)
        .collect();
    let name = name.to_owned();
    (!text.is_empty()).then_some(Section { name, text })
}

fn foreign_sections(document: &Document, colour_numbers: &[usize]) -> Vec<Section> {
    let places: HashMap<usize, usize> = colour_numbers.iter().copied().zip(1..).collect();
    let own_yarns = normal(OWN_YARNS);
    let mut seen = HashSet::from(OWN_SECTIONS);
    seen.insert(&own_yarns);
    let mut sections = Vec::new();
    for section in &document.sections {
        if section.key.is_empty() || !seen.insert(&section.key) {
            continue;
        }
        let tidy = |(line, text)| match Entry::of(line, text) {
            None => format!("{text}\n"),
            Some(entry) if entry.value.is_empty() => String::new(),
            Some(entry) if Section::is_yarn_list(section.name) => renumbered(entry, &places),
            Some(entry) => line_of(entry),
        };
        sections.push(Section {
            name: section.name.to_owned(),
            text: document.lines(&section.key).map(tidy).collect(),
        });
    }
    sections
}

/// A yarn under the number that its colour will have. One with no colour moves past the table.
fn renumbered(entry: Entry, places: &HashMap<usize, usize>) -> String {
    let Ok(number) = entry.key.parse::<usize>() else {
        return line_of(entry);
    };
    let spare = if number > places.len() {
        number
    } else {
        MOST_COLOURS + number
    };
    let key = places.get(&number).unwrap_or(&spare).to_string();
    line_of(Entry { key: &key, ..entry })
}

fn line_of(entry: Entry) -> String {
    format!("{}={}\n", entry.key, one_line(entry.value))
}
