//! `convert`.

use std::{fs, io::Write, path::PathBuf};

use clap::Args;

use super::{Outcome, error::CommandError, input::Input, tell, treadles};
use crate::formats::{
    Format, WriteError,
    wif::{self, WifOptions},
};

#[derive(Args)]
pub struct Conversion {
    /// A pattern, a name, a file, or -
    input: Input,
    /// A file ending in .wif, .txt, .png, .tif or .bmp, or - to print the drawdown
    #[arg(value_name = "OUTPUT")]
    target: PathBuf,
    /// Tie it up on at most N treadles, pressing two at a time if need be
    #[arg(long, value_name = "N")]
    treadles: Option<usize>,
    /// Write a WIF with a liftplan in place of the tie-up and treadling
    #[arg(long, conflicts_with = "treadles")]
    liftplan: bool,
    /// Write the plainest WIF: ASCII, no notes or private sections, a liftplan past 64 treadles
    #[arg(long)]
    for_loom: bool,
}

pub fn run(conversion: &Conversion, output: &mut impl Write) -> Outcome {
    let Conversion { input, target, .. } = conversion;
    let options = WifOptions {
        as_liftplan: conversion.liftplan,
        is_for_loom: conversion.for_loom,
    };
    let name = target.to_string_lossy();
    let is_printed = name == "-";
    let format = if is_printed {
        Format::Text
    } else {
        Format::of_file(&name)?
    };
    if format != Format::Wif && options != WifOptions::default() {
        return Err(WriteError::NotWif(name.into_owned()).into());
    }
    let draft = match conversion.treadles {
        Some(treadles) => treadles::fitted(&input.draft()?, treadles)?,
        None => input.draft()?,
    };
    let bytes = if format == Format::Wif {
        for omission in options.omissions(&draft) {
            tell("note", omission);
        }
        wif::write(&draft, options)?
    } else {
        format.write(&draft)?
    };
    if is_printed {
        return Ok(output.write_all(&bytes)?);
    }
    fs::write(target, bytes).map_err(|error| CommandError::Unwritable(target.clone(), error))
}
