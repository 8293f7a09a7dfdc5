//! The `weave-atlas` command.
//! Results go to standard output. Warnings and progress go to standard error.

mod arguments;
mod catalogue;
mod convert;
mod duplicates;
mod error;
mod info;
mod input;
mod listing;
mod on_warp;
mod render;
mod same;
mod switches;
mod treadles;

use std::{
    fmt::Display,
    io::{self, BufWriter, ErrorKind, Write},
    process::ExitCode,
};

use arguments::{Arguments, Command};
use clap::Parser;
use error::CommandError;

type Outcome = Result<(), CommandError>;

pub fn run() -> ExitCode {
    let command = Arguments::parse().command;
    // Kept apart from the outcome, so that a verdict survives a closed pipe.
    let mut status = ExitCode::SUCCESS;
    let mut output = BufWriter::new(io::stdout().lock());
    match execute(command, &mut status, &mut output) {
        Ok(()) => status,
        Err(CommandError::Output(error)) if error.kind() == ErrorKind::BrokenPipe => status,
        Err(error) => {
            tell("error", error);
            ExitCode::from(2)
        }
    }
}

fn execute(command: Command, status: &mut ExitCode, output: &mut impl Write) -> Outcome {
    match command {
        Command::Count {
            catalogue,
            conditions,
        } => catalogue::count(&catalogue, conditions, output)?,
        Command::List(listing) => catalogue::list(&listing, output)?,
        Command::OnWarp(arguments) => on_warp::print(&arguments, output)?,
        Command::Verify { catalogue, threads } => catalogue::verify(&catalogue, threads, output)?,
        Command::Info { input, json } => info::print(&input, json, output)?,
        Command::Same {
            a,
            b,
            json,
            switches,
        } => same::print([&a, &b], switches.into(), json, status, output)?,
        Command::Convert(conversion) => convert::run(&conversion, output)?,
        Command::Render(rendering) => render::write(rendering)?,
        Command::Duplicates {
            paths,
            json,
            switches,
        } => duplicates::print(&paths, switches.into(), json, output)?,
    }
    Ok(output.flush()?)
}

/// Unlike `eprintln!`, this survives a closed standard error.
fn tell(kind: &str, message: impl Display) {
    _ = writeln!(io::stderr(), "{kind}: {message}");
}
