//! A yarn's size, read from its label.
//!
//! A label gives a length for a weight (`400 m/100 g`), a weight for a length (`74 tex`),
//! or a count and its plies (`8/2`). A count is so many hanks to the pound, and the hank
//! depends on the fibre: 8/2 cotton is 840 x 8 / 2 = 3,360 yards a pound.

use std::ops::RangeInclusive;

use super::{
    InputError,
    typed::{
        Token::{self, Dash, Number, Slash, Word},
        length_unit, normalised, tokens,
    },
    units::{INCH, OUNCE, POUND, YARD, number},
};
use crate::draft::{Fibre, UnitSystem};

/// From the finest silk to rope.
const TEXES: RangeInclusive<f64> = 1.0..=50_000.0;
/// Tex times yards a pound.
const TEX_YARDS_A_POUND: f64 = 1e6 * POUND / YARD;
/// Ashenhurst's diameter is of yarn pressed in close cloth. Washed yarn is this much thicker,
/// which gives 8/2 cotton the 0.9 mm at which the cloth draws it.
const BLOOM: f64 = 1.8485;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YarnCount {
    /// Grams a kilometre.
    pub tex: f64,
    pub fibre: Option<Fibre>,
}

#[derive(Clone, Copy, PartialEq)]
enum System {
    /// Hanks of so many yards, to the pound.
    Hanks(f64),
    /// Metres a gram.
    Metric,
    /// Each unit is so many tex.
    Direct(f64),
}

const COTTON: System = System::Hanks(840.0);
const WORSTED: System = System::Hanks(560.0);
const LINEN: System = System::Hanks(300.0);

impl System {
    fn named(word: &str) -> Option<Self> {
        Some(match word {
            "tex" => Self::Direct(1.0),
            "dtex" | "decitex" => Self::Direct(0.1),
            "den" | "denier" => Self::Direct(1.0 / 9.0),
            "nm" => Self::Metric,
            "ne" | "nec" => COTTON,
            "nel" | "lea" => LINEN,
            "wc" => WORSTED,
            _ => return None,
        })
    }

    fn of(fibre: Fibre) -> Self {
        match fibre {
            Fibre::Cotton => COTTON,
            Fibre::Linen => LINEN,
            Fibre::Wool => WORSTED,
            Fibre::Silk => Self::Metric,
        }
    }

    fn tex(self, count: f64, plies: f64) -> f64 {
        match self {
            Self::Hanks(yards) => TEX_YARDS_A_POUND * plies / (yards * count),
            Self::Metric => 1000.0 * plies / count,
            Self::Direct(tex) => tex * count * plies,
        }
    }
}

/// The fibre that it is counted as.
fn fibre_named(word: &str) -> Option<Fibre> {
    Some(match word {
        "cotton" | "perle" | "pearl" | "tencel" | "lyocell" | "bamboo" | "rayon" => Fibre::Cotton,
        "linen" | "flax" | "hemp" | "cottolin" => Fibre::Linen,
        "wool" | "worsted" | "merino" | "alpaca" => Fibre::Wool,
        "silk" => Fibre::Silk,
        _ => return None,
    })
}

fn weight_unit(word: &str) -> Option<f64> {
    Some(match word.strip_suffix('s').unwrap_or(word) {
        "g" | "gr" | "gram" | "gramme" => 1.0,
        "kg" | "kilo" | "kilogram" => 1000.0,
        "oz" | "ounce" => OUNCE,
        "lb" | "pound" => POUND,
        _ => return None,
    })
}

impl YarnCount {
    /// `fibre` is taken where the label names none.
    pub fn read(label: &str, fibre: Option<Fibre>) -> Result<Self, InputError> {
        let label = normalised(label);
        let tokens = tokens(&label).map_err(|_| InputError::NoYarn)?;
        if let [Dash, Number(_), ..] = tokens[..] {
            return Err(InputError::Negative);
        }
        let tokens = without_asides(&tokens);
        let named_fibre = find_word(&tokens, fibre_named);
        let tex = match tex_of_length_and_weight(&tokens) {
            Some(tex) => tex,
            None => tex_of_count(&tokens, named_fibre, fibre)?,
        };
        if !TEXES.contains(&tex) {
            return Err(InputError::NoSuchYarn);
        }
        Ok(Self {
            tex,
            fibre: named_fibre.or(fibre),
        })
    }

    /// The yarn that the cloth would draw so thick, in millimetres.
    pub fn of_thickness(thickness: f64, fibre: Option<Fibre>) -> Self {
        let unit = Self { tex: 1.0, fibre };
        let tex = (thickness / unit.thickness()).powi(2);
        Self {
            tex: tex.clamp(*TEXES.start(), *TEXES.end()),
            fibre,
        }
    }

    pub fn yards_a_pound(self) -> f64 {
        TEX_YARDS_A_POUND / self.tex
    }

    /// The weight of so many millimetres.
    pub fn grams(self, length: f64) -> f64 {
        self.tex * length / 1e6
    }

    /// By Ashenhurst's rule, in millimetres.
    pub fn diameter(self) -> f64 {
        let firmness = match self.fibre {
            Some(Fibre::Wool) => 0.84,
            _ => 0.9,
        };
        INCH / (firmness * self.yards_a_pound().sqrt())
    }

    /// As it lies in washed cloth, in millimetres.
    pub fn thickness(self) -> f64 {
        BLOOM * self.diameter()
    }

    /// "3,360 yd/lb" or "677 m/100 g".
    pub fn length_for_weight(self, units: UnitSystem) -> String {
        match units {
            UnitSystem::Metric => format!("{} m/100 g", number(1e5 / self.tex, 0)),
            UnitSystem::Imperial => format!("{} yd/lb", number(self.yards_a_pound(), 0)),
        }
    }

    /// In every system, to be held against the label.
    pub fn in_words(self) -> String {
        let sizes = [
            self.length_for_weight(UnitSystem::Imperial),
            self.length_for_weight(UnitSystem::Metric),
            format!("{} tex", number(self.tex, 1)),
            format!("Nm {}", number(1000.0 / self.tex, 2)),
        ];
        sizes.join(" · ")
    }
}

/// Without the likes of `100%` and `4 ply`, whose numbers are no count.
fn without_asides<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let is_aside = |index: usize| {
        matches!(
            tokens[index..],
            [Number(_), Word("%" | "ply"), ..] | [Number(_), Dash, Word("ply"), ..]
        )
    };
    let kept = (0..tokens.len()).filter(|index| !is_aside(*index));
    kept.map(|index| tokens[index]).collect()
}

fn find_word<T>(tokens: &[Token], meaning: fn(&str) -> Option<T>) -> Option<T> {
    tokens.iter().find_map(|token| match token {
        Word(word) => meaning(word),
        _ => None,
    })
}

/// The first number that has a unit of this kind, times that unit.
fn find_amount(tokens: &[Token], unit: fn(&str) -> Option<f64>) -> Option<f64> {
    tokens.windows(2).find_map(|pair| match pair {
        [Number(amount), Word(word)] => Some(amount * unit(word)?),
        _ => None,
    })
}

fn tex_of_length_and_weight(tokens: &[Token]) -> Option<f64> {
    let yards_a_pound = tokens.windows(2).find_map(|pair| match pair {
        [Number(yards), Word("ypp")] | [Word("ypp"), Number(yards)] => Some(yards),
        _ => None,
    });
    if let Some(yards) = yards_a_pound {
        return Some(TEX_YARDS_A_POUND / yards);
    }
    let length = find_amount(tokens, length_unit)?;
    // In "3,360 yd/lb, 8 oz cone" the length is for the pound.
    let grams = tokens.windows(2).find_map(|pair| match pair {
        [Slash | Word("a" | "an" | "the"), Word(word)] => weight_unit(word),
        _ => None,
    });
    Some(1e6 * grams.or_else(|| find_amount(tokens, weight_unit))? / length)
}

fn tex_of_count(
    tokens: &[Token],
    named_fibre: Option<Fibre>,
    known_fibre: Option<Fibre>,
) -> Result<f64, InputError> {
    let named = find_word(tokens, System::named).or(named_fibre.map(System::of));
    let is_telling = |token: &Token| !matches!(token, Word(word) if *word != "x");
    let numbers: Vec<Token> = tokens.iter().copied().filter(is_telling).collect();
    let plied = numbers.windows(3).find_map(|triple| match *triple {
        [Number(a), Slash | Word("x"), Number(b)] => Some(count_and_plies(a, b)),
        _ => None,
    });
    match (plied, &numbers[..]) {
        (Some((count, plies)), _) => {
            let system = named.or(known_fibre.map(System::of));
            Ok(system.ok_or(InputError::NoFibre)?.tex(count, plies))
        }
        (None, [Number(count)]) if find_amount(tokens, any_unit).is_none() => {
            Ok(named.ok_or(InputError::NoYarn)?.tex(*count, 1.0))
        }
        _ => Err(InputError::NoYarn),
    }
}

/// Both 8/2 and 2/8 are written. The plies are the fewer, unless that is no whole number.
fn count_and_plies(a: f64, b: f64) -> (f64, f64) {
    let (less, more) = (a.min(b), a.max(b));
    if less.fract() == 0.0 {
        (more, less)
    } else {
        (less, more)
    }
}

fn any_unit(word: &str) -> Option<f64> {
    length_unit(word).or(weight_unit(word))
}
