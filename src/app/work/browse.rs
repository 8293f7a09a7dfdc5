//! Finds a page of the catalogue in short slices:
//! first its weaves, then their numbers, then how many match.

use super::{Matches, PageReport, source::Source};
use crate::{
    app::{Fallible, PAGE_LENGTH, Position, Query},
    catalogue::{Catalogue, Listing, Step, count_families},
    weave::Pattern,
};

const SLICE_MILLISECONDS: f64 = 15.0;

/// A listing, and how far it has been read.
struct Reading {
    listing: Box<dyn Listing>,
    /// How many weaves it has given.
    given: usize,
    /// The last of them, which are enough to turn back a good many pages.
    recent: Vec<Pattern>,
    is_spent: bool,
}

impl Reading {
    const MOST_RECENT: usize = 200 * PAGE_LENGTH;

    fn step(&mut self) {
        match self.listing.step() {
            Step::Found(pattern) => {
                if self.recent.len() == Self::MOST_RECENT {
                    self.recent.drain(..Self::MOST_RECENT / 2);
                }
                self.recent.push(pattern);
                self.given += 1;
            }
            Step::Working => {}
            Step::Finished => self.is_spent = true,
        }
    }

    /// What it has given from a place on. `None` if some of that is forgotten.
    fn since(&self, place: usize) -> Option<&[Pattern]> {
        let index = place.checked_sub(self.given - self.recent.len())?;
        Some(self.recent.get(index..).unwrap_or_default())
    }
}

pub struct PageSearch {
    query: Query,
    source: Source,
    reading: Reading,
    counter: Option<Box<dyn Listing>>,
    report: PageReport,
}

impl PageSearch {
    /// Takes over what it can from the search for the page before.
    pub fn new(query: Query, before: Option<Self>) -> Fallible<Self> {
        let before = before.filter(|before| {
            let other = &before.query;
            (other.size, other.scope, &other.warp) == (query.size, query.scope, &query.warp)
                && !matches!(before.source, Source::Unnumbered)
                || other.restarted() == query.restarted()
        });
        let source = match &before {
            Some(before) => before.source.clone(),
            None => Source::of(&query)?,
        };
        let total = match query.warp {
            Some(_) => String::new(),
            None => count_families(query.size, query.scope, query.sameness)?.to_string(),
        };
        let mut search = Self {
            reading: Reading {
                listing: source.listing(&query)?,
                given: 0,
                recent: Vec::new(),
                is_spent: false,
            },
            counter: source.counter(&query)?,
            report: PageReport {
                total,
                last_number: source.catalogue().map(Catalogue::total),
                ..PageReport::default()
            },
            source,
            query,
        };
        if let Some(before) = before.filter(|before| before.query.has_weaves_of(&search.query)) {
            search.go_on_from(before);
        }
        Ok(search)
    }

    fn go_on_from(&mut self, before: Self) {
        self.counter = before.counter;
        self.report.matches = before.report.matches;
        let position = self.query.position;
        let is_same_order =
            position.page().is_some() && before.query.position.on_page(1) == position.on_page(1);
        if is_same_order && before.reading.since(self.page_start()).is_some() {
            self.reading = before.reading;
        }
    }

    pub fn query(&self) -> &Query {
        &self.query
    }

    /// Works for one slice, or less if the page has just been found and should be shown.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64) -> PageReport {
        let deadline = clock() + SLICE_MILLISECONDS;
        if self.report.is_page_found {
            while clock() < deadline
                && (self.number_next() || (self.look_past_page() | self.count()))
            {}
        } else {
            while self.reading.given < self.page_end() && !self.reading.is_spent {
                self.reading.step();
                if clock() >= deadline {
                    break;
                }
            }
            self.lay_out_page();
        }
        self.summarise()
    }

    /// How many weaves the listing gives before the page.
    fn page_start(&self) -> usize {
        self.page_end() - PAGE_LENGTH
    }

    fn page_end(&self) -> usize {
        let page = self.query.position.page().unwrap_or(1);
        page.saturating_mul(PAGE_LENGTH)
    }

    fn lay_out_page(&mut self) {
        let page = self.reading.since(self.page_start()).unwrap_or_default();
        let is_backward = matches!(self.query.position, Position::To(_));
        let swatches = &mut self.report.swatches;
        for pattern in page.iter().take(PAGE_LENGTH).skip(swatches.len()) {
            let place = if is_backward { 0 } else { swatches.len() };
            swatches.insert(place, self.source.swatch(&self.query, pattern));
        }
        self.report.is_page_found = swatches.len() == PAGE_LENGTH || self.reading.is_spent;
        if self.report.is_page_found {
            self.number_for_pager();
        }
    }

    /// In catalogue order, the pager needs the first and the last number at once.
    fn number_for_pager(&mut self) {
        let swatches = &mut self.report.swatches;
        match (self.query.position, self.source.catalogue()) {
            (Position::From(from), Some(_)) if self.query.is_whole() => {
                for (swatch, number) in swatches.iter_mut().zip(from..) {
                    swatch.number = Some(number);
                }
            }
            (Position::From(_) | Position::To(_), Some(catalogue)) if !swatches.is_empty() => {
                for index in [0, swatches.len() - 1] {
                    swatches[index].number = catalogue.number_of(&swatches[index].pattern);
                }
            }
            _ => {}
        }
    }

    fn number_next(&mut self) -> bool {
        let mut swatches = self.report.swatches.iter_mut();
        let unnumbered = swatches.find(|swatch| swatch.number.is_none());
        let (Some(catalogue), Some(swatch)) = (self.source.catalogue(), unnumbered) else {
            return false;
        };
        swatch.number = catalogue.number_of(&swatch.pattern);
        swatch.number.is_some()
    }

    fn has_looked_past_page(&self) -> bool {
        self.reading.given > self.page_end() || self.reading.is_spent
    }

    /// Finds out whether there is another page.
    fn look_past_page(&mut self) -> bool {
        let is_open = !self.has_looked_past_page();
        if is_open {
            self.reading.step();
        }
        is_open
    }

    fn count(&mut self) -> bool {
        let Some(counter) = &mut self.counter else {
            return false;
        };
        match counter.count_some() {
            Some(count) => self.report.matches.count += count,
            None => {
                self.counter = None;
                self.report.matches.is_exact = true;
            }
        }
        true
    }

    /// A listing that has been read from end to end has counted the matches too.
    fn has_seen_all(&self) -> bool {
        let position = self.query.position;
        let is_from_start = position.page().is_some() || position == Position::From(1);
        self.reading.is_spent && is_from_start && self.reading.listing.is_complete()
    }

    fn summarise(&mut self) -> PageReport {
        let seen = self.reading.given as u64;
        if self.has_seen_all() {
            self.counter = None;
            self.report.matches = Matches {
                count: seen,
                is_exact: true,
            };
        }
        let report = &self.report;
        let under_way = if report.is_page_found {
            self.counter.as_ref()
        } else {
            Some(&self.reading.listing)
        };
        let is_numbering = self.source.catalogue().is_some()
            && report.swatches.iter().any(|swatch| swatch.number.is_none());
        PageReport {
            is_numbering,
            is_finished: report.is_page_found
                && !is_numbering
                && self.has_looked_past_page()
                && self.counter.is_none(),
            progress: under_way.and_then(|listing| listing.progress()),
            is_exhausted: self.reading.is_spent && self.reading.given <= self.page_end(),
            is_selection: self.reading.listing.is_selection(),
            matches: Matches {
                count: report.matches.count.max(seen),
                ..report.matches
            },
            ..report.clone()
        }
    }
}
