//! Random actions on random looms, with storage that works and with storage that fails.

use proptest::prelude::*;

use super::*;
use crate::{
    draft::{
        Extent, Length, Yarn,
        tests::{
            any_loom, any_setup,
            runs::{any_run_edit, any_set, plainly_edited, run_in},
        },
    },
    weave::naive::seeded,
};

/// What a user may do. Only a move that names threads may change them, and none the tie-up.
#[derive(Clone, Debug)]
enum Move {
    Look(Setup),
    Shift(isize, isize),
    Mirror,
    Invert,
    AddEnds(usize),
    SetPicks(usize),
    Treadle(usize, usize),
    /// Each of these is asked about or refused, or is harmless.
    Decline(Edit),
    Select(Square, Square),
    Run(ThreadSet, (usize, usize), RunEdit),
    /// Copies a run, and pastes it over itself.
    PasteBack(ThreadSet, (usize, usize)),
    /// Each of these may change anything, and is one step of history.
    Undone(Edit),
    FitAndUndo(usize),
    Export,
    OpenOwnLink,
    Reload,
    LeaveAndGoBack {
        reloads: bool,
    },
    KeepAndReopen,
}

fn any_square() -> impl Strategy<Value = Square> {
    let parts = prop::sample::select(vec![Part::Threading, Part::TieUp, Part::Treadling]);
    prop_oneof![
        (0..6_usize, 0..6_usize).prop_map(|(end, pick)| at(end, pick)),
        (parts, 0..6_usize, 0..4_usize).prop_map(|(part, step, by)| in_plan(part, step, by)),
    ]
}

/// It may lie past the draft's edge.
fn any_run() -> impl Strategy<Value = Run> {
    (any_set(), 0..9_usize, 0..9_usize).prop_map(|(set, from, to)| Run::between(set, from, to))
}

fn any_finding() -> impl Strategy<Value = Finding> {
    prop::sample::select(vec![
        Finding::LongestFloats(ThreadSet::Warp),
        Finding::FloatsOver(2),
        Finding::Loose,
        Finding::Layers,
        Finding::Unused,
        Finding::NoTabby,
        Finding::MissedSelvedges,
    ])
}

fn any_plan_edit() -> impl Strategy<Value = PlanEdit> {
    let parts = prop::sample::select(vec![Part::Threading, Part::TieUp, Part::Treadling]);
    let pair = || [0..7_usize, 0..7_usize];
    let thread = (any_set(), 0..9_usize, prop::option::of(0..7_usize));
    prop_oneof![
        (parts, "[0-5 +]{1,9}( use tabby)?").prop_map(|(part, text)| PlanEdit::Type(part, text)),
        thread.prop_map(|(set, thread, choice)| PlanEdit::SetThread {
            set,
            thread,
            choice
        }),
        Just(PlanEdit::TrompAsWrit),
        pair().prop_map(PlanEdit::SwapShafts),
        pair().prop_map(PlanEdit::SwapTreadles),
    ]
}

fn edit_and_undo(tab: &Tab, edit: Edit) {
    let before = tab.draft();
    tab.edit(edit);
    tab.edit(Edit::Answer { is_yes: true });
    if tab.draft() != before {
        tab.edit(Edit::Undo);
    }
}

fn any_move() -> impl Strategy<Value = Move> {
    let declined = prop_oneof![
        (0..6_usize, 0..6_usize).prop_map(|(end, pick)| Edit::Press(press(at(end, pick)))),
        (0..9_usize).prop_map(Edit::Shafts),
        (0..9_usize).prop_map(Edit::Treadles),
        Just(Edit::Fill(pattern(TWILL))),
        Just(Edit::PasteCells(pattern(TWILL))),
        (any_finding(), -2..9_isize).prop_map(|(finding, index)| Edit::Find(finding, index)),
        any_run().prop_map(Edit::Select),
        any_run().prop_map(|run| Edit::Reveal(Region::Run(run))),
    ];
    let undone = prop_oneof![
        any_plan_edit().prop_map(Edit::Plan),
        any_run().prop_map(|run| Edit::Run(run, RunEdit::InsertTabby)),
        any_run().prop_map(|run| Edit::Run(run, RunEdit::RemoveTabby)),
        (any_run(), any_run_edit()).prop_map(|(run, edit)| Edit::Run(run, edit)),
    ];
    let bounds = any::<(usize, usize)>;
    prop_oneof![
        any_setup().prop_map(Move::Look),
        (-3..4_isize, -3..4_isize).prop_map(|(ends, picks)| Move::Shift(ends, picks)),
        Just(Move::Mirror),
        Just(Move::Invert),
        (1..9_usize).prop_map(Move::AddEnds),
        (1..20_usize).prop_map(Move::SetPicks),
        (0..6_usize, 0..4_usize).prop_map(|(pick, treadle)| Move::Treadle(pick, treadle)),
        declined.prop_map(Move::Decline),
        (any_square(), any_square()).prop_map(|(from, to)| Move::Select(from, to)),
        (any_set(), bounds(), any_run_edit()).prop_map(|(set, at, edit)| Move::Run(set, at, edit)),
        (any_set(), bounds()).prop_map(|(set, bounds)| Move::PasteBack(set, bounds)),
        undone.prop_map(Move::Undone),
        (1..5_usize).prop_map(Move::FitAndUndo),
        Just(Move::Export),
        Just(Move::OpenOwnLink),
        Just(Move::Reload),
        any::<bool>().prop_map(|reloads| Move::LeaveAndGoBack { reloads }),
        Just(Move::KeepAndReopen),
    ]
}

fn play(tab: &mut Tab, step: &Move) {
    let (ends, picks) = tab.draft().size().into();
    match step.clone() {
        Move::Look(setup) => tab.edit(Edit::ViewFor(setup)),
        Move::Shift(ends, picks) => tab.edit(Edit::Move { ends, picks }),
        Move::Mirror => tab.edit(Edit::Transform(Transform::MIRROR)),
        Move::Invert => tab.edit(Edit::Transform(Transform::INVERT)),
        Move::AddEnds(more) => tab.edit(Edit::Resize {
            ends: ends + more,
            picks,
        }),
        Move::SetPicks(picks) => tab.edit(Edit::Resize { ends, picks }),
        Move::Treadle(pick, treadle) => tab.click(in_plan(Part::Treadling, pick, treadle)),
        Move::Decline(edit) => tab.edit(edit),
        Move::Select(from, to) => tab.drag_from(
            Press {
                selects: true,
                ..press(from)
            },
            &[to],
        ),
        Move::Run(set, bounds, edit) => {
            tab.edit(Edit::Run(run_in(&tab.draft(), set, bounds), edit))
        }
        Move::PasteBack(set, bounds) => {
            tab.edit(Edit::Select(run_in(&tab.draft(), set, bounds)));
            let text = tab.current().editor(Slot::Draw).selection_as_text();
            tab.run(Task::OpenText(Slot::Draw, text.unwrap()));
        }
        Move::Undone(edit) => edit_and_undo(tab, edit),
        Move::FitAndUndo(treadles) => {
            if let Ok(fit) = tab.draft().fitted(treadles, &|| 0.0) {
                edit_and_undo(tab, Edit::Plan(PlanEdit::Refit(fit.plan)));
            }
        }
        Move::Export => {
            let product = Product::File(Format::Wif, Extent::WholeColours);
            tab.run(Task::Export(Slot::Draw, product));
        }
        Move::OpenOwnLink => *tab = Tab::at(&tab.current().address().unwrap()),
        Move::Reload => tab.reload(),
        Move::LeaveAndGoBack { reloads } => {
            tab.go_to("#/draw?w=110/011/101/111");
            if reloads {
                tab.reload();
            }
            tab.go_back();
        }
        Move::KeepAndReopen => {
            tab.keep("Kept", false);
            let id = Record::of(&tab.draft()).id();
            let entry = tab.kept().into_iter().find(|entry| entry.summary.id == id);
            tab.act(Action::Open(
                Slot::Draw,
                entry.unwrap().to_incoming().unwrap(),
            ));
        }
    }
    tab.edit(Edit::Answer { is_yes: false });
}

/// A thread's shafts, yarn and spacing.
type End = (Vec<usize>, Yarn, Option<Length>);

fn ends(draft: &Draft) -> Vec<End> {
    let threading = draft.own_plan().expect("it is still a loom").threading();
    let warp = &draft.threads.warp;
    let end = |end| {
        (
            threading.marks(end).collect(),
            warp.yarn(end).clone(),
            warp.spacing(end),
        )
    };
    (0..draft.size().ends()).map(end).collect()
}

fn weft(draft: &Draft) -> Vec<(Yarn, Option<Length>)> {
    let weft = &draft.threads.weft;
    let pick = |pick| (weft.yarn(pick).clone(), weft.spacing(pick));
    (0..draft.size().picks()).map(pick).collect()
}

/// The shafts of each treadle, without the spare treadles at the end.
fn ties(draft: &Draft) -> Option<Vec<Vec<usize>>> {
    let tie_up = draft.own_plan()?.tie_up()?;
    let mut ties = Vec::from_iter((0..tie_up.steps()).map(|it| Vec::from_iter(tie_up.marks(it))));
    while ties.pop_if(|shafts| shafts.is_empty()).is_some() {}
    Some(ties)
}

/// Stripes that are wider than a loom run on when its one repeat is shifted, or it is repeated.
fn lets_stripes_run_on(draft: &Draft, step: &Move) -> bool {
    let is_wider = |set: ThreadSet| draft.threads[set].length() > set.threads_in(draft.size());
    let runs_on = |set| is_wider(set) && draft.is_one_repeat(set);
    match *step {
        Move::Shift(..) => ThreadSet::BOTH.into_iter().any(runs_on),
        Move::Run(set, _, RunEdit::Repeat(_) | RunEdit::RepeatTo(_)) => is_wider(set),
        _ => false,
    }
}

fn rotated<T>(mut threads: Vec<T>, by: isize) -> Vec<T> {
    let by = by.rem_euclid(threads.len() as isize);
    threads.rotate_right(by as usize);
    threads
}

/// What can go wrong while a user draws and keeps.
#[derive(Clone, Debug)]
enum Event {
    Draw(usize, usize),
    Open(u64),
    Keep,
    DeleteOne,
    Wait,
    WritesFail(bool),
    ReadsFail(bool),
    MemoryFull(bool),
    Crash,
    CloseTab,
}

fn any_event() -> impl Strategy<Value = Event> {
    prop_oneof![
        4 => (0..6_usize, 0..6_usize).prop_map(|(end, pick)| Event::Draw(end, pick)),
        2 => any::<u64>().prop_map(Event::Open),
        2 => Just(Event::Keep),
        1 => Just(Event::DeleteOne),
        1 => Just(Event::Wait),
        2 => any::<bool>().prop_map(Event::WritesFail),
        1 => any::<bool>().prop_map(Event::ReadsFail),
        1 => any::<bool>().prop_map(Event::MemoryFull),
        1 => Just(Event::Crash),
        1 => Just(Event::CloseTab),
    ]
}

/// Every draft that a fresh tab can reach through the collection's screens.
fn everything_stored(tab: &Tab) -> Vec<Draft> {
    let kept = tab.kept().into_iter().map(|entry| entry.record);
    let bin = host::finish(deleted_weaves(tab)).items;
    let deleted = bin.iter().map(|(_, deleted)| deleted.saved.weave.clone());
    let drafts = kept.chain(deleted).map(|record| record.draft().unwrap());
    drafts.chain(tab.drawings()).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_action_changes_more_of_a_loom_than_it_is_meant_to(
        draft in any_loom(),
        steps in prop::collection::vec(any_move(), 1..12),
    ) {
        let mut tab = Tab::holding(draft);
        for step in &steps {
            let before = tab.draft();
            play(&mut tab, step);
            if lets_stripes_run_on(&before, step) {
                continue;
            }
            let after = tab.draft();
            let mut expected_ends = ends(&before);
            let mut expected_weft = weft(&before);
            match *step {
                Move::Shift(ends, picks) => {
                    expected_ends = rotated(expected_ends, ends);
                    expected_weft = rotated(expected_weft, picks);
                }
                Move::Mirror => expected_ends.reverse(),
                Move::Run(set, bounds, ref edit) => {
                    let threads = plainly_edited(&before, run_in(&before, set, bounds), edit);
                    match (set, threads.map(Vec::into_iter)) {
                        (ThreadSet::Warp, Some(ends)) => {
                            let ends = ends.map(|it| (it.marks, it.yarn, it.spacing));
                            expected_ends = ends.collect();
                        }
                        (ThreadSet::Weft, Some(picks)) => {
                            expected_weft = picks.map(|it| (it.yarn, it.spacing)).collect();
                        }
                        (_, None) => {}
                    }
                }
                Move::AddEnds(more) => {
                    let added = ends(&after).split_off(expected_ends.len());
                    prop_assert_eq!(added.len(), more);
                    let is_known = |end: &End| expected_ends.iter().any(|old| old.0 == end.0);
                    prop_assert!(added.iter().all(is_known));
                    expected_ends.extend(added);
                }
                Move::SetPicks(picks) => {
                    expected_weft.truncate(picks);
                    expected_weft.extend(weft(&after).split_off(expected_weft.len()));
                    prop_assert_eq!(expected_weft.len(), picks);
                }
                _ => {}
            }
            prop_assert_eq!(ends(&after), expected_ends, "{:?}", step);
            prop_assert_eq!(weft(&after), expected_weft, "{:?}", step);
            prop_assert_eq!(ties(&after), ties(&before), "{:?}", step);
        }
    }

    #[test]
    fn nothing_that_was_called_saved_is_lost_when_storage_fails(
        events in prop::collection::vec(any_event(), 1..40),
    ) {
        let mut tab = Tab::holding(noise(6, 0));
        let browser = tab.browser.clone();
        let mut called_saved = Vec::new();
        // What the user has left behind or kept, while the mark says that it is not saved.
        let mut marked_unsaved = Vec::new();
        for (number, event) in events.iter().enumerate() {
            let is_edited = tab.current().editor(Slot::Draw).document().is_edited();
            match *event {
                Event::Draw(end, pick) => tab.click(at(end, pick)),
                Event::Open(seed) => {
                    marked_unsaved.extend(is_edited.then(|| tab.draft()));
                    tab.open(noise(6, seed));
                }
                Event::Keep => {
                    tab.keep(&number.to_string(), true);
                    marked_unsaved.push(tab.draft());
                }
                Event::DeleteOne => {
                    if let Some(entry) = tab.kept().pop() {
                        tab.run(Task::Delete(Rc::new(entry)));
                    }
                }
                Event::Wait => tab.wait(),
                Event::WritesFail(fail) => browser.refuses_writes.set(fail),
                Event::ReadsFail(fail) => browser.refuses_reads.set(fail),
                Event::MemoryFull(is_full) => browser.memory_limit.set(is_full.then_some(0)),
                Event::Crash | Event::CloseTab => {
                    if tab.current().unsaved().is_none() && is_edited {
                        called_saved.push(tab.draft());
                    }
                    marked_unsaved.clear();
                    match event {
                        Event::Crash => tab.load(),
                        _ => tab = tab.other(""),
                    }
                }
            }
            if tab.current().unsaved().is_none() {
                called_saved.append(&mut marked_unsaved);
            }
        }
        browser.refuses_writes.set(false);
        browser.refuses_reads.set(false);
        tab.wait();
        prop_assert_eq!(tab.current().unsaved(), None);
        let stored = everything_stored(&tab.other(""));
        for draft in called_saved.iter().chain(&marked_unsaved) {
            prop_assert!(stored.contains(draft), "{} is lost", draft.pattern());
        }
    }
}
