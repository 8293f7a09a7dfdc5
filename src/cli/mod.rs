//! The `weave-atlas` command. Results go to standard output; warnings and progress go to standard error.

mod arguments;
mod catalogue;
mod duplicates;
mod info;
mod input;

use std::{
    error::Error,
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use arguments::{Arguments, Command};
use clap::Parser;

use crate::{
    draft::Comparison,
    formats::Format,
    render::{Layout, words},
    weave::{Sameness, Verdict},
};

type Outcome = Result<(), Box<dyn Error>>;

pub fn run() -> ExitCode {
    let command = Arguments::parse().command;
    let (mut output, mut status) = (BufWriter::new(io::stdout().lock()), ExitCode::SUCCESS);
    let outcome = match command {
        Command::Count { catalogue } => catalogue::count(&catalogue, &mut output),
        Command::List(listing) => catalogue::list(&listing, &mut output),
        Command::Verify { catalogue, threads } => {
            catalogue::verify(&catalogue, threads, &mut output)
        }
        Command::Info { input, json } => info::print(&input, json, &mut output),
        Command::Same { a, b, switches } => {
            same([&a, &b], switches.into(), &mut status, &mut output)
        }
        Command::Convert {
            input,
            output: name,
        } => convert(&input, &name, &mut output),
        Command::Duplicates {
            paths,
            json,
            switches,
        } => duplicates::print(&paths, switches.into(), json, &mut output),
    };
    match outcome.and_then(|()| Ok(output.flush()?)) {
        Ok(()) => status,
        Err(error)
            if error
                .downcast_ref::<io::Error>()
                .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            status
        }
        Err(error) => {
            tell("error", error);
            ExitCode::from(2)
        }
    }
}

/// Unlike `eprintln!`, this survives a closed standard error.
fn tell(kind: &str, message: impl std::fmt::Display) {
    _ = writeln!(io::stderr(), "{kind}: {message}");
}

fn same(
    [a, b]: [&input::Input; 2],
    sameness: Sameness,
    status: &mut ExitCode,
    output: &mut impl Write,
) -> Outcome {
    if a.is_standard() && b.is_standard() {
        return Err("only one of A and B can be read from standard input".into());
    }
    let comparison = Comparison::of(&a.draft()?, &b.draft()?, sameness);
    if matches!(comparison.verdict, Verdict::Different(_)) {
        *status = ExitCode::FAILURE;
    }
    writeln!(output, "{}", words::headline(&comparison.verdict))?;
    Ok(writeln!(
        output,
        "{}",
        words::explanation(&comparison, Layout::AsWritten).join("\n")
    )?)
}

fn convert(input: &input::Input, target: &std::path::Path, output: &mut impl Write) -> Outcome {
    let name = target.to_string_lossy();
    if name == "-" {
        return Ok(output.write_all(&Format::Text.write(&input.draft()?)?)?);
    }
    let bytes = Format::of_file(&name)?.write(&input.draft()?)?;
    Ok(std::fs::write(target, bytes)
        .map_err(|error| format!("{name} cannot be written: {error}"))?)
}
