//! The title and notes, and all that is kept only to be written again.

use std::collections::HashSet;

use super::{
    WifList,
    document::{Document, Entry, normal},
    names::OWN_SECTIONS,
};
use crate::{
    draft::{Metadata, Section},
    formats::Warning,
};

const MOST_NOTE_LINES: usize = 100_000;

pub fn read(document: &Document, warnings: &mut Vec<Warning>) -> Metadata {
    let value = |entry: Option<Entry>| entry.map_or("", |entry| entry.value).to_owned();
    let notes = document.numbered(WifList::Notes, MOST_NOTE_LINES, warnings);
    let notes: Vec<_> = notes.into_iter().map(value).collect();
    let mut sections = Vec::from_iter(credits(document));
    sections.extend(foreign_sections(document));
    Metadata {
        title: value(document.get("TEXT", "Title")),
        notes: notes.join("\n"),
        sections,
        ..Metadata::default()
    }
}

/// The author, and whatever else stands beside the title.
fn credits(document: &Document) -> Option<Section> {
    let entries = document.entries("TEXT");
    let others = entries.filter(|entry| normal(entry.key) != "TITLE");
    let text: String = others.map(line_of).collect();
    let name = "TEXT".to_owned();
    (!text.is_empty()).then_some(Section { name, text })
}

fn foreign_sections(document: &Document) -> Vec<Section> {
    let tidy = |(line, text)| Entry::of(line, text).map_or_else(|| format!("{text}\n"), line_of);
    let mut seen = HashSet::from(OWN_SECTIONS);
    let mut sections = Vec::new();
    for section in &document.sections {
        if !section.key.is_empty() && seen.insert(&section.key) {
            sections.push(Section {
                name: section.name.to_owned(),
                text: document.lines(&section.key).map(tidy).collect(),
            });
        }
    }
    sections
}

fn line_of(entry: Entry) -> String {
    format!("{}={}\n", entry.key, entry.value)
}
