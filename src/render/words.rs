//! Findings in a weaver's words, the same in the app and in the command.

use super::{Layout, Sheet};
use crate::{
    catalogue::grouped,
    draft::Comparison,
    weave::{Facts, FloatLengths, Likeness, Sameness, Shift, Threads, Transform, Verdict},
};

/// "1 end", "1,320 ends".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// An error's message as a sentence.
pub fn sentence(message: impl ToString) -> String {
    capitalised(message.to_string().trim_end_matches('.')) + "."
}

/// "A" for the first yarn, and "#27" once the letters run out.
pub fn yarn_letter(index: usize) -> String {
    let letter = ('A'..='Z').nth(index);
    letter.map_or_else(|| format!("#{}", index + 1), String::from)
}

/// "1, 2 and 3".
pub fn listed(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// "ends 1 and 3, and pick 2", cut short when there are many.
pub fn threads(threads: &Threads) -> String {
    let mut parts = Vec::new();
    for (noun, indices) in [("end", &threads.ends), ("pick", &threads.picks)] {
        if !indices.is_empty() {
            parts.push(numbered(noun, indices));
        }
    }
    parts.join(", and ")
}

/// "shaft 2", "shafts 1 and 3", "no shaft".
pub fn numbered(noun: &str, indices: &[usize]) -> String {
    match indices.len() {
        0 => format!("no {noun}"),
        1 => format!("{noun} {}", thread_numbers(indices)),
        _ => format!("{noun}s {}", thread_numbers(indices)),
    }
}

fn thread_numbers(indices: &[usize]) -> String {
    const MOST_NAMED: usize = 6;
    let named = indices.iter().take(MOST_NAMED);
    let mut numbers: Vec<String> = named.map(|index| (index + 1).to_string()).collect();
    if indices.len() > MOST_NAMED {
        numbers.push(format!("{} more", grouped(indices.len() - MOST_NAMED)));
    }
    listed(&numbers)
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
    let mut cloths = facts.layers.cloths();
    if cloths.len() == 1 {
        cloths.clear();
    }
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
    let mut sentences = Vec::new();
    if !unused.ends.is_empty() {
        sentences.push(format!("Unthreaded: {}.", numbered("end", &unused.ends)));
    }
    if !unused.picks.is_empty() {
        sentences.push(format!("Untreadled: {}.", numbered("pick", &unused.picks)));
    }
    joined(&sentences, " ")
}

/// `None` when there are no parts.
fn joined(parts: &[String], separator: &str) -> Option<String> {
    if parts.is_empty() {
        None
    } else {
        Some(parts.join(separator))
    }
}

pub fn legend(sheet: &Sheet) -> String {
    let cells = if sheet.is_coloured {
        "The drawdown shows the yarn on top."
    } else {
        sheet.layout.legend()
    };
    let marks = if sheet.draft.setup().has_liftplan {
        "liftplan"
    } else {
        "tie-up"
    };
    let movement = sheet.shed().movement();
    format!("{cells} Shafts marked in the {marks} {movement}.")
}

/// "1 end to the right and 2 picks down", or `None` for no move.
fn shift(shift: Shift, layout: Layout) -> Option<String> {
    let mut moves = Vec::new();
    if shift.ends > 0 {
        let side = if layout.reverses_ends() {
            "left"
        } else {
            "right"
        };
        moves.push(format!("{} to the {side}", counted(shift.ends, "end")));
    }
    if shift.picks > 0 {
        let way = if layout.reverses_picks() {
            "up"
        } else {
            "down"
        };
        moves.push(format!("{} {way}", counted(shift.picks, "pick")));
    }
    joined(&moves, " and ")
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
    let wanted = layout.transform(transform);
    let mut ways = Vec::new();
    for (turn, turn_words) in turns {
        for (flip, flip_words) in flips {
            if flip.then(turn) == wanted {
                ways.push(flip_words.into_iter().chain(turn_words).collect());
            }
        }
    }
    ways.into_iter().min_by_key(Vec::len).unwrap_or_default()
}

/// "mirrored left to right, then moved 1 pick down", or `None` when nothing need be done.
pub fn likeness(likeness: Likeness, layout: Layout) -> Option<String> {
    let steps = steps(likeness.transform, layout);
    let mut steps: Vec<String> = steps.into_iter().map(str::to_owned).collect();
    if let Some(shift) = shift(likeness.shift, layout) {
        steps.push(format!("moved {shift}"));
    }
    joined(&steps, ", then ")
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
    let is_same = matches!(comparison.verdict, Verdict::Same(_));
    if is_same && comparison.sizes != [comparison.repeat; 2] {
        sentences.push(format!("The smallest repeat is {:#}.", comparison.repeat));
    }
    if comparison.colours_differ {
        sentences.push("The structure is the same, but the colouring is not.".to_owned());
    }
    if comparison.bodies_match {
        sentences.push(
            "Their bodies have the same repeat: \
             they differ only in selvedges, borders or an unfinished repeat."
                .to_owned(),
        );
    }
    for (side, count) in ["A", "B"].into_iter().zip(comparison.left_out) {
        if count > 0 {
            let threads = counted(count, "unused thread");
            sentences.push(format!("Left out of {side}: {threads}."));
        }
    }
    sentences
}

/// Names the switches that would make two different weaves the same.
/// It names each that is enough alone, or else the fewest together.
fn relation(likenesses: &[Likeness]) -> String {
    // The switches are mirror, back and turn.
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
    let mut names = Vec::new();
    for ((mirror, back, turn), name) in relations {
        let allowed = Sameness { mirror, back, turn }.transforms();
        let holds = likenesses
            .iter()
            .any(|likeness| allowed.contains(&likeness.transform));
        let is_single = u8::from(mirror) + u8::from(back) + u8::from(turn) == 1;
        if holds && (is_single || names.is_empty()) {
            names.push(name.to_owned());
        }
    }
    if names.is_empty() {
        "No move, mirror image or turn makes A into B.".to_owned()
    } else {
        format!("But B is {}.", listed(&names))
    }
}
