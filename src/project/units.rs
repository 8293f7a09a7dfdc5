//! Millimetres and grams, as text in the weaver's units.

use crate::{catalogue::grouped, draft::UnitSystem};

pub const INCH: f64 = 25.4;
pub const YARD: f64 = 36.0 * INCH;
pub const POUND: f64 = 453.592_37;
pub const OUNCE: f64 = POUND / 16.0;

/// So that 2,112 yd is not rounded up to 2,113 by the last bit of a float.
const ROUNDING_SLACK: f64 = 1e-6;

/// A unit's symbol, and its size in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub symbol: &'static str,
    pub millimetres: f64,
}

impl Scale {
    fn either(
        units: UnitSystem,
        metric: (&'static str, f64),
        imperial: (&'static str, f64),
    ) -> Self {
        let (symbol, millimetres) = match units {
            UnitSystem::Metric => metric,
            UnitSystem::Imperial => imperial,
        };
        Self {
            symbol,
            millimetres,
        }
    }

    /// For sizes of cloth, and for setts.
    pub fn short(units: UnitSystem) -> Self {
        Self::either(units, ("cm", 10.0), ("in", INCH))
    }

    /// For warps and yarn.
    pub fn long(units: UnitSystem) -> Self {
        Self::either(units, ("m", 1000.0), ("yd", YARD))
    }

    /// What a reed's dents are counted in.
    pub fn of_reeds(units: UnitSystem) -> Self {
        Self::either(units, ("10 cm", 100.0), ("in", INCH))
    }

    fn text(self, millimetres: f64, places: usize) -> String {
        let amount = number(millimetres / self.millimetres, places);
        format!("{amount} {}", self.symbol)
    }

    /// How many things of this width there are to the unit.
    pub fn count_of(self, width: f64) -> String {
        number(self.millimetres / width, 1)
    }
}

/// With commas between the thousands, and no zeros at the end.
pub fn number(value: f64, places: usize) -> String {
    let text = format!("{value:.places$}");
    let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
    match decimals.trim_end_matches('0') {
        "" => grouped(whole),
        decimals => format!("{}.{decimals}", grouped(whole)),
    }
}

/// "50.8 cm" or "19.25 in".
pub fn size(millimetres: f64, units: UnitSystem) -> String {
    Scale::short(units).text(millimetres, size_places(units))
}

/// The decimals to which a size is worth giving.
pub fn size_places(units: UnitSystem) -> usize {
    match units {
        UnitSystem::Metric => 1,
        UnitSystem::Imperial => 2,
    }
}

/// "3.66 m" or "4 yd".
pub fn warp_length(millimetres: f64, units: UnitSystem) -> String {
    Scale::long(units).text(millimetres, 2)
}

/// The millimetres in the next whole metre or yard.
pub fn rounded_up(millimetres: f64, units: UnitSystem) -> f64 {
    let unit = Scale::long(units).millimetres;
    unit * (millimetres / unit - ROUNDING_SLACK).ceil().abs()
}

/// Rounded up to a whole metre or yard.
pub fn yarn_length(millimetres: f64, units: UnitSystem) -> String {
    Scale::long(units).text(rounded_up(millimetres, units), 0)
}

pub fn weight(grams: f64, units: UnitSystem) -> String {
    match units {
        UnitSystem::Metric if grams < 10.0 => format!("{} g", number(grams, 1)),
        UnitSystem::Metric => format!("{} g", number(grams, 0)),
        UnitSystem::Imperial if grams < OUNCE => format!("{} oz", number(grams / OUNCE, 2)),
        UnitSystem::Imperial => format!("{} oz", number(grams / OUNCE, 1)),
    }
}

/// "24 ends/in", from the room that one takes.
pub fn sett(spacing: f64, thread: &str, units: UnitSystem) -> String {
    let short = Scale::short(units);
    format!("{} {thread}s/{}", short.count_of(spacing), short.symbol)
}

/// "12 dents/in", from the width of one.
pub fn reed(dent: f64, units: UnitSystem) -> String {
    let scale = Scale::of_reeds(units);
    format!("{} dents/{}", scale.count_of(dent), scale.symbol)
}
