//! The small groups of moves that a pattern can have as its symmetries.
//!
//! A move is a transform and then a shift. The moves that leave a pattern unchanged are a group,
//! and every such group is solvable. So it can be reached from the trivial one in steps, each of
//! which adds one move that normalises the group so far and multiplies its size by a prime.
//!
//! 1. Grow groups by such steps, and stop growing each once it is large enough.
//! 2. Keep one of each set of conjugates. The others fix only images of the same patterns.
//! 3. Drop a group that makes some cell its own inverse, since it fixes no pattern.
//!
//! For example, "shift by one end and one pick" makes a group of 4 moves at 4 x 4, reached through
//! "shift by two of each". Its cells fall into 4 diagonals, and filling those gives the twills.

use std::collections::HashSet;

use crate::weave::{Sameness, Size, Transform};

/// Here a reversal takes thread `n` to thread `-n`, round the repeat.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Move {
    transform: Transform,
    across: u8,
    down: u8,
}

/// Sorted, so that equal groups are equal lists.
type Group = Vec<Move>;

/// The patterns that a group leaves unchanged: `base`, with any of the `orbits` inverted.
pub struct Fillings {
    base: u64,
    orbits: Vec<u64>,
}

impl Fillings {
    /// Their codes, but only one of each pattern and its inverse.
    pub fn codes(&self) -> impl Iterator<Item = u64> {
        // A Gray code changes one orbit at a time.
        let changes = (1..1_u64 << (self.orbits.len() - 1))
            .map(|count| self.orbits[count.trailing_zeros() as usize]);
        [0].into_iter()
            .chain(changes)
            .scan(self.base, |code, change| {
                *code ^= change;
                Some(*code)
            })
    }
}

/// Enough fillings that every pattern of regularity `least` or more has an image among them.
pub fn fillings_with_regularity(size: Size, least: usize) -> Vec<Fillings> {
    let moves = Moves::new(size);
    let mut seen = HashSet::new();
    let mut growing = vec![vec![Move::default()]];
    let mut found = Vec::new();
    while let Some(group) = growing.pop() {
        for larger in moves.extensions(&group) {
            if seen.contains(&larger) {
                continue;
            }
            moves.note_conjugates(&larger, &mut seen);
            match moves.fillings(&larger) {
                Some(fillings) if larger.len() >= least => found.push(fillings),
                Some(_) => growing.push(larger),
                None => {}
            }
        }
    }
    found
}

/// All moves of one size.
struct Moves {
    size: Size,
    /// Each with its inverse.
    all: Vec<(Move, Move)>,
    /// Conjugating by these again and again reaches every conjugate.
    generators: Vec<(Move, Move)>,
}

impl Moves {
    fn new(size: Size) -> Self {
        let mut moves = Self {
            size,
            all: Vec::new(),
            generators: Vec::new(),
        };
        for transform in Sameness::ANY.transforms_keeping(size) {
            for (across, down) in size.cells() {
                let member = Move {
                    transform,
                    across: across as u8,
                    down: down as u8,
                };
                let pair = (member, moves.inverse(member));
                moves.all.push(pair);
                let is_least_shift = transform == Transform::NONE && across + down == 1;
                let is_basic = [Transform::MIRROR, Transform::FLIP, Transform::TURN];
                if is_least_shift || (across + down == 0 && is_basic.contains(&transform)) {
                    moves.generators.push(pair);
                }
            }
        }
        moves
    }

    /// Where a move takes a crossing.
    fn apply(&self, member: Move, mut end: u8, mut pick: u8) -> (u8, u8) {
        let moved = |thread: u8, reverses: bool, shift: u8, threads: usize| {
            let threads = threads as u8;
            let sum = shift + if reverses { threads - thread } else { thread };
            sum.checked_sub(threads).unwrap_or(sum)
        };
        let transform = member.transform;
        if transform.transposes {
            std::mem::swap(&mut end, &mut pick);
        }
        (
            moved(
                end,
                transform.reverses_ends,
                member.across,
                self.size.ends(),
            ),
            moved(
                pick,
                transform.reverses_picks,
                member.down,
                self.size.picks(),
            ),
        )
    }

    fn then(&self, first: Move, second: Move) -> Move {
        let (across, down) = self.apply(second, first.across, first.down);
        Move {
            transform: first.transform.then(second.transform),
            across,
            down,
        }
    }

    fn inverse(&self, member: Move) -> Move {
        let mut power = member;
        while self.then(power, member) != Move::default() {
            power = self.then(power, member);
        }
        power
    }

    fn conjugate(&self, member: Move, (by, inverse): (Move, Move)) -> Move {
        self.then(self.then(inverse, member), by)
    }

    /// The groups that are one step larger.
    fn extensions(&self, group: &[Move]) -> Vec<Group> {
        let mut extensions = Vec::new();
        let mut covered: HashSet<Move> = HashSet::new();
        for &pair in &self.all {
            let (added, _) = pair;
            let stays_inside = |&member: &Move| group.contains(&self.conjugate(member, pair));
            if !group.iter().all(stays_inside) || covered.contains(&added) {
                continue;
            }
            let powers = std::iter::successors(Some(added), |&power| Some(self.then(power, added)));
            let outside: Vec<Move> = powers.take_while(|power| !group.contains(power)).collect();
            // No side is longer than 8, so no larger prime can occur.
            if ![2, 3, 5, 7].contains(&(outside.len() + 1)) {
                continue;
            }
            let mut larger = group.to_vec();
            for power in outside {
                larger.extend(group.iter().map(|&member| self.then(member, power)));
            }
            covered.extend(&larger);
            extensions.push(sorted(larger));
        }
        extensions
    }

    fn note_conjugates(&self, group: &[Move], seen: &mut HashSet<Group>) {
        let mut pending = vec![group.to_vec()];
        seen.insert(group.to_vec());
        while let Some(group) = pending.pop() {
            for &generator in &self.generators {
                let conjugate = |&member: &Move| self.conjugate(member, generator);
                let image = sorted(group.iter().map(conjugate).collect());
                if !seen.contains(&image) {
                    seen.insert(image.clone());
                    pending.push(image);
                }
            }
        }
    }

    /// `None` if the group makes a cell its own inverse.
    fn fillings(&self, group: &[Move]) -> Option<Fillings> {
        let size = self.size;
        let bit = |(end, pick): (u8, u8)| {
            let cell = usize::from(pick) * size.ends() + usize::from(end);
            1_u64 << (size.crossings() - 1 - cell)
        };
        let mut base = 0;
        let mut orbits = Vec::new();
        let mut covered = 0;
        for (end, pick) in size.cells().map(|(end, pick)| (end as u8, pick as u8)) {
            if covered & bit((end, pick)) != 0 {
                continue;
            }
            let mut reached = [0; 2];
            for &member in group {
                let image = self.apply(member, end, pick);
                reached[usize::from(member.transform.inverts)] |= bit(image);
            }
            let [equal, opposite] = reached;
            if equal & opposite != 0 {
                return None;
            }
            base |= opposite;
            covered |= equal | opposite;
            orbits.push(equal | opposite);
        }
        Some(Fillings { base, orbits })
    }
}

fn sorted(mut group: Group) -> Group {
    group.sort_unstable_by_key(|member| {
        let transform = member.transform;
        let flags = u8::from(transform.transposes) << 3
            | u8::from(transform.reverses_ends) << 2
            | u8::from(transform.reverses_picks) << 1
            | u8::from(transform.inverts);
        u32::from_be_bytes([0, flags, member.across, member.down])
    });
    group
}
