//! The colour table that is written, and the names of the yarns in it.
//!
//! Other programs name yarns by their place in the table. So a file's table is kept in its order,
//! unused colours and all, and new colours are added at its end.

use std::collections::{HashMap, HashSet, VecDeque};

use super::{
    document::{Document, Entry, RawSection},
    names::normal,
    names::{COLOUR_TABLE, OWN_YARNS},
    values::{self, one_line},
};
use crate::draft::{Draft, Fibre, Metadata, Rgb, Section, ThreadSet, Yarn};

/// More than the largest draft has threads.
pub const MOST_COLOURS: usize = 65_536;

/// What an entry of the table says of a yarn. Thickness is listed by thread.
fn label(yarn: &Yarn) -> Yarn {
    Yarn {
        thickness: None,
        ..yarn.clone()
    }
}

pub struct Palette {
    pub colours: Vec<Rgb>,
    /// The yarns in use, each with its number from 1.
    numbers: HashMap<Yarn, usize>,
}

impl Palette {
    pub fn of(draft: &Draft) -> Self {
        let mut colours = kept_colours(&draft.metadata);
        let sections = draft.metadata.sections.iter();
        let sections = sections.map(|kept| RawSection::new(&kept.name, 1, &kept.text));
        let named = foreign_labels(&Document::of(sections.collect()));
        let yarns = yarns_in_use(draft);

        let mut numbers = HashMap::new();
        let mut free: HashMap<Rgb, VecDeque<usize>> = HashMap::new();
        let used: HashSet<&Yarn> = yarns.iter().collect();
        for (&colour, number) in colours.iter().zip(1..) {
            let yarn = named.get(&number).map(|yarn| Yarn {
                colour,
                ..yarn.clone()
            });
            match yarn.filter(|yarn| used.contains(yarn) && !numbers.contains_key(yarn)) {
                Some(yarn) => _ = numbers.insert(yarn, number),
                None => free.entry(colour).or_default().push_back(number),
            }
        }
        for yarn in yarns {
            numbers.entry(yarn).or_insert_with_key(|yarn| {
                let place = free.get_mut(&yarn.colour).and_then(VecDeque::pop_front);
                place.unwrap_or_else(|| {
                    colours.push(yarn.colour);
                    colours.len()
                })
            });
        }
        Self { colours, numbers }
    }

    pub fn number_of(&self, yarn: &Yarn) -> usize {
        self.numbers[&label(yarn)]
    }

    /// The names, fibres and counts. It overrules other programs' lists, even when it is empty.
    pub fn yarn_section(&self, metadata: &Metadata) -> Option<Section> {
        let mut yarns: Vec<_> = self.numbers.iter().collect();
        yarns.sort_by_key(|(_, number)| **number);
        let mut text = String::new();
        for (yarn, number) in yarns {
            let fields = [
                ("Name", one_line(&yarn.name)),
                ("Fibre", yarn.fibre.map_or("", Fibre::key).to_owned()),
                ("Count", one_line(&yarn.count)),
            ];
            let known = fields.iter().filter(|(_, value)| !value.is_empty());
            let lines: String = known
                .map(|(key, value)| format!("{key} {number}={value}\n"))
                .collect();
            if !lines.is_empty() {
                text += &format!("Color {number}={}\n{lines}", yarn.colour);
            }
        }
        let has_rival = metadata.sections.iter().any(Section::lists_yarns);
        let name = OWN_YARNS.to_owned();
        (has_rival || !text.is_empty()).then_some(Section { name, text })
    }
}

/// In order of first use, the warp's first.
fn yarns_in_use(draft: &Draft) -> Vec<Yarn> {
    let mut yarns = Vec::new();
    for set in ThreadSet::BOTH {
        let order = &draft.threads[set];
        let threads = order
            .threads()
            .items()
            .iter()
            .take(set.threads_in(draft.size()));
        let count = threads.map(|thread| thread.yarn + 1).max().unwrap_or(0);
        yarns.extend(order.yarns()[..count].iter().map(label));
    }
    yarns
}

fn kept_colours(metadata: &Metadata) -> Vec<Rgb> {
    let table = metadata
        .sections
        .iter()
        .find(|kept| kept.name == COLOUR_TABLE);
    let lines = table.map_or("", |table| &table.text).lines();
    lines.filter_map(Rgb::parse).collect()
}

/// Keeps a file's colours for when it is written again.
/// There is no need unless some are unused, or another program's list relies on their order.
pub fn keep_palette(draft: &mut Draft, colours: &[Rgb]) {
    let needed = Palette::of(draft).colours;
    let sections = &draft.metadata.sections;
    let may_name_colours = sections.iter().any(Section::lists_yarns);
    let table = |colours: &[Rgb]| Section {
        name: COLOUR_TABLE.to_owned(),
        text: colours.iter().map(|colour| format!("{colour}\n")).collect(),
    };
    draft.metadata.sections.push(table(colours));
    let whole = Palette::of(draft).colours;
    draft.metadata.sections.pop();
    if whole.len() != needed.len() || (may_name_colours && whole != needed) {
        draft.metadata.sections.push(table(&whole));
    }
}

/// The yarn that each number of the colour table stands for, where the file names one.
pub struct Labels {
    yarns: HashMap<usize, Yarn>,
    /// They come from our own section, which gives each colour in case the table is renumbered.
    are_own: bool,
}

impl Labels {
    pub fn read(document: &Document) -> Self {
        let key = normal(OWN_YARNS);
        let are_own = document.sections.iter().any(|section| section.key == key);
        let yarns = if are_own {
            own_labels(document.entries(&key))
        } else {
            foreign_labels(document)
        };
        Self { yarns, are_own }
    }

    pub fn yarn(&self, number: Option<usize>, colour: Rgb) -> Yarn {
        let known = number.and_then(|number| self.yarns.get(&number));
        match known.filter(|yarn| !self.are_own || yarn.colour == colour) {
            Some(yarn) => Yarn {
                colour,
                ..yarn.clone()
            },
            None => Yarn::of(colour),
        }
    }
}

/// A name is copied for each thread, so it must not be as long as a file may be.
fn short(text: &str) -> String {
    const LONGEST_NAME: usize = 500;
    one_line(&text.chars().take(LONGEST_NAME).collect::<String>())
}

fn own_labels<'a>(entries: impl Iterator<Item = Entry<'a>>) -> HashMap<usize, Yarn> {
    let mut yarns = HashMap::new();
    for entry in entries.take(4 * MOST_COLOURS) {
        let key = normal(entry.key);
        let Some((field, Ok(number))) = key
            .split_once(' ')
            .map(|(field, number)| (field, number.parse()))
        else {
            continue;
        };
        let yarn = yarns.entry(number).or_insert_with(|| Yarn::of(Rgb::hex(0)));
        match field {
            "COLOR" => yarn.colour = Rgb::parse(entry.value).unwrap_or(yarn.colour),
            "NAME" => yarn.name = short(entry.value),
            "FIBRE" => yarn.fibre = Fibre::from_key(&entry.value.to_lowercase()),
            "COUNT" => yarn.count = short(entry.value),
            _ => {}
        }
    }
    yarns
}

/// From lines such as `1=20,40,120, Navy, cotton, 8/2`, or just `1=Navy`.
fn foreign_labels(document: &Document) -> HashMap<usize, Yarn> {
    let label = |entry: Entry| {
        let levels = if values::numbers(entry.value).count() >= 3 {
            3
        } else {
            0
        };
        let mut fields = entry.value.split(',').map(str::trim).skip(levels);
        let name = fields
            .next()
            .filter(|name| !name.eq_ignore_ascii_case("NoValue"));
        let yarn = Yarn {
            name: short(name.unwrap_or("")),
            fibre: fields
                .clone()
                .find_map(|field| Fibre::from_key(&field.to_lowercase())),
            count: short(fields.find(|field| field.contains('/')).unwrap_or("")),
            ..Yarn::of(Rgb::hex(0))
        };
        Some((entry.key.parse().ok()?, yarn))
    };
    let lists = document
        .sections
        .iter()
        .filter(|section| Section::is_yarn_list(section.name));
    let entries = lists.flat_map(RawSection::entries);
    entries.take(MOST_COLOURS).filter_map(label).collect()
}
