//! The arguments and the output that `count`, `list` and `on-warp` share.

use std::{
    fmt,
    hash::{BuildHasher, RandomState},
    io::{self, Write},
    time::{Duration, Instant},
};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
    error::ErrorKind,
};
use indicatif::{ProgressBar, ProgressStyle};

use super::{error::CommandError, switches::Switches, tell};
use crate::{
    catalogue::{Face, Filter, Listing, Step, Symmetry, grouped},
    weave::Pattern,
};

/// How often rare matches are let out of the buffer, and progress is shown.
const REFRESH: Duration = Duration::from_millis(100);

/// Which weaves are wanted.
#[derive(Args, Clone, Copy)]
pub struct Conditions {
    /// The longest float, on either side
    #[arg(long, value_name = "N")]
    max_float: Option<usize>,
    /// The most shafts
    #[arg(long, value_name = "N")]
    max_shafts: Option<usize>,
    /// The fewest shafts
    #[arg(long, value_name = "N")]
    min_shafts: Option<usize>,
    /// The most treadles, pressed one at a time
    #[arg(long, value_name = "N")]
    max_treadles: Option<usize>,
    /// Only cloth that hangs together
    #[arg(long)]
    one_layer: bool,
    /// Only weaves with no smaller repeat
    #[arg(long)]
    true_repeat: bool,
    /// Which threads show most
    #[arg(long, value_parser = one_of(&Face::NAMED))]
    face: Option<Face>,
    /// A symmetry, up to any shift
    #[arg(long, value_parser = one_of(&Symmetry::NAMED))]
    symmetry: Option<Symmetry>,
    #[command(flatten)]
    pub switches: Switches,
}

/// In what order they are printed, and how many.
#[derive(Args, Clone, Copy)]
pub struct Order {
    /// Stop after this many
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// List the most regular first
    #[arg(long, conflicts_with = "shuffle")]
    pub regular: bool,
    /// List in random order
    #[arg(long)]
    pub shuffle: bool,
    /// Repeat a shuffle [default: a new one, printed to standard error]
    #[arg(long, value_name = "S", requires = "shuffle")]
    seed: Option<u64>,
}

fn one_of<T: Copy + Send + Sync>(
    named: &'static [(T, &'static str)],
) -> impl TypedValueParser<Value = T> {
    let value = |name: String| {
        let found = named.iter().find(|(_, known)| *known == name);
        let invalid = || clap::Error::new(ErrorKind::InvalidValue);
        found.map(|(value, _)| *value).ok_or_else(invalid)
    };
    PossibleValuesParser::new(named.iter().map(|(_, name)| name)).try_map(value)
}

impl Conditions {
    pub fn filter(&self) -> Filter {
        Filter {
            max_float: self.max_float,
            max_shafts: self.max_shafts,
            min_shafts: self.min_shafts,
            max_treadles: self.max_treadles,
            one_layer: self.one_layer,
            true_repeat: self.true_repeat,
            face: self.face,
            symmetry: self.symmetry,
        }
    }
}

impl Order {
    pub fn limit(&self) -> usize {
        self.limit.unwrap_or(usize::MAX)
    }

    pub fn seed(&self) -> u64 {
        self.seed
            .unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000)
    }

    /// Tells a seed that was not given, so that the shuffle can be repeated.
    pub fn tell_seed(&self, seed: u64) {
        if self.shuffle && self.seed.is_none() {
            tell("seed", seed);
        }
    }
}

/// Prints up to `limit` weaves, each as `shown` has it, and returns how many.
pub fn print(
    listing: &mut dyn Listing,
    limit: usize,
    shown: impl Fn(Pattern) -> Pattern,
    output: &mut impl Write,
) -> io::Result<usize> {
    let mut printed = 0;
    let mut flushed_at = Instant::now();
    while printed < limit {
        match listing.step() {
            Step::Found(pattern) => {
                writeln!(output, "{}", shown(pattern))?;
                printed += 1;
            }
            Step::Working if flushed_at.elapsed() > REFRESH => {
                output.flush()?;
                flushed_at = Instant::now();
            }
            Step::Working => {}
            Step::Finished => break,
        }
    }
    if printed < limit && !listing.is_complete() {
        let note = format!("the shuffle stopped after {printed}; there may be more matches");
        tell("note", note);
    }
    Ok(printed)
}

pub enum Count {
    Exact(u64),
    AtLeast(u64),
}

/// Counts for as long as `patience` allows. Progress shows on a terminal.
pub fn count(listing: &mut dyn Listing, patience: Duration) -> Result<Count, CommandError> {
    const BAR_STEPS: u64 = 1000;
    let style = ProgressStyle::with_template("{wide_bar} {percent}%, {msg} so far")?;
    let bar = ProgressBar::new(BAR_STEPS).with_style(style);
    let start = Instant::now();
    let mut next_refresh = REFRESH;
    let mut count = 0;
    let outcome = loop {
        match listing.count_some() {
            Some(more) => count += more,
            None => break Count::Exact(count),
        }
        let elapsed = start.elapsed();
        if elapsed > patience {
            break Count::AtLeast(count);
        } else if elapsed > next_refresh {
            next_refresh = elapsed + REFRESH;
            bar.set_message(grouped(count));
            bar.set_position((listing.progress().unwrap_or(0.0) * BAR_STEPS as f64) as u64);
        }
    };
    bar.finish_and_clear();
    Ok(outcome)
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(count) => write!(f, "{count}"),
            Self::AtLeast(count) => write!(f, "at least {count}"),
        }
    }
}
