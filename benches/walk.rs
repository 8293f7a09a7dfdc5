//! Visits every 6x6 weave.
//! It needs no operating system, so the same program is timed natively and as wasm.

use std::hint::black_box;

use weave_atlas::catalogue::{Catalogue, Scope};

fn main() {
    let catalogue = Catalogue::new(black_box("6x6").parse().unwrap(), Scope::Weaves).unwrap();
    assert_eq!(
        catalogue
            .tallies()
            .map(|tally| black_box(tally()).count)
            .sum::<u64>(),
        catalogue.total()
    );
}
