use serde::{Deserialize, Serialize};

use crate::{
    app::{PAGE_LENGTH, Position, Query, collection::weave_key},
    catalogue::{Scope, grouped},
    render::words::counted,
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
    /// In digits, since past 8 x 8 it fits no machine word.
    pub total: String,
    /// The same, where weaves have numbers.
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
    pub matches: Matches,
}

impl PageReport {
    pub fn heading(&self, query: &Query) -> String {
        format!(
            "{} of {:#}",
            counted(
                &self.total,
                if query.scope == Scope::Weaves {
                    "weave"
                } else {
                    "grid"
                }
            ),
            query.size
        )
    }

    /// `None` without a filter.
    pub fn match_count(&self, query: &Query) -> Option<String> {
        let Matches { count, is_exact } = self.matches;
        let verb = if count == 1 { "matches" } else { "match" };
        (!query.filter.is_empty() && (count > 0 || is_exact)).then(|| match (is_exact, count) {
            (true, 0) => "None match".to_owned(),
            (true, _) => format!("{} {verb}", grouped(count)),
            (false, _) => format!("At least {} {verb}", grouped(count)),
        })
    }

    pub fn previous(&self, query: &Query) -> Option<Position> {
        let first = self.swatches.first().and_then(|swatch| swatch.number);
        match query.position {
            Position::Shuffled { seed, page } => (page > 1).then(|| Position::Shuffled {
                seed,
                page: page - 1,
            }),
            _ if query.filter.is_empty() => first
                .filter(|first| *first > 1)
                .map(|first| Position::From(first.saturating_sub(PAGE_LENGTH as u64).max(1))),
            Position::From(from) => (from > 1).then(|| Position::To(from - 1)),
            Position::To(_) => first
                .filter(|first| *first > 1 && !self.is_exhausted)
                .map(|first| Position::To(first - 1)),
        }
    }

    pub fn next(&self, query: &Query) -> Option<Position> {
        let is_full = self.swatches.len() == PAGE_LENGTH;
        match query.position {
            Position::Shuffled { seed, page } => {
                (is_full && !self.is_exhausted).then(|| Position::Shuffled {
                    seed,
                    page: page + 1,
                })
            }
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

    pub fn last(&self, query: &Query) -> Option<Position> {
        let last = self.last_number.filter(|last| *last > 0)?;
        Some(if query.filter.is_empty() {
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
