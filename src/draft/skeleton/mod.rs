//! Fitting a draft to a loom with fewer treadles, by pressing two at a time.

mod search;

use std::{cmp::Reverse, collections::BTreeMap};

use serde::{Deserialize, Serialize};

use self::search::{Lift, Outcome, Search};
use super::{Draft, Plan, PlanError, Sequence};

/// The milliseconds, from the start, at which each of the three stages of a search stops.
const QUICK_STAGE: f64 = 300.0;
const FEWEST_STAGE: f64 = 1600.0;
const LAST_STAGE: f64 = 10_000.0;

/// A tie-up and treadling that weave the same drawdown on the same threading.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fit {
    pub plan: Plan,
    /// The time ran out before fewer treadles were ruled out.
    pub may_need_fewer: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum FitError {
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error(
        "it is impossible to weave these {lifts} sheds on {treadles} with two feet: \
         use more treadles, or a table loom or a dobby with the liftplan",
        treadles = treadle_count(*.treadles)
    )]
    Impossible { lifts: usize, treadles: usize },
    #[error(
        "no tie-up on {} was found in the time, though there may be one: try more treadles",
        treadle_count(*.0)
    )]
    NotFound(usize),
}

fn treadle_count(treadles: usize) -> String {
    format!("{treadles} treadle{}", if treadles == 1 { "" } else { "s" })
}

impl Draft {
    /// A plan on at most so many treadles. `clock` gives milliseconds from any start.
    ///
    /// A tie-up that fits is kept, without its spare treadles if need be. Next best is a treadle
    /// for each shed. Only then comes a skeleton tie-up, on as few treadles as can be found.
    pub fn fitted(&self, treadles: usize, clock: &dyn Fn() -> f64) -> Result<Fit, FitError> {
        if treadles == 0 {
            return Err(PlanError::Count.into());
        }
        let own = self.plan()?;
        let fits = |plan: &Plan| plan.tie_up().is_some() && plan.treadles() <= treadles;
        let plain = [
            own.clone().into_owned(),
            own.without_spare_treadles()?,
            own.for_one_foot().without_spare_treadles()?,
        ];
        match plain
            .into_iter()
            .filter(fits)
            .find(|plan| plan.most_feet() <= 2)
        {
            Some(plan) => Ok(Fit {
                plan,
                may_need_fewer: false,
            }),
            None => own.skeleton(treadles, clock),
        }
    }
}

impl Plan {
    /// The most treadles that one pick presses.
    pub fn most_feet(&self) -> usize {
        let treadling = self.treadling();
        let feet = (0..treadling.steps()).map(|pick| treadling.marks(pick).count());
        feet.max().unwrap_or(0)
    }

    /// With up to `treadles` in all, so that the pairs pressed most often take one foot.
    pub fn with_treadles_for_pairs(&self, treadles: usize) -> Result<Self, PlanError> {
        let Some(tie_up) = self.tie_up() else {
            return Ok(self.clone());
        };
        let mut picks = self.treadling().to_lists();
        let mut uses: BTreeMap<Vec<usize>, usize> = BTreeMap::new();
        for pair in picks.iter().filter(|pressed| pressed.len() > 1) {
            *uses.entry(pair.clone()).or_default() += 1;
        }
        let mut pairs: Vec<&Vec<usize>> = uses.keys().collect();
        pairs.sort_by_key(|pair| Reverse(uses[*pair]));

        let mut ties = tie_up.to_lists();
        for pair in pairs.into_iter().take(treadles.saturating_sub(ties.len())) {
            for pressed in picks.iter_mut().filter(|pressed| *pressed == pair) {
                *pressed = vec![ties.len()];
            }
            let shafts = pair.iter().flat_map(|&treadle| tie_up.marks(treadle));
            ties.push(shafts.collect());
        }
        let treadling = Sequence::from_marks(ties.len(), picks.into_iter());
        let tie_up = Sequence::from_marks(self.shafts(), ties.into_iter());
        Self::new(self.threading().clone(), Some(tie_up), treadling)?.without_spare_treadles()
    }

    fn without_spare_treadles(&self) -> Result<Self, PlanError> {
        let uses = self.treadling().uses();
        let used: Vec<usize> = (0..uses.len()).filter(|&it| uses[it] > 0).collect();
        match self.tie_up().filter(|_| !used.is_empty()) {
            Some(tie_up) => Self::new(
                self.threading().clone(),
                Some(tie_up.with_steps(&used)),
                self.treadling().with_choices(&used),
            ),
            None => Ok(self.clone()),
        }
    }

    /// On the fewest treadles that can be found, up to `treadles`, with one or two for each pick.
    pub fn skeleton(&self, treadles: usize, clock: &dyn Fn() -> f64) -> Result<Fit, FitError> {
        // Shafts that always move together are one bit of a lift, and empty shafts are none.
        let (shafts, bit_of_shaft) = self.distinct_shafts();
        if shafts.len() > Lift::BITS as usize {
            return Err(FitError::NotFound(treadles));
        }
        let lifts = self.lifts();
        let lift_of = |pick: usize| -> Lift {
            let bits = lifts.marks(pick).filter_map(|shaft| bit_of_shaft[shaft]);
            bits.fold(0, |lift, bit| lift | 1 << bit)
        };
        let picks: Vec<Lift> = (0..lifts.steps()).map(lift_of).collect();
        let (mut ties, may_need_fewer) = fewest_ties(&picks, treadles, clock)?;
        ties.sort_by_key(|tie| (tie.trailing_zeros(), tie.count_ones(), *tie));
        ties.resize(ties.len().max(1), 0);

        let shafts_of = |tie: &Lift| -> Vec<usize> {
            let is_tied =
                |shaft: &usize| bit_of_shaft[*shaft].is_some_and(|bit| tie >> bit & 1 > 0);
            (0..self.shafts()).filter(is_tied).collect()
        };
        let tie_up = Sequence::from_marks(self.shafts(), ties.iter().map(shafts_of));
        let pressed = picks.iter().map(|&lift| treadles_for(lift, &ties));
        let treadling = Sequence::from_marks(ties.len(), pressed);
        Ok(Fit {
            plan: Self::new(self.threading().clone(), Some(tie_up), treadling)?,
            may_need_fewer,
        })
    }
}

/// The ties of each treadle, and whether fewer might do.
///
/// 1. Come down from the limit for a moment, to have a good answer in hand.
/// 2. Go up from one treadle. The first success is the fewest, and low limits prune best.
/// 3. With no answer yet, spend the rest of the time on the limit itself.
fn fewest_ties(
    picks: &[Lift],
    treadles: usize,
    clock: &dyn Fn() -> f64,
) -> Result<(Vec<Lift>, bool), FitError> {
    let mut lifts: Vec<Lift> = picks.iter().copied().filter(|lift| *lift != 0).collect();
    lifts.sort_unstable();
    lifts.dedup();
    let impossible = FitError::Impossible {
        lifts: lifts.len(),
        treadles,
    };
    let most = treadles.min(lifts.len());
    if lifts.len() > most * (most + 1) / 2 {
        return Err(impossible);
    }
    let start = clock();
    let search = Search::new(&lifts).ok_or(FitError::NotFound(treadles))?;
    let run = |limit: usize, stage: f64| search.run(limit, &|| clock() - start > stage);
    let mut best: Option<Vec<Lift>> = None;
    let mut limit = most;
    loop {
        match run(limit, QUICK_STAGE) {
            Outcome::Found(ties) if ties.is_empty() => return Ok((ties, false)),
            Outcome::Found(ties) => limit = best.insert(ties).len() - 1,
            Outcome::Impossible => return best.map(|ties| (ties, false)).ok_or(impossible),
            Outcome::Unknown => break,
        }
    }
    for fewer in 1..=limit {
        match run(fewer, FEWEST_STAGE) {
            Outcome::Found(ties) => return Ok((ties, false)),
            Outcome::Impossible if fewer < limit => {}
            Outcome::Impossible => return best.map(|ties| (ties, false)).ok_or(impossible),
            Outcome::Unknown => break,
        }
    }
    match best.map_or_else(|| run(most, LAST_STAGE), Outcome::Found) {
        Outcome::Found(ties) => Ok((ties, true)),
        Outcome::Impossible => Err(impossible),
        Outcome::Unknown => Err(FitError::NotFound(treadles)),
    }
}

/// One treadle if one will do, and otherwise two.
fn treadles_for(lift: Lift, ties: &[Lift]) -> Vec<usize> {
    if let Some(treadle) = ties.iter().position(|tie| *tie == lift) {
        return vec![treadle];
    }
    let mut pairs = (0..ties.len()).flat_map(|left| (0..left).map(move |right| [left, right]));
    let pair = pairs.find(|&[left, right]| ties[left] | ties[right] == lift);
    pair.map(Vec::from).unwrap_or_default()
}
