//! Random patterns that are likely to pass a filter. The caller tests them.
//!
//! Uniformly random grids hardly ever fit a loom and look like noise. So under a demanding filter, patterns are either
//! drafted as a weaver would, or built inside the filter's symmetry and threading and then mended of long floats.
//! Links hold seeds, so the order in which random numbers are drawn here is part of the link format.

use oorandom::Rand32;

use super::{Face, Filter, MAX_SHUFFLED_SIDE as SIDE, Scope, Symmetry, cell_groups::CellGroups};
use crate::weave::{Pattern, Shift, Size};

/// A pattern twice over: its picks, then from `SIDE` on its ends, with the first crossing in the lowest bit.
type Lines = [u16; 2 * SIDE];

pub struct Sampler {
    size: Size,
    scope: Scope,
    filter: Filter,
    random: Rand32,
}

impl Sampler {
    pub fn new(size: Size, scope: Scope, filter: Filter, seed: u64) -> Self {
        Self {
            size,
            scope,
            filter,
            random: Rand32::new(seed),
        }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.rand_range(0..bound as u32) as usize
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn sample(&mut self) -> Option<Pattern> {
        let Filter {
            max_shafts,
            max_treadles,
            max_float,
            symmetry,
            ..
        } = self.filter;
        let has_limits = max_shafts.or(max_treadles).or(max_float).is_some();
        let pattern = if !has_limits && symmetry.is_none() {
            (0..32 * self.size.crossings()).find_map(|_| self.uniform())?
        } else if has_limits && symmetry != Some(Symmetry::Stepped) && !self.one_in(12) {
            // Most drafts miss the limits, and without more tries the rougher built patterns would fill the page.
            let filter = self.filter;
            (0..12)
                .map(|_| self.drafted())
                .find(|pattern| pattern.is_weave() && filter.accepts(pattern))?
        } else {
            self.built()?
        };
        (self.scope == Scope::AllGrids || pattern.is_weave()).then_some(pattern)
    }

    /// A random grid, kept only if it is canonical: each class has exactly one such member, however large it is.
    fn uniform(&mut self) -> Option<Pattern> {
        // Short threads are the likely ones to come out loose, so they are drawn from the interlacing lines alone.
        let (ends, picks) = self.size.into();
        let (length, margin) = (ends.min(picks), usize::from(self.scope == Scope::Weaves));
        let mut lines = [0; SIDE];
        lines[..ends.max(picks)].fill_with(|| margin + self.below((1 << length) - 2 * margin));
        let row = |pick: usize| match ends <= picks {
            true => lines[pick],
            false => lines[..ends]
                .iter()
                .fold(0, |row, line| row << 1 | (line >> pick & 1)),
        };
        let first = row(0);
        let is_undercut = |row: usize| {
            (0..ends).any(|turn| (row << ends | row) >> turn & ((1 << ends) - 1) < first)
        };
        if (0..picks).map(row).any(is_undercut) {
            return None;
        }
        let pattern = Pattern::from_fn(self.size, |end, pick| {
            row(pick) >> (ends - 1 - end) & 1 == 1
        });
        (pattern.canonical().pattern == pattern).then_some(pattern)
    }

    /// A twill tie-up under a threading and treadling that run and turn, as in point twills and rosepath.
    fn drafted(&mut self) -> Pattern {
        let (ends, picks) = self.size.into();
        let most = self
            .filter
            .max_shafts
            .unwrap_or(8)
            .min(self.size.longer_side())
            .max(2);
        let shafts = if self.one_in(6) {
            most - self.below(most / 2)
        } else {
            most
        };

        let longest = self.filter.max_float.unwrap_or(3).min(shafts - 1).min(3);
        // A figure shows best where warp and weft both lie in floats.
        let boldness = |lifts: &Vec<bool>| {
            let doubled = |side: bool| {
                (0..shafts)
                    .filter(|&at| lifts[at] == side && lifts[(at + 1) % shafts] == side)
                    .count()
            };
            doubled(true).min(doubled(false)).min(1 + shafts / 8)
        };
        let tries = if self.filter.face.is_some_and(|face| face != Face::Balanced) {
            1
        } else {
            6
        };
        let tie_up = (0..tries)
            .map(|_| self.twill_line(shafts, longest))
            .max_by_key(boldness)
            .unwrap_or_default();

        let symmetry = self.filter.symmetry;
        let is_pointed = symmetry.is_some() || self.one_in(2);
        let threading = self.course(ends, shafts, is_pointed);
        let treadling =
            if ends == picks && (symmetry == Some(Symmetry::QuarterTurn) || self.one_in(2)) {
                threading.clone()
            } else {
                let is_pointed =
                    symmetry.is_some_and(|symmetry| symmetry != Symmetry::Mirror) || self.one_in(2);
                self.course(picks, shafts, is_pointed)
            };
        Pattern::from_fn(self.size, |end, pick| {
            tie_up[(threading[end] + treadling[pick]) % shafts]
        })
    }

    /// Runs of lifted and lowered shafts in turn.
    fn twill_line(&mut self, shafts: usize, longest: usize) -> Vec<bool> {
        let (mut lifts, mut is_up) = (Vec::new(), self.one_in(2));
        while lifts.len() < shafts {
            lifts.extend(std::iter::repeat_n(is_up, 1 + self.below(longest)));
            is_up = !is_up;
        }
        lifts
    }

    /// Steps from shaft to neighbouring shaft, with a turn now and then. A pointed course comes back the way it went.
    fn course(&mut self, length: usize, shafts: usize, is_pointed: bool) -> Vec<usize> {
        let (mut course, mut step) = (vec![0], 1);
        for index in 1..length {
            if self.one_in(3 + shafts / 2) {
                step = shafts - step;
            }
            let stride = if self.one_in(14) { 2 * step } else { step };
            let is_returning = is_pointed && 2 * index > length;
            course.push(if is_returning {
                course[length - index]
            } else {
                (course[index - 1] + stride) % shafts
            });
        }
        course
    }

    fn built(&mut self) -> Option<Pattern> {
        let (ends, picks) = self.size.into();
        let mut groups = CellGroups::apart(self.size);
        for &image in self.filter.symmetry.map_or(&[][..], Symmetry::images) {
            let shift = Shift {
                ends: self.offset(ends, image.reverses_ends || !image.reverses_picks),
                picks: match self.filter.symmetry {
                    Some(Symmetry::Stepped) => 1,
                    _ => self.offset(picks, image.reverses_picks || image.transposes),
                },
            };
            groups.join_image(image, shift);
        }
        self.share_threads(
            &mut groups,
            self.filter.max_shafts,
            (ends, picks),
            |end, pick| (end, pick),
        );
        self.share_threads(
            &mut groups,
            self.filter.max_treadles,
            (picks, ends),
            |pick, end| (end, pick),
        );

        let mut cells_of_group = vec![Lines::default(); self.size.crossings()];
        for (end, pick) in self.size.cells() {
            let cells = &mut cells_of_group[usize::from(groups.leader((end, pick)))];
            cells[pick] |= 1 << end;
            cells[SIDE + end] |= 1 << pick;
        }
        let eighths_up = match self.filter.face {
            Some(Face::Warp) => 5,
            Some(Face::Weft) => 3,
            _ => 4,
        };
        let mut lines = cells_of_group
            .iter()
            .filter(|_| self.below(8) < eighths_up)
            .fold(Lines::default(), flipped);
        if self.scope == Scope::Weaves {
            lines = self.mend(lines, |cell| {
                &cells_of_group[usize::from(groups.leader(cell))]
            })?;
        }
        Some(Pattern::from_fn(self.size, |end, pick| {
            lines[pick] >> end & 1 == 1
        }))
    }

    /// Any offset if it only places an axis. Along a mirror line it makes a glide, which shows less and so is rarer.
    fn offset(&mut self, length: usize, is_free: bool) -> usize {
        if is_free || self.one_in(16) {
            self.below(length)
        } else {
            usize::from(self.one_in(4)) * (length / 2)
        }
    }

    /// Makes threads alike until at most `most` kinds are left. Alike neighbours make floats, so they are avoided.
    fn share_threads(
        &mut self,
        groups: &mut CellGroups,
        most: Option<usize>,
        (threads, length): (usize, usize),
        cell: impl Fn(usize, usize) -> (usize, usize),
    ) {
        let Some(most) = most else { return };
        loop {
            let are_alike = |a: usize, b: usize| {
                (0..length).all(|at| groups.leader(cell(a, at)) == groups.leader(cell(b, at)))
            };
            let kinds: Vec<usize> = (0..threads)
                .map(|a| (0..a).find(|&b| are_alike(a, b)).unwrap_or(a))
                .collect();
            let firsts: Vec<usize> = (0..threads)
                .filter(|&thread| kinds[thread] == thread)
                .collect();
            if firsts.len() <= most {
                return;
            }
            let touches = |&(a, b): &(usize, usize)| {
                let beside = |thread: usize| (kinds[thread], kinds[(thread + 1) % threads]);
                (0..threads)
                    .filter(|&thread| [(a, b), (b, a)].contains(&beside(thread)))
                    .count()
            };
            let pair = |_| {
                let (first, gap) = (self.below(firsts.len()), 1 + self.below(firsts.len() - 1));
                (firsts[first], firsts[(first + gap) % firsts.len()])
            };
            let Some((a, b)) = (0..4).map(pair).min_by_key(touches) else {
                return;
            };
            groups.join((0..length).map(|at| (cell(a, at), cell(b, at))));
        }
    }

    /// Flips groups of cells inside floats that are too long until none is left, or gives up.
    fn mend<'a>(
        &mut self,
        mut lines: Lines,
        group_of: impl Fn((usize, usize)) -> &'a Lines,
    ) -> Option<Lines> {
        const MOST_FLIPS: usize = 120;
        let (ends, picks) = self.size.into();
        let threads: Vec<usize> = (0..picks).chain(SIDE..SIDE + ends).collect();
        let most = self.filter.max_float.unwrap_or(SIDE);
        let length = |thread: usize| if thread < SIDE { ends } else { picks };
        let limit = |thread: usize| most.min(length(thread) - 1);
        // A bit at the start of each run that is one too long.
        let faults = |lines: &Lines, thread: usize| {
            let twice = u32::from(lines[thread]) << length(thread) | u32::from(lines[thread]);
            (0..limit(thread)).fold((1 << length(thread)) - 1, |runs: u32, at| {
                runs & !(twice ^ twice >> 1) >> at
            })
        };
        for _ in 0..MOST_FLIPS {
            let (later, sooner) = threads.split_at(self.below(threads.len()));
            let Some(&thread) = sooner
                .iter()
                .chain(later)
                .find(|&&thread| faults(&lines, thread) != 0)
            else {
                return Some(lines);
            };
            let start = faults(&lines, thread).trailing_zeros() as usize;
            let flip = |_| {
                let at = (start + self.below(limit(thread) + 1)) % length(thread);
                flipped(
                    lines,
                    group_of(if thread < SIDE {
                        (at, thread)
                    } else {
                        (thread - SIDE, at)
                    }),
                )
            };
            let fault_count = |lines: &Lines| {
                threads
                    .iter()
                    .map(|&thread| faults(lines, thread).count_ones())
                    .sum::<u32>()
            };
            lines = (0..3).map(flip).min_by_key(fault_count)?;
        }
        None
    }
}

fn flipped(lines: Lines, cells: &Lines) -> Lines {
    std::array::from_fn(|thread| lines[thread] ^ cells[thread])
}
