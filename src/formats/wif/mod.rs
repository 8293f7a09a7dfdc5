//! WIF 1.1: forgiving when read, strict when written.

mod colours;
mod document;
mod metadata;
mod read;
mod values;
mod write;

pub use document::is_wif;
pub use read::read;
pub use write::write;

/// The sections that the reader interprets and the writer makes anew. All others are passed through.
const OWN_SECTIONS: [&str; 15] = [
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
];
