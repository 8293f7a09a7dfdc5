//! One part of a draft as text: what its field shows, and what typing there does.

use super::{
    Fault, NotationError, read::read_order_for, read_groups, read_order, write_groups, write_order,
};
use crate::draft::{Draft, Part, Plan, Run, RunEdit, RunError, Sequence, ThreadSet};

const AS_THREADED: [&str; 4] = [
    "as drawn in",
    "tromp as writ",
    "tromped as writ",
    "as threaded",
];
const USE_TABBY: &str = "use tabby";

/// Empty for the tie-up of a liftplan.
pub fn write_part(plan: &Plan, part: Part) -> String {
    match (part, plan.tie_up()) {
        (Part::Threading, _) => write_order(plan.threading()),
        (Part::TieUp, tie_up) => tie_up.map(write_groups).unwrap_or_default(),
        (Part::Treadling, Some(_)) => write_order(plan.treadling()),
        (Part::Treadling, None) => write_groups(plan.treadling()),
    }
}

/// The draft with one part as typed. It gains the shafts that this names.
pub fn retyped(draft: &Draft, part: Part, text: &str) -> Result<Draft, NotationError> {
    let plan = draft
        .plan()
        .map_err(|error| at_start(RunError::from(error)))?;
    let sequence = match part {
        Part::Threading => read_order(text)?,
        Part::TieUp => read_lifts(text, &plan)?,
        Part::Treadling => return retreadled(draft, text),
    };
    draft.with_part(part, &sequence).map_err(at_start)
}

/// Whether a treadling is given as the words for "the same as the threading".
pub fn says_as_drawn_in(text: &str) -> bool {
    let words = trimmed(text).split(is_gap);
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    AS_THREADED.contains(&words.join(" ").to_lowercase().as_str())
}

/// The draft with a typed treadling or liftplan, which may be given in words.
/// It may name only the treadles that the tie-up has.
pub(super) fn retreadled(draft: &Draft, text: &str) -> Result<Draft, NotationError> {
    let plan = draft
        .plan()
        .map_err(|error| at_start(RunError::from(error)))?;
    let treadles = plan.tie_up().map(Sequence::steps);
    let tabby = text.to_ascii_lowercase().rfind(USE_TABBY);
    let tabby = tabby.filter(|start| trimmed(&text[start + USE_TABBY.len()..]).is_empty());
    let picks = match tabby {
        Some(start) => text[..start].trim_end().trim_end_matches(['(', '.']),
        None => text,
    };
    let draft = if says_as_drawn_in(picks) {
        check_treadles(plan.threading(), treadles)?;
        draft.tromped_as_writ()
    } else if plan.tie_up().is_some() {
        draft.with_part(Part::Treadling, &read_order_for(picks, treadles)?)
    } else {
        draft.with_part(Part::Treadling, &read_lifts(picks, &plan)?)
    };
    let draft = draft.map_err(at_start)?;
    let Some(start) = tabby else {
        return Ok(draft);
    };
    let picks = Run::all(ThreadSet::Weft, draft.size());
    let with_tabby = draft.edited(picks, &RunEdit::InsertTabby);
    with_tabby
        .map(|(draft, _)| draft)
        .map_err(|error| NotationError {
            character: text[..start].chars().count() + 1,
            fault: error.into(),
        })
}

fn check_treadles(treadling: &Sequence, treadles: Option<usize>) -> Result<(), NotationError> {
    let treadle = treadling.choices_needed();
    match treadles {
        Some(treadles) if treadle > treadles => Err(at_start(Fault::Untied { treadle, treadles })),
        _ => Ok(()),
    }
}

/// A plan may still have the many shafts of an earlier tie-up, while its threading has few.
fn read_lifts(text: &str, plan: &Plan) -> Result<Sequence, NotationError> {
    match read_groups(text, plan.shafts()) {
        Err(error) if error.fault == Fault::NeedsPlus => {
            read_groups(text, plan.threading().choices_needed())
        }
        read => read,
    }
}

/// A mistake of the text as a whole.
pub(super) fn at_start(error: impl Into<Fault>) -> NotationError {
    NotationError {
        character: 1,
        fault: error.into(),
    }
}

fn is_gap(mark: char) -> bool {
    mark.is_whitespace() || mark == '-'
}

/// Without the punctuation that a sentence would have round it.
pub(super) fn trimmed(text: &str) -> &str {
    text.trim_matches(|mark: char| is_gap(mark) || ".,;()\"“”".contains(mark))
}
