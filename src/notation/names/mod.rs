//! A weave asked for by its name, its ISO 9354 code or its catalogue number.

mod by_rule;
mod code;
mod error;
mod menu;
mod number;
mod rules;
mod spelling;
mod suggest;
#[cfg(test)]
mod tests;
mod words;

pub use error::{NameError, NameFault};
pub use menu::{menu_names, menu_weave};
pub use number::CataloguePlace;
pub use suggest::suggestions;

use crate::{
    draft::{Colouring, Draft},
    weave::{Pattern, Size, Transform},
};

/// Nothing longer is a name, so a large file is not searched for one.
const LONGEST_NAME: usize = 400;

/// What a name is read against.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NameContext {
    /// Takes a picture on the screen to its ends and picks, so that a Z twill shows as Z.
    pub flip: Transform,
    /// The catalogue in which a bare number is looked up.
    pub size: Option<Size>,
    /// The colours to weave it in.
    pub colouring: Colouring,
}

/// Reads a name such as `3/1 twill S` or `huck lace`, a code, or a number such as `4x4 no. 12`.
pub fn read_name(text: &str, context: &NameContext) -> Result<Draft, NameError> {
    if text.len() > LONGEST_NAME {
        return Err(NameError::at(LONGEST_NAME, NameFault::TooLong));
    }
    if let Some(draft) = menu_weave(text, &context.colouring) {
        return Ok(draft);
    }
    Ok(Draft::new(read_grid(text, context)?).coloured(&context.colouring))
}

fn read_grid(text: &str, context: &NameContext) -> Result<Pattern, NameError> {
    if code::is_code(text) {
        return Ok(code::read(text)?.transformed(context.flip));
    }
    match CataloguePlace::read(text) {
        Some(place) => place.weave(context.size),
        None => by_rule::read(text, context.flip),
    }
}

/// Whether text was meant as a name, rightly typed or not, rather than as a grid.
pub fn is_meant_as_name(text: &str) -> bool {
    let text = text.trim();
    if text.len() > LONGEST_NAME || text.contains('\n') {
        return false;
    }
    let has_size = |place: CataloguePlace| place.size.is_some();
    code::is_code(text)
        || CataloguePlace::read(text).is_some_and(has_size)
        || menu_weave(text, &Colouring::default()).is_some()
        || spelling::has_weaving_word(text)
}
