//! How the ends go through the reed.
//!
//! With E ends over N dents, the first i dents hold floor(iE/N) ends.
//! 32 ends an inch in a 12-dent reed is 8 over 3: the sums are 2, 5, 8, so the order is 2-3-3.

/// An order of up to so many dents is used if it gives the sett exactly.
const MOST_DENTS_FOR_EXACTNESS: u64 = 30;
const EXACT: f64 = 1e-4;
/// Otherwise the shortest order is used that misses the sett by no more than this share.
const NEAR: f64 = 0.0175;
const MOST_DENTS: u64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sleying {
    pub ends: u64,
    pub dents: u64,
    /// Whether it gives just the sett that was asked for.
    pub is_exact: bool,
}

impl Sleying {
    pub fn new(ends_a_dent: f64) -> Self {
        let fit = |most_dents: u64, tolerance: f64| {
            (1..=most_dents).find_map(|dents| {
                let wanted = ends_a_dent * dents as f64;
                let is_near = (wanted.round() - wanted).abs() <= tolerance * wanted;
                is_near.then_some((wanted.round() as u64, dents))
            })
        };
        let exact = fit(MOST_DENTS_FOR_EXACTNESS, EXACT);
        let nearest = exact.or_else(|| fit(MOST_DENTS, NEAR));
        let (ends, dents) = nearest.unwrap_or((1, MOST_DENTS));
        Self {
            ends: ends.max(1),
            dents,
            is_exact: exact.is_some(),
        }
    }

    /// The ends in the first so many dents. An order with empty dents starts at its first end.
    pub fn ends_before(self, dent: u64) -> u64 {
        if self.ends < self.dents {
            (dent * self.ends).div_ceil(self.dents)
        } else {
            dent * self.ends / self.dents
        }
    }

    /// The ends in each dent, once round.
    pub fn order(self) -> impl Iterator<Item = u64> {
        (0..self.dents).map(move |dent| self.ends_before(dent + 1) - self.ends_before(dent))
    }

    /// The fewest dents that hold so many ends.
    pub fn dents_for(self, ends: u64) -> u64 {
        let whole_orders = ends.saturating_sub(1) / self.ends;
        let mut dents = whole_orders * self.dents;
        while self.ends_before(dents) < ends {
            dents += 1;
        }
        dents
    }
}
