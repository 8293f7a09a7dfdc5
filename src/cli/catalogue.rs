//! `count`, `list` and `verify`.

use std::{io::Write, num::NonZeroUsize, rc::Rc, time::Duration};

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::{
    Outcome,
    arguments::{Choice, List},
    error::CommandError,
    listing::{self, Conditions},
    tell,
};
use crate::catalogue::{
    Catalogue, CatalogueError, Direction, Folded, Lines, Listing, RegularFirst, Search, Shuffle,
    Tally, count_families,
};

const MOST_THREADS: usize = 256;

pub fn count(choice: &Choice, conditions: Conditions, output: &mut impl Write) -> Outcome {
    let filter = conditions.filter();
    let sameness = conditions.switches.into();
    if filter.is_empty() {
        let count = count_families(choice.size, choice.scope(), sameness)?;
        return Ok(writeln!(output, "{count}")?);
    }
    let catalogue = Rc::new(Catalogue::new(choice.size, choice.scope())?);
    let mut matches = catalogue.listing(filter, sameness, Direction::Forward, None)?;
    Ok(writeln!(
        output,
        "{}",
        listing::count(&mut matches, Duration::MAX)?
    )?)
}

pub fn list(list: &List, output: &mut impl Write) -> Outcome {
    let size = list.catalogue.size;
    let scope = list.catalogue.scope();
    let filter = list.conditions.filter();
    let sameness = list.conditions.switches.into();
    let limit = list.order.limit();
    let mut finds_none = |weaves: &mut dyn Listing| {
        let printed = listing::print(weaves, limit, |weave| weave, output);
        printed.map(|printed| printed == 0 && weaves.is_complete())
    };
    let is_empty = if list.order.shuffle {
        let seed = list.order.seed();
        let shuffle = Shuffle::new(size, scope, filter, seed)?;
        list.order.tell_seed(seed);
        finds_none(&mut Folded::to_leaders(shuffle, sameness, filter))?
    } else if list.order.regular {
        finds_none(&mut RegularFirst::new(
            &Catalogue::new(size, scope)?,
            filter,
            sameness,
        ))?
    } else {
        let search = Catalogue::new(size, scope)?.search(filter, Direction::Forward, list.from)?;
        print_in_order(search.folded(sameness), limit, output)? == 0
    };
    if is_empty && limit > 0 && filter.is_empty() && list.from.is_none_or(|from| from == 1) {
        tell("note", CatalogueError::NoWeaves(size));
    } else if is_empty && limit > 0 {
        tell("note", "no weave matches");
    }
    Ok(())
}

fn print_in_order(search: Search, limit: usize, output: &mut impl Write) -> std::io::Result<usize> {
    let mut lines = Lines::new(search, limit);
    while let Some(batch) = lines.next_batch() {
        output.write_all(batch)?;
        // Rare matches should not wait in the buffer while the search goes on.
        output.flush()?;
    }
    Ok(limit - lines.lines_left())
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
