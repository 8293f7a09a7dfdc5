use std::{
    collections::HashMap,
    rc::Rc,
    sync::{Arc, Mutex, PoisonError},
};

use super::{
    CatalogueError, Direction, Filter, Listing, Scope, Search, Step, Work, count_classes,
    packing::Packing, rank::Ranking, tree::Tree,
};
use crate::weave::{Pattern, Sameness, Size};

/// The canonical forms of one size, with sides up to 8, numbered from 1 in ascending order. No list
/// is stored: each answer is computed. The numbers never change.
pub struct Catalogue {
    pub(super) packing: Arc<Packing>,
    pub(super) scope: Scope,
    ranking: Ranking,
    total: u64,
    /// The counts that led to the last number looked up. A number nearby, as on the next page,
    /// needs the same ones.
    last_counts: Mutex<HashMap<u64, u64>>,
}

impl Catalogue {
    /// Prepares the tables for a size, which takes about a millisecond.
    pub fn new(size: Size, scope: Scope) -> Result<Self, CatalogueError> {
        Work::Numbering.check(size)?;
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

    /// The number of a pattern in any shift. `None` if it has another size, or is no weave and
    /// weaves were asked for.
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
        Search::new(
            &self.packing,
            self.scope,
            Filter::default(),
            Direction::Forward,
            0,
        )
    }

    /// The canonical forms that pass a filter, in order, from a number on. The filter prunes the
    /// walk.
    ///
    /// ```
    /// use weave_atlas::catalogue::{Catalogue, Filter, Scope};
    ///
    /// let mut filter = Filter::default();
    /// filter.max_float = Some(2);
    /// let catalogue = Catalogue::new("5x5".parse()?, Scope::Weaves)?;
    /// assert_eq!(catalogue.matching(filter, 1)?.count(), 102);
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
        Ok(Search::new(
            &self.packing,
            self.scope,
            filter,
            direction,
            start,
        ))
    }

    /// A search for one weave of each family, which can tell how far it has come.
    pub(crate) fn listing(
        self: &Rc<Self>,
        filter: Filter,
        sameness: Sameness,
        direction: Direction,
        from: Option<u64>,
    ) -> Result<impl Listing + use<>, CatalogueError> {
        Ok(InOrder {
            search: self.search(filter, direction, from)?.folded(sameness),
            catalogue: self.clone(),
            direction,
        })
    }

    /// The whole catalogue as pieces of work, each of which produces its codes and tallies them.
    #[doc(hidden)]
    pub fn tallies(
        &self,
    ) -> impl Iterator<Item = impl FnOnce() -> Tally + Send + use<>> + Send + use<> {
        let mut tree = self.tree(0);
        // Rows enough for some 22 bits of a code, so that a piece is worth a thread yet soon done.
        let height = 22 / self.packing.size.ends().max(3) + 1;
        std::iter::from_fn(move || tree.next_branch(height)).map(|mut branch| {
            move || {
                let mut tally = Tally::default();
                branch.visit(&mut |prefix, suffixes| tally = tally + Tally::of(prefix, suffixes));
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

    /// A place from which a short walk reaches a number.
    ///
    /// This is a binary search. From the top, each bit of the code is set if fewer classes than
    /// `number` then lie below it.
    fn place_before(&self, number: u64) -> Place {
        // Walking this far is quicker than counting again.
        const WALKED_BITS: usize = 20;
        const WALKED_CLASSES: u64 = 1 << 15;

        let last_counts = || {
            self.last_counts
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let known = std::mem::take(&mut *last_counts());
        let mut counts = HashMap::new();
        let mut classes_below = |bound: u64| {
            let count = || {
                known
                    .get(&bound)
                    .copied()
                    .unwrap_or_else(|| self.classes_below(bound))
            };
            *counts.entry(bound).or_insert_with(count)
        };

        let mut place = Place {
            code: 0,
            classes_below: 0,
        };
        let mut open_bits = self.packing.size.crossings();

        // Counting is slowest near the start. There, one count can show that all but the low bits
        // are those of the first code.
        let low_bits = number.ilog2() as usize + 4;
        if number > WALKED_CLASSES
            && low_bits + 8 < open_bits
            && let Some(first) = self.iter().next()
        {
            let high_bits = self.packing.code(&first) >> low_bits;
            if classes_below((high_bits + 1) << low_bits) >= number {
                place.code = high_bits << low_bits;
                open_bits = low_bits;
            }
        }
        for bit in (WALKED_BITS..open_bits).rev() {
            if number - place.classes_below <= WALKED_CLASSES {
                break;
            }
            let code = place.code | 1 << bit;
            let classes_below = classes_below(code);
            if classes_below < number {
                place = Place {
                    code,
                    classes_below,
                };
            }
        }
        *last_counts() = counts;
        place
    }

    fn code_of(&self, number: u64) -> Result<u64, CatalogueError> {
        let size = self.packing.size;
        let total = self.total;
        let refusal = if total == 0 {
            CatalogueError::NoWeaves(size)
        } else {
            CatalogueError::OutOfRange { size, total }
        };
        if !(1..=total).contains(&number) {
            return Err(refusal);
        }
        let start = self.place_before(number);
        let mut to_skip = number - 1 - start.classes_below;
        let mut tree = self.tree(start.code);
        while let Some(siblings) = tree.step() {
            let count = siblings.last_rows.len();
            if to_skip < count {
                let row = siblings.last_rows.iter().nth(to_skip as usize);
                return row
                    .map(|row| siblings.prefix | u64::from(row))
                    .ok_or(refusal);
            }
            to_skip -= count;
        }
        Err(refusal)
    }
}

struct InOrder {
    catalogue: Rc<Catalogue>,
    search: Search,
    direction: Direction,
}

impl Listing for InOrder {
    fn step(&mut self) -> Step<Pattern> {
        self.search.step()
    }

    fn count_some(&mut self) -> Option<u64> {
        self.search.count_some()
    }

    fn progress(&self) -> Option<f64> {
        let before = self.catalogue.classes_below(self.search.position());
        let share = before as f64 / self.catalogue.total.max(1) as f64;
        Some(match self.direction {
            Direction::Forward => share,
            Direction::Backward => 1.0 - share,
        })
    }
}

/// A place in the catalogue. Its code need not be canonical.
struct Place {
    code: u64,
    classes_below: u64,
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
    /// Tallies the codes `prefix` plus each of `suffixes`, which are too few for their sum to pass
    /// 32 bits.
    fn of(prefix: u64, suffixes: &[u16]) -> Self {
        let count = suffixes.len() as u64;
        let sum: u32 = suffixes.iter().copied().map(u32::from).sum();
        Self {
            count,
            checksum: prefix.wrapping_mul(count).wrapping_add(sum.into()),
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
