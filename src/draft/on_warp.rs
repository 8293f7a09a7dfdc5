//! What a weaver asks of a dressed loom, and the drafts that answer it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Draft, Plan, Sequence, Shed};
use crate::{
    catalogue::{Hold, MAX_WARP_PICKS, MAX_WARP_SHAFTS, Warp},
    weave::{Pattern, period, repeating_rows},
};

/// A shorter threading can seem to have selvedges by chance.
const FEWEST_ENDS_WITH_SELVEDGES: usize = 17;
/// A draft with a longer treadling is a piece of cloth, not a repeat to find others like.
const MOST_PICKS_TAKEN: usize = 32;
const USUAL_PICKS: usize = 8;

/// A threading, and what else the weaver will not change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WarpRequest {
    pub threading: Sequence,
    /// A held treadling sets the picks instead.
    pub picks: usize,
    pub tie_up: Option<Sequence>,
    pub treadling: Option<Sequence>,
    pub shed: Shed,
    /// Weaves are told apart by the repeat between the selvedges, and not by the whole width.
    pub ignores_selvedges: bool,
}

/// Why a request is impossible. Threads, shafts and treadles count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum WarpError {
    #[error(
        "a threading needs at least two shafts, such as 1 2 3 4: \
         on one, every pick would lift all of the warp or none"
    )]
    OneShaft,
    #[error("this threading uses {0} shafts, and weaves are listed for up to {MAX_WARP_SHAFTS}")]
    TooManyShafts(usize),
    #[error("end {0} is on several shafts: weaves are listed for one shaft an end, like 1 2 3 4")]
    SeveralShafts(usize),
    #[error("a weave needs at least 2 picks, so that each end can go both over and under")]
    TooFewPicks,
    #[error("{0} picks are too many: weaves are listed for up to {MAX_WARP_PICKS}")]
    TooManyPicks(usize),
    #[error("pick {0} has no treadle: give each pick one, like 1 2 3 4")]
    NoTreadle(usize),
    #[error("pick {0} has several treadles: to try every tie-up, give each pick one")]
    SeveralTreadles(usize),
    #[error("a treadling needs at least two treadles, or no end would go both over and under")]
    OneTreadle,
    #[error("pick {pick} uses treadle {treadle}, which is not tied")]
    NotTied { pick: usize, treadle: usize },
    #[error("the tie-up names shaft {shaft}, but the threading goes up to shaft {highest}")]
    NoSuchShaft { shaft: usize, highest: usize },
    #[error("no treadle moves shaft {0} against the others, so its ends would never interlace")]
    IdleShaft(usize),
}

/// A request that has been checked, with the threading cut down to one repeat.
#[derive(Clone, Debug, PartialEq)]
pub struct DressedLoom {
    request: WarpRequest,
    /// The shaft of each end of the repeat.
    repeat: Vec<usize>,
}

impl WarpRequest {
    /// Any tie-up and any treadling.
    pub fn new(threading: Sequence, picks: usize) -> Self {
        Self {
            threading,
            picks,
            tie_up: None,
            treadling: None,
            shed: Shed::Rising,
            ignores_selvedges: false,
        }
    }

    /// Other treadlings of a draft: its threading, and its tie-up if it is a loom that has one.
    pub fn of(draft: &Draft, plan: &Plan) -> Self {
        let picks = one_repeat(plan.treadling()).steps();
        let is_useful = (4..=MOST_PICKS_TAKEN).contains(&picks);
        Self {
            threading: plan.threading().clone(),
            picks: if is_useful { picks } else { USUAL_PICKS },
            tie_up: plan.tie_up().filter(|_| draft.is_loom()).cloned(),
            treadling: None,
            shed: draft.setup().shed,
            ignores_selvedges: true,
        }
    }

    pub fn picks(&self) -> usize {
        self.treadling.as_ref().map_or(self.picks, Sequence::steps)
    }

    /// Whether a threading has the same ends on the same shafts, whatever shafts it leaves spare.
    pub fn has_threading(&self, other: &Sequence) -> bool {
        let own = &self.threading;
        own.steps() == other.steps()
            && (0..own.steps()).all(|end| own.marks(end).eq(other.marks(end)))
    }

    /// Whether a draft is a loom with this threading.
    pub fn is_warp_of(&self, draft: &Draft) -> bool {
        draft
            .own_plan()
            .is_some_and(|plan| self.has_threading(plan.threading()))
    }

    /// A plan's treadling. Where that cannot be held as it is, each lift gets a treadle.
    pub fn treadling_of(&self, plan: &Plan) -> Sequence {
        if plan.is_for_one_foot() || (plan.tie_up().is_some() && self.tie_up.is_some()) {
            plan.treadling().clone()
        } else {
            plan.with_treadle_for_each_lift().treadling().clone()
        }
    }

    /// The tie-up to offer for holding: the draft's if it is on this warp, or else a twill's.
    pub fn likely_tie_up(&self, draft: &Draft) -> Sequence {
        let plan = draft
            .plan()
            .ok()
            .filter(|plan| self.has_threading(plan.threading()));
        plan.and_then(|plan| plan.tie_up().cloned())
            .unwrap_or_else(|| {
                let shafts = self.threading.choices_needed().max(2);
                let width = (shafts / 2).min(2);
                let tied = |treadle: usize| {
                    let places =
                        (0..shafts).filter(move |place| place % 4 < width && place + 1 < shafts);
                    places.map(move |place| (treadle + place) % shafts)
                };
                Sequence::from_marks(shafts, (0..shafts).map(tied))
            })
    }

    /// The treadling to offer for holding: the draft's if it is on this warp, or else as drawn in.
    pub fn likely_treadling(&self, draft: &Draft) -> Sequence {
        let plan = draft
            .plan()
            .ok()
            .filter(|plan| self.has_threading(plan.threading()));
        let own = plan.map(|plan| self.treadling_of(&plan));
        one_repeat(own.as_ref().unwrap_or(&self.threading))
    }

    /// The ends in one repeat between the selvedges, if there are selvedges to ignore.
    pub fn body_ends(&self) -> Option<usize> {
        body(&shafts_of(&self.threading).ok()?).map(<[usize]>::len)
    }

    pub fn check(&self) -> Result<DressedLoom, WarpError> {
        let shafts = shafts_of(&self.threading)?;
        match distinct(&shafts).len() {
            ..2 => return Err(WarpError::OneShaft),
            count if count > MAX_WARP_SHAFTS => return Err(WarpError::TooManyShafts(count)),
            _ => {}
        }
        match self.picks() {
            ..2 => return Err(WarpError::TooFewPicks),
            picks if picks > MAX_WARP_PICKS => return Err(WarpError::TooManyPicks(picks)),
            _ => {}
        }
        let body = body(&shafts).filter(|_| self.ignores_selvedges);
        let loom = DressedLoom {
            request: self.clone(),
            repeat: body.unwrap_or(&shafts[..period(&shafts)]).to_vec(),
        };
        self.check_treadling()?;
        loom.check_tie_up()?;
        Ok(loom)
    }

    fn check_treadling(&self) -> Result<(), WarpError> {
        let Some(treadling) = &self.treadling else {
            return Ok(());
        };
        for step in 0..treadling.steps() {
            let pick = step + 1;
            let treadles: Vec<usize> = treadling.marks(step).collect();
            let is_untied = |&&treadle: &&usize| {
                let tie_up = self.tie_up.as_ref();
                tie_up
                    .is_some_and(|ties| treadle >= ties.steps() || ties.marks(treadle).count() == 0)
            };
            if let Some(treadle) = treadles.iter().find(is_untied) {
                let treadle = treadle + 1;
                return Err(WarpError::NotTied { pick, treadle });
            } else if treadles.is_empty() {
                return Err(WarpError::NoTreadle(pick));
            } else if treadles.len() > 1 && self.tie_up.is_none() {
                return Err(WarpError::SeveralTreadles(pick));
            }
        }
        if treadling.period() == 1 {
            return Err(WarpError::OneTreadle);
        }
        Ok(())
    }
}

impl DressedLoom {
    fn check_tie_up(&self) -> Result<(), WarpError> {
        let Some(tie_up) = &self.request.tie_up else {
            return Ok(());
        };
        let highest = self.request.threading.choices();
        let shaft = tie_up.choices_needed();
        if shaft > highest {
            return Err(WarpError::NoSuchShaft { shaft, highest });
        }
        let shafts = distinct(&self.repeat);
        let tied = |treadle: usize| {
            let is_tied = move |&&shaft: &&usize| tie_up.is_marked(treadle, shaft);
            shafts.iter().filter(is_tied).count()
        };
        // Only a treadle that parts the warp can be used.
        let useful = (0..tie_up.steps()).filter(|&treadle| tied(treadle) % shafts.len() != 0);
        let useful: Vec<usize> = useful.collect();
        let is_idle = |&&shaft: &&usize| {
            let moves = |&&treadle: &&usize| tie_up.is_marked(treadle, shaft);
            [0, useful.len()].contains(&useful.iter().filter(moves).count())
        };
        match shafts.iter().find(is_idle) {
            Some(shaft) => Err(WarpError::IdleShaft(shaft + 1)),
            None => Ok(()),
        }
    }

    pub fn holds_tie_up(&self) -> bool {
        self.request.tie_up.is_some()
    }

    /// What lists the weaves. Each is one repeat of the threading wide.
    pub fn warp(&self) -> Warp {
        let request = &self.request;
        let hold = match (&request.tie_up, &request.treadling) {
            (None, None) => Hold::Nothing,
            (Some(tie_up), None) => Hold::TieUp(self.rows_of(tie_up)),
            (None, Some(treadling)) => Hold::Treadling(treadling.kinds()),
            (Some(tie_up), Some(treadling)) => Hold::Both(self.rows_of(&treadling.through(tie_up))),
        };
        Warp::new(&self.repeat, request.picks(), &hold)
    }

    /// The row that each step of a tie-up or a liftplan weaves on the repeat.
    fn rows_of(&self, lifts: &Sequence) -> Pattern {
        let moved = |step: usize| {
            let ends = 0..self.repeat.len();
            ends.filter(move |&end| lifts.is_marked(step, self.repeat[end]))
        };
        let rows = Sequence::from_marks(self.repeat.len(), (0..lifts.steps()).map(moved));
        self.request.shed.applied(rows).into_rows()
    }

    /// One of the listed weaves as a loom, on the very threading and with whatever was held.
    pub fn draft(&self, weave: &Pattern) -> Option<Draft> {
        let request = &self.request;
        let rows = request.shed.applied(Sequence::from_rows(weave.clone()));
        let shafts = request.threading.choices();
        let moved = |pick: usize| rows.marks(pick).map(|end| self.repeat[end]);
        let lifts = Sequence::from_marks(shafts, (0..rows.steps()).map(moved));
        let (tie_up, treadling) = match (request.tie_up.clone(), request.treadling.clone()) {
            (Some(tie_up), Some(treadling)) => (tie_up, treadling),
            (Some(tie_up), None) => {
                let woven = self.rows_of(&tie_up);
                let treadle = |row: &[u64]| woven.rows().position(|other| other == row);
                let treadles: Vec<usize> = weave.rows().map(treadle).collect::<Option<_>>()?;
                let treadling = Sequence::from_single_marks(tie_up.steps(), &treadles);
                (tie_up, treadling)
            }
            (None, Some(treadling)) => (treadling.transposed().through(&lifts), treadling),
            (None, None) => lifts.factored(Plan::MAX_SHAFTS)?,
        };
        let plan = Plan::padded(&request.threading, Some(&tie_up), &treadling).ok()?;
        Some(Draft::from_plan(plan, request.shed))
    }

    /// Whether any tie-up and treadling weave a pattern, or its body, on this threading.
    pub fn can_weave(&self, pattern: &Pattern) -> bool {
        let body = pattern.body_repeat().map(|area| pattern.cropped(area));
        let fits = |pattern: &Pattern| self.fits(&pattern.smallest_repeat());
        fits(pattern) || body.as_ref().is_some_and(fits)
    }

    fn fits(&self, repeat: &Pattern) -> bool {
        let columns = Sequence::from_rows(repeat.transposed()).kinds();
        let width = columns.len();
        let fits_from = |start: usize| {
            let mut column_of_shaft = vec![None; self.request.threading.choices()];
            self.repeat.iter().enumerate().all(|(end, &shaft)| {
                let column = columns[(start + end) % width];
                *column_of_shaft[shaft].get_or_insert(column) == column
            })
        };
        self.repeat.len().is_multiple_of(width) && (0..width).any(fits_from)
    }
}

/// One repeat of a treadling or a threading, without any borders.
pub fn one_repeat(sequence: &Sequence) -> Sequence {
    let is_long = sequence.steps() >= FEWEST_ENDS_WITH_SELVEDGES;
    let steps = if is_long {
        repeating_rows(sequence.rows())
    } else {
        0..sequence.period()
    };
    sequence.with_steps(&steps.collect::<Vec<_>>())
}

/// The shaft of each end that is on one.
fn shafts_of(threading: &Sequence) -> Result<Vec<usize>, WarpError> {
    let ends = 0..threading.steps();
    match ends
        .clone()
        .find(|&end| threading.marks(end).nth(1).is_some())
    {
        Some(end) => Err(WarpError::SeveralShafts(end + 1)),
        None => Ok(ends.flat_map(|end| threading.marks(end)).collect()),
    }
}

/// One repeat between the selvedges. `None` if there are none, or they have shafts of their own.
fn body(shafts: &[usize]) -> Option<&[usize]> {
    if shafts.len() < FEWEST_ENDS_WITH_SELVEDGES {
        return None;
    }
    let threading = Sequence::from_single_marks(shafts.iter().max()? + 1, shafts);
    let body = &shafts[repeating_rows(threading.rows())];
    (body.len() < period(shafts) && distinct(body) == distinct(shafts)).then_some(body)
}

fn distinct(shafts: &[usize]) -> Vec<usize> {
    Vec::from_iter(BTreeSet::from_iter(shafts.iter().copied()))
}
