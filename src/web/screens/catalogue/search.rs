//! Has a worker search for a page of the catalogue, slice by slice.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    app::{
        Failure, Fallible, Query,
        work::{Browse, PageReport},
    },
    web::{
        hooks::{Running, set_to},
        platform::{page, workers},
    },
};

/// How long matches are counted unasked, once the page is shown.
const COUNTING_MILLISECONDS: u64 = 2_500;
const REFRESH_MILLISECONDS: u64 = 120;

/// How long a search may run.
#[derive(Clone, Copy, PartialEq)]
enum Effort {
    Usual,
    Stopped,
    /// The user has asked to go on. The count makes each such request start the search again.
    Unlimited {
        requests: u32,
    },
}

#[derive(PartialEq)]
struct Answer {
    query: Query,
    report: Fallible<Rc<PageReport>>,
    /// No more answers will follow unasked.
    is_last: bool,
}

/// A report, with the query that it answers.
#[derive(Clone, PartialEq)]
pub struct Page {
    pub query: Query,
    pub report: Rc<PageReport>,
}

#[derive(Clone, PartialEq)]
pub struct Search {
    query: Query,
    /// Perhaps to an earlier query.
    answer: Option<Rc<Answer>>,
    is_stopped: bool,
    pub stop: Callback<()>,
    pub resume: Callback<()>,
}

impl Search {
    /// It may be of an earlier query.
    pub fn latest_page(&self) -> Option<Page> {
        let answer = self.answer.as_ref()?;
        Some(Page {
            query: answer.query.clone(),
            report: answer.report.clone().ok()?,
        })
    }

    pub fn report(&self) -> Option<&PageReport> {
        self.current_answer()?.report.as_deref().ok()
    }

    pub fn failure(&self) -> Option<&Failure> {
        self.current_answer()?.report.as_ref().err()
    }

    pub fn is_page_found(&self) -> bool {
        self.report().is_some_and(|report| report.is_page_found)
    }

    pub fn is_idle(&self) -> bool {
        self.is_stopped || self.current_answer().is_some_and(|answer| answer.is_last)
    }

    fn current_answer(&self) -> Option<&Answer> {
        self.answer
            .as_deref()
            .filter(|answer| answer.query == self.query)
    }
}

#[hook]
pub fn use_search(query: Query) -> Search {
    let answer = use_state(|| None::<Rc<Answer>>);
    // Stopping and resuming hold for one query, and are forgotten when it changes.
    let request = use_state(|| (query.clone(), Effort::Usual));
    let effort = match &*request {
        (requested, effort) if *requested == query => *effort,
        _ => Effort::Usual,
    };
    let show = answer.setter();
    let forget_other_queries = set_to(&request, (query.clone(), effort));
    use_effect_with((query.clone(), effort), move |(query, _)| {
        let query = query.clone();
        forget_other_queries.emit(());
        let task = (effort != Effort::Stopped).then(|| Running::spawn(run(query, effort, show)));
        move || drop(task)
    });
    let requests = match effort {
        Effort::Unlimited { requests } => requests + 1,
        _ => 1,
    };
    Search {
        query: query.clone(),
        answer: (*answer).clone(),
        is_stopped: effort == Effort::Stopped,
        stop: set_to(&request, (query.clone(), Effort::Stopped)),
        resume: set_to(&request, (query, Effort::Unlimited { requests })),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Searching,
    Numbering,
    Counting,
}

impl Stage {
    fn of(report: &PageReport) -> Self {
        if !report.is_page_found {
            Self::Searching
        } else if report.is_numbering {
            Self::Numbering
        } else {
            Self::Counting
        }
    }
}

/// Asks for slice after slice of work until the page is finished, replaced or stopped.
async fn run(query: Query, effort: Effort, show: UseStateSetter<Option<Rc<Answer>>>) {
    let mut shown_at = page::now();
    let mut shown_stage = Stage::Searching;
    let mut counting_since = shown_at;
    loop {
        let report = workers::try_job(Browse {
            query: query.clone(),
        })
        .await
        .map(Rc::new);
        let now = page::now();
        let stage = report.as_deref().map_or(Stage::Counting, Stage::of);
        if stage != Stage::Counting {
            counting_since = now;
        }
        let is_overdue = effort == Effort::Usual && now > counting_since + COUNTING_MILLISECONDS;
        let is_last = is_overdue || report.as_ref().map_or(true, |report| report.is_finished);
        if is_last || stage != shown_stage || now > shown_at + REFRESH_MILLISECONDS {
            show.set(Some(Rc::new(Answer {
                query: query.clone(),
                report,
                is_last,
            })));
            shown_at = now;
            shown_stage = stage;
        }
        if is_last {
            return;
        }
    }
}
