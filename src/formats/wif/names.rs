//! The names of the sections.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::draft::ThreadSet;

/// The sections that the reader interprets and the writer makes anew. Others are passed through.
pub const OWN_SECTIONS: [&str; 19] = [
    "WIF",
    "CONTENTS",
    "TEXT",
    "NOTES",
    "WEAVING",
    "WARP",
    "WEFT",
    "COLOR PALETTE",
    "COLOR TABLE",
    "THREADING",
    "TIEUP",
    "TREADLING",
    "LIFTPLAN",
    "WARP COLORS",
    "WEFT COLORS",
    "WARP SPACING",
    "WEFT SPACING",
    "WARP THICKNESS",
    "WEFT THICKNESS",
];

pub const COLOUR_TABLE: &str = "COLOR TABLE";
/// Our own sections, for what the format has no place for.
pub const OWN_YARNS: &str = "PRIVATE WeaveAtlas Yarns";
pub const OWN_COMMENTS: &str = "PRIVATE WeaveAtlas Comments";

const THREAD_KEYS: &[&str] = &["THREADS", "COLOR", "UNITS", "SPACING", "THICKNESS"];

/// The keys that are read in each section that has named ones.
pub const READ_KEYS: [(&str, &[&str]); 5] = [
    ("TEXT", &["TITLE"]),
    ("WEAVING", &["SHAFTS", "TREADLES", "RISING SHED"]),
    ("WARP", THREAD_KEYS),
    ("WEFT", THREAD_KEYS),
    ("COLOR PALETTE", &["RANGE", "UNIT", "UNITS"]),
];

/// The keys of a warp or weft that say how another program draws it. They are passed through.
pub const DISPLAY_KEYS: [&str; 4] = ["SYMBOL", "SYMBOL NUMBER", "SPACING ZOOM", "THICKNESS ZOOM"];

/// Keys that describe the file and not the draft, so that a new file has no use for them.
const FILE_KEYS: [&str; 10] = [
    "VERSION",
    "DATE",
    "DEVELOPERS",
    "SOURCE PROGRAM",
    "SOURCE VERSION",
    "ENTRIES",
    "FORM",
    "PALETTE",
    "COLORS",
    "PROFILE",
];

/// Whether a key in a section of named keys is one that is neither read nor passed through.
pub fn is_unknown_key(section: &str, key: &str) -> bool {
    let read = READ_KEYS.iter().find(|(name, _)| *name == section);
    let Some(read) = read
        .map(|(_, keys)| *keys)
        .or((section == "WIF").then_some(&[]))
    else {
        return false;
    };
    let key = normal(key);
    let is_colour = section == "COLOR PALETTE" && key.parse::<usize>().is_ok();
    !is_colour
        && ![read, &DISPLAY_KEYS, &FILE_KEYS]
            .iter()
            .any(|keys| keys.contains(&key.as_str()))
}

/// A section whose keys count from 1. It is displayed as its name in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WifList {
    Notes,
    Threading,
    TieUp,
    Treadling,
    Liftplan,
    Colours(ThreadSet),
    Sizes(ThreadSet, Measure),
}

/// One of a thread's two sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    Spacing,
    Thickness,
}

impl Measure {
    pub(super) const BOTH: [Self; 2] = [Self::Spacing, Self::Thickness];

    /// The key of its default value.
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Spacing => "Spacing",
            Self::Thickness => "Thickness",
        }
    }
}

/// The section with the count and the defaults of a set of threads.
pub fn section_of(set: ThreadSet) -> &'static str {
    match set {
        ThreadSet::Warp => "WARP",
        ThreadSet::Weft => "WEFT",
    }
}

impl fmt::Display for WifList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Notes => f.write_str("NOTES"),
            Self::Threading => f.write_str("THREADING"),
            Self::TieUp => f.write_str("TIEUP"),
            Self::Treadling => f.write_str("TREADLING"),
            Self::Liftplan => f.write_str("LIFTPLAN"),
            Self::Colours(set) => write!(f, "{} COLORS", section_of(set)),
            Self::Sizes(set, Measure::Spacing) => write!(f, "{} SPACING", section_of(set)),
            Self::Sizes(set, Measure::Thickness) => write!(f, "{} THICKNESS", section_of(set)),
        }
    }
}

/// Case and spacing never matter in a name.
pub fn normal(name: &str) -> String {
    let words: Vec<_> = name.split(is_gap).filter(|word| !word.is_empty()).collect();
    words.join(" ").to_ascii_uppercase()
}

/// Control characters are written back as spaces, so in a name they are read as spaces.
pub fn is_gap(sign: char) -> bool {
    sign.is_whitespace() || sign.is_control()
}
