//! WIF 1.1: forgiving when read, strict when written.

mod colours;
mod document;
mod metadata;
mod names;
mod plan;
mod sizes;
mod values;
mod write;

use document::Document;
pub(super) use document::is_wif;
pub use names::{Measure, WifList};
pub use sizes::adopt_kept_sizes;
pub(super) use write::write;

use super::{Opened, ReadError};
use crate::draft::{BySet, Draft};

pub(super) fn read(text: &str) -> Result<Opened, ReadError> {
    let document = Document::parse(text)?;
    let mut warnings = Vec::new();
    let (plan, shed) = plan::read(&document, &mut warnings)?;
    let mut draft = Draft::from_plan(plan, shed);
    draft.threads = BySet::of_colours(&colours::read(&document, draft.size(), &mut warnings));
    draft.metadata = metadata::read(&document, &mut warnings);
    sizes::read_into(&mut draft, &document, &mut warnings);
    Ok(Opened { draft, warnings })
}
