//! What the app asks before an edit takes away part of a loom's set-up.

use crate::render::words::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// A drawdown that is drawn in no longer follows from its threading.
    DrawOnLoom,
    /// The tie-up or treadling on show is not the loom's own.
    AdoptShownPlan,
    /// Several treadles on a pick would become several shafts on an end.
    TurnWithNewThreading,
    RemoveShafts {
        unthreaded_ends: usize,
    },
    RemoveTreadles {
        emptied_picks: usize,
    },
}

impl Question {
    pub fn title(self) -> &'static str {
        match self {
            Self::DrawOnLoom => "Draw, and give up the threading?",
            Self::AdoptShownPlan => "Replace the draft’s own tie-up and treadling?",
            Self::TurnWithNewThreading => "Turn the draft onto a new threading?",
            Self::RemoveShafts { .. } => "Remove shafts that are in use?",
            Self::RemoveTreadles { .. } => "Remove treadles that are in use?",
        }
    }

    pub fn detail(self) -> String {
        let detail = match self {
            Self::DrawOnLoom => "This drawdown comes from a threading, tie-up and treadling. \
                Drawing in it makes it a plain grid, with a threading worked out afresh."
                .to_owned(),
            Self::AdoptShownPlan => "You are looking at this draft rewritten for another loom. \
                To edit it here, the rewritten plan must become its own. The threading stays."
                .to_owned(),
            Self::TurnWithNewThreading => "Warp and weft change places, so the picks become \
                ends. They need a new threading and tie-up."
                .to_owned(),
            Self::RemoveShafts { unthreaded_ends: 0 } => {
                "No end is on them, but their ties will be lost.".to_owned()
            }
            Self::RemoveShafts { unthreaded_ends } => {
                format!("This unthreads {}.", counted(unthreaded_ends, "end"))
            }
            Self::RemoveTreadles { emptied_picks: 0 } => {
                "No pick uses them, but their ties will be lost.".to_owned()
            }
            Self::RemoveTreadles { emptied_picks } => {
                format!(
                    "This takes a treadle from {}.",
                    counted(emptied_picks, "pick")
                )
            }
        };
        format!("{detail} Undo brings it back.")
    }

    /// The label of the button that says yes.
    pub fn yes(self) -> &'static str {
        match self {
            Self::DrawOnLoom => "Make it a grid",
            Self::AdoptShownPlan => "Replace them",
            Self::TurnWithNewThreading => "Turn it",
            Self::RemoveShafts { .. } => "Remove the shafts",
            Self::RemoveTreadles { .. } => "Remove the treadles",
        }
    }
}
