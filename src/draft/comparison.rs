use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::Draft;
use crate::weave::{Class, Likeness, Sameness, Size, Transform, Verdict};

/// Two drafts compared as cloth: by structure first, then by colour.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comparison {
    pub verdict: Verdict,
    /// The structure is the same, but no move that shows it also lines up the colours.
    pub colours_differ: bool,
    /// The weaves differ as wholes, but the repeats of their bodies are the same.
    pub bodies_match: bool,
    /// How many unthreaded ends and untreadled picks were left out of each.
    pub left_out: [usize; 2],
    /// The sizes that were compared.
    pub sizes: [Size; 2],
    /// The size of B's smallest repeat.
    pub repeat: Size,
}

impl Comparison {
    pub fn of(a: &Draft, b: &Draft, sameness: Sameness) -> Self {
        let threads = |draft: &Draft| draft.size().ends() + draft.size().picks();
        let (first, second) = (a.woven(), b.woven());
        let verdict = Verdict::of(first.pattern(), second.pattern(), sameness);
        let is_same = matches!(verdict, Verdict::Same(_));
        Self {
            verdict,
            colours_differ: is_same
                && !sameness
                    .transforms()
                    .into_iter()
                    .any(|way| is_same_cloth(&first, way, &second)),
            bodies_match: !is_same && bodies_match(&first, &second, sameness),
            left_out: [threads(a) - threads(&first), threads(b) - threads(&second)],
            sizes: [first.size(), second.size()],
            repeat: second.pattern().smallest_repeat().size(),
        }
    }
}

impl Draft {
    /// The stages by which this draft becomes its likeness, to be played one after another.
    pub fn stages(
        &self,
        Likeness { transform, shift }: Likeness,
    ) -> impl Iterator<Item = Self> + use<> {
        const MOST_STEPS: usize = 8;
        let start = self.woven().transformed(transform);
        let steps = |length: usize| {
            (1..=length.min(MOST_STEPS))
                .map(move |step| (length * step / length.min(MOST_STEPS)) as isize)
        };
        let across = steps(shift.ends).map(|ends| (ends, 0));
        let down = steps(shift.picks).map(move |picks| (shift.ends as isize, picks));
        let turned = (transform != Transform::NONE).then_some((0, 0));
        turned
            .into_iter()
            .chain(across)
            .chain(down)
            .map(move |(ends, picks)| start.moved(ends, picks))
    }
}

fn is_same_cloth(a: &Draft, transform: Transform, b: &Draft) -> bool {
    let colours = a.colouring.transformed(transform, a.size());
    let (Some(warp), Some(weft)) = (
        colours.warp.move_onto(&b.colouring.warp),
        colours.weft.move_onto(&b.colouring.weft),
    ) else {
        return false;
    };
    // Whole repeats of the weave can be added to a move, so the two need only agree modulo the periods' gcd.
    let agree = |weave_move: usize, repeat: usize, (colour_move, period): (usize, usize)| {
        weave_move
            .abs_diff(colour_move)
            .is_multiple_of(repeat.gcd(&period))
    };
    let (from, to) = (
        Class::of(&a.pattern().transformed(transform)),
        Class::of(b.pattern()),
    );
    from.moves_onto(&to).any(|shift| {
        agree(shift.ends, to.repeat.ends(), warp) && agree(shift.picks, to.repeat.picks(), weft)
    })
}

fn bodies_match(a: &Draft, b: &Draft, sameness: Sameness) -> bool {
    let [first, second] = [a, b].map(Draft::body);
    (first.is_some() || second.is_some()) && {
        let (first, second) = (
            first.as_ref().unwrap_or(a.pattern()),
            second.as_ref().unwrap_or(b.pattern()),
        );
        matches!(Verdict::of(first, second, sameness), Verdict::Same(_))
    }
}
