//! The commands and their flags.

use std::{num::NonZeroUsize, path::PathBuf};

use clap::{Args, Parser, Subcommand};

use super::{
    convert::Conversion,
    input::Input,
    listing::{Conditions, Order},
    on_warp::OnWarp,
    render::Rendering,
    switches::Switches,
};
use crate::{
    catalogue::{Scope, parse_number},
    weave::Size,
};

/// Count, list, compare and convert weaves.
///
/// A SIZE is ends x picks, such as 4x6; 6 means 6x6.
/// An INPUT is a pattern such as 10/01, a name such as "3/1 twill", an ISO 9354 code,
/// a catalogue number such as 4x4#12, a file, or - for standard input.
/// An error exits with 2.
#[derive(Parser)]
#[command(name = "weave-atlas", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the number of distinct weaves of a size, for sides up to 64, or 8 with a filter
    Count {
        #[command(flatten)]
        catalogue: Choice,
        #[command(flatten)]
        conditions: Conditions,
    },
    /// Print each distinct weave once, for sides up to 8, or 16 shuffled
    List(List),
    /// Print one drawdown of each distinct weave that a threading can make
    OnWarp(OnWarp),
    /// Visit every weave of a size and hold their number against the formula
    Verify {
        #[command(flatten)]
        catalogue: Choice,
        /// Threads to use [default: one for each core]
        #[arg(long, value_name = "T")]
        threads: Option<NonZeroUsize>,
    },
    /// Print the facts of a weave
    Info {
        /// A pattern, a name, a file, or -
        input: Input,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Say whether two weaves are the same; exits with 0 if they are and 1 if not
    Same {
        /// A pattern, a name, a file, or -
        a: Input,
        /// A pattern, a name, a file, or -
        b: Input,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        switches: Switches,
    },
    /// Write a weave in another format
    Convert(Conversion),
    /// Draw the cloth as a PNG, at true scale
    Render(Rendering),
    /// Group the files that hold the same weave
    Duplicates {
        /// Files, and folders to search
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        switches: Switches,
    },
}

#[derive(Args)]
pub struct Choice {
    /// Ends x picks
    pub size: Size,
    /// Take all grids, not only those in which every thread interlaces
    #[arg(long)]
    all: bool,
}

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    pub catalogue: Choice,
    /// Begin at the first match at or after this catalogue number
    #[arg(long, value_name = "K", value_parser = parse_number)]
    #[arg(conflicts_with_all = ["shuffle", "regular"])]
    pub from: Option<u64>,
    #[command(flatten)]
    pub conditions: Conditions,
    #[command(flatten)]
    pub order: Order,
}

impl Choice {
    pub fn scope(&self) -> Scope {
        if self.all {
            Scope::AllGrids
        } else {
            Scope::Weaves
        }
    }
}
