//! Reading large drafts, and many drafts.

use std::fs;

use oorandom::Rand64;
use weave_atlas::{
    draft::{Comparison, Draft},
    formats::{self, Format},
    weave::{Facts, Pattern, Sameness},
};

use crate::measure::{folder, megabytes, milliseconds, report, run, square};

fn wif(pattern: Pattern) -> Vec<u8> {
    Format::Wif.write(&Draft::new(pattern)).unwrap()
}

/// A random threading and treadling of 16 shafts, begun `start` ends in.
pub fn irregular(side: usize, seed: u128, start: usize) -> Pattern {
    let mut random = Rand64::new(seed);
    let threads: Vec<u64> = (0..2 * side).map(|_| random.rand_range(0..16)).collect();
    Pattern::from_fn(square(side), |end, pick| {
        (threads[(end + start) % side] + threads[side + pick]) % 16 < 7
    })
}

fn flawed_twill(side: usize, period: usize) -> Pattern {
    let is_flaw = |end, pick| (end, pick) == (side / 3, side / 2);
    Pattern::from_fn(square(side), |end, pick| {
        ((end + pick) % period < period / 2) != is_flaw(end, pick)
    })
}

pub fn large_drafts() {
    let folder = folder("drafts");
    let drafts = |side: usize| {
        [
            ("irregular", irregular(side, 1, 0)),
            (
                "plain",
                Pattern::from_fn(square(side), |end, pick| (end + pick) % 2 == 0),
            ),
            ("flawed plain", flawed_twill(side, 2)),
            ("flawed twill", flawed_twill(side, 4)),
        ]
    };
    let analyse = |bytes: &[u8]| {
        milliseconds(5, || {
            Facts::of(formats::read("", bytes).unwrap().draft.pattern())
        })
    };
    for ((name, pattern), (_, tenfold)) in drafts(2000).into_iter().zip(drafts(6324)) {
        let bytes = wif(pattern);
        let path = folder.join(format!("{name}.wif"));
        fs::write(&path, &bytes).unwrap();
        let time = analyse(&bytes);
        let info = ["info", path.to_str().unwrap()];
        report(
            &format!("2,000 x 2,000 {name}: read and analyse"),
            time,
            500.0,
            "ms",
        );
        report(
            &format!("2,000 x 2,000 {name}: memory of `info`"),
            megabytes(&info),
            100.0,
            "MB",
        );
        report(
            &format!("2,000 x 2,000 {name}: ten times the crossings"),
            analyse(&wif(tenfold)) / time,
            15.0,
            "times",
        );
    }
}

pub fn duplicates() {
    let folder = folder("drafts/many");
    for index in 0..1000 {
        fs::write(
            folder.join(format!("{index}.wif")),
            wif(irregular(200, index as u128 / 2, index)),
        )
        .unwrap();
    }
    let time = milliseconds(3, || run(&["duplicates", folder.to_str().unwrap()]));
    report(
        "`duplicates`: 1,000 drafts of 200 x 200, in 500 pairs",
        time,
        2000.0,
        "ms",
    );
}

pub fn distances() {
    let time = |a: Pattern, b: Pattern| {
        let [a, b] = [a, b].map(Draft::new);
        milliseconds(5, || {
            let comparison = Comparison::of(&a, &b, Sameness::default());
            assert!(matches!(comparison.distance, Some(Ok(_))));
        })
    };
    let small = time(irregular(32, 1, 0), irregular(32, 2, 0));
    report("distance of two 32 x 32 weaves", small, 16.0, "ms");
    let large = time(irregular(8, 1, 0), irregular(2000, 2, 0));
    report("distance of 8 x 8 and 2,000 x 2,000", large, 1000.0, "ms");
}
