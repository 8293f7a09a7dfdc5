use std::{
    collections::HashMap,
    sync::{Arc, Mutex, PoisonError},
};

use super::{
    CatalogueError, Direction, Filter, MAX_NUMBERED_SIDE, Scope, Search, check_side, count_classes,
    packing::Packing, rank::Ranking, tree::Tree,
};
use crate::weave::{Pattern, Size};

/// The canonical forms of one size, with sides up to 8, numbered from 1 in ascending order. No list is stored: each
/// answer is computed. The numbers never change.
pub struct Catalogue {
    pub(super) packing: Arc<Packing>,
    pub(super) scope: Scope,
    ranking: Ranking,
    total: u64,
    /// The counts that led to the last number looked up. A number nearby, as on the next page, needs the same ones.
    last_counts: Mutex<HashMap<u64, u64>>,
}

impl Catalogue {
    /// Prepares the tables for a size, which takes about a millisecond.
    pub fn new(size: Size, scope: Scope) -> Result<Self, CatalogueError> {
        check_side(size, MAX_NUMBERED_SIDE, "the numbered catalogue")?;
        let packing = Arc::new(Packing::new(size));
        let total = count_classes(size, scope)?
            .iter_u64_digits()
            .next()
            .unwrap_or(0);
        Ok(Self {
            ranking: Ranking::new(&packing, scope),
            packing,
            scope,
            total,
            last_counts: Mutex::default(),
        })
    }

    /// The number of classes, which is also the last number.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// The number of a pattern in any shift. `None` if it has another size, or is no weave and weaves were asked for.
    pub fn number_of(&self, pattern: &Pattern) -> Option<u64> {
        let belongs = pattern.size() == self.packing.size
            && (self.scope == Scope::AllGrids || pattern.is_weave());
        belongs.then(|| self.classes_below(self.packing.code(&pattern.canonical().pattern)) + 1)
    }

    /// The canonical form with a number.
    pub fn get(&self, number: u64) -> Result<Pattern, CatalogueError> {
        self.code_of(number).map(|code| self.packing.pattern(code))
    }

    /// Every canonical form, in order.
    pub fn iter(&self) -> impl Iterator<Item = Pattern> + use<> {
        Search::new(self, Filter::default(), Direction::Forward, 0)
    }

    /// The canonical forms that pass a filter, in order, from a number on. The filter prunes the walk.
    ///
    /// ```
    /// use weave_atlas::catalogue::{Catalogue, Filter, Scope};
    ///
    /// let mut filter = Filter::default();
    /// filter.max_float = Some(2);
    /// assert_eq!(Catalogue::new("5x5".parse()?, Scope::Weaves)?.matching(filter, 1)?.count(), 102);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn matching(
        &self,
        filter: Filter,
        from: u64,
    ) -> Result<impl Iterator<Item = Pattern> + use<>, CatalogueError> {
        self.search(filter, Direction::Forward, Some(from))
    }

    /// A search from a number, or else from the end at which its direction begins.
    pub(crate) fn search(
        &self,
        filter: Filter,
        direction: Direction,
        from: Option<u64>,
    ) -> Result<Search, CatalogueError> {
        let start = match (from, direction) {
            (None | Some(1), Direction::Forward) => 0,
            (None, Direction::Backward) => self.packing.last_code(),
            (Some(number), _) => self.code_of(number)?,
        };
        Ok(Search::new(self, filter, direction, start))
    }

    /// The share of the catalogue that lies before a search's place in it.
    pub(crate) fn share_before(&self, search: &Search) -> f64 {
        self.classes_below(search.position()) as f64 / self.total.max(1) as f64
    }

    /// The whole catalogue as pieces of work, each of which produces its codes and tallies them.
    #[doc(hidden)]
    pub fn tallies(
        &self,
    ) -> impl Iterator<Item = impl FnOnce() -> Tally + Send + use<>> + Send + use<> {
        let mut tree = self.tree(0);
        let height = 22 / self.packing.size.ends().max(3) + 1;
        std::iter::from_fn(move || tree.next_branch(height)).map(|mut branch| {
            move || {
                let mut tally = Tally::default();
                branch.visit(&mut |stem, tails| tally = tally + Tally::of(stem, tails));
                tally
            }
        })
    }

    fn tree(&self, start: u64) -> Tree {
        Tree::new(
            self.packing.clone(),
            self.scope,
            None,
            Direction::Forward,
            start,
        )
    }

    fn classes_below(&self, code: u64) -> u64 {
        if code == 0 {
            0
        } else {
            self.total - self.ranking.classes_from(&self.packing, code)
        }
    }

    /// A code a short walk before a number's, and the classes below it. It is settled bit by bit from the top.
    fn approach(&self, number: u64) -> (u64, u64) {
        const WALKED_BITS: usize = 20;
        const WALKED_CLASSES: u64 = 1 << 15;
        let last_counts = || {
            self.last_counts
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let (known, mut counts) = (std::mem::take(&mut *last_counts()), HashMap::new());
        let mut classes_below = |bound: u64| {
            *counts.entry(bound).or_insert_with(|| {
                known
                    .get(&bound)
                    .copied()
                    .unwrap_or_else(|| self.classes_below(bound))
            })
        };

        // Counting is slowest near the start, where one count can show that the top bits are those of the first code.
        let (mut code, mut passed, mut open_bits) = (0, 0, self.packing.size.crossings());
        let likely_bits = number.ilog2() as usize + 4;
        if number > WALKED_CLASSES
            && likely_bits + 8 < open_bits
            && let Some(first) = self.iter().next()
        {
            let top = self.packing.code(&first) >> likely_bits;
            if classes_below((top + 1) << likely_bits) >= number {
                (code, open_bits) = (top << likely_bits, likely_bits);
            }
        }
        for bit in (WALKED_BITS..open_bits).rev() {
            if number - passed <= WALKED_CLASSES {
                break;
            }
            let below = classes_below(code | 1 << bit);
            if below < number {
                (code, passed) = (code | 1 << bit, below);
            }
        }
        *last_counts() = counts;
        (code, passed)
    }

    fn code_of(&self, number: u64) -> Result<u64, CatalogueError> {
        let (size, total) = (self.packing.size, self.total);
        let refusal = if total == 0 {
            CatalogueError::NoWeaves(size)
        } else {
            CatalogueError::OutOfRange { size, total }
        };
        if !(1..=total).contains(&number) {
            return Err(refusal);
        }
        let (code, mut passed) = self.approach(number);
        let mut tree = self.tree(code);
        while let Some(family) = tree.step() {
            let members = family.last_rows.len();
            if passed + members >= number {
                let row = family.last_rows.iter().nth((number - passed - 1) as usize);
                return row.map(|row| family.stem | u64::from(row)).ok_or(refusal);
            }
            passed += members;
        }
        Err(refusal)
    }
}

/// How many codes were seen, and their wrapping sum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// The number of codes.
    pub count: u64,
    /// Their sum, modulo 2^64.
    pub checksum: u64,
}

impl Tally {
    /// Of the codes `stem` plus each of `tails`, of which there are too few for their sum to pass 32 bits.
    fn of(stem: u64, tails: &[u16]) -> Self {
        let (count, sum) = (
            tails.len() as u64,
            tails.iter().copied().map(u32::from).sum::<u32>(),
        );
        Self {
            count,
            checksum: stem.wrapping_mul(count).wrapping_add(sum.into()),
        }
    }
}

impl std::ops::Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            checksum: self.checksum.wrapping_add(other.checksum),
        }
    }
}
