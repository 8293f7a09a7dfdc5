//! The INI layer. Sections stay slices of the text, so memory does not grow with its lines.

use super::{
    WifList,
    names::{OWN_SECTIONS, is_gap, normal},
    values,
};
use crate::formats::{
    Excerpt, ReadError, Warning, WifFault,
    decode::{is_blank, lines, split_line},
};

const MOST_SECTIONS: usize = 2_000;

pub struct Document<'a> {
    pub sections: Vec<RawSection<'a>>,
}

pub struct RawSection<'a> {
    /// In capitals, with single spaces.
    pub key: String,
    pub name: &'a str,
    /// What follows the heading on its line.
    remark: &'a str,
    first_line: usize,
    body: &'a str,
}

/// A line of the form `key=value`.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub line: usize,
    pub key: &'a str,
    pub value: &'a str,
}

pub fn is_wif(text: &str) -> bool {
    lines(text, 1)
        .filter_map(|(_, line)| heading(line))
        .any(|(name, _)| OWN_SECTIONS.contains(&normal(name).as_str()))
}

/// The name in a heading, and what follows it.
fn heading(line: &str) -> Option<(&str, &str)> {
    let rest = line.trim_start_matches(is_blank).strip_prefix('[')?;
    let (name, remark) = rest.split_once(']').unwrap_or((rest, ""));
    Some((name.trim_matches(is_gap), remark))
}

/// Says that a key has come again with another value, if there is such an entry.
pub fn warn_of_repeat(entry: Option<Entry>, section: &str, warnings: &mut Vec<Warning>) {
    warnings.extend(entry.map(|entry| Warning::RepeatedKey {
        line: entry.line,
        key: Excerpt::of(entry.key),
        section: Excerpt::of(section),
    }));
}

impl<'a> RawSection<'a> {
    pub fn new(name: &'a str, first_line: usize, body: &'a str) -> Self {
        Self {
            key: normal(name),
            name,
            remark: "",
            first_line,
            body,
        }
    }

    /// The number of the heading's line, and what follows the heading there.
    pub fn after_heading(&self) -> (usize, &'a str) {
        (self.first_line - 1, self.remark)
    }

    /// Its lines that are not blank, comments included.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let all = lines(self.body, self.first_line);
        all.map(|(number, line)| (number, line.trim_matches(is_blank)))
            .filter(|(_, line)| !line.is_empty())
    }

    /// The entries that have a value.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'a>> + use<'a> {
        let lines = self.lines().filter(|(_, text)| !text.starts_with(';'));
        lines
            .filter_map(|(line, text)| Entry::of(line, text))
            .filter(|entry| !entry.value.is_empty())
    }
}

impl<'a> Document<'a> {
    pub fn of(sections: Vec<RawSection<'a>>) -> Self {
        Self { sections }
    }

    /// Whatever comes before the first heading is a section without a name.
    pub fn parse(text: &'a str) -> Result<Self, ReadError> {
        let mut sections = vec![RawSection::new("", 1, text)];
        let mut rest = text;
        let mut number = 1;
        while !rest.is_empty() {
            let (line, after) = split_line(rest);
            if let Some((name, remark)) = heading(line) {
                if sections.len() > MOST_SECTIONS {
                    return Err(ReadError::Wif {
                        line: number,
                        fault: WifFault::TooManySections,
                    });
                }
                if let Some(open) = sections.last_mut() {
                    open.body = &open.body[..open.body.len() - rest.len()];
                }
                let section = RawSection::new(name, number + 1, after);
                sections.push(RawSection { remark, ..section });
            }
            rest = after;
            number += 1;
        }
        Ok(Self { sections })
    }

    /// The lines of every section with this name, without blanks and comments.
    pub fn lines(&self, section: &str) -> impl Iterator<Item = (usize, &'a str)> {
        let parts = self.sections.iter().filter(move |part| part.key == section);
        parts
            .flat_map(RawSection::lines)
            .filter(|(_, line)| !line.starts_with(';'))
    }

    /// The entries that have a value.
    pub fn entries(&self, section: &str) -> impl Iterator<Item = Entry<'a>> {
        let parts = self.sections.iter().filter(move |part| part.key == section);
        parts.flat_map(RawSection::entries)
    }

    /// The last entry with a key.
    pub fn get(&self, section: &str, key: &str) -> Option<Entry<'a>> {
        self.entries(section)
            .filter(|entry| normal(entry.key).eq_ignore_ascii_case(key))
            .last()
    }

    /// The entries of a list, by index from 0. Keys past `most` are left out.
    pub fn numbered(
        &self,
        list: WifList,
        most: usize,
        warnings: &mut Vec<Warning>,
    ) -> Vec<Option<Entry<'a>>> {
        let mut entries: Vec<Option<Entry>> = Vec::new();
        let mut repeat = None;
        let mut skipped = 0;
        let mut first_skipped = None;
        for (line, text) in self.lines(&list.to_string()) {
            let entry = Entry::of(line, text);
            if entry.is_some_and(|entry| entry.value.is_empty()) {
                continue;
            }
            match entry.and_then(|entry| entry.key.parse().ok()) {
                Some(number) if (1..=most).contains(&number) => {
                    entries.resize(entries.len().max(number), None);
                    let earlier = std::mem::replace(&mut entries[number - 1], entry);
                    if earlier
                        .zip(entry)
                        .is_some_and(|(old, new)| !values::agree(old.value, new.value))
                    {
                        repeat = repeat.or(entry);
                    }
                }
                _ => {
                    skipped += 1;
                    first_skipped.get_or_insert((line, text));
                }
            }
        }
        warn_of_repeat(repeat, &list.to_string(), warnings);
        if let Some((line, text)) = first_skipped {
            warnings.push(Warning::SkippedLines {
                line,
                text: Excerpt::of(text),
                list,
                most,
                others: skipped - 1,
            });
        }
        entries
    }
}

impl<'a> Entry<'a> {
    pub fn of(line: usize, text: &'a str) -> Option<Self> {
        text.split_once('=').map(|(key, value)| Self {
            line,
            key: key.trim(),
            value: value.trim(),
        })
    }

    pub fn error(self, fault: WifFault) -> ReadError {
        let line = self.line;
        ReadError::Wif { line, fault }
    }
}
