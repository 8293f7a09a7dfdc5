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

/// The name of the section that lists those which were dropped. It is never written to a file.
const STALE: &str = "PRIVATE WeaveAtlas Left out";

impl Section {
    /// Whether a section of this name lists yarns by their number in the colour table.
    pub fn is_yarn_list(name: &str) -> bool {
        let name = name.to_ascii_uppercase();
        let is_named = ["YARNS", "COLOR NAMES"]
            .iter()
            .any(|ending| name.ends_with(ending));
        is_named
            && !["WARP", "WEFT", "WEAVEATLAS"]
                .iter()
                .any(|word| name.contains(word))
    }

    pub fn lists_yarns(&self) -> bool {
        Self::is_yarn_list(&self.name)
    }

    pub fn is_list_of_stale(&self) -> bool {
        self.name == STALE
    }

    /// A list of numbered lines is taken to count threads, unless its name says otherwise.
    fn counts_threads(&self, set: ThreadSet) -> bool {
        let name = self.name.to_ascii_uppercase();
        let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
        let is_of_warp = has(&["WARP", "THREADING", "REED", "DENT", "KETT", "EINZUG"]);
        let is_of_weft = has(&["WEFT", "TREADLING", "LIFTPLAN", "SCHUSS", "TRITTFOLGE"]);
        let is_of_set = match set {
            ThreadSet::Warp => is_of_warp || !is_of_weft,
            ThreadSet::Weft => is_of_weft || !is_of_warp,
        };
        let is_of_others =
            has(&["TABLE", "PALETTE", "COMMENTS", "NOTES", "TIEUP"]) || self.lists_yarns();
        let is_numbered = |line: &str| {
            line.split_once('=')
                .is_some_and(|(key, _)| key.trim().parse::<usize>().is_ok())
        };
        let is_of_places = has(&["REPEAT", "MARK", "RANGE"]) && !self.text.is_empty();
        is_of_set && !is_of_others && (is_of_places || self.text.lines().any(is_numbered))
    }
}

impl Metadata {
    /// Drops what is listed by thread number, which is wrong once those threads have moved.
    pub(super) fn forget_thread_numbers(&mut self, set: ThreadSet) {
        let dropped = self
            .sections
            .extract_if(.., |section| section.counts_threads(set));
        let text: String = dropped.map(|section| section.name + "\n").collect();
        match self
            .sections
            .iter_mut()
            .find(|section| section.is_list_of_stale())
        {
            Some(list) => list.text += &text,
            None if text.is_empty() => {}
            None => self.sections.push(Section {
                name: STALE.to_owned(),
                text,
            }),
        }
    }

    /// The names of the sections that were dropped when threads moved.
    pub fn stale_sections(&self) -> Vec<String> {
        let lists = self
            .sections
            .iter()
            .filter(|section| section.is_list_of_stale());
        lists
            .flat_map(|list| list.text.lines())
            .map(str::to_owned)
            .collect()
    }
}
