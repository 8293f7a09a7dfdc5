//! Skeleton tie-ups.

use std::time::Instant;

use oorandom::Rand32;
use weave_atlas::draft::{Draft, Plan, Sequence, Shed};

use crate::measure::{milliseconds, report};

const SHAFTS: usize = 8;
const SHEDS: usize = 16;

/// Different random sheds, each of which lifts so many shafts.
fn random_sheds(lifted: u32, seed: u64) -> Draft {
    let mut random = Rand32::new(seed);
    let mut sheds = Vec::new();
    while sheds.len() < SHEDS {
        let shed = random.rand_range(0..1 << SHAFTS);
        if shed.count_ones() == lifted && !sheds.contains(&shed) {
            sheds.push(shed);
        }
    }
    let shafts = |shed: u32| (0..SHAFTS).filter(move |shaft| shed >> shaft & 1 == 1);
    let liftplan = Sequence::from_marks(SHAFTS, sheds.into_iter().map(shafts));
    let threading = Sequence::from_single_marks(SHAFTS, &Vec::from_iter(0..SHAFTS));
    Draft::from_plan(Plan::new(threading, None, liftplan).unwrap(), Shed::Rising)
}

pub fn skeletons() {
    let start = Instant::now();
    let clock = || start.elapsed().as_secs_f64() * 1000.0;
    let mut slowest = 0.0_f64;
    for lifted in 2..=6 {
        for treadles in [6, 8, 10, 12] {
            let draft = random_sheds(lifted, treadles as u64);
            slowest = slowest.max(milliseconds(1, || draft.fitted(treadles, &clock)));
        }
    }
    let work = "skeleton tie-up, 8 shafts and 16 sheds: the slowest of 20";
    report(work, slowest, 2000.0, "ms");
}
