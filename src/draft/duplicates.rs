//! Sorting many drafts into groups that hold the same weave.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::Draft;
use crate::weave::{Class, Likeness, Pattern, Sameness, Transform, short_digest};

/// What is needed of a draft to find its duplicates.
#[derive(Clone, Debug)]
pub struct Fingerprint {
    whole: Class,
    body: Option<Class>,
}

/// Indices into the fingerprints, each with its move onto the first.
pub type Group = Vec<(usize, Likeness)>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Duplicates {
    /// The same weave throughout.
    pub exact: Vec<Group>,
    /// The same only in the repeat of the body. The moves are those of the bodies.
    pub likely: Vec<Group>,
}

impl Draft {
    /// One repeat of the body, where selvedges or borders hide it.
    pub(super) fn body(&self) -> Option<Pattern> {
        self.pattern()
            .body_repeat()
            .map(|area| self.pattern().cropped(area))
    }
}

impl Fingerprint {
    pub fn of(draft: &Draft) -> Self {
        let woven = draft.woven();
        Self {
            whole: Class::of(woven.pattern()),
            body: woven.body().as_ref().map(Class::of),
        }
    }

    /// The smallest repeat, in standard form.
    pub fn repeat(&self) -> &Pattern {
        &self.whole.repeat
    }

    /// Fingerprints can be duplicates, exact or likely and under any switches, only if they share one of these.
    pub fn families(&self) -> [u64; 2] {
        [family(&self.whole.repeat), family(&self.core().repeat)]
    }

    fn core(&self) -> &Class {
        self.body.as_ref().unwrap_or(&self.whole)
    }
}

impl Duplicates {
    pub fn among(fingerprints: &[Fingerprint], sameness: Sameness) -> Self {
        let exact = groups(
            &fingerprints
                .iter()
                .map(|fingerprint| &fingerprint.whole)
                .collect::<Vec<_>>(),
            sameness,
        );
        let mut leader: Vec<usize> = (0..fingerprints.len()).collect();
        exact.iter().for_each(|group| {
            group
                .iter()
                .for_each(|(member, _)| leader[*member] = group[0].0)
        });
        let mut likely = groups(
            &fingerprints
                .iter()
                .map(Fingerprint::core)
                .collect::<Vec<_>>(),
            sameness,
        );
        likely.retain(|group| {
            group
                .iter()
                .any(|(member, _)| leader[*member] != leader[group[0].0])
        });
        Self { exact, likely }
    }
}

fn groups(classes: &[&Class], sameness: Sameness) -> Vec<Group> {
    let transforms = sameness.transforms();
    let mut groups: Vec<Group> = Vec::new();
    let mut group_of: HashMap<&Pattern, usize> = HashMap::new();
    let mut families = std::collections::HashSet::new();
    for (index, class) in classes.iter().enumerate() {
        // Transforming costs a canonical form each, so it is tried only when a relative has been seen.
        let has_relative = transforms.len() > 1 && !families.insert(family(&class.repeat));
        let joined = transforms
            .iter()
            .take(if has_relative { transforms.len() } else { 1 })
            .find_map(|&transform| {
                let image = (transform != Transform::NONE)
                    .then(|| Class::of(&class.original().transformed(transform)));
                let image = image.as_ref().unwrap_or(class);
                let group = *group_of.get(&image.repeat)?;
                Some((
                    group,
                    Likeness {
                        transform,
                        shift: image.moves_onto(classes[groups[group][0].0]).min()?,
                    },
                ))
            });
        match joined {
            Some((group, likeness)) => groups[group].push((index, likeness)),
            None => {
                group_of.insert(&class.repeat, groups.len());
                groups.push(vec![(
                    index,
                    Likeness {
                        transform: Transform::NONE,
                        shift: Default::default(),
                    },
                )]);
            }
        }
    }
    groups.retain(|group| group.len() > 1);
    groups
}

/// A digest of how unevenly the threads lie, which no shift, flip, turn or inversion changes.
fn family(repeat: &Pattern) -> u64 {
    let imbalances = |grid: &Pattern| {
        let imbalance = |row: &[u64]| {
            (2 * row.iter().map(|word| word.count_ones()).sum::<u32>()).abs_diff(grid.ends() as u32)
        };
        let mut all: Vec<u32> = grid.rows().map(imbalance).collect();
        all.sort_unstable();
        all
    };
    let mut sides = [imbalances(repeat), imbalances(&repeat.transposed())];
    sides.sort_unstable();
    let bytes: Vec<u8> = sides
        .join(&u32::MAX)
        .into_iter()
        .flat_map(u32::to_be_bytes)
        .collect();
    short_digest(&bytes)
}
