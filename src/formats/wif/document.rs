//! The INI layer. Sections stay slices of the text, so memory does not grow with its lines.

use super::{WifList, names::OWN_SECTIONS};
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
        .any(|name| OWN_SECTIONS.contains(&normal(name).as_str()))
}

fn heading(line: &str) -> Option<&str> {
    let rest = line.trim_start_matches(is_blank).strip_prefix('[')?;
    Some(rest.split_once(']').map_or(rest, |(name, _)| name).trim())
}

/// Case and spacing never matter in a name.
pub fn normal(name: &str) -> String {
    let words: Vec<_> = name.split_whitespace().collect();
    words.join(" ").to_ascii_uppercase()
}

impl<'a> RawSection<'a> {
    pub fn new(name: &'a str, first_line: usize, body: &'a str) -> Self {
        Self {
            key: normal(name),
            name,
            first_line,
            body,
        }
    }
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self, ReadError> {
        let mut sections: Vec<RawSection> = Vec::new();
        let mut rest = text;
        let mut number = 1;
        while !rest.is_empty() {
            let (line, after) = split_line(rest);
            if let Some(name) = heading(line) {
                if sections.len() == MOST_SECTIONS {
                    return Err(ReadError::Wif {
                        line: number,
                        fault: WifFault::TooManySections,
                    });
                }
                if let Some(open) = sections.last_mut() {
                    open.body = &open.body[..open.body.len() - rest.len()];
                }
                sections.push(RawSection::new(name, number + 1, after));
            }
            rest = after;
            number += 1;
        }
        Ok(Self { sections })
    }

    /// The lines of every section with this name, without blanks and comments.
    pub fn lines(&self, section: &str) -> impl Iterator<Item = (usize, &'a str)> {
        let parts = self.sections.iter().filter(move |part| part.key == section);
        let all = parts.flat_map(|part| lines(part.body, part.first_line));
        all.map(|(number, line)| (number, line.trim_matches(is_blank)))
            .filter(|(_, line)| !line.is_empty() && !line.starts_with(';'))
    }

    /// The entries that have a value.
    pub fn entries(&self, section: &str) -> impl Iterator<Item = Entry<'a>> {
        self.lines(section)
            .filter_map(|(line, text)| Entry::of(line, text))
            .filter(|entry| !entry.value.is_empty())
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
        let mut entries = Vec::new();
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
                    entries[number - 1] = entry;
                }
                _ => {
                    skipped += 1;
                    first_skipped.get_or_insert((line, text));
                }
            }
        }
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
