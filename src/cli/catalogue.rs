//! `count`, `list` and `verify`.

use std::{
    hash::{BuildHasher, RandomState},
    io::Write,
    num::NonZeroUsize,
    time::{Duration, Instant},
};

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::{
    Outcome,
    arguments::{Choice, Listing},
    error::CommandError,
    tell,
};
use crate::{
    catalogue::{Catalogue, CatalogueError, Direction, Shuffle, Step, Tally, count_classes},
    weave::Pattern,
};

const MOST_THREADS: usize = 256;

pub fn count(choice: &Choice, output: &mut impl Write) -> Outcome {
    let count = count_classes(choice.size, choice.scope())?;
    Ok(writeln!(output, "{count}")?)
}

pub fn list(listing: &Listing, output: &mut impl Write) -> Outcome {
    let size = listing.catalogue.size;
    let scope = listing.catalogue.scope();
    let filter = listing.filter();
    let limit = listing.limit.unwrap_or(usize::MAX);
    let (printed, is_complete) = if listing.shuffle {
        let seed = listing
            .seed
            .unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000);
        let mut shuffle = Shuffle::new(size, scope, filter, seed)?;
        if listing.seed.is_none() {
            tell("seed", seed);
        }
        let printed = print_matches(|| shuffle.step(), limit, output)?;
        (printed, shuffle.is_complete())
    } else {
        let mut search =
            Catalogue::new(size, scope)?.search(filter, Direction::Forward, listing.from)?;
        (print_matches(|| search.step(), limit, output)?, true)
    };
    if printed < limit && !is_complete {
        tell(
            "note",
            format!("the shuffle stopped after {printed}; there may be more matches"),
        );
    } else if printed == 0 && limit > 0 && filter.is_empty() {
        tell("note", CatalogueError::NoWeaves(size));
    } else if printed == 0 && limit > 0 {
        tell("note", "no weave matches");
    }
    Ok(())
}

fn print_matches(
    mut step: impl FnMut() -> Step<Pattern>,
    limit: usize,
    output: &mut impl Write,
) -> std::io::Result<usize> {
    let mut printed = 0;
    let mut flushed_at = Instant::now();
    while printed < limit {
        match step() {
            Step::Found(pattern) => {
                writeln!(output, "{pattern}")?;
                printed += 1;
            }
            // Rare matches should not wait in the buffer while the search goes on.
            Step::Working if flushed_at.elapsed() > Duration::from_millis(100) => {
                output.flush()?;
                flushed_at = Instant::now();
            }
            Step::Working => {}
            Step::Finished => break,
        }
    }
    Ok(printed)
}

pub fn verify(choice: &Choice, threads: Option<NonZeroUsize>, output: &mut impl Write) -> Outcome {
    let catalogue = Catalogue::new(choice.size, choice.scope())?;
    let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len}, {eta} left")?;
    let progress = ProgressBar::new(catalogue.total()).with_style(style);
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads.map_or(0, |threads| threads.get().min(MOST_THREADS)))
        .build()?;
    let tallies = catalogue
        .tallies()
        .par_bridge()
        .map(|tally| tally())
        .inspect(|tally| progress.inc(tally.count));
    let Tally { count, checksum } = pool.install(|| tallies.reduce(Tally::default, |a, b| a + b));
    progress.finish_and_clear();
    if count != catalogue.total() {
        return Err(CommandError::Miscount {
            visited: count,
            expected: catalogue.total(),
        });
    }
    writeln!(output, "{count} visited, as the formula gives")?;
    writeln!(output, "checksum {checksum}")?;
    Ok(())
}
