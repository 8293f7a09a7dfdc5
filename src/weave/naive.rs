//! The plain twins: each definition written out cell by cell, for tests to hold the fast routines
//! against.

use std::collections::BTreeSet;

use proptest::{prelude::*, test_runner::RngSeed};

use super::{Pattern, Shift, Size, Transform};

pub fn pattern(text: &str) -> Pattern {
    text.parse().unwrap()
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn random_pattern(ends: usize, picks: usize) -> impl Strategy<Value = Pattern> {
    (1..=ends, 1..=picks, 0.05..0.95).prop_flat_map(|(ends, picks, density)| {
        prop::collection::vec(prop::bool::weighted(density), ends * picks).prop_map(move |cells| {
            Pattern::from_fn(Size::of(ends, picks), |end, pick| cells[pick * ends + end])
        })
    })
}

/// Random, periodic, stepped and nearly periodic patterns, some wider or taller than a word.
pub fn any_pattern() -> impl Strategy<Value = Pattern> {
    let tiled = (
        random_pattern(5, 3),
        1..20usize,
        1..4usize,
        0..3usize,
        prop::collection::vec((0..99usize, 0..9usize), 0..3),
    );
    let tiled = tiled.prop_map(|(tile, across, down, step, flips)| {
        let size = Size::of(tile.ends() * across, tile.picks() * down);
        let mut pattern = Pattern::from_fn(size, |end, pick| tile.get(end + pick * step, pick));
        for (end, pick) in flips {
            pattern.set(end, pick, !pattern.get(end, pick));
        }
        pattern
    });
    let wide = prop_oneof![random_pattern(9, 9), random_pattern(135, 3), tiled];
    (wide, any::<bool>()).prop_map(|(pattern, is_tall)| {
        if is_tall {
            transposed(&pattern)
        } else {
            pattern
        }
    })
}

pub fn every_pattern(size: Size) -> impl Iterator<Item = Pattern> {
    let last = size.crossings() - 1;
    (0..1u32 << size.crossings()).map(move |code| {
        Pattern::from_fn(size, |end, pick| {
            code >> (last - pick * size.ends() - end) & 1 == 1
        })
    })
}

pub fn shifts(size: Size) -> impl Iterator<Item = Shift> {
    size.cells().map(|(ends, picks)| Shift { ends, picks })
}

pub fn shifted(pattern: &Pattern, shift: Shift) -> Pattern {
    let ends = pattern.ends();
    let picks = pattern.picks();
    Pattern::from_fn(pattern.size(), |end, pick| {
        pattern.get(end + ends - shift.ends, pick + picks - shift.picks)
    })
}

pub fn transposed(pattern: &Pattern) -> Pattern {
    Pattern::from_fn(pattern.size().transposed(), |end, pick| {
        pattern.get(pick, end)
    })
}

pub fn transformed(pattern: &Pattern, transform: Transform) -> Pattern {
    let source = if transform.transposes {
        transposed(pattern)
    } else {
        pattern.clone()
    };
    Pattern::from_fn(source.size(), |end, pick| {
        let end = if transform.reverses_ends {
            source.ends() - 1 - end
        } else {
            end
        };
        let pick = if transform.reverses_picks {
            source.picks() - 1 - pick
        } else {
            pick
        };
        source.get(end, pick) != transform.inverts
    })
}

pub fn orbit(pattern: &Pattern) -> BTreeSet<String> {
    shifts(pattern.size())
        .map(|shift| shifted(pattern, shift).to_string())
        .collect()
}

pub fn smallest_repeat(pattern: &Pattern) -> Pattern {
    let fixes = |ends, picks| shifted(pattern, Shift { ends, picks }) == *pattern;
    let ends = (1..=pattern.ends()).find(|&ends| fixes(ends, 0)).unwrap();
    let picks = (1..=pattern.picks())
        .find(|&picks| fixes(0, picks))
        .unwrap();
    Pattern::from_fn(Size::of(ends, picks), |end, pick| pattern.get(end, pick))
}

pub fn distinct_rows(pattern: &Pattern) -> usize {
    pattern
        .to_string()
        .split('/')
        .collect::<BTreeSet<_>>()
        .len()
}

pub fn constant_rows(pattern: &Pattern) -> Vec<usize> {
    (0..pattern.picks())
        .filter(|&pick| {
            (0..pattern.ends()).all(|end| pattern.get(end, pick) == pattern.get(0, pick))
        })
        .collect()
}

pub fn longest_run(pattern: &Pattern, value: bool) -> Option<usize> {
    let run = |(end, pick)| {
        (end..)
            .take_while(|&end| pattern.get(end, pick) == value)
            .count()
    };
    constant_rows(pattern)
        .is_empty()
        .then(|| pattern.size().cells().map(run).max().unwrap())
}

/// `[a][b]`: whether lifting thread `b` lifts thread `a`. Ends come first, then picks.
pub fn lies_above(pattern: &Pattern) -> Vec<Vec<bool>> {
    let threads = pattern.ends() + pattern.picks();
    let mut above: Vec<Vec<bool>> = (0..threads)
        .map(|a| (0..threads).map(|b| a == b).collect())
        .collect();
    for (end, pick) in pattern.size().cells() {
        above[end][pattern.ends() + pick] = pattern.get(end, pick);
        above[pattern.ends() + pick][end] = !pattern.get(end, pick);
    }
    for via in 0..threads {
        let below = above[via].clone();
        for row in above.iter_mut().filter(|row| row[via]) {
            row.iter_mut()
                .zip(&below)
                .for_each(|(cell, reached)| *cell |= reached);
        }
    }
    above
}
