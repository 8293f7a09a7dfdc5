//! WIF 1.1: forgiving when read, strict when written.

mod colours;
mod comments;
mod document;
mod metadata;
mod names;
mod options;
mod palette;
mod plan;
mod sizes;
mod slips;
mod values;
mod write;

use colours::ColourTable;
use document::Document;
pub(super) use document::is_wif;
pub use names::{Measure, WifList};
pub use options::{Omission, WifOptions};
pub(super) use palette::keep_palette;
pub use sizes::adopt_kept_sizes;

use super::{Opened, ReadError, WriteError};
use crate::draft::Draft;

pub(super) fn read(text: &str) -> Result<Opened, ReadError> {
    let document = Document::parse(text)?;
    let mut warnings = Vec::new();
    slips::check(&document, &mut warnings)?;
    let (plan, shed) = plan::read(&document, &mut warnings)?;
    let mut draft = Draft::from_plan(plan, shed);
    let table = ColourTable::read(&document, &mut warnings)?;
    let (numbers, colours): (Vec<_>, Vec<_>) = table.colours().unzip();
    draft.threads = table.threads(&document, draft.size(), &mut warnings);
    draft.metadata = metadata::read(&document, &numbers, &mut warnings);
    sizes::read_into(&mut draft, &document, &mut warnings);
    keep_palette(&mut draft, &colours);
    Ok(Opened { draft, warnings })
}

pub fn write(draft: &Draft, options: WifOptions) -> Result<Vec<u8>, WriteError> {
    Ok(write::write(&options.applied(draft)?)?.into_bytes())
}
