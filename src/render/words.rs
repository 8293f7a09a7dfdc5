//! Findings in a weaver's words, the same in the app and in the command.

use super::{Layout, Sheet};
use crate::{
    catalogue::grouped,
    draft::{Comparison, Shed},
    weave::{Facts, FloatLengths, Likeness, Sameness, Shift, Threads, Transform, Verdict},
};

/// "1 end", "1,320 ends".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut marks = text.chars();
    marks
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(marks)
        .collect()
}

/// An error's message as a sentence.
pub fn sentence(message: impl ToString) -> String {
    capitalised(message.to_string().trim_end_matches('.')) + "."
}

fn listed(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// "ends 1 and 3, and pick 2", cut short when there are many.
pub fn threads(threads: &Threads) -> String {
    const MOST_NAMED: usize = 6;
    let side = |noun: &str, indices: &[usize]| {
        let mut numbers: Vec<String> = indices
            .iter()
            .take(MOST_NAMED)
            .map(|index| (index + 1).to_string())
            .collect();
        numbers.extend(
            (indices.len() > MOST_NAMED)
                .then(|| format!("{} more", grouped(indices.len() - MOST_NAMED))),
        );
        (!indices.is_empty()).then(|| {
            format!(
                "{noun}{} {}",
                if indices.len() > 1 { "s" } else { "" },
                listed(&numbers)
            )
        })
    };
    [side("end", &threads.ends), side("pick", &threads.picks)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(", and ")
}

pub fn interlacing(facts: &Facts) -> String {
    match facts.loose.ends.len() + facts.loose.picks.len() {
        0 => "Every thread interlaces".to_owned(),
        1 => capitalised(&threads(&facts.loose)) + " never interlaces",
        _ => capitalised(&threads(&facts.loose)) + " never interlace",
    }
}

pub fn cohesion(facts: &Facts) -> String {
    let cloths = facts.layers.cloths().len();
    let loose = counted(facts.layers.count - cloths, "loose thread");
    match (cloths, facts.layers.count > cloths) {
        (0, _) => "Makes no cloth: the threads fall apart".to_owned(),
        (1, false) => "Holds together as one cloth".to_owned(),
        (1, true) => format!("One cloth and {loose}"),
        (_, false) => format!("Comes apart into {cloths} layers"),
        (_, true) => format!("Comes apart into {cloths} layers and {loose}"),
    }
}

/// The threads of each layer from the top down, when there are several.
pub fn layers(facts: &Facts) -> impl Iterator<Item = String> {
    let cloths = Some(facts.layers.cloths())
        .filter(|cloths| cloths.len() > 1)
        .unwrap_or_default();
    cloths
        .into_iter()
        .zip(1..)
        .map(|(part, layer)| format!("Layer {layer}: {}", threads(&facts.layers.threads(part))))
}

pub fn face(facts: &Facts) -> String {
    format!("{}%", facts.warp_percent())
}

pub fn float(lengths: Option<FloatLengths>) -> String {
    match lengths {
        None => "endless".to_owned(),
        Some(FloatLengths { face, back }) if face == back => face.to_string(),
        Some(FloatLengths { face, back }) => format!("{face} face, {back} back"),
    }
}

pub fn unused(unused: &Threads) -> Option<String> {
    let ends = Threads {
        ends: unused.ends.clone(),
        ..Threads::default()
    };
    let picks = Threads {
        picks: unused.picks.clone(),
        ..Threads::default()
    };
    let parts = [(ends, "Unthreaded"), (picks, "Untreadled")]
        .into_iter()
        .filter(|(some, _)| !some.is_empty());
    parts
        .map(|(some, state)| format!("{state}: {}.", threads(&some)))
        .reduce(|first, second| format!("{first} {second}"))
}

pub fn legend(sheet: &Sheet) -> String {
    let cells = if sheet.is_coloured {
        "The drawdown shows the yarn on top."
    } else {
        sheet.layout.legend()
    };
    let marks = if sheet.draft.has_liftplan() {
        "liftplan"
    } else {
        "tie-up"
    };
    format!(
        "{cells} Shafts marked in the {marks} {}.",
        if sheet.shed() == Shed::Rising {
            "rise"
        } else {
            "sink"
        }
    )
}

/// "1 end to the right and 2 picks down", or `None` for no move.
fn shift(shift: Shift, layout: Layout) -> Option<String> {
    let across = (
        shift.ends,
        "end",
        if layout.reverses_ends() {
            "to the left"
        } else {
            "to the right"
        },
    );
    let down = (
        shift.picks,
        "pick",
        if layout.reverses_picks() {
            "up"
        } else {
            "down"
        },
    );
    let moved = [across, down].into_iter().filter(|(count, ..)| *count > 0);
    moved
        .map(|(count, noun, way)| format!("{} {way}", counted(count, noun)))
        .reduce(|across, down| format!("{across} and {down}"))
}

/// A transform as a flip and then a number of quarter turns clockwise.
fn steps(transform: Transform, layout: Layout) -> Vec<&'static str> {
    let flips = [
        (Transform::NONE, None),
        (Transform::MIRROR, Some("mirrored left to right")),
        (Transform::FLIP, Some("mirrored top to bottom")),
        (Transform::BACK, Some("turned over left to right")),
        (
            Transform::FLIP.then(Transform::INVERT),
            Some("turned over top to bottom"),
        ),
        (Transform::INVERT, Some("turned over and mirrored")),
    ];
    let turns = [
        (Transform::NONE, None),
        (Transform::TURN, Some("given a quarter turn clockwise")),
        (Transform::HALF_TURN, Some("given a half turn")),
        (
            Transform::HALF_TURN.then(Transform::TURN),
            Some("given a quarter turn anticlockwise"),
        ),
    ];
    let ways = turns.iter().flat_map(|turn| {
        flips
            .iter()
            .map(move |flip| (flip.0.then(turn.0), [flip.1, turn.1]))
    });
    let spellings = ways.filter(|(way, _)| *way == layout.transform(transform));
    spellings
        .map(|(_, steps)| steps.into_iter().flatten().collect())
        .min_by_key(Vec::len)
        .unwrap_or_default()
}

/// "mirrored left to right, then moved 1 pick down", or `None` when nothing need be done.
pub fn likeness(likeness: Likeness, layout: Layout) -> Option<String> {
    let moved = shift(likeness.shift, layout).map(|shift| format!("moved {shift}"));
    steps(likeness.transform, layout)
        .into_iter()
        .map(str::to_owned)
        .chain(moved)
        .reduce(|done, next| format!("{done}, then {next}"))
}

pub fn headline(verdict: &Verdict) -> &'static str {
    if matches!(verdict, Verdict::Same(_)) {
        "The same weave"
    } else {
        "Different weaves"
    }
}

/// The sentences under the headline.
pub fn explanation(comparison: &Comparison, layout: Layout) -> Vec<String> {
    let mut sentences = match &comparison.verdict {
        Verdict::Same(found) => vec![match (found.transform, shift(found.shift, layout)) {
            (Transform::NONE, None) => {
                "A and B start at the same thread: no move is needed.".to_owned()
            }
            (Transform::NONE, Some(shift)) => format!("Move A {shift} and you have B."),
            _ => format!("B is A {}.", likeness(*found, layout).unwrap_or_default()),
        }],
        Verdict::Different(likenesses) => vec![relation(likenesses)],
    };
    if matches!(comparison.verdict, Verdict::Same(_))
        && comparison
            .sizes
            .iter()
            .any(|size| *size != comparison.repeat)
    {
        sentences.push(format!("The smallest repeat is {:#}.", comparison.repeat));
    }
    if comparison.colours_differ {
        sentences.push("The structure is the same, but the colouring is not.".to_owned());
    }
    if comparison.bodies_match {
        sentences.push(
            "Their bodies have the same repeat: they differ only in selvedges, borders or an unfinished repeat."
                .to_owned(),
        );
    }
    let left_out = ["A", "B"]
        .into_iter()
        .zip(comparison.left_out)
        .filter(|(_, count)| *count > 0);
    sentences.extend(
        left_out.map(|(side, count)| {
            format!("Left out of {side}: {}.", counted(count, "unused thread"))
        }),
    );
    sentences
}

/// Names the switches that would make two different weaves the same: any single one, or else the fewest together.
fn relation(likenesses: &[Likeness]) -> String {
    let relations = [
        ((true, false, false), "A’s mirror image"),
        ((false, true, false), "the back of A"),
        ((false, false, true), "A turned round"),
        ((true, true, false), "the mirror image of A’s back"),
        ((true, false, true), "A’s mirror image, turned round"),
        ((false, true, true), "the back of A, turned round"),
        (
            (true, true, true),
            "the mirror image of A’s back, turned round",
        ),
    ];
    let holds = |((mirror, back, turn), _): &&((bool, bool, bool), &str)| {
        let allowed = Sameness {
            mirror: *mirror,
            back: *back,
            turn: *turn,
        }
        .transforms();
        likenesses
            .iter()
            .any(|likeness| allowed.contains(&likeness.transform))
    };
    let mut names: Vec<String> = relations[..3]
        .iter()
        .filter(holds)
        .map(|(_, name)| (*name).to_owned())
        .collect();
    if names.is_empty() {
        names.extend(
            relations
                .iter()
                .find(holds)
                .map(|(_, name)| (*name).to_owned()),
        );
    }
    if names.is_empty() {
        "No move, mirror image or turn makes A into B.".to_owned()
    } else {
        format!("But B is {}.", listed(&names))
    }
}
