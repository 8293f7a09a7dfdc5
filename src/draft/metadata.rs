use serde::{Deserialize, Serialize};

/// What a draft says besides its cloth.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Metadata {
    pub title: String,
    pub notes: String,
    /// What a WIF file held that is kept only to be written again: the author, yarn sizes, other programs' data.
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Section {
    pub name: String,
    /// Its lines, each ended by `\n`.
    pub text: String,
}

impl Metadata {
    /// Drops what is recorded by thread number, which would be wrong once the threads have moved.
    pub(super) fn forget_threads(&mut self) {
        let is_by_thread = |name: &str| {
            let upper = name.to_ascii_uppercase();
            matches!(
                upper.split_once(' '),
                Some((
                    "WARP" | "WEFT",
                    "SPACING" | "THICKNESS" | "SYMBOLS" | "SPACING ZOOM" | "THICKNESS ZOOM"
                ))
            )
        };
        self.sections.retain(|section| !is_by_thread(&section.name));
    }
}
