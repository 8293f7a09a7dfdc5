//! `on-warp`.

use std::{ffi::OsString, io::Write, rc::Rc, time::Duration};

use clap::Args;

use super::{
    Outcome,
    error::CommandError,
    input::Input,
    listing::{self, Conditions, Order},
    tell,
};
use crate::{
    catalogue::WarpOrder,
    draft::{Draft, WarpRequest, one_repeat},
    notation::typed_warp::{read_threading, read_tie_up, read_treadling},
    weave::Pattern,
};

/// How long weaves are counted before the answer is "at least".
const PATIENCE: Duration = Duration::from_secs(60);
/// The same, for a search that is far too large to finish unless a filter cuts it down.
const SHORT_PATIENCE: Duration = Duration::from_secs(5);
const LARGEST_SPACE_AWAITED: f64 = 1e10;

#[derive(Args)]
pub struct OnWarp {
    /// Shafts such as 12341432 or "8 x (1 2 3 4)", or a file to take them from
    threading: String,
    /// The picks in one repeat
    #[arg(long, value_name = "N", required_unless_present = "treadling")]
    picks: Option<usize>,
    /// Hold a tie-up, such as "12 23 34 14", or that of a file
    #[arg(long, value_name = "T")]
    tie_up: Option<String>,
    /// Hold a treadling, such as 123432 or "as drawn in", or that of a file. It sets the picks
    #[arg(long, value_name = "T")]
    treadling: Option<String>,
    /// Tell weaves apart by the repeat between the selvedges, not by the whole width
    #[arg(long)]
    body: bool,
    /// Print how many there are, or "at least" so many if the search is too long
    #[arg(long, conflicts_with_all = ["regular", "shuffle", "limit"])]
    count: bool,
    #[command(flatten)]
    conditions: Conditions,
    #[command(flatten)]
    order: Order,
}

pub fn print(arguments: &OnWarp, output: &mut impl Write) -> Outcome {
    let loom = arguments.request()?.check()?;
    let warp = Rc::new(loom.warp());
    let seed = arguments.order.seed();
    let order = match arguments.order {
        Order { regular: true, .. } => WarpOrder::Regular,
        Order { shuffle: true, .. } => WarpOrder::Shuffled { seed },
        _ => WarpOrder::Ascending,
    };
    let conditions = arguments.conditions;
    let mut weaves = warp.listing(conditions.filter(), conditions.switches.into(), order);
    if arguments.count {
        let can_finish = warp.search_space() <= LARGEST_SPACE_AWAITED;
        let patience = if can_finish { PATIENCE } else { SHORT_PATIENCE };
        return Ok(writeln!(
            output,
            "{}",
            listing::count(&mut *weaves, patience)?
        )?);
    }
    arguments.order.tell_seed(seed);
    let as_woven = |repeat: Pattern| match loom.draft(&repeat) {
        Some(draft) => draft.woven().pattern().clone(),
        None => repeat,
    };
    let limit = arguments.order.limit();
    if listing::print(&mut *weaves, limit, as_woven, output)? == 0 && limit > 0 {
        tell("note", "no weave matches");
    } else if weaves.is_selection() {
        let note = "there are too many to sort: a selection of symmetric treadlings comes first";
        tell("note", note);
    }
    Ok(())
}

impl OnWarp {
    fn request(&self) -> Result<WarpRequest, CommandError> {
        let parts = [
            Some(&self.threading),
            self.tie_up.as_ref(),
            self.treadling.as_ref(),
        ];
        if parts
            .into_iter()
            .flatten()
            .filter(|text| *text == "-")
            .count()
            > 1
        {
            return Err(CommandError::PartsFromStandardInput);
        }
        let threading = match draft_in(&self.threading)? {
            Some(draft) => draft.plan()?.threading().clone(),
            None => read_threading(&self.threading)?,
        };
        let mut request = WarpRequest::new(threading, self.picks.unwrap_or(0));
        request.ignores_selvedges = self.body;
        if let Some(text) = &self.tie_up {
            request.tie_up = Some(match draft_in(text)? {
                Some(draft) => {
                    request.shed = draft.setup().shed;
                    let tie_up = draft.plan()?.tie_up().cloned();
                    tie_up.ok_or_else(|| CommandError::NoTieUp(text.into()))?
                }
                None => read_tie_up(text, &request.threading)?,
            });
        }
        if let Some(text) = &self.treadling {
            request.treadling = Some(match draft_in(text)? {
                Some(draft) => one_repeat(&request.treadling_of(&*draft.plan()?)),
                None => read_treadling(text, &request.threading)?,
            });
        }
        Ok(request)
    }
}

/// The draft that an argument names, unless it is typed notation.
fn draft_in(argument: &str) -> Result<Option<Draft>, CommandError> {
    let input = Input::from(OsString::from(argument));
    input.names_file().then(|| input.draft()).transpose()
}
