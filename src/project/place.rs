//! Where the weaver is. It is stored as it is, so a field may be added but never changed.

use serde::{Deserialize, Serialize};

use crate::catalogue::grouped;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stage {
    #[default]
    Threading,
    Sleying,
    Weaving,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Threading, Self::Sleying, Self::Weaving];

    pub fn title(self) -> &'static str {
        match self {
            Self::Threading => "Threading",
            Self::Sleying => "Sleying",
            Self::Weaving => "Weaving",
        }
    }

    /// What it counts.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Threading => "end",
            Self::Sleying => "dent",
            Self::Weaving => "pick",
        }
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }
}

/// Each stage keeps its own place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Place {
    pub stage: Stage,
    /// For each stage, the ends, dents or picks that are done. The step on show comes next.
    done: [u64; 3],
    /// For each stage, how many make a step. 0 stands for 1.
    groups: [u64; 3],
    /// The last move was back over picks that had been woven.
    pub is_unweaving: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// From a stage that is done, to the next stage.
    On,
    Back,
    /// To an end, dent or pick, counted from 1.
    To(u64),
    Stage(Stage),
    /// Makes a step of so many.
    Group(u64),
}

impl Place {
    pub const MOST_IN_A_STEP: u64 = 24;
    /// Weaving carries on past the project's end, as far as this.
    pub const MOST_PICKS: u64 = 1_000_000_000;

    pub fn done(&self) -> u64 {
        self.done[self.stage as usize]
    }

    pub fn group(&self) -> u64 {
        self.groups[self.stage as usize].clamp(1, Self::MOST_IN_A_STEP)
    }

    pub fn is_begun(&self) -> bool {
        self.done != [0; 3]
    }

    /// "Weaving: pick 37 of 1,200".
    pub fn in_words(&self, total: u64) -> String {
        let title = self.stage.title();
        if self.done() >= total && self.stage != Stage::Weaving {
            return format!("{title} is done");
        }
        let number = grouped(self.done().saturating_add(1));
        format!(
            "{title}: {} {number} of {}",
            self.stage.noun(),
            grouped(total)
        )
    }

    /// `limit` is how many the present stage has.
    pub fn after(mut self, step: Move, limit: u64) -> Self {
        let stage = self.stage as usize;
        let done = self.done().min(limit);
        self.is_unweaving = step == Move::Back && self.stage == Stage::Weaving && done > 0;
        match step {
            Move::On if done == limit => self.stage = self.stage.next().unwrap_or(self.stage),
            Move::On => self.done[stage] = (done + self.group()).min(limit),
            Move::Back => {
                // The last step may be a short one.
                let short = Some(done % self.group()).filter(|rest| done == limit && *rest > 0);
                self.done[stage] = done.saturating_sub(short.unwrap_or(self.group()));
            }
            Move::To(number) => self.done[stage] = number.min(limit).saturating_sub(1),
            Move::Stage(stage) => self.stage = stage,
            Move::Group(size) => self.groups[stage] = size,
        }
        self
    }
}
