//! Samples built inside a filter's symmetry, shafts and treadles, then rid of their long floats.

use super::Sampler;
use crate::{
    catalogue::{
        Face, MAX_SHUFFLED_SIDE as SIDE, Scope, Symmetry,
        linked_cells::{Crossing, LinkedCells},
    },
    weave::{Pattern, Shift},
};

/// A pattern twice over, a word for each thread: its picks, then from `SIDE` on its ends.
/// A thread's first crossing is its lowest bit.
type ThreadBits = [u16; 2 * SIDE];

/// The flips after which a pattern that still has a long float is given up.
const MOST_FLIPS: usize = 120;

impl Sampler {
    pub(super) fn built(&mut self) -> Option<Pattern> {
        let links = self.links();

        // Each set of linked cells stands at the number of its first cell. The rest stay empty.
        let mut sets = vec![ThreadBits::default(); self.size.crossings()];
        for (end, pick) in self.size.cells() {
            let set = &mut sets[usize::from(links.first((end, pick)))];
            set[pick] |= 1 << end;
            set[SIDE + end] |= 1 << pick;
        }

        let eighths_up = match self.filter.face {
            Some(Face::Warp) => 5,
            Some(Face::Weft) => 3,
            Some(Face::Balanced) | None => 4,
        };
        let mut bits = ThreadBits::default();
        for set in &sets {
            if self.below(8) < eighths_up {
                bits = flipped(bits, set);
            }
        }
        if self.scope == Scope::Weaves {
            bits = self.shorten_floats(bits, |cell| &sets[usize::from(links.first(cell))])?;
        }
        Some(Pattern::from_fn(self.size, |end, pick| {
            bits[pick] >> end & 1 == 1
        }))
    }

    /// Links cells so that any values for them meet the symmetry, the shafts and the treadles.
    fn links(&mut self) -> LinkedCells {
        let ends = self.size.ends();
        let picks = self.size.picks();
        let mut links = LinkedCells::new(self.size);
        if let Some(symmetry) = self.filter.symmetry {
            for &image in symmetry.images() {
                let across = self.offset(ends, image.reverses_ends || !image.reverses_picks);
                let down = match symmetry {
                    Symmetry::Stepped => 1,
                    _ => self.offset(picks, image.reverses_picks || image.transposes),
                };
                links.link_to_image(
                    image,
                    Shift {
                        ends: across,
                        picks: down,
                    },
                );
            }
        }
        if let Some(most) = self.filter.max_shafts {
            self.merge_threads(&mut links, most, ends, picks, |end, pick| (end, pick));
        }
        if let Some(most) = self.filter.max_treadles {
            self.merge_threads(&mut links, most, picks, ends, |pick, end| (end, pick));
        }
        links
    }

    /// How far an image is shifted in one direction. An offset that only places an axis is free.
    /// One along a mirror line makes a glide, which is harder to see, so it is mostly 0.
    fn offset(&mut self, length: usize, is_free: bool) -> usize {
        if is_free || self.one_in(16) {
            self.below(length)
        } else if self.one_in(4) {
            length / 2
        } else {
            0
        }
    }

    /// Makes threads alike until at most `most` kinds are left. There are `threads` of them, with
    /// `length` crossings each, and `cell(thread, place)` says where those are.
    fn merge_threads(
        &mut self,
        links: &mut LinkedCells,
        most: usize,
        threads: usize,
        length: usize,
        cell: impl Fn(usize, usize) -> Crossing,
    ) {
        loop {
            let are_alike = |a: usize, b: usize| {
                (0..length).all(|place| links.first(cell(a, place)) == links.first(cell(b, place)))
            };
            // A kind goes by its first thread.
            let kind_of: Vec<usize> = (0..threads)
                .map(|a| (0..a).find(|&b| are_alike(a, b)).unwrap_or(a))
                .collect();
            let kinds: Vec<usize> = (0..threads)
                .filter(|&thread| kind_of[thread] == thread)
                .collect();
            if kinds.len() <= most {
                return;
            }

            // Alike neighbours make floats, so of four random pairs take the one least often side
            // by side.
            let times_side_by_side = |&(a, b): &(usize, usize)| {
                (0..threads)
                    .map(|thread| (kind_of[thread], kind_of[(thread + 1) % threads]))
                    .filter(|&neighbours| neighbours == (a, b) || neighbours == (b, a))
                    .count()
            };
            let random_pair = |_| {
                let first = self.below(kinds.len());
                let gap = 1 + self.below(kinds.len() - 1);
                (kinds[first], kinds[(first + gap) % kinds.len()])
            };
            let Some((a, b)) = (0..4).map(random_pair).min_by_key(times_side_by_side) else {
                return;
            };
            links.link((0..length).map(|place| (cell(a, place), cell(b, place))));
        }
    }

    /// Flips linked cells inside floats that are too long until none is left, or gives up.
    fn shorten_floats<'a>(
        &mut self,
        mut bits: ThreadBits,
        linked_to: impl Fn(Crossing) -> &'a ThreadBits,
    ) -> Option<ThreadBits> {
        let ends = self.size.ends();
        let picks = self.size.picks();
        let threads: Vec<usize> = (0..picks).chain(SIDE..SIDE + ends).collect();
        let most = self.filter.max_float.unwrap_or(SIDE);
        let length = |thread: usize| if thread < SIDE { ends } else { picks };
        // A float as long as the thread would leave it loose.
        let limit = |thread: usize| most.min(length(thread) - 1);
        let faults = |bits: &ThreadBits, thread: usize| {
            long_floats(bits[thread], length(thread), limit(thread))
        };
        let fault_count = |bits: &ThreadBits| -> u32 {
            threads
                .iter()
                .map(|&thread| faults(bits, thread).count_ones())
                .sum()
        };

        for _ in 0..MOST_FLIPS {
            let (before, after) = threads.split_at(self.below(threads.len()));
            let mut from_random_thread = after.iter().chain(before).copied();
            let Some(thread) = from_random_thread.find(|&thread| faults(&bits, thread) != 0) else {
                return Some(bits);
            };
            let float_start = faults(&bits, thread).trailing_zeros() as usize;
            let random_flip = |_| {
                let place = (float_start + self.below(limit(thread) + 1)) % length(thread);
                let cell = if thread < SIDE {
                    (place, thread)
                } else {
                    (thread - SIDE, place)
                };
                flipped(bits, linked_to(cell))
            };
            bits = (0..3).map(random_flip).min_by_key(fault_count)?;
        }
        None
    }
}

/// A bit at each place where more than `limit` equal cells begin, round a thread of `length`.
fn long_floats(thread: u16, length: usize, limit: usize) -> u32 {
    let twice = u32::from(thread) << length | u32::from(thread);
    let equals_next = !(twice ^ twice >> 1);
    let every_place = (1 << length) - 1;
    (0..limit).fold(every_place, |starts, step| starts & equals_next >> step)
}

fn flipped(bits: ThreadBits, cells: &ThreadBits) -> ThreadBits {
    std::array::from_fn(|thread| bits[thread] ^ cells[thread])
}
