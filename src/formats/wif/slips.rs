//! Faults of the text itself, which would change a draft without a word if they were let pass.

use super::{
    document::{Document, Entry, RawSection, warn_of_repeat},
    names::normal,
    names::{OWN_SECTIONS, READ_KEYS},
    values,
};
use crate::formats::{Excerpt, ReadError, Warning, WifFault};

pub fn check(document: &Document, warnings: &mut Vec<Warning>) -> Result<(), ReadError> {
    for section in &document.sections {
        if let Some((line, text)) = run_together(section) {
            let fault = WifFault::RunTogether(Excerpt::of(text));
            return Err(ReadError::Wif { line, fault });
        }
    }
    for (section, keys) in READ_KEYS {
        let repeat = keys
            .iter()
            .find_map(|key| disagreement(document, section, key));
        warn_of_repeat(repeat, section, warnings);
    }
    Ok(())
}

/// The first entry under a key that differs from an earlier one.
fn disagreement<'a>(document: &Document<'a>, section: &str, key: &str) -> Option<Entry<'a>> {
    let mut entries = document
        .entries(section)
        .filter(|entry| normal(entry.key) == key);
    let first = entries.next()?;
    entries.find(|entry| !values::agree(first.value, entry.value))
}

/// The first line that has lost its line breaks, such as `1=12=2` or `Shafts=4Treadles=4`.
fn run_together<'a>(section: &RawSection<'a>) -> Option<(usize, &'a str)> {
    let name = section.key.as_str();
    if !OWN_SECTIONS.contains(&name) || matches!(name, "TEXT" | "NOTES") {
        return None;
    }
    let (line, after_heading) = section.after_heading();
    if starts_with_entry(after_heading) || has_heading(after_heading) {
        return Some((line, after_heading));
    }
    section.lines().find(|&(line, text)| {
        let Some(entry) = Entry::of(line, text).filter(|_| !text.starts_with(';')) else {
            return false;
        };
        let value = entry.value.split(';').next().unwrap_or("");
        starts_with_entry(value) || has_heading(value) || ends_in_key(name, value)
    })
}

/// Whether nothing but numbers come before an `=`.
fn starts_with_entry(text: &str) -> bool {
    let is_numeric = |mark: char| mark.is_ascii_digit() || ",. \t".contains(mark);
    let before = text.split_once('=').map(|(before, _)| before.trim());
    before.is_some_and(|before| !before.is_empty() && before.chars().all(is_numeric))
}

fn has_heading(text: &str) -> bool {
    let uncommented = text.split(';').next().unwrap_or("");
    let mut names = uncommented
        .split('[')
        .skip(1)
        .filter_map(|rest| rest.split_once(']'));
    names.any(|(name, _)| OWN_SECTIONS.contains(&normal(name).as_str()))
}

/// Whether one of the section's keys comes before an `=`, with only a value before that.
fn ends_in_key(section: &str, value: &str) -> bool {
    let Some((before, _)) = value.split_once('=') else {
        return false;
    };
    let before = normal(before);
    let is_next_key = |key: &&str| {
        before
            .strip_suffix(key)
            .is_some_and(|value| !value.trim().contains([' ', '(']))
    };
    READ_KEYS
        .iter()
        .any(|(name, keys)| *name == section && keys.iter().any(is_next_key))
}
