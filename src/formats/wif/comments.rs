//! Comments, and whatever else stands in a file's own sections without being understood.
//!
//! A title and sources are taken out of them. The rest is kept in a private section,
//! since some looms cannot read a comment.

use super::{
    document::{Document, Entry},
    names::normal,
    names::{OWN_COMMENTS, OWN_SECTIONS, is_unknown_key},
    values::one_line,
};
use crate::{
    draft::Section,
    formats::{Excerpt, Warning},
};

const MOST_COMMENTS: usize = 50_000;
/// The sections in which a comment may speak of the whole draft. The first is all before any other.
const OPENING_SECTIONS: [&str; 5] = ["", "WIF", "CONTENTS", "TEXT", "NOTES"];
const CREDITS: [&str; 7] = [
    "SOURCE",
    "AUTHOR",
    "DESIGNER",
    "COPYRIGHT",
    "LICENSE",
    "LICENCE",
    "URL",
];

#[derive(Default)]
pub struct Comments<'a> {
    pub title: Option<&'a str>,
    /// Lines for the notes, such as "Source: a pattern book".
    pub credits: Vec<String>,
    others: Vec<String>,
    /// Between `META-BEGIN` and `META-END`, where every key is a credit.
    is_in_credits: bool,
}

impl<'a> Comments<'a> {
    pub fn read(
        document: &Document<'a>,
        title: Option<&'a str>,
        warnings: &mut Vec<Warning>,
    ) -> Self {
        let mut comments = Self {
            title,
            ..Self::default()
        };
        for section in &document.sections {
            let is_opening = OPENING_SECTIONS.contains(&section.key.as_str());
            for (line, text) in section.lines() {
                let comment = text
                    .strip_prefix(';')
                    .map(|text| text.trim_start_matches(';').trim());
                let is_taken = is_opening && comment.is_some_and(|text| comments.take_credit(text));
                let unread =
                    comment.or_else(|| is_unread(&section.key, line, text).then_some(text));
                let unread =
                    unread.filter(|text| !is_taken && text.contains(char::is_alphanumeric));
                if let Some(text) = unread {
                    comments.others.push(match section.key.as_str() {
                        "" => one_line(text),
                        key => one_line(&format!("{}: {text}", Excerpt::of(key))),
                    });
                }
                if comments.others.len() + comments.credits.len() == MOST_COMMENTS {
                    warnings.push(Warning::CommentsLeftOut { line });
                    return comments;
                }
            }
        }
        comments
    }

    fn take_credit(&mut self, text: &'a str) -> bool {
        let (key, value) = text.split_once(['=', ':']).unwrap_or((text, ""));
        let value = value.trim();
        match normal(key).as_str() {
            "META-BEGIN" => self.is_in_credits = true,
            "META-END" => self.is_in_credits = false,
            _ if value.is_empty() => return false,
            "TITLE" if *self.title.get_or_insert(value) == value => {}
            name if self.is_in_credits || CREDITS.contains(&name) => {
                self.credits.push(format!("{}: {value}", key.trim()));
            }
            _ => return false,
        }
        true
    }

    pub fn keep_in(&self, sections: &mut Vec<Section>) {
        if self.others.is_empty() {
            return;
        }
        let earlier = sections
            .iter()
            .position(|kept| kept.name.eq_ignore_ascii_case(OWN_COMMENTS));
        let mut text = earlier.map_or_else(String::new, |position| sections.remove(position).text);
        for (comment, number) in self.others.iter().zip(text.lines().count() + 1..) {
            text += &format!("{number}={comment}\n");
        }
        let name = OWN_COMMENTS.to_owned();
        sections.push(Section { name, text });
    }
}

/// Whether a line that is no comment says something that is not read, and not warned of.
fn is_unread(section: &str, line: usize, text: &str) -> bool {
    match (section, Entry::of(line, text)) {
        ("", _) | ("WIF" | "TEXT" | "WEAVING" | "WARP" | "WEFT" | "COLOR PALETTE", None) => true,
        ("TEXT" | "NOTES", _) | (_, None) => false,
        (_, Some(entry)) => {
            let has_comment = text.contains(';') && OWN_SECTIONS.contains(&section);
            has_comment || (!entry.value.is_empty() && is_unknown_key(section, entry.key))
        }
    }
}
