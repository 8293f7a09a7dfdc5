//! The steps at the loom. Each is worked out by itself, so its cost does not grow with the draft.

use std::{collections::BTreeSet, ops::Range, rc::Rc};

use super::{Place, Sheet, Sleying, Stage, Structure, units};
use crate::{
    catalogue::grouped,
    draft::{Draft, Plan, PlanError, ProjectSettings, Shed, UnitSystem, Width},
    render::words::{capitalised, counted},
};

/// More ends than this in one dent are not drawn one by one.
const MOST_YARNS_IN_A_CUE: usize = 8;

#[derive(Debug, PartialEq)]
pub struct Guide {
    pub sheet: Sheet,
    structure: Rc<Structure>,
    sleying: Sleying,
}

/// What to do for one end, dent or pick. Shafts and treadles count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cue {
    /// Counted from 1.
    pub number: u64,
    /// Those that an end goes on, or that a pick moves.
    pub shafts: Vec<usize>,
    /// A pick's, unless there is a liftplan.
    pub treadles: Option<Vec<usize>>,
    /// How many go in a dent.
    pub ends: u64,
    /// Indices into the sheet's materials, one for each thread.
    pub materials: Vec<usize>,
}

/// One step, with its place in words.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub stage: Stage,
    /// In the order in which they are to be done. Empty once the stage is finished.
    pub cues: Vec<Cue>,
    /// Those of the step after.
    pub next: Vec<Cue>,
    /// "Pick 37" or "Ends 5–8".
    pub heading: String,
    /// "of 1,200", or how far past the end it is.
    pub of_whole: String,
    /// The place in the repeat, and how much is done.
    pub whereabouts: Vec<String>,
    /// At the first step, a size that the weaver has not given and that the steps rest on.
    pub assumption: Option<String>,
    /// What else is to be done at this step.
    pub advice: Option<String>,
    /// From 0 to 1.
    pub share_done: f64,
}

impl Guide {
    /// `structure` is that of the draft as the weaver's loom has it.
    pub fn new(draft: &Draft, structure: Rc<Structure>) -> Self {
        let sheet = Sheet::new(draft, &structure);
        Self {
            sleying: sheet.sleying(),
            sheet,
            structure,
        }
    }

    pub fn plan(&self) -> Result<&Plan, &PlanError> {
        self.structure.plan.as_ref()
    }

    pub fn shed(&self) -> Shed {
        self.structure.shed
    }

    /// The ends, dents or picks of the project.
    pub fn total(&self, stage: Stage) -> u64 {
        match stage {
            Stage::Threading => self.sheet.pattern_ends,
            Stage::Sleying => self.sleying.dents_for(self.sheet.ends()),
            Stage::Weaving => self.sheet.picks(),
        }
    }

    /// The last number that can be reached.
    pub fn limit(&self, stage: Stage) -> u64 {
        match stage {
            Stage::Weaving => Place::MOST_PICKS,
            _ => self.total(stage),
        }
    }

    pub fn step(&self, place: Place, units: UnitSystem) -> Step {
        let stage = place.stage;
        let from = |start: u64| {
            let start = start.min(self.limit(stage));
            start..(start + place.group()).min(self.limit(stage))
        };
        let cues = |range: Range<u64>| range.map(|index| self.cue(stage, index)).collect();
        let now = from(place.done());
        let total = self.total(stage);
        let mut step = Step {
            stage,
            cues: cues(now.clone()),
            next: cues(from(now.end)),
            heading: capitalised(&numbered_range(stage.noun(), &now)),
            of_whole: format!("of {}", grouped(total)),
            whereabouts: self.whereabouts(stage, &now, units),
            assumption: self.assumption(place, units),
            advice: self.advice(place, &now),
            share_done: (now.start as f64 / total as f64).min(1.0),
        };
        if now.is_empty() {
            step.heading = format!("{} is done", stage.title());
            step.of_whole = format!("({})", counted(total, stage.noun()));
            step.whereabouts.clear();
        } else if now.start >= total {
            step.of_whole = format!("(past the {} planned)", grouped(total));
        }
        if place.is_unweaving {
            step.cues.reverse();
        }
        step
    }

    fn cue(&self, stage: Stage, index: u64) -> Cue {
        let threads = &self.sheet.threads;
        let mut cue = Cue {
            number: index + 1,
            ..Cue::default()
        };
        match stage {
            Stage::Threading => {
                cue.materials = vec![threads.warp.material(index)];
                if let Ok(plan) = self.plan() {
                    let end = (index % self.sheet.repeat.warp) as usize;
                    cue.shafts = plan.threading().marks(end).collect();
                }
            }
            Stage::Sleying => {
                let ends = self.ends_in(index..index + 1);
                cue.ends = ends.end - ends.start;
                let shown = ends.take(MOST_YARNS_IN_A_CUE);
                cue.materials = shown.map(|end| self.sheet.material_in_reed(end)).collect();
            }
            Stage::Weaving => {
                cue.materials = vec![threads.weft.material(index)];
                if let Ok(plan) = self.plan() {
                    let pick = (index % self.sheet.repeat.weft) as usize;
                    (cue.treadles, cue.shafts) = shed_of(plan, pick);
                }
            }
        }
        cue
    }

    /// The ends in some dents, counted from 0 with the floating selvedges.
    fn ends_in(&self, dents: Range<u64>) -> Range<u64> {
        let before = |dent| self.sleying.ends_before(dent).min(self.sheet.ends());
        before(dents.start)..before(dents.end)
    }

    fn whereabouts(&self, stage: Stage, now: &Range<u64>, units: UnitSystem) -> Vec<String> {
        let in_repeat = |repeat: u64| {
            format!(
                "{} {} of {} in repeat {}",
                capitalised(stage.noun()),
                grouped(now.start % repeat + 1),
                grouped(repeat),
                grouped(now.start / repeat + 1)
            )
        };
        let sheet = &self.sheet;
        let mut lines = Vec::new();
        match stage {
            Stage::Threading => lines.push(in_repeat(sheet.repeat.warp)),
            Stage::Sleying => {
                lines.extend((self.sleying.dents > 1).then(|| in_repeat(self.sleying.dents)));
                let sleyed = grouped(self.ends_in(now.clone()).start);
                lines.push(format!(
                    "{sleyed} of {} sleyed",
                    counted(sheet.ends(), "end")
                ));
            }
            Stage::Weaving => {
                lines.push(in_repeat(sheet.repeat.weft));
                lines.push(self.length_woven(now.start, units));
            }
        }
        lines
    }

    fn length_woven(&self, picks: u64, units: UnitSystem) -> String {
        let sheet = &self.sheet;
        let weft = &sheet.threads.weft;
        let woven = format!("{} woven", units::size(weft.room(picks), units));
        let pieces = u64::from(sheet.settings.pieces);
        let finished = picks / sheet.picks_in_piece();
        if pieces == 1 || finished >= pieces {
            return woven;
        }
        let in_piece = weft.room(picks) - weft.room(finished * sheet.picks_in_piece());
        let in_piece = units::size(in_piece, units);
        format!("{woven}, {in_piece} of piece {} of {pieces}", finished + 1)
    }

    fn assumption(&self, place: Place, units: UnitSystem) -> Option<String> {
        if place.done() > 0 || place.is_unweaving {
            return None;
        }
        let sheet = &self.sheet;
        let settings = &sheet.settings;
        let assumed = match (place.stage, sheet.width) {
            (Stage::Threading, Width::Finished(width)) if settings.width.is_none() => {
                format!("a width of {}", units::size(width.millimetres(), units))
            }
            (Stage::Sleying, _) if settings.dent.is_none() => format!(
                "{} in a reed of {}",
                units::sett(sheet.threads.warp.mean_spacing(), "end", units),
                units::reed(sheet.dent(), units)
            ),
            (Stage::Weaving, _) if *settings == ProjectSettings::default() => {
                format!(
                    "a length of {}",
                    units::size(settings.length.millimetres(), units)
                )
            }
            _ => return None,
        };
        Some(format!("For {assumed}. Change that in Project."))
    }

    fn advice(&self, place: Place, now: &Range<u64>) -> Option<String> {
        let sheet = &self.sheet;
        if place.stage == Stage::Weaving {
            return self.weaving_advice(place, now);
        }
        let is_at_edge = now.start == 0 || now.end == self.total(place.stage);
        let has_selvedge = sheet.settings.has_floating_selvedges && is_at_edge && !now.is_empty();
        let side = if now.start == 0 { "first" } else { "last" };
        has_selvedge.then(|| match place.stage {
            Stage::Threading => format!(
                "Leave the {side} end of the warp out of the heddles: it is the floating selvedge."
            ),
            _ => format!("The {side} end here is the floating selvedge."),
        })
    }

    fn weaving_advice(&self, place: Place, now: &Range<u64>) -> Option<String> {
        if place.is_unweaving {
            let sheds = match now.end - now.start {
                1 => "this shed",
                _ => "these sheds in turn",
            };
            return Some(format!(
                "To unweave, open {sheds} and take out {}. Weave again from here.",
                numbered_range("pick", now)
            ));
        }
        let in_piece = self.sheet.picks_in_piece();
        let piece = now.end / in_piece;
        let last_pick = piece * in_piece;
        let ends_here = last_pick > now.start && piece <= self.sheet.settings.pieces.into();
        ends_here.then(|| format!("Pick {} ends piece {piece}.", grouped(last_pick)))
    }
}

/// A pick's treadles, if the plan has any, and the shafts that move.
fn shed_of(plan: &Plan, pick: usize) -> (Option<Vec<usize>>, Vec<usize>) {
    let marks: Vec<usize> = plan.treadling().marks(pick).collect();
    let Some(tie_up) = plan.tie_up() else {
        return (None, marks);
    };
    let tied = marks.iter().flat_map(|&treadle| tie_up.marks(treadle));
    let shafts = BTreeSet::from_iter(tied);
    (Some(marks), shafts.into_iter().collect())
}

/// "pick 37" or "picks 37–40", from indices.
fn numbered_range(noun: &str, range: &Range<u64>) -> String {
    let first = grouped(range.start + 1);
    match range.end - range.start {
        0 | 1 => format!("{noun} {first}"),
        _ => format!("{noun}s {first}–{}", grouped(range.end)),
    }
}

impl Cue {
    /// What the large figure counts.
    pub fn caption(&self, stage: Stage, shed: Shed) -> &'static str {
        match (stage, &self.treadles, shed) {
            (Stage::Threading, ..) => "Shaft",
            (Stage::Sleying, ..) => "Ends in the dent",
            (Stage::Weaving, Some(_), _) => "Treadle",
            (Stage::Weaving, None, Shed::Rising) => "Raise",
            (Stage::Weaving, None, Shed::Sinking) => "Lower",
        }
    }

    /// The large figure: "3", "1+2", or "1 3 4" of a liftplan.
    pub fn figure(&self, stage: Stage) -> String {
        match (stage, &self.treadles) {
            (Stage::Sleying, _) => self.ends.to_string(),
            (Stage::Threading, _) => joined_numbers(&self.shafts, "+"),
            (Stage::Weaving, Some(treadles)) => joined_numbers(treadles, "+"),
            (Stage::Weaving, None) => self.shaft_list(),
        }
    }

    pub fn shaft_list(&self) -> String {
        joined_numbers(&self.shafts, " ")
    }
}

/// Counted from 1, and never cut short: each is a shaft or treadle to move.
fn joined_numbers(indices: &[usize], separator: &str) -> String {
    if indices.is_empty() {
        return "none".to_owned();
    }
    let numbers = indices.iter().map(|index| (index + 1).to_string());
    numbers.collect::<Vec<_>>().join(separator)
}
