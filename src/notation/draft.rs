//! Reads a whole typed draft.
//!
//! ```text
//! Threading: 8 x (1 2 3 4 3 2)
//! Tie-up: 12 23 34 14 13 24
//! Treadling: as drawn in
//! ```
//!
//! A part runs from its label to the next, so it may take several lines or share one.
//! What comes before the first label is the title.

use std::ops::Range;

use super::{
    DraftError, Fault, NotationError, PossibleRun,
    parts::{at_start, retreadled, trimmed},
    read_groups, read_order,
};
use crate::draft::{ColourOrder, Draft, Plan, Sequence, Shed, ThreadOrder, ThreadSet};

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Threading,
    TieUp,
    Treadling,
    Liftplan,
    Shed,
    Colours(ThreadSet),
    Title,
    Notes,
}

const LABELS: [(&str, Label); 14] = [
    ("threading", Label::Threading),
    ("tie-up", Label::TieUp),
    ("tie–up", Label::TieUp),
    ("tie up", Label::TieUp),
    ("tieup", Label::TieUp),
    ("treadling", Label::Treadling),
    ("liftplan", Label::Liftplan),
    ("lift plan", Label::Liftplan),
    ("lift-plan", Label::Liftplan),
    ("shed", Label::Shed),
    ("warp", Label::Colours(ThreadSet::Warp)),
    ("weft", Label::Colours(ThreadSet::Weft)),
    ("title", Label::Title),
    ("notes", Label::Notes),
];

/// Whether the text is meant as a typed draft, mistakes and all.
pub fn is_typed_draft(text: &str) -> bool {
    use Label::{Liftplan, Threading, TieUp, Treadling};
    let is_of_plan = |label| matches!(label, Threading | TieUp | Treadling | Liftplan);
    labels_in(text).any(|(label, _)| is_of_plan(label))
}

pub fn read_draft(text: &str) -> Result<Draft, DraftError> {
    let typed = Typed::split(text)?;
    let mut draft = typed.loom()?;
    if let Some(colours) = typed.colours(ThreadSet::Warp)? {
        draft.threads.warp = colours;
    }
    draft = typed.treadled(&draft)?;
    if let Some(colours) = typed.colours(ThreadSet::Weft)? {
        draft.threads.weft = colours;
    }
    let heading = typed
        .heading
        .lines()
        .map(str::trim)
        .find(|it| !it.is_empty());
    let title = typed.value(Label::Title).or(heading).unwrap_or_default();
    draft.metadata.title = title
        .trim_start_matches('#')
        .trim()
        .replace(['\r', '\n'], " ");
    let notes = typed.value(Label::Notes).unwrap_or_default();
    draft.metadata.notes = notes.lines().collect::<Vec<_>>().join("\n");
    Ok(draft)
}

/// The first in the threading or the treadling of a typed draft.
pub fn possible_run_in(text: &str) -> Option<PossibleRun> {
    let typed = Typed::split(text).ok()?;
    let orders = [Label::Threading, Label::Treadling].map(|label| typed.value(label));
    orders.into_iter().flatten().find_map(PossibleRun::find)
}

/// Each label, with its bytes up to and including its colon.
fn labels_in(text: &str) -> impl Iterator<Item = (Label, Range<usize>)> {
    text.match_indices(':').filter_map(|(colon, _)| {
        let before = text[..colon].trim_end_matches([' ', '\t']);
        LABELS.iter().find_map(|&(name, label)| {
            let start = before.len().checked_sub(name.len())?;
            let is_named = before.get(start..)?.eq_ignore_ascii_case(name);
            let is_whole_word = !before[..start].ends_with(char::is_alphabetic);
            (is_named && is_whole_word).then_some((label, start..colon + 1))
        })
    })
}

/// The text, cut into its parts.
struct Typed<'a> {
    text: &'a str,
    heading: &'a str,
    /// The bytes of each part's value.
    parts: Vec<(Label, Range<usize>)>,
}

impl<'a> Typed<'a> {
    fn split(text: &'a str) -> Result<Self, DraftError> {
        let mut typed = Self {
            text,
            heading: "",
            parts: Vec::new(),
        };
        for (label, bytes) in labels_in(text) {
            let before = &text[..bytes.start];
            let begins_line = before.trim_end_matches([' ', '\t']).ends_with('\n');
            match typed.parts.last_mut() {
                // A note may mention a part in the middle of a line.
                Some((Label::Notes, _)) if !begins_line => continue,
                Some((_, value)) => value.end = bytes.start,
                None => typed.heading = before.trim_start_matches('\u{feff}'),
            }
            if typed.bytes(label).is_some() {
                return Err(typed.error_at(bytes.start, Fault::Twice));
            }
            typed.parts.push((label, bytes.end..text.len()));
        }
        typed.check_labels()?;
        Ok(typed)
    }

    /// A colon in a part that is no free text follows a label that is misspelt.
    fn check_labels(&self) -> Result<(), DraftError> {
        let is_free = |label: &Label| matches!(label, Label::Title | Label::Notes);
        for (_, bytes) in self.parts.iter().filter(|(label, _)| !is_free(label)) {
            if let Some((before, _)) = self.text[bytes.clone()].split_once(':') {
                let kept =
                    before.trim_end_matches(|mark: char| mark.is_alphabetic() || mark == '-');
                let word = before[kept.len()..].chars().take(30).collect();
                return Err(self.error_at(bytes.start + kept.len(), Fault::Label(word)));
            }
        }
        Ok(())
    }

    /// Without what sets it apart from its label and from the next.
    fn bytes(&self, label: Label) -> Option<Range<usize>> {
        let (_, bytes) = self.parts.iter().find(|(known, _)| *known == label)?;
        let value = self.text[bytes.clone()].trim_start();
        let start = bytes.end - value.len();
        let is_separator = |mark: char| mark.is_whitespace() || "/;|`".contains(mark);
        Some(start..start + value.trim_end_matches(is_separator).len())
    }

    fn value(&self, label: Label) -> Option<&'a str> {
        Some(&self.text[self.bytes(label)?])
    }

    /// Reads a part if it is there, and gives a mistake its place in the whole text.
    fn read<T>(
        &self,
        label: Label,
        read: impl FnOnce(&str) -> Result<T, NotationError>,
    ) -> Result<Option<T>, DraftError> {
        let Some(bytes) = self.bytes(label) else {
            return Ok(None);
        };
        let value = &self.text[bytes.clone()];
        read(value.strip_suffix('.').unwrap_or(value))
            .map(Some)
            .map_err(|error| {
                let place = value.char_indices().nth(error.character - 1);
                self.error_at(bytes.start + place.map_or(0, |(byte, _)| byte), error.fault)
            })
    }

    fn error_at(&self, byte: usize, fault: Fault) -> DraftError {
        let before = &self.text[..byte];
        let line = before.rsplit('\n').next().unwrap_or_default();
        let character = line.chars().count() + 1;
        DraftError::At {
            line: before.matches('\n').count() + 1,
            error: NotationError { character, fault },
        }
    }

    /// The threading, the tie-up and the shed, with one empty pick.
    fn loom(&self) -> Result<Draft, DraftError> {
        let threading = self.read(Label::Threading, read_order)?;
        let threading = threading.ok_or(DraftError::NoThreading)?;
        let tie_up = self.read(Label::TieUp, |text| read_groups(text, threading.choices()))?;
        let has_treadles = tie_up.is_some() || self.bytes(Label::Treadling).is_some();
        match self.bytes(Label::Liftplan) {
            Some(bytes) if has_treadles => {
                return Err(self.error_at(bytes.start, Fault::LiftplanAndTieUp));
            }
            None if tie_up.is_none() => return Err(DraftError::NoTieUp),
            _ => {}
        }
        let no_picks = Sequence::from_marks(1, [None].into_iter());
        let plan = Plan::padded(&threading, tie_up.as_ref(), &no_picks)?;
        let shed = self.read(Label::Shed, read_shed)?.unwrap_or_default();
        Ok(Draft::from_plan(plan, shed))
    }

    fn treadled(&self, loom: &Draft) -> Result<Draft, DraftError> {
        let label = match loom.setup().has_liftplan {
            true => Label::Liftplan,
            false => Label::Treadling,
        };
        let draft = self.read(label, |text| retreadled(loom, text))?;
        draft.ok_or(DraftError::NoTreadling)
    }

    /// Dark and light are the default yarns.
    fn colours(&self, set: ThreadSet) -> Result<Option<ThreadOrder>, DraftError> {
        self.read(Label::Colours(set), |text| {
            let colours = ColourOrder::typed(text, &[]).map_err(at_start)?;
            Ok(ThreadOrder::of_colours(&colours))
        })
    }
}

fn read_shed(text: &str) -> Result<Shed, NotationError> {
    match trimmed(text).to_lowercase().trim_end_matches(" shed") {
        "rising" => Ok(Shed::Rising),
        "sinking" => Ok(Shed::Sinking),
        _ => Err(at_start(Fault::Shed)),
    }
}
