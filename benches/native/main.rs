//! Measures the engine and the command against their targets, and prints a table.
//! Arguments name the parts to run. Memory needs GNU time.

mod catalogue;
mod cloth;
mod drafts;
mod editing;
mod files;
mod listing;
mod measure;
mod project;

use std::hint::black_box;

use measure::{milliseconds, square};
use weave_atlas::catalogue::{Scope, yordzhev};

/// A part is given P, the time of the paper's method.
type Part = fn(f64);

const PARTS: &[(&str, Part)] = &[
    ("walking", catalogue::walking),
    ("numbering", catalogue::numbering),
    ("listing", listing::listing),
    ("memory", |_| catalogue::memory()),
    ("large-drafts", |_| drafts::large_drafts()),
    ("skeletons", |_| editing::skeletons()),
    ("bitmaps", |_| files::bitmaps()),
    ("matrices", |_| files::matrices()),
    ("cloth", |_| cloth::cloth()),
    ("project", |_| project::project()),
    ("duplicates", |_| drafts::duplicates()),
    ("distances", |_| drafts::distances()),
];

fn main() {
    let arguments = std::env::args().skip(1);
    let wanted: Vec<String> = arguments.filter(|name| !name.starts_with('-')).collect();
    println!("| Native work | Measured | Target | Met |\n|---|---|---|---|");
    let paper = milliseconds(5, || {
        yordzhev::visit_representatives(square(5), Scope::Weaves, |rows| _ = black_box(rows))
    });
    println!("| P: the paper's method at 5x5 | {paper:.0} ms | | |");
    for (name, part) in PARTS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            part(paper);
        }
    }
}
