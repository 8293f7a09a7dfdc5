//! The job that fits a draft to a loom's treadles.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, WorkerState};
use crate::draft::{Draft, Fit, FitError};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FitTreadles {
    pub draft: Rc<Draft>,
    pub treadles: usize,
}

impl Job for FitTreadles {
    type Answer = Result<Fit, FitError>;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        self.draft.fitted(self.treadles, &*worker.clock)
    }
}
