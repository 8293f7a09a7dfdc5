use std::io::Write;

use serde_json::{Value, json};

use super::{Outcome, input::Input};
use crate::{
    catalogue::{Catalogue, Scope},
    weave::{Facts, FloatLengths},
};

pub fn print(input: &Input, as_json: bool, output: &mut impl Write) -> Outcome {
    let draft = input.draft()?;
    let (pattern, unused) = (draft.pattern(), draft.unused_threads());
    let facts = Facts::of(pattern);
    let number = Catalogue::new(facts.size, Scope::Weaves)
        .ok()
        .and_then(|catalogue| catalogue.number_of(pattern));
    let from_one = |threads: &[usize]| threads.iter().map(|thread| thread + 1).collect::<Vec<_>>();
    let floats = |lengths: Option<FloatLengths>| {
        lengths.map(|FloatLengths { face, back }| json!({ "face": face, "back": back }))
    };
    let body = |area: crate::weave::Area| json!({ "end": area.end + 1, "pick": area.pick + 1, "ends": area.size.ends(), "picks": area.size.picks() });
    let entries = [
        (
            "title",
            json!(Some(&draft.metadata.title).filter(|title| !title.is_empty())),
        ),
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
        ("warp_floats", json!(floats(facts.floats.warp))),
        ("weft_floats", json!(floats(facts.floats.weft))),
        ("warp_up", json!(facts.warp_up)),
        ("orbit", json!(facts.canonical.orbit)),
        (
            "shift",
            json!({ "ends": facts.canonical.shift.ends, "picks": facts.canonical.shift.picks }),
        ),
        ("body_repeat", json!(facts.body.map(body))),
        ("repeat", json!(facts.repeat.to_string())),
        ("canonical", json!(facts.canonical.pattern.to_string())),
    ];
    if as_json {
        return Ok(writeln!(output, "{}", Value::from_iter(entries))?);
    }
    Ok(entries
        .iter()
        .try_for_each(|(key, value)| writeln!(output, "{key}: {}", plain(value)))?)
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
