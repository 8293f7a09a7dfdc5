//! Each change to a run, and to a whole plan, against the same change to plain lists.

use super::*;
use crate::weave::naive::seeded;

pub(crate) fn any_set() -> impl Strategy<Value = ThreadSet> {
    prop::sample::select(ThreadSet::BOTH.to_vec())
}

fn any_placing() -> impl Strategy<Value = Placing> {
    prop::sample::select(vec![Placing::Before, Placing::Over, Placing::After])
}

/// Any but pasting, which needs a second draft.
pub(crate) fn any_run_edit() -> impl Strategy<Value = RunEdit> {
    prop_oneof![
        Just(RunEdit::Delete),
        (1..4_usize, any_placing()).prop_map(|(new, placing)| RunEdit::Insert(new, placing)),
        (1..4_usize).prop_map(RunEdit::Repeat),
        (1..90_usize).prop_map(RunEdit::RepeatTo),
        Just(RunEdit::Reverse),
        any::<bool>().prop_map(|is_repeated| RunEdit::Mirror { is_repeated }),
        (-3..4_isize).prop_map(RunEdit::Move),
        Just(RunEdit::Colour(Rgb::MADDER)),
    ]
}

/// Any two numbers, brought within the draft.
pub(crate) fn run_in(draft: &Draft, set: ThreadSet, (from, to): (usize, usize)) -> Run {
    let count = set.threads_in(draft.size());
    Run::between(set, from % count, to % count)
}

fn placed(run: Vec<PlainThread>, new: Vec<PlainThread>, placing: Placing) -> Vec<PlainThread> {
    match placing {
        Placing::Before => [new, run].concat(),
        Placing::Over => new,
        Placing::After => [run, new].concat(),
    }
}

/// The plain twin of [`Draft::edited`] on a loom. `None` where the edit is refused.
pub(crate) fn plainly_edited(draft: &Draft, run: Run, edit: &RunEdit) -> Option<Vec<PlainThread>> {
    let mut threads = plain_threads(draft, run.set);
    let mut part = threads[run.threads()].to_vec();
    let others = threads.len() - part.len();
    let cycled = |length: usize| Vec::from_iter(part.iter().cycle().take(length).cloned());
    match *edit {
        RunEdit::Delete => part.clear(),
        RunEdit::Insert(new, placing) => {
            let beside = if placing == Placing::After {
                run.last
            } else {
                run.first
            };
            let blank = PlainThread {
                marks: Vec::new(),
                ..threads[beside].clone()
            };
            part = placed(part, vec![blank; new], placing);
        }
        RunEdit::Repeat(times) => part = cycled(times * run.length()),
        RunEdit::RepeatTo(total) => part = cycled(total.checked_sub(others).filter(|it| *it > 0)?),
        RunEdit::Reverse => part.reverse(),
        RunEdit::Mirror { is_repeated } => {
            let mut back = Vec::from_iter(part.iter().rev().skip(1).cloned());
            back.pop_if(|_| is_repeated);
            part.extend(back);
        }
        RunEdit::Move(by) => {
            let choices = draft.own_plan()?.order(run.set).choices() as isize;
            for thread in &mut part {
                let moved = |mark: &usize| (*mark as isize + by).rem_euclid(choices) as usize;
                thread.marks = thread.marks.iter().map(moved).collect();
                thread.marks.sort_unstable();
            }
        }
        RunEdit::Colour(colour) => part.iter_mut().for_each(|it| it.yarn.colour = colour),
        RunEdit::Paste(..) | RunEdit::InsertTabby | RunEdit::RemoveTabby => unreachable!(),
    }
    threads.splice(run.threads(), part);
    (!threads.is_empty()).then_some(threads)
}

fn lifts(draft: &Draft) -> Vec<Vec<usize>> {
    draft.own_plan().unwrap().lifts().to_lists()
}

fn text_of(draft: &Draft, part: Part) -> String {
    crate::notation::write_part(draft.own_plan().unwrap(), part)
}

fn edited_whole(draft: &Draft, set: ThreadSet, edit: RunEdit) -> Result<Draft, RunError> {
    Ok(draft.edited(Run::all(set, draft.size()), &edit)?.0)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_run_changes_as_its_list_does(
        draft in any_loom(),
        set in any_set(),
        bounds: (usize, usize),
        edit in any_run_edit(),
    ) {
        let run = run_in(&draft, set, bounds);
        let edited = draft.edited(run, &edit).ok().map(|(edited, _)| edited);
        let threads = edited.as_ref().map(|edited| plain_threads(edited, set));
        prop_assert_eq!(threads, plainly_edited(&draft, run, &edit));
        if let Some(edited) = edited {
            let crossing = |draft| plain_threads(draft, set.other());
            prop_assert_eq!(crossing(&edited), crossing(&draft));
            prop_assert_eq!(tie_up(&edited), tie_up(&draft));
        }
    }

    #[test]
    fn a_grid_changes_as_its_loom_does(
        grid in any_striped(),
        set in any_set(),
        bounds: (usize, usize),
        edit in any_run_edit(),
    ) {
        let run = run_in(&grid, set, bounds);
        let cloth = |draft: &Draft| {
            let (edited, _) = draft.edited(run, &edit).ok()?;
            let cells = edited.size().cells();
            let colours = Vec::from_iter(cells.map(|(end, pick)| edited.colour_at(end, pick)));
            Some((edited.pattern().clone(), colours))
        };
        prop_assert_eq!(cloth(&grid), cloth(&grid.as_loom()?));
    }

    #[test]
    fn pasted_threads_keep_their_marks_and_yarns(
        source in any_loom(),
        target in any_loom(),
        set in any_set(),
        bounds: [(usize, usize); 2],
        placing in any_placing(),
    ) {
        let are_tied = tie_up(&source).is_some() && tie_up(&target).is_some();
        let set = if are_tied { set } else { ThreadSet::Warp };
        let copied = run_in(&source, set, bounds[0]);
        let run = run_in(&target, set, bounds[1]);
        let (pasted, new) = target.edited(run, &RunEdit::Paste(source.copy_of(copied), placing))?;

        let copies = plain_threads(&source, set)[copied.threads()].to_vec();
        let mut expected = plain_threads(&target, set);
        let part = placed(expected[run.threads()].to_vec(), copies.clone(), placing);
        expected.splice(run.threads(), part);
        prop_assert_eq!(&expected[new.unwrap().threads()], copies);
        prop_assert_eq!(plain_threads(&pasted, set), expected);
    }

    #[test]
    fn swaps_renumber_the_marks_and_keep_the_cloth(draft in any_loom(), pair: [usize; 2]) {
        let plan = draft.own_plan().unwrap();
        let expected = |set: ThreadSet, [first, second]: [usize; 2]| {
            let mut threads = plain_threads(&draft, set);
            for thread in &mut threads {
                for mark in thread.marks.iter_mut().filter(|it| [first, second].contains(it)) {
                    *mark = first + second - *mark;
                }
                thread.marks.sort_unstable();
            }
            threads
        };
        let shafts = pair.map(|number| number % plan.shafts());
        let swapped = draft.with_shafts_swapped(shafts)?;
        prop_assert_eq!(swapped.pattern(), draft.pattern());
        let ends = plain_threads(&swapped, ThreadSet::Warp);
        prop_assert_eq!(ends, expected(ThreadSet::Warp, shafts));
        if plan.tie_up().is_some() {
            let treadles = pair.map(|number| number % plan.treadles());
            let swapped = draft.with_treadles_swapped(treadles)?;
            prop_assert_eq!(swapped.pattern(), draft.pattern());
            let picks = plain_threads(&swapped, ThreadSet::Weft);
            prop_assert_eq!(picks, expected(ThreadSet::Weft, treadles));
        }
    }

    #[test]
    fn tromp_as_writ_copies_the_threading(draft in any_loom()) {
        match draft.tromped_as_writ() {
            Ok(tromped) => {
                let treadling = tromped.own_plan().unwrap().treadling().to_lists();
                prop_assert_eq!(treadling, draft.own_plan().unwrap().threading().to_lists());
            }
            Err(_) => prop_assert!(tie_up(&draft).is_none()),
        }
    }

    #[test]
    fn tabby_goes_between_the_picks_and_comes_out_again(draft in any_loom(), ends in 1..9_usize) {
        let threading = format!("{ends} x (1 2 3 2)");
        let draft = draft.with_part(Part::Threading, &read_order(&threading)?)?;
        let with_tabby = edited_whole(&draft, ThreadSet::Weft, RunEdit::InsertTabby)?;
        let picks = plain_threads(&with_tabby, ThreadSet::Weft);
        let own = Vec::from_iter(picks.iter().skip(1).step_by(2).cloned());
        prop_assert_eq!(&own, &plain_threads(&draft, ThreadSet::Weft));
        for (index, lift) in lifts(&with_tabby).into_iter().step_by(2).enumerate() {
            let threaded = Vec::from_iter(lift.into_iter().filter(|shaft| *shaft < 3));
            prop_assert_eq!(&threaded, &[vec![0, 2], vec![1]][index % 2]);
        }
        let without = edited_whole(&with_tabby, ThreadSet::Weft, RunEdit::RemoveTabby)?;
        prop_assert_eq!(plain_threads(&without, ThreadSet::Weft), own);
    }

    #[test]
    fn fewer_shafts_weave_the_same_cloth(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        let fewer = draft.with_plan(plan.on_fewer_shafts()?);
        prop_assert_eq!(fewer.pattern(), draft.pattern());
        if plan.threading().to_lists().iter().all(|shafts| shafts.len() == 1) {
            prop_assert_eq!(fewer.own_plan().unwrap().shafts(), draft.pattern().shafts());
        }
    }

    #[test]
    fn a_fill_changes_its_area_and_no_more(
        cells in random_pattern(9, 9),
        weave in random_pattern(4, 4),
        corners: [(usize, usize); 2],
    ) {
        let [from, to] = corners.map(|(end, pick)| (end % cells.ends(), pick % cells.picks()));
        let area = crate::weave::Area::between(from, to);
        let expected = Pattern::from_fn(cells.size(), |end, pick| {
            match area.ends().contains(&end) && area.picks().contains(&pick) {
                true => weave.get(end - area.end, pick - area.pick),
                false => cells.get(end, pick),
            }
        });
        let filled = Draft::new(cells).filled(area, &weave);
        prop_assert_eq!(filled.pattern(), &expected);
    }
}

#[test]
fn stripes_wider_than_a_threading_run_on_when_it_is_repeated() {
    let striped = with_colours(
        loom("1234", "12 23 34 14", "1234"),
        "24 dark, 24 light",
        "light",
    );
    let warp = edited_whole(&striped, ThreadSet::Warp, RunEdit::RepeatTo(528)).unwrap();
    assert_eq!(warp.colouring().warp, order("24 dark, 24 light"));
}

#[test]
fn a_loom_that_was_cut_short_brings_no_yarn_back_at_a_shift() {
    let cut = striped_towel().resized(Size::of(100, 48));
    let mut expected = plain_threads(&cut, ThreadSet::Warp);
    expected.rotate_right(2);
    assert_eq!(plain_threads(&cut.moved(2, 0), ThreadSet::Warp), expected);
}

#[test]
fn yarns_stay_with_their_ends_when_others_are_typed_in_or_out() {
    let draft = with_colours(loom("123432", "12 23 34 14", "1234"), "dddlll", "light");
    for (threading, colours) in [
        ("41 123432 14", "dd dddlll ll"),
        ("123 11 432", "ddd ll lll"),
        ("1 432", "d lll"),
        ("2 x (123432)", "dddlll"),
        ("4321 4321", "dddlll"),
    ] {
        let typed = draft.with_part(Part::Threading, &read_order(threading).unwrap());
        assert_eq!(
            typed.unwrap().colouring().warp,
            order(colours),
            "{threading}"
        );
    }
}

#[test]
fn picks_from_a_liftplan_get_the_treadles_that_they_need() {
    let liftplan = Setup {
        shed: Shed::Rising,
        has_liftplan: true,
    };
    let source = loom("1234", "23 13", "1 2").for_setup(liftplan);
    let copied = source.copy_of(Run::all(ThreadSet::Weft, source.size()));
    let target = loom("1234", "12 23", "1");
    let paste = RunEdit::Paste(copied, Placing::After);
    let pasted = edited_whole(&target, ThreadSet::Weft, paste).unwrap();
    assert_eq!(text_of(&pasted, Part::TieUp), "12 23 13");
    assert_eq!(text_of(&pasted, Part::Treadling), "1 2 3");
}

#[test]
fn what_cannot_be_done_is_refused_by_name() {
    let draft = loom("1 2 3 1 2 3", "12 23", "1 2");
    let refusal = |set, edit| edited_whole(&draft, set, edit).unwrap_err().to_string();
    assert!(refusal(ThreadSet::Warp, RunEdit::Delete).contains("at least one end"));
    assert!(refusal(ThreadSet::Warp, RunEdit::Repeat(usize::MAX)).contains("too many"));
    assert!(refusal(ThreadSet::Warp, RunEdit::Repeat(0)).contains("from 1 up"));
    let too_many = RunEdit::Insert(usize::MAX, Placing::After);
    assert!(refusal(ThreadSet::Weft, too_many).contains("too many"));
    assert!(refusal(ThreadSet::Weft, RunEdit::InsertTabby).contains("end 4"));
    assert!(refusal(ThreadSet::Weft, RunEdit::RemoveTabby).contains("none of these"));
}
