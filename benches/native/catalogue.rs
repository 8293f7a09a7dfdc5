//! Walking and numbering the catalogue.

use std::hint::black_box;

use oorandom::Rand64;
use weave_atlas::catalogue::{Catalogue, Scope};

use crate::measure::{megabytes, milliseconds, report, run, square};

pub fn walking(paper: f64) {
    let walk = || {
        Catalogue::new(square(5), Scope::Weaves)
            .unwrap()
            .tallies()
            .for_each(|tally| _ = black_box(tally()))
    };
    report(
        "visit every 5x5 weave (P / 300)",
        milliseconds(101, walk),
        paper / 300.0,
        "ms",
    );
    let verify = |threads| milliseconds(5, || run(&["verify", "6", "--threads", threads]));
    let one = verify("1");
    let two = verify("2");
    report("`verify 6 --threads 1` (3 P)", one, 3.0 * paper, "ms");
    report("`verify 6 --threads 2` (1.5 P)", two, 1.5 * paper, "ms");
}

pub fn numbering(paper: f64) {
    let mut random = Rand64::new(1);
    for (side, share) in [(6, 100.0), (8, 10.0)] {
        let catalogue = || Catalogue::new(square(side), Scope::Weaves).unwrap();
        let total = catalogue().total();
        let anywhere = (0..100).map(|_| random.rand_range(1..total));
        let powers = (0..total.ilog10()).map(|digits| 10_u64.pow(digits));
        let near_the_ends = powers.flat_map(|power| [power, total + 1 - power]);
        let mut unrank = 0.0_f64;
        let mut rank = 0.0_f64;
        for number in anywhere.chain(near_the_ends) {
            let weave = catalogue().get(number).unwrap();
            unrank = unrank.max(milliseconds(3, || catalogue().get(number)));
            rank = rank.max(milliseconds(3, || catalogue().number_of(&weave)));
        }
        report(
            &format!("go to a {side}x{side} number, slowest (P / {share})"),
            unrank,
            paper / share,
            "ms",
        );
        report(
            &format!("number a {side}x{side} weave, slowest (P / {share})"),
            rank,
            paper / share,
            "ms",
        );
    }
}

pub fn memory() {
    for line in [
        "list 8",
        "list 8 --max-float 3 --max-shafts 4",
        "list 8 --shuffle",
        "list 16 --shuffle",
        "verify 8",
    ] {
        report(
            &format!("memory of `{line}`"),
            megabytes(&line.split(' ').collect::<Vec<_>>()),
            20.0,
            "MB",
        );
    }
}
