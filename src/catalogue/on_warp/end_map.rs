//! What shifting or mirroring the cloth across the warp does to a lift.
//!
//! After the move, each end shows what some other end did. The result fits the threading only if
//! all ends on one shaft then agree. For example, shift `1 2 3 4 3 2` by two ends:
//!
//! ```text
//! shaft of the end      1 2 3 4 3 2
//! shaft that it shows   3 4 3 2 1 2
//! ```
//!
//! Shaft 2 must show both 4 and 2, and shaft 3 both 3 and 1. So only the lifts `13` and `24` fit.

use std::collections::BTreeMap;

use super::{Lift, Warp};

pub(super) struct EndMap {
    /// For each shaft, by its bit, the shafts that its ends come to show.
    sources: Vec<Lift>,
    /// The image of each lift, where the shafts are few.
    table: Vec<Lift>,
    /// How many shifts, or mirrors, do the same to every lift.
    pub ways: usize,
    pub is_identity: bool,
    /// Whether every lift that may be used has an image that may be used too.
    pub is_total: bool,
}

impl EndMap {
    /// The shifts, or the mirrors, under which some lift fits.
    pub fn all(warp: &Warp, mirrors: bool) -> Vec<Self> {
        let mut ways: BTreeMap<Vec<Lift>, usize> = BTreeMap::new();
        for offset in 0..warp.ends.len() {
            if let Some(sources) = sources(warp, offset, mirrors) {
                *ways.entry(sources).or_default() += 1;
            }
        }
        let map = |(sources, ways)| Self::new(warp, sources, ways);
        ways.into_iter().map(map).collect()
    }

    fn new(warp: &Warp, sources: Vec<Lift>, ways: usize) -> Self {
        let mut map = Self {
            is_identity: (0..).zip(&sources).all(|(bit, source)| *source == 1 << bit),
            is_total: sources.iter().all(|source| source.is_power_of_two()),
            sources,
            table: Vec::new(),
            ways,
        };
        map.table = warp.tabled_lifts().map(|lift| map.image(lift)).collect();
        if !warp.alphabets.is_empty() {
            map.is_total = warp.alphabets.iter().all(|alphabet| {
                let stays_inside = |&lift: &Lift| alphabet.contains(&map.image(lift));
                alphabet.iter().all(stays_inside)
            });
        }
        map
    }

    /// 0 if the moved row does not fit the threading.
    #[inline]
    pub fn image(&self, lift: Lift) -> Lift {
        if !self.table.is_empty() {
            return self.table[lift as usize];
        }
        let mut image = 0;
        for (bit, &source) in self.sources.iter().enumerate() {
            let raised = lift & source;
            if raised != 0 && raised != source {
                return 0;
            }
            image |= Lift::from(raised != 0) << bit;
        }
        image
    }

    /// Writes the image of every lift. False if one does not fit.
    #[inline]
    pub fn write_images(&self, lifts: &[Lift], images: &mut [Lift]) -> bool {
        // On many shafts an image is slow to find, and a walk's first weaves repeat one lift.
        let mut last = (0, 0);
        lifts.iter().zip(images).all(|(&lift, image)| {
            if lift != last.0 {
                last = (lift, self.image(lift));
            }
            *image = last.1;
            *image != 0
        })
    }
}

/// `None` if all shafts would have to move together, as no pick does.
fn sources(warp: &Warp, offset: usize, mirrors: bool) -> Option<Vec<Lift>> {
    let ends = warp.ends.len();
    let mut sources = vec![0; warp.shafts()];
    for (end, shaft) in warp.ends.iter().enumerate() {
        let shown = offset + if mirrors { ends - end } else { end };
        let source = &mut sources[shaft.trailing_zeros() as usize];
        *source |= warp.ends[shown % ends];
        if *source == warp.every_shaft {
            return None;
        }
    }
    let mut together = sources[0];
    loop {
        let touching = sources.iter().filter(|&source| source & together != 0);
        let wider = touching.fold(together, |shafts, source| shafts | source);
        if wider == together {
            return (together != warp.every_shaft).then_some(sources);
        }
        together = wider;
    }
}
