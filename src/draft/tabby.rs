//! Plain weave on a threading: whether it can be had, and putting it in or taking it out.

use serde::{Deserialize, Serialize};

use super::{Draft, Plan, Run, RunError, Sequence, ThreadSet};

/// The two lifts that weave plain cloth.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tabby {
    /// The shafts of each. The first holds the lowest shaft.
    pub lifts: [Vec<usize>; 2],
    /// With an odd number of ends, two ends work alike where the threading repeats.
    pub breaks_at_join: bool,
}

impl Tabby {
    /// Tabby needs every end to be on a shaft that holds only odd ends, or only even ones.
    /// Unthreaded ends are passed over. The error is an end at which it fails.
    pub fn of(threading: &Sequence) -> Result<Self, usize> {
        let is_threaded = |end: &usize| threading.marks(*end).next().is_some();
        let ends: Vec<usize> = (0..threading.steps()).filter(is_threaded).collect();
        // For each shaft, whether it holds odd ends and whether it holds even ones.
        let mut holds = vec![[false; 2]; threading.choices()];
        let is_mixed = |holds: &[[bool; 2]], end: usize| {
            threading.marks(end).all(|shaft| holds[shaft] == [true; 2])
        };
        let mut first_mixed = None;
        for (place, &end) in ends.iter().enumerate() {
            for shaft in threading.marks(end) {
                holds[shaft][place % 2] = true;
            }
            first_mixed = first_mixed.or(is_mixed(&holds, end).then_some(end));
        }
        if let Some(&end) = ends.iter().find(|&&end| is_mixed(&holds, end)) {
            return Err(first_mixed.unwrap_or(end));
        }
        let mut lifts = [[true, false], [false, true]].map(|side| {
            let shafts = 0..holds.len();
            Vec::from_iter(shafts.filter(|&shaft| holds[shaft] == side))
        });
        lifts.sort();
        if lifts[0].is_empty() {
            return Err(ends.first().copied().unwrap_or(0));
        }
        Ok(Self {
            lifts,
            breaks_at_join: ends.len() % 2 == 1,
        })
    }

    /// The two lifts as steps. A treadle that also ties empty shafts serves as well.
    fn lifts_on(&self, plan: &Plan) -> Sequence {
        let heddles = plan.threading().uses();
        let ties = plan.tie_up().map(Sequence::to_lists).unwrap_or_default();
        let as_tied = |lift: &Vec<usize>| {
            let serves = |tied: &&Vec<usize>| tied.iter().filter(|&&it| heddles[it] > 0).eq(lift);
            ties.iter().find(serves).unwrap_or(lift).clone()
        };
        Sequence::from_marks(plan.shafts(), self.lifts.iter().map(as_tied))
    }
}

impl Draft {
    /// With a tabby pick before each of these picks, in the yarn of the middle of the warp.
    /// Treadles for it are added if the tie-up has none.
    pub(super) fn with_tabby(&self, picks: Run) -> Result<Self, RunError> {
        let loom = self.as_loom()?;
        let tabby = Tabby::of(loom.plan()?.threading()).map_err(RunError::NoTabby)?;
        let mut draft = loom.with_run_as(picks, picks.threads().flat_map(|pick| [pick; 2]))?;
        let plan = draft.plan()?;
        let (plan, tabby_picks) = plan.with_treadles_for(&tabby.lifts_on(&plan))?;

        let stretch = picks.first..picks.first + 2 * picks.length();
        let is_tabby =
            |pick: usize| stretch.contains(&pick) && (pick - picks.first).is_multiple_of(2);
        let marks = |pick: usize| -> Vec<usize> {
            match is_tabby(pick) {
                true => tabby_picks.marks((pick - picks.first) / 2 % 2).collect(),
                false => plan.treadling().marks(pick).collect(),
            }
        };
        let treadling = Sequence::from_marks(plan.treadles(), stretch.clone().map(marks));
        draft = draft.with_plan(plan.overwritten(ThreadSet::Weft, picks.first, &treadling)?);

        let middle = self.size().ends() / 2;
        let ground = self.threads.warp.rearranged(1, |_| middle);
        draft.overwrite_yarns(ThreadSet::Weft, stretch.step_by(2), &ground);
        Ok(draft)
    }

    /// Without the tabby among these picks.
    /// Where every other pick is tabby only those go, since a pattern pick may be plain too.
    pub(super) fn without_tabby(&self, picks: Run) -> Result<Self, RunError> {
        let ends = self.used_threads(ThreadSet::Warp);
        let pattern = self.pattern();
        let is_plain = |pick: usize| {
            let differ = |pair: &[usize]| pattern.get(pair[0], pick) != pattern.get(pair[1], pick);
            ends.len() > 1 && ends.windows(2).all(differ)
        };
        let every_other = |skipped: usize| picks.threads().skip(skipped).step_by(2);
        let tabby_side = (0..2).find(|&side| every_other(side).all(is_plain));
        let kept: Vec<usize> = match tabby_side.filter(|_| picks.length() > 1) {
            Some(side) => every_other(1 - side).collect(),
            None => picks.threads().filter(|&pick| !is_plain(pick)).collect(),
        };
        if kept.len() == picks.length() {
            return Err(RunError::NoTabbyPicks);
        }
        self.with_run_as(picks, kept)
    }
}
