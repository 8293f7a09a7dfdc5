//! The setts that suit a yarn and a weave, by Ashenhurst's rule.
//!
//! At the closest, each end takes its own diameter, and each passage of a pick between two ends
//! takes the weft's. 8/2 cotton has 52 diameters an inch. Plain weave has a passage for each end,
//! which gives 26 ends an inch; 2/2 twill has one for two, which gives 34.8.

use crate::draft::BySet;

/// Published setts lie between these shares of the closest.
const OPEN: f64 = 0.58;
const USUAL: f64 = 0.75;
const FIRM: f64 = 0.97;

/// Each is the room that an end takes, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SettRange {
    pub open: f64,
    pub usual: f64,
    pub firm: f64,
    pub closest: f64,
}

impl SettRange {
    /// `passages` is the mean number for each end, from 0 to 1.
    pub fn new(diameters: BySet<f64>, passages: f64) -> Self {
        let closest = diameters.warp + passages * diameters.weft;
        Self {
            open: closest / OPEN,
            usual: closest / USUAL,
            firm: closest / FIRM,
            closest,
        }
    }
}
