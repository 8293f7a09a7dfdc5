//! The sheet's figures in words, each with the sum that gives it.

use std::cmp::Ordering;

use super::{
    Material, Quantity, Sheet,
    units::{self, Scale, number},
};
use crate::{
    catalogue::grouped,
    draft::{Loss, Measurement, ThreadSet, UnitSystem, Width},
    render::words::counted,
};

/// A longer order of dents is cut short.
const MOST_DENTS_LISTED: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    pub label: String,
    pub value: String,
    pub sum: String,
}

/// A sheet in one system of units.
#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub sheet: &'a Sheet,
    pub units: UnitSystem,
}

fn figure(label: &str, value: String, sum: String) -> Figure {
    Figure {
        label: label.to_owned(),
        value,
        sum,
    }
}

fn left_after(loss: Loss, name: &str) -> String {
    format!("(1 − {}% {name})", number(loss.per_cent(), 2))
}

impl Figures<'_> {
    fn size(self, millimetres: f64) -> String {
        units::size(millimetres, self.units)
    }

    fn measurement(self, measurement: Measurement) -> String {
        self.size(measurement.millimetres())
    }

    fn sett(self, set: ThreadSet) -> String {
        let spacing = self.sheet.threads[set].mean_spacing();
        units::sett(spacing, set.thread(), self.units)
    }

    /// What is to be made, in a sentence.
    pub fn outline(self) -> String {
        let settings = &self.sheet.settings;
        format!(
            "{} of {} × {}, at {} and {}",
            counted(settings.pieces, "piece"),
            self.size(self.sheet.finished_width()),
            self.measurement(settings.length),
            self.sett(ThreadSet::Warp),
            self.sett(ThreadSet::Weft),
        )
    }

    /// The other entries, for a printed sheet.
    pub fn allowances(self) -> String {
        let settings = &self.sheet.settings;
        let per_cent = |loss: Loss| number(loss.per_cent(), 2);
        format!(
            "Hems {} and fringes {} at each end. Take-up {}% in length and {}% in width; \
             shrinkage {}% and {}%. Loom waste {}.",
            self.measurement(settings.hem),
            self.measurement(settings.fringe),
            per_cent(settings.take_up.warp),
            per_cent(settings.take_up.weft),
            per_cent(settings.shrinkage.warp),
            per_cent(settings.shrinkage.weft),
            self.measurement(settings.loom_waste),
        )
    }

    /// The sizes of the warp and of the cloth.
    pub fn sizes(self) -> [Figure; 6] {
        [
            self.ends(),
            self.reed_width(),
            self.warp_length(),
            self.finished_width(),
            self.woven_length(),
            self.picks(),
        ]
    }

    fn width_losses(self, sign: char) -> String {
        let settings = &self.sheet.settings;
        let take_up = left_after(settings.take_up.weft, "take-up");
        let shrinkage = left_after(settings.shrinkage.weft, "shrinkage");
        format!("{sign} {take_up} {sign} {shrinkage}")
    }

    fn ends(self) -> Figure {
        let sheet = self.sheet;
        let wanted = counted(sheet.wanted_ends, "end");
        let mut sum = match sheet.width {
            Width::Ends(_) if sheet.settings.width.is_none() => format!("{wanted} in the draft"),
            Width::Ends(_) => format!("{wanted}, as given"),
            Width::Finished(width) => format!(
                "{} {} × {} = {wanted}",
                self.measurement(width),
                self.width_losses('÷'),
                self.sett(ThreadSet::Warp)
            ),
        };
        if sheet.settings.has_whole_repeats {
            let repeats = counted(sheet.pattern_ends / sheet.repeat.warp, "repeat");
            let ends = grouped(sheet.pattern_ends);
            sum += &format!("; {repeats} of {} = {ends}", sheet.repeat.warp);
        }
        if sheet.settings.has_floating_selvedges {
            sum += "; + 2 floating selvedges";
        }
        figure("Ends to wind", grouped(sheet.ends()), sum)
    }

    /// Where the width takes a draft's selvedges into the cloth, or cuts one off.
    pub fn width_caution(self) -> Option<String> {
        let drafted = self.sheet.drafted_width?;
        let ends = self.sheet.pattern_ends;
        let outcome = match ends.cmp(&drafted) {
            Ordering::Equal => return None,
            Ordering::Greater => format!("it starts again at end {}", grouped(drafted + 1)),
            Ordering::Less if drafted - ends == 1 => "the last is left off".to_owned(),
            Ordering::Less => format!("the last {} are left off", counted(drafted - ends, "end")),
        };
        Some(format!(
            "The draft has {}, so {outcome}. \
             If it has selvedges or borders, change its middle in Draft instead.",
            counted(drafted, "end")
        ))
    }

    fn reed_width(self) -> Figure {
        let ends = counted(self.sheet.ends(), "end");
        let sum = format!("{ends} ÷ {}", self.sett(ThreadSet::Warp));
        figure("Width in the reed", self.size(self.sheet.reed_width()), sum)
    }

    fn warp_length(self) -> Figure {
        let settings = &self.sheet.settings;
        let mut piece = format!(
            "{} ÷ {}",
            self.size(self.sheet.woven_length()),
            left_after(settings.take_up.warp, "take-up")
        );
        if settings.fringe.millimetres() > 0.0 {
            piece += &format!(" + 2 × {} fringe", self.measurement(settings.fringe));
        }
        let length = self.sheet.warp_length();
        let sum = format!(
            "{} × ({piece}) + {} loom waste = {}",
            counted(settings.pieces, "piece"),
            self.measurement(settings.loom_waste),
            self.size(length)
        );
        figure("Warp length", units::warp_length(length, self.units), sum)
    }

    fn finished_width(self) -> Figure {
        let in_reed = self.size(self.sheet.reed_width());
        let sum = format!("{in_reed} {}", self.width_losses('×'));
        figure(
            "Width when washed",
            self.size(self.sheet.finished_width()),
            sum,
        )
    }

    fn woven_length(self) -> Figure {
        let settings = &self.sheet.settings;
        let sum = format!(
            "({} + 2 × {} hem) ÷ {}",
            self.measurement(settings.length),
            self.measurement(settings.hem),
            left_after(settings.shrinkage.warp, "shrinkage")
        );
        figure(
            "Weave each piece to",
            self.size(self.sheet.woven_length()),
            sum,
        )
    }

    fn picks(self) -> Figure {
        let sum = format!(
            "{} × {} = {} a piece, × {}",
            self.size(self.sheet.woven_length()),
            self.sett(ThreadSet::Weft),
            counted(self.sheet.picks_in_piece(), "pick"),
            counted(self.sheet.settings.pieces, "piece")
        );
        figure("Picks in all", grouped(self.sheet.picks()), sum)
    }

    /// "2,112 yd · 10.1 oz".
    fn amount(self, quantity: Quantity) -> String {
        let length = units::yarn_length(quantity.length, self.units);
        format!("{length} · {}", units::weight(quantity.grams, self.units))
    }

    /// What one set takes of a material, or of all materials.
    pub fn yarn_in(self, set: ThreadSet, quantity: Quantity, of: Option<&Material>) -> Figure {
        let each = match set {
            ThreadSet::Warp => units::warp_length(self.sheet.warp_length(), self.units),
            ThreadSet::Weft => format!(
                "{} ÷ {}",
                self.size(self.sheet.reed_width()),
                left_after(self.sheet.settings.take_up.weft, "take-up")
            ),
        };
        let threads = counted(quantity.threads, set.thread());
        let length = units::yarn_length(quantity.length, self.units);
        let mut sum = format!("{threads} × {each} = {length}");
        if let Some(material) = of {
            sum += &format!(", at {}", material.count.length_for_weight(self.units));
        }
        figure(set.name(), self.amount(quantity), sum)
    }

    /// What warp and weft take together.
    pub fn yarn_in_both(self, warp: Quantity, weft: Quantity) -> Figure {
        let sum = format!(
            "{} of warp + {} of weft",
            self.amount(warp),
            self.amount(weft)
        );
        // The lengths are added as they are shown, so that the sum on show is true.
        let shown = |quantity: Quantity| Quantity {
            length: units::rounded_up(quantity.length, self.units),
            ..quantity
        };
        let both = [warp, weft].map(shown).into_iter().sum();
        figure("Together", self.amount(both), sum)
    }

    pub fn sleying(self) -> Figure {
        let sheet = self.sheet;
        let sleying = sheet.sleying();
        let order = sleying.order().take(MOST_DENTS_LISTED);
        let mut value = order.map(grouped).collect::<Vec<_>>().join("-");
        if sleying.dents == 1 {
            value += " in each dent";
        } else if sleying.dents > MOST_DENTS_LISTED as u64 {
            value += "…";
        }
        let reed = units::reed(sheet.dent(), self.units);
        let sum = format!(
            "{} ÷ {reed} {} {} in {}. The warp fills {}",
            self.sett(ThreadSet::Warp),
            if sleying.is_exact { '=' } else { '≈' },
            counted(sleying.ends, "end"),
            counted(sleying.dents, "dent"),
            counted(sleying.dents_for(sheet.ends()), "dent")
        );
        figure(&format!("Sleying, {reed}"), value, sum)
    }

    /// Where the sleying is not just the draft's spacing.
    pub fn sleying_caution(self) -> Option<String> {
        let sleying = self.sheet.sleying();
        let spacing = self.sheet.dent() * sleying.dents as f64 / sleying.ends as f64;
        let sett = units::sett(spacing, "end", self.units);
        if !self.sheet.threads.warp.is_evenly_spaced {
            return Some(format!(
                "The draft spaces its ends unevenly. This order gives their mean, {sett}."
            ));
        }
        let width = self.size(spacing * self.sheet.ends() as f64);
        (!sleying.is_exact)
            .then(|| format!("This order comes near the sett: {sett}, {width} wide."))
    }

    pub fn heddles(self) -> Option<Figure> {
        let sheet = self.sheet;
        let heddles = sheet.heddles.as_ref()?;
        let mut sum = format!(
            "{} are {} of {}",
            counted(sheet.pattern_ends, "end"),
            counted(sheet.pattern_ends / sheet.repeat.warp, "repeat"),
            sheet.repeat.warp
        );
        let rest = sheet.pattern_ends % sheet.repeat.warp;
        if rest > 0 {
            sum += &format!(", and {} more", counted(rest, "end"));
        }
        if sheet.settings.has_floating_selvedges {
            sum += ". Floating selvedges go through no heddle";
        }
        let total: u64 = heddles.on_shaft.iter().sum();
        Some(figure("Heddles in all", grouped(total), sum))
    }

    /// The usual sett as a weaver would choose it: whole to the inch, or in halves to the cm.
    pub fn usual_sett(self) -> String {
        self.round_sett(self.sheet.suggested_sett.usual)
    }

    /// The room that an end takes at the usual sett, in millimetres.
    pub(super) fn usual_spacing(self) -> f64 {
        let threads = self.round_threads(self.sheet.suggested_sett.usual);
        Scale::short(self.units).millimetres / threads
    }

    fn round_sett(self, spacing: f64) -> String {
        number(self.round_threads(spacing), 1)
    }

    fn round_threads(self, spacing: f64) -> f64 {
        let step = match self.units {
            UnitSystem::Metric => 0.5,
            UnitSystem::Imperial => 1.0,
        };
        let threads = Scale::short(self.units).millimetres / spacing;
        (threads / step).round().max(1.0) * step
    }

    pub fn suggested_sett(self) -> Figure {
        let range = self.sheet.suggested_sett;
        let value = format!(
            "{} to {} ends/{}",
            self.round_sett(range.open),
            self.round_sett(range.firm),
            Scale::short(self.units).symbol
        );
        let sum = format!(
            "By Ashenhurst’s rule this yarn and weave allow {} at most. \
             Published setts lie from 58% to 97% of that, and typically at 75%. Weave a sample",
            units::sett(range.closest, "end", self.units)
        );
        figure("Suggested sett", value, sum)
    }
}
