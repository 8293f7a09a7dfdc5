//! `convert --treadles`.

use std::time::Instant;

use super::{error::CommandError, tell};
use crate::{
    draft::Draft,
    render::{check_words::NOT_FOR_COUNTERMARCH, words::counted},
};

/// The same cloth and threading on at most so many treadles.
pub fn fitted(draft: &Draft, treadles: usize) -> Result<Draft, CommandError> {
    let start = Instant::now();
    let fit = draft.fitted(treadles, &|| start.elapsed().as_secs_f64() * 1000.0)?;
    if fit.plan.most_feet() > 1 {
        let treadles = counted(fit.plan.treadles(), "treadle");
        tell(
            "warning",
            format!("Tied up on {treadles}. {NOT_FOR_COUNTERMARCH}"),
        );
    }
    if fit.may_need_fewer {
        tell(
            "warning",
            "The time ran out before fewer treadles were ruled out.",
        );
    }
    Ok(draft.with_plan(fit.plan))
}
