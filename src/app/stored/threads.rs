//! A warp's or a weft's threads as text, for records and links. Lengths are in millimetres.

use serde::{Deserialize, Serialize};

use crate::draft::{Fibre, Length, Repeating, Rgb, Thread, ThreadOrder, Unit, Yarn};

/// What stands for a size or a fibre that is not known.
pub const UNKNOWN: &str = "-";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ThreadsText {
    pub yarns: Vec<YarnText>,
    /// Each thread's yarn, counted from 1, in runs: `4x1,2`.
    pub order: String,
    /// Each thread's spacing, in runs that repeat by themselves.
    pub spacing: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct YarnText {
    pub colour: String,
    pub thickness: String,
    pub fibre: String,
    pub count: String,
    pub name: String,
}

impl ThreadsText {
    pub fn of(order: &ThreadOrder) -> Self {
        let yarns = order.threads().map(|thread| thread.yarn + 1);
        let spacings = order.threads().map(|thread| thread.spacing).shortest();
        Self {
            yarns: order.yarns().iter().map(YarnText::of).collect(),
            order: yarns.to_runs_text(|number| number.to_string()),
            spacing: spacings.to_runs_text(length_text),
        }
    }

    pub fn read(&self) -> Option<ThreadOrder> {
        let yarns: Option<Vec<Yarn>> = self.yarns.iter().map(YarnText::read).collect();
        let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        let order = Repeating::from_runs_text(&self.order, index)?;
        let spacings = Repeating::from_runs_text(&self.spacing, read_length)?;
        let length = order.length().max(spacings.length());
        let threads = Repeating::from_fn(length, |thread| Thread {
            yarn: order.get(thread),
            spacing: spacings.get(thread),
        });
        ThreadOrder::new(&yarns?, &threads)
    }
}

impl YarnText {
    fn of(yarn: &Yarn) -> Self {
        Self {
            colour: yarn.colour.to_string(),
            thickness: length_text(yarn.thickness),
            fibre: yarn.fibre.map_or(UNKNOWN, Fibre::key).to_owned(),
            count: yarn.count.clone(),
            name: yarn.name.clone(),
        }
    }

    fn read(&self) -> Option<Yarn> {
        Some(Yarn {
            colour: Rgb::parse(&self.colour)?,
            thickness: read_length(&self.thickness)?,
            fibre: unless_unknown(&self.fibre, Fibre::from_key)?,
            count: self.count.clone(),
            name: self.name.clone(),
        })
    }
}

fn length_text(length: Option<Length>) -> String {
    length.map_or(UNKNOWN.to_owned(), |length| {
        length.to_text(Unit::Millimetres)
    })
}

fn read_length(text: &str) -> Option<Option<Length>> {
    unless_unknown(text, |text| Length::parse(text, Unit::Millimetres))
}

/// The outer `None` is a text that cannot be read, and the inner one a value that is not known.
fn unless_unknown<T>(text: &str, read: impl Fn(&str) -> Option<T>) -> Option<Option<T>> {
    if text == UNKNOWN {
        Some(None)
    } else {
        read(text).map(Some)
    }
}
