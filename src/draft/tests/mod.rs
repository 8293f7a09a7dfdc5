//! The model's tests, by subject, and the drafts that they share.

mod checks;
mod colour_orders;
mod comparing;
mod odd_threads;
mod on_warp;
mod plans;
mod repeats;
mod reshaping;
pub(crate) mod runs;
mod setups;
mod skeletons;
mod slips;
mod yarns;

use proptest::prelude::*;

use super::*;
use crate::{
    notation::{read_groups, read_order},
    weave::naive::{pattern, random_pattern},
};

const TWILL: &str = "1100/0110/0011/1001";

pub(crate) fn order(text: &str) -> ColourOrder {
    ColourOrder::typed(text, &[]).unwrap()
}

pub(crate) fn millimetres(value: f64) -> Option<Length> {
    Some(Length::new(value, Unit::Millimetres).unwrap())
}

fn with_colours(draft: Draft, warp: &str, weft: &str) -> Draft {
    draft.coloured(&Colouring {
        warp: order(warp),
        weft: order(weft),
    })
}

fn striped(cells: &str, warp: &str, weft: &str) -> Draft {
    with_colours(Draft::new(pattern(cells)), warp, weft)
}

/// A loom with a rising shed, as people type it.
pub(crate) fn loom(threading: &str, tie_up: &str, treadling: &str) -> Draft {
    let threading = read_order(threading).unwrap();
    let tie_up = read_groups(tie_up, threading.choices()).unwrap();
    let treadling = read_order(treadling).unwrap();
    let plan = Plan::padded(&threading, Some(&tie_up), &treadling).unwrap();
    Draft::from_plan(plan, Shed::Rising)
}

/// 528 ends of rosepath, with two tabby treadles that it does not use.
pub(crate) fn towel() -> Draft {
    loom(
        "66 x (1 2 3 4 1 4 3 2)",
        "12 23 34 14 13 24",
        "12 x (1 2 3 4)",
    )
}

/// The towel in stripes of 40 ends, with two thick ends, set wide, at each selvedge.
pub(crate) fn striped_towel() -> Draft {
    let mut draft = towel();
    draft.threads.warp = ThreadOrder::from_fn(528, |end| {
        let size = if (2..526).contains(&end) { 0.4 } else { 0.9 };
        let yarn = Yarn {
            thickness: millimetres(size),
            ..Yarn::of(Rgb::ECRU)
        };
        (yarn, millimetres(2.0 * size))
    });
    with_colours(draft, "30 white, 10 blue", "white")
}

/// All that belongs to one end or pick.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlainThread {
    /// Its shafts or treadles.
    pub marks: Vec<usize>,
    pub yarn: Yarn,
    pub spacing: Option<Length>,
}

/// The plain twin of a loom's warp or weft.
fn plain_threads(draft: &Draft, set: ThreadSet) -> Vec<PlainThread> {
    let plan = draft.own_plan().unwrap();
    let sequence = match set {
        ThreadSet::Warp => plan.threading(),
        ThreadSet::Weft => plan.treadling(),
    };
    let thread = |(index, marks)| PlainThread {
        marks,
        yarn: draft.threads[set].yarn(index).clone(),
        spacing: draft.threads[set].spacing(index),
    };
    sequence
        .to_lists()
        .into_iter()
        .enumerate()
        .map(thread)
        .collect()
}

fn tie_up(draft: &Draft) -> Option<&Sequence> {
    draft.own_plan().unwrap().tie_up()
}

/// Most steps have one mark, some none and some several. A short block is repeated and cut.
fn any_sequence(choices: usize, most_steps: usize) -> impl Strategy<Value = Sequence> {
    let step = prop_oneof![
        12 => prop::collection::vec(0..choices, 1),
        1 => prop::collection::vec(0..choices, 0..3),
    ];
    (prop::collection::vec(step, 1..9), 1..=most_steps).prop_map(move |(block, steps)| {
        let marks = (0..steps).map(|step| block[step % block.len()].clone());
        Sequence::from_marks(choices, marks)
    })
}

fn any_groups(steps: usize, shafts: usize) -> impl Strategy<Value = Sequence> {
    let cells = prop::collection::vec(any::<bool>(), steps * shafts);
    cells.prop_map(move |cells| {
        let is_marked = |shaft, step| cells[step * shafts + shaft];
        Sequence::from_rows(Pattern::from_fn(Size::of(shafts, steps), is_marked))
    })
}

fn any_plan() -> impl Strategy<Value = Plan> {
    (1..7_usize, 1..7_usize).prop_flat_map(|(shafts, treadles)| {
        let tied = (
            any_groups(treadles, shafts).prop_map(Some),
            any_sequence(treadles, 12),
        );
        let lifted = (Just(None), any_groups(treadles, shafts));
        let parts = (
            any_sequence(shafts, 70),
            prop_oneof![3 => tied, 1 => lifted],
        );
        parts.prop_map(|(threading, (tie_up, treadling))| {
            Plan::new(threading, tie_up, treadling).unwrap()
        })
    })
}

/// At most `longest` threads, some of unknown thickness or spacing.
fn any_threads(longest: usize) -> impl Strategy<Value = ThreadOrder> {
    let size = || prop::sample::select(vec![None, millimetres(0.212), millimetres(1.5)]);
    let colour = prop::sample::select(vec![Rgb::INDIGO, Rgb::ECRU, Rgb::MADDER]);
    prop::collection::vec((colour, size(), size()), 1..=longest).prop_map(|threads| {
        ThreadOrder::from_fn(threads.len(), |index| {
            let (colour, thickness, spacing) = threads[index];
            let yarn = Yarn {
                thickness,
                ..Yarn::of(colour)
            };
            (yarn, spacing)
        })
    })
}

/// Its yarn orders are no longer than its warp and weft, and need not divide them.
pub(crate) fn any_loom() -> impl Strategy<Value = Draft> {
    let shed = prop::sample::select(vec![Shed::Rising, Shed::Sinking]);
    (any_plan(), shed).prop_flat_map(|(plan, shed)| {
        let draft = Draft::from_plan(plan, shed);
        let (ends, picks) = draft.size().into();
        let threads = (any_threads(ends), any_threads(picks));
        threads.prop_map(move |(warp, weft)| draft.clone().with_threads(BySet { warp, weft }))
    })
}

pub(crate) fn any_setup() -> impl Strategy<Value = Setup> {
    let shed = prop::sample::select(vec![Shed::Rising, Shed::Sinking]);
    (shed, any::<bool>()).prop_map(|(shed, has_liftplan)| Setup { shed, has_liftplan })
}

fn any_striped() -> impl Strategy<Value = Draft> {
    (random_pattern(3, 3), "[dl]{1,4}", "[dl]{1,4}")
        .prop_map(|(cells, warp, weft)| with_colours(Draft::new(cells), &warp, &weft))
}
