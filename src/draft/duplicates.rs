//! Sorting many drafts into groups that hold the same weave.

use std::collections::{HashMap, HashSet};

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
pub type DuplicateGroup = Vec<(usize, Likeness)>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Duplicates {
    /// The same weave throughout.
    pub exact: Vec<DuplicateGroup>,
    /// The same only in the repeat of the body. The moves are those of the bodies.
    pub likely: Vec<DuplicateGroup>,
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

    /// Two drafts can be duplicates, of any kind, only if they share one of these.
    pub fn digests(&self) -> [u64; 2] {
        [
            shape_digest(&self.whole.repeat),
            shape_digest(&self.core().repeat),
        ]
    }

    fn core(&self) -> &Class {
        self.body.as_ref().unwrap_or(&self.whole)
    }
}

impl Duplicates {
    pub fn among(fingerprints: &[Fingerprint], sameness: Sameness) -> Self {
        let wholes: Vec<_> = fingerprints.iter().map(|print| &print.whole).collect();
        let cores: Vec<_> = fingerprints.iter().map(Fingerprint::core).collect();
        let exact = groups(&wholes, sameness);
        let mut first_alike: Vec<usize> = (0..fingerprints.len()).collect();
        for group in &exact {
            for (member, _) in group {
                first_alike[*member] = group[0].0;
            }
        }
        // A likely group is news only if it joins drafts that are not exactly alike.
        let mut likely = groups(&cores, sameness);
        likely.retain(|group| {
            let first = first_alike[group[0].0];
            group
                .iter()
                .any(|(member, _)| first_alike[*member] != first)
        });
        Self { exact, likely }
    }
}

fn groups(classes: &[&Class], sameness: Sameness) -> Vec<DuplicateGroup> {
    let transforms = sameness.transforms();
    let mut groups: Vec<DuplicateGroup> = Vec::new();
    let mut group_of: HashMap<&Pattern, usize> = HashMap::new();
    let mut digests = HashSet::new();
    for (index, class) in classes.iter().enumerate() {
        // Each transform costs a canonical form, so they are tried only when one might match.
        let might_match = transforms.len() > 1 && !digests.insert(shape_digest(&class.repeat));
        let tried = if might_match { transforms.len() } else { 1 };
        let joined = transforms[..tried].iter().find_map(|&transform| {
            let image = (transform != Transform::NONE)
                .then(|| Class::of(&class.original().transformed(transform)));
            let image = image.as_ref().unwrap_or(class);
            let group = *group_of.get(&image.repeat)?;
            let (first, _) = groups[group][0];
            let shift = image.moves_onto(classes[first]).min()?;
            Some((group, Likeness { transform, shift }))
        });
        if let Some((group, likeness)) = joined {
            groups[group].push((index, likeness));
        } else {
            let unmoved = Likeness {
                transform: Transform::NONE,
                shift: Default::default(),
            };
            group_of.insert(&class.repeat, groups.len());
            groups.push(vec![(index, unmoved)]);
        }
    }
    groups.retain(|group| group.len() > 1);
    groups
}

/// A digest of how unevenly the threads lie, which no shift, flip, turn or inversion changes.
fn shape_digest(repeat: &Pattern) -> u64 {
    let imbalances = |grid: &Pattern| {
        let imbalance = |row: &[u64]| {
            let ones: u32 = row.iter().map(|word| word.count_ones()).sum();
            (2 * ones).abs_diff(grid.ends() as u32)
        };
        let mut all: Vec<u32> = grid.rows().map(imbalance).collect();
        all.sort_unstable();
        all
    };
    let mut sides = [imbalances(repeat), imbalances(&repeat.transposed())];
    sides.sort_unstable();
    let numbers = sides.join(&u32::MAX);
    let bytes: Vec<u8> = numbers.into_iter().flat_map(u32::to_be_bytes).collect();
    short_digest(&bytes)
}
