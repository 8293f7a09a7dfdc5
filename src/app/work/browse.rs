//! Finds a page of the catalogue in short slices:
//! first its weaves, then their numbers, then how many match.

use super::{Matches, PageReport, Swatch};
use crate::{
    app::{PAGE_LENGTH, Position, Query},
    catalogue::{Catalogue, CatalogueError, Direction, Search, Shuffle, Step, count_classes},
    weave::Pattern,
};

const SLICE_MILLISECONDS: f64 = 15.0;

enum Source {
    Ordered(Box<Search>),
    Shuffled(Box<Shuffle>),
}

pub struct PageSearch {
    query: Query,
    catalogue: Option<Catalogue>,
    source: Source,
    /// All that the source has given. The page is a part of it.
    found: Vec<Pattern>,
    is_source_spent: bool,
    counter: Option<Search>,
    report: PageReport,
}

impl PageSearch {
    /// Takes over what it can from the browser of the page before.
    pub fn new(query: Query, mut before: Option<Self>) -> Result<Self, CatalogueError> {
        let Query {
            size,
            scope,
            filter,
            position,
        } = query;
        let alike = before
            .as_mut()
            .filter(|before| (before.query.size, before.query.scope) == (size, scope));
        let catalogue = alike
            .and_then(|before| before.catalogue.take())
            .map_or_else(|| Catalogue::new(size, scope), Ok);
        let catalogue = if matches!(position, Position::Shuffled { .. }) {
            catalogue.ok()
        } else {
            Some(catalogue?)
        };
        let source =
            match (position, &catalogue) {
                (Position::From(from), Some(catalogue)) => Source::Ordered(Box::new(
                    catalogue.search(filter, Direction::Forward, Some(from))?,
                )),
                (Position::To(to), Some(catalogue)) => Source::Ordered(Box::new(
                    catalogue.search(filter, Direction::Backward, Some(to))?,
                )),
                (Position::Shuffled { seed, .. }, _) => {
                    Source::Shuffled(Box::new(Shuffle::new(size, scope, filter, seed)?))
                }
                (_, None) => return Err(CatalogueError::NoWeaves(size)),
            };
        let counter = catalogue
            .as_ref()
            .filter(|_| !filter.is_empty())
            .map(|catalogue| catalogue.search(filter, Direction::Forward, None));
        let report = PageReport {
            total: count_classes(size, scope)?.to_string(),
            last_number: catalogue.as_ref().map(Catalogue::total),
            ..PageReport::default()
        };
        let mut search = Self {
            query,
            catalogue,
            source,
            found: Vec::new(),
            is_source_spent: false,
            counter: counter.transpose()?,
            report,
        };

        if let Some(before) = before.filter(|before| before.query.at(position) == query) {
            (search.counter, search.report.matches) = (before.counter, before.report.matches);
            if matches!(position, Position::Shuffled { .. })
                && before.query.restarted() == query.restarted()
            {
                (search.source, search.found, search.is_source_spent) =
                    (before.source, before.found, before.is_source_spent);
            }
        }
        Ok(search)
    }

    pub fn query(&self) -> Query {
        self.query
    }

    /// Works for one slice, or less if the page has just been found and should be shown.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64) -> PageReport {
        let deadline = clock() + SLICE_MILLISECONDS;
        if self.report.is_page_found {
            while clock() < deadline
                && (self.number_next() || (self.look_past_page() | self.count()))
            {}
        } else {
            while self.found.len() < self.page_end() && !self.is_source_spent && clock() < deadline
            {
                self.step();
            }
            self.lay_out_page();
        }
        self.summarise()
    }

    fn page_end(&self) -> usize {
        if let Position::Shuffled { page, .. } = self.query.position {
            page.saturating_mul(PAGE_LENGTH)
        } else {
            PAGE_LENGTH
        }
    }

    fn step(&mut self) {
        let step = match &mut self.source {
            Source::Ordered(search) => search.step(),
            Source::Shuffled(shuffle) => shuffle.step(),
        };
        match step {
            Step::Found(pattern) => self.found.push(pattern),
            Step::Working => {}
            Step::Finished => self.is_source_spent = true,
        }
    }

    fn lay_out_page(&mut self) {
        let page = self
            .found
            .iter()
            .take(self.page_end())
            .skip(self.page_end() - PAGE_LENGTH);
        let swatches = &mut self.report.swatches;
        for pattern in page.skip(swatches.len()) {
            let place = if matches!(self.query.position, Position::To(_)) {
                0
            } else {
                swatches.len()
            };
            swatches.insert(place, Swatch::of(pattern.clone()));
        }
        self.report.is_page_found = swatches.len() == PAGE_LENGTH || self.is_source_spent;
        let Some(catalogue) = self
            .catalogue
            .as_ref()
            .filter(|_| self.report.is_page_found)
        else {
            return;
        };
        match self.query.position {
            Position::From(from) if self.query.filter.is_empty() => swatches
                .iter_mut()
                .zip(from..)
                .for_each(|(swatch, number)| swatch.number = Some(number)),
            Position::Shuffled { .. } => {}
            // The pager needs these two at once.
            _ => {
                for index in [0, swatches.len().saturating_sub(1)]
                    .into_iter()
                    .take(swatches.len())
                {
                    swatches[index].number = catalogue.number_of(&swatches[index].pattern);
                }
            }
        }
    }

    fn number_next(&mut self) -> bool {
        let unnumbered = self
            .report
            .swatches
            .iter_mut()
            .find(|swatch| swatch.number.is_none());
        let (Some(catalogue), Some(swatch)) = (&self.catalogue, unnumbered) else {
            return false;
        };
        swatch.number = catalogue.number_of(&swatch.pattern);
        swatch.number.is_some()
    }

    /// Finds out whether there is another page.
    fn look_past_page(&mut self) -> bool {
        let is_open = self.found.len() <= self.page_end() && !self.is_source_spent;
        if is_open {
            self.step();
        }
        is_open
    }

    fn count(&mut self) -> bool {
        let Some(counter) = &mut self.counter else {
            return false;
        };
        match counter.count_some() {
            Some(count) => self.report.matches.count += count,
            None => (self.counter, self.report.matches.is_exact) = (None, true),
        }
        true
    }

    fn summarise(&mut self) -> PageReport {
        let (search, is_backward) = match &self.source {
            _ if self.report.is_page_found => (self.counter.as_ref(), false),
            Source::Ordered(search) => (
                Some(&**search),
                matches!(self.query.position, Position::To(_)),
            ),
            Source::Shuffled(_) => (None, false),
        };
        let share = self
            .catalogue
            .as_ref()
            .zip(search)
            .map(|(catalogue, search)| catalogue.share_before(search));
        let is_numbering = self.catalogue.is_some()
            && self
                .report
                .swatches
                .iter()
                .any(|swatch| swatch.number.is_none());
        let has_seen_all = self.is_source_spent
            && match &self.source {
                Source::Ordered(_) => self.query.position == Position::From(1),
                Source::Shuffled(shuffle) => shuffle.is_complete(),
            };
        let (counted, seen) = (self.report.matches, self.found.len() as u64);
        if has_seen_all {
            (self.counter, self.report.matches) = (
                None,
                Matches {
                    count: seen,
                    is_exact: true,
                },
            );
        }
        let has_looked_past = self.found.len() > self.page_end() || self.is_source_spent;
        PageReport {
            is_numbering,
            is_finished: self.report.is_page_found
                && !is_numbering
                && has_looked_past
                && self.counter.is_none(),
            progress: share.map(|share| if is_backward { 1.0 - share } else { share }),
            is_exhausted: self.is_source_spent && self.found.len() <= self.page_end(),
            matches: if has_seen_all {
                self.report.matches
            } else {
                Matches {
                    count: counted.count.max(seen),
                    ..counted
                }
            },
            ..self.report.clone()
        }
    }
}
