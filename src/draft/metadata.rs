use serde::{Deserialize, Serialize};

use super::{ProjectSettings, ThreadSet, Unit};

/// What a draft says besides its cloth.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Metadata {
    pub title: String,
    pub notes: String,
    /// The unit in which its file gave the sizes of threads.
    pub unit: Unit,
    /// What a file held that is kept only to be written again, such as other programs' data.
    pub sections: Vec<Section>,
    pub project: ProjectSettings,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Section {
    pub name: String,
    /// Its lines, each ended by `\n`.
    pub text: String,
}

impl Metadata {
    /// Drops what is listed by thread number, which is wrong once those threads have moved.
    pub(super) fn forget_thread_numbers(&mut self, set: ThreadSet) {
        let prefix = match set {
            ThreadSet::Warp => "WARP ",
            ThreadSet::Weft => "WEFT ",
        };
        let is_by_thread = |section: &Section| {
            let name = section.name.to_ascii_uppercase();
            matches!(
                name.strip_prefix(prefix),
                Some("SYMBOLS" | "SPACING ZOOM" | "THICKNESS ZOOM")
            )
        };
        self.sections.retain(|section| !is_by_thread(section));
    }
}
