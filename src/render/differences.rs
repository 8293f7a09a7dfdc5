//! Where two weaves differ, and which threads break a repeat, in a weaver's words.

use super::{
    Layout,
    words::{self, counted},
};
use crate::{
    draft::{BrokenRepeat, Comparison, Distance, Draft, OddThread, Run, Slip, ThreadSet},
    weave::{NoDistance, Pattern},
};

const SIDES: [&str; 2] = ["A", "B"];

/// The sentences on how near two weaves come, if they are different.
pub fn distance(comparison: &Comparison, drafts: [&Draft; 2], layout: Layout) -> Vec<String> {
    let Distance { nearest, threads } = match &comparison.distance {
        Some(Ok(distance)) => distance,
        Some(Err(cause)) => return vec![no_distance(*cause).to_owned()],
        None => return Vec::new(),
    };
    let base = SIDES[nearest.base];
    let mut conditions = Vec::new();
    if drafts[0].size() != drafts[1].size() {
        conditions.push(format!("{} repeated over {base}", SIDES[1 - nearest.base]));
    }
    if let Some(moved) = words::likeness(nearest.likeness, layout) {
        conditions.push(format!("A {moved}"));
    }
    let opening = match &conditions[..] {
        [] => "They come nearest as they stand, and".to_owned(),
        _ => format!("At their nearest, with {}, they", conditions.join(" and ")),
    };
    let finding = match nearest.distance {
        0 => format!("agree everywhere: {base} only stops part of the way through a repeat"),
        distance => format!("differ in {}", counted(distance, "crossing")),
    };
    let marks = &nearest.differences[nearest.base];
    let describe = |odd| odd_thread(odd, drafts[nearest.base], marks);
    let mut sentences = vec![format!("{opening} {finding}.")];
    sentences.extend(
        threads
            .iter()
            .map(|odd| format!("In {base}, {}.", describe(odd))),
    );
    sentences
}

fn no_distance(cause: NoDistance) -> &'static str {
    match cause {
        NoDistance::NoFit => {
            "They have no distance, as neither repeat fits within the other weave."
        }
        NoDistance::NotSought => {
            "No distance was sought: at this size an exact one would take too long."
        }
    }
}

pub fn broken_repeat(broken: &BrokenRepeat, draft: &Draft) -> String {
    let opening = match broken.threads.len() {
        1 => "One thread breaks".to_owned(),
        count => format!("{count} threads break"),
    };
    let describe = |odd| odd_thread(odd, draft, &broken.differences);
    let threads: Vec<String> = broken.threads.iter().map(describe).collect();
    format!(
        "{opening} an otherwise exact repeat: {}.",
        threads.join("; ")
    )
}

pub fn slip(slip: Slip, draft: &Draft) -> String {
    let place = slip.place();
    let noun = place.set.thread();
    let first = place.first + 1;
    let last = place.last + 1;
    let fault = match slip {
        Slip::Extra(_) if first == last => format!("{noun} {first} is one too many"),
        Slip::Extra(_) => format!("{noun}s {first} and {last} are two too many"),
        Slip::Missing { model, .. } => {
            let verb = if model.length() == 1 { "is" } else { "are" };
            let threads = counted(model.length(), noun);
            let marks = marks_of(model, draft).unwrap_or_default();
            format!("{threads}{marks} {verb} missing between {noun}s {first} and {last}")
        }
    };
    format!("The repeat goes out of step: {fault}.")
}

/// " on shafts 4 and 3", where each of a loom's threads is on one shaft or treadle.
fn marks_of(run: Run, draft: &Draft) -> Option<String> {
    let noun = match run.set {
        ThreadSet::Warp => "shaft",
        ThreadSet::Weft if draft.setup().has_liftplan => return None,
        ThreadSet::Weft => "treadle",
    };
    let sequence = draft.own_sequence(run.set)?;
    let marks = run.threads().flat_map(|thread| sequence.marks(thread));
    let numbers: Vec<String> = marks.map(|choice| (choice + 1).to_string()).collect();
    let plural = if run.length() == 1 { "" } else { "s" };
    (numbers.len() == run.length())
        .then(|| format!(" on {noun}{plural} {}", words::listed(&numbers)))
}

/// "end 263 is on shaft 4 and should be on 2", or as much of that as is known.
fn odd_thread(odd: &OddThread, draft: &Draft, differences: &Pattern) -> String {
    let name = odd.name();
    if let Some((model, sequence)) = odd.model.zip(draft.own_sequence(odd.set)) {
        let numbers = |thread: usize| -> Vec<String> {
            let marks = sequence.marks(thread);
            marks.map(|choice| (choice + 1).to_string()).collect()
        };
        let (verb, noun, should) = match odd.set {
            ThreadSet::Warp => ("is on", "shaft", "be on"),
            ThreadSet::Weft if draft.setup().has_liftplan => ("moves", "shaft", "move"),
            ThreadSet::Weft => ("is on", "treadle", "be on"),
        };
        let own = numbers(odd.thread);
        let plural = if own.len() == 1 { "" } else { "s" };
        let own = words::listed(&own);
        let wanted = words::listed(&numbers(model));
        return format!("{name} {verb} {noun}{plural} {own} and should {should} {wanted}");
    }
    let (across, others): (&str, Vec<usize>) = match odd.set {
        ThreadSet::Warp => {
            let differs = |pick: &usize| differences.get(odd.thread, *pick);
            ("pick", (0..differences.picks()).filter(differs).collect())
        }
        ThreadSet::Weft => ("end", differences.ones_in(odd.thread).collect()),
    };
    match others[..] {
        [other] => format!("{name} differs at {across} {}", other + 1),
        _ => format!("{name} differs at {}", counted(others.len(), across)),
    }
}
