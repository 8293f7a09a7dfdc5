//! The INI layer. Sections stay slices of the text, so memory does not grow with the number of lines.

use super::OWN_SECTIONS;
use crate::formats::{
    ReadError,
    decode::{is_blank, lines, split_line},
    error::excerpt,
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
    name.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .to_ascii_uppercase()
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self, ReadError> {
        let mut sections: Vec<RawSection> = Vec::new();
        let (mut rest, mut number) = (text, 1);
        while !rest.is_empty() {
            let (line, after) = split_line(rest);
            if let Some(name) = heading(line) {
                if sections.len() == MOST_SECTIONS {
                    return Err(ReadError::on_line(
                        number,
                        "there are more than 2,000 sections",
                    ));
                }
                if let Some(open) = sections.last_mut() {
                    open.body = &open.body[..open.body.len() - rest.len()];
                }
                sections.push(RawSection {
                    key: normal(name),
                    name,
                    first_line: number + 1,
                    body: after,
                });
            }
            (rest, number) = (after, number + 1);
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
            .filter_map(Entry::of)
            .filter(|entry| !entry.value.is_empty())
    }

    /// The last entry with a key, which is given in capitals.
    pub fn get(&self, section: &str, key: &str) -> Option<Entry<'a>> {
        self.entries(section)
            .filter(|entry| normal(entry.key) == key)
            .last()
    }

    /// The entries of a section whose keys count from 1, by index from 0. Keys past `most` are left out.
    pub fn numbered(
        &self,
        section: &str,
        most: usize,
        warnings: &mut Vec<String>,
    ) -> Vec<Option<Entry<'a>>> {
        let (mut list, mut skipped, mut first_skipped) = (Vec::new(), 0, None);
        for line in self.lines(section) {
            match Entry::of(line).map(|entry| (entry.key.parse::<usize>(), entry)) {
                Some((_, entry)) if entry.value.is_empty() => {}
                Some((Ok(number), entry)) if (1..=most).contains(&number) => {
                    list.resize(list.len().max(number), None);
                    list[number - 1] = Some(entry);
                }
                _ => (skipped, first_skipped) = (skipped + 1, first_skipped.or(Some(line))),
            }
        }
        if let Some((number, text)) = first_skipped {
            let more = if skipped > 1 {
                format!(", as were {} more", skipped - 1)
            } else {
                String::new()
            };
            warnings.push(format!(
                "Line {number}, “{}”, is not one of 1 to {most} in [{section}] and was skipped{more}.",
                excerpt(text)
            ));
        }
        list
    }
}

impl<'a> Entry<'a> {
    pub fn of((line, text): (usize, &'a str)) -> Option<Self> {
        text.split_once('=').map(|(key, value)| Self {
            line,
            key: key.trim(),
            value: value.trim(),
        })
    }
}
