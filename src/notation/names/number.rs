//! Reads a catalogue number, with or without its size.

use super::{NameError, NameFault};
use crate::{
    catalogue::{Catalogue, Scope, parse_number},
    weave::{Pattern, Size},
};

/// What may stand before the number, as in the facts: "8 × 8 · catalogue no. 1,234".
const LEAD_INS: [&str; 9] = ["·", ",", ":", "/", "catalogue", "number", "no.", "no", "#"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CataloguePlace {
    pub size: Option<Size>,
    pub number: u64,
}

impl CataloguePlace {
    /// Reads `1,234`, `no. 12`, `4x4 no. 12`, `4x4#12` or `no. 12 of 4x4`.
    pub fn read(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase().replace('×', "x");
        let (size, mut rest) = match text.split_once(" of ") {
            Some((number, size)) => (Some(size.parse().ok()?), number),
            None => leading_size(&text),
        };
        for lead_in in LEAD_INS {
            rest = rest.trim_start();
            rest = rest.strip_prefix(lead_in).unwrap_or(rest);
        }
        let number = parse_number(rest).ok()?;
        Some(Self { size, number })
    }

    /// `usual_size` is taken if none was typed.
    pub(super) fn weave(self, usual_size: Option<Size>) -> Result<Pattern, NameError> {
        let refusal = |fault| NameError::at(1, fault);
        let size = self.size.or(usual_size).ok_or(refusal(NameFault::NoSize))?;
        let catalogue = Catalogue::new(size, Scope::Weaves);
        let catalogue = catalogue.map_err(|_| refusal(NameFault::NotNumbered))?;
        let total = catalogue.total();
        if total == 0 {
            return Err(refusal(NameFault::NoWeaves(size)));
        }
        let weave = catalogue.get(self.number);
        weave.map_err(|_| refusal(NameFault::NoSuchNumber { size, total }))
    }
}

/// Splits `4 x 6 no. 12` after its size.
fn leading_size(text: &str) -> (Option<Size>, &str) {
    let Some((_, after)) = text.split_once('x') else {
        return (None, text);
    };
    let rest = (after.trim_start()).trim_start_matches(|sign: char| sign.is_ascii_digit());
    match text[..text.len() - rest.len()].parse() {
        Ok(size) => (Some(size), rest),
        Err(_) => (None, text),
    }
}
