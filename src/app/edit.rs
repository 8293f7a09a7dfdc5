use super::{Editor, Press, gesture::Gesture};
use crate::{
    draft::{ColourOrder, Colouring, Draft, Rgb, Shed, ThreadSet},
    render::Square,
    weave::{Area, Size, Transform},
};

/// A change to one weave. All can be undone.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Press(Press),
    Drag(Square),
    Release,
    /// Takes back the gesture under way, as when the finger turns out to be one of a pinch.
    Abandon,
    Undo,
    Redo,
    Resize {
        ends: usize,
        picks: usize,
    },
    Move {
        ends: isize,
        picks: isize,
    },
    Transform(Transform),
    Crop(Area),
    Deselect,
    DropUnusedThreads,
    DismissWarnings,
    Shed(Shed),
    Liftplan(bool),
    Loom {
        shafts: usize,
        treadles: usize,
    },
    Colouring(Colouring),
    TypeOrder(ThreadSet, String),
    /// Part of a gesture, so that trying colours in a picker is one step.
    Recolour {
        yarn: ThreadSet,
        old: Rgb,
        new: Rgb,
    },
    AddYarn(ThreadSet, Rgb),
    Describe {
        title: String,
        notes: String,
    },
}

/// The settings that an edit depends on.
#[derive(Clone, Copy)]
pub(super) struct EditOptions {
    pub brush: Rgb,
    pub moves_colours: bool,
}

impl Editor {
    /// On an error nothing has changed.
    pub(super) fn edit(
        &mut self,
        edit: Edit,
        options: EditOptions,
    ) -> Result<(), Box<dyn std::error::Error>> {
        if edit == Edit::Abandon {
            self.abandon();
        }
        if !matches!(
            (&edit, self.gesture),
            (Edit::Drag(_), _) | (Edit::Recolour { .. }, Some(Gesture::Recolouring))
        ) {
            self.release();
        }
        let before = self.draft().clone();
        let with_colours = |moved: Draft| {
            if options.moves_colours {
                moved
            } else {
                moved.coloured(before.colouring.clone())
            }
        };
        let changed = |change: &dyn Fn(&mut Draft)| {
            let mut draft = Draft::clone(&before);
            change(&mut draft);
            draft
        };
        match edit {
            Edit::Press(press) => self.press(press, options.brush),
            Edit::Drag(cell) => self.drag(cell),
            Edit::Release | Edit::Abandon => {}
            Edit::Undo => self.travel(true),
            Edit::Redo => self.travel(false),
            Edit::Deselect => self.selection = None,
            Edit::DismissWarnings => self.warnings.clear(),
            Edit::Resize { ends, picks } => {
                let size = Size::new(ends, picks)?;
                self.commit(changed(&|draft| {
                    draft.set_pattern(before.pattern().resized(size))
                }));
            }
            Edit::Move { ends, picks } => self.commit(with_colours(before.moved(ends, picks))),
            Edit::Transform(transform) => self.commit(with_colours(before.transformed(transform))),
            Edit::Crop(area) => {
                if area.ends().end <= before.size().ends()
                    && area.picks().end <= before.size().picks()
                {
                    self.commit(before.cropped(area));
                }
                self.selection = None;
            }
            Edit::DropUnusedThreads => self.commit(before.woven().into_owned()),
            Edit::Shed(shed) => self.commit(before.with_shed(shed)),
            Edit::Liftplan(has_liftplan) => self.commit(before.with_liftplan(has_liftplan)),
            Edit::Loom { shafts, treadles } => {
                let plan = before.plan()?.resized(shafts, treadles);
                self.commit(changed(&|draft| draft.set_plan(plan.clone())));
            }
            Edit::Colouring(colouring) => self.commit(Draft::clone(&before).coloured(colouring)),
            Edit::TypeOrder(yarn, text) => {
                let order = ColourOrder::typed(&text, &before.colouring.yarns())?;
                self.commit(changed(&|draft| draft.colouring[yarn] = order.clone()));
            }
            Edit::Recolour { yarn, old, new } => {
                self.gesture = Some(Gesture::Recolouring);
                self.commit(changed(&|draft| {
                    draft.colouring[yarn] = before.colouring[yarn].recoloured(old, new)
                }));
            }
            Edit::AddYarn(yarn, colour) => self.commit(changed(&|draft| {
                draft.colouring[yarn] = before.colouring[yarn].with_stripe(colour)
            })),
            Edit::Describe { title, notes } => {
                self.commit(changed(&|draft| {
                    (draft.metadata.title, draft.metadata.notes) = (title.clone(), notes.clone())
                }));
            }
        }
        Ok(())
    }
}
