//! Finding a weave in the catalogue by its name, code or number.

use std::rc::Rc;

use super::{Host, Task};
use crate::{
    app::{Action, AppState, Fallible, Position, Query, Slot, work::Number},
    catalogue::{MAX_NUMBERED_SIDE, Scope},
    draft::Draft,
    notation::names::{CataloguePlace, NameError, read_name},
    weave::Size,
};

impl AppState {
    /// A bare number keeps the catalogue's size and filters.
    pub fn find_in_catalogue(&self, text: &str) -> Result<Action, NameError> {
        let is_numbered = |size: Size| size.longer_side() <= MAX_NUMBERED_SIDE;
        Ok(match CataloguePlace::read(text) {
            Some(CataloguePlace { size: None, number }) if self.query.is_numbered() => {
                Action::Browse(self.query.at(Position::From(number)))
            }
            Some(CataloguePlace {
                size: Some(size),
                number,
            }) if is_numbered(size) => Action::Browse(page_from(size, number)),
            _ => {
                let mut context = self.name_context(Slot::Draw);
                context.size = Some(self.query.size);
                let draft = read_name(text, &context)?;
                Action::Run(Task::FindInCatalogue(Rc::new(draft)))
            }
        })
    }
}

/// Turns to the page that begins with a weave. One that has no number opens in Draw.
pub(super) async fn find_in_catalogue(host: &impl Host, draft: &Draft) -> Fallible<()> {
    let pattern = draft.pattern().smallest_repeat();
    let size = pattern.size();
    let scope = Scope::Weaves;
    host.act(match host.ask(Number { pattern, scope }).await? {
        Some(number) => Action::Browse(page_from(size, number)),
        None => Action::open(Slot::Draw, draft.clone()),
    });
    Ok(())
}

fn page_from(size: Size, number: u64) -> Query {
    Query {
        size,
        position: Position::From(number),
        ..Query::default()
    }
}
