//! The thickness of a yarn, and the room that a thread takes.

use serde::{Deserialize, Serialize};

/// In whole nanometres, so that lengths compare exactly and any unit's decimals survive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Length(u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    Millimetres,
    #[default]
    Centimetres,
    Inches,
    /// Tenths of a printer's point: 720 to the inch.
    Decipoints,
}

/// The units in which a weaver likes to see and type sizes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum UnitSystem {
    #[default]
    Metric,
    Imperial,
}

impl Unit {
    pub fn millimetres(self) -> f64 {
        self.nanometres() / Self::Millimetres.nanometres()
    }

    fn nanometres(self) -> f64 {
        match self {
            Self::Millimetres => 1e6,
            Self::Centimetres => 1e7,
            Self::Inches => 25.4e6,
            Self::Decipoints => 25.4e6 / 720.0,
        }
    }
}

impl Length {
    /// No thread is thinner than a thousandth of a millimetre, or wider than ten centimetres.
    const NANOMETRES: std::ops::RangeInclusive<f64> = 1e3..=1e8;

    /// `None` for a size that no thread has.
    pub fn new(value: f64, unit: Unit) -> Option<Self> {
        let nanometres = (value * unit.nanometres()).round();
        Self::NANOMETRES
            .contains(&nanometres)
            .then_some(Self(nanometres as u32))
    }

    pub fn value(self, unit: Unit) -> f64 {
        f64::from(self.0) / unit.nanometres()
    }

    /// The shortest decimal that reads back as this length.
    pub fn to_text(self, unit: Unit) -> String {
        let value = self.value(unit);
        (0..=9)
            .map(|places| format!("{value:.places$}"))
            .find(|text| Self::parse(text, unit) == Some(self))
            .unwrap_or_else(|| value.to_string())
    }

    pub fn parse(text: &str, unit: Unit) -> Option<Self> {
        Self::new(text.parse().ok()?, unit)
    }
}
