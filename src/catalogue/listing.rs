//! What every order of weaves has in common.

use super::Step;
use crate::weave::Pattern;

/// Distinct weaves in some order, found a small piece of work at a time.
pub trait Listing {
    fn step(&mut self) -> Step<Pattern>;

    /// Once finished: whether every match was given, rather than the search given up.
    fn is_complete(&self) -> bool {
        true
    }

    /// Whether the most regular were drawn from symmetric treadlings, and not from all.
    fn is_selection(&self) -> bool {
        false
    }

    /// Roughly how much of the search is done, from 0 to 1.
    fn progress(&self) -> Option<f64> {
        None
    }

    /// Passes over some matches, and counts them. `None` at the end.
    fn count_some(&mut self) -> Option<u64> {
        match self.step() {
            Step::Found(_) => Some(1),
            Step::Working => Some(0),
            Step::Finished => None,
        }
    }
}
