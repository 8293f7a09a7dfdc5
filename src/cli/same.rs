//! `same`.

use std::{io::Write, process::ExitCode};

use serde_json::{Value, json};

use super::{Outcome, error::CommandError, input::Input};
use crate::{
    draft::{Comparison, Distance},
    render::{Layout, differences, words},
    weave::{Likeness, Sameness, Shift, Verdict},
};

pub fn print(
    [a, b]: [&Input; 2],
    sameness: Sameness,
    as_json: bool,
    status: &mut ExitCode,
    output: &mut impl Write,
) -> Outcome {
    if a.is_standard() && b.is_standard() {
        return Err(CommandError::StandardInputTwice);
    }
    let a = a.draft()?;
    let b = b.draft()?;
    let comparison = Comparison::of(&a, &b, sameness);
    if matches!(comparison.verdict, Verdict::Different(_)) {
        *status = ExitCode::FAILURE;
    }
    if as_json {
        return Ok(writeln!(output, "{}", to_json(&comparison))?);
    }
    writeln!(output, "{}", words::headline(&comparison.verdict))?;
    let explanation = words::explanation(&comparison, Layout::AsWritten);
    let nearness = differences::distance(&comparison, [&a, &b], Layout::AsWritten);
    for sentence in explanation.iter().chain(&nearness) {
        writeln!(output, "{sentence}")?;
    }
    Ok(())
}

fn to_json(comparison: &Comparison) -> Value {
    match (&comparison.verdict, &comparison.distance) {
        (Verdict::Same(likeness), _) => json!({
            "same": true,
            "distance": 0,
            "move": moved(*likeness),
            "crossings": [],
            "crossings_in": null,
        }),
        (_, Some(Ok(Distance { nearest, .. }))) => {
            let crossing = |(end, pick)| json!({ "end": end + 1, "pick": pick + 1 });
            let crossings = nearest.differences[nearest.base].marked_cells();
            let side = ["A", "B"][nearest.base];
            json!({
                "same": false,
                "distance": nearest.distance,
                "move": moved(nearest.likeness),
                "crossings": Value::from_iter(crossings.map(crossing)),
                "crossings_in": side,
            })
        }
        _ => json!({
            "same": false,
            "distance": null,
            "move": null,
            "crossings": [],
            "crossings_in": null,
        }),
    }
}

/// What is done to A. `first` is there only if a switch has been used.
fn moved(likeness: Likeness) -> Value {
    let Shift { ends, picks } = likeness.shift;
    let unmoved = Likeness {
        shift: Shift::default(),
        ..likeness
    };
    match words::likeness(unmoved, Layout::AsWritten) {
        Some(first) => json!({ "first": first, "ends": ends, "picks": picks }),
        None => json!({ "ends": ends, "picks": picks }),
    }
}
