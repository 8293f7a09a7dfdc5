//! Twills, satins, ribs and baskets, built from the numbers in their names.

use super::{
    NameError, NameFault,
    error::Family,
    rules::{check_runs, satin_steps},
    suggest,
    words::{self, Token, Value},
};
use crate::weave::{Code, CodeKind, Pattern, Size, Transform, cells_of_runs};

/// Words that add nothing, as in "8-shaft satin weave".
const FILLERS: [&str; 9] = [
    "end", "ends", "shaft", "shafts", "harness", "weave", "regular", "number", "with",
];
const STEP_WORDS: [&str; 3] = ["step", "move", "counter"];
/// Words that name a kind of weave, but not which one.
const VAGUE_WORDS: [&str; 2] = ["fancy", "irregular"];

/// A value, and the character at which it was typed.
type Placed<T> = (usize, T);

/// What a name says, in whatever order.
#[derive(Default)]
struct Parts {
    family: Option<Placed<Family>>,
    numbers: Option<Placed<Vec<usize>>>,
    step: Option<Placed<usize>>,
    /// `s`, `z`, `warp` or `weft`.
    qualifier: Option<Placed<String>>,
    is_vague: bool,
    /// Where something stands that was given already.
    surplus: Option<usize>,
}

/// `flip` takes the picture that the name describes to its ends and picks.
pub fn read(text: &str, flip: Transform) -> Result<Pattern, NameError> {
    let parts = Parts::of(text)?;
    let (place, family) = parts.family.ok_or(NameError::at(1, NameFault::NoName))?;
    let many = NameError::at(place, NameFault::Many(family));
    let misplaced = |place| Err(NameError::at(place, NameFault::Misplaced(family)));
    let Some(numbers) = parts.numbers.filter(|_| !parts.is_vague) else {
        return Err(many);
    };
    let is_satin = matches!(family, Family::Satin | Family::Sateen);
    let stray_step = parts.step.filter(|_| !is_satin).map(|(place, _)| place);
    if let Some(place) = parts.surplus.or(stray_step) {
        return misplaced(place);
    }
    let qualifier = parts.qualifier.as_ref();
    match (family, qualifier.map(|(place, word)| (*place, &**word))) {
        (Family::Twill, None | Some((_, "z"))) => twill(&numbers, true, flip),
        (Family::Twill, Some((_, "s"))) => twill(&numbers, false, flip),
        (Family::Satin, None | Some((_, "warp"))) => satin(&numbers, parts.step, true, flip),
        (Family::Satin, Some((_, "weft"))) | (Family::Sateen, None | Some((_, "weft"))) => {
            satin(&numbers, parts.step, false, flip)
        }
        (Family::Rib, Some((_, "warp"))) => plain(&numbers, family, [false, true]),
        (Family::Rib, Some((_, "weft"))) => plain(&numbers, family, [true, false]),
        (Family::Basket, None) => plain(&numbers, family, [true, true]),
        (Family::Rib | Family::Lace, None) => Err(many),
        (_, Some((place, _))) => misplaced(place),
    }
}

impl Parts {
    fn of(text: &str) -> Result<Self, NameError> {
        let mut parts = Self::default();
        let mut awaits_step = false;
        for Token { character, value } in words::tokens(text) {
            let is_surplus = match value {
                Value::Numbers(numbers) if awaits_step => {
                    awaits_step = false;
                    parts.step.replace((character, numbers[0])).is_some() || numbers.len() > 1
                }
                Value::Numbers(numbers) => parts.numbers.replace((character, numbers)).is_some(),
                Value::Word(word) if STEP_WORDS.contains(&&*word) => {
                    std::mem::replace(&mut awaits_step, true)
                }
                Value::Word(word) => parts.take_word(character, word, text)?,
            };
            if is_surplus {
                parts.surplus.get_or_insert(character);
            }
        }
        if awaits_step {
            parts.surplus.get_or_insert(text.trim_end().chars().count());
        }
        Ok(parts)
    }

    /// Whether the word gives something for the second time.
    fn take_word(&mut self, place: usize, word: String, text: &str) -> Result<bool, NameError> {
        let family = match &*word {
            "twill" => Family::Twill,
            "satin" => Family::Satin,
            "sateen" => Family::Sateen,
            "rib" => Family::Rib,
            "basket" | "hopsack" => Family::Basket,
            "lace" => Family::Lace,
            "s" | "z" | "warp" | "weft" => {
                return Ok(self.qualifier.replace((place, word)).is_some());
            }
            word if FILLERS.contains(&word) => return Ok(false),
            word if VAGUE_WORDS.contains(&word) => {
                self.is_vague = true;
                return Ok(false);
            }
            _ => {
                let example = suggest::correction(text);
                return Err(NameError::at(place, NameFault::Unknown { word, example }));
            }
        };
        Ok(self.family.replace((place, family)).is_some())
    }
}

/// The cells of the runs, beginning with warp on top.
fn runs((place, numbers): &Placed<Vec<usize>>, family: Family) -> Result<Vec<bool>, NameError> {
    check_runs(numbers, family).map_err(|fault| NameError::at(*place, fault))?;
    Ok(cells_of_runs(numbers, true))
}

/// The runs lie along pick 1, as they do when a twill is named.
fn twill(numbers: &Placed<Vec<usize>>, is_z: bool, flip: Transform) -> Result<Pattern, NameError> {
    let cells = runs(numbers, Family::Twill)?;
    let side = cells.len();
    let is_mirrored = flip.reverses_ends != flip.reverses_picks;
    let step = if is_z == is_mirrored { side - 1 } else { 1 };
    let is_up = |end: usize, pick: usize| cells[(end + step * pick) % side];
    Ok(Pattern::from_fn(Size::of(side, side), is_up))
}

/// Plain weave in which the ends, the picks or both go in groups.
fn plain(
    numbers: &Placed<Vec<usize>>,
    family: Family,
    is_grouped: [bool; 2],
) -> Result<Pattern, NameError> {
    let grouped = runs(numbers, family)?;
    let [across, down] = is_grouped.map(|is_grouped| match is_grouped {
        true => &grouped[..],
        false => &[true, false],
    });
    let size = Size::of(across.len(), down.len());
    Ok(Pattern::from_fn(size, |end, pick| {
        across[end] == down[pick]
    }))
}

fn satin(
    (place, numbers): &Placed<Vec<usize>>,
    step: Option<Placed<usize>>,
    is_warp_faced: bool,
    flip: Transform,
) -> Result<Pattern, NameError> {
    // Books also write "4/1 satin" and "1/4 satin".
    let (ends, is_warp_faced) = match numbers[..] {
        [ends] => (ends, is_warp_faced),
        [up, 1] => (up.saturating_add(1), is_warp_faced),
        [1, down] => (down.saturating_add(1), false),
        _ => return Err(NameError::at(*place, NameFault::Misplaced(Family::Satin))),
    };
    Size::new(ends, ends).map_err(|cause| NameError::at(*place, cause))?;
    let least = satin_steps(ends).next();
    let least = least.ok_or(NameError::at(*place, NameFault::NoRegularSatin(ends)))?;
    let (step_place, step) = step.unwrap_or((*place, least));
    if !satin_steps(ends).any(|good| good == step) {
        let example = least;
        return Err(NameError::at(
            step_place,
            NameFault::SatinStep { ends, example },
        ));
    }
    let code = Code {
        kind: CodeKind::Satin,
        begins_up: true,
        runs: if is_warp_faced {
            vec![ends - 1, 1]
        } else {
            vec![1, ends - 1]
        },
        widths: vec![1],
        steps: vec![step],
    };
    let pattern = code
        .pattern()
        .map_err(|cause| NameError::at(*place, cause))?;
    Ok(pattern.transformed(flip))
}
