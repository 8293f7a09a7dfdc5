//! The sums of a project and the steps at the loom, on a large draft.

use std::rc::Rc;

use weave_atlas::{
    draft::{Draft, UnitSystem},
    project::{Guide, Move, Place, Sheet, Stage, Structure, figures::Figures},
};

use crate::{
    drafts::irregular,
    measure::{milliseconds, report},
};

pub fn project() {
    let units = UnitSystem::Metric;
    let draft = Draft::new(irregular(2000, 1, 0));
    let opening = milliseconds(5, || Structure::of(&draft));
    report("2,000 x 2,000: begin a project", opening, 50.0, "ms");

    let structure = Rc::new(Structure::of(&draft));
    let figures = milliseconds(21, || {
        let sheet = &Sheet::new(&draft, &structure);
        (Figures { sheet, units }.sizes(), sheet.winding())
    });
    report("2,000 x 2,000: a changed figure", figures, 50.0, "ms");

    let guide = Guide::new(&draft, structure);
    let mut place = Place::default().after(Move::Stage(Stage::Weaving), 0);
    let step = milliseconds(101, || {
        place = place.after(Move::On, guide.limit(Stage::Weaving));
        guide.step(place, units)
    });
    report("2,000 x 2,000: a step at the loom", step, 50.0, "ms");
}
