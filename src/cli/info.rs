//! `info`.

use std::io::Write;

use serde_json::{Value, json};

use super::{Outcome, input::Input};
use crate::{
    catalogue::{Catalogue, Scope},
    draft::Draft,
    weave::{Area, Code, Facts, FloatLengths, Transform},
};

pub fn print(input: &Input, as_json: bool, output: &mut impl Write) -> Outcome {
    let entries = entries(&input.draft()?);
    if as_json {
        return Ok(writeln!(output, "{}", Value::from_iter(entries))?);
    }
    for (key, value) in entries {
        writeln!(output, "{key}: {}", plain(&value))?;
    }
    Ok(())
}

/// Each key with its value, in the order in which they are printed.
fn entries(draft: &Draft) -> Vec<(&'static str, Value)> {
    let pattern = draft.pattern();
    let unused = draft.unused_threads();
    let facts = Facts::of(pattern);
    let catalogue = Catalogue::new(facts.size, Scope::Weaves).ok();
    let number = catalogue.and_then(|catalogue| catalogue.number_of(pattern));
    let title = Some(&draft.metadata.title).filter(|title| !title.is_empty());
    let shift = facts.canonical.shift;
    let code = Code::of(&facts.repeat, Transform::NONE);
    vec![
        ("title", json!(title)),
        ("name", json!(facts.name.as_ref().map(ToString::to_string))),
        ("ends", json!(facts.size.ends())),
        ("picks", json!(facts.size.picks())),
        ("number", json!(number.map(|number| number.to_string()))),
        ("is_weave", json!(facts.loose.is_empty())),
        ("loose_ends", json!(from_one(&facts.loose.ends))),
        ("loose_picks", json!(from_one(&facts.loose.picks))),
        ("unthreaded_ends", json!(from_one(&unused.ends))),
        ("untreadled_picks", json!(from_one(&unused.picks))),
        ("layers", json!(facts.layers.count)),
        ("shafts", json!(facts.shafts)),
        ("treadles", json!(facts.treadles)),
        ("max_float", json!(facts.floats.longest())),
        ("warp_floats", json!(facts.floats.warp.map(floats))),
        ("weft_floats", json!(facts.floats.weft.map(floats))),
        ("warp_up", json!(facts.warp_up)),
        ("orbit", json!(facts.canonical.orbit)),
        ("regularity", json!(pattern.regularity())),
        ("shift", json!({ "ends": shift.ends, "picks": shift.picks })),
        ("body_repeat", json!(facts.body.map(body))),
        ("repeat", json!(facts.repeat.to_string())),
        ("canonical", json!(facts.canonical.pattern.to_string())),
        ("code", json!(code.as_ref().map(ToString::to_string))),
        ("satin_step", json!(code.and_then(|code| code.satin_step()))),
    ]
}

fn from_one(threads: &[usize]) -> Vec<usize> {
    threads.iter().map(|thread| thread + 1).collect()
}

fn floats(FloatLengths { face, back }: FloatLengths) -> Value {
    json!({ "face": face, "back": back })
}

fn body(area: Area) -> Value {
    json!({
        "end": area.end + 1,
        "pick": area.pick + 1,
        "ends": area.size.ends(),
        "picks": area.size.picks(),
    })
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => "none".to_owned(),
        Value::String(text) => text.replace(char::is_control, " "),
        Value::Array(items) if items.is_empty() => "none".to_owned(),
        Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join(", "),
        Value::Object(fields) => fields
            .iter()
            .map(|(key, value)| format!("{key} {value}"))
            .collect::<Vec<_>>()
            .join(", "),
        _ => value.to_string(),
    }
}
