//! The formats of other weaving programs.

pub mod dtx;
pub mod wpo;

use super::{
    ArchiveFault, ForeignFormat, Opened, ReadError, Warning, archive::Archive, decode, ending, wif,
};
use crate::draft::{Colouring, Length, Rgb, ThreadOrder, ThreadSet, Yarn};

/// A TempoWeave draft is an archive that holds a WIF, usually under this name.
const TEMPOWEAVE_DRAFT: &str = "twamain.waf";

pub fn read_archived(archive: &mut Archive) -> Result<Opened, ReadError> {
    let is_draft = |name: &&str| {
        matches!(ending(name).as_str(), "waf" | "wif") && !name.starts_with("__MACOSX/")
    };
    let drafts: Vec<String> = archive
        .names()
        .filter(is_draft)
        .map(str::to_owned)
        .collect();
    let member = match &drafts[..] {
        _ if archive.has(TEMPOWEAVE_DRAFT) => TEMPOWEAVE_DRAFT,
        [only] => only,
        _ => return Err(ReadError::Archive(ArchiveFault::NoDraft)),
    };
    let bytes = archive.unpack(member)?;
    let (text, guess) = decode::text(&bytes);
    if !wif::is_wif(&text) {
        return Err(ReadError::NotWif);
    }
    let mut opened = wif::read(&text)?;
    opened.warnings.extend(guess);
    Ok(opened)
}

/// A format that can be named but not read, known by how its text begins.
pub fn foreign_text(text: &str) -> Option<ForeignFormat> {
    let text = text.trim_start();
    let has_key = |key: &&str| text.contains(*key);
    if text.starts_with("@dbw") {
        Some(ForeignFormat::DbWeave)
    } else if text.starts_with('{')
        && ["\"draft_nodes\"", "\"draftnodes\"", "\"looms\""]
            .iter()
            .any(has_key)
    {
        Some(ForeignFormat::AdaCad)
    } else {
        None
    }
}

/// The threads of a warp or weft, from each one's place in the palette and its spacing.
fn threads(
    set: ThreadSet,
    count: usize,
    palette: &[Rgb],
    thread: impl Fn(usize) -> (usize, Option<Length>),
    warnings: &mut Vec<Warning>,
) -> ThreadOrder {
    let shown = Colouring::default()[set].get(0);
    if (0..count).any(|index| thread(index).0 >= palette.len()) {
        warnings.push(Warning::NoColour { set, shown });
    }
    let order = ThreadOrder::from_fn(count, |index| {
        let (colour, spacing) = thread(index);
        (
            Yarn::of(palette.get(colour).copied().unwrap_or(shown)),
            spacing,
        )
    });
    order.shortest()
}
