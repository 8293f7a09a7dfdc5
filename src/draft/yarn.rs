use serde::{Deserialize, Serialize};

use super::{Length, Rgb};

/// A yarn. All but its colour may be unknown.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Yarn {
    pub colour: Rgb,
    pub thickness: Option<Length>,
    pub fibre: Option<Fibre>,
    /// As on its label, such as "8/2 cotton", or empty.
    pub count: String,
    /// The weaver's or the maker's name for it, or empty.
    pub name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fibre {
    Cotton,
    Linen,
    Wool,
    Silk,
}

impl Fibre {
    /// Each with its name in links and files.
    pub const NAMED: [(Self, &str); 4] = [
        (Self::Cotton, "cotton"),
        (Self::Linen, "linen"),
        (Self::Wool, "wool"),
        (Self::Silk, "silk"),
    ];

    pub fn key(self) -> &'static str {
        Self::NAMED[self as usize].1
    }

    pub fn from_key(key: &str) -> Option<Self> {
        let named = Self::NAMED.iter().find(|(_, known)| *known == key);
        named.map(|(fibre, _)| *fibre)
    }
}

impl Yarn {
    /// A yarn of which only the colour is known.
    pub fn of(colour: Rgb) -> Self {
        Self {
            colour,
            thickness: None,
            fibre: None,
            count: String::new(),
            name: String::new(),
        }
    }

    /// Its own name, or else its colour's.
    pub fn shown_name(&self) -> &str {
        match self.name.trim() {
            "" => self.colour.nearest_name(),
            name => name,
        }
    }

    /// The same kind of yarn in another colour, which its name would no longer fit.
    pub fn dyed(&self, colour: Rgb) -> Self {
        Self {
            colour,
            name: String::new(),
            ..self.clone()
        }
    }
}
