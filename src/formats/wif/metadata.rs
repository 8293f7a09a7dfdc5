//! The title and notes, and all that is kept only to be written again.

use super::{
    OWN_SECTIONS,
    document::{Document, Entry, normal},
    values,
};
use crate::draft::{Metadata, Section};

const MOST_NOTE_LINES: usize = 100_000;

pub fn read(document: &Document, warnings: &mut Vec<String>) -> Metadata {
    let notes = document.numbered("NOTES", MOST_NOTE_LINES, warnings);
    let mut sections = vec![
        credits(document),
        yarn_sizes(document, "WARP"),
        yarn_sizes(document, "WEFT"),
    ];
    sections.retain(|section| !section.text.is_empty());
    for (index, raw) in document.sections.iter().enumerate() {
        let is_first = document.sections[..index]
            .iter()
            .all(|earlier| earlier.key != raw.key);
        if is_first && !raw.key.is_empty() && !OWN_SECTIONS.contains(&raw.key.as_str()) {
            let tidy = |line| {
                Entry::of(line).map_or(format!("{}\n", line.1), |entry| {
                    format!("{}={}\n", entry.key, entry.value)
                })
            };
            sections.push(Section {
                name: raw.name.to_owned(),
                text: document.lines(&raw.key).map(tidy).collect(),
            });
        }
    }
    Metadata {
        title: document
            .get("TEXT", "TITLE")
            .map(|entry| entry.value.to_owned())
            .unwrap_or_default(),
        notes: notes
            .iter()
            .map(|line| line.map_or("", |line| line.value))
            .collect::<Vec<_>>()
            .join("\n"),
        sections,
    }
}

fn credits(document: &Document) -> Section {
    let others = document
        .entries("TEXT")
        .filter(|entry| normal(entry.key) != "TITLE");
    Section {
        name: "TEXT".to_owned(),
        text: others
            .map(|entry| format!("{}={}\n", entry.key, entry.value))
            .collect(),
    }
}

fn yarn_sizes(document: &Document, name: &str) -> Section {
    let line = |key: &str| {
        document
            .get(name, &key.to_ascii_uppercase())
            .map(|entry| format!("{key}={}\n", values::first_word(entry.value)))
    };
    let text: String = ["Units", "Spacing", "Thickness"]
        .into_iter()
        .filter_map(line)
        .collect();
    // The writer supplies these units itself, so alone they say nothing.
    Section {
        name: name.to_owned(),
        text: if text.eq_ignore_ascii_case("Units=Centimeters\n") {
            String::new()
        } else {
            text
        },
    }
}
