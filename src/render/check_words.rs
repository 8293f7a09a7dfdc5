//! Floats, tabby, selvedges and what a draft needs of a loom, in a weaver's words.

use super::words::{capitalised, counted, numbered};
use crate::{
    catalogue::grouped,
    draft::{Float, Selvedges, Tabby},
    weave::Size,
};

/// "Pick 3 floats over 7 ends on the face, from end 101 to 107."
pub fn float(float: Float, size: Size) -> String {
    let passed = float.set.other();
    let count = passed.threads_in(size);
    let stop = float.start + float.length;
    let (way, side) = match float.is_on_face {
        true => ("over", "face"),
        false => ("under", "back"),
    };
    let sentence = format!(
        "{} {} floats {way} {} on the {side}, from {} {} to {}.",
        capitalised(float.set.thread()),
        float.thread + 1,
        counted(float.length, passed.thread()),
        passed.thread(),
        float.start + 1,
        (stop - 1) % count + 1,
    );
    if stop > count {
        format!("{sentence} It is this long only where the repeat joins.")
    } else {
        sentence
    }
}

/// For a longest float that is longer than any inside the draft.
pub fn float_at_join(longest_inside: usize) -> String {
    format!("Only where the repeat joins; elsewhere {longest_inside}.")
}

pub fn tabby(tabby: &Result<Tabby, usize>) -> String {
    let Ok(tabby) = tabby else {
        return "This threading cannot weave tabby.".to_owned();
    };
    let [first, second] = tabby.lifts.each_ref().map(|lift| numbered("shaft", lift));
    let join = match tabby.breaks_at_join {
        true => ", but not across a repeat, as the number of ends is odd",
        false => "",
    };
    format!("This threading can weave tabby, with {first} against {second}{join}.")
}

pub fn selvedges(selvedges: Selvedges, are_floating: bool) -> &'static str {
    match (
        selvedges.catch_from_first_end,
        selvedges.catch_from_last_end,
    ) {
        (true, true) => "With one shuttle, both selvedges catch.",
        (true, false) => "With one shuttle, both selvedges catch if pick 1 enters at end 1.",
        (false, true) => "With one shuttle, both selvedges catch if pick 1 enters at the last end.",
        (false, false) if are_floating => {
            "The floating selvedges catch the weft where it misses the edge."
        }
        (false, false) => "The weft misses the edge at some turns: add a floating selvedge.",
    }
}

/// "8 used, 4 needed", or the one number where they agree.
pub fn used_and_needed(used: Option<usize>, needed: usize) -> String {
    match used.filter(|used| *used != needed) {
        Some(used) => format!("{} used, {} needed", grouped(used), grouped(needed)),
        None => grouped(needed),
    }
}

/// As [`used_and_needed`]. Two feet can do with fewer treadles than there are sheds.
pub fn treadles(used: Option<usize>, sheds: usize, feet: usize) -> String {
    match used.filter(|_| feet > 1) {
        Some(used) => format!("{} used, for {}", grouped(used), counted(sheds, "shed")),
        None => used_and_needed(used, sheds),
    }
}

pub const NOT_FOR_COUNTERMARCH: &str = "Some picks take two treadles at once. \
    That does not suit a countermarch loom, where no shaft may be pulled both ways.";
