use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{BySet, Distance, Draft, ThreadSet};
use crate::weave::{Class, Likeness, NoDistance, Sameness, Size, Transform, Verdict};

/// Two drafts compared as cloth: by structure first, then by colour.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comparison {
    pub verdict: Verdict,
    /// Sought only for different weaves.
    pub distance: Option<Result<Distance, NoDistance>>,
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
        let first = a.cloth();
        let second = b.cloth();
        let verdict = Verdict::of(first.pattern(), second.pattern(), sameness);
        let is_same = matches!(verdict, Verdict::Same(_));
        let colours_agree = || {
            let mut transforms = sameness.transforms().into_iter();
            transforms.any(|transform| is_same_cloth(&first.transformed(transform), &second))
        };
        Self {
            verdict,
            distance: (!is_same).then(|| Distance::of(a, b, sameness)),
            colours_differ: is_same && !colours_agree(),
            bodies_match: !is_same && bodies_match(&first, &second, sameness),
            left_out: [threads(a) - threads(&first), threads(b) - threads(&second)],
            sizes: [first.size(), second.size()],
            repeat: second.pattern().smallest_repeat().size(),
        }
    }
}

impl Draft {
    /// What is woven, as a grid.
    fn cloth(&self) -> Self {
        let woven = self.woven();
        let threads = BySet::from_fn(|set| woven.order_as_woven(set).into_owned());
        Self::new(woven.pattern().clone()).with_threads(threads)
    }

    /// The stages by which this draft becomes its likeness, to be played one after another.
    pub fn stages(&self, likeness: Likeness) -> impl Iterator<Item = Self> + use<> {
        const MOST_STEPS: usize = 8;
        let Likeness { transform, shift } = likeness;
        let start = self.cloth().transformed(transform);
        let steps = |length: usize| {
            let count = length.min(MOST_STEPS);
            (1..=count).map(move |step| (length * step / count) as isize)
        };
        let turned = (transform != Transform::NONE).then_some((0, 0));
        let across = steps(shift.ends).map(|ends| (ends, 0));
        let down = steps(shift.picks).map(move |picks| (shift.ends as isize, picks));
        let moves = turned.into_iter().chain(across).chain(down);
        moves.map(move |(ends, picks)| start.moved(ends, picks))
    }
}

/// Whether some shift takes both the structure and the colours of `a` onto those of `b`.
fn is_same_cloth(a: &Draft, b: &Draft) -> bool {
    let colour_move = |set: ThreadSet| {
        let from = a.threads[set].colours();
        from.move_onto(&b.threads[set].colours())
    };
    let Some((warp, weft)) = colour_move(ThreadSet::Warp).zip(colour_move(ThreadSet::Weft)) else {
        return false;
    };
    // Whole repeats can be added to either move, so they need only agree modulo the gcd.
    let agree = |weave_move: usize, repeat: usize, (colour_move, period): (usize, usize)| {
        let difference = weave_move.abs_diff(colour_move);
        difference.is_multiple_of(repeat.gcd(&period))
    };
    let from = Class::of(a.pattern());
    let to = Class::of(b.pattern());
    from.moves_onto(&to).any(|shift| {
        agree(shift.ends, to.repeat.ends(), warp) && agree(shift.picks, to.repeat.picks(), weft)
    })
}

fn bodies_match(a: &Draft, b: &Draft, sameness: Sameness) -> bool {
    let first = a.body();
    let second = b.body();
    if first.is_none() && second.is_none() {
        return false;
    }
    let first = first.as_ref().unwrap_or(a.pattern());
    let second = second.as_ref().unwrap_or(b.pattern());
    matches!(Verdict::of(first, second, sameness), Verdict::Same(_))
}
