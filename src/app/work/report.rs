//! A page of the catalogue as a worker reports it, and the ways on from there.

use serde::{Deserialize, Serialize};

use crate::{
    app::{PAGE_LENGTH, Position, Query, collection::weave_key},
    catalogue::{Scope, grouped, rounded},
    weave::{Name, Pattern},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Swatch {
    pub pattern: Pattern,
    /// Under a filter or a shuffle this fills in afterwards.
    pub number: Option<u64>,
    pub name: Option<Name>,
    pub shafts: usize,
    pub treadles: usize,
    pub float: Option<usize>,
    pub key: u64,
    /// The weaves of its family that match, when families count as one.
    pub stands_for: usize,
}

impl Swatch {
    pub fn of(pattern: Pattern) -> Self {
        Self {
            number: None,
            name: pattern.name(),
            shafts: pattern.shafts(),
            treadles: pattern.treadles(),
            float: pattern.floats().longest(),
            key: weave_key(&pattern.canonical_repeat()),
            stands_for: 1,
            pattern,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matches {
    pub count: u64,
    pub is_exact: bool,
}

/// How far the work on a page has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PageReport {
    /// The weaves or families of the size. In digits, since past 8 x 8 it fits no machine word.
    pub total: String,
    /// Where weaves have numbers.
    pub last_number: Option<u64>,
    pub swatches: Vec<Swatch>,
    pub is_page_found: bool,
    pub is_numbering: bool,
    /// Nothing more will change.
    pub is_finished: bool,
    /// How much of the search under way is done, where that is known.
    pub progress: Option<f64>,
    /// The search for this page ran out of matches.
    pub is_exhausted: bool,
    /// The most regular were drawn from symmetric treadlings, and not from all.
    pub is_selection: bool,
    pub matches: Matches,
}

impl PageReport {
    pub fn heading(&self, query: &Query) -> String {
        if query.warp.is_some() {
            return "Weaves on my warp".to_owned();
        }
        let noun = noun(query, self.total == "1");
        format!("{} {noun} of {:#}", rounded(&self.total), query.size)
    }

    /// `None` where the heading says it all, or nothing is known yet.
    pub fn match_count(&self, query: &Query) -> Option<String> {
        let Matches { count, is_exact } = self.matches;
        let noun = noun(query, count == 1);
        let verb = if count == 1 { "matches" } else { "match" };
        let word = match (&query.warp, query.filter.is_empty()) {
            (None, true) => return None,
            (None, false) => verb.to_owned(),
            (Some(_), true) => noun.to_owned(),
            (Some(_), false) => format!("{noun} {verb}"),
        };
        match (is_exact, count) {
            (true, 0) => Some("None match".to_owned()),
            (true, _) => Some(format!("{} {word}", grouped(count))),
            (false, 0) => None,
            (false, _) => Some(format!("At least {} {word}", grouped(count))),
        }
    }

    pub fn previous(&self, query: &Query) -> Option<Position> {
        let first = self.swatches.first().and_then(|swatch| swatch.number);
        let first = first.filter(|first| *first > 1);
        match query.position {
            Position::From(_) | Position::To(_) if query.is_whole() => Some(Position::From(
                first?.saturating_sub(PAGE_LENGTH as u64).max(1),
            )),
            Position::From(from) => (from > 1).then(|| Position::To(from - 1)),
            Position::To(_) => Some(Position::To(first.filter(|_| !self.is_exhausted)? - 1)),
            position => Some(position.on_page(position.page().filter(|page| *page > 1)? - 1)),
        }
    }

    pub fn next(&self, query: &Query) -> Option<Position> {
        let is_full = self.swatches.len() == PAGE_LENGTH;
        if let Some(page) = query.position.page() {
            return (is_full && !self.is_exhausted).then(|| query.position.on_page(page + 1));
        }
        match query.position {
            Position::From(_) if self.is_exhausted => None,
            Position::To(to) => (Some(to) < self.last_number).then(|| Position::From(to + 1)),
            _ => self
                .swatches
                .last()?
                .number
                .filter(|last| is_full && Some(*last) < self.last_number)
                .map(|last| Position::From(last + 1)),
        }
    }

    /// Whether any place in catalogue order is soon reached. A family stands at its least member,
    /// so the late part of a large catalogue has long stretches without any.
    pub fn can_jump(&self, query: &Query) -> bool {
        const LONGEST_STRETCH_WALKED: u64 = 1_000_000;
        let is_short = self.last_number <= Some(LONGEST_STRETCH_WALKED);
        query.position.page().is_none() && (is_short || !query.sameness.is_any_on())
    }

    pub fn last(&self, query: &Query) -> Option<Position> {
        let last = self
            .last_number
            .filter(|last| *last > 0 && self.can_jump(query))?;
        Some(if query.is_whole() {
            Position::From(last - (last - 1) % PAGE_LENGTH as u64)
        } else {
            Position::To(last)
        })
    }

    /// The number at a slider's `step` of `steps`, in exact arithmetic.
    pub fn number_at(&self, step: u64, steps: u64) -> u64 {
        (u128::from(self.last_number.unwrap_or(1).saturating_sub(1)) * u128::from(step.min(steps))
            / u128::from(steps)) as u64
            + 1
    }

    pub fn step_of(&self, number: u64, steps: u64) -> u64 {
        let span = self.last_number.unwrap_or(1).saturating_sub(1).max(1);
        (u128::from(number.saturating_sub(1)) * u128::from(steps))
            .div_ceil(u128::from(span))
            .min(u128::from(steps)) as u64
    }
}

/// What a query lists.
fn noun(query: &Query, is_one: bool) -> &'static str {
    let [one, many] = if query.sameness.is_any_on() {
        ["family", "families"]
    } else if query.scope == Scope::AllGrids && query.warp.is_none() {
        ["grid", "grids"]
    } else {
        ["weave", "weaves"]
    };
    if is_one { one } else { many }
}
