//! The project's settings and the place at the loom, through all that could lose them.

use super::*;
use crate::{
    draft::ProjectSettings,
    project::{Move, Stage},
};

impl Tab {
    fn loom_weave(&self) -> Rc<LoomWeave> {
        let state = self.current();
        let editor = state.editor(Slot::Draw);
        Rc::new(LoomWeave::new(editor.document(), editor.shown()))
    }

    fn at_loom(&self, action: LoomAction) {
        self.act(Action::AtLoom(self.loom_weave(), action));
    }

    fn weave_to(&self, pick: u64) {
        self.at_loom(LoomAction::Move(Move::Stage(Stage::Weaving)));
        self.at_loom(LoomAction::Move(Move::To(pick - 1)));
        self.at_loom(LoomAction::Move(Move::On));
    }

    fn progress(&self) -> Option<Progress> {
        self.current().progress_of(&self.loom_weave()).cloned()
    }

    fn pick(&self) -> u64 {
        self.progress().map_or(0, |progress| progress.place.done()) + 1
    }

    fn weave_change(&self) -> Option<WeaveChange> {
        self.loom_weave().change_since(&self.progress().unwrap())
    }

    fn on_the_loom(&self) -> Vec<Progress> {
        self.current().on_the_loom().cloned().collect()
    }

    fn plan_pieces(&self, pieces: u32) {
        self.edit(Edit::Project(ProjectSettings {
            pieces,
            ..ProjectSettings::default()
        }));
    }

    fn pieces(&self) -> u32 {
        self.draft().metadata.project.pieces
    }

    fn backup(&self) -> IncomingFile {
        self.run(Task::BackUp);
        file("backup.json", self.downloads.take().remove(0))
    }
}

#[test]
fn the_project_is_saved_kept_and_backed_up_with_its_weave() {
    let tab = Tab::holding(towel());
    tab.plan_pieces(4);
    assert_eq!(tab.other("#/project").pieces(), 4);
    tab.keep("Towels", false);
    let elsewhere = Tab::at("#/collection");
    elsewhere.run(Task::Restore(tab.backup()));
    let restored = elsewhere.kept()[0].record.draft().unwrap();
    assert_eq!(restored.metadata.project.pieces, 4);
}

#[test]
fn a_step_stores_its_place_and_nothing_else() {
    for draft in [towel(), noise(600, 1)] {
        let tab = Tab::holding(draft);
        tab.weave_to(2);
        tab.wait();
        let step = Action::AtLoom(tab.loom_weave(), LoomAction::Move(Move::On));
        let effects = AppState::clone(&tab.current()).apply(step, tab.now());
        let [Effect::Remember { texts, .. }, Effect::Write(batch)] = &effects[..] else {
            panic!("{effects:?}");
        };
        let [change] = &*batch.changes else {
            panic!("{batch:?}");
        };
        assert_eq!(change.table, Table::Progress);
        assert!(change.text.as_ref().unwrap().len() < 500 && texts[0].len() < 500);
    }
}

#[test]
fn the_place_survives_if_either_the_database_or_memory_has_it() {
    let tab = Tab::holding(towel());
    tab.browser.refuses_writes.set(true);
    tab.weave_to(37);
    assert!(tab.current().unsaved().is_some());
    tab.browser.refuses_writes.set(false);
    let next_day = tab.other("#/loom");
    assert_eq!(next_day.pick(), 37);

    tab.browser.memory.borrow_mut().remove(PROGRESS_KEY);
    assert_eq!(tab.other("#/loom").pick(), 37);

    // The weave's own write was lost too, and the next step makes up for it.
    next_day.at_loom(LoomAction::Move(Move::On));
    next_day.open(rosepath());
    next_day.run(Task::CarryOn(next_day.on_the_loom().remove(0)));
    assert_eq!((next_day.draft(), next_day.pick()), (towel(), 38));
}

#[test]
fn each_weave_has_its_place_when_its_file_or_link_is_opened_again() {
    let tab = Tab::holding(towel());
    let link = tab.address();
    tab.weave_to(37);
    tab.open(rosepath());
    assert_eq!(tab.pick(), 1);
    tab.weave_to(5);

    assert_eq!(tab.other(&link).pick(), 37);
    tab.open(towel());
    tab.at_loom(LoomAction::Move(Move::On));
    let done = tab.on_the_loom().into_iter().map(|it| it.place.done());
    assert_eq!(Vec::from_iter(done), [37, 4]);
}

#[test]
fn a_kept_copy_is_a_piece_of_work_of_its_own() {
    let tab = Tab::holding(towel());
    tab.keep("For Ann", false);
    tab.weave_to(37);
    tab.keep("For Bo", true);
    assert_eq!(tab.pick(), 1);
    tab.weave_to(5);
    tab.run(Task::CarryOn(tab.on_the_loom().remove(1)));
    assert_eq!((&*tab.draft().metadata.title, tab.pick()), ("For Ann", 37));
    assert_eq!(tab.current().screen, Screen::Loom);
}

#[test]
fn a_changed_draft_is_reported_until_the_change_is_accepted() {
    let tab = Tab::holding(towel());
    tab.weave_to(37);
    tab.open(towel());
    tab.at_loom(LoomAction::Arrive);
    tab.keep("A new name", false);
    assert_eq!(tab.weave_change(), None);
    tab.plan_pieces(2);
    assert_eq!(tab.weave_change(), Some(WeaveChange::Sizes));
    tab.click(in_plan(Part::Treadling, 0, 4));
    tab.at_loom(LoomAction::Move(Move::On));
    tab.reload();
    assert_eq!(
        (tab.weave_change(), tab.pick()),
        (Some(WeaveChange::Draft), 38)
    );

    let other = tab.other("#/loom");
    other.run(Task::OpenAsItWas(other.progress().unwrap()));
    assert_eq!((other.draft(), other.weave_change()), (towel(), None));

    tab.at_loom(LoomAction::AcceptChange);
    assert_eq!((tab.weave_change(), tab.pick()), (None, 38));
}

#[test]
fn a_backup_brings_back_a_weave_that_was_never_kept_but_never_an_older_place() {
    let tab = Tab::holding(towel());
    tab.weave_to(37);
    let backup = tab.backup();
    let elsewhere = Tab::at("#/collection");
    elsewhere.run(Task::Restore(backup.clone()));
    elsewhere.run(Task::CarryOn(elsewhere.on_the_loom().remove(0)));
    assert_eq!((elsewhere.draft(), elsewhere.pick()), (towel(), 37));

    tab.weave_to(50);
    tab.run(Task::Restore(backup));
    assert_eq!(tab.other("#/loom").pick(), 50);
}

#[test]
fn a_tab_takes_up_the_steps_and_removals_of_another() {
    let tab = Tab::holding(towel());
    tab.weave_to(5);
    let other = tab.other("#/loom");
    other.weave_to(37);
    tab.run(Task::ReadPlaces);
    assert_eq!(tab.pick(), 37);

    other.act(Action::TakeOffLoom(other.progress().unwrap().id));
    tab.run(Task::ReadPlaces);
    assert_eq!(tab.on_the_loom(), []);
    let database = tab.browser.database.borrow();
    assert!(
        database
            .keys()
            .all(|(table, _)| *table != Table::LoomWeaves)
    );
}

#[test]
fn looking_round_puts_nothing_on_the_loom_and_steps_edit_nothing() {
    let tab = Tab::holding(towel());
    let document = tab.current().editor(Slot::Draw).document().clone();
    tab.at_loom(LoomAction::Arrive);
    tab.at_loom(LoomAction::Move(Move::Stage(Stage::Weaving)));
    assert_eq!(tab.on_the_loom(), []);
    tab.weave_to(9);
    assert_eq!(*tab.current().editor(Slot::Draw).document(), document);
}
